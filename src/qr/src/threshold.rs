//! Ways to tell ink from paper.

use crate::gray::Gray;

/// The side of the squares in which the light is measured, and how many of them to each side count for one.
const BLOCK: usize = 16;
const NEAR: usize = 3;

#[derive(Clone, Copy)]
pub(crate) enum Threshold {
    /// One level for the whole picture.
    Global,
    /// A little under the mean nearby, since a shadow may be darker than ink in the light.
    Local,
    /// Well towards the darkest shade nearby, which opens the gaps that spreading ink has narrowed.
    Dark,
}

/// A picture in black and white.
pub(crate) struct Bitmap<'a> {
    pub gray: &'a Gray,
    /// For each block, the shades below this are ink.
    levels: Vec<u8>,
    columns: usize,
}

impl<'a> Bitmap<'a> {
    pub fn new(gray: &'a Gray, threshold: Threshold) -> Self {
        let (columns, rows) = (gray.width.div_ceil(BLOCK), gray.height.div_ceil(BLOCK));
        let levels = match threshold {
            Threshold::Global => vec![global_level(&gray.shades).unwrap_or(0); columns * rows],
            // The margins keep the grain of blank paper from being ink.
            Threshold::Local => local_levels(gray, columns, rows, NEAR, |mean, _| mean * 15 / 16),
            Threshold::Dark => {
                local_levels(gray, columns, rows, 1, |mean, least| mean.midpoint(least).min(mean * 7 / 8))
            }
        };
        Self { gray, levels, columns }
    }

    /// All around the picture is paper.
    pub fn is_dark(&self, x: isize, y: isize) -> bool {
        let (x, y, Gray { width, height, shades }) = (x as usize, y as usize, self.gray);
        x < *width && y < *height && shades[y * width + x] < self.levels[y / BLOCK * self.columns + x / BLOCK]
    }

    /// The columns at which a row turns dark and light again, in pairs.
    pub fn edges(&self, y: usize, edges: &mut Vec<isize>) {
        edges.clear();
        let row = &self.gray.shades[y * self.gray.width..][..self.gray.width];
        for (block, (shades, &level)) in row.chunks(BLOCK).zip(&self.levels[y / BLOCK * self.columns..]).enumerate() {
            let is_edge = |shade: u8, edges: &[isize]| (shade < level) != (edges.len() % 2 == 1);
            if holds_throughout(shades, |shade| !is_edge(shade, edges)) {
                continue;
            }
            for (x, &shade) in shades.iter().enumerate() {
                if is_edge(shade, edges) {
                    edges.push((block * BLOCK + x) as isize);
                }
            }
        }
        if edges.len() % 2 == 1 {
            edges.push(row.len() as isize);
        }
    }
}

/// A short cut through blank paper: without an early exit, a whole block is tested at once. False for a part of one.
fn holds_throughout(block: &[u8], test: impl Fn(u8) -> bool) -> bool {
    <&[u8; BLOCK]>::try_from(block).is_ok_and(|block| block.iter().fold(true, |all, &shade| all & test(shade)))
}

/// Halfway between the mean of the ink and that of the paper; `None` if there is only one shade.
fn global_level(shades: &[u8]) -> Option<u8> {
    let mut counts = [0u64; 256];
    for block in shades.chunks(BLOCK) {
        if holds_throughout(block, |shade| shade == block[0]) {
            counts[usize::from(block[0])] += BLOCK as u64;
        } else {
            block.iter().for_each(|&shade| counts[usize::from(shade)] += 1);
        }
    }
    let mean = |shades: std::ops::Range<usize>| {
        let sum: u64 = shades.clone().map(|shade| shade as u64 * counts[shade]).sum();
        sum.checked_div(counts[shades].iter().sum()).map(|mean| mean as usize)
    };
    let (darkest, brightest) = (counts.iter().position(|&n| n > 0)?, counts.iter().rposition(|&n| n > 0)?);
    let mut level = (darkest + brightest).div_ceil(2);
    for _ in 0..4 {
        level = (mean(0..level)? + mean(level..256)?).div_ceil(2);
    }
    Some(level as u8)
}

/// The shades of some pixels.
#[derive(Clone, Copy)]
struct Light {
    sum: u32,
    count: u32,
    least: u8,
}

impl Light {
    const NONE: Self = Self { sum: 0, count: 0, least: 255 };

    /// Of each block in some whole rows. The columns are summed first, which takes many at a time.
    fn of_blocks(band: &[u8], width: usize) -> Vec<Self> {
        let (mut sums, mut least) = (vec![0_u16; width], vec![255; width]);
        for row in band.chunks(width) {
            for ((sum, least), &shade) in sums.iter_mut().zip(&mut least).zip(row) {
                (*sum, *least) = (*sum + u16::from(shade), shade.min(*least));
            }
        }
        let block = |(sums, least): (&[u16], &[u8])| Self {
            sum: sums.iter().map(|&sum| u32::from(sum)).sum(),
            count: (sums.len() * (band.len() / width)) as u32,
            least: least.iter().fold(255, |least, &shade| shade.min(least)),
        };
        sums.chunks(BLOCK).zip(least.chunks(BLOCK)).map(block).collect()
    }

    fn and(self, other: &Self) -> Self {
        Self { sum: self.sum + other.sum, count: self.count + other.count, least: self.least.min(other.least) }
    }
}

/// `level` is given the mean and the darkest shade within `reach` blocks.
fn local_levels(gray: &Gray, columns: usize, rows: usize, reach: usize, level: fn(u32, u32) -> u32) -> Vec<u8> {
    let around = |at: usize, count: usize| at.saturating_sub(reach)..count.min(at + reach + 1);
    let mut across = Vec::with_capacity(columns * rows);
    for band in gray.shades.chunks(BLOCK * gray.width.max(1)) {
        let blocks = Light::of_blocks(band, gray.width);
        across.extend((0..columns).map(|x| blocks[around(x, columns)].iter().fold(Light::NONE, Light::and)));
    }
    let of_block = |index: usize| {
        let near = around(index / columns, rows).map(|y| &across[y * columns + index % columns]);
        let Light { sum, count, least } = near.fold(Light::NONE, Light::and);
        level(sum / count, least.into()) as u8
    };
    (0..across.len()).map(of_block).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn levels_and_edges_are_those_of_single_pixels_at_any_size() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..60 {
            let (width, height) = (random.usize(1..70), random.usize(1..70));
            let gray = Gray { width, height, shades: (0..width * height).map(|_| random.u8(40..)).collect() };
            let bitmap = Bitmap::new(&gray, Threshold::Dark);
            let (x, y) = (random.usize(..width), random.usize(..height));
            let is_near = |at: &usize| {
                (at % width / BLOCK).abs_diff(x / BLOCK) <= 1 && (at / width / BLOCK).abs_diff(y / BLOCK) <= 1
            };
            let near = Vec::from_iter((0..width * height).filter(is_near).map(|at| u32::from(gray.shades[at])));
            let (mean, least) = (near.iter().sum::<u32>() / near.len() as u32, *near.iter().min().unwrap());
            let level = bitmap.levels[y / BLOCK * bitmap.columns + x / BLOCK];
            assert_eq!(u32::from(level), mean.midpoint(least).min(mean * 7 / 8));

            let mut edges = Vec::new();
            bitmap.edges(y, &mut edges);
            let is_edge = |&x: &isize| bitmap.is_dark(x, y as isize) != bitmap.is_dark(x - 1, y as isize);
            assert_eq!(edges, Vec::from_iter((0..=width as isize).filter(is_edge)));
        }
    }
}
