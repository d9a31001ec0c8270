//! Vertical text that a producer fakes by putting upright characters one under another, as in 购买方 on an invoice.

use crate::letter::Letter;
use crate::phrase::Phrase;
use crate::rows::Row;
use crate::sort::sort_by;
use crate::unicode::is_cjk;

/// The longest step from one character of a stack to the next, in ems.
const MAX_PITCH: f32 = 4.0;
/// How many phrases to either side are asked whether they share a character's baseline.
const NEIGHBOURS: usize = 4;

/// A character that stands by itself in its row.
struct LoneLetter<'a> {
    phrase: Phrase<'a>,
    /// The distance to the nearest other phrase of its row.
    clearance: f32,
    /// It shares a baseline with ordinary text, as a cell of a table does.
    in_table: bool,
    /// It was drawn just before or after its neighbour in the row, as in a spaced-out heading.
    in_heading: bool,
}

impl LoneLetter<'_> {
    fn letter(&self) -> &Letter {
        &self.phrase.letters[0]
    }

    fn centre(&self) -> f32 {
        (self.phrase.left + self.phrase.right) / 2.0
    }

    fn is_drawn_before(&self, next: &Self) -> bool {
        self.letter().index + 1 == next.letter().index
    }
}

/// The stacks among `rows`, each with its letters turned to run down.
pub(crate) fn find(rows: &[Row<'_>]) -> Vec<Vec<Letter>> {
    let mut loners: Vec<_> = rows.iter().flat_map(|row| (0..row.len()).filter_map(|at| loner(row, at))).collect();
    sort_by(&mut loners, LoneLetter::centre);
    let mut stacks = Vec::new();
    for column in loners.chunk_by(|a, b| b.centre() - a.centre() < 0.3 * a.phrase.size) {
        let mut column: Vec<_> = column.iter().collect();
        sort_by(&mut column, |loner| loner.phrase.middle);
        for chain in column.chunk_by(|upper, lower| is_under(upper, lower)).filter(|chain| reads_downward(chain)) {
            let mut letters: Vec<_> = chain.iter().map(|loner| *loner.letter()).collect();
            letters.iter_mut().for_each(Letter::turn_downward);
            stacks.push(letters);
        }
    }
    stacks
}

fn loner<'a>(row: &Row<'a>, at: usize) -> Option<LoneLetter<'a>> {
    let phrase = row[at];
    let [letter] = phrase.letters else { return None };
    let mut loner = LoneLetter { phrase, clearance: f32::MAX, in_table: false, in_heading: false };
    for index in (at.saturating_sub(NEIGHBOURS)..row.len().min(at + NEIGHBOURS + 1)).filter(|&index| index != at) {
        let other = &row[index];
        let first = &other.letters[0];
        loner.clearance = loner.clearance.min((other.left - phrase.right).max(phrase.left - other.right));
        if (other.middle - phrase.middle).abs() < 0.12 * phrase.size {
            let lone = other.letters.len() == 1 && is_cjk(first.character);
            loner.in_table |= !lone;
            loner.in_heading |= lone && first.index.abs_diff(letter.index) == 1;
        }
    }
    (loner.clearance > 0.25 * phrase.size).then_some(loner)
}

fn is_under(upper: &LoneLetter<'_>, lower: &LoneLetter<'_>) -> bool {
    let size = upper.phrase.size;
    let pitch = (lower.phrase.middle - upper.phrase.middle) / size;
    let both_cjk = is_cjk(upper.letter().character) && is_cjk(lower.letter().character);
    (0.7..MAX_PITCH).contains(&pitch)
        && (lower.phrase.size - size).abs() < 0.1 * size
        && (both_cjk || (upper.is_drawn_before(lower) && pitch < 1.5))
}

fn reads_downward(chain: &[&LoneLetter<'_>]) -> bool {
    let [first, second, ..] = chain else { return false };
    let count = |test: &dyn Fn(&LoneLetter<'_>) -> bool| chain.iter().filter(|loner| test(loner)).count();
    if 2 * count(&|loner| is_cjk(loner.letter().character)) <= chain.len() {
        return false;
    }
    if chain.windows(2).all(|pair| pair[0].is_drawn_before(pair[1])) {
        // A table may be drawn column by column, but then each of its rows has other text.
        return count(&|loner| loner.in_table) < chain.len();
    }
    let leading = second.phrase.middle - first.phrase.middle - first.phrase.size;
    2 * count(&|loner| loner.in_table || loner.in_heading || loner.clearance < leading.min(first.phrase.size))
        < chain.len()
}
