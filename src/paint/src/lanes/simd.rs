//! The inner loops in WebAssembly SIMD. Each returns the end of its rows that does not fill a vector.

use std::arch::wasm32::*;

use bytemuck::cast;
use fapiao_scene::FillRule;

use crate::area::Pixel;

/// Multiplies each byte by the opacity in the same lane.
#[inline(always)]
fn faded(values: v128, alphas: v128) -> v128 {
    let half = |values, alphas| {
        let weights = u16x8_add(alphas, u16x8_shr(alphas, 7));
        u16x8_add(u16x8_mul(values, weights), u16x8_splat(128))
    };
    let low_bytes = u16x8_splat(0xff);
    let even = half(v128_and(values, low_bytes), v128_and(alphas, low_bytes));
    let odd = half(u16x8_shr(values, 8), u16x8_shr(alphas, 8));
    v128_or(u16x8_shr(even, 8), v128_andnot(odd, low_bytes))
}

#[inline(always)]
fn over(top: v128, bottom: v128) -> v128 {
    let alphas = u8x16_swizzle(top, u8x16(3, 3, 3, 3, 7, 7, 7, 7, 11, 11, 11, 11, 15, 15, 15, 15));
    u8x16_add(top, faded(bottom, v128_not(alphas)))
}

/// Repeats each of four opacities for the four channels of a pixel.
#[inline(always)]
fn spread(alphas: [u8; 4]) -> v128 {
    u8x16_swizzle(u32x4_splat(cast(alphas)), u8x16(0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3))
}

pub fn fill(row: &mut [Pixel], color: Pixel) -> &mut [Pixel] {
    let (fours, rest) = row.as_chunks_mut::<4>();
    let top = u32x4_splat(cast(color));
    if color[3] == 255 {
        fours.iter_mut().for_each(|four| *four = cast(top));
    } else {
        fours.iter_mut().for_each(|four| *four = cast(over(top, cast(*four))));
    }
    rest
}

#[inline(always)]
pub fn stencil<'a>(row: &'a mut [Pixel], color: Pixel, coverage: &'a [u8]) -> (&'a mut [Pixel], &'a [u8]) {
    let ((fours, rest), (coverage, rest_covered)) = (row.as_chunks_mut::<4>(), coverage.as_chunks());
    for (four, &covered) in fours.iter_mut().zip(coverage) {
        *four = cast(over(faded(u32x4_splat(cast(color)), spread(covered)), cast(*four)));
    }
    (rest, rest_covered)
}

pub fn compose<'a>(row: &'a mut [Pixel], top: &'a [Pixel]) -> (&'a mut [Pixel], &'a [Pixel]) {
    let ((fours, rest), (tops, rest_on_top)) = (row.as_chunks_mut::<4>(), top.as_chunks::<4>());
    for (four, &top) in fours.iter_mut().zip(tops) {
        if v128_any_true(cast(top)) {
            *four = cast(over(cast(top), cast(*four)));
        }
    }
    (rest, rest_on_top)
}

pub fn fade<'a>(row: &'a mut [Pixel], alphas: &'a [u8]) -> (&'a mut [Pixel], &'a [u8]) {
    let ((fours, rest), (alphas, other_alphas)) = (row.as_chunks_mut::<4>(), alphas.as_chunks());
    for (four, &alphas) in fours.iter_mut().zip(alphas) {
        *four = cast(faded(cast(*four), spread(alphas)));
    }
    (rest, other_alphas)
}

pub fn resolve(changes: &mut [[f32; 4]], out: &mut [[u8; 4]], winding: f32, rule: FillRule) -> f32 {
    let (zero, mut winding) = (f32x4_splat(0.0), f32x4_splat(winding));
    for (changes, out) in changes.iter_mut().zip(out) {
        let singles: v128 = cast(std::mem::take(changes));
        let pairs = f32x4_add(singles, i32x4_shuffle::<3, 4, 5, 6>(zero, singles));
        let sums = f32x4_add(f32x4_add(pairs, i32x4_shuffle::<2, 3, 4, 5>(zero, pairs)), winding);
        winding = i32x4_shuffle::<3, 3, 3, 3>(sums, sums);
        let inside = match rule {
            FillRule::NonZero => f32x4_pmin(f32x4_abs(sums), f32x4_splat(1.0)),
            FillRule::EvenOdd => {
                let turns = f32x4_nearest(f32x4_mul(sums, f32x4_splat(0.5)));
                f32x4_abs(f32x4_sub(sums, f32x4_add(turns, turns)))
            }
        };
        let rounded = f32x4_add(f32x4_mul(inside, f32x4_splat(255.0)), f32x4_splat(8_388_608.0));
        *out = cast(u32x4_extract_lane::<0>(u8x16_swizzle(rounded, u32x4_splat(0x0c08_0400))));
    }
    f32x4_extract_lane::<0>(winding)
}

pub fn accumulate<'a>(sums: &'a mut [u16], samples: &'a [u8], weight: u16) -> (&'a mut [u16], &'a [u8]) {
    let ((sums, other_sums), (samples, other_samples)) = (sums.as_chunks_mut::<16>(), samples.as_chunks::<16>());
    for (sums, &samples) in sums.iter_mut().zip(samples) {
        let add = |sums, samples| u16x8_add(sums, u16x8_mul(samples, u16x8_splat(weight)));
        let ([low, high], samples): ([v128; 2], v128) = (cast(*sums), cast(samples));
        *sums = cast([add(low, u16x8_extend_low_u8x16(samples)), add(high, u16x8_extend_high_u8x16(samples))]);
    }
    (other_sums, other_samples)
}

pub fn settle<'a>(sums: &'a mut [u16], means: &'a mut [u8]) -> (&'a mut [u16], &'a mut [u8]) {
    let ((sums, other_sums), (means, other_means)) = (sums.as_chunks_mut::<16>(), means.as_chunks_mut::<16>());
    for (sums, means) in sums.iter_mut().zip(means) {
        let [low, high]: [v128; 2] = cast(std::mem::take(sums));
        let mean = |sums| u16x8_shr(u16x8_add(sums, u16x8_splat(128)), 8);
        *means = cast(u8x16_narrow_i16x8(mean(low), mean(high)));
    }
    (other_sums, other_means)
}

pub struct Sums(v128);

impl Sums {
    #[inline(always)]
    pub fn new() -> Self {
        Self(u32x4_splat(128))
    }

    #[inline(always)]
    pub fn add(&mut self, samples: [u8; 8], step: usize, weights: [u16; 2]) {
        // Each channel of the first pixel beside that of the second, widened by the zeros that index 128 gives.
        let firsts = u32x4(0x8000_8000, 0x8001_8001, 0x8002_8002, 0x8003_8003);
        let pairs = u8x16_swizzle(u64x2_splat(cast(samples)), u32x4_add(firsts, u32x4_splat((step as u32) << 16)));
        self.0 = i32x4_add(self.0, i32x4_dot_i16x8(pairs, u32x4_splat(cast(weights))));
    }

    #[inline(always)]
    pub fn mean(self) -> Pixel {
        cast(u32x4_extract_lane::<0>(u8x16_swizzle(self.0, u32x4_splat(0x0d09_0501))))
    }
}
