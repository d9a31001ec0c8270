use serde::Serialize;

/// What a refusal is about.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Culprit {
    /// By its name.
    Field(String),
    /// By its index.
    Mark(usize),
}

/// Why edits are not saved. It is the public API's error.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Refusal {
    pub code: &'static str,
    pub message: String,
    pub culprit: Option<Culprit>,
}

impl Refusal {
    pub fn new(code: &'static str, message: &str) -> Self {
        Self { code, message: message.into(), culprit: None }
    }
}

impl Culprit {
    /// `fault` goes on from the culprit's name, as in "is read-only".
    pub fn refuse(&self, fault: &str) -> Refusal {
        let message = match self {
            Self::Field(name) => format!("The field \"{name}\" {fault}."),
            Self::Mark(index) => format!("marks[{index}] {fault}."),
        };
        Refusal { code: "invalid-edits", message, culprit: Some(self.clone()) }
    }
}
