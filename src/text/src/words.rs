//! Placed letters as words and lines, for reading a form by its geometry. Distances are in ems.

use fapiao_scene::Rect;

use crate::{Placed, half_width, is_cjk, sort_by};

/// A wider gap ends a word. It is just under the width of a half-width space.
pub const WORD_GAP: f32 = 0.42;
/// The narrowest space between Latin letters that the file did not draw as a character.
const LATIN_SPACE: f32 = 0.2;
/// A narrower gap cannot be seen.
const VISIBLE_SPACE: f32 = 0.1;
/// How far the middles of neighbours may differ, as they do where the font changes.
const STEP: f32 = 0.35;
/// How far the middles of the words of a line may differ.
const LINE_SPREAD: f32 = 0.4;
/// A letter that starts less far to the right of another is printed over it.
const LEAST_ADVANCE: f32 = 0.1;
/// How many of the latest words a piece may continue. This and the next limit keep joining linear.
const RECENT: usize = 16;
/// Longer words are not searched for a hole that a piece fills.
const MAX_LETTERS_WITH_HOLES: usize = 256;

/// How close two pieces of text must be to be joined, in ems of the smaller.
#[derive(Clone, Copy)]
pub struct Reach {
    /// The widest gap between them.
    pub gap: f32,
    /// How far the second may start before the first ends.
    pub overlap: f32,
    /// How many times larger one may be.
    pub size_ratio: f32,
}

/// Latin within Han is often a little smaller, and widths that a file leaves out are estimated.
const WITHIN_WORD: Reach = Reach { gap: WORD_GAP, overlap: 0.3, size_ratio: 1.45 };

/// At least one letter, from left to right.
#[derive(Clone, Debug)]
pub struct Word(pub Vec<Placed>);

impl Word {
    /// Its last letter.
    pub fn last(&self) -> &Placed {
        &self.0[self.0.len() - 1]
    }

    /// Where it starts.
    pub fn left(&self) -> f32 {
        self.0[0].left
    }

    /// Where it ends.
    pub fn right(&self) -> f32 {
        self.last().right
    }

    /// Halfway between its ends.
    pub fn centre(&self) -> f32 {
        (self.left() + self.right()) / 2.0
    }

    /// Halfway between the top and the bottom of its first letter.
    pub fn middle(&self) -> f32 {
        self.0[0].middle
    }

    /// The font size of its first letter.
    pub fn size(&self) -> f32 {
        self.0[0].size
    }

    /// Half-width, and without spaces.
    pub fn text(&self) -> String {
        self.0.iter().map(|letter| half_width(letter.character)).collect()
    }

    /// Keeps the letters before `index`, and returns the rest. Both parts must have some.
    pub fn split_off(&mut self, index: usize) -> Self {
        Self(self.0.split_off(index))
    }

    /// The pieces that remain when the letters that fail `keep` are cut out.
    pub fn pieces(&self, keep: &dyn Fn(&Placed) -> bool) -> Vec<Self> {
        let pieces = self.0.split(|letter| !keep(letter));
        pieces.filter(|piece| !piece.is_empty()).map(|piece| Self(piece.to_vec())).collect()
    }

    /// The index at which `piece` belongs: the end, or a hole that was left for letters of another font.
    fn slot(&self, piece: &Self, reach: Reach) -> Option<usize> {
        let first = &piece.0[0];
        if reach.spans(self.last(), first) {
            return Some(self.0.len());
        }
        let at = self.0.iter().take(MAX_LETTERS_WITH_HOLES).position(|letter| letter.left > first.left)?;
        let (before, after) = (self.0[..at].last()?, &self.0[at]);
        let is_hole = after.left - before.right > VISIBLE_SPACE * after.size;
        let fits = is_hole && WITHIN_WORD.spans(before, first) && WITHIN_WORD.spans(piece.last(), after);
        (fits && self.0.len() < MAX_LETTERS_WITH_HOLES).then_some(at)
    }
}

impl Reach {
    fn spans(self, last: &Placed, next: &Placed) -> bool {
        let size = last.size.min(next.size);
        (next.middle - last.middle).abs() < STEP * size
            && (-self.overlap * size..self.gap * size).contains(&(next.left - last.right))
            && last.size.max(next.size) < self.size_ratio * size
    }
}

/// Groups letters into words. Drawing order keeps apart words that are printed over each other; otherwise any order works.
#[inline(never)]
pub fn words(letters: &[Placed]) -> Vec<Word> {
    let in_order = Reach { overlap: f32::INFINITY, ..WITHIN_WORD };
    let follows = |a: &Placed, b: &Placed| in_order.spans(a, b) && b.left > a.left + LEAST_ADVANCE * a.size.min(b.size);
    let pieces = letters.chunk_by(follows).map(|piece| Word(piece.to_vec())).collect();
    lines(pieces).into_iter().flat_map(|line| join(line, WITHIN_WORD)).collect()
}

/// Joins each piece to the one within `reach` that is most like it in level and size. The result is from left to right.
#[inline(never)]
pub fn join(mut pieces: Vec<Word>, reach: Reach) -> Vec<Word> {
    sort_by(&mut pieces, Word::left);
    let mut joined: Vec<Word> = Vec::new();
    for piece in pieces {
        let misfit =
            |word: &Word| (word.last().middle - piece.middle()).abs() + (word.last().size - piece.size()).abs();
        let slots = joined.iter_mut().rev().take(RECENT).filter_map(|word| Some((word.slot(&piece, reach)?, word)));
        match slots.min_by(|a, b| misfit(a.1).total_cmp(&misfit(b.1))) {
            Some((at, word)) => {
                let rest = word.0.split_off(at);
                word.0.extend(piece.0);
                word.0.extend(rest);
            }
            None => joined.push(piece),
        }
    }
    joined
}

/// Groups words into lines, top first, each from left to right.
pub fn lines(words: Vec<Word>) -> Vec<Vec<Word>> {
    lines_within(words, LINE_SPREAD)
}

/// As [`lines`], where a step of `spread` ems from one word's middle to the next starts a new line.
#[inline(never)]
pub fn lines_within(mut words: Vec<Word>, spread: f32) -> Vec<Vec<Word>> {
    sort_by(&mut words, Word::middle);
    let mut lines: Vec<Vec<Word>> = Vec::new();
    for word in words {
        let is_level = |last: &Word| word.middle() - last.middle() < spread * last.size().min(word.size());
        match lines.last_mut() {
            Some(line) if line.last().is_some_and(is_level) => line.push(word),
            _ => lines.push(vec![word]),
        }
    }
    lines.iter_mut().for_each(|line| sort_by(line, Word::left));
    lines
}

/// Whether the file drew `last`, a space that can be seen, and `next`, in that order.
pub fn has_drawn_space(last: &Placed, next: &Placed) -> bool {
    next.follows_space && next.index == last.index + 1 && next.left - last.right > VISIBLE_SPACE * next.size
}

/// The characters of a line as they are printed, with their spaces.
#[inline(never)]
pub fn spell(line: &[Word]) -> String {
    let mut text = String::new();
    let mut last: Option<&Placed> = None;
    for letter in line.iter().flat_map(|word| &word.0) {
        // Han is often set a quarter em from Latin, and a narrow point may stand in a half-width cell.
        let is_loose = |letter: &Placed| is_cjk(letter.character) || letter.character == '.';
        let is_space = |last: &Placed| {
            let least = if is_loose(last) || is_loose(letter) { WORD_GAP } else { LATIN_SPACE };
            letter.left - last.right > least * letter.size || has_drawn_space(last, letter)
        };
        if last.is_some_and(is_space) {
            text.push(' ');
        }
        text.push(letter.character);
        last = Some(letter);
    }
    text
}

/// The box around some letters.
pub fn bounds<'a>(letters: impl IntoIterator<Item = &'a Placed>) -> Option<Rect> {
    let around = |&Placed { left, right, middle, size, .. }: &Placed| {
        Rect::from_ltrb(left, middle - size / 2.0, right, middle + size / 2.0)
    };
    letters.into_iter().filter_map(around).reduce(|a, b| a.join(&b).unwrap_or(a))
}
