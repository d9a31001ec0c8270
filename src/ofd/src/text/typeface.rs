//! The fonts that text is set in.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use fapiao_fonts::FontFile;
use fapiao_scene::{Error, Font};

use crate::limits::MAX_FONT_BYTES;
use crate::package::{FileId, Package};
use crate::report::Report;

/// The embedded fonts of a package, each parsed once.
#[derive(Default)]
pub struct EmbeddedFonts {
    files: RefCell<BTreeMap<FileId, Result<Rc<FontFile>, Error>>>,
    bytes: Cell<usize>,
}

impl EmbeddedFonts {
    pub fn get(&self, package: &Package, file: FileId, report: &Report) -> Result<Rc<FontFile>, Error> {
        let load = || {
            self.bytes.set(self.bytes.get().saturating_add(package.size(file)));
            if self.bytes.get() > MAX_FONT_BYTES {
                return Err(package.too_large(file, &format!("goes past {} MiB of fonts", MAX_FONT_BYTES >> 20)));
            }
            let font = FontFile::parse(package.read(file, report)?);
            font.map(Rc::new).ok_or_else(|| package.damaged(file, "is not a font that can be read"))
        };
        self.files.borrow_mut().entry(file).or_insert_with(load).clone()
    }
}

/// The font of one text object.
pub struct Typeface {
    /// For the characters that no embedded font has.
    pub named: Rc<Font>,
    pub embedded: Option<Embedded>,
}

pub struct Embedded {
    pub font: Rc<Font>,
    pub file: Rc<FontFile>,
    /// Whether the text asks for a weight that the font does not have.
    pub embolden: bool,
    /// Likewise for a slant.
    pub slant: bool,
}
