//! Letters that are adjacent both in drawing order and on the page. A phrase may be a whole line or a single letter.

use fapiao_scene::Point;

use crate::letter::{Letter, project};

/// The cosine of the angle, about 1.5 degrees, within which two letters of a phrase run the same way.
const STRAIGHT: f32 = 0.9997;
/// The cosine of the sharpest turn, about 50 degrees, between letters around a seal.
const BENT: f32 = 0.64;

/// At least one letter, measured along and across some direction.
#[derive(Clone, Copy)]
pub(crate) struct Phrase<'a> {
    pub letters: &'a [Letter],
    pub left: f32,
    pub right: f32,
    /// The middle of its largest letter, across the writing.
    pub middle: f32,
    pub size: f32,
}

impl<'a> Phrase<'a> {
    pub fn measure(letters: &'a [Letter], direction: Point) -> Self {
        let mut phrase = Self { letters, left: f32::MAX, right: f32::MIN, middle: 0.0, size: 0.0 };
        for letter in letters {
            let start = project(letter.start, direction);
            phrase.left = phrase.left.min(start.x);
            phrase.right = phrase.right.max(start.x + letter.length);
            if letter.size > phrase.size {
                (phrase.middle, phrase.size) = (start.y, letter.size);
            }
        }
        phrase
    }
}

/// Cuts letters, in drawing order, into phrases.
pub(crate) fn split(mut letters: &[Letter]) -> Vec<&[Letter]> {
    let mut phrases = Vec::new();
    while !letters.is_empty() {
        let follows = if is_curved(letters) { bends_to } else { runs_on_to };
        let length = 1 + letters.windows(2).take_while(|pair| follows(&pair[0], &pair[1])).count();
        phrases.extend(letters.split_off(..length));
    }
    phrases
}

/// Whether the letters set out along a curve.
pub(crate) fn is_curved(letters: &[Letter]) -> bool {
    matches!(letters, [first, second, ..] if first.direction.dot(second.direction) < STRAIGHT && bends_to(first, second))
}

fn runs_on_to(letter: &Letter, next: &Letter) -> bool {
    let (step, size) = (letter.step_to(next), letter.size.max(next.size));
    letter.direction.dot(next.direction) >= STRAIGHT
        && (-letter.length - 0.3 * size..0.6 * size).contains(&step.x)
        && step.y.abs() < 0.55 * size
        && size < 2.0 * letter.size.min(next.size)
}

fn bends_to(letter: &Letter, next: &Letter) -> bool {
    let step = letter.step_to(next);
    letter.direction.dot(next.direction) > BENT
        && step.x > -0.6 * letter.length
        && step.length() < 1.5 * letter.size
        && (letter.size - next.size).abs() < 0.2 * letter.size
}
