//! OFD to scene, by GB/T 33190-2016. Numbers in brackets in the comments are its clauses.
//!
//! A package is a ZIP of XML parts. Opening reads the lists of pages, resources and seals; a page's own parts are
//! read when it is drawn. A part that cannot be read costs that part, and raises a warning.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod body;
mod document;
mod draw;
mod images;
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

use fapiao_scene::{Document, Error};

/// Opens an OFD package.
#[inline(never)]
pub fn open(bytes: Vec<u8>) -> Result<Box<dyn Document>, Error> {
    Ok(Box::new(ofd::Ofd::open(bytes, limits::MAX_PACKAGE_BYTES)?))
}
