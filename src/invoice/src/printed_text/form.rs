//! A page as a form: labels, and what stands beside or under them. Distances are in ems of the label.

use fapiao_text::{Placed, half_width, is_cjk, sort_by};

/// The widest gap within a label, as in 合　　　　计.
const LABEL_GAP: f32 = 7.5;
/// How many places of one label are looked at.
const MAX_HITS: usize = 12;
/// How many large phrases are looked at.
const MAX_TITLES: usize = 64;
/// How many characters beside a label are looked at.
const MAX_BESIDE: usize = 400;
/// How far above or below its label a value may be printed. Lines are about 1.5 apart.
pub(super) const DRIFT: f32 = 0.85;
/// A narrower gap is a space within a text.
pub(super) const SPACE: f32 = 0.75;
/// A wider gap ends a value.
pub(super) const VALUE_GAP: f32 = 1.3;

/// Characters that follow each other, and the place that they take.
#[derive(Clone, Debug)]
pub(super) struct Run {
    pub text: String,
    pub left: f32,
    pub right: f32,
    pub middle: f32,
    pub size: f32,
}

pub(super) struct Form {
    /// Top first.
    letters: Vec<Placed>,
    /// Letters of one size on one baseline, from left to right.
    rows: Vec<Vec<Placed>>,
}

impl Run {
    pub fn of(letters: &[Placed]) -> Self {
        let Placed { left, middle, size, .. } = letters[0];
        let text = letters.iter().map(|letter| half_width(letter.character)).collect();
        // A full-width colon is half blank, and values are printed over that half.
        let last = letters[letters.len() - 1];
        let right = if half_width(last.character) == ':' { last.left } else { last.right };
        Self { text, left, right, middle, size }
    }

    pub fn centre(&self) -> f32 {
        (self.left + self.right) / 2.0
    }
}

impl Form {
    pub fn new(mut letters: Vec<Placed>) -> Self {
        // Parting the sizes keeps a seal's lettering out of the title that it covers.
        sort_by(&mut letters, |letter| letter.size);
        let mut rows = Vec::new();
        for sized in letters.chunk_by(|a, b| b.size < 1.06 * a.size) {
            let mut sized = sized.to_vec();
            sort_by(&mut sized, |letter| letter.middle);
            for row in sized.chunk_by(|a, b| b.middle - a.middle < 0.15 * a.size) {
                let mut row = row.to_vec();
                sort_by(&mut row, |letter| letter.left);
                rows.push(row);
            }
        }
        sort_by(&mut rows, |row| row[0].middle);
        sort_by(&mut letters, |letter| letter.middle);
        Self { letters, rows }
    }

    /// Letters of one size on one baseline, top first.
    pub fn rows(&self) -> impl Iterator<Item = &[Placed]> {
        self.rows.iter().map(Vec::as_slice)
    }

    /// The letters between two levels, top first.
    pub fn between(&self, top: f32, bottom: f32) -> &[Placed] {
        let from = &self.letters[self.letters.partition_point(|letter| letter.middle < top)..];
        &from[..from.partition_point(|letter| letter.middle < bottom)]
    }

    /// Phrases in Chinese that are set larger than the labels and most of the text, top first.
    pub fn titles(&self) -> Vec<Run> {
        let mut sizes: Vec<_> = self.letters.iter().map(|letter| letter.size).collect();
        sort_by(&mut sizes, |&size| size);
        let label = self.find("发票号码 票据号码 号码").first().map_or(0.0, |label| label.size);
        let least = 1.25 * sizes.get(sizes.len() / 3).map_or(0.0, |usual| usual.max(label));
        let is_title = |run: &Run| run.size >= least && run.text.chars().filter(|&c| is_cjk(c)).count() >= 3;
        self.runs(2.0).filter(is_title).take(MAX_TITLES).collect()
    }

    /// Whether `label` is only a part of some text, such as an item's name: a word stands just before it, or Han goes on.
    pub fn is_in_phrase(&self, label: &Run) -> bool {
        let line = self.between(label.middle - 0.2 * label.size, label.middle + 0.2 * label.size);
        let leads = |letter: &Placed| {
            letter.left < label.left - 0.2 * label.size && label.left - letter.right < SPACE * label.size
        };
        let goes_on = |letter: &Placed| is_han(letter) && (letter.left - label.right).abs() < 0.2 * label.size;
        line.iter().any(|letter| leads(letter) || goes_on(letter))
    }

    /// All text, top first, cut at gaps wider than `gap`. It is half-width and has no spaces.
    pub fn runs(&self, gap: f32) -> impl Iterator<Item = Run> {
        self.rows.iter().flat_map(move |row| row.chunk_by(move |a, b| b.left - a.right < gap * a.size)).map(Run::of)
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

    /// What follows `label` within `drift` of its level, from left to right, but for the characters in `ignored`.
    pub fn beside(&self, label: &Run, drift: f32, gap: f32, ignored: &str) -> Vec<Run> {
        let (top, bottom) = (label.middle - drift * label.size, label.middle + drift * label.size);
        let mut runs = self.within(top, bottom, label.right - 0.4 * label.size, gap, ignored);
        for run in &mut runs {
            run.text = run.text.trim_start_matches([':', '：', ' ']).into();
        }
        runs.retain(|run| !run.text.is_empty());
        runs
    }

    /// The runs between two levels and from `left` on. Those that are printed over each other stay apart.
    pub fn within(&self, top: f32, bottom: f32, left: f32, gap: f32, ignored: &str) -> Vec<Run> {
        let band = self.between(top, bottom).iter();
        let is_wanted = |letter: &&Placed| letter.left >= left && !ignored.contains(letter.character);
        let mut letters: Vec<_> = band.filter(is_wanted).take(MAX_BESIDE).copied().collect();
        sort_by(&mut letters, |letter| letter.left);
        let mut runs: Vec<Run> = Vec::new();
        for letter in letters {
            let misfit = |run: &Run| (run.middle - letter.middle).abs() + (run.size - letter.size).abs();
            let reaches = |run: &&mut Run| {
                let (size, step) = (run.size.max(letter.size), letter.left - run.right);
                (run.middle - letter.middle).abs() < 0.35 * size && (-0.6 * size..gap * size).contains(&step)
            };
            // A colon belongs to the label, whose level may not be that of the value.
            let is_open = |run: &&mut Run| !matches!(run.text.as_str(), ":" | "：");
            let nearest = runs.iter_mut().filter(reaches).filter(is_open);
            match nearest.min_by(|a, b| misfit(a).total_cmp(&misfit(b))) {
                Some(run) => {
                    if letter.left - run.right > 0.17 * letter.size {
                        run.text.push(' ');
                    }
                    run.text.push(letter.character);
                    (run.right, run.middle, run.size) = (letter.right, letter.middle, letter.size);
                }
                None => runs.push(Run { text: letter.character.into(), ..Run::of(&[letter]) }),
            }
        }
        runs
    }
}

fn is_han(letter: &Placed) -> bool {
    ('\u{3400}'..'\u{F900}').contains(&letter.character)
}

/// Whether the letters are near enough to be one word, and `before` is not a part of it, as 项目 is of 项目名称.
fn stands_alone(before: Option<&Placed>, letters: &[Placed]) -> bool {
    let gap = |a: &Placed, b: &Placed| (b.left - a.right) / b.size;
    let is_prefix = |before: &Placed| {
        let (outer, inner) = (gap(before, &letters[0]), gap(&letters[0], &letters[1]));
        is_han(before) && (outer < 0.3 || (outer - inner).abs() < 0.1)
    };
    letters.windows(2).all(|pair| gap(&pair[0], &pair[1]) < LABEL_GAP) && !before.is_some_and(is_prefix)
}

/// Sorts `runs` by how far they are from the level of `label`, and keeps those that start within `reach` of it.
pub(super) fn nearest(mut runs: Vec<Run>, label: &Run, reach: f32) -> Vec<Run> {
    runs.retain(|run| run.left - label.right < reach * label.size);
    sort_by(&mut runs, |run| (run.middle - label.middle).abs() + 0.1 * (run.left - label.right));
    runs
}
