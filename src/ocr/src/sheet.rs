//! The part of a photo that holds the print, so that the detector spends no pixels on the desk or on blank paper.

use kurbo::{Affine, Rect};

use crate::picture::{Picture, View};

/// The picture is judged at this many pixels along its longer side, in square blocks of this many.
const SIDE: f64 = 800.0;
const BLOCK: usize = 12;
/// Print is darker than the paper around it by this share of the paper's brightness.
const LEAST_CONTRAST: f32 = 0.14;
/// Paper in shadow still has this share of the brightest paper's light. Darker ground is the desk.
const DARKEST_PAPER: f32 = 0.4;

pub(crate) fn printed_area(picture: &Picture<'_>) -> Rect {
    let whole = Rect::new(0.0, 0.0, picture.width as f64, picture.height as f64);
    let scale = whole.width().max(whole.height()) / SIDE;
    let [columns, rows] = [whole.width(), whole.height()].map(|side| (side / scale / BLOCK as f64).ceil() as usize);
    let view = View { width: columns * BLOCK, height: rows * BLOCK, to_picture: Affine::scale(scale) };
    let pixels = picture.sample(&view);
    let block = |at: usize| {
        let place = |within: usize| {
            (at / columns * BLOCK + within / BLOCK) * view.width + at % columns * BLOCK + within % BLOCK
        };
        let mut shades: Vec<f32> = (0..BLOCK * BLOCK).map(|within| pixels[place(within)].iter().sum()).collect();
        shades.sort_unstable_by(f32::total_cmp);
        [shades[4], shades[BLOCK * BLOCK * 3 / 4]]
    };
    let blocks: Vec<_> = (0..columns * rows).map(block).collect();
    let brightest = blocks.iter().map(|[_, paper]| *paper).fold(0.0, f32::max);
    let is_printed = |[ink, paper]: [f32; 2]| paper > DARKEST_PAPER * brightest && paper - ink > LEAST_CONTRAST * paper;
    let printed = (0..blocks.len()).filter(|&at| is_printed(blocks[at]));
    let side = BLOCK as f64 * scale;
    let areas = printed
        .map(|at| Rect::from_origin_size(((at % columns) as f64 * side, (at / columns) as f64 * side), (side, side)));
    areas.reduce(|a, b| a.union(b)).map_or(whole, |area| area.inflate(2.0 * side, 2.0 * side).intersect(whole))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_desk_is_left_out_and_the_print_is_kept() {
        let shade = |x: usize, y: usize| match (x, y) {
            (500..900, 300..500) if y % 10 < 3 => 60,
            (400..1000, 200..600) => 230,
            _ => 40 + (x * 7 + y * 13) as u8 % 30,
        };
        let rgba: Vec<u8> = (0..1600 * 1200).flat_map(|at| [shade(at % 1600, at / 1600); 4]).collect();
        let area = printed_area(&Picture { width: 1600, height: 1200, rgba: &rgba });
        assert!(area.contains_rect(Rect::new(500.0, 300.0, 900.0, 500.0)), "{area:?}");
        assert!(Rect::new(320.0, 120.0, 1080.0, 680.0).contains_rect(area), "{area:?}");
    }
}
