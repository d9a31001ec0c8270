//! From characters to glyphs: through the font's own table, or as a `CGTransform` says (11.4).

use std::collections::BTreeMap;

use fapiao_fonts::{SymbolFont, standard_advance};
use fapiao_scene::{Face, GlyphShape, GlyphText};
use fapiao_xml::Element;

use super::code::characters;
use super::typeface::Typeface;
use crate::values::{Values, numbers};

/// Stands in a `TextCode` for a glyph that has no character, or for nothing (11.2).
const PLACEHOLDER: char = '¤';

/// A glyph that has no place yet.
pub struct Shaped {
    pub shape: GlyphShape,
    pub text: GlyphText,
    /// In ems.
    pub advance: f32,
    pub is_embedded: bool,
    /// The offsets that lead to the next glyph: one, unless characters stand in for a different number of glyphs.
    pub steps: usize,
}

/// Each `TextCode` of a text object, with its glyphs.
pub fn shape<'a>(object: &'a Element, typeface: &Typeface) -> Vec<(&'a Element, Vec<Shaped>)> {
    let (codes, transforms) = read(object);
    let mut start = 0;
    let mut shaped = Vec::new();
    for (code, text) in codes {
        let mut glyphs = Vec::new();
        // Amid other characters, and with no transform, it is the currency sign.
        let is_void = text.iter().all(|&character| character == PLACEHOLDER);
        let mut at = 0;
        while at < text.len() {
            let transform = transforms.get(&(start + at));
            let count = transform.and_then(|transform| transform.number("CodeCount")).map_or(1, |count| count as usize);
            let cluster = &text[at..][..count.clamp(1, text.len() - at)];
            match transform.map(|transform| glyph_ids(transform)).filter(|ids| !ids.is_empty()) {
                Some(ids) => {
                    let known =
                        |&character| if character == PLACEHOLDER { char::REPLACEMENT_CHARACTER } else { character };
                    typeface.shape_cluster(&cluster.iter().map(known).collect::<Vec<_>>(), &ids, &mut glyphs);
                }
                None if is_void => glyphs.extend(cluster.iter().map(|_| typeface.shape_character(' '))),
                None => glyphs.extend(cluster.iter().map(|&character| typeface.shape_character(character))),
            }
            at += cluster.len();
        }
        start += text.len();
        shaped.push((code, glyphs));
    }
    shaped
}

type Codes<'a> = Vec<(&'a Element, Vec<char>)>;

/// The codes, and the transforms by their position in the whole object.
///
/// A transform counts from the start of the code that follows it. Some producers count from the start of the object,
/// which shows when the last transform would lie past the end of its code.
fn read(object: &Element) -> (Codes<'_>, BTreeMap<usize, &Element>) {
    let (mut codes, mut transforms, mut waiting) = (Vec::new(), BTreeMap::new(), Vec::new());
    let mut start = 0;
    for child in object.children() {
        if child.is("CGTransform") {
            waiting.push((child.number("CodePosition").unwrap_or(0.0) as usize, child));
        } else if child.is("TextCode") {
            let text = characters(child);
            let reach = |&(position, transform): &(usize, &Element)| {
                position.saturating_add(transform.number("CodeCount").unwrap_or(1.0) as usize)
            };
            let counts_from_object = waiting.iter().all(|&(position, _)| position >= start)
                && waiting.last().is_some_and(|last| reach(last) > text.len());
            for (position, transform) in waiting.drain(..) {
                transforms
                    .insert(if counts_from_object { position } else { position.saturating_add(start) }, transform);
            }
            start += text.len();
            codes.push((child, text));
        }
    }
    for (position, transform) in waiting {
        transforms.insert(position, transform);
    }
    (codes, transforms)
}

fn glyph_ids(transform: &Element) -> Vec<u32> {
    numbers(transform.child_text("Glyphs").unwrap_or_default()).map(|id| id as u32).collect()
}

impl Typeface {
    fn shape_character(&self, character: char) -> Shaped {
        let character = if character.is_control() { ' ' } else { character };
        let id = self.embedded.as_ref().and_then(|font| font.file.glyph_id(character)).filter(|&id| id != 0);
        let embedded = id.and_then(|id| self.embedded_glyph(id, GlyphText::Char(character)));
        // A subset may keep the entry of a character whose outline it has dropped.
        let is_space = character.is_whitespace();
        if let Some(glyph) = embedded.filter(|glyph| is_space || !matches!(glyph.shape, GlyphShape::Blank)) {
            return glyph;
        }
        let character = self.symbol(character).unwrap_or(character);
        Shaped {
            shape: if is_space { GlyphShape::Blank } else { GlyphShape::Named(character) },
            text: GlyphText::Char(character),
            advance: standard_advance(&self.named, character),
            is_embedded: is_space && self.embedded.is_some(),
            steps: 1,
        }
    }

    /// What a symbol font shows for one of its own codes, which office programs write in place of the symbol.
    fn symbol(&self, character: char) -> Option<char> {
        self.named.substitute.filter(|it| it.face == Face::Symbol)?;
        let font = SymbolFont::named(&self.named.name);
        // Symbol has letters and signs of its own under their true characters.
        let plain = u8::try_from(character).ok().filter(|_| font != SymbolFont::Symbol);
        font.character(SymbolFont::private_code(character).or(plain)?)
    }

    fn shape_cluster(&self, cluster: &[char], ids: &[u32], glyphs: &mut Vec<Shaped>) {
        if cluster.len() == ids.len() {
            let glyph = |(&character, &id)| {
                self.embedded_glyph(id, GlyphText::Char(character)).unwrap_or_else(|| self.shape_character(character))
            };
            return glyphs.extend(cluster.iter().zip(ids).map(glyph));
        }
        let text =
            |index| GlyphText::Cluster(if index == 0 { cluster.iter().collect::<String>().into() } else { "".into() });
        match ids
            .iter()
            .enumerate()
            .map(|(index, &id)| self.embedded_glyph(id, text(index)))
            .collect::<Option<Vec<_>>>()
        {
            Some(embedded) => glyphs.extend(embedded),
            // Glyph numbers mean nothing without their font, so the characters share the room of the glyphs.
            None => glyphs.extend(cluster.iter().enumerate().map(|(index, &character)| Shaped {
                steps: if index + 1 == cluster.len() { ids.len() } else { 0 },
                ..self.shape_character(character)
            })),
        }
    }

    fn embedded_glyph(&self, id: u32, text: GlyphText) -> Option<Shaped> {
        let file = &self.embedded.as_ref()?.file;
        let outline = file.outline(id);
        let advance = file.advance(id).or(outline.as_ref().map(|outline| outline.path().bounds().right()))?;
        let shape = outline.map_or(GlyphShape::Blank, GlyphShape::Embedded);
        Some(Shaped { shape, text, advance, is_embedded: true, steps: 1 })
    }
}
