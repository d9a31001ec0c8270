//! An image's colour and opacity together, at any size.

use fapiao_scene::{Image, PixelFormat, Raster};

use super::filter::Axis;
use super::plane::Plane;
use crate::area::Pixel;
use crate::lanes;

/// An image with no longer side that is enlarged this many times is a code or a chart, whose squares are meant.
const TINY_SIDE: u32 = 128;
const TINY_ENLARGEMENT: f64 = 3.0;
/// Larger images are not searched for half tones.
const MAX_SEARCHED_BYTES: usize = 1 << 20;

/// Whether to keep the edges of samples when `raster` is enlarged to `pixels` across. A photograph is smoothed instead.
#[inline(never)]
pub fn is_sharp(raster: &Raster, pixels: [f64; 2]) -> bool {
    let enlargement = (pixels[0] / f64::from(raster.width())).max(pixels[1] / f64::from(raster.height()));
    let is_extreme = |sample: &u8| !(32..224).contains(sample);
    let is_made_of_squares = || {
        raster.format() == PixelFormat::Bit
            || enlargement >= TINY_ENLARGEMENT && raster.width().max(raster.height()) <= TINY_SIDE
            || raster.data().len() <= MAX_SEARCHED_BYTES && raster.data().iter().all(is_extreme)
    };
    enlargement <= 1.0 || !raster.interpolates() && is_made_of_squares()
}

/// Gives the rows of a window on an image.
pub struct Resampler<'a> {
    /// Where there is none, `ink` is the colour.
    color: Option<Plane<'a>>,
    ink: Pixel,
    alpha: Option<Plane<'a>>,
    levels: Vec<u8>,
}

impl<'a> Resampler<'a> {
    #[inline(never)]
    pub fn new(image: &'a Image, axes: &[Axis; 2]) -> Self {
        let (color, ink, alpha) = match image {
            Image::Picture { color, alpha } => (Some(color), [0; 4], alpha.as_ref()),
            Image::Stencil { color, coverage } => (None, lanes::premultiplied(*color), Some(coverage)),
        };
        let alpha = alpha.filter(|alpha| alpha.format() != PixelFormat::Rgb);
        let size = |raster: &Raster| (raster.width(), raster.height());
        let matching = alpha.filter(|alpha| color.map(size) == Some(size(alpha)));
        let sharp = |raster| is_sharp(raster, [axes[0].pixels, axes[1].pixels]);
        Self {
            color: color.map(|color| Plane::new(color, matching, axes, sharp(color) && matching.is_none_or(sharp))),
            ink,
            alpha: alpha.filter(|_| matching.is_none()).map(|alpha| Plane::new(alpha, None, axes, sharp(alpha))),
            levels: vec![0; axes[0].window.len()],
        }
    }

    /// About the steps that one row costs.
    pub fn steps(&self) -> u32 {
        let steps = |plane: &Option<Plane<'_>>| plane.as_ref().map_or(0, |plane| plane.steps().min(1 << 30) as u32);
        steps(&self.color) + steps(&self.alpha)
    }

    #[inline(never)]
    pub fn row(&mut self, row: usize, out: &mut [Pixel]) {
        match &mut self.color {
            Some(color) => color.colors(row, out, &mut self.levels),
            None => out.fill(self.ink),
        }
        if let Some(alpha) = &mut self.alpha {
            alpha.levels(row, &mut self.levels);
            lanes::fade(out, &self.levels);
        }
    }
}

/// The most samples that any raster of the image has across, and down.
pub fn resolution(image: &Image) -> (u32, u32) {
    let (first, second) = match image {
        Image::Picture { color, alpha } => (color, alpha.as_ref().unwrap_or(color)),
        Image::Stencil { coverage, .. } => (coverage, coverage),
    };
    (first.width().max(second.width()), first.height().max(second.height()))
}

/// About the most steps that making a resampler costs.
pub fn setup_steps(image: &Image) -> usize {
    let (columns, rows) = resolution(image);
    image.byte_size().min(MAX_SEARCHED_BYTES) / 4 + 4 * (columns + rows) as usize + 1000
}
