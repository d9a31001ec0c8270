//! The letters of one row, in the order in which they are read.

use fapiao_scene::Point;

use crate::letter::{Gap, Letter, project};
use crate::phrase::Phrase;
use crate::sort::sort_by;
use crate::{spacing, unicode};

/// Joins phrases, given from left to right.
pub(crate) fn join(mut row: &[Phrase<'_>], direction: Point) -> Vec<Letter> {
    let mut letters = Vec::new();
    while let Some(first) = row.first() {
        let mut right = first.right;
        let overlapping = row[1..].iter().take_while(|phrase| {
            let overlaps = phrase.left < right;
            right = right.max(phrase.right);
            overlaps
        });
        let (group, rest) = row.split_at(1 + overlapping.count());
        letters.extend(merge_overlapping(group, direction));
        row = rest;
    }
    finish(letters)
}

/// Takes letters in visual order, attaches accents, marks spaces and reorders right-to-left text.
pub(crate) fn finish(mut letters: Vec<Letter>) -> Vec<Letter> {
    letters.dedup_by(attach_accent);
    spacing::mark(&mut letters);
    if letters.iter().any(|letter| unicode::is_right_to_left(letter.character)) {
        reorder_right_to_left(&mut letters);
    }
    letters
}

/// Phrases that fill each other's gaps, like a date typed into 年 月 日, interleave. Those printed over each other do not.
fn merge_overlapping(phrases: &[Phrase<'_>], direction: Point) -> Vec<Letter> {
    let whole = || phrases.iter().flat_map(|phrase| phrase.letters).copied().collect::<Vec<_>>();
    let mut letters = whole();
    if phrases.len() > 1 {
        sort_by(&mut letters, |letter| project(letter.middle(), direction).x);
        let collide = |pair: &[Letter]| {
            pair[0].index + 1 != pair[1].index
                && pair[0].step_to(&pair[1]).x < -0.6 * pair[0].length.min(pair[1].length)
        };
        if letters.windows(2).any(collide) {
            return whole();
        }
    }
    letters
}

/// If one of the two is an accent over the other, makes `first` the accented letter.
fn attach_accent(second: &mut Letter, first: &mut Letter) -> bool {
    let composed = |base: &Letter, accent: &Letter| {
        let mark = unicode::combining_form(accent.character)?;
        let over = project(accent.middle() - base.start, base.direction).x / base.length;
        let character = (0.0..=1.05).contains(&over).then(|| unicode::tables::compose(base.character, mark))??;
        Some(Letter { character, gap: first.gap, ..*base })
    };
    composed(first, second).or_else(|| composed(second, first)).map(|letter| *first = letter).is_some()
}

/// Turns visual order into logical order. Numbers and Latin within Hebrew or Arabic keep their direction.
fn reorder_right_to_left(letters: &mut [Letter]) {
    let backward = |letter: &Letter| unicode::is_right_to_left(letter.character);
    let forward = |letter: &Letter| letter.character.is_alphanumeric() && !backward(letter);
    let latin = |letter: &Letter| letter.character.is_alphabetic() && !backward(letter);
    let count = |test: &dyn Fn(&Letter) -> bool| letters.iter().filter(|letter| test(letter)).count();
    let restore = |part: &mut [Letter]| {
        reverse(part);
        for_each_stretch(part, &forward, &backward, &reverse);
    };
    if count(&backward) >= count(&latin) {
        restore(letters);
    } else {
        for_each_stretch(letters, &backward, &latin, &restore);
    }
}

/// Visits each longest stretch that begins and ends with a `member` and holds no `outsider`.
fn for_each_stretch(
    letters: &mut [Letter],
    member: &dyn Fn(&Letter) -> bool,
    outsider: &dyn Fn(&Letter) -> bool,
    visit: &dyn Fn(&mut [Letter]),
) {
    for part in letters.split_mut(outsider) {
        if let (Some(first), Some(last)) = (part.iter().position(member), part.iter().rposition(member)) {
            visit(&mut part[first..=last]);
        }
    }
}

/// Reverses letters, leaving each gap between the same two.
fn reverse(letters: &mut [Letter]) {
    letters.reverse();
    let mut gap = letters.last().map_or(Gap::None, |letter| letter.gap);
    for letter in letters {
        std::mem::swap(&mut letter.gap, &mut gap);
    }
}
