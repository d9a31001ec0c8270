//! What the pipeline needs of a runtime for models.

/// Numbers in row-major order.
#[allow(missing_docs)]
pub struct Tensor {
    pub shape: Vec<usize>,
    pub values: Vec<f32>,
}

/// A model with one input and one output.
pub trait Network {
    /// The error says what the runtime objects to.
    fn run(&self, input: Tensor) -> Result<Tensor, String>;
}
