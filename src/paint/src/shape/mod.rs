//! From paths to the coverage of pixels.

mod edges;
mod flatten;
mod pen;
mod rasterizer;
mod rules;
mod small;
mod stroke;

pub use edges::{Edges, add_path};
pub use rasterizer::{Rasterizer, Span};
pub use rules::{add_fill, as_rectangle, filled_area};
pub use small::SmallRasterizer;
pub use stroke::{Stroked, add_stroke, path_area, stroke_margin};
