//! What only skrifa's whole model of a font can do: PostScript outlines, glyph names and hinting.
//!
//! All of it is in a part of the engine, so nothing here may be inlined into its callers.

use std::rc::Rc;

use fapiao_scene::PathBuilder;
use skrifa::font::Kind;
use skrifa::{DrawMemory, Font, GlyphId, ScalerFont};

use crate::code_tables::MOST_UNICODES;
use crate::file::FontBytes;
use crate::pen::{Pen, UNITS_PER_EM};

pub(crate) struct AnyFont {
    font: Font,
    scaler: ScalerFont,
}

impl AnyFont {
    #[inline(never)]
    pub(crate) fn open(bytes: &FontBytes, index: u32) -> Option<Rc<Self>> {
        let font = Font::new(bytes.clone(), index)?;
        Some(Rc::new(Self { scaler: ScalerFont::unhinted(font.clone(), Some(UNITS_PER_EM)), font }))
    }

    #[inline(never)]
    pub(crate) fn glyph_count(&self) -> u32 {
        self.font.num_glyphs()
    }

    #[inline(never)]
    pub(crate) fn path(&self, glyph_id: u32) -> Option<PathBuilder> {
        let mut pen = Pen::default();
        self.scaler.outline(GlyphId::new(glyph_id))?.draw(DrawMemory::Scratch, &mut pen).ok()?;
        Some(pen.0)
    }

    /// In ems.
    #[inline(never)]
    pub(crate) fn advance(&self, glyph_id: u32) -> Option<f32> {
        let advance = self.font.glyph_metrics().h_advance(GlyphId::new(glyph_id));
        Some(advance / f32::from(self.font.units_per_em())).filter(|ems| ems.is_finite())
    }

    #[inline(never)]
    pub(crate) fn unicodes(&self) -> Vec<(u32, GlyphId)> {
        self.font.charmap().unicodes().take(MOST_UNICODES).collect()
    }

    #[inline(never)]
    pub(crate) fn glyph_of_character(&self, character: char) -> Option<u32> {
        self.font.charmap().map_unicode(character).map(GlyphId::to_u32)
    }

    #[inline(never)]
    pub(crate) fn glyph_of_name(&self, name: &str) -> Option<u32> {
        self.font.glyph_by_name(name).map(GlyphId::to_u32)
    }

    #[inline(never)]
    pub(crate) fn glyph_of_cid(&self, cid: u32) -> u32 {
        if self.font.is_cid_keyed() { self.font.glyph_by_cid(cid).map_or(0, GlyphId::to_u32) } else { cid }
    }

    #[inline(never)]
    pub(crate) fn built_in(&self, code: u8) -> Option<(u32, String)> {
        let glyph = match self.font.kind() {
            _ if self.font.is_cid_keyed() => self.font.glyph_by_cid(code.into()),
            Kind::Type1(font) => font.encoding()?.map(code),
            Kind::Cff(font, _) => font.encoding()?.map(code),
            Kind::Sfnt(..) => None,
        };
        let name = self.font.glyph_name(glyph?).map(|name| name.as_str().to_owned());
        Some((glyph?.to_u32(), name.unwrap_or_default())).filter(|(id, _)| *id != 0)
    }
}
