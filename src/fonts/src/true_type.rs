//! TrueType outlines, read straight from their tables. That takes a third of the code of [`crate::any_font`].

use std::ops::Range;

use fapiao_scene::PathBuilder;
use skrifa::GlyphId;
use skrifa::raw::tables::glyf::outline::{Outline, OutlineContext, PathContourStart, Scale26Dot6};
use skrifa::raw::tables::glyf::{Glyf, Glyph, PHANTOM_POINT_COUNT, is_hint_reliant};
use skrifa::raw::tables::gvar::GlyphVariationData;
use skrifa::raw::tables::hmtx::Hmtx;
use skrifa::raw::tables::loca::{Loca, LocaGlyph};
use skrifa::raw::types::{Fixed, Point, Tag};
use skrifa::raw::{FontData, FontRead, FontRef, TableProvider};

use crate::file::FontBytes;
use crate::pen::{Pen, UNITS_PER_EM};

/// A font with where its tables are, which saves finding them for each glyph.
pub(crate) struct TrueType {
    bytes: FontBytes,
    glyf: Range<usize>,
    loca: Range<usize>,
    has_long_offsets: bool,
    /// With the number of glyphs that have an advance of their own.
    hmtx: Option<(Range<usize>, u16)>,
    units_per_em: u16,
    pub(crate) glyph_count: u32,
}

impl TrueType {
    /// `None` if the font has no such outlines, or needs its instructions to put their strokes together.
    pub(crate) fn new(bytes: &FontBytes, tables: &FontRef<'_>) -> Option<Self> {
        let place = |tag: &[u8; 4]| {
            let record = tables.table_directory().table_records().iter().find(|it| it.tag() == Tag::new(tag))?;
            Some(record.offset() as usize..record.offset().checked_add(record.length())? as usize)
        };
        let head = tables.head().ok().filter(|_| !is_hint_reliant(tables))?;
        let font = Self {
            bytes: bytes.clone(),
            glyf: place(b"glyf")?,
            loca: place(b"loca")?,
            has_long_offsets: head.index_to_loc_format() == 1,
            hmtx: place(b"hmtx").zip(tables.hhea().ok().map(|hhea| hhea.number_of_h_metrics())),
            units_per_em: head.units_per_em(),
            glyph_count: tables.maxp().ok()?.num_glyphs().into(),
        };
        font.outlines().is_some().then_some(font)
    }

    pub(crate) fn path(&self, glyph_id: u32) -> Option<PathBuilder> {
        let (mut outline, mut pen) = (Outline::<Scale26Dot6>::new(), Pen::default());
        let is_drawn = glyph_id < self.glyph_count
            && outline.load(&self, GlyphId::new(glyph_id), Some(UNITS_PER_EM)).is_ok()
            && outline.to_path(PathContourStart::default(), &mut pen);
        is_drawn.then_some(pen.0)
    }

    /// Whether the glyph is too short for its own contours, and so is drawn as if it had none.
    pub(crate) fn is_cut(&self, glyph_id: u32) -> bool {
        let glyph = self.outlines().and_then(|(loca, glyf)| loca.get_glyf(GlyphId::new(glyph_id), &glyf).ok()?);
        matches!(glyph, Some(Glyph::Simple(glyph)) if glyph.number_of_contours() > 0 && glyph.glyph_data().is_empty())
    }

    /// In ems.
    pub(crate) fn advance(&self, glyph_id: u32) -> Option<f32> {
        Some(f32::from(self.metrics()?.advance(GlyphId::new(glyph_id))?) / f32::from(self.units_per_em))
    }

    fn outlines(&self) -> Option<(Loca<'_>, Glyf<'_>)> {
        Some((
            Loca::read(self.table(&self.loca)?, self.has_long_offsets).ok()?,
            Glyf::read(self.table(&self.glyf)?).ok()?,
        ))
    }

    fn metrics(&self) -> Option<Hmtx<'_>> {
        let (place, count) = self.hmtx.as_ref()?;
        Hmtx::read(self.table(place)?, *count).ok()
    }

    fn table(&self, place: &Range<usize>) -> Option<FontData<'_>> {
        (*self.bytes).as_ref().get(place.clone()).map(FontData::new)
    }
}

/// A variable font is drawn at its default instance, which needs no deltas.
impl<'a> OutlineContext<'a> for &'a TrueType {
    fn glyph(&self, glyph: GlyphId) -> Option<LocaGlyph<'a>> {
        let (loca, glyf) = self.outlines()?;
        loca.get(glyph, &glyf)
    }

    fn units_per_em(&self) -> u16 {
        self.units_per_em
    }

    fn h_metrics(&self, glyph: GlyphId) -> (i32, i32) {
        let Some(hmtx) = self.metrics() else { return (0, 0) };
        (hmtx.side_bearing(glyph).unwrap_or(0).into(), hmtx.advance(glyph).unwrap_or(0).into())
    }

    fn h_line_metrics(&self) -> (i32, i32) {
        (0, 0)
    }

    fn has_gvar(&self) -> bool {
        false
    }

    fn glyph_variation_data(&self, _: GlyphId) -> Option<GlyphVariationData<'a>> {
        None
    }

    fn phantom_point_deltas(&self, _: GlyphId) -> Option<[Point<Fixed>; PHANTOM_POINT_COUNT]> {
        None
    }
}
