//! Which row each wrapped line belongs to. A row's figures stand on the first line of its cells, or halfway down them.

use fapiao_text::is_cjk;
use fapiao_text::words::Word;

/// How far from its row's figures a line may be and still be level with them, in ems.
const SLACK: f32 = 0.42;
/// Steps between lines that differ by less than this share of the slack are the same leading.
const SAME_LEADING: f32 = 1.0 / 3.0;

type Line = Vec<Word>;

/// The levels of the rows' figures, top first.
pub(super) struct Rows {
    levels: Vec<f32>,
    slack: f32,
    /// The rule above each row, if the form rules them all.
    rules: Option<Vec<f32>>,
}

impl Rows {
    pub fn new(levels: Vec<f32>, em: f32, rules: Option<Vec<f32>>) -> Self {
        Self { levels, slack: SLACK * em, rules }
    }

    /// For each column, the lines above the first row and then those of each row.
    pub fn assign(&self, columns: Vec<Vec<Line>>) -> Vec<Vec<Vec<Line>>> {
        let is_centred = columns.iter().any(|lines| self.shows_centring(lines));
        let assign = |lines: Vec<Line>| {
            let tops = self.rules.clone().unwrap_or_else(|| self.estimate_tops(&lines, is_centred));
            let mut cells = vec![Vec::new(); tops.len() + 1];
            lines.into_iter().for_each(|line| cells[tops.partition_point(|&top| top < level(&line))].push(line));
            cells
        };
        columns.into_iter().map(assign).collect()
    }

    /// Whether a column makes no sense with every cell starting level with its figures.
    fn shows_centring(&self, lines: &[Line]) -> bool {
        let is_carried =
            lines.iter().any(|line| starts_category(line) && (level(line) - self.levels[0]).abs() < self.slack);
        let starts_above = lines.first().is_some_and(|line| level(line) < self.levels[0] - self.slack);
        let is_odd = |pair: &[f32]| match between(lines, pair[0] - self.slack, pair[1] - self.slack) {
            [] => false,
            [first, ..] if level(first) > pair[0] + self.slack => true,
            // Rows are no closer than the lines of a cell.
            [first, second, ..] => {
                let last = between(lines, pair[0], pair[1] - self.slack).last().map_or(pair[0], level);
                level(second) - level(first) > pair[1] - last + SAME_LEADING * self.slack
            }
            [_] => false,
        };
        starts_above && !is_carried || self.levels.windows(2).any(is_odd)
    }

    /// Where each row starts in a column.
    fn estimate_tops(&self, lines: &[Line], is_centred: bool) -> Vec<f32> {
        let mut tops = Vec::new();
        // The figures of the row before, and how far down its cell goes if it is centred on them.
        let (mut above, mut bottom) = (f32::MIN, f32::MIN);
        for &figures in &self.levels {
            let candidates = between(lines, above + self.slack, figures + self.slack);
            let unclaimed = || candidates.iter().find(|line| is_centred && level(line) > bottom + self.slack);
            let start = candidates.iter().rfind(|line| starts_category(line)).or_else(unclaimed);
            let top = start.map_or(figures, level).min(figures);
            tops.push((top - self.slack).max(above + self.slack));
            (above, bottom) = (figures, 2.0 * figures - top);
        }
        tops
    }
}

fn level(line: &Line) -> f32 {
    line[0].middle()
}

fn between(lines: &[Line], top: f32, bottom: f32) -> &[Line] {
    let from = &lines[lines.partition_point(|line| level(line) < top)..];
    &from[..from.partition_point(|line| level(line) < bottom)]
}

/// Since 2018 a name starts with its category between stars.
fn starts_category(line: &Line) -> bool {
    let text: String = line.iter().map(Word::text).collect();
    let is_category = |rest: &str| rest.starts_with(is_cjk) && (rest.contains('*') || rest.chars().all(is_cjk));
    text.strip_prefix('*').is_some_and(is_category)
}
