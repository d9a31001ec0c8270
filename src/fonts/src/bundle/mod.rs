//! The bundled typefaces: the format of their files, and which slice of which file has which character.

mod coder;
mod frequent;
mod layout;
mod pack;
mod shape;
mod slice;
mod spans;
mod store;

pub use coder::{Coder, Contexts, probability};
pub use frequent::Frequent;
pub(crate) use layout::face_name;
pub use layout::{
    FIRST_BEYOND, FIRST_BLOCK, FIRST_COMMON, FIRST_OCCASIONAL, FIRST_RARE, FIRST_SUPPLEMENTARY, HEAD, Layout, Sheet,
    Tier,
};
pub use pack::{Pack, REGIONAL_INDEX, SLICE_UNIT};
pub use shape::{GridPoint, Shape};
pub use slice::{Model, Record, Slice};
pub(crate) use store::Store;
