//! Gouraud shadings: free triangles (8.3.4.4) and lattices (8.3.4.5).

use std::rc::Rc;

use fapiao_scene::{Error, Paint, Point, Transform};
use fapiao_shading::{Mesh, lattice, mix, strips};
use fapiao_xml::Element;

use super::{TRANSPARENT, incomplete};
use crate::draw::pen::Pen;
use crate::limits::{MAX_OVERLAP, MAX_TRIANGLES};
use crate::values::Values;

impl Pen<'_> {
    pub(super) fn mesh(&self, shading: &Element, transform: Transform, opacity: f32) -> Result<Paint, Error> {
        let (mut points, mut colors, mut edge_flags) = (Vec::new(), Vec::new(), Vec::new());
        for vertex in shading.children_named("Point") {
            let (Some(x), Some(y), Some(color)) = (vertex.number("X"), vertex.number("Y"), vertex.child("Color"))
            else {
                return Err(incomplete(shading));
            };
            points.push(Point::from_xy(x, y));
            colors.push(self.plain_color(color, opacity));
            edge_flags.push(vertex.number("EdgeFlag").unwrap_or(0.0) as u8);
        }
        transform.map_points(&mut points);
        let triangles = match shading.number("VerticesPerRow") {
            Some(per_row) => lattice(points.len(), per_row as usize),
            None => strips(&edge_flags),
        };
        let too_large = || {
            Error::TooLarge(format!("a mesh has more than {MAX_TRIANGLES} triangles, or {MAX_OVERLAP} in one place"))
        };
        if triangles.len() > MAX_TRIANGLES {
            return Err(too_large());
        }
        let mesh = Mesh::new(points, triangles).ok_or_else(|| incomplete(shading))?;
        if mesh.overlap() > MAX_OVERLAP {
            return Err(too_large());
        }
        self.budget.spend(mesh.byte_size())?;
        let behind =
            shading.child("BackColor").filter(|_| shading.number("Extend").is_some_and(|extend| extend != 0.0));
        let behind = behind.map_or(TRANSPARENT, |color| self.plain_color(color, opacity));
        Ok(Paint::Shader(Rc::new(move |point| {
            mesh.locate(point).map_or(behind, |corners| mix(&corners.map(|(weight, at)| (weight, colors[at]))))
        })))
    }
}
