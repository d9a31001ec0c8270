//! Inks that are worked out point by point.

use crate::area::Pixel;
use crate::brush::Shade;
use crate::geometry::{Matrix, Vector, vector};
use crate::lanes;

/// Asks `color` about the middle of each pixel, in the space that `from_device` leads to.
pub fn sampled(from_device: Matrix, color: impl Fn(Vector) -> Pixel + 'static) -> Shade {
    Box::new(move |left, y, row| {
        let start = from_device.map(vector(0.5, f64::from(y) + 0.5));
        for (x, pixel) in (left..).zip(row) {
            *pixel = color(start + from_device.x * f64::from(x));
        }
    })
}

/// Mixes the four pixels round a point. A `steepness` above 1 narrows the passage from one to the next.
pub fn bilinear(point: Vector, steepness: Vector, pixel: impl Fn(i32, i32) -> Pixel) -> Pixel {
    let split = |position: f64, steepness: f64| {
        let before = (position - 0.5).floor();
        ((before as i32).min(i32::MAX - 1), (((position - before - 1.0) * steepness + 0.5) * 255.0 + 0.5) as u8)
    };
    let ((x, right), (y, lower)) = (split(point.x, steepness.x), split(point.y, steepness.y));
    let row = |y: i32| lanes::between(pixel(x, y), pixel(x + 1, y), right);
    lanes::between(row(y), row(y + 1), lower)
}
