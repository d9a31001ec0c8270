//! A whole font file: one that a document embeds, or that the host registers.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Arc;

use fapiao_scene::{Outline, PathBuilder};
use skrifa::raw::TableProvider;
use skrifa::raw::tables::glyf::Glyph;
use skrifa::{DrawMemory, GlyphId, PathSink, ScalerFont};

use crate::mend::mend;

/// Outlines are scaled in fixed point, so an em of 1 would lose them.
const UNITS_PER_EM: f32 = 1000.0;

/// The bytes of a font file, shared by the fonts of a collection.
pub type FontBytes = Arc<dyn AsRef<[u8]> + Send + Sync>;

/// A TrueType, OpenType, CFF or Type 1 font. Only the tables that hold outlines need be there.
pub struct FontFile {
    pub(crate) font: skrifa::Font,
    scaler: ScalerFont,
    outlines: RefCell<BTreeMap<u32, Option<Rc<Outline>>>>,
}

impl FontFile {
    /// Opens a font, or the first of a collection.
    pub fn parse(bytes: Vec<u8>) -> Option<Self> {
        Self::parse_shared(Arc::new(mend(&bytes).unwrap_or(bytes)), 0)
    }

    /// Opens the font at `index` of a collection.
    pub fn parse_shared(bytes: FontBytes, index: u32) -> Option<Self> {
        let font = skrifa::Font::new(bytes, index).filter(|font| font.num_glyphs() > 0)?;
        // Nothing tells how large the glyphs of a font with no em are meant to be.
        if font.tables().head().is_ok_and(|head| head.units_per_em() == 0) {
            return None;
        }
        let scaler = ScalerFont::unhinted(font.clone(), Some(UNITS_PER_EM));
        Some(Self { font, scaler, outlines: RefCell::default() })
    }

    /// The glyph that the font's own table gives for a character.
    pub fn glyph_id(&self, character: char) -> Option<u32> {
        self.font.charmap().map_unicode(character).map(GlyphId::to_u32).filter(|&id| id != 0)
    }

    /// For each glyph, the lowest character that leads to it, if any does.
    #[inline(never)]
    pub fn characters(&self) -> Vec<Option<char>> {
        let mut characters = vec![None; self.font.num_glyphs().min(1 << 16) as usize];
        let charmap = self.font.charmap();
        if charmap.unicode_is_symbol() || charmap.unicode_is_mac_roman() {
            return characters;
        }
        // Radicals share their glyphs with the ordinary characters, which come later.
        for (code, glyph) in charmap.unicodes().take(1 << 17).filter(|(code, _)| !(0x2e80..0x2fe0).contains(code)) {
            if let Some(slot @ None) = characters.get_mut(glyph.to_u32() as usize) {
                *slot = char::from_u32(code);
            }
        }
        characters
    }

    /// The glyph's shape, unless it has no ink.
    pub fn outline(&self, glyph_id: u32) -> Option<Rc<Outline>> {
        let draw = || self.path(glyph_id)?.finish().map(Outline::new);
        self.outlines.borrow_mut().entry(glyph_id).or_insert_with(draw).clone()
    }

    /// Whether the glyph is there and can be read, though it may have no ink.
    pub fn is_readable(&self, glyph_id: u32) -> bool {
        // The scaler takes a glyph that is too short for its own contours to have none.
        let is_cut = || {
            let (loca, glyf) = (self.font.tables().loca(None).ok()?, self.font.tables().glyf().ok()?);
            let Glyph::Simple(glyph) = loca.get_glyf(GlyphId::new(glyph_id), &glyf).ok()?? else { return None };
            Some(glyph.number_of_contours() > 0 && glyph.glyph_data().is_empty())
        };
        self.path(glyph_id).is_some() && is_cut() != Some(true)
    }

    fn path(&self, glyph_id: u32) -> Option<PathBuilder> {
        let mut pen = Pen(PathBuilder::new());
        self.scaler.outline(GlyphId::new(glyph_id))?.draw(DrawMemory::Scratch, &mut pen).ok()?;
        Some(pen.0)
    }

    /// The glyph's width in ems.
    #[inline(never)]
    pub fn advance(&self, glyph_id: u32) -> Option<f32> {
        let advance = self.font.glyph_metrics().h_advance(GlyphId::new(glyph_id));
        Some(advance / f32::from(self.font.units_per_em()))
            .filter(|ems| glyph_id < self.font.num_glyphs() && ems.is_finite())
    }
}

struct Pen(PathBuilder);

fn ems(units: f32) -> f32 {
    units / UNITS_PER_EM
}

impl PathSink for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to(ems(x), ems(y));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to(ems(x), ems(y));
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to(ems(x1), ems(y1), ems(x), ems(y));
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.cubic_to(ems(x1), ems(y1), ems(x2), ems(y2), ems(x), ems(y));
    }

    fn close(&mut self) {
        self.0.close();
    }
}
