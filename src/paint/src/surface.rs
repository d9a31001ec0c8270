//! The pixels that are being painted: the target's or a layer's.
//!
//! Most of a page is bare paper, and whitening and copying that would take longer than painting the rest. So a cell of
//! the target turns white only when a mark first reaches it, and the others can be left out of the picture.

use std::ops::Range;

use crate::area::{Area, Layer, Pixel};
use crate::lanes;

/// Pixels in the side of a cell.
const CELL: usize = 32;
/// Handing a canvas one more patch costs about as much as copying this many cells.
const WORTHWHILE_GAP: usize = 4;

pub const WHITE: Pixel = [255; 4];

/// A rectangle of a target's pixels, as left, top, width and height.
pub type Patch = [usize; 4];

pub struct Surface<'a> {
    pub area: Area,
    pixels: &'a mut [Pixel],
    /// For each cell, row by row, whether its pixels have yet to be set. Empty if all are.
    is_bare: Vec<bool>,
}

impl Layer {
    pub fn surface(&mut self) -> Surface<'_> {
        Surface { area: self.area, pixels: &mut self.values, is_bare: Vec::new() }
    }
}

impl<'a> Surface<'a> {
    /// White paper, whatever `pixels` hold now.
    pub fn paper(area: Area, pixels: &'a mut [Pixel]) -> Self {
        Self { area, pixels, is_bare: vec![true; area.width().div_ceil(CELL) * area.height().div_ceil(CELL)] }
    }

    pub fn span(&mut self, x: i32, y: i32, length: usize) -> &mut [Pixel] {
        let (part, start) = (Area::sized(x, y, length, 1), self.area.index(x, y));
        let (columns, rows) = self.cells(part);
        // Most spans are short, and next to one that came before.
        let is_bare = |column: usize| self.is_bare.get(rows.start * self.columns() + column) == Some(&true);
        if columns.len() > 1 || is_bare(columns.start) {
            self.rows(part);
        }
        &mut self.pixels[start..][..length]
    }

    /// The pixels from the corner of `part` on. Only those within it may be used.
    #[inline(never)]
    pub fn rows(&mut self, part: Area) -> &mut [Pixel] {
        if !self.is_bare.is_empty() {
            self.whiten(part);
        }
        &mut self.pixels[self.area.index(part.left, part.top)..]
    }

    /// Whether `part` is known to have no mark on it.
    pub fn is_bare(&self, part: Area) -> bool {
        let (columns, mut rows) = self.cells(part);
        !self.is_bare.is_empty()
            && rows.all(|row| !self.is_bare[row * self.columns()..][columns.clone()].contains(&false))
    }

    /// Lists rectangles outside which the paper is bare, and moves their pixels, one after another, to its start.
    #[inline(never)]
    pub fn into_patches(mut self) -> Vec<Patch> {
        let (width, height, columns) = (self.area.width(), self.area.height(), self.columns());
        let (mut patches, mut packed) = (Vec::<Patch>::new(), 0);
        for top in (0..height).step_by(CELL) {
            let (rows, mut next) = (CELL.min(height - top), 0);
            // Packing one patch could overwrite the next, unless there is room before the strip. One alone is safe.
            let gap = if packed + rows * width <= top * width { WORTHWHILE_GAP } else { columns };
            while let Some(run) = next_run(&self.is_bare[top / CELL * columns..][..columns], next, gap) {
                let (left, across) = (run.start * CELL, width.min(run.end * CELL) - run.start * CELL);
                self.rows(Area::sized(self.area.left + left as i32, self.area.top + top as i32, across, rows));
                for start in (top..top + rows).map(|y| y * width + left) {
                    if start != packed {
                        lanes::move_back(self.pixels, start, packed, across);
                    }
                    packed += across;
                }
                match patches.last_mut() {
                    Some([x, y, wide, high]) if (*x, *wide, *y + *high) == (left, across, top) => *high += rows,
                    _ => patches.push([left, top, across, rows]),
                }
                next = run.end;
            }
        }
        patches
    }

    fn columns(&self) -> usize {
        self.area.width().div_ceil(CELL)
    }

    /// The columns and rows of the cells that `part` reaches.
    fn cells(&self, part: Area) -> (Range<usize>, Range<usize>) {
        let reach = |start: i32, end: i32| start as usize / CELL..(end as usize).div_ceil(CELL);
        let Area { left, top, .. } = self.area;
        (reach(part.left - left, part.right - left), reach(part.top - top, part.bottom - top))
    }

    fn whiten(&mut self, part: Area) {
        let ((columns, rows), width, per_row) = (self.cells(part), self.area.width(), self.columns());
        for row in rows {
            let mut column = columns.start;
            while column < columns.end {
                let first = column;
                while column < columns.end && std::mem::take(&mut self.is_bare[row * per_row + column]) {
                    column += 1;
                }
                if column > first {
                    for y in row * CELL..self.area.height().min((row + 1) * CELL) {
                        lanes::fill(&mut self.pixels[y * width..][first * CELL..width.min(column * CELL)], WHITE);
                    }
                }
                column += 1;
            }
        }
    }
}

/// The marked cells from `start` on that follow each other with gaps of fewer than `gap` cells.
fn next_run(is_bare: &[bool], start: usize, gap: usize) -> Option<Range<usize>> {
    let first = start + is_bare[start..].iter().position(|&bare| !bare)?;
    let mut end = first + 1;
    while let Some(skipped) = is_bare[end..].iter().take(gap).position(|&bare| !bare) {
        end += skipped + 1;
    }
    Some(first..end)
}
