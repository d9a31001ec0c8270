//! Chooses how a stroke becomes edges.

use fapiao_scene::{LineJoin, Path, PathBuilder, PathSegment, Stroke, StrokeDash};

use super::edges::{Edges, add_path};
use super::flatten::flatten;
use super::pen::Pen;
use super::rules;
use crate::area::Area;
use crate::budget::Budget;
use crate::geometry::{Bounds, FAR, Matrix, Vector, least, most};

/// Past this radius in pixels, the ends of a flattened curve would visibly point the wrong way.
const MAX_PEN_RADIUS: f64 = 8.0;
/// A glyph's outline is widened to no more than this share of an em, or small bold text would clot.
const GLYPH_HAIRLINE: f64 = 1.0 / 48.0;
/// But it is never thinner than this many pixels.
const FAINTEST_LINE: f64 = 0.2;

/// What a stroke goes round.
#[derive(Clone, Copy, PartialEq)]
pub enum Stroked {
    /// No line is thinner than a pixel, and level and upright ones are moved onto the pixel grid.
    Path,
    /// A glyph with this many pixels to the em.
    Glyph(f64),
}

/// From the unit circle to the pen's tip in device space.
fn nib(stroke: &Stroke, matrix: &Matrix, stroked: Stroked) -> Matrix {
    let least_radius = match stroked {
        Stroked::Path => 0.5,
        Stroked::Glyph(em) => least(most(FAINTEST_LINE, em * GLYPH_HAIRLINE), 1.0) / 2.0,
    };
    let radius = f64::from(stroke.width) / 2.0;
    let nib = Matrix { x: matrix.x * radius, y: matrix.y * radius, origin: Vector::default() };
    if nib.stretch() > least_radius { nib } else { Matrix::scale(least_radius, least_radius) }
}

/// How far a stroke can reach from its path, in pixels.
#[inline(never)]
pub fn stroke_margin(stroke: &Stroke, matrix: &Matrix) -> f64 {
    let mitred = matches!(stroke.line_join, LineJoin::Miter | LineJoin::MiterClip);
    let corner = if mitred { most(1.5, f64::from(stroke.miter_limit)) } else { 1.5 };
    let reach = nib(stroke, matrix, Stroked::Path).reach();
    most(reach.x, reach.y) * corner + 1.0
}

/// The pixels that a path can reach, snapping included.
#[inline(never)]
pub fn path_area(path: &Path, matrix: &Matrix, stroke: Option<&Stroke>) -> Area {
    let margin = stroke.map_or(1.0, |stroke| stroke_margin(stroke, matrix));
    matrix.map_bounds(path.bounds()).grown(margin).pixels()
}

/// Adds the outline of a stroke.
#[inline(never)]
pub fn add_stroke(
    edges: &mut dyn Edges,
    path: &Path,
    stroke: &Stroke,
    matrix: &Matrix,
    stroked: Stroked,
    budget: &mut Budget,
) {
    let dashes = stroke.dash.as_ref().map(|dash| dashes(path, dash, matrix, budget));
    let path = match &dashes {
        Some(Dashes::Some(dashes)) => dashes,
        Some(Dashes::None) => return,
        Some(Dashes::Countless) | None => path,
    };
    let nib = nib(stroke, matrix, stroked);
    if stroked == Stroked::Path && rules::add_stroke(edges, path, stroke, matrix, &nib) {
        return;
    }
    let is_curve = |segment| matches!(segment, PathSegment::QuadTo(..) | PathSegment::CubicTo(..));
    if nib.stretch() > MAX_PEN_RADIUS && path.segments().any(is_curve) {
        return add_broad_curves(edges, path, stroke, matrix, budget);
    }
    let visible = edges.bounds().grown(stroke_margin(stroke, matrix));
    if let Some(mut pen) = Pen::new(edges, stroke, nib) {
        flatten(path, matrix, visible, &mut pen);
    }
}

/// The precision that tiny-skia needs to keep within a fraction of a pixel; `None` for a path that it cannot take.
fn resolution(path: &Path, width: f32, matrix: &Matrix) -> Option<f32> {
    let is_near = |value: f32| f64::from(value).abs() < FAR;
    let is_safe = is_near(width) && path.points().iter().all(|point| is_near(point.x) && is_near(point.y));
    // `PathBuilder::default` lets a path begin without a move.
    let has_start = matches!(path.segments().next(), Some(PathSegment::MoveTo(_)));
    (is_safe && has_start).then_some(least(matrix.stretch(), 4096.0) as f32)
}

enum Dashes {
    Some(Path),
    /// The whole path lies in a gap.
    None,
    /// Over a million, which blur into a solid line.
    Countless,
}

#[inline(never)]
fn dashes(path: &Path, dash: &StrokeDash, matrix: &Matrix, budget: &mut Budget) -> Dashes {
    let Some(resolution) = resolution(path, 0.0, matrix) else { return Dashes::Countless };
    if let Some(dashes) = path.dash(dash, resolution) {
        budget.spend(dashes.len(), 50);
        return Dashes::Some(dashes);
    }
    // tiny-skia gives nothing in both cases. A line of the same order of length tells them apart.
    let (mut probe, Bounds { min, max }) = (PathBuilder::new(), path.bounds().into());
    probe.move_to(0.0, 0.0);
    probe.line_to((max - min).length() as f32 / 1000.0, 0.0);
    budget.spend(path.len(), 5000);
    let probed = probe.finish().and_then(|probe| probe.dash(dash, resolution));
    budget.spend(probed.as_ref().map_or(0, Path::len), 50);
    if probed.is_some() { Dashes::Countless } else { Dashes::None }
}

#[inline(never)]
fn add_broad_curves(edges: &mut dyn Edges, path: &Path, stroke: &Stroke, matrix: &Matrix, budget: &mut Budget) {
    if budget.spend(path.len(), 5000)
        && let Some(resolution) = resolution(path, stroke.width, matrix)
        && let Some(outline) = path.stroke(stroke, resolution)
    {
        add_path(edges, &outline, matrix);
    }
}
