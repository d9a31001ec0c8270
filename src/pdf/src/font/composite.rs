//! Fonts whose codes lead through a CMap to CIDs (ISO 32000-2, 9.7).

use std::cell::OnceCell;
use std::rc::Rc;

use fapiao_fonts::cmap::{CMapTable, CMaps, CodeSpace, Collection, Detail, Predefined, utf16_character};
use fapiao_fonts::{CodeTable, FontFile, SymbolFont, Unavailable};
use fapiao_scene::{Face, GlyphText};

use super::cmap::{CMap, code_length};
use super::code_map::CodeMap;
use super::letter::{Letter, Look, either, first_known};
use super::names::text_of;
use super::typeface::{Typeface, lacking_letter, own_letter};
use crate::filters;
use crate::syntax::{Array, Dict, Object};

/// No collection has this CID, so it has the default width.
const UNLISTED: u32 = 0xffff;
/// The families that keep the Macintosh order of glyphs, in which printable ASCII starts at [`CORE_SPACE_GLYPH`].
const CORE_FONTS: &str =
    "Arial Book Century Comic Courier Garamond Georgia Helvetica Impact Tahoma Times Trebuchet Verdana";
const CORE_SPACE_GLYPH: u32 = 3;

/// What the codes of a font that is not embedded are. It decides the order of the strategies.
#[derive(Clone, Copy, PartialEq)]
enum Codes {
    /// What the encoding says. `ToUnicode` gives only the text.
    Public,
    /// The font was meant to be embedded, so its CIDs are seldom those of the collection that it claims.
    Private,
    /// `ToUnicode` maps each code to itself, but a width for the space's glyph shows that they number glyphs.
    GlyphNumbers,
}

/// A way to tell which character a code stands for. `tests/pdf/glyph-choice.test.js` has a font for each.
#[derive(Clone, Copy)]
enum Strategy {
    /// The CMap and the character collection.
    Encoding,
    ToUnicode,
    /// The code is the number of a glyph in one of the [`CORE_FONTS`].
    CoreGlyphOrder,
}

pub(super) struct Composite {
    /// The entries of a CMap in the file.
    own: CMap,
    predefined: Option<Predefined>,
    table: Option<Rc<CMapTable>>,
    /// Whether the codes that `own` lacks are CIDs.
    is_identity: bool,
    /// Whether it names a CMap that is neither in the file nor predefined.
    pub(super) has_unknown_cmap: bool,
    pub(super) vertical: bool,
    pub(super) collection: Option<Collection>,
    /// Whether `ToUnicode` names an identity CMap, or the encoding itself, by which producers mean that the codes are Unicode.
    codes_are_unicode: bool,
    /// The bits of the width, and of the three vertical metrics.
    metrics: [CodeMap; 4],
    default_width: f32,
    default_vertical: [f32; 2],
    glyph_ids: Option<Vec<u8>>,
    /// The character of each glyph, by the program's own table.
    characters: OnceCell<Vec<Option<char>>>,
    pub(super) unavailable: OnceCell<Unavailable>,
}

impl Composite {
    pub(super) fn new(font: &Dict, glyphs: &Dict) -> Self {
        let own = font.stream("Encoding").map(|stream| CMap::read(&stream)).unwrap_or_default();
        // A CMap with no entries may still bear the name of a predefined one.
        let namesake = || {
            let name = font.stream("Encoding")?.dict.name("CMapName")?;
            (own.values.is_empty() && Predefined::named(&name).is_some()).then_some(name)
        };
        let name = font.name("Encoding").or_else(|| own.base.clone()).or_else(namesake);
        let predefined = name.as_deref().and_then(Predefined::named);
        let is_identity = name.as_ref().map_or(own.values.is_empty(), |_| predefined.is_none());
        let stated = || {
            let ordering = glyphs.dict("CIDSystemInfo")?.object("Ordering")?;
            Collection::from_ordering(ordering.string().or_else(|| ordering.name())?.trim_ascii())
        };
        Self {
            has_unknown_cmap: is_identity
                && own.values.is_empty()
                && name.as_ref().is_some_and(|it| !it.starts_with(b"Identity")),
            vertical: own.vertical.unwrap_or_else(|| name.is_some_and(|name| name.ends_with(b"V"))),
            collection: predefined.map(|cmap| cmap.collection).or_else(stated),
            codes_are_unicode: font.name("ToUnicode").is_some_and(|name| name.starts_with(b"Identity"))
                || font.id("ToUnicode").is_some_and(|id| Some(id) == font.id("Encoding")),
            default_width: glyphs.number("DW").unwrap_or(1000.0) as f32,
            default_vertical: glyphs.first("DW2").map_or([880.0, -1000.0], |pair| pair.map(|value| value as f32)),
            glyph_ids: glyphs.stream("CIDToGIDMap").and_then(|stream| filters::decode(&stream).ok()),
            own,
            predefined,
            is_identity,
            table: None,
            metrics: Default::default(),
            characters: OnceCell::new(),
            unavailable: OnceCell::new(),
        }
    }

    /// Reads the widths, and asks for as much of the predefined CMap as they and the typeface call for.
    pub(super) fn measure(&mut self, glyphs: &Dict, typeface: &mut Typeface, cmaps: &CMaps, has_to_unicode: bool) {
        let narrow = self.collection.map_or(&[][..], Collection::narrow_cids);
        let mut needs_cids = typeface.program.is_some();
        for_each_metric(&glyphs.array("W").unwrap_or_default(), 1, &mut |first, last, _, width| {
            typeface.note_width(width.into());
            needs_cids |=
                width != self.default_width && !narrow.iter().any(|&(low, high)| low <= first && last <= high);
            self.metrics[0].set(first, last, width.to_bits(), 0);
        });
        for_each_metric(
            &glyphs.array("W2").filter(|_| self.vertical).unwrap_or_default(),
            3,
            &mut |first, last, at, value| {
                needs_cids = true;
                self.metrics[1 + at].set(first, last, value.to_bits(), 0);
            },
        );
        if let Some(cmap) = self.predefined {
            if typeface.program.is_none() || !has_to_unicode {
                cmaps.anticipate(cmap);
            }
            let table = |detail| self.available(cmaps.table_of(cmap, detail));
            // Even with wrong widths, the page tells which glyphs to fetch beside the CMap.
            self.table = needs_cids.then(|| table(Detail::Full)).flatten().or_else(|| table(Detail::NarrowGlyphs));
            self.own.spaces.extend(self.table.iter().flat_map(|table| &table.spaces));
        } else if self.own.spaces.is_empty() && self.own.code_length == 1 {
            self.own.spaces.push(CodeSpace { length: 1, first: 0, last: 0xff });
        }
    }

    fn available<T>(&self, outcome: Result<T, Unavailable>) -> Option<T> {
        outcome.map_err(|why| self.unavailable.get_or_init(|| why)).ok()
    }

    pub(super) fn code_length(&self, bytes: &[u8]) -> usize {
        code_length(&self.own.spaces, bytes)
    }

    /// The code that a character most likely has.
    pub(super) fn code_of(&self, character: char) -> Option<u32> {
        u16::try_from(character).ok().filter(|_| self.predefined.is_some_and(Predefined::is_unicode)).map(u32::from)
    }

    /// `stated` is what `ToUnicode` says, if there is such a map.
    pub(super) fn letter(&self, typeface: &Typeface, code: u32, stated: Option<GlyphText>, cmaps: &CMaps) -> Letter {
        let listed = || self.table.as_ref()?.cid(code, self.predefined?.vertical);
        let cid = self.own.values.get(code).or_else(listed).or(self.is_identity.then_some(code));
        let unmapped = if typeface.program.is_some() { 0 } else { UNLISTED };
        let metric =
            |at: usize, default| self.metrics[at].get(cid.unwrap_or(unmapped)).map_or(default, f32::from_bits) / 1000.0;
        let width = metric(0, self.default_width);
        let encoded = || text_of(self.character(typeface, code, cid, cmaps));
        let letter = match &typeface.program {
            Some(program) => self.own_letter(program, code, cid.unwrap_or(0), stated, &encoded, width),
            None => self.stand_in(typeface, code, stated.unwrap_or(GlyphText::Unknown), &encoded, width),
        };
        let [top, advance] = self.default_vertical;
        Letter { vertical: [metric(1, advance), metric(2, width * 500.0), metric(3, top)], ..letter }
    }

    /// The character that the encoding and the collection give to a code.
    fn character(&self, typeface: &Typeface, code: u32, cid: Option<u32>, cmaps: &CMaps) -> Option<char> {
        self.available(match self.predefined {
            _ if self.has_unknown_cmap => return None,
            Some(cmap) if self.own.values.get(code).is_none() => cmaps.character_of_code(cmap, code),
            // Without a program, it is the collection that other readers draw by.
            _ if self.codes_are_unicode && (typeface.claims_program || self.collection.is_none()) => {
                return utf16_character(code);
            }
            _ => cmaps.character_of_cid(self.collection?, cid?),
        })?
    }

    fn own_letter(
        &self,
        program: &FontFile,
        code: u32,
        cid: u32,
        stated: Option<GlyphText>,
        encoded: &dyn Fn() -> GlyphText,
        width: f32,
    ) -> Letter {
        let id = match &self.glyph_ids {
            Some(ids) => {
                program.glyph_of_cid(ids.as_chunks().0.get(cid as usize).map_or(0, |&id| u16::from_be_bytes(id).into()))
            }
            // A whole TrueType font does not have its glyphs in the order of the collection.
            None if self.predefined.is_some() && !program.is_postscript() && program.has_table(CodeTable::Unicode) => {
                let found = if let GlyphText::Char(it) = encoded() {
                    program.glyph_of_code(CodeTable::Unicode, it.into())
                } else {
                    None
                };
                found.unwrap_or(cid)
            }
            None => program.glyph_of_cid(cid),
        };
        let states = stated.is_some() || self.predefined.is_some();
        let text = either(stated.clone().unwrap_or(GlyphText::Unknown), || {
            if self.predefined.is_some() || self.codes_are_unicode {
                return encoded();
            }
            // Subsets often claim a collection but number their glyphs as they please, so their own table comes first.
            let own = self.characters.get_or_init(|| program.characters()).get(id as usize).copied().flatten();
            either(text_of(own), || if stated.is_none() { encoded() } else { GlyphText::Unknown })
        });
        if id == 0 { lacking_letter(program, text, states, code, width) } else { own_letter(program, id, text, width) }
    }

    fn stand_in(
        &self,
        typeface: &Typeface,
        code: u32,
        stated: GlyphText,
        encoded: &dyn Fn() -> GlyphText,
        width: f32,
    ) -> Letter {
        use Strategy::*;
        let has_core_order = CORE_FONTS.split(' ').any(|family| typeface.named.name.starts_with(family));
        let codes = self.codes(typeface, code, &stated, has_core_order);
        let order: &[Strategy] = match codes {
            Codes::Public => &[Encoding, ToUnicode, CoreGlyphOrder],
            Codes::Private => &[ToUnicode, Encoding, CoreGlyphOrder],
            Codes::GlyphNumbers => &[Encoding, CoreGlyphOrder],
        };
        let found = first_known(order, |strategy| match strategy {
            Encoding => encoded(),
            ToUnicode => stated.clone(),
            CoreGlyphOrder if has_core_order && self.collection.is_none() && !self.has_unknown_cmap => {
                text_of(code.checked_sub(CORE_SPACE_GLYPH).and_then(|place| (' '..='~').nth(place as usize)))
            }
            CoreGlyphOrder => GlyphText::Unknown,
        });
        let shown = match found {
            GlyphText::Unknown if code == 0 || self.has_unknown_cmap => {
                return Letter::new(Look::Own(None), found, width);
            }
            GlyphText::Char(character) if typeface.face() == Face::Symbol => SymbolFont::private_code(character)
                .map_or(found, |code| text_of(SymbolFont::named(&typeface.named.name).character(code))),
            found => found,
        };
        let text = if codes == Codes::GlyphNumbers { shown.clone() } else { either(stated, || shown.clone()) };
        typeface.stand_in(shown, text, width)
    }

    fn codes(&self, typeface: &Typeface, code: u32, stated: &GlyphText, has_core_order: bool) -> Codes {
        let maps_to_itself = self.is_identity && self.glyph_ids.is_none() && *stated == text_of(char::from_u32(code));
        if maps_to_itself && has_core_order && self.metrics[0].get(CORE_SPACE_GLYPH).is_some() {
            Codes::GlyphNumbers
        } else if self.predefined.is_none()
            && (typeface.claims_program || typeface.is_subset || self.glyph_ids.is_some())
        {
            Codes::Private
        } else {
            Codes::Public
        }
    }

    /// Whether its table from CIDs to glyphs is there, and cannot be read.
    pub(super) fn has_damaged_glyph_ids(&self, glyphs: &Dict) -> bool {
        self.glyph_ids.is_none() && glyphs.stream("CIDToGIDMap").is_some()
    }

    pub(super) fn byte_size(&self) -> usize {
        self.metrics.iter().chain([&self.own.values]).map(CodeMap::byte_size).sum::<usize>()
            + self.glyph_ids.as_ref().map_or(0, Vec::len)
    }
}

/// Visits a W or W2 array, in which each CID has `count` values: with the CIDs, which value it is, and the value.
fn for_each_metric(array: &Array, count: usize, visit: &mut dyn FnMut(u32, u32, usize, f32)) {
    let mut items = array.iter();
    while let Some((first, second)) = items.next().and_then(Object::number).zip(items.next()) {
        let first = first as u32;
        if let Some(listed) = second.array() {
            for (at, value) in listed.iter().enumerate().filter_map(|(at, value)| Some((at, value.number()?))) {
                let cid = first.saturating_add((at / count) as u32);
                visit(cid, cid, at % count, value as f32);
            }
        } else {
            let last = second.number().unwrap_or(0.0).min(f64::from(u16::MAX)) as u32;
            for (at, value) in items.by_ref().take(count).filter_map(Object::number).enumerate() {
                visit(first, last, at, value as f32);
            }
        }
    }
}
