//! The tables in a TrueType or OpenType font's `cmap`.

use skrifa::GlyphId;
use skrifa::raw::tables::cmap::{CmapIterLimits, CmapSubtable, EncodingRecord, PlatformId};
use skrifa::raw::tables::name::MacRomanMapping;
use skrifa::raw::{FontRef, TableProvider};

/// A table is listed up to this many characters.
pub(crate) const MOST_UNICODES: usize = 1 << 17;
/// Where a symbol font keeps its one-byte codes.
const SYMBOL_PAGE: u32 = 0xf000;

/// The kinds of table in a TrueType font's `cmap`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum CodeTable {
    Unicode,
    Symbol,
    Macintosh,
    Other,
}

fn kind_of(record: &EncodingRecord) -> CodeTable {
    match (record.platform_id(), record.encoding_id()) {
        (PlatformId::Unicode, _) | (PlatformId::Windows, 1 | 10) => CodeTable::Unicode,
        (PlatformId::Windows, 0) => CodeTable::Symbol,
        (PlatformId::Macintosh, 0) => CodeTable::Macintosh,
        _ => CodeTable::Other,
    }
}

/// The font's tables of this kind, in the formats that codes can be looked up in.
pub(crate) fn of_kind<'a>(font: &FontRef<'a>, kind: CodeTable) -> impl Iterator<Item = CmapSubtable<'a>> + use<'a> {
    let (records, data) = font.cmap().map(|cmap| (cmap.encoding_records(), cmap.offset_data())).unwrap_or_default();
    records.iter().filter(move |record| kind_of(record) == kind).filter_map(move |record| {
        record.subtable(data).ok().filter(|table| matches!(table.format(), 0 | 4 | 6 | 10 | 12 | 13))
    })
}

pub(crate) fn glyph_in(table: &CmapSubtable<'_>, code: u32) -> Option<u32> {
    table.map_codepoint(code).map(GlyphId::to_u32).filter(|&id| id != 0)
}

pub(crate) fn glyph_of_character(font: &FontRef<'_>, character: char) -> Option<u32> {
    let (_, record, table) = font.cmap().ok()?.best_subtable()?;
    let code = u32::from(character);
    match kind_of(&record) {
        CodeTable::Macintosh if !character.is_ascii() => glyph_in(&table, MacRomanMapping.encode(character)?.into()),
        CodeTable::Symbol if code <= 0xff => glyph_in(&table, code).or_else(|| glyph_in(&table, SYMBOL_PAGE + code)),
        _ => glyph_in(&table, code),
    }
}

/// Each character with its glyph, if the font's best table is one of Unicode.
pub(crate) fn unicodes(font: &FontRef<'_>, glyph_count: u32) -> Option<Vec<(u32, GlyphId)>> {
    let (_, record, table) = font.cmap().ok()?.best_subtable()?;
    let pairs = table.iter_with_limits(CmapIterLimits { max_char: char::MAX.into(), glyph_count });
    let inked = pairs.filter(|(_, glyph)| *glyph != GlyphId::NOTDEF);
    (kind_of(&record) == CodeTable::Unicode).then(|| inked.take(MOST_UNICODES).collect())
}
