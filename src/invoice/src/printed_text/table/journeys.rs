//! A table of journeys, as on an air ticket. A row is a line with a date, and owns the wrapped lines around it.

use fapiao_text::sort_by;
use fapiao_text::words::{Word, lines};

use super::headings::{Heading, LINE_SPREAD, add_cells};
use super::rows::Rows;
use super::{cells, columns};
use crate::printed_text::form::{DRIFT, Form, Run, SAME_LINE, is_colon};

/// The text under each heading.
pub struct Row(Vec<(String, String)>);

impl Row {
    /// Empty if the table has no such column.
    pub fn cell(&self, heading: &str) -> &str {
        self.0.iter().find(|cell| cell.0 == heading).map_or("", |cell| &cell.1)
    }
}

/// Of the `headings`, `anchor` finds the table and `date` tells its rows apart. It ends above the first of the `feet`.
pub fn read(form: &Form, headings: &str, anchor: &str, date: &str, feet: &str) -> Vec<Row> {
    // A remark may use the same words, as labels with colons.
    let is_heading = |run: &Run| !form.level_with(run, SAME_LINE).any(is_colon);
    let Some(anchor) = form.find(anchor).into_iter().find(is_heading) else { return Vec::new() };
    let em = anchor.size;
    let is_level = |run: &Run| (run.middle - anchor.middle).abs() < LINE_SPREAD * em;
    let found = form.find(headings).into_iter().filter(is_level);
    let mut headings: Vec<_> = found.map(|run| Heading { column: None, run, cell: None }).collect();
    let Some(dates) = headings.iter().find(|heading| heading.run.text == date).map(|heading| heading.run.left) else {
        return Vec::new();
    };
    sort_by(&mut headings, |heading| heading.run.left);
    add_cells(form, &mut headings);
    let feet = form.find(feet).into_iter().filter(|foot| foot.middle > anchor.below(1.0));
    let bottom = feet.map(|foot| foot.below(-DRIFT)).fold(f32::MAX, f32::min);
    let body = form.words.iter().filter(|word| (anchor.below(DRIFT)..bottom).contains(&word.middle()));
    let columns: Vec<_> = columns::by_column(body.cloned().collect(), &headings).into_iter().map(lines).collect();
    let date_lines = &columns[headings.partition_point(|heading| heading.run.left < dates)];
    let starts_date = |line: &&Vec<Word>| line[0].text().starts_with("20") && line[0].0.len() >= 4;
    let mut levels: Vec<_> = date_lines.iter().filter(starts_date).map(|line| line[0].middle()).collect();
    if levels.is_empty() {
        levels.extend(columns.iter().filter_map(|lines| Some(lines.first()?[0].middle())).reduce(f32::min));
    }
    if levels.is_empty() {
        return Vec::new();
    }
    let mut columns = Rows::new(levels.clone(), em, None).assign(columns);
    let row = |(index, level): (usize, f32)| {
        let cell = |(heading, cells): (&Heading, &mut Vec<Vec<_>>)| {
            cells::drop_detached(&mut cells[index + 1], level, em);
            (heading.run.text.clone(), cells::text(&cells[index + 1]))
        };
        Row(headings.iter().zip(&mut columns).map(cell).collect())
    };
    levels.into_iter().enumerate().map(row).collect()
}
