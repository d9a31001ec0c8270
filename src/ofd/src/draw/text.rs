//! Text objects (11).

use fapiao_scene::{Error, Glyph, LineJoin, Node, Paint, Stroke, TextRun, TextStyle, Transform};
use fapiao_xml::Element;

use super::pen::Pen;
use super::style::{BLACK, Style};
use crate::text::Layout;
use crate::values::Values;

/// The outline that makes up a bold weight, in ems.
const EMBOLDENING: f32 = 0.03;

impl<'a> Pen<'a> {
    /// Text is not clipped to its boundary: producers measure that carelessly, and substitute fonts differ.
    pub fn text(&mut self, object: &Element, transform: Transform, style: &Style<'a>) -> Result<Vec<Node>, Error> {
        // With no colour given, a fill is black and a stroke is transparent.
        let mut styles = Vec::new();
        if object.flag("Fill") != Some(false) {
            styles.push(TextStyle::Fill(self.paint(style.fill_color, transform)?.unwrap_or(Paint::Solid(BLACK))));
        }
        if object.flag("Stroke") == Some(true) {
            let stroke = style.stroke(scale(transform));
            match self.paint(style.stroke_color, transform)? {
                Some(paint) => styles.push(TextStyle::Stroke(paint, stroke)),
                // Text that asks only for a stroke is not meant to vanish.
                None if styles.is_empty() => styles.push(TextStyle::Stroke(Paint::Solid(BLACK), stroke)),
                None => {}
            }
        }
        if styles.is_empty() {
            styles.push(TextStyle::Invisible);
        }
        self.runs(object, transform, &styles)
    }

    /// The text in a clip.
    pub fn text_as_mask(&mut self, object: &Element, transform: Transform) -> Result<Vec<Node>, Error> {
        self.runs(object, transform, &[TextStyle::Fill(Paint::Solid(BLACK))])
    }

    fn runs(&mut self, object: &Element, transform: Transform, styles: &[TextStyle]) -> Result<Vec<Node>, Error> {
        let most_glyphs: usize = object.descendants().map(|part| part.raw_text().chars().count()).sum();
        self.budget.spend(most_glyphs.saturating_mul(2 * size_of::<Glyph>()))?;
        let (typeface, layout) = (self.typeface(object), Layout::of(object));
        let mut nodes = Vec::new();
        for stretch in layout.place(object, &typeface, transform) {
            let embedded = typeface.embedded.as_ref().filter(|_| stretch.is_embedded);
            let bold = match styles {
                [TextStyle::Fill(paint)] if embedded.is_some_and(|font| font.embolden) => {
                    let width = EMBOLDENING * layout.size.abs() * scale(transform);
                    Some(TextStyle::Stroke(
                        paint.clone(),
                        Stroke { width, line_join: LineJoin::Round, ..Stroke::default() },
                    ))
                }
                _ => None,
            };
            self.budget.spend(2 * size_of::<Node>())?;
            nodes.extend(styles.iter().cloned().chain(bold).map(|style| {
                let font = embedded.map_or(&typeface.named, |embedded| &embedded.font).clone();
                Node::Text(TextRun { font, glyphs: stretch.glyphs.clone(), style, vertical: stretch.vertical })
            }));
        }
        Ok(nodes)
    }
}

/// How much `transform` lengthens a line, on average.
fn scale(transform: Transform) -> f32 {
    (transform.sx * transform.sy - transform.kx * transform.ky).abs().sqrt()
}
