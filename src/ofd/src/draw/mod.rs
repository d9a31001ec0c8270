//! From the objects of a page to the nodes of its scene.

mod budget;
mod clip;
mod color;
mod composite;
mod font;
mod image;
mod object;
mod page;
mod path;
mod pen;
mod place;
mod stamp;
mod style;
mod text;

pub use budget::Budget;
pub use page::page;
