//! What the two rasterizers share.

use fapiao_scene::Path;

use super::flatten::{Tracer, flatten};
use crate::geometry::{Bounds, Matrix, Vector, least, most, vector};

/// Takes the edges of a shape, in any order.
pub trait Edges {
    /// The part of device space that is wanted.
    fn bounds(&self) -> Bounds;

    fn add_edge(&mut self, from: Vector, to: Vector);
}

/// Adds a path to be filled.
#[inline(never)]
pub fn add_path(edges: &mut dyn Edges, path: &Path, matrix: &Matrix) {
    let visible = edges.bounds();
    flatten(path, matrix, visible, &mut Outline { edges, first: Vector::default(), last: Vector::default() });
}

/// Adds the box with these opposite corners. Swapping their x or their y reverses its winding.
pub fn add_box(edges: &mut dyn Edges, from: Vector, to: Vector) {
    edges.add_edge(from, vector(from.x, to.y));
    edges.add_edge(to, vector(to.x, from.y));
}

/// Splits a change of winding among the cells of a row that an edge crosses. `add` gets each column, its part of the
/// change, and the share of the cell that lies right of the edge. The rest of that part belongs to the next cell.
#[inline(always)]
pub fn cross_row(from: f32, to: f32, change: f32, mut add: impl FnMut(usize, f32, f32)) {
    let (mut left, right) = (least(from, to), most(from, to));
    let (mut column, mut border, mut rest) = (left as i32 as usize, left.floor() + 1.0, change);
    if right > border {
        let per_pixel = change / (right - left);
        while right > border {
            let part = per_pixel * (border - left);
            add(column, part, (border - left) * 0.5);
            (left, border, column, rest) = (border, border + 1.0, column + 1, rest - part);
        }
    }
    add(column, rest, border - (left + right) * 0.5);
}

/// Closes each contour, as filling does.
struct Outline<'a> {
    edges: &'a mut dyn Edges,
    first: Vector,
    last: Vector,
}

impl Tracer for Outline<'_> {
    fn start(&mut self, point: Vector) {
        (self.first, self.last) = (point, point);
    }

    fn line(&mut self, to: Vector, _: bool) {
        self.edges.add_edge(std::mem::replace(&mut self.last, to), to);
    }

    fn finish(&mut self, _: bool) {
        self.line(self.first, false);
    }
}
