//! Patterns (8.3.3).

use std::rc::Rc;

use fapiao_scene::{Error, Paint, Point, Rect, Tiling, Transform};
use fapiao_xml::Element;

use super::incomplete;
use crate::draw::pen::Pen;
use crate::draw::place::clipped;
use crate::values::Values;

impl<'a> Pen<'a> {
    pub(super) fn pattern(&mut self, pattern: &'a Element, object: Transform, opacity: f32) -> Result<Paint, Error> {
        let side = |name| pattern.number(name).filter(|&side| side > 0.0);
        let cell =
            side("Width").zip(side("Height")).and_then(|(width, height)| Rect::from_xywh(0.0, 0.0, width, height));
        let (cell, content) = cell.zip(pattern.child("CellContent")).ok_or_else(|| incomplete(pattern))?;
        let x_step = side("XStep").unwrap_or(0.0).max(cell.width());
        let y_step = side("YStep").unwrap_or(0.0).max(cell.height());

        // Where every other column or row is mirrored, the scene's cell holds two or four of the file's.
        let count = |way| {
            if pattern.says("ReflectMethod", way) || pattern.says("ReflectMethod", "RowAndColumn") { 2 } else { 1 }
        };
        let (columns, rows) = (count("Column"), count("Row"));
        let mut nodes = Vec::new();
        for &(y_scale, y) in &[(1.0, 0.0), (-1.0, y_step + cell.height())][..rows] {
            for &(x_scale, x) in &[(1.0, 0.0), (-1.0, x_step + cell.width())][..columns] {
                let transform = Transform::from_row(x_scale, 0.0, 0.0, y_scale, x, y);
                nodes.extend(clipped(self.cell(content, transform), cell, transform));
            }
        }
        let step = Point::from_xy(x_step * columns as f32, y_step * rows as f32);
        let cell = Rect::from_xywh(0.0, 0.0, step.x, step.y).ok_or_else(|| incomplete(pattern))?;
        let origin = if pattern.says("RelativeTo", "Page") { self.to_scene } else { object };
        let transform = origin.pre_concat(pattern.ctm().unwrap_or_default());
        Ok(Paint::Tiling(Rc::new(Tiling { nodes, cell, step, transform, opacity })))
    }
}
