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
    let mut shades = Vec::with_capacity(width * height);
    for top in (0..height).step_by(BAND) {
        let rows = BAND.min(height - top);
        let mut rgba = vec![0; 4 * width * rows];
        let (x, y) = (-bounds.left() * scale, -bounds.top() * scale - top as f32);
        let target = Target { width: width as u32, height: rows as u32, rgba: &mut rgba };
        painter.paint(scene, &NoGlyphs, Transform::from_row(scale, 0.0, 0.0, scale, x, y), target);
        // Red counts double, so that a seal over the code leans towards paper.
        let shade = |&[r, g, b, _]: &[u8; 4]| ((2 * u16::from(r) + u16::from(g) + u16::from(b)) / 4) as u8;
        shades.extend(rgba.as_chunks().0.iter().map(shade));
    }
    Gray { width, height, shades }
}

/// Whether it shows print on paper: much of it is light, and many of its rows cross small dark marks.
pub(super) fn is_document(gray: &Gray) -> bool {
    const LIGHT: u8 = 140;
    const STEP: u8 = 24;
    let light = gray.shades.iter().filter(|&&shade| shade > LIGHT).count();
    let marks =
        |row: &[u8]| row.windows(3).step_by(2).filter(|it| it[0] > LIGHT && it[0].saturating_sub(it[2]) > STEP).count();
    let lettered = gray.shades.chunks(gray.width.max(1)).filter(|row| marks(row) >= 12).count();
    3 * light > gray.shades.len() && 12 * lettered > gray.height
}
