//! The steps in their order: find the sheet, find its lines, turn them upright, and read them.

use kurbo::{Rect, Vec2};

use crate::alphabet::Alphabet;
use crate::detect::{self, Strip};
use crate::network::Network;
use crate::picture::Picture;
use crate::read::{Line, Reader};
use crate::sheet;

/// The pixels that the detector is given: at first, and at most. Its time and memory grow with them.
const USUAL_PIXELS: f64 = 0.62e6;
const MOST_PIXELS: f64 = 1.5e6;
/// The height of a line's box in the detector's view: below the first it misses lines, and the second is enough.
const LEAST_HEIGHT: f64 = 11.5;
const GOOD_HEIGHT: f64 = 16.0;
/// Type that is too small gets boxes that seem tall enough, up to this height. So a second look is also taken where the
/// lines fill less than this share of the first view, as they do on a desk with a pattern.
const DOUBTFUL_HEIGHT: f64 = 26.0;
const LEAST_FILL: f64 = 0.35;
/// Lines that are read both ways up, unless the first way is plainly right.
const TRIAL_LINES: usize = 4;
/// A line read with less confidence is a pattern or a smudge.
const LEAST_CONFIDENCE: f32 = 0.5;
/// A full newspaper page has about 600.
const MAX_LINES: usize = 1000;

/// A pair of models.
#[allow(missing_docs)]
pub struct Recognizer<N> {
    /// `None` in a worker that only helps to read the lines.
    pub detector: Option<N>,
    pub reader: N,
    pub alphabet: Alphabet,
}

impl<N: Network> Recognizer<N> {
    /// The boxes of the picture's lines, each the right way up.
    pub fn find(&self, picture: &Picture<'_>) -> Result<Vec<Strip>, String> {
        let mut strips = detect_lines(self.detector.as_ref().ok_or("det/inference.onnx is empty")?, picture)?;
        if strips.len() > MAX_LINES {
            return Err(format!("the picture has over {MAX_LINES} lines of text"));
        }
        if is_upside_down(&self.reader_of(picture), &strips)? {
            strips.iter_mut().for_each(|strip| *strip = strip.reversed());
        }
        Ok(strips.into_iter().flat_map(as_rows).collect())
    }

    /// `None` if the box holds no text.
    pub fn read(&self, picture: &Picture<'_>, strip: &Strip) -> Result<Option<Line>, String> {
        Ok(Some(self.reader_of(picture).read(strip)?).filter(|line| line.confidence() >= LEAST_CONFIDENCE))
    }

    fn reader_of<'a>(&'a self, picture: &'a Picture<'a>) -> Reader<'a> {
        Reader { network: &self.reader, alphabet: &self.alphabet, picture }
    }
}

/// Looks again if the lines turn out to be too small for the first view.
fn detect_lines(detector: &dyn Network, picture: &Picture<'_>) -> Result<Vec<Strip>, String> {
    let area = sheet::printed_area(picture);
    let view_of = |area: Rect, direction, pixels: f64| detect::view_of(area, direction, pixels.min(2.0 * area.area()));
    let view = view_of(area, Vec2::new(1.0, 0.0), USUAL_PIXELS);
    let (strips, runs_down) = detect::strips(detector, picture, &view)?;
    let scale = view.to_picture.determinant().sqrt();
    let mut heights: Vec<_> = strips.iter().map(|strip| strip.height.min(strip.length)).collect();
    heights.sort_unstable_by(f64::total_cmp);
    let Some(height) = heights.get(heights.len() / 2) else { return Ok(strips) };
    let block = around(strips.iter().filter(|strip| strip.is_long()), 0.0).unwrap_or(area);
    let is_doubtful = height / scale < DOUBTFUL_HEIGHT && block.area() < LEAST_FILL * area.area();
    if height / scale >= LEAST_HEIGHT && !is_doubtful {
        return Ok(strips);
    }
    let text = around(strips.iter(), 4.0 * height).unwrap_or(area).intersect(area);
    let for_block = if is_doubtful { 0.6 * USUAL_PIXELS / block.area() } else { 0.0 };
    let pixels = (text.area() * (GOOD_HEIGHT / height).powi(2).max(for_block)).clamp(USUAL_PIXELS / 2.0, MOST_PIXELS);
    let view = view_of(text, if runs_down { Vec2::new(0.0, 1.0) } else { Vec2::new(1.0, 0.0) }, pixels);
    Ok(detect::strips(detector, picture, &view)?.0)
}

fn around<'a>(strips: impl Iterator<Item = &'a Strip>, margin: f64) -> Option<Rect> {
    let bounds = |strip: &Strip| Rect::from_center_size(strip.centre, (strip.length, strip.height));
    Some(strips.map(bounds).reduce(|a, b| a.union(b))?.inflate(margin, margin))
}

/// Text that is upside down is read as fewer characters, and less surely.
fn is_upside_down(reader: &Reader<'_>, strips: &[Strip]) -> Result<bool, String> {
    let mut trials: Vec<_> = strips.iter().filter(|strip| strip.is_long()).collect();
    trials.sort_by_key(|strip| ((strip.length / strip.height - 5.0).abs() * 100.0) as u32);
    let mut lead = 0.0;
    for strip in trials.into_iter().take(TRIAL_LINES) {
        let (upright, reversed) = (reader.read(strip)?, reader.read(&strip.reversed())?);
        lead += upright.merit() * upright.confidence() - reversed.merit() * reversed.confidence();
        if lead.abs() > 6.0 {
            break;
        }
    }
    Ok(lead < 0.0)
}

/// A column of upright characters, such as 购买方 beside a box, is read a character at a time.
fn as_rows(strip: Strip) -> Vec<Strip> {
    let count = if strip.is_tall() { (strip.height / strip.length * 1.15).round().min(30.0) as usize } else { 1 };
    let height = strip.height / count as f64;
    let row = |at: usize| Strip {
        centre: strip.centre + strip.direction.turn_90() * (at as f64 + 0.5 - count as f64 / 2.0) * height,
        height,
        ..strip
    };
    (0..count).map(row).collect()
}
