//! From paths to the coverage of pixels.

mod flatten;
mod pen;
mod rasterizer;
mod rules;
mod stroke;

pub use rasterizer::{Rasterizer, Span};
pub use rules::{add_fill, as_rectangle, filled_area};
pub use stroke::{Stroked, add_stroke, path_area, stroke_margin};
