//! PDF to scene, in one pass over each page's instructions.
//!
//! `file` finds the objects and `pages` the pages. `content` runs a page's operators straight into nodes, with the help
//! of `font`, `color`, `image` and `function`, and `annotations` adds what lies over the page.
//! `form` reads the fields, and `save` writes their values, and marks, back into the file.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod annotations;
mod attachments;
mod cache;
mod color;
mod content;
mod document;
mod fault;
mod file;
mod filters;
mod font;
mod form;
mod function;
mod geometry;
mod image;
mod limits;
mod navigation;
mod optional;
mod page;
mod pages;
mod report;
mod save;
mod security;
mod signatures;
mod strings;
mod syntax;
#[cfg(test)]
mod testing;

use std::rc::Rc;

use fapiao_fonts::Library;
use fapiao_scene::{Document, Error};

pub use file::Pieces;
pub use form::{Form, scene_for_filling};
pub use save::{Pictures, Saved, Stop, save};

/// Opens a PDF. An empty `password` stands for none.
pub fn open(bytes: Vec<u8>, password: &str, library: Rc<Library>) -> Result<Box<dyn Document>, Error> {
    open_pieces(Pieces::whole(bytes), password, library)
}

/// Opens a PDF of which only pieces may be here. This and each call count only if nothing is lacking afterwards.
pub fn open_pieces(pieces: Pieces, password: &str, library: Rc<Library>) -> Result<Box<dyn Document>, Error> {
    Ok(Box::new(document::PdfDocument::open(pieces, password, library)?))
}
