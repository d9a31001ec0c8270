//! The weights that take one axis of an image to another number of pixels.
//!
//! Each pixel is the mean of the samples under a box. A box as wide as the pixel averages when shrinking and keeps edges
//! sharp when enlarging; a box as wide as a sample interpolates linearly.

use std::ops::Range;

use crate::geometry::{least, most};
use crate::lanes::WHOLE;

/// One axis of an image, as it is wanted.
pub struct Axis {
    /// Where the image starts, and how many pixels it spans.
    pub start: f64,
    pub pixels: f64,
    /// The pixels that are wanted.
    pub window: Range<i32>,
    /// Whether the first pixel shows the last sample.
    pub reversed: bool,
    /// Whether a pixel that is partly outside the image gets only that part of its weight.
    pub fades: bool,
}

impl Axis {
    /// A part of an image that spans `pixels` from 0.
    pub fn new(pixels: f64, window: Range<i32>) -> Self {
        Self { start: 0.0, pixels, window, reversed: false, fades: false }
    }
}

pub struct Filter {
    /// The samples that any pixel reads.
    pub samples: Range<usize>,
    /// The number of weights for each pixel.
    pub taps: usize,
    /// For each pixel, its first sample, counted from the start of `samples`.
    pub firsts: Vec<u32>,
    pub weights: Vec<u16>,
    /// Whether each pixel is simply one sample.
    pub copies: bool,
}

impl Filter {
    #[inline(never)]
    pub fn new(samples: u32, axis: &Axis, sharp: bool) -> Self {
        let (count, step) = (f64::from(samples), f64::from(samples) / axis.pixels);
        let width = if sharp { step } else { most(step, 1.0) };
        let taps = least(if step == 1.0 && !axis.fades { 1.0 } else { width.ceil() + 1.0 }, count);
        let (mut firsts, mut weights) = (vec![0; axis.window.len()], vec![0; axis.window.len() * taps as usize]);
        let (mut lowest, mut highest) = (u32::MAX, 0);
        for (at, weights) in weights.chunks_exact_mut(taps as usize).enumerate() {
            let pixel = f64::from(axis.window.start + at as i32) + 0.5 - axis.start;
            let middle = step * if axis.reversed { axis.pixels - pixel } else { pixel };
            let (start, end) = (most(middle - width / 2.0, 0.0), least(middle + width / 2.0, count));
            let first = least(start.floor(), count - taps);
            let scale = f64::from(WHOLE) / if axis.fades { width } else { end - start };
            // Rounding the running total makes the weights add up exactly.
            let total_at = |border: f64| (((least(border, end) - start) * scale + 0.5) as u16).min(WHOLE);
            let (mut border, mut given) = (first, 0);
            for weight in weights.iter_mut() {
                border += 1.0;
                let total = total_at(border);
                (*weight, given) = (total - given, total);
            }
            firsts[at] = first as u32;
            (lowest, highest) = (lowest.min(first as u32), highest.max(first as u32));
        }
        firsts.iter_mut().for_each(|first| *first -= lowest);
        let (taps, copies) = (taps as usize, taps == 1.0 && !axis.fades);
        Self { samples: lowest as usize..highest as usize + taps, taps, firsts, weights, copies }
    }

    pub fn weights(&self, pixel: usize) -> &[u16] {
        &self.weights[pixel * self.taps..][..self.taps]
    }
}
