//! The picture, and straight views of its parts.

use kurbo::{Affine, Point};

use crate::network::Tensor;

/// Rows of red, green, blue and an unused byte.
#[allow(missing_docs)]
pub struct Picture<'a> {
    pub width: usize,
    pub height: usize,
    pub rgba: &'a [u8],
}

/// A part of the picture, turned and scaled.
#[derive(Clone, Copy)]
pub(crate) struct View {
    pub width: usize,
    pub height: usize,
    pub to_picture: Affine,
}

impl Picture<'_> {
    /// Red, green and blue for each of the view's pixels, averaged over what that pixel covers.
    pub(crate) fn sample(&self, view: &View) -> Vec<[f32; 3]> {
        let steps = (view.to_picture.determinant().abs().sqrt() * 0.8).ceil().clamp(1.0, 4.0) as usize;
        let pixel = |at: usize| {
            let mut sum = [0.0; 3];
            for step in 0..steps * steps {
                let within = |part: usize| (part as f64 + 0.5) / steps as f64;
                let point = Point::new(
                    (at % view.width) as f64 + within(step % steps),
                    (at / view.width) as f64 + within(step / steps),
                );
                sum.iter_mut().zip(self.at(view.to_picture * point)).for_each(|(sum, level)| *sum += level);
            }
            sum.map(|level| level / (steps * steps) as f32)
        };
        (0..view.width * view.height).map(pixel).collect()
    }

    /// Between the four nearest pixels. Beyond an edge, the edge goes on.
    fn at(&self, Point { x, y }: Point) -> [f32; 3] {
        let around = |at: f64, count: usize| {
            let at = (at as f32 - 0.5).clamp(0.0, (count - 1) as f32);
            (at as usize, (at as usize + 1).min(count - 1), at - (at as usize) as f32)
        };
        let ((left, right, across), (top, bottom, down)) = (around(x, self.width), around(y, self.height));
        std::array::from_fn(|channel| {
            let level = |x: usize, y: usize| f32::from(self.rgba[4 * (y * self.width + x) + channel]);
            let [upper, lower] = [top, bottom].map(|y| level(left, y) + (level(right, y) - level(left, y)) * across);
            upper + (lower - upper) * down
        })
    }
}

/// A model's input: planes of blue, green and red, as PP-OCR is trained, each less its `mean` and over its `spread`.
pub(crate) fn input(view: &View, pixels: &[[f32; 3]], mean: [f32; 3], spread: [f32; 3]) -> Tensor {
    let plane = |at: usize| pixels.iter().map(move |pixel| (pixel[2 - at] / 255.0 - mean[at]) / spread[at]);
    Tensor { shape: vec![1, 3, view.height, view.width], values: (0..3).flat_map(plane).collect() }
}
