//! OFD to scene, by GB/T 33190-2016. Numbers in brackets in the comments are its clauses.
//!
//! A package is a ZIP of XML parts. Opening reads the lists of pages, resources and seals; a page's own parts are
//! read when it is drawn. A part that cannot be read costs that part, and raises a warning.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod body;
mod codec;
mod document;
mod draw;
mod limits;
mod lists;
mod navigation;
mod ofd;
mod package;
mod page_area;
mod page_files;
mod report;
mod resources;
mod seal;
mod signed;
mod tags;
mod text;
mod values;

use fapiao_scene::{Document, Error, Image};

/// Opens an OFD package.
#[inline(never)]
pub fn open(bytes: Vec<u8>) -> Result<Box<dyn Document>, Error> {
    Ok(Box::new(ofd::Ofd::open(bytes, limits::MAX_PACKAGE_BYTES)?))
}

/// Decodes a picture that stands alone, with the decoders and the limit that those in a package have.
#[inline(never)]
pub fn decode_image(bytes: &[u8]) -> Result<Image, Error> {
    codec::decode(bytes, &codec::Pixels::default()).map_err(|failure| match failure {
        codec::Failure::TooLarge => Error::TooLarge(format!(
            "the picture has more than {} million pixels",
            limits::MAX_IMAGE_PIXELS / 1_000_000
        )),
        _ => Error::Damaged("the picture cannot be decoded".into()),
    })
}
