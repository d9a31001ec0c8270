//! Glyph runs, as text that can be searched and copied.

use std::rc::Rc;

use fapiao_scene::{Glyph, GlyphShape, GlyphText, Node, Outline, Paint, Path, Point, Rect, Stroke};
use fapiao_scene::{TextRun, TextStyle, Transform};
use pdf_writer::Str;
use pdf_writer::types::TextRenderingMode as Mode;

use super::canvas::{Resource, Role, unit_square};
use super::{Canvas, Job, matrix, number};
use crate::font::{Code, Look};

/// How far off the baseline a glyph may be and still go on a line, in ems.
const SLACK: f32 = 0.002;
/// A longer jump starts a line of its own, in ems.
const MAX_JUMP: f32 = 8.0;
/// The most characters that one code may stand for (ISO 32000-2, 9.10.3).
const MAX_CLUSTER: usize = 128;

/// The stroke round a text.
pub type Edge<'a> = (&'a Paint, &'a Stroke);

/// Glyphs of one font along one baseline.
struct Line {
    transform: Transform,
    is_hidden: bool,
    /// Each with the room before it, in thousandths of an em.
    codes: Vec<(f32, Code)>,
    /// Where the next glyph would stand, in thousandths of an em.
    pen: f32,
}

/// The stroke of `next`, if that is the same text as the filled `run`. Written twice, it would be copied twice.
pub fn edge_of<'a>(run: &TextRun, next: &'a Node) -> Option<Edge<'a>> {
    let Node::Text(TextRun { glyphs, style: TextStyle::Stroke(paint @ Paint::Solid(_), stroke), font, .. }) = next
    else {
        return None;
    };
    let is_same = |(one, other): (&Glyph, &Glyph)| one.transform == other.transform && one.text == other.text;
    let are_same = *font == run.font && glyphs.len() == run.glyphs.len() && glyphs.iter().zip(&run.glyphs).all(is_same);
    (are_same && matches!(run.style, TextStyle::Fill(Paint::Solid(_)))).then_some((paint, stroke))
}

impl Job<'_> {
    #[inline(never)]
    pub(super) fn text(&mut self, canvas: &mut Canvas, run: &TextRun, edge: Option<Edge<'_>>) {
        let (fill, edge) = match &run.style {
            TextStyle::Fill(paint) => (Some(paint), edge),
            TextStyle::Stroke(paint, stroke) => (None, Some((paint, stroke))),
            TextStyle::Invisible => (None, None),
        };
        let (lines, shapes, inked) = self.set(canvas, run);
        let margin = 1.0 + edge.map_or(0.0, |(_, stroke)| stroke.width.abs());
        let inked = inked.and_then(|inked| inked.outset(margin, margin)?.intersect(&canvas.area));
        if let (Some(paint), Some(inked)) = (fill, inked) {
            self.ink(canvas, Role::Fill, paint, inked);
        }
        if let (Some((paint, stroke)), Some(inked)) = (edge, inked) {
            self.ink(canvas, Role::Stroke, paint, inked);
            canvas.pen(stroke);
        }
        let (mode, operator) = match (fill, edge) {
            (_, None) => (Mode::Fill, "f"),
            (None, Some(_)) => (Mode::Stroke, "S"),
            (Some(_), Some(_)) => (Mode::FillStroke, "B"),
        };
        canvas.content.begin_text();
        lines.iter().for_each(|line| line.write(canvas, mode));
        canvas.content.end_text();
        for shape in shapes {
            canvas.path(&shape);
            canvas.content.op(operator);
        }
    }

    /// The lines of a run, the outlines that no font can hold, and the box round its ink.
    fn set(&mut self, canvas: &Canvas, run: &TextRun) -> (Vec<Line>, Vec<Path>, Option<Rect>) {
        let (mut lines, mut shapes, mut inked) = (Vec::<Line>::new(), Vec::new(), None::<Rect>);
        let mut text = String::new();
        for glyph in run.glyphs.iter().filter(|glyph| glyph.transform.invert().is_some()) {
            spell(glyph, &mut text);
            let outline = self.outline(run, glyph);
            let (look, extent, placement) = match &outline {
                Some((outline, fit)) => {
                    (Look::Outline(outline, *fit), outline.path().bounds(), glyph.transform.pre_concat(*fit))
                }
                None => {
                    (if text.trim().is_empty() { Look::Space } else { Look::Hidden }, unit_square(), glyph.transform)
                }
            };
            // What has been cropped away must not be found by a search either.
            if !canvas.shows(extent, placement) {
                continue;
            }
            if let (Some(_), Some(bounds)) = (&outline, extent.transform(placement)) {
                inked = inked.and_then(|inked| inked.join(&bounds)).or(Some(bounds));
            }
            let mut code = |look| self.fonts.code(self.file, &run.font, look, glyph.advance, &text);
            let (code, is_hidden) = match code(look) {
                None => {
                    shapes
                        .extend(outline.as_ref().and_then(|(outline, _)| outline.path().clone().transform(placement)));
                    (code(Look::Hidden), true)
                }
                found => (found, matches!(look, Look::Hidden) || run.style.paint().is_none()),
            };
            let Some(code) = code else { continue };
            if lines.last_mut().and_then(|line| line.add(glyph.transform, code, is_hidden)).is_none() {
                lines.push(Line { transform: glyph.transform, is_hidden, codes: vec![(0.0, code)], pen: code.width });
            }
        }
        (lines, shapes, inked)
    }

    fn outline(&self, run: &TextRun, glyph: &Glyph) -> Option<(Rc<Outline>, Transform)> {
        run.style.paint()?;
        match &glyph.shape {
            GlyphShape::Embedded(outline) => Some((outline.clone(), Transform::identity())),
            GlyphShape::Named(character) => self.glyphs.outline(run, *character, glyph.advance),
            GlyphShape::Blank => None,
        }
    }
}

fn spell(glyph: &Glyph, text: &mut String) {
    text.clear();
    match &glyph.text {
        // Readers drop a soft hyphen from the text, but this one is on the page.
        GlyphText::Char('\u{ad}') => text.push('-'),
        GlyphText::Char(character) => text.push(*character),
        GlyphText::Cluster(cluster) => text.extend(cluster.chars().take(MAX_CLUSTER)),
        GlyphText::Unknown => {}
    }
    text.retain(|character| !character.is_control());
    if text.is_empty() {
        text.push(match glyph.shape {
            GlyphShape::Named(character) if !character.is_control() => character,
            GlyphShape::Embedded(_) => char::REPLACEMENT_CHARACTER,
            _ => ' ',
        });
    }
}

impl Line {
    /// `None` if the glyph does not belong on this line.
    fn add(&mut self, transform: Transform, code: Code, is_hidden: bool) -> Option<()> {
        let start = self.transform;
        let is_alike = Transform { tx: start.tx, ty: start.ty, ..transform } == start;
        let mut offset = Point::from_xy(transform.tx - start.tx, transform.ty - start.ty);
        Transform { tx: 0.0, ty: 0.0, ..start }.invert()?.map_point(&mut offset);
        let room = (offset.x * 1000.0 - self.pen).round();
        let follows = offset.y.abs() < SLACK && room.abs() < MAX_JUMP * 1000.0;
        (is_alike && follows && is_hidden == self.is_hidden && code.font == self.codes[0].1.font).then(|| {
            self.codes.push((room, code));
            self.pen += room + code.width;
        })
    }

    fn write(&self, canvas: &mut Canvas, mode: Mode) {
        // Editors and text extractors go by the stated size, so the matrix keeps only what is left of the scale.
        let size = (Point::from_xy(self.transform.kx, self.transform.sy).length() * 100.0).round() / 100.0;
        let size = number(size).max(0.01);
        canvas.using(Resource::Font, self.codes[0].1.font, |content, name| _ = content.set_font(name, size));
        canvas.content.set_text_rendering_mode(if self.is_hidden { Mode::Invisible } else { mode });
        canvas.content.set_text_matrix(matrix(self.transform.pre_scale(1.0 / size, 1.0 / size)));
        let mut operation = canvas.content.show_positioned();
        let mut items = operation.items();
        for word in self.codes.chunk_by(|_, &(room, _)| room == 0.0) {
            if word[0].0 != 0.0 {
                items.adjust(-word[0].0);
            }
            items.show(Str(&word.iter().flat_map(|(_, code)| code.number.to_be_bytes()).collect::<Vec<_>>()));
        }
    }
}
