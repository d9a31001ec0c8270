//! The outline of a stroke along straight pieces.
//!
//! The rasterizer takes edges in any order, so each side, join and cap goes to it at once and no outline is built.

use fapiao_scene::{LineCap, LineJoin, Stroke};

use super::edges::Edges;
use super::flatten::{TOLERANCE, Tracer};
use crate::geometry::{Matrix, Vector, least, vector};

const MAX_ARC_DEPTH: u32 = 7;

/// Where the two sides of a stroke stand.
#[derive(Clone, Copy, Default)]
struct Sides {
    left: Vector,
    right: Vector,
}

/// A straight piece. Its direction is a unit vector in the nib's space, and its length is in half widths.
#[derive(Clone, Copy)]
struct Piece {
    direction: Vector,
    length: f64,
}

pub struct Pen<'a> {
    edges: &'a mut dyn Edges,
    style: &'a Stroke,
    /// From the unit circle to the pen's tip in device space.
    nib: Matrix,
    from_device: Matrix,
    radius: f64,
    origin: Vector,
    at: Vector,
    sides: Sides,
    /// The contour's first piece and its latest.
    pieces: Option<(Piece, Piece)>,
    has_line: bool,
}

impl<'a> Pen<'a> {
    pub fn new(edges: &'a mut dyn Edges, style: &'a Stroke, nib: Matrix) -> Option<Self> {
        let (from_device, radius, at) = (nib.inverse()?, nib.stretch(), Vector::default());
        let sides = Sides::default();
        Some(Self { edges, style, nib, from_device, radius, origin: at, at, sides, pieces: None, has_line: false })
    }

    fn offset(&self, direction: Vector) -> Vector {
        self.at + self.nib.map_direction(direction)
    }

    fn sides_at(&self, normal: Vector) -> Sides {
        Sides { left: self.offset(normal), right: self.offset(-normal) }
    }

    /// The left side runs forward and the right side back, which makes one loop round the stroke.
    fn advance(&mut self, to: Sides) {
        self.edges.add_edge(self.sides.left, to.left);
        self.edges.add_edge(to.right, self.sides.right);
        self.sides = to;
    }

    fn join(&mut self, before: Piece, after: Piece, smooth: bool) {
        let (from, to) = (before.direction.normal(), after.direction.normal());
        let (cosine, sine) = (from.dot(to), from.cross(to));
        let mitre = (from + to) * (1.0 / (1.0 + cosine));
        let (style, limit) = (if smooth { LineJoin::Round } else { self.style.line_join }, self.style.miter_limit);
        let mitred =
            matches!(style, LineJoin::Miter | LineJoin::MiterClip) && (1.0 + cosine) * f64::from(limit * limit) >= 2.0;
        let looks_mitred = mitred || (1.0 - cosine) * self.radius < 2.0 * TOLERANCE * (1.0 + cosine);
        // Both sides can cut straight to where they meet, if that is within the nearer half of each piece.
        if looks_mitred && 2.0 * sine.abs() < (1.0 + cosine) * least(before.length, after.length) {
            return self.advance(self.sides_at(mitre));
        }
        self.advance(self.sides_at(from));
        // The outer side goes round the corner and the inner side through it.
        let (start, end, tip) = if sine > 0.0 { (-to, -from, -mitre) } else { (from, to, mitre) };
        self.edges.add_edge(self.offset(-end), self.at);
        self.edges.add_edge(self.at, self.offset(-start));
        if mitred {
            self.polyline(&[start, tip, end]);
        } else if style == LineJoin::Round {
            let middle = if cosine > 0.0 { start + end } else { before.direction - after.direction };
            self.arc(start, middle, end, MAX_ARC_DEPTH);
        } else {
            self.polyline(&[start, end]);
        }
        self.sides = self.sides_at(to);
    }

    #[inline(never)]
    fn polyline(&mut self, offsets: &[Vector]) {
        for pair in offsets.windows(2) {
            self.edges.add_edge(self.offset(pair[0]), self.offset(pair[1]));
        }
    }

    /// Goes round the tip from `start` to `end`, by way of the direction `middle`.
    fn arc(&mut self, start: Vector, middle: Vector, end: Vector, depth: u32) {
        let middle = middle * (1.0 / middle.length());
        if depth == 0 || (1.0 - start.dot(middle)) * self.radius < TOLERANCE {
            return self.polyline(&[start, end]);
        }
        self.arc(start, start + middle, middle, depth - 1);
        self.arc(middle, middle + end, end, depth - 1);
    }

    fn cap(&mut self, outward: Vector) {
        let side = outward.normal();
        match self.style.line_cap {
            LineCap::Butt => self.polyline(&[side, -side]),
            LineCap::Square => self.polyline(&[side, side + outward, outward - side, -side]),
            LineCap::Round => self.arc(side, outward, -side, MAX_ARC_DEPTH),
        }
    }
}

impl Tracer for Pen<'_> {
    fn start(&mut self, point: Vector) {
        (self.origin, self.at, self.pieces, self.has_line) = (point, point, None, false);
    }

    #[inline(never)]
    fn line(&mut self, to: Vector, smooth: bool) {
        self.has_line = true;
        let step = self.from_device.map_direction(to - self.at);
        let length = step.length();
        if !(1e-6..f64::INFINITY).contains(&length) {
            return;
        }
        let piece = Piece { direction: step * (1.0 / length), length };
        match self.pieces {
            Some((_, latest)) => self.join(latest, piece, smooth),
            None => self.sides = self.sides_at(piece.direction.normal()),
        }
        self.pieces = Some((self.pieces.map_or(piece, |(first, _)| first), piece));
        self.at = to;
    }

    #[inline(never)]
    fn finish(&mut self, closed: bool) {
        if closed {
            self.line(self.origin, false);
        }
        match self.pieces {
            Some((first, latest)) if closed => {
                self.join(latest, first, false);
                self.at = self.origin;
                self.advance(self.sides_at(first.direction.normal()));
            }
            Some((first, latest)) => {
                self.advance(self.sides_at(latest.direction.normal()));
                self.cap(latest.direction);
                self.at = self.origin;
                self.cap(-first.direction);
            }
            // A contour of no length is a dot, if its caps have any area.
            None if self.has_line => {
                self.cap(vector(1.0, 0.0));
                self.cap(vector(-1.0, 0.0));
            }
            None => {}
        }
    }
}
