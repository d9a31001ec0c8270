//! Gradients and shaders.
//!
//! tiny-skia's gradients cannot stop at one end and go on at the other, as ISO 32000-2, 8.7.4.5.3 allows.

use std::rc::Rc;

use fapiao_scene::{Color, Gradient, GradientShape, Point};

use crate::area::{Area, Pixel};
use crate::brush::Shade;
use crate::budget::Budget;
use crate::geometry::{Matrix, Vector, least, most};
use crate::lanes;
use crate::sampling::sampled;

/// The colours in a gradient's table: about two for each pixel of its length, within these limits.
const MIN_LEVELS: f64 = 16.0;
const MAX_LEVELS: f64 = 4096.0;

#[inline(never)]
pub fn function(shader: &Rc<dyn Fn(Point) -> Color>, view: &Matrix, alpha: u8) -> Option<Shade> {
    let shader = shader.clone();
    Some(sampled(view.inverse()?, move |point| {
        lanes::faded(lanes::premultiplied(shader(Point::from_xy(point.x as f32, point.y as f32))), alpha)
    }))
}

#[inline(never)]
pub fn gradient(gradient: &Rc<Gradient>, view: &Matrix, alpha: u8, area: Area, budget: &mut Budget) -> Option<Shade> {
    gradient.stops.first()?;
    let to_device = view.after(gradient.transform);
    let (start, end, radii) = match gradient.shape {
        GradientShape::Axial { start, end } => (start, end, None),
        GradientShape::Radial { start, start_radius, end, end_radius } => {
            (start, end, Some((f64::from(start_radius), f64::from(end_radius - start_radius))))
        }
    };
    let (start, axis) = (Vector::from(start), Vector::from(end) - start.into());
    let length = (axis.length() + radii.map_or(0.0, |(_, growth)| growth.abs())) * to_device.stretch();
    let levels = least(most(MIN_LEVELS, 2.0 * length), MAX_LEVELS) as usize;
    let (shared, [before, after]) = (gradient.clone(), gradient.extend);
    let at_level = move |level: usize| color_at(&shared.stops, level as f32 / (levels - 1) as f32, alpha);
    // A small shape may show only a speck of a long gradient, and then a table costs more than it saves.
    let table: Vec<Pixel> = (0..if area.count() > levels { levels } else { 0 }).map(&at_level).collect();
    budget.spend(levels.min(area.count()), 20);
    let in_range = move |t: f64| (before || t >= 0.0) && (after || t <= 1.0);
    let color = move |t: f64| {
        let level = ((t * (levels - 1) as f64 + 0.5) as usize).min(levels - 1);
        table.get(level).copied().unwrap_or_else(|| at_level(level))
    };
    let from_device = to_device.inverse()?;

    let Some((radius, growth)) = radii else {
        let direction = axis * (1.0 / axis.dot(axis));
        return Some(sampled(from_device, move |point| {
            let t = (point - start).dot(direction);
            if in_range(t) { color(t) } else { [0; 4] }
        }));
    };
    // A point takes the colour of the last circle through it: the larger root of a t² - 2 b t + c.
    let a = axis.dot(axis) - growth * growth;
    let is_linear = a.abs() <= 1e-9 * growth * growth;
    Some(sampled(from_device, move |point| {
        let offset = point - start;
        let (b, c) = (offset.dot(axis) + radius * growth, offset.dot(offset) - radius * radius);
        let (middle, spread) =
            if is_linear { (c / (2.0 * b), 0.0) } else { (b / a, ((b * b - a * c).sqrt() / a).abs()) };
        let is_circle = |&t: &f64| radius + t * growth >= 0.0 && in_range(t);
        [middle + spread, middle - spread].into_iter().find(is_circle).map_or([0; 4], &color)
    }))
}

fn color_at(stops: &[(f32, Color)], t: f32, alpha: u8) -> Pixel {
    let next = stops.partition_point(|stop| stop.0 <= t).min(stops.len() - 1);
    let ((from, before), (to, after)) = (stops[next.saturating_sub(1)], stops[next]);
    let share = if t >= to { 255 } else { lanes::alpha((t - from) / (to - from)) };
    lanes::faded(lanes::premultiplied(lanes::between(before, after, share)), alpha)
}
