//! Pages made for tests. The invoice reader's tests use them too.

use std::rc::Rc;

use fapiao_scene::{
    Font, Glyph, GlyphShape, GlyphText, Node, Paint, PathBuilder, Point, Scene, Stroke, TextRun, TextStyle, Transform,
};

/// A page on which ASCII and ¥ are half an em wide, and all else a whole one.
#[derive(Clone, Default)]
pub struct Page {
    pub glyphs: Vec<Glyph>,
    /// The ends of each ruled line.
    pub rules: Vec<[Point; 2]>,
}

pub fn advance(character: char) -> f32 {
    if character < '\u{2000}' { 0.5 } else { 1.0 }
}

impl Page {
    /// Writes at 10 points from the left end of a baseline.
    pub fn at(self, x: f32, y: f32, text: &str) -> Self {
        self.styled(x, y, 10.0, 0.0, text)
    }

    /// `spacing` is added after each character, in points.
    pub fn styled(mut self, mut x: f32, y: f32, size: f32, spacing: f32, text: &str) -> Self {
        for character in text.chars() {
            let transform = Transform::from_row(size, 0.0, 0.0, -size, x, y);
            let (shape, text) = (GlyphShape::Named(character), GlyphText::Char(character));
            self.glyphs.push(Glyph { transform, advance: advance(character), shape, text });
            x += size * advance(character) + spacing;
        }
        self
    }

    /// Puts upright characters one under another.
    pub fn stacked(self, x: f32, y: f32, pitch: f32, text: &str) -> Self {
        let place =
            |page: Self, (row, character): (usize, char)| page.at(x, y + pitch * row as f32, &character.to_string());
        text.chars().enumerate().fold(self, place)
    }

    /// Turns all that is written so far, clockwise about the middle of the page.
    pub fn turned(mut self, degrees: f32) -> Self {
        let turn = Transform::from_rotate_at(degrees, 400.0, 400.0);
        self.glyphs.iter_mut().for_each(|glyph| glyph.transform = glyph.transform.post_concat(turn));
        turn.map_points(self.rules.as_flattened_mut());
        self
    }

    /// Draws everything again a little to the right, as fake bold does.
    pub fn struck_twice(mut self) -> Self {
        let mut again = self.glyphs.clone();
        again.iter_mut().for_each(|glyph| glyph.transform.tx += 0.3);
        self.glyphs.extend(again);
        self
    }

    /// The same page, drawn a character at a time in any order.
    pub fn shuffled(mut self, seed: u64) -> Self {
        fastrand::Rng::with_seed(seed).shuffle(&mut self.glyphs);
        self
    }

    pub fn scene(self) -> Scene {
        let font = Rc::new(Font { name: "Test".into(), substitute: None });
        let run = TextRun { font, glyphs: self.glyphs, style: TextStyle::Invisible, vertical: false };
        let mut path = PathBuilder::new();
        for [from, to] in self.rules {
            path.move_to(from.x, from.y);
            path.line_to(to.x, to.y);
        }
        let (transform, stroke, paint) = (Transform::identity(), Stroke::default(), Paint::Solid([0, 0, 0, 255]));
        let rules = path.finish().map(|path| Node::Stroke { path, transform, stroke, paint });
        Scene {
            width: 800.0,
            height: 800.0,
            nodes: [Node::Text(run)].into_iter().chain(rules).collect(),
            ..Scene::default()
        }
    }
}
