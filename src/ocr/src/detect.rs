//! From the detector's map to a box around each line.
//!
//! The model (Differentiable Binarization) marks the core of each line, shrunk by its area over its perimeter.

use kurbo::{Affine, Point, Rect, Vec2};

use crate::network::Network;
use crate::picture::{Picture, View, input};

/// The model halves its input five times.
const MULTIPLE: f64 = 32.0;
/// The probability from which a pixel belongs to a core, and the mean that the whole core must reach.
const CORE_LEVEL: f32 = 0.22;
const LEAST_MEAN: f32 = 0.42;
/// How far a core is grown again, in its area over its perimeter.
const GROWTH: f64 = 1.55;
/// A core must be this many times as long as it is thick for its own direction to be trusted.
const LONG: f64 = 3.0;

/// A line's box in the picture.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub struct Strip {
    pub centre: Point,
    /// Of length 1, along the writing.
    pub direction: Vec2,
    pub length: f64,
    pub height: f64,
}

impl Strip {
    pub(crate) fn is_long(&self) -> bool {
        self.length > 2.0 * self.height
    }

    pub(crate) fn is_tall(&self) -> bool {
        self.height > 1.7 * self.length
    }

    pub(crate) fn reversed(self) -> Self {
        Self { direction: -self.direction, ..self }
    }
}

/// `area` of the picture, turned so that `direction` points right, in about `pixels` pixels.
pub(crate) fn view_of(area: Rect, direction: Vec2, pixels: f64) -> View {
    let turn = Affine::rotate(direction.atan2());
    let turned = turn.inverse().transform_rect_bbox(area);
    let scale = (turned.area() / pixels).sqrt();
    let [width, height] = [turned.width(), turned.height()].map(|side| (side / scale / MULTIPLE).ceil() * MULTIPLE);
    let to_picture = turn * Affine::translate(turned.origin().to_vec2()) * Affine::scale(scale);
    View { width: width as usize, height: height as usize, to_picture }
}

/// The lines in a view. If most of them run down it, they are given so, and the second value is true.
pub(crate) fn strips(detector: &dyn Network, picture: &Picture<'_>, view: &View) -> Result<(Vec<Strip>, bool), String> {
    let map = detector.run(input(view, &picture.sample(view), [0.485, 0.456, 0.406], [0.229, 0.224, 0.225]))?;
    if map.shape != [1, 1, view.height, view.width] {
        return Err("det/inference.onnx is no text detector: its output is not a map of its input".into());
    }
    let strips = strips_of_map(map.values.clone(), view);
    let long: f64 = strips.iter().filter(|strip| strip.is_long()).map(|strip| strip.length).sum();
    let tall: f64 = strips.iter().filter(|strip| strip.is_tall()).map(|strip| strip.height).sum();
    if tall <= long {
        return Ok((strips, false));
    }
    let View { width, height, to_picture } = *view;
    let quarter_turn = Affine::new([0.0, 1.0, -1.0, 0.0, width as f64, 0.0]);
    let turned = (0..width * height).map(|at| map.values[at % height * width + width - 1 - at / height]);
    let view = View { width: height, height: width, to_picture: to_picture * quarter_turn };
    Ok((strips_of_map(turned.collect(), &view), true))
}

fn strips_of_map(map: Vec<f32>, view: &View) -> Vec<Strip> {
    let cores = cores(map, view.width);
    let own = |core: &[Point]| {
        Some(principal_direction(core)).filter(|&direction| {
            let (_, [length, thickness]) = extent(core, direction);
            length > LONG * thickness && direction.x > direction.y.abs()
        })
    };
    let directions: Vec<_> = cores.iter().map(|core| own(core)).collect();
    let weighted =
        cores.iter().zip(&directions).filter_map(|(core, direction)| Some((*direction)? * core.len() as f64));
    let usual = weighted.fold(Vec2::new(1e-6, 0.0), |sum, direction| sum + direction).normalize();
    let scale = view.to_picture.determinant().sqrt();
    let strip = |(core, direction): (&Vec<Point>, Option<Vec2>)| {
        let direction = direction.unwrap_or(usual);
        let (centre, [length, height]) = extent(core, direction);
        let growth = GROWTH * length * height / (length + height);
        let on_picture = view.to_picture * (centre + direction) - view.to_picture * centre;
        Strip {
            centre: view.to_picture * centre,
            direction: on_picture.normalize(),
            length: (length + growth) * scale,
            height: (height + growth) * scale,
        }
    };
    cores.iter().zip(directions).map(strip).collect()
}

/// The pixels of each connected patch of the map.
fn cores(mut map: Vec<f32>, width: usize) -> Vec<Vec<Point>> {
    let mut cores = Vec::new();
    for start in 0..map.len() {
        let (mut pending, mut core, mut sum) =
            (Vec::from_iter((map[start] >= CORE_LEVEL).then_some(start)), Vec::new(), 0.0);
        while let Some(at) = pending.pop() {
            if map.get(at).is_some_and(|&level| level >= CORE_LEVEL) {
                sum += std::mem::take(&mut map[at]);
                core.push(Point::new((at % width) as f64 + 0.5, (at / width) as f64 + 0.5));
                pending.extend([at.wrapping_sub(width), at + width]);
                pending.extend(
                    (at % width > 0).then(|| at - 1).into_iter().chain((at % width + 1 < width).then_some(at + 1)),
                );
            }
        }
        if core.len() >= 8 && sum / core.len() as f32 >= LEAST_MEAN {
            cores.push(core);
        }
    }
    cores
}

fn principal_direction(core: &[Point]) -> Vec2 {
    let mean = core.iter().map(|point| point.to_vec2()).sum::<Vec2>() / core.len() as f64;
    let doubled =
        core.iter().map(|point| point.to_vec2() - mean).map(|Vec2 { x, y }| Vec2::new(x * x - y * y, 2.0 * x * y));
    Vec2::from_angle(doubled.sum::<Vec2>().atan2() / 2.0)
}

/// The centre, and the size along and across `direction`.
fn extent(core: &[Point], direction: Vec2) -> (Point, [f64; 2]) {
    let turn = Affine::rotate(direction.atan2());
    let back = turn.inverse();
    let bounds = core
        .iter()
        .fold(Rect::from_points(back * core[0], back * core[0]), |bounds, &point| bounds.union_pt(back * point));
    (turn * bounds.center(), [bounds.width() + 1.0, bounds.height() + 1.0])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slanted_core_gives_a_box_along_it_and_a_short_one_follows_its_slant() {
        let view = View { width: 200, height: 100, to_picture: Affine::scale(2.0) };
        let is_core = |x: f64, y: f64| {
            (20.0..180.0).contains(&x) && (y - 30.0 - 0.1 * (x - 100.0)).abs() < 3.0 || (x - 50.0).hypot(y - 80.0) < 4.0
        };
        let map = (0..200 * 100).map(|at| f32::from(is_core(f64::from(at % 200), f64::from(at / 200))));
        let [long, short] = strips_of_map(map.collect(), &view)[..] else { panic!("there are two cores") };
        assert!(
            long.centre.distance(Point::new(200.0, 60.0)) < 2.0
                && long.is_long()
                && (28.0..36.0).contains(&long.height),
            "{long:?}"
        );
        assert!([long, short].iter().all(|strip| (strip.direction.y / strip.direction.x - 0.1).abs() < 0.01));
    }
}
