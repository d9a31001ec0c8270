//! Images. Only the part that shows is resampled, straight from the source, so nothing is kept between calls.

mod filter;
mod plane;
mod resampler;
mod slanted;

use std::ops::Range;

use fapiao_scene::Image;

use crate::area::Area;
use crate::geometry::{Bounds, FAR, Matrix, Vector, least, most, nearest};
use crate::renderer::{Renderer, State};
use crate::surface::Surface;
use filter::Axis;
use resampler::{Resampler, resolution, setup_steps};

/// Pixels by which an image's side may lean and still count as level.
const SLACK: f64 = 0.25;
/// Filters and sums take memory for each sample of a side.
const MAX_SIDE: u32 = 1 << 20;
/// The largest bitmap glyph, in pixels.
const MAX_GLYPH_SIDE: f64 = 64.0;
/// The rows of a turned image that are made at once.
const STRIP_ROWS: usize = 64;

/// The axis of a side that runs `extent` from `origin`, as far as it lies in `clip`.
/// Unless it `fades`, its ends are rounded, so that images that touch leave no seam.
#[inline(never)]
fn axis(origin: f64, extent: f64, clip: Range<i32>, fades: bool) -> Axis {
    let (mut start, mut end) = if extent < 0.0 { (origin + extent, origin) } else { (origin, origin + extent) };
    if !fades {
        let middle = ((start + end) / 2.0).floor();
        (start, end) =
            if nearest(end) > nearest(start) { (nearest(start), nearest(end)) } else { (middle, middle + 1.0) };
    }
    let window = (start.floor() as i32).max(clip.start)..(end.ceil() as i32).min(clip.end);
    Axis { start, pixels: end - start, window, reversed: extent < 0.0, fades }
}

/// A small stencil that is shrunk is a glyph of a bitmap font. Rounding its size would make the line wobble.
fn is_glyph(image: &Image, matrix: &Matrix) -> bool {
    let Image::Stencil { coverage, .. } = image else { return false };
    let shrinks = |side: Vector, samples: u32| (0.5..=least(MAX_GLYPH_SIDE, samples.into())).contains(&side.length());
    shrinks(matrix.x, coverage.width()) && shrinks(matrix.y, coverage.height())
}

impl Renderer<'_> {
    #[inline(never)]
    pub fn image(&mut self, surface: &mut Surface<'_>, image: &Image, matrix: &Matrix, state: &State<'_>) {
        if !matrix.map_bounds(Bounds::UNIT).grown(1.0).meets(state.clip.into()) {
            return;
        }
        let (columns, rows) = resolution(image);
        let too_long = columns.max(rows) > MAX_SIDE;
        self.budget.exceeded |= too_long;
        if too_long || !self.budget.spend(setup_steps(image), 1) {
            return;
        }
        let (upright_error, turned_error) =
            (most(matrix.x.y.abs(), matrix.y.x.abs()), most(matrix.x.x.abs(), matrix.y.y.abs()));
        if upright_error > SLACK && turned_error > SLACK {
            return slanted::draw(self, surface, image, matrix, state);
        }
        let (diagonal, clip, fades) = (matrix.x + matrix.y, state.clip, is_glyph(image, matrix));
        let across = axis(matrix.origin.x, diagonal.x, clip.left..clip.right, fades);
        let down = axis(matrix.origin.y, diagonal.y, clip.top..clip.bottom, fades);
        let is_visible = |axis: &Axis| !axis.window.is_empty() && axis.pixels < FAR;
        if !(is_visible(&across) && is_visible(&down)) {
            return;
        }
        let area = Area::sized(across.window.start, down.window.start, across.window.len(), down.window.len());
        if turned_error < upright_error {
            return self.turned_image(surface, image, [down, across], area, state);
        }
        let mut rows = Resampler::new(image, &[across, down]);
        if !self.budget.spend(area.height(), rows.steps()) {
            return;
        }
        let covers = matches!(image, Image::Picture { alpha: None, .. }) && state.alpha == 255 && state.mask.is_none();
        let (mut brush, mut colors) = (self.brush(surface, state), vec![[0; 4]; area.width()]);
        for (row, y) in area.rows().enumerate() {
            if covers {
                rows.row(row, brush.surface.span(area.left, y, area.width()));
            } else {
                rows.row(row, &mut colors);
                brush.compose(area.left, y, &mut colors, state.alpha);
            }
        }
    }

    /// The image's rows are the surface's columns. They are made in strips, which the cache can hold while they turn.
    #[inline(never)]
    fn turned_image(
        &mut self,
        surface: &mut Surface<'_>,
        image: &Image,
        mut axes: [Axis; 2],
        area: Area,
        state: &State<'_>,
    ) {
        let width = area.width();
        let (mut strip, mut column) = (vec![[0; 4]; width * STRIP_ROWS.min(area.height())], [[0; 4]; STRIP_ROWS]);
        for top in area.rows().step_by(STRIP_ROWS) {
            let bottom = area.bottom.min(top + STRIP_ROWS as i32);
            axes[0].window = top..bottom;
            let (mut columns, column) = (Resampler::new(image, &axes), &mut column[..axes[0].window.len()]);
            if !self.budget.spend(width, columns.steps()) {
                return;
            }
            for x in 0..width {
                columns.row(x, column);
                for (row, &pixel) in column.iter().enumerate() {
                    strip[row * width + x] = pixel;
                }
            }
            for (y, colors) in (top..bottom).zip(strip.chunks_exact_mut(width)) {
                self.brush(surface, state).compose(area.left, y, colors, state.alpha);
            }
        }
    }
}
