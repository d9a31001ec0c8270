//! Where the modules of a code lie in a picture.

use fapiao_scene::Point;

/// A perspective view of a code, in which the finders' centres are (0, 0), (1, 0) and (0, 1).
#[derive(Clone, Copy)]
pub(crate) struct Grid {
    pub corner: Point,
    pub across: Point,
    pub down: Point,
    /// How fast the code recedes along each side. Both are 0 on a flat page.
    pub depth: Point,
    /// Modules along a side.
    pub size: usize,
}

impl Grid {
    /// The centre of the module in this column and row.
    pub fn place(&self, column: f32, row: f32) -> Point {
        let [x, y] = [column, row].map(|at| (at - 3.0) / self.span());
        let weight = 1.0 + self.depth.x * x + self.depth.y * y;
        let (u, v) = (x * (1.0 + self.depth.x) / weight, y * (1.0 + self.depth.y) / weight);
        self.corner + scaled(self.across, u) + scaled(self.down, v)
    }

    /// The view in which the fourth corner lies so many modules from where a flat code has it.
    pub fn with_fourth_corner(self, x: f32, y: f32) -> Self {
        let [u, v] = [x, y].map(|offset| 1.0 + offset / self.span());
        let weight = 1.0 / (u + v - 1.0);
        Self { depth: Point::from_xy(u * weight - 1.0, v * weight - 1.0), ..self }
    }

    /// Modules from one finder's centre to the next.
    pub fn span(&self) -> f32 {
        (self.size - 7) as f32
    }

    pub fn centre(&self) -> Point {
        self.corner + scaled(self.across + self.down, 0.5)
    }

    /// In pixels.
    pub fn side(&self) -> f32 {
        self.across.length() * self.size as f32 / self.span()
    }

    pub fn contains(&self, point: Point) -> bool {
        let offset = point - self.centre();
        [self.across, self.down].iter().all(|axis| offset.dot(*axis).abs() < 0.5 * self.side() * axis.length())
    }

    pub fn mirrored(self) -> Self {
        Self { across: self.down, down: self.across, depth: Point::from_xy(self.depth.y, self.depth.x), ..self }
    }
}

pub(crate) fn scaled(point: Point, factor: f32) -> Point {
    Point::from_xy(point.x * factor, point.y * factor)
}
