//! Where a font's glyphs come from: its program, or else a typeface that suits its name and its descriptor.

use std::rc::Rc;

use fapiao_fonts::{FontFile, FontHints, Lookup, classify};
use fapiao_scene::{self as scene, Face, GlyphText, Region};

use super::letter::{Letter, Look, is_blank};
use crate::cache::Cache;
use crate::filters;
use crate::syntax::{Dict, Object, Stream};

const FIXED_PITCH: i64 = 1;
const SERIF: i64 = 1 << 1;
const NONSYMBOLIC: i64 = 1 << 5;
const ITALIC: i64 = 1 << 6;
const FORCE_BOLD: i64 = 1 << 18;
const PROGRAM_KEYS: [&str; 3] = ["FontFile2", "FontFile3", "FontFile"];

pub(crate) struct Typeface {
    /// The font as it stands in the scene where its glyphs are in the file.
    pub(crate) embedded: Rc<scene::Font>,
    /// The same where they are not.
    pub(crate) named: Rc<scene::Font>,
    pub(super) program: Option<Rc<FontFile>>,
    pub(super) stream: Option<Stream>,
    pub(super) bytes: usize,
    /// Whether the file means to embed it.
    pub(super) claims_program: bool,
    pub(super) is_subset: bool,
    pub(super) is_symbolic: bool,
}

impl Typeface {
    /// `glyphs` is the font itself, or its descendant. A program that is not `trusted` is left unread.
    pub(super) fn of(font: &Dict, glyphs: &Dict, region: Option<Region>, trusted: bool, cache: &mut Cache) -> Self {
        let descriptor = glyphs.dict("FontDescriptor").unwrap_or_default();
        let flags = descriptor.integer("Flags").unwrap_or(NONSYMBOLIC);
        let hints = FontHints {
            serif: flags & SERIF != 0,
            fixed_pitch: flags & FIXED_PITCH != 0,
            bold: flags & FORCE_BOLD != 0 || descriptor.integer("FontWeight") >= Some(600),
            italic: flags & ITALIC != 0,
            region,
        };
        let name = font.name("BaseFont").or_else(|| font.string("BaseFont")).or_else(|| glyphs.name("BaseFont"));
        let name = name.or_else(|| descriptor.name("FontName")).or_else(|| font.name("Name")).unwrap_or_default();
        let named = classify(&name, hints);
        let lookup = match glyphs.name("Subtype").as_deref() {
            Some(b"CIDFontType0") => Lookup::Cid,
            Some(b"CIDFontType2") => Lookup::Number,
            _ => Lookup::Name,
        };
        let stream = PROGRAM_KEYS.iter().find_map(|key| descriptor.stream(key));
        let (program, bytes) =
            stream.as_ref().filter(|_| trusted).map(|it| program(it, lookup, cache)).unwrap_or_default();
        Self {
            embedded: Rc::new(scene::Font { name: named.name.clone(), substitute: None }),
            named: Rc::new(named),
            bytes,
            program,
            claims_program: stream.is_some() || PROGRAM_KEYS.iter().any(|key| descriptor.has_lost(key)),
            stream,
            is_subset: name.get(6) == Some(&b'+'),
            is_symbolic: flags & NONSYMBOLIC == 0,
        }
    }

    pub(super) fn face(&self) -> Face {
        self.named.substitute.map_or(Face::Sans, |substitute| substitute.face)
    }

    /// A font whose widths are not all a half or a whole em keeps proportional Latin letters in its stand-in.
    pub(super) fn note_width(&mut self, thousandths: f64) {
        if ![0.0, 500.0, 1000.0].iter().any(|usual| (thousandths - usual).abs() < 13.0)
            && let Some(scene::Font { substitute: Some(substitute), .. }) = Rc::get_mut(&mut self.named)
        {
            substitute.half_width = false;
        }
    }

    /// A letter in a typeface that stands in for the whole font.
    pub(super) fn stand_in(&self, shown: GlyphText, text: GlyphText, width: f32) -> Letter {
        Letter { is_lost: self.claims_program && !is_blank(&shown), ..Letter::new(Look::StandIn(shown), text, width) }
    }
}

/// The program with its size. Many fonts may share one, as when each page has its own dictionaries.
fn program(stream: &Stream, lookup: Lookup, cache: &mut Cache) -> (Option<Rc<FontFile>>, usize) {
    let (source, variant) = (Object::Stream(stream.clone()), lookup as u64);
    Rc::unwrap_or_clone(cache.get(&source, variant).unwrap_or_else(|| {
        let data = filters::decode(stream).unwrap_or_default();
        let bytes = data.len();
        cache.keep(&source, variant, (FontFile::parse_embedded(data, lookup).map(Rc::new), bytes), bytes)
    }))
}

/// A glyph of the program. If it cannot be read, another typeface shows its text.
pub(super) fn own_letter(program: &FontFile, id: u32, text: GlyphText, width: f32) -> Letter {
    let outline = program.outline(id);
    // Layout engines write the last two numbers for the characters that they have merged or dropped.
    let is_lost = outline.is_none() && !is_blank(&text) && id < 0xfffe && !program.is_readable(id);
    let look = if is_lost { Look::StandIn(text.clone()) } else { Look::Own(outline) };
    Letter { is_lost, ..Letter::new(look, text, width) }
}

/// The glyph for a character that the program lacks: its own sign for that, or else a stand-in if the file `states`
/// the character.
pub(super) fn lacking_letter(program: &FontFile, text: GlyphText, states: bool, code: u32, width: f32) -> Letter {
    let look = match program.outline(0).filter(|_| !is_blank(&text)) {
        // All the characters that a font lacked are written as code 0, which the map can give only one of.
        None if states && width > 0.0 && text != GlyphText::Unknown && !is_blank(&text) => {
            Look::StandIn(if code == 0 { GlyphText::Unknown } else { text.clone() })
        }
        outline => Look::Own(outline),
    };
    Letter { is_notdef: true, ..Letter::new(look, text, width) }
}
