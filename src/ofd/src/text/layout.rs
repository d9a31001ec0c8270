//! Puts glyphs in their places (11.2, 11.3).

use fapiao_fonts::is_east_asian;
use fapiao_scene::{Glyph, GlyphShape, Point, Transform};
use fapiao_xml::Element;

use super::code::Deltas;
use super::shaping::{Shaped, shape};
use super::typeface::Typeface;
use crate::values::Values;

/// 10.5 points, the size of ordinary Chinese text, in millimetres.
const DEFAULT_SIZE: f32 = 3.7;
/// The lean of a made-up italic, about 12 degrees.
const SLANT: f32 = 0.21;
/// In ems. A smaller offset is overprinting, and no letter's width.
const NARROWEST: f32 = 0.15;

/// Glyphs that follow each other in one font.
pub struct Stretch {
    pub glyphs: Vec<Glyph>,
    pub is_embedded: bool,
    pub vertical: bool,
}

pub struct Layout {
    pub size: f32,
    horizontal_scale: f32,
    /// Where the baseline of a glyph points.
    baseline: Point,
    /// Where the next glyph lies.
    reading: Point,
}

impl Layout {
    pub fn of(object: &Element) -> Self {
        let direction = |name| {
            let quarters = (object.number(name).unwrap_or(0.0) / 90.0).round() as i32;
            let (x, y) = [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)][quarters.rem_euclid(4) as usize];
            Point::from_xy(x, y)
        };
        Self {
            size: object.number("Size").unwrap_or(DEFAULT_SIZE),
            horizontal_scale: object.number("HScale").filter(|&scale| scale > 0.0).unwrap_or(1.0),
            baseline: direction("CharDirection"),
            reading: direction("ReadDirection"),
        }
    }

    pub fn place(&self, object: &Element, typeface: &Typeface, transform: Transform) -> Vec<Stretch> {
        let Point { x: cos, y: sin } = self.baseline;
        let upright = Transform::from_row(cos, sin, -sin, cos, 0.0, 0.0).pre_scale(self.width(), -self.size);
        let slants = typeface.embedded.as_ref().is_some_and(|font| font.slant);
        let embedded = if slants { upright.pre_concat(Transform::from_skew(SLANT, 0.0)) } else { upright };
        let vertical = self.baseline.cross(self.reading) > 0.0;

        let mut stretches: Vec<Stretch> = Vec::new();
        let mut start = Point::zero();
        for (code, mut glyphs) in shape(object, typeface) {
            start = Point::from_xy(code.number("X").unwrap_or(start.x), code.number("Y").unwrap_or(start.y));
            let origins = self.origins(code, start, &glyphs);
            if typeface.named.substitute.is_some_and(|it| is_east_asian(it.face)) {
                self.fit_latin(&mut glyphs, &origins);
            }
            for (Shaped { shape, text, advance, is_embedded, .. }, origin) in glyphs.into_iter().zip(origins) {
                let own = if is_embedded { embedded } else { upright };
                let transform = transform.pre_translate(origin.x, origin.y).pre_concat(own);
                let glyph = Glyph { transform, advance, shape, text };
                match stretches.last_mut() {
                    Some(stretch) if stretch.is_embedded == is_embedded => stretch.glyphs.push(glyph),
                    _ => stretches.push(Stretch { glyphs: vec![glyph], is_embedded, vertical }),
                }
            }
        }
        stretches
    }

    /// Latin letters differ in width from one Chinese font to the next, so a substitute's take the room that the offsets give.
    fn fit_latin(&self, glyphs: &mut [Shaped], origins: &[Point]) {
        for (glyph, pair) in glyphs.iter_mut().zip(origins.windows(2)) {
            let step = pair[1] - pair[0];
            let room = step.dot(self.baseline) / self.width();
            if matches!(glyph.shape, GlyphShape::Named('!'..='~'))
                && step.cross(self.baseline) == 0.0
                && room > NARROWEST
            {
                glyph.advance = room.min(glyph.advance.max(0.5));
            }
        }
    }

    fn width(&self) -> f32 {
        self.size * self.horizontal_scale
    }

    fn origins(&self, code: &Element, start: Point, glyphs: &[Shaped]) -> Vec<Point> {
        let mut deltas = [Deltas::of(code, "DeltaX"), Deltas::of(code, "DeltaY")];
        // `anchor` is the latest place that the offsets give, and `origin` runs ahead of it within a cluster.
        let (mut anchor, mut origin) = (start, start);
        let mut origins = Vec::with_capacity(glyphs.len());
        for (index, glyph) in glyphs.iter().enumerate() {
            origins.push(origin);
            origin += self.natural_step(glyph, glyphs.get(index + 1).unwrap_or(glyph));
            for _ in 0..glyph.steps {
                anchor = stated_step(&mut deltas).map_or(origin, |step| anchor + step);
                origin = anchor;
            }
        }
        origins
    }

    /// By the letter of the standard, glyphs with no offsets pile up. Producers expect them to follow each other.
    fn natural_step(&self, glyph: &Shaped, next: &Shaped) -> Point {
        let length = match self.baseline.dot(self.reading) {
            0.0 => self.size,
            1.0 => glyph.advance * self.width(),
            _ => next.advance * self.width(),
        };
        Point::from_xy(self.reading.x * length, self.reading.y * length)
    }
}

/// Where the offsets run out before the text does, the line goes on at its last pitch.
fn stated_step([across, down]: &mut [Deltas<'_>; 2]) -> Option<Point> {
    let moves = |offset: &f32| *offset != 0.0;
    match (across.next(), down.next()) {
        (None, None) => match across.latest.filter(moves) {
            Some(x) => Some(Point::from_xy(x, 0.0)),
            None => down.latest.filter(moves).map(|y| Point::from_xy(0.0, y)),
        },
        (x, y) => Some(Point::from_xy(x.unwrap_or(0.0), y.unwrap_or(0.0))),
    }
}
