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
/// Squares of finders that are tried in one picture, and those of them that are fitted to the print.
const MAX_TRIALS: usize = 1500;
const MAX_FITS: usize = 40;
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
    trials: usize,
    fits: usize,
}

impl<'a> Search<'a> {
    fn new(gray: &'a Gray) -> Self {
        Self { gray, finders: Vec::new(), read: Vec::new(), unread: Vec::new(), trials: 0, fits: 0 }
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
        if !sizes.first().is_some_and(|grid| self.may_try(grid)) || self.fits >= MAX_FITS {
            return;
        }
        let mut fits: Vec<_> = sizes.iter().map(|&grid| Fit::new(self.gray, grid)).collect();
        if fits.iter().all(|fit| fit.likeness() < WORTH_FITTING) {
            return;
        }
        self.fits += 1;
        let steps: [fn(&mut Fit<'a>); 4] = [|_| {}, Fit::follow_slant, Fit::follow_rows, Fit::follow_creases];
        let flat = fits.clone();
        // Shifted rows can mislead the search for the slant, so the second round leaves that out.
        for (at, step) in steps.iter().chain(&steps[2..]).enumerate() {
            if at == steps.len() {
                self.note_unread(&fits);
                fits.clone_from(&flat);
            }
            for fit in &mut fits {
                step(fit);
                let darkness = fit.darkness();
                let from = |level: f32| {
                    repair::decode_doubtful(fit.grid.size, &Vec::from_iter(darkness.iter().map(|it| it - level)))
                };
                if let Some(text) = INK_LEVELS.into_iter().find_map(from) {
                    return self.accept(fit.grid, text);
                }
            }
        }
    }

    fn note_unread(&mut self, fits: &[Fit<'_>]) {
        let fit = best(fits.iter(), |fit| fit.contrast()).filter(|fit| fit.likeness() >= SURELY_A_CODE);
        let is_new =
            |grid: &Grid| self.unread.iter().all(|known| known.centre().distance(grid.centre()) > 1.2 * known.side());
        self.unread.extend(fit.map(|fit| fit.grid).filter(is_new));
    }

    fn may_try(&mut self, grid: &Grid) -> bool {
        let places = [grid.corner, grid.corner + grid.across, grid.corner + grid.down, grid.centre()];
        let is_free = !places.into_iter().any(|place| self.is_read(place));
        self.trials += usize::from(is_free);
        is_free && self.trials <= MAX_TRIALS
    }

    fn is_read(&self, point: Point) -> bool {
        self.read.iter().any(|(grid, _)| grid.contains(point))
    }

    fn accept(&mut self, grid: Grid, text: String) {
        self.finders.retain(|finder| !grid.contains(finder.centre));
        self.read.push((grid, text));
    }
}
