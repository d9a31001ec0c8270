//! Image files: a decoder for each format, and a photo or a scan as a document.
//!
//! Each format has a module of its own, so that the browser loads only the decoders that a file needs.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod bmp;
mod decode;
mod exif;
mod failure;
mod gif;
mod jbig2;
mod jpeg;
mod jpeg2000;
mod layout;
mod photo;
mod png;
mod samples;
mod tiff;
mod webp;

pub use decode::decode;
pub use failure::{Failure, MAX_IMAGE_PIXELS, MAX_PAGE_PIXELS, Pixels};
pub use photo::open_photo;
pub use samples::masked;
