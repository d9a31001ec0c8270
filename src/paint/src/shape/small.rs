//! Exact area coverage for a shape that lies wholly in a small area, as a glyph does.
//!
//! Its edges need no clipping and no sorting into bands, so each goes straight into the cells.

use fapiao_scene::FillRule;

use super::edges::{Edges, cross_row};
use crate::area::Area;
use crate::budget::{Budget, MAX_EDGES};
use crate::geometry::{Bounds, Vector, least, most};
use crate::lanes;

/// Takes the edges of one shape in any order, then writes the coverage of every pixel.
#[derive(Default)]
pub struct SmallRasterizer {
    area: Area,
    /// Changes of winding, row after row. Each row adds up to zero, so its right border can be the next row's start.
    blocks: Vec<[f32; 4]>,
    edges: usize,
}

impl SmallRasterizer {
    /// Starts a shape. The area's width is a multiple of 4.
    pub fn begin(&mut self, area: Area) {
        (self.area, self.edges) = (area, 0);
        self.blocks.clear();
        self.blocks.resize(area.count() / 4 + 1, [0.0; 4]);
    }

    pub fn write(&mut self, budget: &mut Budget, out: &mut [u8]) {
        budget.exceeded |= self.edges > MAX_EDGES;
        budget.spend(self.edges, (self.area.width() + self.area.height()) as u32);
        budget.spend(out.len(), 1);
        lanes::resolve(&mut self.blocks, out.as_chunks_mut().0, 0.0, FillRule::NonZero);
    }
}

impl Edges for SmallRasterizer {
    fn bounds(&self) -> Bounds {
        self.area.into()
    }

    #[inline(never)]
    fn add_edge(&mut self, from: Vector, to: Vector) {
        let Area { left, top, right, bottom } = self.area;
        let within = |value: f64, start: i32, end: i32| {
            least(most(0.0, (value - f64::from(start)) as f32), (end - start) as f32)
        };
        let (upper, lower, winding) = if from.y < to.y { (from, to, 1.0) } else { (to, from, -1.0) };
        let (mut y, last_y) = (within(upper.y, top, bottom), within(lower.y, top, bottom));
        let (mut x, last_x) = (within(upper.x, left, right), within(lower.x, left, right));
        self.edges += 1;
        if y >= last_y || self.edges > MAX_EDGES {
            return;
        }
        let (width, cells) = ((right - left) as usize, self.blocks.as_flattened_mut());
        let (slope, lowest, highest) = ((last_x - x) / (last_y - y), least(x, last_x), most(x, last_x));
        let (mut row, mut row_end) = (y as i32 as usize * width, y.floor() + 1.0);
        while y < last_y {
            let next_y = least(row_end, last_y);
            let next_x = least(most(lowest, x + (next_y - y) * slope), highest);
            cross_row(x, next_x, (next_y - y) * winding, |column, change, share| {
                let pair = &mut cells[row + column..][..2];
                pair[0] += change * share;
                pair[1] += change - change * share;
            });
            (x, y, row, row_end) = (next_x, next_y, row + width, row_end + 1.0);
        }
    }
}
