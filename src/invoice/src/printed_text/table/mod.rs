//! The table of items. A row is a line that ends in an amount, and owns the wrapped lines around it.

mod cells;
mod columns;
mod figures;
mod headings;
pub(super) mod journeys;
mod rows;

use fapiao_scene::Rect;
use fapiao_text::Placed;
use fapiao_text::words::{Word, bounds, lines};

use super::form::{ALIGNED, Form, MAX_HITS, Run, SAME_LINE};
use super::rules::Rules;
use crate::Item;
use crate::item::Column::{Amount, Name, Tax};
use figures::Figures;
use headings::{Heading, LINE_SPREAD};
use rows::Rows;

/// Labels under the items: those of sums, and headings of the tables that transport invoices add.
const FEET: &str = "合计 小计 总计 价税合计 金额合计 本页小计 本页合计 有效身份证件号 运输工具牌号";
/// Rows of a list that only add up others.
const SUMMARIES: [&str; 6] = ["合计", "小计", "总计", "原价合计", "折扣额合计", "折扣合计"];
/// Text this many times as large as the headings is a watermark.
const WATERMARK_SIZE: f32 = 2.0;
/// Of two tables side by side, the first ends at most this far right of its last heading.
const TABLE_MARGIN: f32 = 2.5;
/// Figures end at most this far left of the amount's heading. Names, further left, may hold digits and a % sign.
const FIGURES_REACH: f32 = 6.0;
/// Without headings: how far above the first row's figures its name may start.
const ABOVE_FIRST_ROW: f32 = 1.2;
/// Without headings: words this near the level of a row's figures show its columns.
const ROW_SPREAD: f32 = 0.7;

#[derive(Default)]
pub(super) struct Table {
    /// Each with the box around it.
    pub rows: Vec<(Item, Option<Rect>)>,
    /// The end of a name that began on the page before.
    pub carried: String,
    /// The page has the headings of a table of items, whether or not a row could be read.
    pub has_headings: bool,
}

#[inline(never)]
pub(super) fn read(form: &Form) -> Table {
    let Some(headings) = headings::find(form) else { return read_body(form.words.clone(), &[], &form.rules) };
    let (top, em) = (headings[0].run.below(LINE_SPREAD), headings[0].run.size);
    // An item's name may have such a word too.
    let is_row = |foot: &Run| form.level_with(foot, SAME_LINE).any(|letter| letter.character == '%');
    let is_foot = |foot: &Run| foot.middle > headings[0].run.below(1.0) && !form.is_in_phrase(foot) && !is_row(foot);
    let feet = form.find(FEET).into_iter().filter(is_foot);
    let bottom = feet.map(|foot| foot.middle - SAME_LINE * em).fold(f32::MAX, f32::min);
    let has_headings = headings.iter().any(|heading| heading.column == Some(Name));
    let mut table = Table { has_headings, ..Table::default() };
    // A hospital's receipt has two tables side by side.
    let mut halves = headings.chunk_by(|before, next| !starts_table(before, next)).peekable();
    let mut left = f32::MIN;
    while let Some(half) = halves.next() {
        if !half.iter().any(|heading| heading.column == Some(Amount)) {
            continue;
        }
        let last = half[half.len() - 1].run.right;
        let right =
            halves.peek().map_or(f32::MAX, |next| last.midpoint(next[0].run.left).min(last + TABLE_MARGIN * em));
        let (serials, half) = half.split_at(usize::from(half[0].is_serial()));
        let serials_end = serials.first().map_or(f32::MIN, |heading| heading.run.right + ALIGNED * em);
        let is_in_body = |letter: &Placed| {
            let is_serial = letter.character.is_ascii_digit() && letter.left < serials_end;
            letter.middle >= top
                && (left..right).contains(&letter.left)
                && letter.size < WATERMARK_SIZE * em
                && !is_serial
        };
        let body = form.words.iter().filter(|word| word.middle() < bottom).flat_map(|word| word.pieces(&is_in_body));
        let part = read_body(body.collect(), half, &form.rules);
        table.rows.extend(part.rows);
        table.carried += &part.carried;
        left = right;
    }
    table
}

fn starts_table(before: &Heading, next: &Heading) -> bool {
    let may_end = matches!(before.column, Some(Amount | Tax)) || before.run.text == "备注";
    next.column == Some(Name) && !before.may_lead() || next.may_lead() && may_end
}

fn read_body(mut words: Vec<Word>, headings: &[Heading], rules: &Rules) -> Table {
    let amount = headings.iter().position(|heading| heading.column == Some(Amount));
    let figures_from = amount.map_or(f32::MIN, |at| headings[at].run.left - FIGURES_REACH * headings[at].run.size);
    words = words
        .into_iter()
        .flat_map(|word| if word.right() > figures_from { figures::split_touching(word) } else { vec![word] })
        .collect();
    let candidates = words.iter().filter(|word| word.right() > figures_from && figures::is_figure(word));
    let mut ends: Vec<_> =
        lines(candidates.cloned().collect()).iter().filter_map(|line| figures::read(line, headings)).collect();
    ends.retain(|end| amount.is_some() || end.has_rate() || !end.is_sum() && end.words.len() > 2);
    let Some(first) = ends.first() else { return Table::default() };
    let em = first.words[0].size();
    let amounts_from = ends.iter().map(|end| end.words[0].right()).fold(f32::MAX, f32::min);
    let is_end = |word: &Word| {
        let near = ends.partition_point(|end| end.middle() < word.middle());
        ends.get(near).is_some_and(|end| end.middle() == word.middle() && end.words[0].left() == word.left())
    };
    words.retain(|word| word.right() < amounts_from && !is_end(word));
    let levels: Vec<_> = ends.iter().map(Figures::middle).collect();
    let row_rules = amount.and_then(|at| row_rules(&levels, [&headings[0].run, &headings[at].run], rules));
    let guessed;
    let headings = match amount {
        Some(at) => &headings[..at],
        None => {
            words.retain(|word| word.middle() > first.middle() - ABOVE_FIRST_ROW * em);
            guessed = guess_headings(&words, &ends);
            &guessed
        }
    };
    let columns = columns::by_column(words, headings).into_iter().map(lines).collect();
    let columns = Rows::new(levels, em, row_rules).assign(columns);
    let mut columns: Vec<_> = columns.into_iter().map(Vec::into_iter).collect();
    let mut next_cells = || columns.iter_mut().filter_map(Iterator::next).collect::<Vec<_>>();
    let above = next_cells();
    let names = headings.iter().position(|heading| heading.column == Some(Name));
    let carried = names.map_or(String::new(), |at| cells::text(&above[at]));
    let rows = ends.into_iter().filter_map(|end| row(end, next_cells(), headings)).collect();
    Table { rows, carried, ..Table::default() }
}

/// The rule above each row, if there are several rows and one rule runs between each two, under both `headings`.
fn row_rules(levels: &[f32], headings: [&Run; 2], rules: &Rules) -> Option<Vec<f32>> {
    let aboves = [&headings[0].middle].into_iter().chain(levels);
    let rule = |(&above, &level)| match headings.map(|heading| rules.along(heading, above, level)) {
        [first, second] if first.len() == 1 && second.len() == 1 => Some(first[0]),
        _ => None,
    };
    aboves.zip(levels).map(rule).collect::<Option<Vec<_>>>().filter(|rules| rules.len() > 1)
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
        let is_level = |word: &&Word| (word.middle() - end.middle()).abs() < ROW_SPREAD * word.size();
        let line = lines(words.iter().filter(is_level).cloned().collect()).into_iter().max_by_key(Vec::len);
        columns::guess_headings(&line.unwrap_or_default())
    };
    ends.iter().take(MAX_HITS).map(of_row).max_by_key(Vec::len).unwrap_or_default()
}
