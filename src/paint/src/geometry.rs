//! Points, matrices and boxes in *device space*: the pixels of the whole page, of which a target shows a part.
//!
//! They are in double precision, since single precision is visibly coarse 50,000 pixels from the origin.

use std::ops::{Add, Mul, Neg, Sub};

use fapiao_scene::{Point, Rect, Transform};

/// No pixel lies further from the origin, so that sums and differences of coordinates fit an `i32`.
pub const FAR: f64 = (1 << 29) as f64;

// `min` and `max` of the standard library are calls in WebAssembly. These are one or two instructions.
pub fn least<T: PartialOrd>(a: T, b: T) -> T {
    if b < a { b } else { a }
}

pub fn most<T: PartialOrd>(a: T, b: T) -> T {
    if b > a { b } else { a }
}

/// Rounds, at a point just short of the half. Edges often lie on a half exactly, and two that touch must go the same
/// way in spite of their rounding errors.
pub fn nearest(value: f64) -> f64 {
    (value + 0.5037).floor()
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Vector {
    pub x: f64,
    pub y: f64,
}

pub const fn vector(x: f64, y: f64) -> Vector {
    Vector { x, y }
}

impl Vector {
    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// Turned a quarter, from x toward y.
    pub fn normal(self) -> Self {
        vector(-self.y, self.x)
    }

    pub fn transposed(self) -> Self {
        vector(self.y, self.x)
    }
}

impl From<Point> for Vector {
    fn from(point: Point) -> Self {
        vector(point.x.into(), point.y.into())
    }
}

impl Add for Vector {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        vector(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Vector {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        vector(self.x - other.x, self.y - other.y)
    }
}

impl Neg for Vector {
    type Output = Self;
    fn neg(self) -> Self {
        vector(-self.x, -self.y)
    }
}

impl Mul<f64> for Vector {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        vector(self.x * factor, self.y * factor)
    }
}

/// An affine map, as the images of the two unit vectors and of the origin.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Matrix {
    pub x: Vector,
    pub y: Vector,
    pub origin: Vector,
}

impl From<Transform> for Matrix {
    fn from(Transform { sx, kx, ky, sy, tx, ty }: Transform) -> Self {
        let column = |x: f32, y: f32| vector(x.into(), y.into());
        Self { x: column(sx, ky), y: column(kx, sy), origin: column(tx, ty) }
    }
}

impl Matrix {
    pub fn scale(x: f64, y: f64) -> Self {
        Self { x: vector(x, 0.0), y: vector(0.0, y), origin: Vector::default() }
    }

    pub fn map(&self, point: impl Into<Vector>) -> Vector {
        self.map_direction(point.into()) + self.origin
    }

    pub fn map_direction(&self, direction: Vector) -> Vector {
        self.x * direction.x + self.y * direction.y
    }

    /// Applies `inner` first.
    pub fn after(&self, inner: impl Into<Self>) -> Self {
        let inner = inner.into();
        Self { x: self.map_direction(inner.x), y: self.map_direction(inner.y), origin: self.map(inner.origin) }
    }

    pub fn inverse(&self) -> Option<Self> {
        let factor = 1.0 / self.x.cross(self.y);
        let (x, y) = (vector(self.y.y, -self.x.y) * factor, vector(-self.y.x, self.x.x) * factor);
        let origin = -(x * self.origin.x + y * self.origin.y);
        (origin.x + origin.y).is_finite().then_some(Self { x, y, origin })
    }

    /// The length of the longer unit vector.
    pub fn stretch(&self) -> f64 {
        most(self.x.dot(self.x), self.y.dot(self.y)).sqrt()
    }

    /// Half the width and height of the unit circle's image.
    pub fn reach(&self) -> Vector {
        vector(vector(self.x.x, self.y.x).length(), vector(self.x.y, self.y.y).length())
    }

    #[inline(never)]
    pub fn map_bounds(&self, bounds: impl Into<Bounds>) -> Bounds {
        let Bounds { min, max } = bounds.into();
        let corners = [max, vector(min.x, max.y), vector(max.x, min.y)];
        corners.iter().fold(Bounds::at(self.map(min)), |all, &corner| all.with(self.map(corner)))
    }
}

/// An upright box.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    pub min: Vector,
    pub max: Vector,
}

impl From<Rect> for Bounds {
    fn from(rect: Rect) -> Self {
        Self {
            min: vector(rect.left().into(), rect.top().into()),
            max: vector(rect.right().into(), rect.bottom().into()),
        }
    }
}

impl Bounds {
    pub const UNIT: Self = Self { min: vector(0.0, 0.0), max: vector(1.0, 1.0) };

    pub fn at(point: Vector) -> Self {
        Self { min: point, max: point }
    }

    pub fn with(self, point: Vector) -> Self {
        Self {
            min: vector(least(self.min.x, point.x), least(self.min.y, point.y)),
            max: vector(most(self.max.x, point.x), most(self.max.y, point.y)),
        }
    }

    pub fn size(self) -> Vector {
        self.max - self.min
    }

    pub fn grown(self, margin: f64) -> Self {
        Self { min: self.min - vector(margin, margin), max: self.max + vector(margin, margin) }
    }

    pub fn meets(self, other: Self) -> bool {
        self.min.x <= other.max.x && other.min.x <= self.max.x && self.min.y <= other.max.y && other.min.y <= self.max.y
    }
}
