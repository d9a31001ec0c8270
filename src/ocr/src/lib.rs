//! Finds and reads the lines of text in a picture, with a pair of PP-OCR models.
//!
//! It is a wasm module of its own, apart from the engine. `sheet` finds the paper, `detect` its lines, and `read` their
//! characters; `pipeline` turns the picture upright in between. The models run on rten, in `wasm`.

#![deny(missing_docs, unsafe_code)]

mod alphabet;
mod detect;
mod network;
mod picture;
mod pipeline;
mod read;
mod sheet;
#[cfg(target_family = "wasm")]
#[allow(unsafe_code)]
mod wasm;

pub use alphabet::Alphabet;
pub use detect::Strip;
pub use network::{Network, Tensor};
pub use picture::Picture;
pub use pipeline::Recognizer;
pub use read::Line;
