//! Sets letters in a box.

use fapiao_scene::{Clip, Color, FillRule, Glyph, Group, Node, Paint, TextRun, TextStyle};
use kurbo::{Affine, Point, Rect};

use super::lettering::Letter;
use super::pen::Pen;
use crate::geometry;
use crate::optional::Purpose;

/// In ems: from one baseline to the next, and from the top of a line to its baseline.
pub(crate) const LEADING: f64 = 1.15;
const ASCENT: f64 = 0.92;
/// The range of sizes that are chosen for a field of several lines, in points.
const AUTOMATIC_SIZES: std::ops::RangeInclusive<u8> = 4..=12;
/// Where text that must fit stops shrinking.
const SMALLEST: f64 = 0.01;

pub(super) struct TextBox {
    pub(super) area: Rect,
    /// 0 chooses the largest that fits.
    pub(super) size: f64,
    pub(super) color: Color,
    /// 0 for left, 0.5 for centred, 1 for right.
    pub(super) alignment: f64,
}

impl TextBox {
    /// One line, centred from top to bottom.
    pub(super) fn line(&self, pen: &mut Pen<'_, '_>, letters: &[Letter]) {
        let fitting = (self.area.height() / LEADING).min(self.area.width() / width(letters));
        let size = if self.size > 0.0 { self.size } else { fitting.max(4.0) };
        let largest = self.area.height().max(4.0).min(self.area.width() / width(letters));
        let size = if must_fit(pen) { size.min(largest) } else { size };
        self.set(pen, letters, size, self.area.center().y + LEADING / 2.0 * size);
    }

    /// One letter in each of so many equal cells.
    pub(super) fn comb(&self, pen: &mut Pen<'_, '_>, letters: &[Letter], cells: usize) {
        let pitch = self.area.width() / cells as f64;
        let size = if self.size > 0.0 { self.size } else { (self.area.height() / LEADING).min(pitch) };
        let first = (cells.saturating_sub(letters.len()) as f64 * self.alignment).floor();
        for (index, letter) in letters.chunks(1).take(cells).enumerate() {
            let left = self.area.x0 + (first + index as f64) * pitch;
            let area = Rect { x0: left, x1: left + pitch, ..self.area };
            Self { area, size, alignment: 0.5, ..*self }.line(pen, letter);
        }
    }

    /// As many lines as it takes, from the top.
    pub(super) fn paragraphs(&self, pen: &mut Pen<'_, '_>, letters: &[Letter]) {
        let lines = |size: f64| wrap(letters, self.area.width() / size);
        let fits = |&size: &f64| lines(size).len() as f64 * size * LEADING <= self.area.height();
        let automatic = || AUTOMATIC_SIZES.rev().map(f64::from).find(fits).unwrap_or(4.0);
        let mut size = if self.size > 0.0 { self.size } else { automatic() };
        while must_fit(pen) && size > SMALLEST && !fits(&size) {
            size *= 0.95;
        }
        for (index, line) in lines(size).into_iter().enumerate() {
            self.set(pen, line, size, self.area.y1 - index as f64 * size * LEADING);
        }
    }

    fn set(&self, pen: &mut Pen<'_, '_>, letters: &[Letter], size: f64, top: f64) {
        let spare = (self.area.width() - width(letters) * size).max(0.0);
        let mut origin = Point::new(self.area.x0 + spare * self.alignment, top - ASCENT * size);
        for run in letters.chunk_by(|one, next| one.font == next.font) {
            let glyph = |letter: &Letter| {
                let place = geometry::transform(pen.transform * Affine::scale(size).then_translate(origin.to_vec2()));
                origin.x += letter.width() * size;
                Glyph { transform: place.pre_concat(letter.glyph.transform), ..letter.glyph.clone() }
            };
            let (glyphs, style) = (run.iter().map(glyph).collect(), TextStyle::Fill(Paint::Solid(self.color)));
            pen.interpreter.add(Node::Text(TextRun { font: run[0].font.clone(), glyphs, style, vertical: false }));
        }
    }
}

pub(super) fn must_fit(pen: &Pen<'_, '_>) -> bool {
    pen.interpreter.context.purpose == Purpose::Saving
}

/// Runs `draw` so that nothing shows outside the area.
pub(super) fn clipped(pen: &mut Pen<'_, '_>, area: Rect, draw: &mut dyn FnMut(&mut Pen<'_, '_>)) {
    let Some(path) = geometry::quad(area, pen.transform) else { return };
    pen.in_group(Group { clip: Some(Clip { path, rule: FillRule::NonZero }), ..Group::default() }, draw);
}

fn width(letters: &[Letter]) -> f64 {
    letters.iter().map(Letter::width).sum()
}

/// Breaks lines at line feeds, after spaces and between Han characters; a word that is too long breaks anywhere.
fn wrap(letters: &[Letter], measure: f64) -> Vec<&[Letter]> {
    let mut lines = Vec::new();
    for mut rest in letters.split(|letter| letter.character == '\n') {
        loop {
            let mut used = 0.0;
            let overflows = |letter: &Letter| {
                used += letter.width();
                used > measure && letter.character != ' '
            };
            let Some(over) = rest.iter().position(overflows).filter(|_| rest.len() > 1) else { break };
            let may_break = |pair: &[Letter]| may_break(pair[0].character, pair[1].character);
            let end = rest[..=over].windows(2).rposition(may_break).map_or(over.max(1), |last| last + 1);
            lines.push(&rest[..end]);
            rest = &rest[end..];
        }
        lines.push(rest);
    }
    lines
}

/// Chinese punctuation stays with the words that it opens or closes.
fn may_break(before: char, after: char) -> bool {
    let is_between_words = matches!(before, ' ' | '-' | '\u{2e80}'..) || after >= '\u{2e80}';
    is_between_words && !"（《「『【“‘".contains(before) && !"，。、；：？！）》」』】”’".contains(after)
}
