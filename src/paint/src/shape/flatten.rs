//! Paths as straight pieces in device space.

use fapiao_scene::{Path, PathSegment};

use crate::geometry::{Bounds, Matrix, Vector, most};

/// How far a piece may stray from its curve, in pixels.
pub const TOLERANCE: f64 = 0.08;
const MAX_PIECES: u32 = 512;

/// Follows a flattened path.
pub trait Tracer {
    fn start(&mut self, point: Vector);
    /// `smooth` says that the piece goes on from the last one within a curve.
    fn line(&mut self, to: Vector, smooth: bool);
    fn finish(&mut self, closed: bool);
}

/// Traces each contour. A curve that stays outside `visible` is reduced to its control polygon.
pub fn flatten(path: &Path, matrix: &Matrix, visible: Bounds, tracer: &mut dyn Tracer) {
    let (mut at, mut open) = (Vector::default(), false);
    for segment in path.segments() {
        let [first, second, end] = match segment {
            PathSegment::MoveTo(point) => {
                if open {
                    tracer.finish(false);
                }
                (at, open) = (matrix.map(point), true);
                tracer.start(at);
                continue;
            }
            PathSegment::Close => {
                tracer.finish(true);
                open = false;
                continue;
            }
            PathSegment::LineTo(point) => {
                at = matrix.map(point);
                tracer.line(at, false);
                continue;
            }
            PathSegment::QuadTo(control, end) => {
                let (control, end) = (matrix.map(control) * (2.0 / 3.0), matrix.map(end));
                [at * (1.0 / 3.0) + control, end * (1.0 / 3.0) + control, end]
            }
            PathSegment::CubicTo(first, second, end) => [matrix.map(first), matrix.map(second), matrix.map(end)],
        };
        cubic([at, first, second, end], visible, tracer);
        at = end;
    }
    if open {
        tracer.finish(false);
    }
}

fn cubic([start, first, second, end]: [Vector; 4], visible: Bounds, tracer: &mut dyn Tracer) {
    let (early, late) = (start - first * 2.0 + second, first - second * 2.0 + end);
    // Wang's bound on the number of equal steps.
    let bend = most(early.dot(early), late.dot(late)) * (0.75 / TOLERANCE) * (0.75 / TOLERANCE);
    if bend < 1.0 {
        return tracer.line(end, false);
    }
    let pieces = (bend.sqrt().sqrt() as u32).min(MAX_PIECES) + 1;
    if pieces > 8 && !Bounds::at(start).with(first).with(second).with(end).meets(visible) {
        tracer.line(first, false);
        tracer.line(second, true);
    } else {
        let (linear, square, cube) = ((first - start) * 3.0, early * 3.0, late - early);
        let step = 1.0 / f64::from(pieces);
        for piece in 1..pieces {
            let t = f64::from(piece) * step;
            tracer.line(((cube * t + square) * t + linear) * t + start, piece > 1);
        }
    }
    tracer.line(end, pieces > 1);
}
