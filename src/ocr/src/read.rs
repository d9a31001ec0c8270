//! From a line's box to its characters, each with its place.

use std::fmt;

use kurbo::{Affine, Point, Vec2};

use crate::alphabet::Alphabet;
use crate::detect::Strip;
use crate::network::Network;
use crate::picture::{Picture, View, input};

/// The height that the recognisers are trained for, and the longest line that is read at its true proportions.
const HEIGHT: usize = 48;
const MAX_WIDTH: usize = 3200;
/// A box is taller than its type by this much.
const BOX_EMS: f64 = 1.3;
/// A line under a seal is read again without the red if its least certain character is below this.
const SURE: f32 = 0.9;

/// A line of text, measured in the picture's pixels.
#[derive(Clone, Debug)]
pub struct Line {
    /// The middle of the box's leading edge.
    start: Point,
    direction: Vec2,
    em: f64,
    /// Each with the distance of its middle from the start, and the model's confidence.
    characters: Vec<(char, f64, f32)>,
}

impl Line {
    /// The mean confidence, from 0 to 1.
    pub(crate) fn confidence(&self) -> f32 {
        self.characters.iter().map(|character| character.2).sum::<f32>() / self.characters.len().max(1) as f32
    }

    /// About how many characters are right.
    pub(crate) fn merit(&self) -> f32 {
        self.characters.iter().filter(|character| character.0 != ' ').map(|character| character.2.powi(3)).sum()
    }
}

/// As the engine takes it, in whole pixels: the start, a point ahead of it, the em and each character's distance from
/// the start; then a tab and the text.
impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ahead = self.start + 10_000.0 * self.direction;
        let numbers = [self.start.x, self.start.y, ahead.x, ahead.y, self.em]
            .into_iter()
            .chain(self.characters.iter().map(|it| it.1));
        let numbers: Vec<_> = numbers.map(|number| (number.round() as i32).to_string()).collect();
        writeln!(f, "{}\t{}", numbers.join(" "), String::from_iter(self.characters.iter().map(|it| it.0)))
    }
}

pub(crate) struct Reader<'a> {
    pub network: &'a dyn Network,
    pub alphabet: &'a Alphabet,
    pub picture: &'a Picture<'a>,
}

impl Reader<'_> {
    pub fn read(&self, strip: &Strip) -> Result<Line, String> {
        let width = ((strip.length / strip.height * HEIGHT as f64) as usize).clamp(16, MAX_WIDTH).next_multiple_of(8);
        let to_picture = Affine::translate(strip.centre.to_vec2())
            * Affine::rotate(strip.direction.atan2())
            * Affine::scale_non_uniform(strip.length / width as f64, strip.height / HEIGHT as f64)
            * Affine::translate((-0.5 * width as f64, -0.5 * HEIGHT as f64));
        let view = View { width, height: HEIGHT, to_picture };
        let pixels = self.picture.sample(&view);
        let line = self.read_pixels(strip, &view, &pixels)?;
        if line.characters.iter().all(|character| character.2 >= SURE) || !is_under_seal(&pixels) {
            return Ok(line);
        }
        // In red light, red ink is paper.
        let unsealed = self.read_pixels(strip, &view, &Vec::from_iter(pixels.iter().map(|pixel| [pixel[0]; 3])))?;
        Ok(if unsealed.merit() > line.merit() - 1.0 && unsealed.confidence() > line.confidence() {
            unsealed
        } else {
            line
        })
    }

    fn read_pixels(&self, strip: &Strip, view: &View, pixels: &[[f32; 3]]) -> Result<Line, String> {
        let output = self.network.run(input(view, pixels, [0.5; 3], [0.5; 3]))?;
        let [1, steps @ (1..), classes] = output.shape[..] else {
            return Err("rec/inference.onnx is no text recogniser: its output is not a row of characters".into());
        };
        self.alphabet.check(classes)?;
        let place = |(class, step, confidence)| {
            (self.alphabet.character(class), step / steps as f64 * strip.length, confidence)
        };
        Ok(Line {
            start: strip.centre - strip.direction * strip.length / 2.0,
            direction: strip.direction,
            em: strip.height / BOX_EMS,
            characters: decode(&output.values, classes).into_iter().map(place).collect(),
        })
    }
}

/// CTC decoding: each run of steps with the same likeliest class is one character, and class 0 is none.
/// Gives the class, the middle of its run, and its highest probability.
fn decode(probabilities: &[f32], classes: usize) -> Vec<(usize, f64, f32)> {
    let likeliest = |step: &[f32]| {
        step.iter().copied().enumerate().fold((0, 0.0), |best, next| if next.1 > best.1 { next } else { best })
    };
    let steps: Vec<_> = probabilities.chunks_exact(classes).map(likeliest).collect();
    let mut passed = 0;
    let runs = steps.chunk_by(|a, b| a.0 == b.0).map(|run| {
        passed += run.len();
        (run[0].0, passed as f64 - run.len() as f64 / 2.0, run.iter().map(|step| step.1).fold(0.0, f32::max))
    });
    runs.filter(|run| run.0 != 0).collect()
}

/// Whether it has both red ink and other ink. A form's brown is dark in red light, and a seal's own words are not.
fn is_under_seal(pixels: &[[f32; 3]]) -> bool {
    let dark = 0.7 * pixels.iter().map(|pixel| pixel[0]).fold(0.0, f32::max);
    let is_red = |&&[red, green, blue]: &&[f32; 3]| red > dark && red > 1.35 * green.max(blue);
    let (red, other) = (pixels.iter().filter(is_red).count(), pixels.iter().filter(|pixel| pixel[0] < dark).count());
    red.min(other) > pixels.len() / 60
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_repeated_class_is_one_character_unless_a_blank_parts_it() {
        let steps = [[0.1, 0.9, 0.0], [0.3, 0.7, 0.0], [0.8, 0.2, 0.0], [0.2, 0.6, 0.2], [0.0, 0.0, 1.0]];
        assert_eq!(super::decode(steps.as_flattened(), 3), [(1, 1.0, 0.9), (1, 3.5, 0.6), (2, 4.5, 1.0)]);
    }
}
