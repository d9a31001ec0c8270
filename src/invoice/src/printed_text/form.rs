//! A document as a form: its words, its rules, its labels, and what stands beside or under them.
//!
//! Letters are grouped into words once, here. Distances are in ems of the label, throughout `printed_text`.

use fapiao_scene::Rect;
use fapiao_text::words::{self, Reach, Word};
use fapiao_text::{Placed, half_width, is_cjk, sort_by};

use super::headings;
use super::rules::Rules;

/// Font sizes that differ by a smaller ratio are one size, rounded differently.
const SAME_SIZE: f32 = 1.06;
/// Middles that differ by less are on one baseline.
const SAME_BASELINE: f32 = 0.15;
/// Edges that differ by less were meant to line up.
pub(super) const ALIGNED: f32 = 0.3;
/// Middles that differ by less are on one line, even if the fonts differ.
pub(super) const SAME_LINE: f32 = 0.3;
/// Gaps that differ by less are the same letter-spacing.
pub(super) const SAME_GAP: f32 = 0.08;
/// Letters with less between them were written as one text.
const TOUCHING: f32 = 0.2;
/// The widest gap within a label, as in 合　　　　计.
const LABEL_GAP: f32 = 7.5;
/// The widest gap within a title.
const TITLE_GAP: f32 = 2.0;
/// A title is at least this many times as large as the labels.
const TITLE_SIZE: f32 = 1.25;
/// How far above or below its label a value may be printed. Lines are about 1.5 apart.
pub(super) const DRIFT: f32 = 0.85;
/// How far a value may start before its label ends.
const LABEL_OVERLAP: f32 = 0.4;
/// How far the parts of a value may overlap, since a full-width bracket or colon is half blank.
const VALUE_OVERLAP: f32 = 0.6;
/// A narrower gap is a space within a text.
pub(super) const SPACE: f32 = 0.75;
/// A wider gap ends a value.
pub(super) const VALUE_GAP: f32 = 1.3;
/// In choosing the value nearest to a label, a step to the right counts this much of a step up or down.
const SIDEWAYS_WEIGHT: f32 = 0.1;

// No invoice reaches these limits. They bound the time that a page full of labels takes.
/// Places of one label.
pub(super) const MAX_HITS: usize = 12;
const MAX_TITLES: usize = 64;
/// Words beside a label.
const MAX_BESIDE: usize = 400;

/// A text on one line, and the place that it takes.
#[derive(Clone, Debug)]
pub(super) struct Run {
    pub text: String,
    pub left: f32,
    pub right: f32,
    pub middle: f32,
    pub size: f32,
}

pub(super) struct Form {
    /// All horizontal text, line by line.
    pub words: Vec<Word>,
    /// The vertical headings of the boxes, such as 购买方.
    pub headings: Vec<Run>,
    pub rules: Rules,
    /// `words` without the vertical headings, cut where the size or the baseline changes. Top first.
    parts: Vec<Word>,
    /// The letters of the parts that share a size and a baseline, top first.
    rows: Vec<Vec<Placed>>,
}

impl Run {
    /// A label: its text is half-width and has no spaces.
    pub fn of(letters: &[Placed]) -> Self {
        let Placed { left, middle, size, .. } = letters[0];
        let text = letters.iter().map(|letter| half_width(letter.character)).collect();
        // A full-width colon is half blank, and values are printed over that half.
        let last = letters[letters.len() - 1];
        let right = if is_colon(&last) { last.left } else { last.right };
        Self { text, left, right, middle, size }
    }

    /// A value: its text is as printed. A colon at its start belongs to the label.
    fn of_value(mut word: Word) -> Option<Self> {
        let word = word.split_off(word.0.iter().position(|letter| !is_colon(letter))?);
        let (left, Placed { right, middle, size, .. }) = (word.left(), *word.last());
        Some(Self { text: words::spell(&[word]), left, right, middle, size })
    }

    pub fn centre(&self) -> f32 {
        (self.left + self.right) / 2.0
    }

    /// The y that lies `ems` below its middle.
    pub fn below(&self, ems: f32) -> f32 {
        self.middle + ems * self.size
    }

    pub fn bounds(&self) -> Option<Rect> {
        Rect::from_ltrb(self.left, self.below(-0.5), self.right, self.below(0.5))
    }
}

impl Form {
    /// `letters` are in drawing order.
    pub fn new(mut letters: Vec<Placed>, rules: Rules) -> Self {
        let (headings, stacked) = headings::find(&letters);
        letters.retain(|letter| letter.level);
        let words = words::words(&letters);
        let is_even = |a: &Placed, b: &Placed| {
            a.size.max(b.size) < SAME_SIZE * a.size.min(b.size) && (a.middle - b.middle).abs() < SAME_BASELINE * a.size
        };
        let mut parts = Vec::new();
        for piece in words.iter().flat_map(|word| word.pieces(&|letter| stacked.binary_search(&letter.index).is_err()))
        {
            parts.extend(piece.0.chunk_by(is_even).map(|part| Word(part.to_vec())));
        }
        // Separating the sizes keeps a seal's lettering out of the title that it covers.
        sort_by(&mut parts, Word::size);
        let sizes = parts.chunk_by(|a, b| b.size() < SAME_SIZE * a.size());
        let rows = sizes.flat_map(|sized| words::lines_within(sized.to_vec(), SAME_BASELINE));
        let mut rows: Vec<Vec<_>> = rows.map(|row| row.into_iter().flat_map(|part| part.0).collect()).collect();
        sort_by(&mut rows, |row| row[0].middle);
        sort_by(&mut parts, Word::middle);
        Self { words, headings, rules, parts, rows }
    }

    /// Letters of one size on one baseline, top first.
    pub fn rows(&self) -> impl Iterator<Item = &[Placed]> {
        self.rows.iter().map(Vec::as_slice)
    }

    /// The words between two levels, top first.
    pub fn between(&self, top: f32, bottom: f32) -> &[Word] {
        let from = &self.parts[self.parts.partition_point(|part| part.middle() < top)..];
        &from[..from.partition_point(|part| part.middle() < bottom)]
    }

    /// The letters within `ems` of the level of `text`.
    pub fn level_with(&self, text: &Run, ems: f32) -> impl Iterator<Item = &Placed> {
        self.between(text.below(-ems), text.below(ems)).iter().flat_map(|part| &part.0)
    }

    /// Phrases in Chinese that are set larger than the labels and most of the text, top first.
    pub fn titles(&self) -> Vec<Run> {
        let mut sizes: Vec<_> = self.rows.iter().flatten().map(|letter| letter.size).collect();
        sort_by(&mut sizes, |&size| size);
        let label = self.find("发票号码 票据号码 号码").first().map_or(0.0, |label| label.size);
        let least = TITLE_SIZE * sizes.get(sizes.len() / 3).map_or(0.0, |usual| usual.max(label));
        let is_title = |run: &Run| run.size >= least && run.text.chars().filter(|&c| is_cjk(c)).count() >= 3;
        self.phrases().filter(is_title).take(MAX_TITLES).collect()
    }

    /// Whether `label` is only a part of some text, such as an item's name: a word stands just before it, or Han follows.
    pub fn is_in_phrase(&self, label: &Run) -> bool {
        let touching = TOUCHING * label.size;
        let leads =
            |letter: &Placed| letter.left < label.left - touching && label.left - letter.right < SPACE * label.size;
        let follows = |letter: &Placed| is_han(letter) && (letter.left - label.right).abs() < touching;
        self.level_with(label, TOUCHING).any(|letter| leads(letter) || follows(letter))
    }

    /// All text, top first, cut at gaps wider than `gap`. It is half-width and has no spaces.
    pub fn runs(&self, gap: f32) -> impl Iterator<Item = Run> {
        self.rows.iter().flat_map(move |row| row.chunk_by(move |a, b| b.left - a.right < gap * a.size)).map(Run::of)
    }

    /// The runs that keep a widely spaced title whole.
    pub fn phrases(&self) -> impl Iterator<Item = Run> {
        self.runs(TITLE_GAP)
    }

    /// The places of each of the space-separated `labels` in turn, top first, where it is not the end of a longer word.
    pub fn find(&self, labels: &str) -> Vec<Run> {
        let mut found = Vec::new();
        for label in labels.split(' ') {
            let wanted: Vec<char> = label.chars().collect();
            let places = self.rows.iter().flat_map(|row| (0..row.len()).map(|at| row.split_at(at)));
            let hits = places.filter_map(|(before, from)| {
                let letters = from.get(..wanted.len())?;
                let is_spelled = letters.iter().map(|letter| half_width(letter.character)).eq(wanted.iter().copied());
                (is_spelled && stands_alone(before.last(), letters)).then(|| Run::of(letters))
            });
            found.extend(hits.take(MAX_HITS));
        }
        found
    }

    /// The values that start within `reach` to the right of `label`, the one nearest to its level first.
    pub fn values(&self, label: &Run, reach: f32) -> Vec<Run> {
        nearest(self.beside(label, DRIFT, VALUE_GAP, ""), label, reach)
    }

    /// What follows `label` within `drift` of its level, from left to right, without the characters in `ignored`.
    pub fn beside(&self, label: &Run, drift: f32, gap: f32, ignored: &str) -> Vec<Run> {
        let left = label.right - LABEL_OVERLAP * label.size;
        let is_wanted = |letter: &Placed| letter.left >= left && !ignored.contains(letter.character);
        self.within(label.below(-drift), label.below(drift), gap, &is_wanted)
    }

    /// The wanted letters between two levels, joined across gaps up to `gap`. Texts printed over each other stay apart.
    pub fn within(&self, top: f32, bottom: f32, gap: f32, is_wanted: &dyn Fn(&Placed) -> bool) -> Vec<Run> {
        let pieces = self.between(top, bottom).iter().flat_map(|part| part.pieces(is_wanted)).take(MAX_BESIDE);
        let reach = Reach { gap, overlap: VALUE_OVERLAP, size_ratio: f32::INFINITY };
        words::join(pieces.collect(), reach).into_iter().filter_map(Run::of_value).collect()
    }
}

pub(super) fn is_colon(letter: &Placed) -> bool {
    half_width(letter.character) == ':'
}

pub(super) fn is_han(letter: &Placed) -> bool {
    ('\u{3400}'..'\u{F900}').contains(&letter.character)
}

/// Whether the letters are near enough to be one word, and `before` is not a part of it, as 项目 is of 项目名称.
fn stands_alone(before: Option<&Placed>, letters: &[Placed]) -> bool {
    let gap = |a: &Placed, b: &Placed| (b.left - a.right) / b.size;
    let is_prefix = |before: &Placed| {
        let (outer, inner) = (gap(before, &letters[0]), gap(&letters[0], &letters[1]));
        is_han(before) && (outer < ALIGNED || (outer - inner).abs() < SAME_GAP)
    };
    letters.windows(2).all(|pair| gap(&pair[0], &pair[1]) < LABEL_GAP) && !before.is_some_and(is_prefix)
}

/// Sorts `runs` by how far they are from the level of `label`, and keeps those that start within `reach` of it.
pub(super) fn nearest(mut runs: Vec<Run>, label: &Run, reach: f32) -> Vec<Run> {
    runs.retain(|run| run.left - label.right < reach * label.size);
    sort_by(&mut runs, |run| (run.middle - label.middle).abs() + SIDEWAYS_WEIGHT * (run.left - label.right));
    runs
}
