//! A whole font file: one that a document embeds, or that the host registers.

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Arc;

use fapiao_scene::{Outline, PathBuilder};
use skrifa::raw::{FontRef, TableProvider};

use crate::any_font::AnyFont;
use crate::mend::mend;
use crate::true_type::TrueType;
use crate::{CodeTable, code_tables};

/// The bytes of a font file, shared by the fonts of a collection.
pub type FontBytes = Arc<dyn AsRef<[u8]> + Send + Sync>;

/// A TrueType, OpenType, CFF or Type 1 font. Only the tables that hold outlines need be there.
pub struct FontFile {
    bytes: FontBytes,
    index: u32,
    is_postscript: bool,
    /// Present if it is plain TrueType, as nearly every invoice's fonts are.
    true_type: Option<TrueType>,
    /// Opened on first use, since its code is not in the core. In an `Rc`, so that the code to drop it is not either.
    any: OnceCell<Option<Rc<AnyFont>>>,
    outlines: RefCell<BTreeMap<u32, Option<Rc<Outline>>>>,
}

impl FontFile {
    /// Opens a font, or the first of a collection.
    pub fn parse(bytes: Vec<u8>) -> Option<Self> {
        Self::parse_shared(Arc::new(mend(&bytes).unwrap_or(bytes)), 0)
    }

    /// Opens the font at `index` of a collection.
    pub fn parse_shared(bytes: FontBytes, index: u32) -> Option<Self> {
        let tables = FontRef::from_index((*bytes).as_ref(), index).ok();
        // Nothing tells how large the glyphs of a font with no em are meant to be.
        if tables.as_ref().is_some_and(|tables| tables.head().is_ok_and(|head| head.units_per_em() == 0)) {
            return None;
        }
        let (is_postscript, true_type) = (tables.is_none(), tables.and_then(|tables| TrueType::new(&bytes, &tables)));
        let file = Self { bytes, index, is_postscript, true_type, any: OnceCell::new(), outlines: RefCell::default() };
        (file.glyph_count() > 0).then_some(file)
    }

    /// Whether it is a bare Type 1 or CFF font, whose glyphs go by their names.
    pub fn is_postscript(&self) -> bool {
        self.is_postscript
    }

    /// The glyph that the font's own table gives for a character.
    pub fn glyph_id(&self, character: char) -> Option<u32> {
        match self.tables() {
            Some(tables) => code_tables::glyph_of_character(&tables, character),
            None => self.any()?.glyph_of_character(character),
        }
    }

    /// For each glyph, the lowest character that leads to it, if any does.
    #[inline(never)]
    pub fn characters(&self) -> Vec<Option<char>> {
        let mut characters = vec![None; self.glyph_count().min(1 << 16) as usize];
        let pairs = match self.tables() {
            Some(tables) => code_tables::unicodes(&tables, self.glyph_count()),
            None => self.any().map(AnyFont::unicodes),
        };
        // Radicals share their glyphs with the ordinary characters, which come later.
        for (code, glyph) in pairs.into_iter().flatten().filter(|(code, _)| !(0x2e80..0x2fe0).contains(code)) {
            if let Some(slot @ None) = characters.get_mut(glyph.to_u32() as usize) {
                *slot = char::from_u32(code);
            }
        }
        characters
    }

    /// Whether it has a table of this kind.
    pub fn has_table(&self, kind: CodeTable) -> bool {
        self.tables().is_some_and(|tables| code_tables::of_kind(&tables, kind).next().is_some())
    }

    /// The glyph that a table of this kind gives to `code`.
    pub fn glyph_of_code(&self, kind: CodeTable, code: u32) -> Option<u32> {
        code_tables::of_kind(&self.tables()?, kind).find_map(|table| code_tables::glyph_in(&table, code))
    }

    /// The glyph's shape, unless it has no ink.
    pub fn outline(&self, glyph_id: u32) -> Option<Rc<Outline>> {
        let draw = || self.path(glyph_id)?.finish().map(Outline::new);
        self.outlines.borrow_mut().entry(glyph_id).or_insert_with(draw).clone()
    }

    /// Whether the glyph is there and can be read, though it may have no ink.
    pub fn is_readable(&self, glyph_id: u32) -> bool {
        self.path(glyph_id).is_some() && self.true_type.as_ref().is_none_or(|font| !font.is_cut(glyph_id))
    }

    /// The glyph's width in ems.
    pub fn advance(&self, glyph_id: u32) -> Option<f32> {
        let stated = self.true_type.as_ref().and_then(|font| font.advance(glyph_id));
        stated.or_else(|| self.any()?.advance(glyph_id)).filter(|_| glyph_id < self.glyph_count())
    }

    pub(crate) fn any(&self) -> Option<&AnyFont> {
        self.any.get_or_init(|| AnyFont::open(&self.bytes, self.index)).as_deref()
    }

    /// A bare PostScript font has none.
    fn tables(&self) -> Option<FontRef<'_>> {
        FontRef::from_index((*self.bytes).as_ref(), self.index).ok()
    }

    fn glyph_count(&self) -> u32 {
        match &self.true_type {
            Some(font) => font.glyph_count,
            None => self.any().map_or(0, AnyFont::glyph_count),
        }
    }

    fn path(&self, glyph_id: u32) -> Option<PathBuilder> {
        match &self.true_type {
            Some(font) => font.path(glyph_id),
            None => self.any()?.path(glyph_id),
        }
    }
}
