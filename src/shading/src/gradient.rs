//! Axial and radial gradients, one point at a time.

use fapiao_scene::{Color, Gradient, GradientShape, Point};

use crate::mix;

/// How far along the gradient `point` lies, if the gradient reaches it. The point is in the shape's own space.
pub fn position_along(gradient: &Gradient, point: Point) -> Option<f32> {
    let reaches = |t: &f32| t.is_finite() && (*t >= 0.0 || gradient.extend[0]) && (*t <= 1.0 || gradient.extend[1]);
    match gradient.shape {
        GradientShape::Axial { start, end } => {
            let axis = end - start;
            Some((point - start).dot(axis) / axis.dot(axis)).filter(reaches)
        }
        GradientShape::Radial { start, start_radius, end, end_radius } => {
            // The last circle through the point: the larger root of a·t² − 2b·t + c.
            let (axis, offset, growth) = (end - start, point - start, end_radius - start_radius);
            let a = axis.dot(axis) - growth * growth;
            let b = offset.dot(axis) + start_radius * growth;
            let c = offset.dot(offset) - start_radius * start_radius;
            let root = (b * b - a * c).sqrt().copysign(a);
            let roots = if a.abs() < 1e-6 { [c / (2.0 * b); 2] } else { [(b + root) / a, (b - root) / a] };
            roots.into_iter().filter(reaches).find(|t| start_radius + t * growth >= 0.0)
        }
    }
}

/// The colour at `position` among rising stops, whose first and last go on for ever. With no stops it is transparent.
pub fn color_between(stops: &[(f32, Color)], position: f32) -> Color {
    let Some(last) = stops.len().checked_sub(1) else { return [0; 4] };
    let next = stops.partition_point(|stop| stop.0 <= position);
    let (before, after) = (stops[next.saturating_sub(1)], stops[next.min(last)]);
    let share = if after.0 > before.0 { (position - before.0) / (after.0 - before.0) } else { 0.0 };
    mix(&[(1.0 - share, before.1), (share, after.1)])
}
