//! Showing text (ISO 32000-2, 9.3 and 9.4).

use std::rc::Rc;

use fapiao_scene::{
    self as scene, Glyph, GlyphText, Group, MaskKind, Node, Paint, SoftMask, TextRun, TextStyle, Transform, WarningCode,
};
use kurbo::{Affine, Point, Vec2};

use super::interpreter::Interpreter;
use super::state::{Side, Text};
use crate::font::{Font, Letter, Look};
use crate::syntax::{Dict, Object, Parser, Token};
use crate::{geometry, limits};

/// For text whose font the file lacks.
const HELVETICA: &[u8] = b"<</BaseFont/Helvetica/Encoding/WinAnsiEncoding>>";

impl Text {
    pub(super) fn set_matrix(&mut self, matrix: Affine) {
        (self.matrix, self.line_matrix) = (matrix, matrix);
    }

    pub(super) fn next_line(&mut self, [x, y]: [f64; 2]) {
        self.set_matrix(self.line_matrix * Affine::translate((x, y)));
    }
}

impl Interpreter<'_> {
    pub(crate) fn font(&mut self, dict: Dict) -> Rc<Font> {
        let trusted = !self.context.distrusted.contains(&dict);
        let (source, variant) = (Object::Dict(dict.clone()), u64::from(trusted));
        if let Some(font) = self.made.get(&source, variant) {
            return font;
        }
        let kept = self.context.cache.get::<Font>(&source, variant).filter(|font| font.unavailable().is_none());
        let font = kept.unwrap_or_else(|| {
            let font = Font::new(dict, self.context.cmaps, trusted, self.context.cache);
            let bytes = font.byte_size();
            self.context.cache.keep(&source, variant, font, bytes)
        });
        self.made.insert(&source, variant, font.clone(), 0);
        self.fonts.push(font.clone());
        font
    }

    /// Each string comes with the count of the `shifts` before it.
    pub(super) fn show(&mut self, strings: &[(Token<'_>, usize)], shifts: &[f64]) {
        let has_font = self.state.text.font.is_some();
        let Some(font) = self.state.text.font.clone().or_else(|| self.helvetica()) else { return };
        let letters = self.set_letters(&font, strings, shifts);
        if letters.is_empty() || self.is_hidden {
            return;
        }
        let mode = self.state.text.mode;
        let (fills, strokes) = (mode.is_multiple_of(2), matches!(mode % 4, 1 | 2));
        if fills || strokes {
            self.check(&font, has_font, &letters);
        }
        if font.drawings().is_some() && (fills || strokes) {
            return self
                .with_paint(Side::Fill, &mut |interpreter, paint| interpreter.draw_type3(&font, &letters, paint));
        }
        let add =
            |interpreter: &mut Self, style| for_each_run(&font, &letters, &style, &mut |run| interpreter.add(run));
        let outer = (fills && strokes).then(|| self.open_fill_and_stroke()).flatten();
        if fills {
            self.with_paint(Side::Fill, &mut |interpreter, paint| add(interpreter, TextStyle::Fill(paint)));
        }
        if strokes {
            let stroke = self.state.line.stroke(self.state.scale());
            self.with_paint(Side::Stroke, &mut |interpreter, paint| {
                add(interpreter, TextStyle::Stroke(paint, stroke.clone()))
            });
        } else if !fills {
            add(self, TextStyle::Invisible);
        }
        self.close_fill_and_stroke(outer);
        if mode >= 4 && font.drawings().is_none() && self.spend(letters.len()) {
            for_each_run(&font, &letters, &TextStyle::Fill(Paint::Solid([u8::MAX; 4])), &mut |run| {
                self.clipping_text.push(run)
            });
        }
    }

    fn helvetica(&mut self) -> Option<Rc<Font>> {
        let dict = self.helvetica.clone().or_else(|| Parser::new(HELVETICA, None).object()?.dict())?;
        self.helvetica = Some(dict.clone());
        Some(self.font(dict))
    }

    /// Gives each letter its place, and moves the text matrix past them all.
    fn set_letters(
        &mut self,
        font: &Font,
        strings: &[(Token<'_>, usize)],
        shifts: &[f64],
    ) -> Vec<(Rc<Letter>, Transform)> {
        let (text, vertical) = (&self.state.text, font.is_vertical());
        let to_page = self.state.transform * text.matrix;
        let em = geometry::transform(to_page * Affine::scale_non_uniform(text.size * text.stretch, text.size));
        let direction = if vertical { Vec2::new(0.0, 1.0) } else { Vec2::new(text.stretch, 0.0) };
        let (mut letters, mut travelled, mut shifted) = (Vec::new(), 0.0, 0);
        let mut shift_to = |count: usize| {
            let due = shifts.get(std::mem::replace(&mut shifted, count)..count).unwrap_or_default();
            due.iter().sum::<f64>() * text.size / 1000.0
        };
        for &(token, shifts_before) in strings {
            travelled -= shift_to(shifts_before);
            let string = token.string().unwrap_or_default();
            let mut bytes = &*string;
            letters.reserve(bytes.len().min(1 << 10));
            while !bytes.is_empty() && letters.len() <= limits::MARKS {
                let (letter, is_space) = font.next_letter(&mut bytes, self.context.cmaps);
                let [down, across, top] = letter.vertical;
                let (advance, pen) = if vertical { (down, (across, top)) } else { (letter.width, (0.0, 0.0)) };
                let from_pen = Vec2::new(f64::from(pen.0) * text.stretch, pen.1.into()) * text.size;
                let origin = to_page * (Point::new(0.0, text.rise) + direction * travelled - from_pen);
                letters.push((letter, Transform { tx: origin.x as f32, ty: origin.y as f32, ..em }));
                travelled += f64::from(advance) * text.size
                    + text.character_spacing
                    + if is_space { text.word_spacing } else { 0.0 };
            }
        }
        travelled -= shift_to(shifts.len());
        self.state.text.matrix *= Affine::translate(direction * travelled);
        letters
    }

    /// Warns of what the reader misses in text that is painted.
    fn check(&mut self, font: &Font, has_font: bool, letters: &[(Rc<Letter>, Transform)]) {
        let is_blank = || letters.iter().all(|(letter, _)| letter.text == GlyphText::Char(' '));
        if (!has_font || font.is_incomplete) && !is_blank() {
            self.damaged();
        }
        if font.has_unknown_cmap() {
            self.report.warn(WarningCode::Font, "A font of this page cannot be read, so its text may be missing.");
        }
        let has_lost = letters.iter().any(|(letter, _)| letter.is_lost);
        if has_lost && font.drawings().is_some() {
            self.damaged();
        } else if has_lost {
            let message =
                ["The font ", &font.typeface.named.name, " in the file is damaged, so another stands in for it."];
            self.report.warn(WarningCode::Font, &message.concat());
            if font.is_corrupt() && !self.corrupt_fonts.contains(&font.dict) {
                self.corrupt_fonts.push(font.dict.clone());
            }
        }
    }

    /// Text clips as a mask, since the outlines of a font that is not embedded are not known yet.
    pub(super) fn end_text(&mut self) {
        if !self.clipping_text.is_empty() {
            let mask =
                SoftMask { nodes: std::mem::take(&mut self.clipping_text), kind: MaskKind::Alpha, transfer: None };
            self.open(Group { mask: Some(Rc::new(mask)), ..Group::default() });
        }
    }
}

/// A run has one typeface, so a letter that another stands in for starts a new one.
fn for_each_run(font: &Font, letters: &[(Rc<Letter>, Transform)], style: &TextStyle, visit: &mut dyn FnMut(Node)) {
    let stands_in = |(letter, _): &(Rc<Letter>, Transform)| matches!(letter.look, Look::StandIn(_));
    for letters in letters.chunk_by(|one, next| stands_in(one) == stands_in(next)) {
        let mut glyphs: Vec<Glyph> = Vec::with_capacity(letters.len());
        letters.iter().for_each(|(letter, transform)| letter.add_glyphs(*transform, &mut glyphs));
        let named: &Rc<scene::Font> =
            if stands_in(&letters[0]) { &font.typeface.named } else { &font.typeface.embedded };
        visit(Node::Text(TextRun { font: named.clone(), glyphs, style: style.clone(), vertical: font.is_vertical() }));
    }
}
