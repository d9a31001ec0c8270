//! Fonts with one byte to a glyph: Type 1, TrueType and Type 3 (ISO 32000-2, 9.6).

use fapiao_fonts::cmap::GbTables;
use fapiao_fonts::{FontFile, SymbolFont, is_east_asian};
use fapiao_scene::{Face, GlyphText, Region};
use kurbo::Affine;

use super::encoding::{Base, Encoding};
use super::letter::{Letter, Look, either, first_known};
use super::names::{dingbat, name_of, number_in, text_of, text_of_name};
use super::standard;
use super::true_type::{self, Code, Description};
use super::typeface::{Typeface, lacking_letter, own_letter};
use crate::syntax::{Array, Dict, Object};

/// The first characters of the names of the fonts in which each byte of GBK takes half an em, whatever the file says.
const HALF_WIDTH_FAMILIES: &str = "宋新楷黑仿隶幼小";

/// A way to tell which character a code stands for in a font that is not embedded.
/// `tests/pdf/glyph-choice.test.js` has a font for each.
#[derive(Clone, Copy)]
enum Strategy {
    /// The name that `Differences` give to the code, or its character in the base encoding.
    TextEncoding,
    /// The same, with the encoding of Symbol, ZapfDingbats or Wingdings as the base.
    SymbolEncoding,
    ToUnicode,
    /// A high code that the base encoding leaves undefined was meant as Latin-1.
    Latin1,
    /// A name such as `c65` only repeats the code, which is then read as WinAnsi.
    CodeInName,
    /// An undefined code shows nothing.
    Blank,
    /// The same for control codes only. Any other is a symbol that we do not know, and shows as a box.
    BlankControl,
}

pub(super) struct Simple {
    encoding: Encoding,
    is_true_type: bool,
    widths: Option<Array>,
    first_code: usize,
    missing_width: Option<f64>,
    /// Whether two bytes may make one Chinese character, which Acrobat accepts of a font with a Chinese name.
    may_hold_gbk: bool,
    pub(super) drawings: Option<Drawings>,
}

/// What a Type 3 font has in place of a program.
pub(crate) struct Drawings {
    glyphs: Dict,
    pub(crate) resources: Option<Dict>,
    /// From the space of the drawings to ems.
    pub(crate) matrix: Affine,
}

impl Simple {
    pub(super) fn new(font: &Dict, typeface: &mut Typeface) -> Self {
        let encoding = Encoding::of(font);
        let may_hold_gbk = typeface.program.is_none()
            && !encoding.has_differences()
            && typeface.named.substitute.is_some_and(|it| is_east_asian(it.face) && it.region == Region::Simplified);
        // Other readers disregard the widths of such a font, so producers leave them out or give anything.
        let is_even = may_hold_gbk && typeface.named.name.starts_with(|first| HALF_WIDTH_FAMILIES.contains(first));
        let widths = font.array("Widths").filter(|widths| !is_even && !widths.is_empty());
        widths.iter().flat_map(Array::numbers).for_each(|width| typeface.note_width(width));
        let drawings = font.dict("CharProcs").map(|glyphs| Drawings {
            glyphs,
            resources: font.dict("Resources"),
            matrix: font.first("FontMatrix").map_or(Affine::scale(0.001), Affine::new),
        });
        Self {
            encoding,
            is_true_type: font.is("Subtype", "TrueType"),
            widths,
            first_code: font.number("FirstChar").unwrap_or(0.0) as usize,
            missing_width: font.dict("FontDescriptor").and_then(|it| it.number("MissingWidth")),
            may_hold_gbk: may_hold_gbk && drawings.is_none(),
            drawings,
        }
    }

    /// Whether the string starts with a Chinese character. `stated` is what `ToUnicode` says of its first byte.
    pub(super) fn starts_with_pair(
        &self,
        typeface: &Typeface,
        bytes: &[u8],
        stated: impl Fn(u32) -> GlyphText,
    ) -> bool {
        let (true, &[lead @ 0x81..=0xff, trail, ..]) = (self.may_hold_gbk, bytes) else { return false };
        let has_chinese_name = !typeface.named.name.is_ascii();
        let is_meant = match stated(lead.into()) {
            GlyphText::Unknown => has_chinese_name || lead > 0xa0 && trail > 0xa0,
            // Some producers write a map that takes each byte for Latin-1, whatever the font.
            text => has_chinese_name && text == text_of(Base::Windows.character(lead)),
        };
        is_meant && GbTables::built_in().decode(u16::from_be_bytes([lead, trail]).into()).is_some()
    }

    /// `stated` is what `ToUnicode` says. It is only a comment: the encoding selects the glyph.
    pub(super) fn letter(&self, typeface: &Typeface, code: u32, stated: GlyphText) -> Letter {
        let Ok(code) = u8::try_from(code) else {
            let text = text_of(GbTables::built_in().decode(code));
            let width: f64 = [code >> 8, code & 0xff].iter().filter_map(|&byte| self.stated_width(byte as u8)).sum();
            let width = if (900.0..1300.0).contains(&width) { width as f32 / 1000.0 } else { 1.0 };
            return typeface.stand_in(text.clone(), text, width);
        };
        let width = self.stated_width(code).map(|width| width as f32 / 1000.0);
        match (&self.drawings, &typeface.program) {
            (Some(drawings), _) => self.drawn_letter(drawings, code, stated),
            (None, Some(program)) => {
                let find = if program.is_postscript() { Self::postscript_glyph } else { Self::true_type_glyph };
                let (id, encoded) = find(self, typeface, program, code);
                let width = width.or_else(|| program.advance(id.filter(|_| self.widths.is_none())?)).unwrap_or(0.0);
                let (states, text) = (stated != GlyphText::Unknown, either(stated, || encoded));
                match id {
                    Some(id) => own_letter(program, id, text, width),
                    None => lacking_letter(program, text, states, code.into(), width),
                }
            }
            (None, None) => {
                let shown = self.substitute_text(typeface, code, &stated);
                let usual = || {
                    if let GlyphText::Char(it) = shown { standard::width(&typeface.named, it.max(' ')) } else { 0.5 }
                };
                let width = width.unwrap_or_else(usual);
                let text = if typeface.face() == Face::Symbol {
                    either(shown.clone(), || stated)
                } else {
                    either(stated, || shown.clone())
                };
                typeface.stand_in(shown, if text == GlyphText::Char('\0') { GlyphText::Unknown } else { text }, width)
            }
        }
    }

    fn stated_width(&self, code: u8) -> Option<f64> {
        let widths = self.widths.as_ref()?;
        usize::from(code).checked_sub(self.first_code).and_then(|at| widths.get(at)?.number()).or(self.missing_width)
    }

    fn name(&self, code: u8) -> Option<&str> {
        self.encoding.name(code).map(|name| str::from_utf8(name).unwrap_or_default())
    }

    fn encoded(&self, code: u8, default: Base) -> GlyphText {
        self.name(code).map_or_else(|| text_of(self.encoding.base.unwrap_or(default).character(code)), text_of_name)
    }

    /// The character that a substitute typeface shows for the code. NUL is nothing.
    fn substitute_text(&self, typeface: &Typeface, code: u8, stated: &GlyphText) -> GlyphText {
        use Strategy::*;
        let (name, has_symbols) = (self.name(code), typeface.face() == Face::Symbol);
        // A program that is gone has taken its own encoding with it.
        let has_lost_encoding =
            name.is_none() && self.encoding.base.is_none() && (typeface.claims_program || typeface.is_subset);
        let order: &[Strategy] = match (has_symbols, has_lost_encoding) {
            (false, false) => &[TextEncoding, ToUnicode, Latin1, CodeInName, Blank],
            (false, true) => &[ToUnicode, TextEncoding, Latin1, Blank],
            (true, false) => &[SymbolEncoding, ToUnicode, BlankControl],
            (true, true) => &[ToUnicode, SymbolEncoding, BlankControl],
        };
        // Only a symbolic TrueType font departs from the standard's default (ISO 32000-2, table 112).
        let default = if self.is_true_type && typeface.is_symbolic { Base::Windows } else { Base::Standard };
        let is_undefined = matches!(name, None | Some(".notdef"));
        first_known(order, |strategy| match (strategy, name) {
            (TextEncoding, _) => self.encoded(code, default),
            (SymbolEncoding, None) => text_of(SymbolFont::named(&typeface.named.name).character(code)),
            (SymbolEncoding, Some(name)) => either(text_of(dingbat(name)), || text_of_name(name)),
            (ToUnicode, _) => stated.clone(),
            (Latin1, None) if code >= 0xa0 && !self.encoding.has_differences() => GlyphText::Char(code.into()),
            (CodeInName, Some(name)) if number_in(name) == Some(code.into()) => text_of(Base::Windows.character(code)),
            (Blank, _) if is_undefined => GlyphText::Char('\0'),
            (BlankControl, _) if is_undefined && code <= b' ' => GlyphText::Char('\0'),
            _ => GlyphText::Unknown,
        })
    }

    #[inline(never)]
    fn postscript_glyph(&self, _: &Typeface, program: &FontFile, code: u8) -> (Option<u32>, GlyphText) {
        let built_in = || program.built_in(code).map(|(id, name)| (Some(id), text_of_name(&name)));
        let name = self.name(code);
        if let Some(found) = (name.is_none() && self.encoding.base.is_none()).then(built_in).flatten() {
            return found;
        }
        let text = self.encoded(code, Base::Standard);
        let by_character = || {
            let GlyphText::Char(character) = text else { return None };
            let usual = name_of(character).and_then(|name| program.glyph_of_name(name));
            usual.or_else(|| program.glyph_of_name(&format!("uni{:04X}", u32::from(character))))
        };
        let found = name.and_then(|name| program.glyph_of_name(name)).or_else(by_character);
        // A font without names, or with other ones than its base encoding, still has its own encoding.
        let last_resort =
            || program.built_in(code).filter(|(_, own)| name.is_none() || own.is_empty()).map(|(id, _)| id);
        (found.or_else(last_resort).filter(|&id| id != 0), text)
    }

    fn true_type_glyph(&self, typeface: &Typeface, program: &FontFile, byte: u8) -> (Option<u32>, GlyphText) {
        let (name, text) = (self.name(byte), self.encoded(byte, Base::Windows));
        let character = if let GlyphText::Char(character) = text { Some(character) } else { None };
        let description = match (typeface.is_symbolic, name.is_some() || self.encoding.base.is_some()) {
            (false, true) => Description::EncodedText,
            (false, false) => Description::UnencodedText,
            (true, true) if !self.encoding.has_differences() => Description::EncodedSymbols,
            (true, _) => Description::Symbols,
        };
        (true_type::glyph(program, &Code { byte, name, character }, description), text)
    }

    #[inline(never)]
    fn drawn_letter(&self, drawings: &Drawings, code: u8, stated: GlyphText) -> Letter {
        let usual = || name_of(self.encoding.base.unwrap_or(Base::Standard).character(code)?).map(str::as_bytes);
        let entry = self.encoding.name(code).or_else(usual).and_then(|name| drawings.glyphs.raw(name));
        let encoded =
            || either(self.encoded(code, Base::Standard), || text_of(Some(code.into()).filter(char::is_ascii_graphic)));
        let width = self.stated_width(code).unwrap_or(0.0) * drawings.matrix.as_coeffs()[0];
        let look = entry.and_then(Object::stream).map_or(Look::Own(None), Look::Drawing);
        let is_lost = entry.is_some_and(|entry| entry.resolve().is_none());
        Letter { is_lost, ..Letter::new(look, either(stated, encoded), width as f32) }
    }
}
