//! Patterns (ISO 32000-2, 8.7), and the operator that paints a shading.

use std::rc::Rc;

use fapiao_scene::{Clip, FillRule, Group, Node, Paint, PathBuilder, Point, Tiling, Transform, WarningCode};
use kurbo::Affine;

use super::interpreter::{Interpreter, variant};
use super::shading::Shading;
use super::state::{Side, State};
use crate::fault::Fault;
use crate::geometry;
use crate::syntax::{Object, Stream};

const UNCOLORED: i64 = 2;

impl Interpreter<'_> {
    /// `base` is the space that the pattern is placed in.
    #[inline(never)]
    pub(super) fn with_pattern(
        &mut self,
        entry: &Object,
        base: Affine,
        side: Side,
        draw: &mut dyn FnMut(&mut Self, Paint),
    ) {
        let dict = entry.entries().unwrap_or_default();
        let transform = base * dict.matrix("Matrix");
        let drawn = match (dict.object("Shading"), entry.stream()) {
            (Some(shading), _) => self.with_shading(&shading, transform, Some(side), draw),
            (None, cell) => cell.and_then(|cell| self.tiling(&cell, transform, side)).map(|paint| {
                self.composited(&mut |interpreter| draw(interpreter, paint.clone()));
            }),
        };
        if drawn.is_none() {
            self.damaged();
            // Text is still there to be found.
            draw(self, Paint::Solid([0; 4]));
        }
    }

    fn tiling(&mut self, cell: &Stream, transform: Affine, side: Side) -> Option<Paint> {
        let (dict, ink) = (&cell.dict, self.state.ink(side).clone());
        let (area, is_uncolored) = (dict.rect("BBox")?, dict.integer("PaintType") == Some(UNCOLORED));
        let color = if is_uncolored { ink.rgb.map(f64::from) } else { [0.0; 3] };
        let (source, variant) = (
            Object::Stream(cell.clone()),
            variant(&[&transform.as_coeffs()[..], &color, &[ink.opacity.into()]].concat()),
        );
        if let Some(tiling) = self.made.get(&source, variant) {
            return Some(Paint::Tiling(tiling));
        } else if self.forms.contains(dict) || area.area() == 0.0 {
            return Some(Paint::Solid([0; 4]));
        }
        let nodes = self.capture(&mut |interpreter| {
            let state = &mut interpreter.state;
            *state = State { has_fixed_ink: is_uncolored, ..State::new(Affine::IDENTITY, area) };
            state.inks.iter_mut().filter(|_| is_uncolored).for_each(|own| own.rgb = ink.rgb);
            interpreter.run_stream(cell, dict.dict("Resources"));
        });
        let step = |key, length: f64| dict.number(key).filter(|&step| step != 0.0).map_or(length, f64::abs) as f32;
        let tiling = Tiling {
            nodes,
            cell: geometry::rect(area)?,
            step: Point::from_xy(step("XStep", area.width()), step("YStep", area.height())),
            transform: geometry::transform(transform),
            opacity: ink.opacity,
        };
        Some(Paint::Tiling(self.made.keep(&source, variant, tiling, 0)))
    }

    /// Paints all that the clip lets through. `None` if the shading is lost.
    #[inline(never)]
    pub(super) fn fill_with_shading(&mut self, name: &[u8]) -> Option<()> {
        let Some(area) = geometry::rect(self.state.bounds).filter(|_| !self.is_hidden) else { return Some(()) };
        self.with_shading(
            &self.resource("Shading", name)?.resolve()?,
            self.state.transform,
            None,
            &mut |interpreter, paint| {
                let (path, transform) = (PathBuilder::from_rect(area), Transform::identity());
                interpreter.add(Node::Fill { path, transform, rule: FillRule::NonZero, paint });
            },
        )
    }

    /// `side` is given if the shading is that of a pattern.
    fn with_shading(
        &mut self,
        source: &Object,
        transform: Affine,
        side: Option<Side>,
        draw: &mut dyn FnMut(&mut Self, Paint),
    ) -> Option<()> {
        let dict = source.entries()?;
        let known = self.made.get::<Result<Rc<Shading>, Fault>>(source, 0).unwrap_or_else(|| {
            let space = dict.object("ColorSpace").and_then(|space| self.space(&space)).ok_or(Fault::Damaged);
            let shading = space.and_then(|space| Shading::read(source, space));
            let is_affordable = self.spend(shading.as_ref().map_or(0, Shading::size));
            self.made.keep(source, 0, if is_affordable { shading.map(Rc::new) } else { Err(Fault::TooLarge) }, 0)
        });
        let shading = match &*known {
            Ok(shading) => shading,
            Err(Fault::Damaged) => return None,
            Err(Fault::TooLarge) => {
                self.report.warn(WarningCode::TooLarge, "A shading of over 500,000 triangles is left out.");
                return Some(());
            }
        };
        let opacity = self.state.ink(side.unwrap_or(Side::Fill)).opacity;
        let paint = shading.paint(transform, opacity, side.is_some());
        if let Paint::Gradient(gradient) = &paint {
            self.spend(gradient.stops.len() / 16);
        }
        let clip = dict
            .rect("BBox")
            .and_then(|area| geometry::quad(area, transform))
            .map(|path| Clip { path, rule: FillRule::NonZero });
        let group = Group { clip, mask: self.state.mask.clone(), blend: self.state.blend, ..Group::default() };
        self.in_group(group, &mut |interpreter| draw(interpreter, paint.clone()));
        Some(())
    }
}
