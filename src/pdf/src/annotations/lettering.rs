//! The glyphs for a field's text, in the font that its default appearance names.

use std::rc::Rc;

use fapiao_fonts::{FontHints, classify, standard_advance};
use fapiao_scene::{Color, Font, Glyph, GlyphShape, GlyphText, Transform};
use rustc_hash::FxHashMap;

use super::pen::{self, BLACK};
use crate::content::Interpreter;
use crate::font::{self, Look};
use crate::optional::Purpose;
use crate::page::Page;
use crate::syntax::{Dict, Lexer, Token, unescape_name};

/// What a default appearance string sets.
pub(crate) struct Style {
    font_name: Vec<u8>,
    font: Option<Dict>,
    /// 0 leaves the size to us.
    pub(crate) size: f64,
    pub(crate) color: Color,
}

/// A character's glyph at the origin, one unit to the em.
#[derive(Clone)]
pub(super) struct Letter {
    pub(super) character: char,
    pub(super) font: Rc<Font>,
    pub(super) glyph: Glyph,
}

impl Letter {
    pub(super) fn width(&self) -> f64 {
        self.glyph.advance.into()
    }
}

impl Style {
    pub(crate) fn of(page: &Page, annotation: &Dict, form: &Dict) -> Self {
        let mut style = Self { font_name: Vec::new(), font: None, size: 0.0, color: BLACK };
        let source =
            annotation.inherited("DA").or_else(|| form.object("DA")).and_then(|it| it.string()).unwrap_or_default();
        let mut values = Vec::new();
        for token in Lexer::new(&source) {
            match token {
                Token::Number(value) => values.push(value),
                Token::Name(name) if style.size == 0.0 => style.font_name = unescape_name(name).into_owned(),
                Token::Word(b"Tf") => style.size = values.last().map_or(0.0, |size| size.abs()),
                Token::Word(b"g" | b"rg" | b"k") => style.color = pen::color(&values).unwrap_or(BLACK),
                _ => {}
            }
            values.retain(|_| !matches!(token, Token::Word(_)));
        }
        let own = annotation.inherited("DR").and_then(|it| it.dict());
        let mut sources = [own, form.dict("DR"), Some(page.resources())].into_iter().flatten();
        style.font = sources.find_map(|resources| resources.dict("Font")?.raw(&style.font_name)?.dict());
        style
    }

    /// A character that the font lacks, or whose code is unknown, is drawn in a bundled face of the font's kind.
    pub(super) fn letters(&self, interpreter: &mut Interpreter<'_>, text: &str) -> Vec<Letter> {
        let name = self.font.as_ref().and_then(|font| font.name("BaseFont"));
        let stand_in = Rc::new(classify(name.as_deref().unwrap_or(self.usual_name()), FontHints::default()));
        // In a subset, or without an encoding, a code may have another character's glyph. That must not be saved.
        let is_subset = name.is_some_and(|name| name.get(6) == Some(&b'+'));
        let is_usable =
            |font: &Dict| interpreter.context.purpose != Purpose::Saving || font.has("Encoding") && !is_subset;
        let font =
            self.font.clone().filter(|font| !text.is_empty() && is_usable(font)).map(|font| interpreter.font(font));
        let mut known = FxHashMap::default();
        let find = |character: char| {
            let own = font
                .as_ref()
                .and_then(|font| own_letter(font, &*font.letter_for(character, interpreter.context.cmaps)?, character));
            own.unwrap_or_else(|| {
                let shape = if character.is_whitespace() { GlyphShape::Blank } else { GlyphShape::Named(character) };
                let (advance, text) = (standard_advance(&stand_in, character), GlyphText::Char(character));
                let glyph = Glyph { transform: Transform::identity(), advance, shape, text };
                Letter { character, font: stand_in.clone(), glyph }
            })
        };
        text.chars().map(|character| known.entry(character).or_insert_with(|| find(character)).clone()).collect()
    }

    /// Forms use these short names without defining them.
    fn usual_name(&self) -> &'static [u8] {
        match self.font_name.as_slice() {
            b"Cour" => b"Courier",
            b"TiRo" => b"Times-Roman",
            b"HeBo" => b"Helvetica-Bold",
            _ => b"Helvetica",
        }
    }
}

/// The font's own letter, if it shows the character.
fn own_letter(font: &font::Font, letter: &font::Letter, character: char) -> Option<Letter> {
    let mut glyphs = Vec::new();
    letter.add_glyphs(Transform::identity(), &mut glyphs);
    let glyph = glyphs.pop().filter(|glyph| glyph.advance > 0.0 && !font.is_vertical() && !letter.is_notdef)?;
    let typeface = if let Look::StandIn(_) = letter.look { &font.typeface.named } else { &font.typeface.embedded };
    (character == ' ' || glyph.shape != GlyphShape::Blank).then(|| Letter { character, font: typeface.clone(), glyph })
}
