//! What one code of a font shows and says.

use std::rc::Rc;

use fapiao_scene::{Glyph, GlyphShape, GlyphText, Outline, Transform};

use crate::syntax::Stream;

pub(crate) struct Letter {
    pub(crate) look: Look,
    pub(crate) text: GlyphText,
    /// In ems.
    pub(crate) width: f32,
    /// For vertical writing, in ems: how far it moves the pen, and where on the glyph the pen is.
    pub(crate) vertical: [f32; 3],
    /// Whether its glyph should be in the file, and cannot be read.
    pub(crate) is_lost: bool,
    /// Whether the program has no glyph for it.
    pub(crate) is_notdef: bool,
}

pub(crate) enum Look {
    /// A glyph of the font's own program, which may have no ink.
    Own(Option<Rc<Outline>>),
    /// These characters in a typeface that stands in. Where they are unknown, a box.
    StandIn(GlyphText),
    /// The instructions of a Type 3 glyph.
    Drawing(Stream),
}

impl Letter {
    pub(super) fn new(look: Look, text: GlyphText, width: f32) -> Self {
        Self { look, text, width, vertical: [0.0; 3], is_lost: false, is_notdef: false }
    }

    /// Adds it to a run. A stand-in for several characters is a glyph for each.
    pub(crate) fn add_glyphs(&self, transform: Transform, glyphs: &mut Vec<Glyph>) {
        let named = |character| if has_ink(character) { GlyphShape::Named(character) } else { GlyphShape::Blank };
        let shape = match &self.look {
            Look::Own(Some(outline)) => GlyphShape::Embedded(outline.clone()),
            Look::Own(None) | Look::Drawing(_) => GlyphShape::Blank,
            Look::StandIn(GlyphText::Unknown) => GlyphShape::Named(char::REPLACEMENT_CHARACTER),
            Look::StandIn(GlyphText::Char(character)) => named(*character),
            Look::StandIn(GlyphText::Cluster(characters)) => {
                let advance = self.width / characters.chars().count() as f32;
                for (place, character) in characters.chars().enumerate() {
                    let transform = transform.pre_translate(advance * place as f32, 0.0);
                    glyphs.push(Glyph {
                        transform,
                        advance,
                        shape: named(character),
                        text: GlyphText::Char(character),
                    });
                }
                return;
            }
        };
        glyphs.push(Glyph { transform, advance: self.width, shape, text: self.text.clone() });
    }
}

fn has_ink(character: char) -> bool {
    !character.is_whitespace() && !character.is_control()
}

pub(super) fn is_blank(text: &GlyphText) -> bool {
    matches!(*text, GlyphText::Char(character) if !has_ink(character))
}

/// `first`, unless it is unknown.
pub(super) fn either(first: GlyphText, second: impl FnOnce() -> GlyphText) -> GlyphText {
    if first == GlyphText::Unknown { second() } else { first }
}

/// What the first of the strategies that has an answer gives.
pub(super) fn first_known<S: Copy>(strategies: &[S], apply: impl Fn(S) -> GlyphText) -> GlyphText {
    let mut answers = strategies.iter().map(|&strategy| apply(strategy));
    answers.find(|text| *text != GlyphText::Unknown).unwrap_or(GlyphText::Unknown)
}
