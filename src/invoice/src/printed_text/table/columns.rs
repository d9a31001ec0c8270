//! Which column each word before a row's amount belongs to.
//!
//! Older invoices rule their columns. The fully digital form does not, and its headings may be centred or flush, so
//! there a word goes to the nearest heading under which it makes sense.

use fapiao_text::words::{Word, has_drawn_space, lines};

use super::figures::is_number;
use super::headings::Heading;
use crate::item::Column::*;
use crate::printed_text::form::{ALIGNED, SAME_GAP, SPACE, is_han};
use crate::printed_text::rules::OVERPRINT;

/// How far left of its centred heading the text of a narrow column may start.
const OVERHANG: f32 = 2.6;
/// The same for the column after the name, which may be wide.
const WIDE_OVERHANG: f32 = 4.5;
/// How far right of its flush heading the text of a column may start.
const INDENT: f32 = 0.6;
/// The error in an edge that is found by mirroring another.
const MIRROR_ERROR: f32 = 0.1;
/// A text that overflows its cell is placed by this much of its start.
const TEXT_START: f32 = 4.0;
/// A word that makes no sense in a column counts as this much further from it.
const MISFIT: f32 = 3.0;
/// An item's code has at least this many characters.
const SHORTEST_CODE: usize = 4;

/// The words of each heading.
pub(super) fn by_column(words: Vec<Word>, headings: &[Heading]) -> Vec<Vec<Word>> {
    let mut columns: Vec<Vec<Word>> = vec![Vec::new(); headings.len()];
    let ends = text_ends(&words, headings);
    for line in lines(words) {
        let mut last: Option<usize> = None;
        for word in line.into_iter().flat_map(|word| split_at_edges(word, headings, &ends)) {
            let continues = |&index: &usize| {
                let before = &columns[index][columns[index].len() - 1];
                // A text that is already an em past the end of its column shows that end to be wrong.
                let is_inside = |end| word.left() < end || before.last().left > end + word.size();
                headings[index].has_text()
                    && (0.0..SPACE * word.size()).contains(&(word.left() - before.right()))
                    && headings.get(index + 1).is_none_or(|next| word.right() < next.run.left)
                    && (ends[index].is_none_or(is_inside) || has_drawn_space(before.last(), &word.0[0]))
            };
            last = last.filter(continues).or_else(|| nearest(&word, headings));
            if let Some(index) = last {
                columns[index].push(word);
            }
        }
    }
    columns
}

/// For each column of text, the x from which a word belongs to the next column, where that is known.
fn text_ends(words: &[Word], headings: &[Heading]) -> Vec<Option<f32>> {
    let end = |(index, heading): (usize, &Heading)| {
        let next = headings.get(index + 1).filter(|_| heading.has_text())?;
        match &heading.cell {
            Some(cell) => Some(cell.end - OVERPRINT * heading.run.size),
            None if index == 0 && heading.column == Some(Name) => mirrored_end(words, heading, next),
            None => None,
        }
    };
    headings.iter().enumerate().map(end).collect()
}

/// The names start at one edge of their cell, and a centred heading then gives the other edge.
fn mirrored_end(words: &[Word], name: &Heading, next: &Heading) -> Option<f32> {
    let em = name.run.size;
    let end = 2.0 * name.run.centre() - words.iter().map(Word::left).fold(f32::MAX, f32::min) - MIRROR_ERROR * em;
    // The columns of special kinds, such as 建筑服务发生地, are far wider than their headings.
    let is_wide = next.column.is_none() && end > name.run.right + em;
    ((is_wide || end >= next.run.left - WIDE_OVERHANG * em) && end < next.run.left + INDENT * em).then_some(end)
}

fn nearest(word: &Word, headings: &[Heading]) -> Option<usize> {
    let text = word.text();
    let distance = |index: usize| {
        let heading @ Heading { column, run, cell } = &headings[index];
        let right = if is_number(&text) { word.right() } else { word.right().min(word.left() + TEXT_START * run.size) };
        let is_misfit = match column {
            Some(Quantity | Price) => {
                !text.starts_with(|first: char| first.is_ascii_digit() || ".-−–¥".contains(first))
            }
            Some(Unit) => is_number(&text),
            _ => false,
        };
        let gap = (run.left - right).max(word.left() - run.right);
        match cell {
            _ if heading.is_code() && word.0.iter().any(is_han) => f32::MAX,
            _ if is_misfit => gap + MISFIT * run.size,
            Some(cell) if cell.contains(&((word.left() + right) / 2.0)) => f32::MIN,
            _ => gap,
        }
    };
    (0..headings.len()).min_by(|&a, &b| distance(a).total_cmp(&distance(b)))
}

/// A text that fills its cell nearly touches the next one, and the two were grouped as one word.
fn split_at_edges(mut word: Word, headings: &[Heading], ends: &[Option<f32>]) -> Vec<Word> {
    let mut parts = Vec::new();
    for (pair, &end) in headings.windows(2).zip(ends).rev() {
        let at = if pair[0].is_code() { end_of_code(&word, &pair[0]) } else { joint(&word, &pair[0], &pair[1], end) };
        parts.extend(at.map(|at| word.split_off(at)));
    }
    parts.push(word);
    parts.reverse();
    parts
}

fn end_of_code(word: &Word, heading: &Heading) -> Option<usize> {
    let length = word.0.iter().position(|letter| !letter.character.is_ascii_alphanumeric())?;
    (length >= SHORTEST_CODE && word.left() < heading.run.right && is_han(&word.0[length])).then_some(length)
}

/// The joint between the texts of two columns shows as a gap unlike the word's others, near the edge of the cell.
fn joint(word: &Word, before: &Heading, next: &Heading, end: Option<f32>) -> Option<usize> {
    let em = next.run.size;
    let furthest = if next.column.is_none() { f32::MIN } else { next.run.left - OVERHANG * em };
    let edge = end.unwrap_or(furthest.max(before.run.right))..next.run.left + INDENT * em;
    let is_short = word.right() < next.run.left + ALIGNED * em;
    // Numbers that touch are told apart by their arithmetic.
    let is_figures = is_number(&word.text()) && (end.is_none() || before.column != Some(Name));
    if word.left() >= edge.start || is_figures || end.is_none() && is_short {
        return None;
    }
    let gap = |at: usize| (word.0[at].left - word.0[at - 1].right).abs();
    // Two letters have no other gap to be unlike.
    let most = if word.0.len() > 2 { f32::MAX } else { 0.0 };
    let usual = (1..word.0.len()).map(gap).fold(most, f32::min);
    let joints = (1..word.0.len()).filter(|&at| edge.contains(&word.0[at].left) && gap(at) > usual + SAME_GAP * em);
    // A space within either text may be wider than the joint.
    let rank = |at: usize| if has_drawn_space(&word.0[at - 1], &word.0[at]) { 0.0 } else { gap(at) };
    joints.max_by(|&a, &b| rank(a).total_cmp(&rank(b)))
}

/// Without headings: the name starts the row, numbers end it, and a short word before them is the unit.
pub(super) fn guess_headings(line: &[Word]) -> Vec<Heading> {
    let phrases: Vec<Word> = line
        .chunk_by(|a, b| b.left() - a.right() < SPACE * a.size() && !is_number(&b.text()))
        .map(|words| Word(words.iter().flat_map(|word| word.0.clone()).collect()))
        .collect();
    let numbers = phrases.iter().skip(1).rev().take(2).take_while(|word| is_number(&word.text())).count();
    let texts = phrases.len() - numbers;
    let column = |index: usize| match index {
        0 => Name,
        _ if index >= texts => {
            if index + 1 == phrases.len() && numbers == 2 {
                Price
            } else {
                Quantity
            }
        }
        _ if index + 1 == texts && phrases[index].0.len() <= 2 => Unit,
        _ => Spec,
    };
    let heading = |(index, word): (usize, &Word)| Heading::new(Some(column(index)), &word.0);
    phrases.iter().enumerate().map(heading).collect()
}
