//! Finds where a value is printed, whichever source it came from.

use fapiao_scene::Rect;
use fapiao_text::words::{WORD_GAP, Word, bounds, lines};
use fapiao_text::{Placed, half_width};

use crate::facts::Field::{self, *};

/// Characters that are printed in or around values, but are no part of them.
const FILLERS: &str = ",，¥￥";
/// The same for a date.
const DATE_FILLERS: &str = "年月-/.";
/// The fewest characters of a wrapped text that its first line is known by.
const SHORTEST_START: usize = 8;
/// The most characters that fit on a line of a form.
const LONGEST_LINE: usize = 80;
/// The longest step to the next line of a wrapped text.
const MAX_LEADING: f32 = 2.0;

/// The lines of a document, top first.
#[derive(Default)]
pub(crate) struct Lettering(Vec<Vec<Placed>>);

impl Lettering {
    pub(super) fn of(words: Vec<Word>) -> Self {
        Self(lines(words).into_iter().map(|line| line.into_iter().flat_map(|word| word.0).collect()).collect())
    }

    /// The text of each line, half-width and without spaces.
    pub(super) fn lines(&self) -> impl Iterator<Item = String> {
        self.0.iter().map(|line| line.iter().map(|letter| half_width(letter.character)).collect())
    }

    /// N, where the page says 第N页.
    pub fn page_number(&self) -> Option<u32> {
        self.lines().find_map(|text| {
            text.split('第').skip(1).find_map(|rest| rest.split_once('页')?.0.split('/').next()?.parse().ok())
        })
    }

    /// The box around `value` where it stands as `field`. With `is_repeat`, another field has the same value before it.
    pub fn locate(&self, field: Field, value: &str, is_repeat: bool) -> Option<Rect> {
        let hits = match field {
            Date => {
                let unpadded = value.replace("-0", "-");
                [value, &unpadded].into_iter().flat_map(|date| self.hits(date, DATE_FILLERS)).collect()
            }
            Amount | Tax | Total => {
                let spellings =
                    [value, value.trim_start_matches('-'), value.trim_end_matches('0').trim_end_matches('.')];
                spellings.into_iter().map(|sum| self.hits(sum, FILLERS)).find(|hits| !hits.is_empty())?
            }
            _ => self.hits(value, FILLERS),
        };
        let beside = |labels: &[&str]| {
            let label = labels.iter().find_map(|label| self.hits(label, "").into_iter().next())?;
            let distance = |hit: &&Rect| (hit.top() - label.top()).abs();
            hits.iter().min_by(|a, b| distance(a).total_cmp(&distance(b)))
        };
        let hit = match field {
            Total => beside(&["小写", "价税合计"]).or(hits.last()),
            Amount | Tax => beside(&["合计"]).or(hits.last()),
            Drawer => hits.last(),
            _ => hits.get(usize::from(is_repeat)).or(hits.first()),
        };
        hit.copied().or_else(|| self.wrapped(value).filter(|_| matches!(field, Buyer | Seller | Remark)))
    }

    /// The places of `text`; those where it stands alone, if there are any.
    fn hits(&self, text: &str, fillers: &str) -> Vec<Rect> {
        let wanted = significant(text, fillers);
        let (mut alone, mut within) = (Vec::new(), Vec::new());
        for line in self.0.iter().filter(|line| !wanted.is_empty() && line.len() >= wanted.len()) {
            let line: Vec<_> = line.iter().filter(|letter| !fillers.contains(letter.character)).collect();
            for (at, letters) in line.windows(wanted.len()).enumerate() {
                if letters.iter().map(|letter| half_width(letter.character)).eq(wanted.iter().copied()) {
                    let end = at + wanted.len();
                    let is_joined = at > 0 && joined(line[at - 1], line[at])
                        || end < line.len() && joined(line[end - 1], line[end]);
                    if is_joined { &mut within } else { &mut alone }.extend(bounds(letters.iter().copied()));
                }
            }
        }
        let is_figure = wanted.iter().all(|character| !character.is_alphabetic());
        if alone.is_empty() && !is_figure { within } else { alone }
    }

    /// A text over several lines, by its start and its end.
    fn wrapped(&self, text: &str) -> Option<Rect> {
        let characters = significant(text, FILLERS);
        let part = |range: std::ops::Range<usize>| self.hits(&characters[range].iter().collect::<String>(), FILLERS);
        let length = characters.len();
        let (at, start) =
            (SHORTEST_START..length.min(LONGEST_LINE)).rev().find_map(|at| Some((at, *part(0..at).first()?)))?;
        let is_under = |rest: &Rect| (0.0..MAX_LEADING * start.height()).contains(&(rest.top() - start.top()));
        part(at..length).into_iter().find(is_under).and_then(|rest| start.join(&rest)).or(Some(start))
    }
}

fn significant(text: &str, fillers: &str) -> Vec<char> {
    text.chars()
        .filter(|&character| !character.is_whitespace() && !fillers.contains(character))
        .map(half_width)
        .collect()
}

/// Whether two neighbours are parts of one number or one name.
fn joined(a: &Placed, b: &Placed) -> bool {
    let class = |letter: &Placed| match half_width(letter.character) {
        '0'..='9' | 'A'..='Z' | '.' => 1,
        '\u{3400}'..='\u{9FFF}' => 2,
        _ => 0,
    };
    b.left - a.right < WORD_GAP * a.size && class(a) != 0 && class(a) == class(b)
}
