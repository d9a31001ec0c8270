//! Where the modules of a code lie in a picture.

use fapiao_scene::Point;

use super::bitmap::Bitmap;

/// How far from where a flat code would have it the alignment pattern is looked for, in quarters of a module.
const REACH: i32 = 16;

/// A view of a code, in which the finders' centres are (0, 0), (1, 0) and (0, 1).
#[derive(Clone, Copy)]
pub(super) struct Grid {
    corner: Point,
    across: Point,
    down: Point,
    /// How fast the code recedes along each side. Both are 0 on a flat page.
    depth: Point,
    /// Modules along a side.
    pub size: i32,
}

impl Grid {
    pub fn flat(corner: Point, across: Point, down: Point, size: i32) -> Self {
        Self { corner, across, down, depth: Point::zero(), size }
    }

    /// The same code seen at a slant, as its alignment pattern tells.
    pub fn slanted(self, bitmap: &Bitmap) -> Option<Self> {
        let at = (self.size - 7) as f32;
        let offsets = (-REACH..=REACH).flat_map(|y| (-REACH..=REACH).map(move |x| (x as f32 / 4.0, y as f32 / 4.0)));
        let likeness = |(x, y): (f32, f32)| {
            let fits = |index: &i32| {
                let (i, j) = (index % 5 - 2, index / 5 - 2);
                self.is_dark(bitmap, at + x + i as f32, at + y + j as f32) == (i.abs().max(j.abs()) != 1)
            };
            (0..25).filter(fits).count()
        };
        let rated: Vec<_> = offsets.map(|offset| (likeness(offset), offset)).collect();
        let best = rated.iter().map(|rating| rating.0).max().filter(|&best| best >= 21)?;
        let mut matches: Vec<_> = rated.iter().filter(|rating| rating.0 == best).map(|rating| rating.1).collect();
        let nearest = matches.iter().copied().min_by(|a, b| a.0.hypot(a.1).total_cmp(&b.0.hypot(b.1)))?;
        matches.retain(|(x, y)| (x - nearest.0).abs() < 1.0 && (y - nearest.1).abs() < 1.0);
        let (x, y) = matches.iter().fold((0.0, 0.0), |sum, offset| (sum.0 + offset.0, sum.1 + offset.1));
        // The pattern belongs at (t, t), and the flat view has it at (u, v).
        let t = (at - 3.0) / at;
        let [u, v] = [x, y].map(|sum| t + sum / matches.len() as f32 / at);
        let weight = (1.0 - 2.0 * t) / (1.0 - u - v);
        Some(Self { depth: Point::from_xy(u * weight / t - 1.0, v * weight / t - 1.0), ..self })
    }

    /// Whether the module in this column and row is dark.
    pub fn is_dark(&self, bitmap: &Bitmap, column: f32, row: f32) -> bool {
        let [x, y] = [column, row].map(|at| (at - 3.0) / (self.size - 7) as f32);
        let weight = 1.0 + self.depth.x * x + self.depth.y * y;
        let (u, v) = (x * (1.0 + self.depth.x) / weight, y * (1.0 + self.depth.y) / weight);
        let x = self.corner.x + u * self.across.x + v * self.down.x;
        let y = self.corner.y + u * self.across.y + v * self.down.y;
        bitmap.is_dark(x as isize, y as isize)
    }
}
