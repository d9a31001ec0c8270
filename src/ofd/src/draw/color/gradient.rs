//! Axial and radial gradients (8.3.4.2, 8.3.4.3).

use std::rc::Rc;

use fapiao_scene::{Color, Error, Gradient, GradientShape, Paint, Transform};
use fapiao_shading::{color_between, position_along};
use fapiao_xml::Element;

use super::{TRANSPARENT, incomplete};
use crate::draw::pen::Pen;
use crate::values::Values;

impl Pen<'_> {
    pub(super) fn gradient(&self, shading: &Element, transform: Transform, opacity: f32) -> Result<Paint, Error> {
        let stops = self.stops(shading, opacity);
        let (shape, squash) = shape(shading).filter(|_| !stops.is_empty()).ok_or_else(|| incomplete(shading))?;
        let extend = shading.number("Extend").unwrap_or(0.0) as u8;
        let extend = [extend & 1 != 0, extend & 2 != 0];
        let gradient = Gradient { shape, stops, extend, transform: transform.pre_concat(squash) };
        let reflects = shading.says("MapType", "Reflect");
        if !reflects && !shading.says("MapType", "Repeat") {
            return Ok(Paint::Gradient(Rc::new(gradient)));
        }
        let periods = shading.number("MapUnit").filter(|&unit| unit > 0.0).map_or(1.0, |unit| length(shape) / unit);
        repeating(gradient, periods, reflects).ok_or_else(|| incomplete(shading))
    }

    /// Segments with no `Position` are spread evenly between their neighbours.
    fn stops(&self, shading: &Element, opacity: f32) -> Vec<(f32, Color)> {
        let segments: Vec<_> =
            shading.children().iter().filter_map(|part| Some((part, part.child("Color")?))).collect();
        let mut stops: Vec<(f32, Color)> = Vec::new();
        let mut placed = 0;
        for (index, (segment, color)) in segments.iter().enumerate() {
            stops.push((0.0, self.plain_color(color, opacity)));
            let at_end = if index == 0 { Some(0.0) } else { (index + 1 == segments.len()).then_some(1.0) };
            let Some(position) = segment.number("Position").or(at_end) else { continue };
            let from = stops[placed].0;
            let to = position.clamp(from, 1.0);
            let steps = (index - placed).max(1) as f32;
            for (back, stop) in stops[placed..].iter_mut().rev().enumerate().take(steps as usize) {
                stop.0 = (to - (to - from) * back as f32 / steps).max(from);
            }
            placed = index;
        }
        stops
    }
}

/// The shape with circles for ellipses, and the transform that squashes them again.
fn shape(shading: &Element) -> Option<(GradientShape, Transform)> {
    let mut ends = [shading.point("StartPoint")?, shading.point("EndPoint")?];
    if shading.is("AxialShd") {
        return Some((GradientShape::Axial { start: ends[0], end: ends[1] }, Transform::identity()));
    }
    let eccentricity = shading.number("Eccentricity").unwrap_or(0.0).clamp(0.0, 0.9999);
    let squash = Transform::from_rotate(shading.number("Angle").unwrap_or(0.0))
        .pre_scale(1.0, (1.0 - eccentricity * eccentricity).sqrt());
    squash.invert()?.map_points(&mut ends);
    let start_radius = shading.number("StartRadius").unwrap_or(0.0).max(0.0);
    let end_radius = shading.number("EndRadius")?.max(0.0);
    Some((GradientShape::Radial { start: ends[0], start_radius, end: ends[1], end_radius }, squash))
}

/// What `MapUnit` divides.
fn length(shape: GradientShape) -> f32 {
    match shape {
        GradientShape::Axial { start, end } => start.distance(end),
        GradientShape::Radial { start, start_radius, end, end_radius } if start_radius == end_radius => {
            start.distance(end)
        }
        GradientShape::Radial { start_radius, end_radius, .. } => (end_radius - start_radius).abs(),
    }
}

/// The scene's gradients run through their colours once, so one that does so `periods` times is a shader.
fn repeating(gradient: Gradient, periods: f32, reflects: bool) -> Option<Paint> {
    let from_scene = gradient.transform.invert()?;
    Some(Paint::Shader(Rc::new(move |mut point| {
        from_scene.map_point(&mut point);
        let Some(progress) = position_along(&gradient, point).map(|position| position * periods) else {
            return TRANSPARENT;
        };
        let position = if reflects { 1.0 - (progress.rem_euclid(2.0) - 1.0).abs() } else { progress.rem_euclid(1.0) };
        color_between(&gradient.stops, position)
    })))
}
