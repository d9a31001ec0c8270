//! Groups phrases that are at the same height into rows.

use crate::phrase::Phrase;
use crate::sort::{ranking, sort_by};

/// How far apart, in ems, the highest and the lowest phrase of a row may be.
const SPREAD: f32 = 0.6;

/// Phrases from left to right. There is at least one.
pub(crate) type Row<'a> = Vec<Phrase<'a>>;

/// Between the baseline and the middle, since text of mixed sizes is aligned by either.
pub(crate) fn level(phrase: &Phrase<'_>) -> f32 {
    phrase.middle + 0.25 * phrase.size
}

/// Gathers phrases into rows, top first. The closest join first, so a stray phrase cannot separate a label from its value.
pub(crate) fn gather(mut phrases: Vec<Phrase<'_>>) -> Vec<Row<'_>> {
    sort_by(&mut phrases, level);
    // A row is a stretch of `phrases`. Each of its two ends knows the other, and the row's largest size.
    let mut ends: Vec<(usize, f32)> = phrases.iter().map(|phrase| phrase.size).enumerate().collect();
    for upper in ranking(phrases.windows(2).map(|pair| level(&pair[1]) - level(&pair[0])).collect()) {
        let ((first, upper_size), (last, lower_size)) = (ends[upper], ends[upper + 1]);
        if level(&phrases[last]) - level(&phrases[first]) <= SPREAD * upper_size.min(lower_size) {
            let size = upper_size.max(lower_size);
            (ends[first], ends[last]) = ((last, size), (first, size));
        }
    }
    let mut rows = Vec::new();
    let mut first = 0;
    while let Some(&(last, _)) = ends.get(first) {
        let mut row = phrases[first..=last].to_vec();
        sort_by(&mut row, |phrase| phrase.left);
        rows.push(row);
        first = last + 1;
    }
    rows
}
