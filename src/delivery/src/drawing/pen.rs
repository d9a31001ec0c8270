//! Text and rules on a page. Places are in millimetres, as the forms are specified, and type sizes in points.

use std::rc::Rc;

use fapiao_scene::{
    Color, Face, Font, Glyph, GlyphShape, GlyphText, Node, PageSize, Paint, PathBuilder, Region, Stroke, Substitute,
    TextRun, TextStyle, Transform,
};

const POINTS_PER_MM: f32 = 72.0 / 25.4;
/// From one line to the next, in ems.
const LEADING: f32 = 1.2;
const INK: Color = [0, 0, 0, 255];

/// The sizes of a document's pages, and what gives the marks of each.
pub(super) type Pages = (Vec<PageSize>, Box<dyn Fn(usize) -> Vec<Node>>);

pub(super) fn page_size(width: f32, height: f32) -> PageSize {
    PageSize { width: width * POINTS_PER_MM, height: height * POINTS_PER_MM }
}

#[derive(Clone, Copy)]
pub(super) struct Type {
    /// The form's own words are in Kai and in its colour, and values in black Song.
    is_label: bool,
    pub size: f32,
}

pub(super) const LABEL: Type = Type { is_label: true, size: 9.0 };
pub(super) const VALUE: Type = Type { is_label: false, size: 9.0 };

/// The share of the spare room that goes before a text.
pub(super) const LEFT: f32 = 0.0;
pub(super) const CENTRE: f32 = 0.5;
pub(super) const RIGHT: f32 = 1.0;

impl Type {
    pub fn sized(self, size: f32) -> Self {
        Self { size, ..self }
    }

    pub fn width(self, text: &str) -> f32 {
        text.chars().map(advance).sum::<f32>() * self.size / POINTS_PER_MM
    }

    /// Breaks `text` anywhere, as invoices do. There is at least one line.
    pub fn wrap(self, text: &str, width: f32) -> Vec<&str> {
        let mut lines = Vec::new();
        for paragraph in text.split('\n') {
            let (mut start, mut used) = (0, 0.0);
            for (at, character) in paragraph.char_indices() {
                let step = advance(character) * self.size / POINTS_PER_MM;
                if used + step > width && at > start {
                    lines.push(&paragraph[start..at]);
                    (start, used) = (at, 0.0);
                }
                used += step;
            }
            lines.push(&paragraph[start..]);
        }
        lines
    }
}

/// In ems.
fn advance(character: char) -> f32 {
    if character < '\u{2000}' && !"·×°±÷".contains(character) { 0.5 } else { 1.0 }
}

pub(super) struct Pen {
    pub nodes: Vec<Node>,
    color: Color,
    /// For values, and for labels.
    fonts: [Rc<Font>; 2],
}

impl Pen {
    /// `color` is that of the form.
    pub fn new(color: Color) -> Self {
        let font = |(name, face): (&str, Face)| {
            let substitute =
                Substitute { face, region: Region::Simplified, bold: false, italic: false, half_width: true };
            Rc::new(Font { name: name.into(), substitute: Some(substitute) })
        };
        Self { nodes: Vec::new(), color, fonts: [("SimSun", Face::Song), ("KaiTi", Face::Kai)].map(font) }
    }

    /// Writes from the left end of a baseline, and gives its right end.
    pub fn write(&mut self, x: f32, y: f32, style: Type, text: &str) -> f32 {
        let mut left = x * POINTS_PER_MM;
        let glyph = |character: char| {
            let character = if character.is_control() { ' ' } else { character };
            let transform = Transform::from_row(style.size, 0.0, 0.0, -style.size, left, y * POINTS_PER_MM);
            left += advance(character) * style.size;
            let shape = if character.is_whitespace() { GlyphShape::Blank } else { GlyphShape::Named(character) };
            Glyph { transform, advance: advance(character), shape, text: GlyphText::Char(character) }
        };
        let glyphs: Vec<_> = text.chars().map(glyph).collect();
        if !glyphs.is_empty() {
            let paint = Paint::Solid(if style.is_label { self.color } else { INK });
            let font = self.fonts[usize::from(style.is_label)].clone();
            self.nodes.push(Node::Text(TextRun { font, glyphs, style: TextStyle::Fill(paint), vertical: false }));
        }
        left / POINTS_PER_MM
    }

    /// Writes one line between two edges, smaller if it must be.
    pub fn fit(&mut self, [left, right]: [f32; 2], y: f32, align: f32, style: Type, text: &str) {
        let style = style.sized(style.size * ((right - left) / style.width(text)).min(1.0));
        self.write(left + align * (right - left - style.width(text)), y, style, text);
    }

    /// Writes a label and then its value, which must end by `right`.
    pub fn field(&mut self, [left, right]: [f32; 2], y: f32, label: &str, value: &str) {
        let start = self.write(left, y, LABEL, label);
        self.fit([start, right], y, LEFT, VALUE, value);
    }

    /// Fills a box with lines, smaller if they must be. `top` is the first baseline, and `bottom` the lowest.
    pub fn fill(&mut self, [left, right]: [f32; 2], [top, bottom]: [f32; 2], text: &str) {
        let mut style = VALUE;
        let pitch = |style: Type| LEADING * style.size / POINTS_PER_MM;
        while top + pitch(style) * (style.wrap(text, right - left).len() - 1) as f32 > bottom {
            style.size *= 0.92;
        }
        for (row, line) in style.wrap(text, right - left).into_iter().enumerate() {
            self.write(left, top + pitch(style) * row as f32, style, line);
        }
    }

    /// Writes a heading downward, in the middle of its strip.
    pub fn stack(&mut self, edges: [f32; 2], [top, bottom]: [f32; 2], text: &str) {
        let count = text.chars().count() as f32;
        let pitch = (bottom - top - 2.0) / count.max(3.0);
        for (row, character) in text.chars().enumerate() {
            let y = (top + bottom) / 2.0 + pitch * (row as f32 - (count - 1.0) / 2.0) + 1.2;
            self.fit(edges, y, CENTRE, LABEL, character.encode_utf8(&mut [0; 4]));
        }
    }

    /// A rule at each of `levels`.
    pub fn across(&mut self, [left, right]: [f32; 2], levels: &[f32]) {
        self.rules(levels.iter().map(|&y| [left, y, right, y]).collect());
    }

    /// A rule at each of `places`.
    pub fn down(&mut self, [top, bottom]: [f32; 2], places: &[f32]) {
        self.rules(places.iter().map(|&x| [x, top, x, bottom]).collect());
    }

    fn rules(&mut self, rules: Vec<[f32; 4]>) {
        let mut path = PathBuilder::new();
        for [x, y, to_x, to_y] in rules {
            path.move_to(x, y);
            path.line_to(to_x, to_y);
        }
        let (transform, paint) = (Transform::from_scale(POINTS_PER_MM, POINTS_PER_MM), Paint::Solid(self.color));
        let stroke = Stroke { width: 0.25, ..Stroke::default() };
        self.nodes.extend(path.finish().map(|path| Node::Stroke { path, transform, stroke, paint }));
    }
}
