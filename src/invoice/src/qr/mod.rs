//! The QR codes of a page. Likely areas are painted and then scanned, so it does not matter how a code is drawn.

mod areas;
mod bitmap;
mod grid;
pub(crate) mod payload;
mod scan;

use fapiao_scene::{Point, Scene};

use crate::facts::{Facts, Field};
use bitmap::Bitmap;

/// An invoice's code.
pub(crate) struct Code {
    pub facts: Facts,
    /// In page space.
    pub centre: Point,
    /// The direction of its rows.
    pub across: Point,
    /// In points.
    pub side: f32,
}

/// The codes that are invoices', in small marks and in up to `scans` large images.
/// The search ends when there is one for each of the `printed` numbers.
#[inline(never)]
pub(crate) fn read(scene: &Scene, printed: &[&str], scans: usize) -> Vec<Code> {
    let mut codes: Vec<Code> = Vec::new();
    for area in areas::find(scene, scans) {
        let Some(mut bitmap) = Bitmap::paint(scene, &area) else { continue };
        let mut symbols = scan::symbols(&bitmap);
        if area.is_scan {
            bitmap.follow_the_light();
            symbols.extend(scan::symbols(&bitmap));
        }
        for symbol in symbols {
            let Some(facts) = payload::parse(&symbol.text) else { continue };
            let (x, y) = (symbol.centre.x / area.scale, symbol.centre.y / area.scale);
            let (centre, side) =
                (Point::from_xy(area.bounds.left() + x, area.bounds.top() + y), symbol.side / area.scale);
            if codes.iter().all(|known| known.centre.distance(centre) > side / 2.0) {
                codes.push(Code { facts, centre, across: symbol.across, side });
            }
        }
        let is_found = |number: &&str| codes.iter().any(|code| code.facts.get(Field::Number) == Some(number));
        if !printed.is_empty() && codes.len() >= printed.len() && printed.iter().all(is_found) {
            break;
        }
    }
    codes
}
