//! Which finders may belong to one code.

use fapiao_scene::Point;
use fapiao_text::sort_by;

use crate::finders::Finder;
use crate::gray::Gray;
use crate::grid::{Grid, scaled};

/// Modules along the side of versions 1 to 20. Invoices use up to about version 10.
const SIZES: std::ops::RangeInclusive<i32> = 21..=97;

/// Three finders at the corners of a square, the truest and smallest squares first. Each comes in its likely sizes.
pub(crate) fn of_three(finders: &[Finder]) -> Vec<Vec<Grid>> {
    let mut squares = Vec::new();
    for corner in finders {
        let near: Vec<_> = finders.iter().filter(|other| may_share_code(corner, other, 1.0)).collect();
        for (right, below) in near.iter().flat_map(|right| near.iter().map(move |below| (right, below))) {
            let (across, down) = (right.centre - corner.centre, below.centre - corner.centre);
            let (width, height) = (across.length(), down.length());
            let skew = (across.dot(down) / (width * height)).abs();
            if across.cross(down) > 0.0 && is_alike(width, height) && skew < 0.3 {
                let module = (corner.module + right.module + below.module) / 3.0;
                let flaw = skew + (width - height).abs() / width + width / module / 100.0;
                squares.push((flaw, grids(corner.centre, across, down, module)));
            }
        }
    }
    sort_by(&mut squares, |square| square.0);
    squares.into_iter().map(|square| square.1).collect()
}

/// The six ways in which two finders can belong to a code whose third is torn, covered or smeared.
#[inline(never)]
pub(crate) fn of_two(one: &Finder, other: &Finder) -> Vec<Vec<Grid>> {
    let turned = |Point { x, y }| Point::from_xy(-y, x);
    let module = one.module.midpoint(other.module);
    let mut ways = Vec::new();
    for (from, to) in [(one.centre, other.centre), (other.centre, one.centre)] {
        let (side, half) = (to - from, scaled(to - from, 0.5));
        let between = from + half + turned(half);
        ways.push(grids(from, side, turned(side), module));
        ways.push(grids(from, -turned(side), side, module));
        ways.push(grids(between, from - between, to - between, module));
    }
    ways
}

/// `reach` is 1 for finders on one side of the code, and more across its diagonal.
pub(crate) fn may_share_code(one: &Finder, other: &Finder, reach: f32) -> bool {
    let modules = one.centre.distance(other.centre) / one.module;
    is_alike(one.module, other.module) && (9.0..reach * 95.0).contains(&modules)
}

/// A quick test of a square: whether at least two of its corners, seen at its angle, look like finders with their margins.
pub(crate) fn shows_finders(gray: &Gray, grid: &Grid) -> bool {
    /// The correlation with a clean finder. Spread ink and shifted rows leave 0.6; Han characters seldom reach 0.4.
    const LEAST_LIKENESS: f32 = 0.45;
    const MODULES: f32 = 81.0;
    const DARK_MODULES: f32 = 33.0;
    let is_finder = |[column, row]: [f32; 2]| {
        let (mut sum, mut squares, mut of_dark) = (0.0, 0.0, 0.0);
        for (x, y) in (-4..=4_i32).flat_map(|y| (-4..=4_i32).map(move |x| (x, y))) {
            let shade = gray.at(grid.place(column + x as f32, row + y as f32)).unwrap_or(255.0);
            (sum, squares) = (sum + shade, squares + shade * shade);
            of_dark += if matches!(x.abs().max(y.abs()), 2 | 4) { 0.0 } else { shade };
        }
        let spreads = (squares - sum * sum / MODULES) * DARK_MODULES * (1.0 - DARK_MODULES / MODULES);
        sum * DARK_MODULES / MODULES - of_dark > LEAST_LIKENESS * spreads.sqrt()
    };
    let far = grid.span() + 3.0;
    [[3.0, 3.0], [far, 3.0], [3.0, far]].into_iter().filter(|&corner| is_finder(corner)).count() >= 2
}

fn is_alike(a: f32, b: f32) -> bool {
    a < 1.4 * b && b < 1.4 * a
}

fn grids(corner: Point, across: Point, down: Point, module: f32) -> Vec<Grid> {
    // Rows cut a tilted finder at a slant, which makes its modules seem wider.
    let module = module * across.x.abs().max(across.y.abs()) / across.length();
    let version = ((across.length().midpoint(down.length()) / module - 10.0) / 4.0).round().min(99.0) as i32;
    let sizes = [0, -1, 1].into_iter().map(|error| 17 + 4 * (version + error)).filter(|size| SIZES.contains(size));
    sizes.map(|size| Grid { corner, across, down, depth: Point::zero(), size: size as usize }).collect()
}
