//! Boxes of whole pixels, and the grids of values that cover them.

use std::ops::Range;

use crate::geometry::{Bounds, FAR, vector};

/// Premultiplied red, green, blue and alpha.
pub type Pixel = [u8; 4];

/// Whole pixels of device space. The right and bottom edges are not part of it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Area {
    pub left: i32,
    pub top: i32,
    pub right: i32,
    pub bottom: i32,
}

impl Area {
    pub fn sized(left: i32, top: i32, width: usize, height: usize) -> Self {
        Self { left, top, right: left + width as i32, bottom: top + height as i32 }
    }

    pub fn width(self) -> usize {
        (self.right - self.left).max(0) as usize
    }

    pub fn height(self) -> usize {
        (self.bottom - self.top).max(0) as usize
    }

    pub fn count(self) -> usize {
        self.width().saturating_mul(self.height())
    }

    pub fn is_empty(self) -> bool {
        self.right <= self.left || self.bottom <= self.top
    }

    pub fn rows(self) -> Range<i32> {
        self.top..if self.is_empty() { self.top } else { self.bottom }
    }

    pub fn within(self, other: Self) -> Self {
        Self {
            left: self.left.max(other.left),
            top: self.top.max(other.top),
            right: self.right.min(other.right),
            bottom: self.bottom.min(other.bottom),
        }
    }

    pub fn joined(self, other: Self) -> Self {
        if self.is_empty() || other.is_empty() {
            return if self.is_empty() { other } else { self };
        }
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }

    /// Where a pixel of this area is kept, when its rows are stored one after another.
    pub fn index(self, x: i32, y: i32) -> usize {
        (y - self.top) as usize * (self.right - self.left) as usize + (x - self.left) as usize
    }
}

impl From<Area> for Bounds {
    fn from(area: Area) -> Self {
        Self { min: vector(area.left.into(), area.top.into()), max: vector(area.right.into(), area.bottom.into()) }
    }
}

impl Bounds {
    /// The pixels that it touches; none if a coordinate is not a number.
    #[inline(never)]
    pub fn pixels(self) -> Area {
        let whole = |value: f64| value.clamp(-FAR, FAR) as i32;
        let Self { min, max } = self;
        if !self.meets(self) {
            return Area::default();
        }
        Area {
            left: whole(min.x.floor()),
            top: whole(min.y.floor()),
            right: whole(max.x.ceil()),
            bottom: whole(max.y.ceil()),
        }
    }
}

/// A value for each pixel of an area.
pub struct Grid<T> {
    pub area: Area,
    pub values: Vec<T>,
}

/// Opacities.
pub type Mask = Grid<u8>;
/// Pixels that are painted apart from the page.
pub type Layer = Grid<Pixel>;

impl<T> Grid<T> {
    pub fn span(&self, x: i32, y: i32, length: usize) -> &[T] {
        &self.values[self.area.index(x, y)..][..length]
    }

    pub fn span_mut(&mut self, x: i32, y: i32, length: usize) -> &mut [T] {
        &mut self.values[self.area.index(x, y)..][..length]
    }

    pub fn row(&self, y: i32) -> &[T] {
        self.span(self.area.left, y, self.area.width())
    }
}
