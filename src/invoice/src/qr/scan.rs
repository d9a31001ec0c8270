//! From pixels to a grid of modules, which `quircs` decodes.

use fapiao_scene::Point;
use fapiao_text::sort_by;

use super::bitmap::Bitmap;
use super::grid::Grid;

/// Finder patterns that are tracked, and those of them that are tried in threes.
const MAX_SIGHTINGS: usize = 2048;
const MAX_FINDERS: usize = 18;
/// Modules along the side of versions 1 to 20. Invoices use up to about version 10.
const SIZES: std::ops::RangeInclusive<i32> = 21..=97;

/// One of the three squares in the corners of a code.
#[derive(Clone, Copy)]
struct Finder {
    centre: Point,
    /// In pixels.
    module: f32,
    /// The rows in which it was seen.
    rows: f32,
}

/// A code that has been read, measured in pixels.
pub(super) struct Symbol {
    pub text: String,
    pub centre: Point,
    pub across: Point,
    pub side: f32,
}

/// The codes in the bitmap.
pub(super) fn symbols(bitmap: &Bitmap) -> Vec<Symbol> {
    let finders = finders(bitmap);
    let mut symbols = Vec::new();
    for corner in &finders {
        // Each pair is met in both orders, which reads mirrored codes too.
        for right in &finders {
            symbols.extend(finders.iter().filter_map(|below| decode(bitmap, corner, right, below)));
        }
    }
    symbols
}

fn finders(bitmap: &Bitmap) -> Vec<Finder> {
    let mut finders: Vec<Finder> = Vec::new();
    for y in 0..bitmap.height as isize {
        let mut edges = [0; 6];
        let mut was_dark = false;
        for x in 0..=bitmap.width as isize {
            if bitmap.is_dark(x, y) == was_dark {
                continue;
            }
            was_dark = !was_dark;
            edges = [edges[1], edges[2], edges[3], edges[4], edges[5], x];
            if !was_dark && let Some(seen) = confirm(bitmap, edges, y) {
                let room = finders.len() < MAX_SIGHTINGS;
                match finders.iter_mut().rfind(|known| known.centre.distance(seen.centre) < 2.0 * known.module) {
                    Some(known) => known.absorb(seen),
                    None if room => finders.push(seen),
                    None => {}
                }
            }
        }
    }
    // A true one is seen in about three modules' worth of rows.
    finders.retain(|finder| finder.rows > finder.module);
    sort_by(&mut finders, |finder| -finder.rows);
    finders.truncate(MAX_FINDERS);
    finders
}

impl Finder {
    fn absorb(&mut self, seen: Self) {
        self.rows += 1.0;
        self.centre += scaled(seen.centre - self.centre, 1.0 / self.rows);
        self.module += (seen.module - self.module) / self.rows;
    }
}

/// The finder whose row has these edges, if its column looks the same.
fn confirm(bitmap: &Bitmap, edges: [isize; 6], y: isize) -> Option<Finder> {
    let (centre_x, across) = measure(edges)?;
    let x = centre_x as isize;
    let mut edges = [0; 6];
    for (step, slots) in [(-1, [2, 1, 0]), (1, [3, 4, 5])] {
        let mut at = y;
        for (slot, is_dark) in slots.into_iter().zip([true, false, true]) {
            while bitmap.is_dark(x, at) == is_dark && ((at - y).abs() as f32) < 8.0 * across {
                at += step;
            }
            edges[slot] = at + isize::from(step < 0);
        }
    }
    let (centre_y, down) = measure(edges)?;
    Some(Finder { centre: Point::from_xy(centre_x, centre_y), module: (across + down) / 2.0, rows: 1.0 })
}

/// The centre and the module of five stretches in the ratio 1 : 1 : 3 : 1 : 1.
fn measure(edges: [isize; 6]) -> Option<(f32, f32)> {
    let module = (edges[5] - edges[0]) as f32 / 7.0;
    let fits = |(pair, modules): (&[isize], f32)| ((pair[1] - pair[0]) as f32 - modules * module).abs() < 0.7 * module;
    let centre = edges.iter().sum::<isize>() as f32 / 6.0;
    edges.windows(2).zip([1.0, 1.0, 3.0, 1.0, 1.0]).all(fits).then_some((centre, module))
}

fn decode(bitmap: &Bitmap, corner: &Finder, right: &Finder, below: &Finder) -> Option<Symbol> {
    let (across, down) = (right.centre - corner.centre, below.centre - corner.centre);
    let (width, height) = (across.length(), down.length());
    let is_alike = |a: f32, b: f32| a < 1.4 * b && b < 1.4 * a;
    let is_square = is_alike(width, height) && across.dot(down).abs() < 0.3 * width * height;
    if !is_square || !is_alike(corner.module, right.module) || !is_alike(corner.module, below.module) {
        return None;
    }
    // Rows cut a tilted finder at a slant, which makes its modules seem wider.
    let module = (corner.module + right.module + below.module) / 3.0 * across.x.abs().max(across.y.abs()) / width;
    let version = (((width + height) / 2.0 / module - 10.0) / 4.0).round().min(99.0) as i32;
    let sizes = [0, -1, 1].into_iter().map(|error| 17 + 4 * (version + error)).filter(|size| SIZES.contains(size));
    let grids = sizes.map(|size| Grid::flat(corner.centre, across, down, size));
    let slanted = grids.clone().filter_map(|grid| grid.slanted(bitmap));
    let text = grids.chain(slanted).find_map(|grid| read(bitmap, &grid))?;
    Some(Symbol { text, centre: corner.centre + scaled(across + down, 0.5), across, side: width + 7.0 * module })
}

fn read(bitmap: &Bitmap, grid: &Grid) -> Option<String> {
    let size = grid.size;
    let mut code = quircs::Code { size, ..Default::default() };
    for index in 0..size * size {
        let is_dark = grid.is_dark(bitmap, (index % size) as f32, (index / size) as f32);
        code.cell_bitmap[index as usize / 8] |= u8::from(is_dark) << (index % 8);
    }
    Some(String::from_utf8_lossy(&code.decode().ok()?.payload).into_owned())
}

fn scaled(point: Point, factor: f32) -> Point {
    Point::from_xy(point.x * factor, point.y * factor)
}
