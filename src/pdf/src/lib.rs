//! PDF to scene, on hayro's parser and interpreter.
//!
//! `file` finds the objects and `pages` the pages. For each page `inspect` looks over what it uses, and then `draw`
//! runs the interpreter into a device that builds the scene.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod annotations;
mod attachments;
mod document;
mod draw;
mod file;
mod image;
mod inspect;
mod limits;
mod navigation;
mod objects;
mod optional;
mod page;
mod pages;
mod report;
mod signatures;
mod streams;
mod strings;
mod text;

use std::rc::Rc;

use fapiao_fonts::Library;
use fapiao_scene::{Document, Error};

/// Opens a PDF. An empty `password` stands for none.
pub fn open(bytes: Vec<u8>, password: &str, library: Rc<Library>) -> Result<Box<dyn Document>, Error> {
    Ok(Box::new(document::PdfDocument::open(bytes, password, library)?))
}
