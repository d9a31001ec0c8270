//! Rectangles and table rules on the pixel grid.
//!
//! Left where it falls, a thin rule is one dark row here and two pale rows there. Here its look depends on its
//! thickness alone, and it moves by half a pixel at most.

use fapiao_scene::{LineCap, LineJoin, Path, Point, Stroke};
use tiny_skia_path::PathVerb;

use super::edges::{Edges, add_box, add_path};
use crate::area::Area;
use crate::geometry::{Bounds, Matrix, Vector, least, most, nearest, vector};

/// Pixels by which a line may lean and still count as level.
const SLACK: f64 = 0.02;
/// A filled rectangle is a rule up to this thickness in points, or up to the next if it is this many times as long.
/// The first takes in the small squares with which word processors join rules, but not the modules of a QR code.
const THIN: f64 = 0.8;
const THICK: f64 = 3.05;
const SLENDER: f64 = 12.0;
/// Rules closer than this many pixels are a bar code or a hatching, which snapping would distort.
const MIN_GAP: f64 = 3.0;
/// Up to this radius in pixels, a round or bevelled corner looks square.
const MAX_SQUARE_RADIUS: f64 = 1.25;

fn is_level(step: Vector) -> bool {
    step.y.abs() <= SLACK
}

/// Opposite corners of a contour that is an upright rectangle, or a line, in the order for `add_box`.
fn corners(points: &[Point], matrix: &Matrix) -> Option<(Vector, Vector)> {
    let [a, b, c, d] = match *points {
        [a, b] => [a, b, b, a],
        [a, b, c, d] => [a, b, c, d],
        [a, b, c, d, back] if back == a => [a, b, c, d],
        _ => return None,
    }
    .map(|point| matrix.map(point));
    let is_box = |a: Vector, b: Vector, c: Vector, d: Vector| {
        is_level((b - a).transposed()) && is_level(c - b) && is_level((d - c).transposed()) && is_level(a - d)
    };
    if is_box(a, b, c, d) { Some((a, c)) } else { is_box(b, c, d, a).then_some((b, d)) }
}

/// Visits the points of each contour, and whether it is closed, until `visit` refuses one or one has a curve.
fn all_polygons(path: &Path, visit: &mut dyn FnMut(&[Point], bool) -> bool) -> bool {
    let (mut points, mut verbs) = (path.points(), path.verbs());
    while let [PathVerb::Move, rest @ ..] = verbs {
        let lines = rest.iter().take_while(|&&verb| verb == PathVerb::Line).count();
        let closed = rest.get(lines) == Some(&PathVerb::Close);
        let (contour, later) = points.split_at(lines + 1);
        (points, verbs) = (later, &rest[lines + usize::from(closed)..]);
        if lines > 0 && !visit(contour, closed) {
            return false;
        }
    }
    verbs.is_empty()
}

/// The path's box in device space, if it is one upright rectangle.
#[inline(never)]
pub fn as_rectangle(path: &Path, matrix: &Matrix) -> Option<Bounds> {
    let mut found = None;
    let single = path.points().len() <= 6
        && all_polygons(path, &mut |points, _| {
            let is_first = found.is_none();
            found = corners(points, matrix);
            is_first && found.is_some()
        });
    found.filter(|_| single).map(|(from, to)| Bounds::at(from).with(to))
}

fn is_rule(thickness: f64, length: f64, pixels_per_point: f64) -> bool {
    let limit = if length >= thickness * SLENDER { THICK } else { THIN };
    thickness < most(1.0, limit * pixels_per_point)
}

/// The pixels of a filled rectangle. Rectangles that touch leave no gap, which is why rules are rounded up.
#[inline(never)]
pub fn filled_area(Bounds { min, max }: Bounds, pixels_per_point: f64) -> Area {
    let snap = |start: f64, end: f64, length: f64| {
        if !is_rule(end - start, length, pixels_per_point) {
            return (nearest(start), nearest(end));
        }
        let thickness = most(1.0, (end - start - SLACK).ceil());
        let start = nearest((start + end - thickness) / 2.0);
        (start, start + thickness)
    };
    let ((left, right), (top, bottom)) = (snap(min.x, max.x, max.y - min.y), snap(min.y, max.y, max.x - min.x));
    Bounds { min: vector(left, top), max: vector(right, bottom) }.pixels()
}

/// Adds a path to be filled. One that is all rules, as some programs write a whole table, is snapped.
#[inline(never)]
pub fn add_fill(edges: &mut dyn Edges, path: &Path, matrix: &Matrix, pixels_per_point: f64) {
    let mut previous: Option<Bounds> = None;
    let all_rules = all_polygons(path, &mut |points, _| {
        let Some((from, to)) = corners(points, matrix) else { return false };
        let bounds = Bounds::at(from).with(to);
        let (size, lies_flat) = (bounds.size(), |bounds: Bounds| bounds.size().x > bounds.size().y);
        let along = if lies_flat(bounds) { vector(1.0, 0.0) } else { vector(0.0, 1.0) };
        let crowded = previous.replace(bounds).is_some_and(|other| {
            let side_by_side = other.min.dot(along) + 1.0 < bounds.max.dot(along)
                && bounds.min.dot(along) + 1.0 < other.max.dot(along);
            lies_flat(other) == lies_flat(bounds) && side_by_side && other.grown(MIN_GAP).meets(bounds)
        });
        let (thickness, length) = (least(size.x, size.y), most(size.x, size.y));
        !crowded && length > 8.0 * most(thickness, 1.0) && is_rule(thickness, length, pixels_per_point)
    });
    if !all_rules {
        return add_path(edges, path, matrix);
    }
    all_polygons(path, &mut |points, _| {
        if let Some((from, to)) = corners(points, matrix) {
            let Bounds { min, max } = filled_area(Bounds::at(from).with(to), pixels_per_point).into();
            let reversed = (to.x - from.x) * (to.y - from.y) < 0.0;
            if reversed { add_box(edges, vector(max.x, min.y), vector(min.x, max.y)) } else { add_box(edges, min, max) }
        }
        true
    });
}

/// Adds a stroke as boxes if all its lines are level or upright. They keep their thickness, and start on a pixel.
pub fn add_stroke(edges: &mut dyn Edges, path: &Path, stroke: &Stroke, matrix: &Matrix, nib: &Matrix) -> bool {
    let reach = nib.reach();
    let radius = vector(most(reach.x, 0.5), most(reach.y, 0.5));
    let looks_square = most(radius.x, radius.y) <= MAX_SQUARE_RADIUS;
    let mitred = stroke.line_join == LineJoin::Miter && stroke.miter_limit >= 1.415;
    let skewed = (nib.x.x * nib.x.y + nib.y.x * nib.y.y).abs() > SLACK;
    if skewed || !looks_square && stroke.line_cap == LineCap::Round {
        return false;
    }
    // Where a broad line turns straight back there is no mitre, and so no square corner.
    let has_corner =
        |before: Vector, after: Vector| looks_square || is_level(before) != is_level(after) || before.dot(after) > 0.0;
    let all_rules = all_polygons(path, &mut |points, closed| {
        let mut steps: Option<(Vector, Vector)> = None;
        (looks_square || mitred || points.len() == 2 && !closed)
            && all_lines(points, closed, matrix, &mut |from, to, _| {
                let step = to - from;
                let (first, previous) = steps.unwrap_or((step, step));
                steps = Some((first, step));
                // A line too short to tell may be a piece of a plotted curve, or a dot.
                is_level(step) != is_level(step.transposed()) && step.dot(step) >= 0.25 && has_corner(previous, step)
            })
            && steps.is_some_and(|(first, last)| !closed || has_corner(last, first))
    });
    all_rules
        && all_polygons(path, &mut |points, closed| {
            all_lines(points, closed, matrix, &mut |from, to, joined| {
                let Bounds { min, max } = stroked_box(from, to, joined, stroke.line_cap != LineCap::Butt, radius);
                add_box(edges, min, max);
                true
            })
        })
}

/// Visits each line of a contour in device space, with whether another goes on from either end.
/// Repeated points are skipped. A contour of one point is refused.
fn all_lines(
    points: &[Point],
    closed: bool,
    matrix: &Matrix,
    visit: &mut dyn FnMut(Vector, Vector, [bool; 2]) -> bool,
) -> bool {
    let back = points.first().filter(|_| closed);
    let lines = points.iter().zip(points[1..].iter().chain(back));
    let (mut lines, mut count) = (lines.filter(|(from, to)| from != to).peekable(), 0);
    while let Some((&from, &to)) = lines.next() {
        if !visit(matrix.map(from), matrix.map(to), [closed || count > 0, closed || lines.peek().is_some()]) {
            return false;
        }
        count += 1;
    }
    count > 0
}

/// A corner belongs to the line that starts there. If both had it, its smoothed edges would be twice as dark.
fn stroked_box(from: Vector, to: Vector, joined: [bool; 2], capped: bool, radius: Vector) -> Bounds {
    let level = is_level(to - from);
    let [from, to, radius] = [from, to, radius].map(|point| if level { point } else { point.transposed() });
    let ahead = if to.x > from.x { radius.x } else { -radius.x };
    let snapped = |x: f64| nearest(x - radius.x) + radius.x;
    let start = if joined[0] || capped { snapped(from.x) - ahead } else { from.x };
    let end = match (joined[1], capped) {
        (true, _) => snapped(to.x) - ahead,
        (false, true) => snapped(to.x) + ahead,
        (false, false) => to.x,
    };
    let top = nearest(from.y - radius.y);
    let corners = [vector(start, top), vector(end, top + 2.0 * radius.y)];
    let [first, second] = corners.map(|point| if level { point } else { point.transposed() });
    Bounds::at(first).with(second)
}
