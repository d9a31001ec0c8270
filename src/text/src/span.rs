//! Lines as stretches of even text, for a selection layer to lay over the page.

use crate::letter::{Gap, Letter, project, unproject};
use crate::phrase::Phrase;
use crate::unicode::is_cjk;

/// Characters that follow each other evenly, at one size.
#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    /// Starts with a space if a gap separates it from the span before. That space lies outside the span's box.
    pub text: String,
    /// The corner where the span starts, at the top of its characters, in points from the left.
    pub x: f32,
    /// The same corner, in points from the top.
    pub y: f32,
    /// Along the writing.
    pub length: f32,
    /// Across the writing: the font size.
    pub size: f32,
    /// The direction of the writing, in clockwise degrees from 0 up to 360; 90 for vertical text.
    pub angle: f32,
}

pub(crate) fn split(line: &[Letter]) -> Vec<Span> {
    line.chunk_by(follows_evenly).map(span).collect()
}

/// A span is stretched to its length as a whole, and a browser gives Han and Latin other widths, so they get separate spans.
fn follows_evenly(letter: &Letter, next: &Letter) -> bool {
    let step = letter.step_to(next);
    let reach = if next.gap == Gap::None { 1.3 } else { 0.65 };
    next.gap < Gap::Wide
        && step.x < reach * letter.size
        && step.y.abs() < 0.15 * letter.size
        && (letter.size - next.size).abs() < 0.05 * letter.size
        && letter.direction.dot(next.direction) > 0.9997
        && is_cjk(letter.character) == is_cjk(next.character)
}

fn span(letters: &[Letter]) -> Span {
    let direction = letters[0].direction;
    let Phrase { left, right, size, .. } = Phrase::measure(letters, direction);
    let corner = unproject(left, project(letters[0].start, direction).y - size / 2.0, direction);
    let mut text = String::new();
    write(letters, &mut text);
    let angle = (direction.y.atan2(direction.x).to_degrees() + 360.0) % 360.0;
    Span { text, x: corner.x, y: corner.y, length: right - left, size, angle }
}

/// Appends the letters and the spaces before them.
pub(crate) fn write(letters: &[Letter], text: &mut String) {
    for letter in letters {
        if matches!(letter.gap, Gap::Space | Gap::Wide) {
            text.push(' ');
        }
        text.push(letter.character);
    }
}
