//! Finding a query among a page's letters.

use std::ops::Range;

use crate::letter::{Gap, Letter};
use crate::sort::sort_by;
use crate::unicode::{self, half_width, is_cjk};

/// Text as search compares it: folded, with its gaps kept beside it.
#[derive(Default)]
struct Folded {
    text: String,
    /// For each byte of `text`, the letter that it came from and the gap before it.
    origins: Vec<(usize, Gap)>,
}

impl Folded {
    fn push(&mut self, character: char, index: usize, mut gap: Gap) {
        unicode::fold(character, &mut |folded| {
            self.text.push(folded);
            self.origins.resize(self.text.len(), (index, gap));
            gap = Gap::None;
        });
    }
}

/// The stretches of `letters` that match, in order and without overlap.
pub(crate) fn find(letters: &[Letter], query: &str) -> Vec<Range<usize>> {
    let typed = fold_query(query, &|_, _| true);
    if typed.text.is_empty() {
        return Vec::new();
    }
    let mut found = matches(letters, &typed, &|_| true);

    // A hyphen at the end of a line may belong to the word or not.
    let breaks_a_word = |at: usize| {
        matches!(letters[at].character, '-' | '‐')
            && letters.get(at + 1).is_some_and(|next| next.gap == Gap::Line && next.character.is_alphabetic())
    };
    if (0..letters.len()).any(breaks_a_word) {
        found.extend(matches(letters, &typed, &|at| !breaks_a_word(at)));
    }

    // A sum is the same with or without its thousands separators.
    let plain = fold_query(query, &|word, at| !groups_digits(&|index| word.get(index).copied().map(half_width), at));
    let groups_on_page = |at: usize| {
        let touching = |letter: &&Letter| letter.gap == Gap::None;
        groups_digits(&|index| letters.get(index).filter(|it| index < at || touching(it)).map(|it| it.character), at)
    };
    if plain.text != typed.text || (0..letters.len()).any(groups_on_page) {
        found.extend(matches(letters, &plain, &|at| !groups_on_page(at)));
    }

    sort_by(&mut found, |range| range.start as f32);
    found.dedup_by(|next, kept| next.start < kept.end);
    found
}

/// `keep` is given each word, and the index of a character in it.
fn fold_query(query: &str, keep: &dyn Fn(&[char], usize) -> bool) -> Folded {
    let mut folded = Folded::default();
    for word in query.split_whitespace() {
        let word: Vec<char> = word.chars().collect();
        let mut gap = Gap::Space;
        for at in (0..word.len()).filter(|&at| keep(&word, at)) {
            unicode::spell(word[at], &mut |plain| folded.push(plain, 0, std::mem::replace(&mut gap, Gap::None)));
        }
    }
    folded
}

/// Whether the character `at` an index is a comma between a digit and exactly three more.
fn groups_digits(character: &dyn Fn(usize) -> Option<char>, at: usize) -> bool {
    let is_digit = |index: usize| character(index).is_some_and(|it| it.is_ascii_digit());
    character(at) == Some(',') && at > 0 && is_digit(at - 1) && (at + 1..at + 4).all(is_digit) && !is_digit(at + 4)
}

fn matches(letters: &[Letter], wanted: &Folded, keep: &dyn Fn(usize) -> bool) -> Vec<Range<usize>> {
    let mut page = Folded::default();
    for (index, letter) in letters.iter().enumerate().filter(|&(index, _)| keep(index)) {
        page.push(letter.character, index, letter.gap);
    }
    let mut found = Vec::new();
    let mut from = 0;
    while let Some(offset) = page.text[from..].find(&wanted.text) {
        let (start, end) = (from + offset, from + offset + wanted.text.len());
        // か is not the first half of が.
        let is_whole = !page.text[end..].starts_with(['\u{3099}', '\u{309A}']);
        if is_whole && gaps_agree(wanted, &page.origins[start..end]) {
            found.push(page.origins[start].0..page.origins[end - 1].0 + 1);
            from = end;
        } else {
            from = page.text.ceil_char_boundary(start + 1);
        }
    }
    found
}

/// Spaces count only where they separate words. Spaces within a number are ignored, but not the gap between two cells.
fn gaps_agree(wanted: &Folded, page: &[(usize, Gap)]) -> bool {
    let is_in_word = |character: char| character.is_alphanumeric() && !is_cjk(character);
    wanted.text.chars().zip(wanted.text.char_indices().skip(1)).all(|(before, (at, after))| {
        let typed = wanted.origins[at].1 == Gap::Space;
        let in_number = before.is_ascii_digit() || after.is_ascii_digit();
        match page[at].1 {
            _ if !is_in_word(before) || !is_in_word(after) => true,
            Gap::Line => true,
            Gap::None => in_number || !typed,
            Gap::Space => in_number || typed,
            Gap::Wide => typed,
        }
    })
}
