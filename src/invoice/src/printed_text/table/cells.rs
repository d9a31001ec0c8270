//! Which column each word before a row's amount belongs to.
//!
//! Headings are centred or flush, and texts start at their cell's edge, which the fully digital form does not draw.
//! So a word goes to the nearest heading under which it makes sense.

use fapiao_text::is_cjk;

use super::figures::{is_number, part_product};
use super::headings::Heading;
use crate::item::Column::*;
use crate::item::Offer;
use crate::printed_text::form::{Run, SPACE};
use crate::printed_text::words::{Word, lines, spell};
use crate::{Item, value};

/// How far left of its centred heading a cell may start, in ems.
const OVERHANG: f32 = 2.6;
/// The longest step between the lines of a cell, in ems.
const MAX_LEADING: f32 = 1.9;

/// The words of each heading.
pub(super) fn by_column(words: Vec<Word>, headings: &[Heading]) -> Vec<Vec<Word>> {
    let mut columns = vec![Vec::new(); headings.len()];
    let name_end = end_of_names(&words, headings);
    for line in lines(words) {
        let mut last: Option<(usize, f32)> = None;
        for word in line.into_iter().flat_map(|word| part_at_edges(word, headings, name_end)) {
            let goes_on = |&(index, right): &(usize, f32)| {
                let is_clear_of_next = headings.get(index + 1).is_none_or(|next| word.right() < next.run.left)
                    && (index > 0 || word.left() < name_end);
                let is_text = matches!(headings[index].column, Some(Name | Spec) | None);
                is_text && is_clear_of_next && (0.0..SPACE * word.size()).contains(&(word.left() - right))
            };
            let Some(index) = last.filter(goes_on).map(|last| last.0).or_else(|| nearest(&word, headings)) else {
                continue;
            };
            last = Some((index, word.right()));
            columns[index].push(word);
        }
    }
    columns
}

/// The names start at one edge of their cell and their heading is in its middle, which gives the other edge.
fn end_of_names(words: &[Word], headings: &[Heading]) -> f32 {
    let [Heading { column: Some(Name), run }, next, ..] = headings else { return f32::MAX };
    let end = 2.0 * run.centre() - words.iter().map(Word::left).fold(f32::MAX, f32::min) - 0.1 * run.size;
    if (-4.5..0.6).contains(&((end - next.run.left) / run.size)) { end } else { f32::MAX }
}

fn nearest(word: &Word, headings: &[Heading]) -> Option<usize> {
    let text = word.text();
    let distance = |index: usize| {
        let Heading { column, run } = &headings[index];
        // A text that overflows its cell is known by its start.
        let right = if is_number(&text) { word.right() } else { word.right().min(word.left() + 4.0 * run.size) };
        let is_unfit = match column {
            Some(Quantity | Price) => {
                !text.starts_with(|first: char| first.is_ascii_digit() || ".-−–¥".contains(first))
            }
            Some(Unit) => is_number(&text),
            _ => false,
        };
        (run.left - right).max(word.left() - run.right) + if is_unfit { 3.0 * run.size } else { 0.0 }
    };
    (0..headings.len()).min_by(|&a, &b| distance(a).total_cmp(&distance(b)))
}

/// A text that fills its cell nearly touches the next one. The joint shows as a gap unlike the others.
fn part_at_edges(mut word: Word, headings: &[Heading], name_end: f32) -> Vec<Word> {
    let mut parts = Vec::new();
    for pair in headings.windows(2).rev() {
        let (before, run) = (&pair[0].run, &pair[1].run);
        let is_known = pair[0].column == Some(Name) && name_end < f32::MAX;
        let start = if is_known { name_end } else { (run.left - OVERHANG * run.size).max(before.right) };
        let edge = start..run.left + 0.6 * run.size;
        let is_short = word.right() < run.left + 0.3 * run.size;
        if word.left() >= edge.start || !is_known && (is_short || is_number(&word.text())) {
            continue;
        }
        let gap = |at: usize| word.0[at].left - word.0[at - 1].right;
        // Two letters have no other gap to be unlike.
        let most = if word.0.len() > 2 { f32::MAX } else { 0.0 };
        let usual = (1..word.0.len()).map(|at| gap(at).abs()).fold(most, f32::min);
        let joints = (1..word.0.len()).filter(|&at| edge.contains(&word.0[at].left));
        let widest = joints.max_by(|&a, &b| gap(a).abs().total_cmp(&gap(b).abs()));
        if let Some(at) = widest.filter(|&at| gap(at).abs() > usual + 0.08 * run.size) {
            parts.push(word.split_off(at));
        }
    }
    parts.push(word);
    parts.reverse();
    parts
}

/// Keeps the lines of a cell as far as they follow each other from the row's own level.
pub(super) fn drop_detached(lines: &mut Vec<Vec<Word>>, level: f32, em: f32) {
    let mut above = level;
    let is_near = |line: &&Vec<Word>| {
        let step = line[0].middle() - above;
        above = above.max(line[0].middle());
        step < MAX_LEADING * em
    };
    lines.truncate(lines.iter().take_while(is_near).count());
}

/// Lines are broken anywhere, even inside a word, so they are joined without a space.
pub(super) fn text(lines: &[Vec<Word>]) -> String {
    lines.iter().map(|line| spell(line)).collect()
}

/// `cells` has the lines under each heading.
pub(super) fn fill(item: &mut Item, headings: &[Heading], cells: &[Vec<Vec<Word>>]) {
    let mut factors = Vec::new();
    for (Heading { column, run }, lines) in headings.iter().zip(cells).filter(|(_, lines)| !lines.is_empty()) {
        match *column {
            Some(column @ (Quantity | Price)) => match &lines[..] {
                [line] => factors.extend(line.iter().map(|word| (column, word.text()))),
                _ => factors.push((column, text(lines))),
            },
            Some(column) => item.offer(column, &text(lines)),
            None => item.extra.extend(value::text(&text(lines)).map(|text| (run.text.clone(), text))),
        }
    }
    // A fiscal receipt has the unit in the quantity's cell.
    for (_, text) in &mut factors {
        let unit = text.split_off(text.find(is_cjk).unwrap_or(text.len()));
        item.offer(Unit, &unit);
        text.truncate(text.trim_end_matches('/').len());
    }
    factors.retain(|(_, text)| is_number(text));
    let both = match &factors[..] {
        [(first, one), (second, other)] if first == second => {
            let at = |column| headings.iter().position(|heading| heading.column == Some(column));
            let is_price_first = at(Price).is_some() && at(Price) < at(Quantity);
            Some(if is_price_first { (&**other, &**one) } else { (&**one, &**other) })
        }
        [(_, text)] if item.price.is_none() => item.amount.and_then(|amount| part_product(text, amount)),
        _ => None,
    };
    match both {
        Some((quantity, price)) => {
            [(Quantity, quantity), (Price, price)].into_iter().for_each(|(to, text)| item.offer(to, text))
        }
        None => factors.iter().for_each(|(column, text)| item.offer(*column, text)),
    }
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
    let heading = |(index, word): (usize, &Word)| Heading { column: Some(column(index)), run: Run::of(&word.0) };
    phrases.iter().enumerate().map(heading).collect()
}
