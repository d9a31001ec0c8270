//! Takes a font's outline down as a path, in ems.

use fapiao_scene::PathBuilder;
use skrifa::PathSink;

/// Outlines are scaled in fixed point, so an em of 1 would lose them.
pub(crate) const UNITS_PER_EM: f32 = 1000.0;

#[derive(Default)]
pub(crate) struct Pen(pub(crate) PathBuilder);

fn ems(units: f32) -> f32 {
    units / UNITS_PER_EM
}

impl PathSink for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to(ems(x), ems(y));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to(ems(x), ems(y));
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to(ems(x1), ems(y1), ems(x), ems(y));
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.cubic_to(ems(x1), ems(y1), ems(x2), ems(y2), ems(x), ems(y));
    }

    fn close(&mut self) {
        self.0.close();
    }
}
