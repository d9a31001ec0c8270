//! Ranks the characters of traditional Chinese, Japanese and Korean by how often they are used.

use std::collections::BTreeMap;

use encoding_rs::{BIG5, EUC_JP};
use fapiao_fonts::bundle::Frequent;
use unicode_normalization::UnicodeNormalization;

use crate::Result;
use crate::upstream::Upstream;

/// Beyond this many, a page has so few of them that each takes a request wherever it lies.
const COUNT: usize = 1280;

pub fn frequent(upstream: &Upstream) -> Result<Frequent> {
    let words = upstream.read_text("rime-essay", "share/rime-data/essay.txt")?;
    let kanji = upstream.read("kanjidic", "share/edict/kanjidic")?;
    let hangul = |ending: &str| upstream.read_text("hunspell-ko", &format!("share/hunspell/ko.{ending}"));
    // The stems are in one file and their endings in the other.
    let syllables = hangul("dic")? + &hangul("aff")?;
    Ok(Frequent::new([traditional(&words), japanese(&EUC_JP.decode(&kanji).0), korean(&syllables)]))
}

/// Each line has a word and its count.
fn traditional(words: &str) -> Vec<char> {
    let counted = words.lines().filter_map(|line| line.split_once('\t')).flat_map(|(word, count)| {
        // The root keeps a few very frequent words from outweighing the many that a character occurs in.
        let score = count.parse::<i64>().unwrap_or(0).isqrt();
        word.chars().map(move |character| (character, score))
    });
    let is_big5 = |character: char| !BIG5.encode(character.encode_utf8(&mut [0; 4])).2;
    highest(counted.filter(|&(character, _)| ('一'..='鿿').contains(&character) && is_big5(character)))
}

/// Each line starts with a kanji, and `F` gives its rank in newspapers.
fn japanese(dictionary: &str) -> Vec<char> {
    highest(dictionary.lines().filter_map(|line| {
        let rank: i64 = line.split(' ').find_map(|field| field.strip_prefix('F')?.parse().ok())?;
        Some((line.chars().next()?, -rank))
    }))
}

fn korean(dictionary: &str) -> Vec<char> {
    highest(dictionary.nfc().filter(|character| ('가'..='힣').contains(character)).map(|syllable| (syllable, 1)))
}

/// The characters whose scores add up to the most.
fn highest(scores: impl Iterator<Item = (char, i64)>) -> Vec<char> {
    let mut sums = BTreeMap::<char, i64>::new();
    scores.for_each(|(character, score)| *sums.entry(character).or_default() += score);
    let mut ranked: Vec<char> = sums.keys().copied().collect();
    ranked.sort_by_key(|character| -sums[character]);
    ranked.truncate(COUNT);
    ranked
}
