//! The three squares in the corners of a code.

use fapiao_scene::Point;

use crate::grid::scaled;
use crate::threshold::Bitmap;

#[derive(Clone, Copy)]
pub(crate) struct Finder {
    pub centre: Point,
    /// In pixels, measured along the picture's rows and columns.
    pub module: f32,
    /// The rows in which it was seen, in modules. A true one has about 3.
    pub support: f32,
}

impl Finder {
    pub fn is_at(&self, point: Point) -> bool {
        self.centre.distance(point) < 2.0 * self.module
    }
}

/// Sums of the sightings of one finder.
struct Track {
    finder: Finder,
    rows: f32,
}

pub(crate) fn find(bitmap: &Bitmap<'_>) -> Vec<Finder> {
    let (mut found, mut tracks, mut edges) = (Vec::new(), Vec::<Track>::new(), Vec::new());
    let finish = |Track { finder, rows }| {
        Some(Finder { support: rows / finder.module, ..finder }).filter(|it| it.support > 0.7 && rows > 1.0)
    };
    for y in 0..bitmap.gray.height {
        bitmap.edges(y, &mut edges);
        for seen in edges.windows(6).step_by(2).filter_map(|edges| confirm(bitmap, edges, y as isize)) {
            match tracks.iter_mut().find(|track| track.finder.is_at(seen.centre)) {
                Some(Track { finder, rows }) => {
                    *rows += 1.0;
                    finder.centre += scaled(seen.centre - finder.centre, 1.0 / *rows);
                    finder.module += (seen.module - finder.module) / *rows;
                }
                None => tracks.push(Track { finder: seen, rows: 1.0 }),
            }
        }
        let is_passed = |track: &mut Track| track.finder.centre.y + 3.0 * track.finder.module < y as f32;
        found.extend(tracks.extract_if(.., is_passed).filter_map(finish));
    }
    found.extend(tracks.into_iter().filter_map(finish));
    found
}

/// The finder whose row has these edges, if its column and a diagonal look the same.
fn confirm(bitmap: &Bitmap<'_>, edges: &[isize], y: isize) -> Option<Finder> {
    let (centre_x, across) = measure(edges)?;
    let through = |y: isize, slope: isize| {
        let mut edges = [0; 6];
        for (step, slots) in [(-1, [2, 1, 0]), (1, [3, 4, 5])] {
            let mut at = 0;
            for (slot, is_dark) in slots.into_iter().zip([true, false, true]) {
                while bitmap.is_dark(centre_x as isize + slope * at, y + at) == is_dark
                    && (at.abs() as f32) < 8.0 * across
                {
                    at += step;
                }
                edges[slot] = y + at + isize::from(step < 0);
            }
        }
        measure(&edges)
    };
    let (centre_y, down) = through(y, 0).filter(|&(_, down)| down < 1.6 * across && across < 1.6 * down)?;
    through(centre_y as isize, 1).or_else(|| through(centre_y as isize, -1))?;
    Some(Finder { centre: Point::from_xy(centre_x, centre_y), module: across.midpoint(down), support: 0.0 })
}

/// The centre and the module of five runs in the ratio 1 : 1 : 3 : 1 : 1. Ink that spreads moves every edge, but not
/// the distance from one edge to the next of its kind, so those are what is compared.
fn measure(edges: &[isize]) -> Option<(f32, f32)> {
    let module = (edges[4] - edges[0] + edges[5] - edges[1]) as f32 / 12.0;
    let slack = (0.6 * module).max(0.7);
    let fits = |(run, modules): (&[isize], f32)| ((run[2] - run[0]) as f32 - modules * module).abs() < slack;
    let has_core = (edges[3] - edges[2]) as f32 > 2.0 * module && edges[1] > edges[0] && edges[2] > edges[1];
    let centre = edges.iter().sum::<isize>() as f32 / 6.0;
    (has_core && edges.windows(3).zip([2.0, 4.0, 4.0, 2.0]).all(fits)).then_some((centre, module))
}
