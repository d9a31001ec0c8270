//! The table of items. A row is a line that ends in an amount, and owns the wrapped lines around it.

mod cells;
mod figures;
mod headings;
mod rows;

use fapiao_scene::Rect;
use fapiao_text::Placed;

use super::form::{Form, Run};
use super::words::{Word, bounds, lines, words};
use crate::Item;
use crate::item::Column::{Amount, Name};
use figures::Figures;
use headings::Heading;
use rows::Rows;

/// Labels under the items: those of sums, and headings of the tables that transport invoices add.
const FEET: &str = "合计 小计 总计 价税合计 金额合计 本页小计 本页合计 有效身份证件号 运输工具牌号";
/// Rows of a list that only add up others.
const SUMMARIES: [&str; 6] = ["合计", "小计", "总计", "原价合计", "折扣额合计", "折扣合计"];

#[derive(Default)]
pub(super) struct Table {
    /// Each with the box around it.
    pub rows: Vec<(Item, Option<Rect>)>,
    /// The end of a name that began on the page before.
    pub carried: String,
    pub has_headings: bool,
}

/// `letters` are the form's, in drawing order.
#[inline(never)]
pub(super) fn read(form: &Form, letters: &[Placed]) -> Table {
    let Some(headings) = headings::find(form) else { return read_body(words(letters), &[]) };
    let (level, em) = (headings[0].run.middle, headings[0].run.size);
    // An item's name may have such a word too.
    let is_row = |foot: &Run| {
        form.between(foot.middle - 0.3 * em, foot.middle + 0.3 * em).iter().any(|letter| letter.character == '%')
    };
    let feet = form
        .find(FEET)
        .into_iter()
        .filter(|foot| foot.middle > level + em && !form.is_in_phrase(foot) && !is_row(foot));
    let bottom = feet.map(|foot| foot.middle - 0.3 * em).fold(f32::MAX, f32::min);
    let serial = headings.iter().find(|heading| heading.run.text == "序号").map_or(f32::MIN, |found| found.run.right);
    let is_serial = |letter: &Placed| letter.character.is_ascii_digit() && letter.left < serial + 0.3 * em;
    let mut table = Table { has_headings: true, ..Table::default() };
    // A hospital's receipt has two tables side by side.
    let mut halves =
        headings.chunk_by(|before, next| next.column != Some(Name) || before.run.text == "序号").peekable();
    let mut left = f32::MIN;
    while let Some(half) = halves.next() {
        if !half.iter().any(|heading| heading.column == Some(Amount)) {
            continue;
        }
        let last = &half[half.len() - 1].run;
        let right =
            halves.peek().map_or(f32::MAX, |next| last.right + (next[0].run.left - last.right).min(5.0 * em) / 2.0);
        let is_inside = |letter: &&Placed| {
            (level + 0.45 * em..bottom + em).contains(&letter.middle) && (left..right).contains(&letter.left)
        };
        let body = letters.iter().filter(is_inside).filter(|letter| letter.size < 2.0 * em && !is_serial(letter));
        let half = &half[usize::from(half[0].run.text == "序号")..];
        let mut body = words(&body.copied().collect::<Vec<_>>());
        body.retain(|word| word.middle() < bottom);
        let part = read_body(body, half);
        table.rows.extend(part.rows);
        table.carried += &part.carried;
        left = right;
    }
    table
}

fn read_body(mut words: Vec<Word>, headings: &[Heading]) -> Table {
    let amount = headings.iter().position(|heading| heading.column == Some(Amount));
    // Names may hold a % sign and end in digits, so figures are only looked for at the right.
    let figures_from = amount.map_or(f32::MIN, |at| headings[at].run.left - 6.0 * headings[at].run.size);
    words = words
        .into_iter()
        .flat_map(|word| if word.right() > figures_from { figures::untangle(word) } else { vec![word] })
        .collect();
    let candidates = words.iter().filter(|word| word.right() > figures_from && figures::is_figure(word));
    let mut ends: Vec<_> =
        lines(candidates.cloned().collect()).iter().filter_map(|line| figures::read(line, headings)).collect();
    ends.retain(|end| amount.is_some() || end.has_rate() || !end.is_sum() && end.words.len() > 2);
    let Some(first) = ends.first() else { return Table::default() };
    let em = first.words[0].size();
    let amounts_from = ends.iter().map(|end| end.words[0].right()).fold(f32::MAX, f32::min);
    let is_end = |word: &Word| {
        let near = ends.partition_point(|end| end.middle() < word.middle() - 0.1 * em);
        ends.get(near).is_some_and(|end| end.middle() == word.middle() && end.words[0].left() == word.left())
    };
    words.retain(|word| word.right() < amounts_from && !is_end(word));
    let guessed;
    let headings = match amount {
        Some(at) => &headings[..at],
        None => {
            words.retain(|word| word.middle() > first.middle() - 1.2 * em);
            guessed = guess_headings(&words, &ends);
            &guessed
        }
    };
    let columns = cells::by_column(words, headings).into_iter().map(lines).collect();
    let columns = Rows::new(ends.iter().map(Figures::middle).collect(), em).deal(columns);
    let mut columns: Vec<_> = columns.into_iter().map(Vec::into_iter).collect();
    let mut next_cells = || columns.iter_mut().filter_map(Iterator::next).collect::<Vec<_>>();
    let above = next_cells();
    let names = headings.iter().position(|heading| heading.column == Some(Name));
    let carried = names.map_or(String::new(), |at| cells::text(&above[at]));
    let rows = ends.into_iter().filter_map(|end| row(end, next_cells(), headings)).collect();
    Table { rows, carried, ..Table::default() }
}

/// `cells` has the lines under each heading.
fn row(end: Figures, mut cells: Vec<Vec<Vec<Word>>>, headings: &[Heading]) -> Option<(Item, Option<Rect>)> {
    let (level, em) = (end.middle(), end.words[0].size());
    cells.iter_mut().for_each(|lines| cells::drop_detached(lines, level, em));
    let is_priced = end.has_rate();
    let is_sum = end.is_sum();
    let mut item = end.item;
    cells::fill(&mut item, headings, &cells);
    let name = item.name.as_deref().map(crate::value::squeeze);
    let is_item = name.map_or(is_priced, |name| !SUMMARIES.contains(&name.as_str()));
    let letters = cells.iter().flatten().flatten().chain(&end.words).flat_map(|word| &word.0);
    (is_item && (!is_sum || item.quantity.is_some() || item.refers_to_list())).then(|| (item, bounds(letters)))
}

/// By the fullest of the first rows.
fn guess_headings(words: &[Word], ends: &[Figures]) -> Vec<Heading> {
    let of_row = |end: &Figures| {
        let is_level = |word: &&Word| (word.middle() - end.middle()).abs() < 0.7 * word.size();
        let line = lines(words.iter().filter(is_level).cloned().collect()).into_iter().max_by_key(Vec::len);
        cells::guess_headings(&line.unwrap_or_default())
    };
    ends.iter().take(12).map(of_row).max_by_key(Vec::len).unwrap_or_default()
}
