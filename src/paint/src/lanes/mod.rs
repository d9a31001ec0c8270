//! The inner loops. They take a block of pixels at a time, in `simd` or `words`. The plain loops here do the rest, and
//! all give the same bytes.

#[cfg(target_feature = "simd128")]
mod simd;
#[cfg(not(target_feature = "simd128"))]
mod words;

use fapiao_scene::{Color, FillRule};

#[cfg(target_feature = "simd128")]
use self::simd as blocks;
#[cfg(not(target_feature = "simd128"))]
use self::words as blocks;
use crate::area::Pixel;
use crate::geometry::least;

/// Filter weights add up to this.
pub const WHOLE: u16 = 256;
const EVEN_BYTES: u32 = 0x00ff_00ff;

/// From 0..=255 to 0..=256, so that a shift can stand for the division.
fn weight(alpha: u8) -> u32 {
    u32::from(alpha) + u32::from(alpha >> 7)
}

/// Multiplies two channels at a time.
fn weighted(pixel: Pixel, weight: u32) -> u32 {
    let pair = |channels: u32| ((channels & EVEN_BYTES) * weight + 0x0080_0080) >> 8 & EVEN_BYTES;
    let channels = u32::from_le_bytes(pixel);
    pair(channels) | pair(channels >> 8) << 8
}

pub fn multiply(value: u8, alpha: u8) -> u8 {
    ((u32::from(value) * weight(alpha) + 128) >> 8) as u8
}

pub fn faded(pixel: Pixel, alpha: u8) -> Pixel {
    weighted(pixel, weight(alpha)).to_le_bytes()
}

pub fn premultiplied([red, green, blue, alpha]: Color) -> Pixel {
    faded([red, green, blue, 255], alpha)
}

/// Opacity from 0 to 1 as a byte.
pub fn alpha(opacity: f32) -> u8 {
    (opacity * 255.0 + 0.5) as u8
}

/// With the weights of ISO 32000-2, 11.3.5.3.
pub fn brightness([red, green, blue, _]: Pixel) -> u8 {
    ((77 * u32::from(red) + 151 * u32::from(green) + 28 * u32::from(blue) + 128) >> 8) as u8
}

pub fn over(top: Pixel, bottom: Pixel) -> Pixel {
    u32::from_le_bytes(top).wrapping_add(weighted(bottom, 256 - weight(top[3]))).to_le_bytes()
}

/// Lays one colour over a row.
#[inline(never)]
pub fn fill(row: &mut [Pixel], color: Pixel) {
    let row = blocks::fill(row, color);
    if color[3] == 255 {
        return row.fill(color);
    }
    for pixel in row {
        *pixel = over(color, *pixel);
    }
}

/// Lays one colour over rows that start `stride` pixels apart, as far as the first `width` of each are covered.
#[inline(never)]
pub fn stencil_rows(rows: &mut [Pixel], stride: usize, color: Pixel, mut coverage: &[u8], width: usize) {
    let mut start = 0;
    while !coverage.is_empty() {
        let (row, covered) = (&mut rows[start..][..width], &coverage[..width]);
        (start, coverage) = (start + stride, &coverage[width..]);
        #[cfg(target_feature = "simd128")]
        let (row, covered) = simd::stencil(row, color, covered);
        for (pixel, &covered) in row.iter_mut().zip(covered) {
            if covered != 0 {
                *pixel = over(faded(color, covered), *pixel);
            }
        }
    }
}

/// Moves `length` pixels towards the start. Where there is SIMD, there is an instruction for that too.
pub fn move_back(pixels: &mut [Pixel], from: usize, to: usize, length: usize) {
    #[cfg(not(target_feature = "simd128"))]
    let moved = words::move_back(pixels, from, to, length);
    #[cfg(target_feature = "simd128")]
    let moved = 0;
    pixels.copy_within(from + moved..from + length, to + moved);
}

/// Lays one row over another.
#[inline(never)]
pub fn compose(row: &mut [Pixel], top: &[Pixel]) {
    #[cfg(target_feature = "simd128")]
    let (row, top) = simd::compose(row, top);
    for (pixel, &top) in row.iter_mut().zip(top) {
        match top[3] {
            0 => {}
            255 => *pixel = top,
            _ => *pixel = over(top, *pixel),
        }
    }
}

/// Multiplies each pixel by its opacity.
#[inline(never)]
pub fn fade(row: &mut [Pixel], alphas: &[u8]) {
    #[cfg(target_feature = "simd128")]
    let (row, alphas) = simd::fade(row, alphas);
    for (pixel, &alpha) in row.iter_mut().zip(alphas) {
        *pixel = faded(*pixel, alpha);
    }
}

/// Multiplies each opacity by another.
#[inline(never)]
pub fn attenuate(row: &mut [u8], alphas: &[u8]) {
    for (value, &alpha) in row.iter_mut().zip(alphas) {
        *value = multiply(*value, alpha);
    }
}

/// How much of a pixel is inside a shape that winds round it this often on average.
pub fn coverage(winding: f32, rule: FillRule) -> u8 {
    let inside = match rule {
        FillRule::NonZero => least(winding.abs(), 1.0),
        FillRule::EvenOdd => (winding - 2.0 * (winding * 0.5).round_ties_even()).abs(),
    };
    // Adding 2^23 rounds to a whole number and leaves it in the lowest bits.
    (inside * 255.0 + 8_388_608.0).to_bits() as u8
}

/// Turns changes of winding into coverage, and clears them. Returns the winding after the last.
#[cfg(not(target_feature = "simd128"))]
pub fn resolve(changes: &mut [[f32; 4]], out: &mut [[u8; 4]], mut winding: f32, rule: FillRule) -> f32 {
    for (changes, out) in changes.iter_mut().zip(out) {
        let [a, b, c, d] = std::mem::take(changes);
        let sums = [a, a + b, (b + c) + a, (c + d) + (a + b)].map(|sum| sum + winding);
        *out = sums.map(|sum| coverage(sum, rule));
        winding = sums[3];
    }
    winding
}

#[cfg(target_feature = "simd128")]
pub use simd::{Sums, resolve};

/// Adds a weighted row of samples to running sums.
#[inline(never)]
pub fn accumulate(sums: &mut [u16], samples: &[u8], weight: u16) {
    let (sums, samples) = blocks::accumulate(sums, samples, weight);
    for (sum, &sample) in sums.iter_mut().zip(samples) {
        *sum = sum.wrapping_add(u16::from(sample).wrapping_mul(weight));
    }
}

/// Turns running sums into means, and clears them. The rows are equally long.
#[inline(never)]
pub fn settle(sums: &mut [u16], means: &mut [u8]) {
    let (sums, means) = blocks::settle(sums, means);
    for (sum, mean) in sums.iter_mut().zip(means) {
        *mean = (std::mem::take(sum).wrapping_add(128) >> 8) as u8;
    }
}

/// The weighted sum of some pixels, with 16 bits for each channel.
#[cfg(not(target_feature = "simd128"))]
pub struct Sums(u32, u32);

#[cfg(not(target_feature = "simd128"))]
impl Sums {
    pub fn new() -> Self {
        Self(0x0080_0080, 0x0080_0080)
    }

    /// Adds two pixels, of which the second starts `step` bytes after the first.
    #[inline(always)]
    pub fn add(&mut self, samples: [u8; 8], step: usize, weights: [u16; 2]) {
        let both = u64::from_le_bytes(samples);
        for (channels, weight) in [(both as u32, weights[0]), ((both >> (8 * step)) as u32, weights[1])] {
            self.0 += (channels & EVEN_BYTES) * u32::from(weight);
            self.1 += (channels >> 8 & EVEN_BYTES) * u32::from(weight);
        }
    }

    pub fn mean(self) -> Pixel {
        (self.0 >> 8 & EVEN_BYTES | self.1 & !EVEN_BYTES).to_le_bytes()
    }
}

/// The pixel `share` 255ths of the way from one to another.
pub fn between(from: Pixel, to: Pixel, share: u8) -> Pixel {
    let (share, mut sums) = (weight(share) as u16, Sums::new());
    let both = u64::from(u32::from_le_bytes(from)) | u64::from(u32::from_le_bytes(to)) << 32;
    sums.add(both.to_le_bytes(), 4, [WHOLE - share, share]);
    sums.mean()
}
