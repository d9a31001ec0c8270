//! The search of one picture, from the cheapest attempt to the dearest.

use fapiao_scene::Point;
use fapiao_text::sort_by;

use crate::finders::{self, Finder};
use crate::fit::{Fit, best};
use crate::gray::Gray;
use crate::grid::{Grid, scaled};
use crate::threshold::{Bitmap, Threshold};
use crate::{candidates, repair};

/// The finders that are combined at a time, the clearest first. That is enough for 40 codes.
const MAX_FINDERS: usize = 120;
/// The work that one picture may waste on squares that give nothing, in modules: those sampled, and those fitted.
const MAX_SAMPLED: usize = 600_000;
const MAX_FITTED: usize = 30_000;
/// Finders that are tried in pairs.
const MAX_LONE_FINDERS: usize = 10;
/// How much a square must look like a code to be fitted, and to be reported if it cannot be read.
const WORTH_FITTING: f32 = 0.55;
const SURELY_A_CODE: f32 = 0.86;
/// The darkness from which a module counts as ink. Where ink has spread, a lone light module is darker than the mean.
const INK_LEVELS: [f32; 2] = [0.0, 0.4];

/// A code, measured in pixels.
pub struct Symbol {
    /// `None` if it is plainly a code, and cannot be read.
    pub text: Option<String>,
    /// Its middle.
    pub centre: Point,
    /// The direction of its rows.
    pub across: Point,
    /// Its width.
    pub side: f32,
}

/// What the picture is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Expect {
    /// One code, so the search ends with the first.
    OneCode,
    /// A photo, scan or screenshot, with any number of codes.
    Page,
}

/// The codes in a picture, read or not.
pub fn scan(gray: &Gray, expect: Expect) -> Vec<Symbol> {
    let mut symbols = Search::new(gray).run(expect);
    if symbols.iter().all(|symbol| symbol.text.is_none()) && is_dark_enough_to_invert(gray) {
        let inverted = Search::new(&gray.inverted()).run(expect);
        if symbols.is_empty() || inverted.iter().any(|symbol| symbol.text.is_some()) {
            symbols = inverted;
        }
    }
    symbols
}

/// Dark mode inverts a whole screenshot, or at least the invoice in it.
fn is_dark_enough_to_invert(gray: &Gray) -> bool {
    4 * gray.shades.iter().filter(|&&shade| shade < 64).count() > gray.shades.len()
}

struct Search<'a> {
    gray: &'a Gray,
    /// Those that belong to no code that has been read.
    finders: Vec<Finder>,
    read: Vec<(Grid, String)>,
    unread: Vec<Grid>,
    sampled: usize,
    fitted: usize,
}

impl<'a> Search<'a> {
    fn new(gray: &'a Gray) -> Self {
        Self { gray, finders: Vec::new(), read: Vec::new(), unread: Vec::new(), sampled: 0, fitted: 0 }
    }

    fn run(mut self, expect: Expect) -> Vec<Symbol> {
        self.look(self.gray, Threshold::Global, 1.0);
        self.read_flat();
        if expect == Expect::Page || self.read.is_empty() {
            self.look_harder();
        }
        let read = self.read.iter().map(|(grid, text)| (grid, Some(text.clone())));
        let unread = self.unread.iter().filter(|grid| !self.is_read(grid.centre())).map(|grid| (grid, None));
        let symbol =
            |(grid, text): (&Grid, _)| Symbol { text, centre: grid.centre(), across: grid.across, side: grid.side() };
        read.chain(unread).map(symbol).collect()
    }

    #[inline(never)]
    fn look_harder(&mut self) {
        self.look(self.gray, Threshold::Local, 1.0);
        let half = self.gray.halved();
        self.look(&half, Threshold::Local, 2.0);
        self.read_flat();
        if self.read.is_empty() || !self.finders.is_empty() {
            self.look(self.gray, Threshold::Dark, 1.0);
            self.look(&half, Threshold::Dark, 2.0);
            self.look(&half.halved(), Threshold::Local, 4.0);
        }
        for sizes in candidates::of_three(&self.finders) {
            self.read_fitted(&sizes);
        }
        let lone: Vec<_> =
            self.finders.iter().filter(|finder| finder.support > 1.2).take(MAX_LONE_FINDERS).copied().collect();
        for (at, one) in lone.iter().enumerate() {
            for other in lone[..at].iter().filter(|other| candidates::may_share_code(one, other, 1.5)) {
                candidates::of_two(one, other).iter().for_each(|sizes| self.read_fitted(sizes));
            }
        }
    }

    /// Adds the finders that show in a view of the picture, which is `shrunk` so many times.
    fn look(&mut self, view: &Gray, threshold: Threshold, shrunk: f32) {
        let mut seen = finders::find(&Bitmap::new(view, threshold));
        sort_by(&mut seen, |finder| -finder.support);
        for finder in seen.into_iter().take(4 * MAX_FINDERS) {
            let finder = Finder { centre: scaled(finder.centre, shrunk), module: finder.module * shrunk, ..finder };
            let is_spent = self.is_read(finder.centre);
            match self.finders.iter_mut().find(|known| known.is_at(finder.centre)) {
                Some(known) if known.support < 0.7 * finder.support => *known = finder,
                None if !is_spent => self.finders.push(finder),
                _ => {}
            }
        }
        sort_by(&mut self.finders, |finder| -finder.support.min(3.0) * finder.module.min(3.0));
        self.finders.truncate(MAX_FINDERS);
    }

    fn read_flat(&mut self) {
        for grid in candidates::of_three(&self.finders).into_iter().flatten() {
            if self.may_try(&grid) {
                let (size, darkness) = (grid.size, Fit::new(self.gray, grid).darkness());
                let plain = repair::decode(size, darkness.iter().map(|&darkness| darkness > 0.0));
                let mirrored =
                    || repair::decode(size, (0..size * size).map(|at| darkness[at % size * size + at / size] > 0.0));
                let read = plain.map(|text| (grid, text)).or_else(|| Some((grid.mirrored(), mirrored()?)));
                read.into_iter().for_each(|(grid, text)| self.accept(grid, text));
            }
        }
    }

    /// `sizes` are one square with different numbers of modules.
    fn read_fitted(&mut self, sizes: &[Grid]) {
        let sizes: Vec<_> = sizes.iter().copied().filter(|grid| self.may_try(grid)).collect();
        let mut fits: Vec<_> = sizes.into_iter().map(|grid| Fit::new(self.gray, grid)).collect();
        fits.retain(|fit| fit.likeness() >= WORTH_FITTING);
        if self.fitted > MAX_FITTED {
            return self.note_unread(&fits);
        }
        let mut flat = fits.clone();
        let cost: usize = fits.iter().map(|fit| fit.grid.size.pow(2)).sum();
        if self.read_after(&mut fits, &[|_| {}, Fit::follow_slant, Fit::follow_rows, Fit::follow_creases]) {
            return;
        }
        self.fitted += cost;
        self.note_unread(&fits);
        // Shifted rows can mislead the search for the slant.
        self.read_after(&mut flat, &[Fit::follow_rows, Fit::follow_creases]);
    }

    /// Tries to read each fit after each step.
    fn read_after(&mut self, fits: &mut [Fit<'a>], steps: &[fn(&mut Fit<'a>)]) -> bool {
        for step in steps {
            for fit in &mut *fits {
                step(fit);
                let darkness = fit.darkness();
                let from = |level: f32| {
                    repair::decode_doubtful(fit.grid.size, &Vec::from_iter(darkness.iter().map(|it| it - level)))
                };
                if let Some(text) = INK_LEVELS.into_iter().find_map(from) {
                    self.accept(fit.grid, text);
                    return true;
                }
            }
        }
        false
    }

    fn note_unread(&mut self, fits: &[Fit<'_>]) {
        let fit = best(fits.iter(), |fit| fit.contrast()).filter(|fit| fit.likeness() >= SURELY_A_CODE);
        let is_new =
            |grid: &Grid| self.unread.iter().all(|known| known.centre().distance(grid.centre()) > 1.2 * known.side());
        self.unread.extend(fit.map(|fit| fit.grid).filter(is_new));
    }

    fn may_try(&mut self, grid: &Grid) -> bool {
        let places = [grid.corner, grid.corner + grid.across, grid.corner + grid.down, grid.centre()];
        let is_likely =
            !places.into_iter().any(|place| self.is_read(place)) && candidates::shows_finders(self.gray, grid);
        self.sampled += if is_likely { grid.size.pow(2) } else { 0 };
        is_likely && self.sampled <= MAX_SAMPLED
    }

    fn is_read(&self, point: Point) -> bool {
        self.read.iter().any(|(grid, _)| grid.contains(point))
    }

    fn accept(&mut self, grid: Grid, text: String) {
        self.finders.retain(|finder| !grid.contains(finder.centre));
        self.read.push((grid, text));
    }
}
