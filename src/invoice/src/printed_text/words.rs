//! Letters as words and lines, for the parts of an invoice that have no labels to go by.

use fapiao_scene::Rect;
use fapiao_text::{Placed, half_width, is_cjk, sort_by};

/// A wider gap, in ems, ends a word.
const WORD_GAP: f32 = 0.42;
/// How many of the latest words a stretch may go on from.
const RECENT: usize = 8;

/// At least one letter, from left to right.
#[derive(Clone, Debug)]
pub(super) struct Word(pub Vec<Placed>);

impl Word {
    pub fn left(&self) -> f32 {
        self.0[0].left
    }

    pub fn right(&self) -> f32 {
        self.0[self.0.len() - 1].right
    }

    pub fn centre(&self) -> f32 {
        (self.left() + self.right()) / 2.0
    }

    pub fn middle(&self) -> f32 {
        self.0[0].middle
    }

    pub fn size(&self) -> f32 {
        self.0[0].size
    }

    /// Half-width, and without spaces.
    pub fn text(&self) -> String {
        self.0.iter().map(|letter| half_width(letter.character)).collect()
    }

    /// Leaves the letters before `index`, and gives the rest. Both must have some.
    pub fn split_off(&mut self, index: usize) -> Self {
        Self(self.0.split_off(index))
    }
}

/// `letters` are in drawing order, which keeps apart words that are printed over each other. Any order will do else.
pub(super) fn words(letters: &[Placed]) -> Vec<Word> {
    let stretches = letters.chunk_by(follows).map(|stretch| Word(stretch.to_vec())).collect();
    let mut words: Vec<Word> = Vec::new();
    for line in lines(stretches) {
        let start = words.len();
        for stretch in line {
            let touches = |word: &&mut Word| {
                let (last, next) = (&word.0[word.0.len() - 1], &stretch.0[0]);
                follows(last, next) && next.left > last.right - 0.3 * last.size
            };
            match words[start..].iter_mut().rev().take(RECENT).find(touches) {
                Some(word) => word.0.extend(stretch.0),
                None => words.push(stretch),
            }
        }
    }
    words
}

fn follows(last: &Placed, next: &Placed) -> bool {
    let size = last.size.min(next.size);
    (next.middle - last.middle).abs() < 0.3 * size
        && next.left > last.left + 0.1 * size
        && next.left - last.right < WORD_GAP * size
        && last.size.max(next.size) < 1.45 * size
}

/// Top first, and each from left to right.
pub(super) fn lines(mut words: Vec<Word>) -> Vec<Vec<Word>> {
    sort_by(&mut words, Word::middle);
    let level = words.chunk_by(|a, b| b.middle() - a.middle() < 0.4 * a.size().min(b.size()));
    let in_order = |line: &[Word]| {
        let mut line = line.to_vec();
        sort_by(&mut line, Word::left);
        line
    };
    level.map(in_order).collect()
}

/// The characters of a line as they are printed, with a space at each gap.
pub(super) fn spell(line: &[Word]) -> String {
    let mut text = String::new();
    let mut last: Option<&Placed> = None;
    for letter in line.iter().flat_map(|word| &word.0) {
        let is_han = is_cjk(letter.character) || last.is_some_and(|last| is_cjk(last.character));
        let is_point = letter.character == '.' || last.is_some_and(|last| last.character == '.');
        let least = if is_han || is_point { WORD_GAP } else { 0.2 };
        if last.is_some_and(|last| letter.left - last.right > least * letter.size) {
            text.push(' ');
        }
        text.push(letter.character);
        last = Some(letter);
    }
    text
}

/// The box around some letters.
pub(super) fn bounds<'a>(letters: impl IntoIterator<Item = &'a Placed>) -> Option<Rect> {
    let around = |&Placed { left, right, middle, size, .. }: &Placed| {
        Rect::from_ltrb(left, middle - size / 2.0, right, middle + size / 2.0)
    };
    letters.into_iter().filter_map(around).reduce(|a, b| a.join(&b).unwrap_or(a))
}
