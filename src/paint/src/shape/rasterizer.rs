//! Exact area coverage.
//!
//! Each edge adds to the pixels that it crosses how much it changes the winding there, and a running sum along each row
//! gives the coverage. Rows are taken in bands that fit the cache, and only the cells near an edge are summed, so the
//! cost follows a shape's outline rather than its area.

use fapiao_scene::FillRule;

use super::edges::{Edges, cross_row};
use crate::area::Area;
use crate::budget::{Budget, MAX_EDGES};
use crate::geometry::{Bounds, Vector, least, most};
use crate::lanes;

const BAND_CELLS: usize = 1 << 16;
const NONE: u32 = u32::MAX;

/// The coverage of neighbouring pixels in a row.
#[derive(Clone, Copy)]
pub enum Span<'a> {
    /// This many pixels, each covered this much.
    Even(usize, u8),
    Varied(&'a [u8]),
}

/// Runs downward, in pixels from the area's corner.
#[derive(Clone, Copy)]
struct Edge {
    x: f32,
    top: f32,
    bottom: f32,
    slope: f32,
    winding: f32,
    /// Another edge of the same band.
    next: u32,
}

/// Takes the edges of one shape in any order, then gives its coverage.
#[derive(Default)]
pub struct Rasterizer {
    area: Area,
    corner: Vector,
    size: Vector,
    edges: Vec<Edge>,
    offered: usize,
    /// The first edge of each band.
    bands: Vec<u32>,
    band_shift: u32,
    /// Changes of winding, in blocks of four pixels. All zero between shapes.
    blocks: Vec<[f32; 4]>,
    blocks_per_row: usize,
    /// A bit for each block that an edge has reached. All zero between shapes.
    touched: Vec<u32>,
    words_per_row: usize,
    coverage: Vec<[u8; 4]>,
}

impl Rasterizer {
    /// Starts a shape, of which only the part in `area` is wanted.
    #[inline(never)]
    pub fn begin(&mut self, area: Area) {
        let bounds = Bounds::from(area);
        (self.area, self.corner, self.size, self.offered) = (area, bounds.min, bounds.size(), 0);
        // An edge on the right border writes to the two cells past it.
        self.blocks_per_row = (area.width() + 2).div_ceil(4);
        self.words_per_row = self.blocks_per_row.div_ceil(32);
        self.band_shift = (BAND_CELLS / 4 / self.blocks_per_row).max(1).ilog2();
        self.edges.clear();
        self.bands.clear();
        self.bands.resize((area.height() >> self.band_shift) + 2, NONE);
        let rows = area.height().min(1 << self.band_shift);
        self.blocks.resize(self.blocks.len().max(rows * self.blocks_per_row), [0.0; 4]);
        self.touched.resize(self.touched.len().max(rows * self.words_per_row), 0);
        self.coverage.resize(self.coverage.len().max(self.blocks_per_row), [0; 4]);
    }

    fn push(&mut self, x: f64, top: f64, bottom: f64, slope: f64, winding: f32) {
        let (top, bottom) = (top as f32, bottom as f32);
        if top < bottom && self.edges.len() < MAX_EDGES {
            let band = &mut self.bands[top as usize >> self.band_shift];
            let next = std::mem::replace(band, self.edges.len() as u32);
            self.edges.push(Edge { x: x as f32, top, bottom, slope: slope as f32, winding, next });
        }
    }

    /// Gives every span that the shape covers, with the position of its first pixel.
    #[inline(never)]
    pub fn sweep(&mut self, rule: FillRule, budget: &mut Budget, emit: &mut dyn FnMut(i32, i32, Span<'_>)) {
        let complete = self.edges.len() < MAX_EDGES;
        budget.exceeded |= !complete;
        if !(budget.spend(self.offered, 20) && complete) {
            return;
        }
        let height = self.area.height();
        for band in 0..height.div_ceil(1 << self.band_shift) {
            let first = band << self.band_shift;
            let rows = (height - first).min(1 << self.band_shift);
            let (mut index, mut cells) = (self.bands[band], 0usize);
            if index == NONE {
                continue;
            }
            while let Some(&edge) = self.edges.get(index as usize) {
                cells = cells.saturating_add(self.accumulate(edge, first, first + rows));
                if edge.bottom > (first + rows) as f32 {
                    self.edges[index as usize].next = std::mem::replace(&mut self.bands[band + 1], index);
                }
                index = edge.next;
            }
            budget.spend(cells, 6);
            let emitted = (0..rows).map(|row| self.sweep_row(row, self.area.top + (first + row) as i32, rule, emit));
            if !budget.spend(emitted.sum(), 1) {
                return;
            }
        }
    }

    /// Adds the part of an edge in rows `first..end`. Returns how many cells it crossed.
    fn accumulate(&mut self, edge: Edge, first: usize, end: usize) -> usize {
        let width = self.size.x as f32;
        let x_at = |y: f32| least(most(0.0, edge.x + (y - edge.top) * edge.slope), width);
        let (mut y, bottom) = (most(edge.top, first as f32), least(edge.bottom, end as f32));
        let (mut row, mut row_end, mut x, mut crossed) = (y as usize - first, y.floor() + 1.0, x_at(y), 0);
        let (cells, touched) = (self.blocks.as_flattened_mut(), self.touched.as_mut_slice());
        let (cells_per_row, bits_per_row) = (self.blocks_per_row * 4, self.words_per_row * 32);
        while y < bottom {
            let next_y = least(row_end, bottom);
            let (next_x, change) = (x_at(next_y), (next_y - y) * edge.winding);
            cross_row(x, next_x, change, |column, change, share| {
                let pair = &mut cells[row * cells_per_row + column..][..2];
                pair[0] += change * share;
                pair[1] += change - change * share;
                for block in [column / 4, (column + 1) / 4].map(|block| row * bits_per_row + block) {
                    touched[block / 32] |= 1 << (block % 32);
                }
                crossed += 1;
            });
            (x, y, row, row_end) = (next_x, next_y, row + 1, row_end + 1.0);
        }
        crossed
    }

    fn sweep_row(&mut self, row: usize, y: i32, rule: FillRule, emit: &mut dyn FnMut(i32, i32, Span<'_>)) -> usize {
        let (left, width) = (self.area.left, self.area.width());
        let blocks = &mut self.blocks[row * self.blocks_per_row..];
        let (mut done, mut winding, mut emitted) = (0, 0.0, 0);
        let mut even_until = |from: usize, end: usize, winding: f32, emit: &mut dyn FnMut(i32, i32, Span<'_>)| {
            let covered = lanes::coverage(winding, rule);
            if covered != 0 && from < end {
                emit(left + from as i32, y, Span::Even(end - from, covered));
                emitted += end - from;
            }
        };
        for (at, word) in self.touched[row * self.words_per_row..][..self.words_per_row].iter_mut().enumerate() {
            let mut bits = std::mem::take(word);
            while bits != 0 {
                let skipped = bits.trailing_zeros();
                let (first, count) = (at * 32 + skipped as usize, (bits >> skipped).trailing_ones() as usize);
                // Clears the lowest run of ones.
                bits &= bits.wrapping_add(1 << skipped);
                let (start, end) = ((first * 4).min(width), ((first + count) * 4).min(width));
                even_until(done, start, winding, emit);
                winding = lanes::resolve(&mut blocks[first..][..count], &mut self.coverage, winding, rule);
                if start < end {
                    emit(left + start as i32, y, Span::Varied(&self.coverage.as_flattened()[..end - start]));
                }
                done = end;
            }
        }
        even_until(done, width, winding, emit);
        emitted
    }
}

impl Edges for Rasterizer {
    fn bounds(&self) -> Bounds {
        self.area.into()
    }

    #[inline(never)]
    fn add_edge(&mut self, from: Vector, to: Vector) {
        self.offered += 1;
        let (from, to) = (from - self.corner, to - self.corner);
        let (upper, lower, winding) = if from.y < to.y { (from, to, 1.0) } else { (to, from, -1.0) };
        let (top, bottom) = (most(upper.y, 0.0), least(lower.y, self.size.y));
        let slope = (lower.x - upper.x) / (lower.y - upper.y);
        if !(top < bottom && slope.is_finite()) {
            return;
        }
        let x_at = |y: f64| upper.x + (y - upper.y) * slope;
        if least(upper.x, lower.x) >= 0.0 && most(upper.x, lower.x) <= self.size.x {
            return self.push(x_at(top), top, bottom, slope, winding);
        }
        if slope == 0.0 {
            return self.push(least(upper.x, self.size.x), top, bottom, slope, winding);
        }
        // What lies to the left still winds round the area. What lies to the right does not.
        let y_at = |x: f64| least(most(top, upper.y + (x - upper.x) / slope), bottom);
        let (left, right) = (y_at(0.0), y_at(self.size.x));
        let (outside, inside) =
            if slope > 0.0 { ((top, left), (left, right)) } else { ((left, bottom), (right, left)) };
        self.push(0.0, outside.0, outside.1, 0.0, winding);
        self.push(x_at(inside.0), inside.0, inside.1, slope, winding);
    }
}
