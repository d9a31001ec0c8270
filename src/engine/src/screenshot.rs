//! Finds the invoice in a phone's screenshot, so that the sheets leave out the bars and the background around it.

use std::ops::Range;

use fapiao_scene::{Node, Rect, Scene};

use crate::{Engine, Purpose, Tile};

/// Height over width. The squarest phones are 16:9, and cameras take 4:3.
const LEAST_ASPECT: f32 = 1.7;
/// The height at which a screenshot is searched, in pixels.
const SEARCH_HEIGHT: f32 = 800.0;
/// How far JPEG's noise moves a channel of a plain colour.
const NOISE: u8 = 14;
/// The share of the height, at the top and at the bottom, in which a phone and an app have their bars.
const BAR_ZONE: f32 = 0.15;
/// The plain background that must separate a bar from the invoice, as a share of the height.
const LEAST_GAP: f32 = 0.05;
/// Height over width. What is taller may be a till roll, whose title must not be taken for a bar.
const TALLEST_INVOICE: f32 = 1.1;

impl Engine {
    /// The invoice's part of a page that is one tall picture, where `area` is all of it. `None` if it is not certain.
    pub(crate) fn invoice_in_screenshot(&mut self, scene: &Scene, area: Rect) -> Option<Rect> {
        let is_whole = area.width() > scene.width - 1.0 && area.height() > scene.height - 1.0;
        if !is_whole || !matches!(scene.nodes[..], [Node::Image { .. }]) || scene.height < LEAST_ASPECT * scene.width {
            return None;
        }
        let scale = SEARCH_HEIGHT / scene.height;
        let [width, height] = [scene.width, scene.height].map(|side| (side * scale).max(1.0) as u32);
        let mut rgba = vec![0; width as usize * height as usize * 4];
        self.paint_scene(
            scene,
            &Tile { scale, turns: 0, x: 0, y: 0, width, height, purpose: Purpose::Screen },
            &mut rgba,
        );
        let rows: Vec<_> = rgba.as_chunks().0.chunks(width as usize).collect();
        let down = content_rows(&rows)?;
        let is_content = |&x: &usize| !is_plain(rows[down.clone()].iter().map(|row| &row[x]));
        let across = (0..width as usize).find(is_content)?..(0..width as usize).rfind(is_content)? + 1;
        let [left, top, right, bottom] = [across.start, down.start, across.end, down.end].map(|at| at as f32 / scale);
        let content = Rect::from_ltrb(left, top, right, bottom)?;
        // A pixel more keeps the faint edge of the outermost line.
        (content.height() < TALLEST_INVOICE * content.width())
            .then(|| content.outset(1.0 / scale, 1.0 / scale)?.intersect(&area))?
    }
}

/// From the first row to the last that is neither plain nor a part of a bar.
fn content_rows(rows: &[&[[u8; 4]]]) -> Option<Range<usize>> {
    let [zone, gap] = [BAR_ZONE, LEAST_GAP].map(|share| (share * rows.len() as f32) as usize);
    let marked: Vec<_> = (0..rows.len()).filter(|&y| !is_plain(rows[y].iter())).collect();
    let blocks = marked.chunk_by(|above, below| below - above < gap).map(|block| block[0]..block[block.len() - 1] + 1);
    blocks.filter(|block| block.end > zone && block.start < rows.len() - zone).reduce(|all, next| all.start..next.end)
}

fn is_plain<'a>(mut pixels: impl Iterator<Item = &'a [u8; 4]>) -> bool {
    let Some(first) = pixels.next() else { return true };
    pixels.all(|pixel| pixel.iter().zip(first).all(|(a, b)| a.abs_diff(*b) <= NOISE))
}
