//! Images that are rotated or skewed: shrunk upright to about the size at which they show, then interpolated.

use fapiao_scene::{FillRule, Image};

use super::filter::Axis;
use super::resampler::{Resampler, is_sharp, resolution};
use crate::area::{Area, Layer};
use crate::brush::Ink;
use crate::geometry::{Bounds, Matrix, least, most, vector};
use crate::lanes;
use crate::renderer::{Renderer, State};
use crate::sampling::{bilinear, sampled};
use crate::shape::Edges;
use crate::surface::Surface;

#[inline(never)]
pub fn draw(renderer: &mut Renderer<'_>, surface: &mut Surface<'_>, image: &Image, matrix: &Matrix, state: &State<'_>) {
    let area = matrix.map_bounds(Bounds::UNIT).pixels().within(state.clip);
    let Some(from_device) = matrix.inverse().filter(|_| !area.is_empty()) else { return };
    let ((columns, rows), shown) = (resolution(image), vector(matrix.x.length(), matrix.y.length()));
    let size = vector(least(shown.x.ceil(), columns.into()), least(shown.y.ceil(), rows.into()));
    let to_copy = Matrix::scale(size.x, size.y).after(from_device);
    let window =
        to_copy.map_bounds(area).grown(1.0).pixels().within(Area::sized(0, 0, size.x as usize, size.y as usize));
    if window.is_empty() {
        return;
    }

    let axes = [Axis::new(size.x, window.left..window.right), Axis::new(size.y, window.top..window.bottom)];
    let mut resampler = Resampler::new(image, &axes);
    renderer.budget.spend(window.height(), resampler.steps());
    renderer.budget.spend(area.count(), 10);
    let Some(mut copy): Option<Layer> = renderer.budget.grid(window) else { return };
    for (row, colors) in copy.values.chunks_exact_mut(window.width()).enumerate() {
        resampler.row(row, colors);
    }
    renderer.budget.release(&copy);

    let (Image::Picture { color: raster, .. } | Image::Stencil { coverage: raster, .. }) = image;
    let enlargement = vector(most(shown.x / size.x, 1.0), most(shown.y / size.y, 1.0));
    let steepness = if is_sharp(raster, [shown.x, shown.y]) { enlargement } else { vector(1.0, 1.0) };
    let alpha = state.alpha;
    let ink = Ink::Varied(sampled(to_copy, move |point| {
        let clamped = |x: i32, y: i32| {
            copy.values[window.index(x.clamp(window.left, window.right - 1), y.clamp(window.top, window.bottom - 1))]
        };
        lanes::faded(bilinear(point, steepness, clamped), alpha)
    }));
    renderer.edges.begin(area);
    let corners = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0), (0.0, 0.0)].map(|(x, y)| matrix.map(vector(x, y)));
    corners.windows(2).for_each(|side| renderer.edges.add_edge(side[0], side[1]));
    renderer.paint_edges(surface, FillRule::NonZero, &ink, state);
}
