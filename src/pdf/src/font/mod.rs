//! Fonts: from the bytes of a string to letters, each with its glyph, its text and its width.

mod cmap;
mod code_map;
mod composite;
mod encoding;
mod letter;
mod names;
mod simple;
mod standard;
mod tables;
mod true_type;
mod typeface;

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use fapiao_fonts::Unavailable;
use fapiao_fonts::cmap::{CMaps, Collection};
use fapiao_scene::GlyphText;
use rustc_hash::FxHashMap;

use self::cmap::CMap;
use self::composite::Composite;
pub(crate) use self::letter::{Letter, Look};
pub(crate) use self::simple::Drawings;
use self::simple::Simple;
use self::typeface::Typeface;
use crate::cache::Cache;
use crate::filters;
use crate::syntax::Dict;

pub(crate) struct Font {
    pub(crate) dict: Dict,
    pub(crate) typeface: Typeface,
    /// Whether it has lost a part without which its codes may mean something else.
    pub(crate) is_incomplete: bool,
    kind: Kind,
    to_unicode: Option<CMap>,
    letters: RefCell<FxHashMap<u32, Rc<Letter>>>,
    is_corrupt: OnceCell<bool>,
}

enum Kind {
    Simple(Simple),
    Composite(Box<Composite>),
}

impl Font {
    /// An empty dictionary gives Helvetica. A program that is not `trusted` counts as damaged.
    pub(crate) fn new(dict: Dict, cmaps: &CMaps, trusted: bool, cache: &mut Cache) -> Self {
        let to_unicode = dict
            .stream("ToUnicode")
            .filter(|_| dict.id("ToUnicode") != dict.id("Encoding"))
            .map(|stream| CMap::read(&stream));
        let descendant = dict.object("DescendantFonts").and_then(|fonts| fonts.items().first()?.dict());
        let is_composite = descendant.is_some() || dict.is("Subtype", "Type0");
        let lacks_glyphs = is_composite && descendant.is_none();
        let glyphs = descendant.unwrap_or_else(|| dict.clone());
        let composite = is_composite.then(|| Box::new(Composite::new(&dict, &glyphs)));
        let region = composite.as_ref().and_then(|font| font.collection).map(Collection::region);
        let mut typeface = Typeface::of(&dict, &glyphs, region, trusted, cache);
        let has_damaged_glyph_ids = composite.as_ref().is_some_and(|font| font.has_damaged_glyph_ids(&glyphs));
        let kind = match composite {
            Some(mut font) => {
                font.measure(&glyphs, &mut typeface, cmaps, to_unicode.is_some());
                Kind::Composite(font)
            }
            None => Kind::Simple(Simple::new(&dict, &mut typeface)),
        };
        let has_private_codes = typeface.is_subset || dict.is("Encoding", "Identity-H");
        let is_incomplete = lacks_glyphs
            || has_damaged_glyph_ids && typeface.program.is_some()
            || dict.has_lost("Encoding")
            || dict.is("Subtype", "Type3") && !dict.has("CharProcs")
            || has_private_codes && (glyphs.has_lost("FontDescriptor") || glyphs.has_lost("CIDToGIDMap"));
        Self {
            dict,
            typeface,
            is_incomplete,
            kind,
            to_unicode,
            letters: RefCell::default(),
            is_corrupt: OnceCell::new(),
        }
    }

    /// Takes the first code off a string that is not empty. Says also whether word spacing follows it.
    pub(crate) fn next_letter(&self, bytes: &mut &[u8], cmaps: &CMaps) -> (Rc<Letter>, bool) {
        let length = match &self.kind {
            Kind::Composite(font) => font.code_length(bytes),
            Kind::Simple(font) => {
                let stated = |code| self.stated(code).unwrap_or(GlyphText::Unknown);
                1 + usize::from(font.starts_with_pair(&self.typeface, bytes, stated))
            }
        };
        let code;
        (code, *bytes) = bytes.split_at(length.min(bytes.len()));
        (self.letter(code.iter().fold(0, |code, &byte| code << 8 | u32::from(byte)), cmaps), matches!(code, [b' ']))
    }

    fn letter(&self, code: u32, cmaps: &CMaps) -> Rc<Letter> {
        let make = || match &self.kind {
            Kind::Simple(font) => font.letter(&self.typeface, code, self.stated(code).unwrap_or(GlyphText::Unknown)),
            Kind::Composite(font) => font.letter(&self.typeface, code, self.stated(code), cmaps),
        };
        self.letters.borrow_mut().entry(code).or_insert_with(|| Rc::new(make())).clone()
    }

    fn stated(&self, code: u32) -> Option<GlyphText> {
        self.to_unicode.as_ref().map(|map| map.text(code))
    }

    /// The letter for a character, as far as its code can be told.
    pub(crate) fn letter_for(&self, character: char, cmaps: &CMaps) -> Option<Rc<Letter>> {
        let code = match &self.kind {
            Kind::Simple(_) => encoding::Base::Windows.code_of(character)?.into(),
            Kind::Composite(font) => font.code_of(character)?,
        };
        Some(self.letter(code, cmaps)).filter(|letter| letter.text == GlyphText::Char(character))
    }

    fn composite(&self) -> Option<&Composite> {
        if let Kind::Composite(font) = &self.kind { Some(font) } else { None }
    }

    pub(crate) fn is_vertical(&self) -> bool {
        self.composite().is_some_and(|font| font.vertical)
    }

    pub(crate) fn has_unknown_cmap(&self) -> bool {
        self.composite().is_some_and(|font| font.has_unknown_cmap)
    }

    /// Why it has had to do without one of the package's tables. It is then good only for the page at hand.
    pub(crate) fn unavailable(&self) -> Option<&Unavailable> {
        self.composite()?.unavailable.get()
    }

    pub(crate) fn drawings(&self) -> Option<&Drawings> {
        if let Kind::Simple(font) = &self.kind { font.drawings.as_ref() } else { None }
    }

    /// Whether its program is in use though it fails its checksum.
    pub(crate) fn is_corrupt(&self) -> bool {
        let check =
            || self.typeface.program.is_some() && self.typeface.stream.as_ref().is_some_and(filters::is_corrupt);
        *self.is_corrupt.get_or_init(check)
    }

    /// About the memory that it takes.
    pub(crate) fn byte_size(&self) -> usize {
        let to_unicode = self.to_unicode.as_ref().map_or(0, |map| map.values.byte_size());
        self.typeface.bytes + to_unicode + self.composite().map_or(0, Composite::byte_size)
    }
}
