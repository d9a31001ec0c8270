//! An area of a page in grey.

use std::rc::Rc;

use fapiao_paint::{Painter, Target};
use fapiao_qr::Gray;
use fapiao_scene::{GlyphSource, Outline, Rect, Scene, TextRun, Transform};

/// Rows that are painted at a time, so that a scanned page never stands in memory in colour.
const BAND: usize = 512;

/// Text would only get in the way.
struct NoGlyphs;

impl GlyphSource for NoGlyphs {
    fn outline(&self, _: &TextRun, _: char, _: f32) -> Option<(Rc<Outline>, Transform)> {
        None
    }
}

/// `scale` is in pixels to a point.
pub(super) fn paint(scene: &Scene, bounds: Rect, scale: f32) -> Gray {
    let [width, height] = [bounds.width(), bounds.height()].map(|side| (side * scale).ceil() as usize);
    let mut painter = Painter::default();
    let mut gray = Gray { width, height, shades: Vec::with_capacity(width * height) };
    let mut band = vec![0; 4 * width * BAND.min(height)];
    for top in (0..height).step_by(BAND) {
        let rows = BAND.min(height - top);
        let rgba = &mut band[..4 * width * rows];
        let (x, y) = (-bounds.left() * scale, -bounds.top() * scale - top as f32);
        let target = Target { width: width as u32, height: rows as u32, rgba };
        painter.paint(scene, &NoGlyphs, Transform::from_row(scale, 0.0, 0.0, scale, x, y), target);
        gray.extend(rgba);
    }
    gray
}

/// Whether it shows print on paper: much of it is light, and many of its rows cross small dark marks.
pub(super) fn is_document(gray: &Gray) -> bool {
    const LIGHT: u8 = 140;
    const STEP: u8 = 24;
    /// A line of print is several rows high, so a sample of the rows tells as much as all.
    const ROWS_TO_A_SAMPLE: usize = 3;
    let rows = || gray.shades.chunks(gray.width.max(1)).step_by(ROWS_TO_A_SAMPLE);
    let light: usize = rows().map(|row| row.iter().filter(|&&shade| shade > LIGHT).count()).sum();
    let is_mark = |it: &&[u8]| it[0] > LIGHT && it[0].saturating_sub(it[2]) > STEP;
    let lettered = rows().filter(|row| row.windows(3).step_by(2).filter(is_mark).nth(11).is_some()).count();
    3 * light > rows().len() * gray.width && 12 * lettered > rows().len()
}
