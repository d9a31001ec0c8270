//! An area of a page in black and white.

use std::rc::Rc;

use fapiao_paint::{Painter, Target};
use fapiao_scene::{GlyphSource, Outline, Scene, TextRun, Transform};

use super::areas::Area;

/// Rows that are painted at a time, so that a scanned page never stands in memory in colour.
const BAND: usize = 512;
/// The side of the squares in which the light is measured, and how many of them to each side count for one.
const BLOCK: usize = 16;
const NEAR: usize = 3;

pub(super) struct Bitmap {
    pub width: usize,
    pub height: usize,
    brightness: Vec<u8>,
    threshold: u8,
}

/// Text would only get in the way.
struct NoGlyphs;

impl GlyphSource for NoGlyphs {
    fn outline(&self, _: &TextRun, _: char, _: f32) -> Option<(Rc<Outline>, Transform)> {
        None
    }
}

impl Bitmap {
    pub fn paint(scene: &Scene, &Area { bounds, scale, .. }: &Area) -> Option<Self> {
        let [width, height] = [bounds.width(), bounds.height()].map(|side| (side * scale).ceil() as usize);
        let mut painter = Painter::default();
        let mut brightness = Vec::with_capacity(width * height);
        for top in (0..height).step_by(BAND) {
            let rows = BAND.min(height - top);
            let mut rgba = vec![0; 4 * width * rows];
            let (x, y) = (-bounds.left() * scale, -bounds.top() * scale - top as f32);
            let target = Target { width: width as u32, height: rows as u32, rgba: &mut rgba };
            painter.paint(scene, &NoGlyphs, Transform::from_row(scale, 0.0, 0.0, scale, x, y), target);
            // Red counts double, so that a seal over the code leans towards paper.
            let shade = |&[r, g, b, _]: &[u8; 4]| ((2 * u16::from(r) + u16::from(g) + u16::from(b)) / 4) as u8;
            brightness.extend(rgba.as_chunks().0.iter().map(shade));
        }
        let threshold = threshold(&brightness)?;
        Some(Self { width, height, brightness, threshold })
    }

    /// Tells ink from paper by the shades nearby, since a shadow on a photo may be darker than ink in the light.
    pub fn follow_the_light(&mut self) {
        let (columns, rows) = (self.width.div_ceil(BLOCK), self.height.div_ceil(BLOCK));
        let mut blocks = vec![(0, 0); columns * rows];
        for (y, row) in self.brightness.chunks(self.width).enumerate() {
            for (block, shades) in blocks[y / BLOCK * columns..].iter_mut().zip(row.chunks(BLOCK)) {
                *block =
                    (block.0 + shades.iter().map(|&shade| usize::from(shade)).sum::<usize>(), block.1 + shades.len());
            }
        }
        let around = |at: usize, count: usize| at.saturating_sub(NEAR)..count.min(at + NEAR + 1);
        let level = |index: usize| {
            let near =
                around(index / columns, rows).flat_map(|y| &blocks[y * columns..][around(index % columns, columns)]);
            let (sum, count) = near.fold((0, 0), |total, block| (total.0 + block.0, total.1 + block.1));
            // A little under the mean, so that the grain of blank paper is no ink.
            (sum * 15 / 16 / count) as u8
        };
        let levels: Vec<_> = (0..blocks.len()).map(level).collect();
        for (y, row) in self.brightness.chunks_mut(self.width).enumerate() {
            for (level, shades) in levels[y / BLOCK * columns..].iter().zip(row.chunks_mut(BLOCK)) {
                shades.iter_mut().for_each(|shade| *shade = u8::from(*shade >= *level));
            }
        }
        self.threshold = 1;
    }

    /// All around the bitmap is paper.
    pub fn is_dark(&self, x: isize, y: isize) -> bool {
        let (x, y) = (x as usize, y as usize);
        x < self.width && y < self.height && self.brightness[y * self.width + x] < self.threshold
    }
}

/// Halfway between the mean of the ink and that of the paper; `None` if there is only one shade.
fn threshold(brightness: &[u8]) -> Option<u8> {
    let mut counts = [0u64; 256];
    brightness.iter().for_each(|&shade| counts[usize::from(shade)] += 1);
    let mean = |shades: std::ops::Range<usize>| {
        let sum: u64 = shades.clone().map(|shade| shade as u64 * counts[shade]).sum();
        sum.checked_div(counts[shades].iter().sum()).map(|mean| mean as usize)
    };
    let (darkest, brightest) = (counts.iter().position(|&n| n > 0)?, counts.iter().rposition(|&n| n > 0)?);
    let mut threshold = (darkest + brightest).div_ceil(2);
    for _ in 0..4 {
        threshold = (mean(0..threshold)? + mean(threshold..256)?).div_ceil(2);
    }
    Some(threshold as u8)
}
