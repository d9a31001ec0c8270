//! Tiling patterns. A small one is painted once and repeated; a large one is painted cell by cell, to stay sharp.

use std::ops::RangeInclusive;
use std::rc::Rc;

use fapiao_scene::Tiling;

use crate::area::{Area, Layer};
use crate::brush::{Shade, fade_evenly};
use crate::budget::VISIT_STEPS;
use crate::geometry::{Bounds, Matrix, Vector, least, most, nearest, vector};
use crate::renderer::{Renderer, State};
use crate::sampling::{bilinear, sampled};
use crate::{lanes, shape};

/// A period with a side longer than this many pixels is painted cell by cell, unless it is very narrow.
const MAX_REPEATED_SIDE: f64 = 256.0;
const MIN_DIRECT_SIDE: f64 = 16.0;
const MIN_PERIOD_SIDE: usize = 4;
const MAX_PERIOD_SIDE: f64 = 4096.0;
/// Patterns count this many times toward the limit on nesting, since each level holds a layer of its own.
const DEPTH: u32 = 50;

#[inline(never)]
pub fn shade(renderer: &mut Renderer<'_>, tiling: &Rc<Tiling>, area: Area, state: &State<'_>) -> Option<Shade> {
    let alpha = lanes::multiply(lanes::alpha(tiling.opacity), state.alpha);
    let (view, step) = (state.view.after(tiling.transform), step(tiling));
    let state = State { view, depth: state.depth + DEPTH, ..state.apart(area) };
    let size = vector(view.x.length() * step.x, view.y.length() * step.y);
    let (longer, shorter) = (most(size.x, size.y), least(size.x, size.y));
    let is_large = longer > MAX_REPEATED_SIDE && shorter > MIN_DIRECT_SIDE || longer > MAX_PERIOD_SIDE && shorter > 1.0;
    if is_large && view.x.x * view.x.y == 0.0 && view.y.x * view.y.y == 0.0 {
        let layer = paint_cells(renderer, tiling, &state)?;
        return Some(Box::new(move |x, y, row| {
            row.copy_from_slice(layer.span(x, y, row.len()));
            fade_evenly(row, alpha);
        }));
    }

    // Slanted cells are painted upright and then turned, or their smoothed borders would show as seams.
    let from_device = view.inverse()?;
    let (to_layer, layer) = if is_large {
        let upright = Matrix::scale(view.x.length(), view.y.length());
        let clip = upright.after(from_device).map_bounds(area).grown(1.0).pixels();
        (upright, Rc::new(paint_cells(renderer, tiling, &State { view: upright, clip, ..state })?))
    } else {
        period(renderer, tiling, size, &state)?
    };
    let Area { left, top, right, bottom } = Some(layer.area).filter(|area| !area.is_empty())?;
    Some(sampled(to_layer.after(from_device), move |point| {
        let wrap = |at: i32, start: i32, end: i32| {
            if (start..end).contains(&at) { at } else { start + at.wrapping_sub(start).rem_euclid(end - start) }
        };
        let wrapped = |x: i32, y: i32| layer.values[layer.area.index(wrap(x, left, right), wrap(y, top, bottom))];
        lanes::faded(bilinear(point, vector(1.0, 1.0), wrapped), alpha)
    }))
}

/// One period of the pattern on a whole number of pixels, about `size`, and the way to it from pattern space.
fn period(
    renderer: &mut Renderer<'_>,
    tiling: &Rc<Tiling>,
    size: Vector,
    state: &State<'_>,
) -> Option<(Matrix, Rc<Layer>)> {
    let whole = |side: f64| least(most(1.0, nearest(side)), MAX_PERIOD_SIDE) as usize;
    let (area, step) = (Area::sized(0, 0, whole(size.x), whole(size.y)), step(tiling));
    let onto = |area: Area| {
        let scale = Matrix::scale(f64::from(area.right) / step.x, f64::from(area.bottom) / step.y);
        Matrix { origin: -scale.map(Bounds::from(tiling.cell).min), ..scale }
    };
    if let Some(period) = renderer.patterns.find(tiling, area) {
        return Some((onto(area), period));
    }

    // Marks are never thinner than a pixel, which would blacken a very fine pattern. It is painted larger and averaged.
    let factor = |side: usize| if side < MIN_PERIOD_SIDE { 16 } else { 1 };
    let (across, down) = (factor(area.width()), factor(area.height()));
    let clip = Area::sized(0, 0, area.width() * across, area.height() * down);
    let mut period = paint_cells(renderer, tiling, &State { view: onto(clip), clip, ..*state })?;
    if clip != area {
        let mean = |at: usize| {
            let (x, y) = (at % area.width() * across, at / area.width() * down);
            let block = || (y..y + down).flat_map(|y| period.span(x as i32, y as i32, across));
            let sum = |channel: usize| block().map(|pixel| usize::from(pixel[channel])).sum::<usize>();
            [0, 1, 2, 3].map(|channel| (sum(channel) / (across * down)) as u8)
        };
        period = Layer { area, values: (0..area.count()).map(mean).collect() };
    }
    let period = Rc::new(period);
    renderer.patterns.insert(tiling, &period);
    Some((onto(area), period))
}

/// A step of zero is invalid, and other viewers take the cell's size for it.
fn step(tiling: &Tiling) -> Vector {
    let or = |step: f32, side: f32| f64::from(if step == 0.0 { side } else { step.abs() });
    vector(or(tiling.step.x, tiling.cell.width()), or(tiling.step.y, tiling.cell.height()))
}

/// Paints every cell that reaches the state's clip. Its view leads from pattern space, and keeps cells upright.
fn paint_cells(renderer: &mut Renderer<'_>, tiling: &Tiling, state: &State<'_>) -> Option<Layer> {
    let (cell, step) = (Bounds::from(tiling.cell), step(tiling));
    let wanted = state.view.inverse()?.map_bounds(Bounds::from(state.clip).grown(1.0));
    let (first, last) = (wanted.min - cell.max, wanted.max - cell.min);
    let mut layer: Layer = renderer.budget.grid(state.clip)?;
    for row in multiples(first.y, last.y, step.y) {
        for column in multiples(first.x, last.x, step.x) {
            let origin = state.view.map(vector(f64::from(column) * step.x, f64::from(row) * step.y));
            let view = Matrix { origin, ..state.view };
            // Rounded like a fill, so that each pixel on a border belongs to one of the two cells.
            let clip = shape::filled_area(view.map_bounds(cell), 0.0).within(state.clip);
            if !renderer.budget.spend(1, 3 * VISIT_STEPS) {
                break;
            } else if !clip.is_empty() {
                renderer.draw(&mut layer.surface(), &tiling.nodes, &State { view, clip, ..*state });
            }
        }
        if !renderer.budget.spend(1, VISIT_STEPS) {
            break;
        }
    }
    // The layer lives on in the ink, but there is no more than one for each level of nesting.
    renderer.budget.release(&layer);
    Some(layer)
}

/// The multiples of `step` between two positions.
fn multiples(from: f64, to: f64, step: f64) -> RangeInclusive<i32> {
    (from / step).ceil() as i32..=(to / step).floor() as i32
}
