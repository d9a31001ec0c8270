//! Bends a grid to the print: for a slanted view, a printer whose passes are shifted sideways, and creases.
//!
//! Each step looks for the highest contrast, which is where the samples fall on the middles of the modules.

use fapiao_scene::Point;

use crate::gray::Gray;
use crate::grid::{Grid, scaled};
use crate::layout::{Role, roles};

/// How far a slanted view may move the fourth corner, in modules.
const CORNER_REACH: i32 = 4;
/// A row may be shifted by up to a module either way, in this many steps each.
const ROW_STEPS: i32 = 6;
/// The side of the patches that are moved to follow creases, in modules.
const PATCH: usize = 7;
/// The light is measured over this many modules to each side.
const LIGHT_REACH: usize = 5;

/// A code as it lies in the picture.
#[derive(Clone)]
pub(crate) struct Fit<'a> {
    gray: &'a Gray,
    pub grid: Grid,
    roles: Vec<Role>,
    /// From the grid to each module, in modules.
    offsets: Vec<Point>,
    /// For each module, the shade between ink and paper, and half their difference.
    light: Vec<[f32; 2]>,
}

impl<'a> Fit<'a> {
    pub fn new(gray: &'a Gray, grid: Grid) -> Self {
        let count = grid.size.pow(2);
        let mut fit =
            Self { gray, grid, roles: roles(grid.size), offsets: vec![Point::zero(); count], light: Vec::new() };
        fit.measure_light();
        fit
    }

    /// For each module, about 1 for ink and -1 for paper. Near 0 it is in doubt.
    pub fn darkness(&self) -> Vec<f32> {
        (0..self.roles.len()).map(|index| self.darkness_at(&self.grid, index, Point::zero())).collect()
    }

    /// How much it looks like a code, from 0 to 1: by the finders that show, and by ink and paper being mixed between them.
    pub fn likeness(&self) -> f32 {
        let (darkness, size) = (self.darkness(), self.grid.size);
        let finder = |[left, top]: [usize; 2]| {
            let modules = (0..64).map(|at| (top + at / 8) * size + left + at % 8);
            modules.filter(|&index| (darkness[index] > 0.0) == (self.roles[index] == Role::Dark)).count()
        };
        let [a, b, c] = [[0, 0], [size - 8, 0], [0, size - 8]].map(finder);
        let changes =
            |step: usize| (step..darkness.len()).filter(|&at| darkness[at] * darkness[at - step] < -0.1).count();
        // In a whole code, a module differs from its neighbour half of the time.
        let mixed = (changes(1).min(changes(size)) as f32 / darkness.len() as f32 / 0.35).min(1.0);
        mixed * (a + b + c - a.min(b).min(c)) as f32 / 128.0
    }

    /// The mean agreement of the modules with what they should be, or for data, with either shade.
    pub fn contrast(&self) -> f32 {
        self.score_of(&self.grid, 1) / self.roles.len() as f32
    }

    #[inline(never)]
    pub fn follow_slant(&mut self) {
        let steps = || (-2 * CORNER_REACH..=2 * CORNER_REACH).map(|step| step as f32 / 2.0);
        let corners = steps().flat_map(|y| steps().map(move |x| [x, y]));
        let mut fourth =
            best(corners, |&[x, y]| self.score_of(&self.grid.with_fourth_corner(x, y), 3)).unwrap_or_default();
        self.grid = self.grid.with_fourth_corner(fourth[0], fourth[1]);
        let module = self.grid.side() / self.grid.size as f32;
        for step in [0.3, 0.15] {
            for corner in [3, 0, 1, 2, 3] {
                let moved = |by: Point| {
                    let (Grid { corner: origin, across, down, .. }, pixels) = (self.grid, scaled(by, module));
                    match corner {
                        0 => {
                            Grid { corner: origin + pixels, across: across - pixels, down: down - pixels, ..self.grid }
                        }
                        1 => Grid { across: across + pixels, ..self.grid },
                        2 => Grid { down: down + pixels, ..self.grid },
                        _ => self.grid.with_fourth_corner(fourth[0] + by.x, fourth[1] + by.y),
                    }
                };
                let by = best(around(1, step), |&by| self.score_of(&moved(by), 1)).unwrap_or_default();
                self.grid = moved(by);
                if corner == 3 {
                    fourth = [fourth[0] + by.x, fourth[1] + by.y];
                }
            }
        }
        self.measure_light();
    }

    /// Gives each row the sideways shift that suits it, and prefers that of the row above, as one pass prints several.
    #[inline(never)]
    pub fn follow_rows(&mut self) {
        let size = self.grid.size;
        let shifts: Vec<_> = (-ROW_STEPS..=ROW_STEPS).map(|step| step as f32 / ROW_STEPS as f32).collect();
        let mut paths: Vec<(f32, Vec<f32>)> = vec![(0.0, Vec::new())];
        for row in 0..size {
            let extend = |&shift: &f32| {
                let score: f32 =
                    (0..size).map(|x| self.score(&self.grid, row * size + x, Point::from_xy(shift, 0.0))).sum();
                // A shift by a whole module has the same contrast, but puts the row's end in the margin.
                let ends = [-1.0, size as f32].map(|x| self.darkness_beside(row, x + shift).max(0.0));
                let total =
                    |(total, path): &&(f32, Vec<f32>)| total - 3.0 * (shift - path.last().unwrap_or(&0.0)).abs();
                let before = best(paths.iter(), total).unwrap_or(&paths[0]);
                (total(&before) + score - 2.0 * (ends[0] + ends[1]), [&before.1[..], &[shift]].concat())
            };
            paths = shifts.iter().map(extend).collect();
        }
        for (offsets, shift) in
            self.offsets.chunks_mut(size).zip(best(paths.into_iter(), |path| path.0).unwrap_or_default().1)
        {
            offsets.iter_mut().for_each(|offset| offset.x += shift);
        }
        self.measure_light();
    }

    /// Moves each patch a little, judging by it and a rim of its neighbours.
    #[inline(never)]
    pub fn follow_creases(&mut self) {
        let size = self.grid.size;
        let patch = |left: usize, top: usize, rim: usize| {
            let span = move |from: usize| from.saturating_sub(rim)..size.min(from + PATCH + rim);
            span(top).flat_map(move |y| span(left).map(move |x| y * size + x))
        };
        let mut offsets = self.offsets.clone();
        for (left, top) in
            (0..size).step_by(PATCH).flat_map(|top| (0..size).step_by(PATCH).map(move |left| (left, top)))
        {
            let score = |by: &Point| {
                patch(left, top, 1).map(|index| self.score(&self.grid, index, *by)).sum::<f32>() - 4.0 * by.length()
            };
            let by = best(around(2, 0.2), score).unwrap_or_default();
            patch(left, top, 0).for_each(|index| offsets[index] += by);
        }
        self.offsets = offsets;
        self.measure_light();
    }

    fn score_of(&self, grid: &Grid, stride: usize) -> f32 {
        (0..self.roles.len()).step_by(stride).map(|index| self.score(grid, index, Point::zero())).sum()
    }

    /// Two samples to either side of the middle, so that even in sharp print the score has one peak.
    fn score(&self, grid: &Grid, index: usize, by: Point) -> f32 {
        let aside = Point::from_xy(0.17, if index.is_multiple_of(2) { 0.17 } else { -0.17 });
        let darkness = self.darkness_at(grid, index, by + aside).midpoint(self.darkness_at(grid, index, by - aside));
        match self.roles[index] {
            Role::Dark => 1.5 * darkness,
            Role::Light => -1.5 * darkness,
            Role::Header | Role::Data => darkness.abs(),
        }
    }

    fn shade(&self, grid: &Grid, index: usize, by: Point) -> Option<f32> {
        let Point { x, y } = self.offsets[index] + by;
        self.gray.at(grid.place((index % grid.size) as f32 + x, (index / grid.size) as f32 + y))
    }

    fn darkness_at(&self, grid: &Grid, index: usize, by: Point) -> f32 {
        let [middle, range] = self.light[index];
        self.shade(grid, index, by).map_or(0.0, |shade| ((middle - shade) / range).clamp(-1.2, 1.2))
    }

    fn darkness_beside(&self, row: usize, column: f32) -> f32 {
        let nearest = (column.max(0.0) as usize).min(self.grid.size - 1);
        self.darkness_at(&self.grid, row * self.grid.size + nearest, Point::from_xy(column - nearest as f32, 0.0))
    }

    /// About half of the modules anywhere are dark, so the mean nearby lies between ink and paper in any light.
    /// Where the modules nearby are all alike, as under a logo or glare, the whole code's contrast keeps them in doubt.
    fn measure_light(&mut self) {
        let size = self.grid.size;
        let shades: Vec<_> =
            (0..size * size).map(|index| self.shade(&self.grid, index, Point::zero()).unwrap_or(255.0)).collect();
        let means = local_means(&shades, size);
        let spreads: Vec<_> = shades.iter().zip(&means).map(|(shade, mean)| (shade - mean).abs()).collect();
        let least = (0.6 * spreads.iter().sum::<f32>() / spreads.len() as f32).max(2.0);
        self.light = means
            .into_iter()
            .zip(local_means(&spreads, size))
            .map(|(mean, spread)| [mean, spread.max(least)])
            .collect();
    }
}

/// Means over squares of one size, which are pushed inwards at the edges.
fn local_means(values: &[f32], size: usize) -> Vec<f32> {
    const SIDE: usize = 2 * LIGHT_REACH + 1;
    let along_rows_and_turned = |values: &[f32]| {
        let mean = |index: usize| {
            let start = (index / size).saturating_sub(LIGHT_REACH).min(size - SIDE);
            values[index % size * size + start..][..SIDE].iter().sum::<f32>() / SIDE as f32
        };
        Vec::from_iter((0..values.len()).map(mean))
    };
    along_rows_and_turned(&along_rows_and_turned(values))
}

/// The points of a square lattice about the origin.
fn around(reach: i32, step: f32) -> impl Iterator<Item = Point> {
    (-reach..=reach).flat_map(move |y| (-reach..=reach).map(move |x| Point::from_xy(x as f32 * step, y as f32 * step)))
}

pub(crate) fn best<T>(choices: impl Iterator<Item = T>, score: impl Fn(&T) -> f32) -> Option<T> {
    choices.map(|choice| (score(&choice), choice)).max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, choice)| choice)
}
