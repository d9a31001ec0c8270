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
        for (block, (shades, level)) in row.chunks(BLOCK).zip(&self.levels[y / BLOCK * self.columns..]).enumerate() {
            for (x, shade) in shades.iter().enumerate() {
                if (shade < level) != (edges.len() % 2 == 1) {
                    edges.push((block * BLOCK + x) as isize);
                }
            }
        }
        if edges.len() % 2 == 1 {
            edges.push(row.len() as isize);
        }
    }
}

/// Halfway between the mean of the ink and that of the paper; `None` if there is only one shade.
fn global_level(shades: &[u8]) -> Option<u8> {
    let mut counts = [0u64; 256];
    shades.iter().for_each(|&shade| counts[usize::from(shade)] += 1);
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

/// `level` is given the mean and the darkest shade within `reach` blocks.
fn local_levels(gray: &Gray, columns: usize, rows: usize, reach: usize, level: fn(u32, u32) -> u32) -> Vec<u8> {
    const EMPTY: [u32; 3] = [0, 0, 255];
    let join = |[sum, count, least]: [u32; 3], other: [u32; 3]| [sum + other[0], count + other[1], least.min(other[2])];
    let mut blocks = vec![EMPTY; columns * rows];
    for (y, row) in gray.shades.chunks(gray.width.max(1)).enumerate() {
        for (block, shades) in blocks[y / BLOCK * columns..].iter_mut().zip(row.chunks(BLOCK)) {
            *block = shades.iter().fold(*block, |block, &shade| join(block, [shade.into(), 1, shade.into()]));
        }
    }
    let around = |at: usize, count: usize| at.saturating_sub(reach)..count.min(at + reach + 1);
    let of_block = |index: usize| {
        let near = around(index / columns, rows).flat_map(|y| &blocks[y * columns..][around(index % columns, columns)]);
        let [sum, count, least] = near.copied().fold(EMPTY, join);
        level(sum / count, least) as u8
    };
    (0..blocks.len()).map(of_block).collect()
}
