//! Resamples one raster: down the columns first, where whole rows can be added at a time, then along the row.

use std::ops::Range;

use fapiao_scene::{PixelFormat, Raster};

use super::filter::{Axis, Filter};
use crate::area::Pixel;
use crate::lanes::{self, WHOLE};

pub struct Plane<'a> {
    source: Source<'a>,
    across: Filter,
    down: Filter,
    sums: Vec<u16>,
    /// One row at the source's resolution, and spare bytes, since pixels are read two at a time.
    blended: Vec<u8>,
}

/// Gives a raster's rows with a byte for each channel.
struct Source<'a> {
    raster: &'a Raster,
    /// Opacity of the same size. It is multiplied in first, or colours that cannot be seen would tint the edges.
    alpha: Option<&'a Raster>,
    columns: Range<usize>,
    bits: Vec<[u8; 8]>,
    pixels: Vec<Pixel>,
    /// The row that `pixels` holds.
    loaded: Option<u32>,
}

impl<'a> Plane<'a> {
    #[inline(never)]
    pub fn new(raster: &'a Raster, alpha: Option<&'a Raster>, axes: &[Axis; 2], sharp: bool) -> Self {
        let (across, down) =
            (Filter::new(raster.width(), &axes[0], sharp), Filter::new(raster.height(), &axes[1], sharp));
        let columns = across.samples.clone();
        let source = Source { raster, alpha, columns, bits: Vec::new(), pixels: Vec::new(), loaded: None };
        let length = across.samples.len() * source.channels();
        Self { source, across, down, sums: vec![0; length], blended: vec![0; length + 8] }
    }

    /// About the steps that one row costs.
    pub fn steps(&self) -> usize {
        (self.sums.len() / 4).saturating_mul(self.down.taps.min(WHOLE.into())) + self.across.weights.len()
    }

    #[inline(never)]
    fn blend_rows(&mut self, row: usize) {
        let first = self.down.samples.start as u32 + self.down.firsts[row];
        for (y, &weight) in (first..).zip(self.down.weights(row)) {
            if weight == WHOLE {
                return self.blended[..self.sums.len()].copy_from_slice(self.source.row(y));
            } else if weight != 0 {
                lanes::accumulate(&mut self.sums, self.source.row(y), weight);
            }
        }
        let means = &mut self.blended[..self.sums.len()];
        lanes::settle(&mut self.sums, means);
    }

    /// A row of the window, for a raster of one channel.
    #[inline(never)]
    pub fn levels(&mut self, row: usize, out: &mut [u8]) {
        self.blend_rows(row);
        self.for_each_pixel(out, |samples, first, weights| {
            let products = samples[first..][..weights.len()].iter().zip(weights);
            (products.fold(128, |sum, (&sample, &weight)| sum + u32::from(sample) * u32::from(weight)) >> 8) as u8
        });
    }

    /// A row of the window. `spare` is as long as `out`.
    #[inline(never)]
    pub fn colors(&mut self, row: usize, out: &mut [Pixel], spare: &mut [u8]) {
        let channels = self.source.channels();
        if channels == 1 {
            self.levels(row, spare);
            return widen(out, spare);
        }
        self.blend_rows(row);
        let opaque = if channels == 3 { 0xff00_0000 } else { 0 };
        if self.across.copies {
            let sample = |first: u32| self.blended[first as usize * channels..].first_chunk().copied();
            for (out, &first) in out.iter_mut().zip(&self.across.firsts) {
                *out = (sample(first).map_or(0, u32::from_le_bytes) | opaque).to_le_bytes();
            }
            return;
        }
        self.for_each_pixel(out, |samples, first, weights| {
            let (mut sums, samples) = (lanes::Sums::new(), &samples[first * channels..]);
            for (at, pair) in weights.chunks(2).enumerate() {
                let Some(&both) = samples[2 * at * channels..].first_chunk() else { break };
                sums.add(both, channels, [pair[0], *pair.get(1).unwrap_or(&0)]);
            }
            (u32::from_le_bytes(sums.mean()) | opaque).to_le_bytes()
        });
    }

    /// The usual numbers of taps each get a loop of their own, which the compiler unrolls.
    #[inline(always)]
    fn for_each_pixel<T>(&self, out: &mut [T], mean: impl Fn(&[u8], usize, &[u16]) -> T) {
        let Filter { taps, firsts, weights, .. } = &self.across;
        let (samples, pixels) = (self.blended.as_slice(), out.iter_mut().zip(firsts));
        match taps {
            2 => pixels
                .zip(weights.as_chunks::<2>().0)
                .for_each(|((out, &first), weights)| *out = mean(samples, first as usize, weights)),
            3 => pixels
                .zip(weights.as_chunks::<3>().0)
                .for_each(|((out, &first), weights)| *out = mean(samples, first as usize, weights)),
            _ => pixels
                .zip(weights.chunks_exact(*taps))
                .for_each(|((out, &first), weights)| *out = mean(samples, first as usize, weights)),
        }
    }
}

impl Source<'_> {
    fn channels(&self) -> usize {
        match (self.alpha, self.raster.format()) {
            (Some(_), _) => 4,
            (None, PixelFormat::Rgb) => 3,
            (None, _) => 1,
        }
    }

    #[inline(never)]
    fn row(&mut self, y: u32) -> &[u8] {
        let Some(alpha) = self.alpha else { return bytes(self.raster, y, &self.columns, &mut self.bits) };
        if self.loaded.replace(y) != Some(y) {
            self.pixels.resize(self.columns.len(), [0; 4]);
            let samples = bytes(self.raster, y, &self.columns, &mut self.bits);
            if self.raster.format() == PixelFormat::Rgb {
                for (pixel, &[red, green, blue]) in self.pixels.iter_mut().zip(samples.as_chunks().0) {
                    *pixel = [red, green, blue, 255];
                }
            } else {
                widen(&mut self.pixels, samples);
            }
            lanes::fade(&mut self.pixels, bytes(alpha, y, &self.columns, &mut self.bits));
        }
        self.pixels.as_flattened()
    }
}

/// Grey levels as opaque pixels.
#[inline(never)]
fn widen(pixels: &mut [Pixel], levels: &[u8]) {
    for (pixel, &level) in pixels.iter_mut().zip(levels) {
        *pixel = ((u32::from(level) * 0x01_0101) | 0xff00_0000).to_le_bytes();
    }
}

/// A part of a row, with bits spread into `bits` as 0 or 255.
#[inline(never)]
fn bytes<'a>(raster: &'a Raster, y: u32, columns: &Range<usize>, bits: &'a mut Vec<[u8; 8]>) -> &'a [u8] {
    let row = raster.row(y);
    match raster.format() {
        PixelFormat::Gray => &row[columns.clone()],
        PixelFormat::Rgb => &row[columns.start * 3..columns.end * 3],
        PixelFormat::Bit => {
            let packed = &row[columns.start / 8..columns.end.div_ceil(8)];
            bits.resize(packed.len(), [0; 8]);
            for (spread, &byte) in bits.iter_mut().zip(packed) {
                // The product holds a copy of the byte every 9 bits, which brings bit 7 - n to the top of byte n.
                let tops = u64::from(byte).wrapping_mul(0x8040_2010_0804_0201) >> 7 & 0x0101_0101_0101_0101;
                *spread = (tops * 255).to_le_bytes();
            }
            &bits.as_flattened()[columns.start % 8..][..columns.len()]
        }
    }
}
