//! Which functions belong to which part, by name. The format is described in `src/wasm/parts.txt`.

use anyhow::{Context, Result};

pub struct Rules {
    /// The parts' names, by number.
    pub parts: Vec<String>,
    /// Each pattern with its part, or with `None` if it makes an exception.
    patterns: Vec<(String, Option<usize>)>,
}

impl Rules {
    pub fn parse(text: &str) -> Result<Self> {
        let mut rules = Self { parts: Vec::new(), patterns: Vec::new() };
        for line in text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#')) {
            if let Some(name) = line.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
                rules.parts.push(name.to_owned());
            } else if let Some(exception) = line.strip_prefix('!') {
                rules.patterns.push((exception.to_owned(), None));
            } else {
                let part = rules.parts.len().checked_sub(1).context("a pattern stands before the first [part]")?;
                rules.patterns.push((line.to_owned(), Some(part)));
            }
        }
        Ok(rules)
    }

    /// The part of the longest pattern that the function's name starts with.
    pub fn part_of(&self, function: &str) -> Option<usize> {
        let name = plain(function);
        let matching = self.patterns.iter().filter(|(pattern, _)| starts_with(&name, pattern));
        matching.max_by_key(|(pattern, _)| pattern.len())?.1
    }

    /// The patterns that none of these functions' names starts with.
    pub fn unmatched<'a>(&self, functions: impl Iterator<Item = &'a String>) -> Vec<&str> {
        let mut left: Vec<&str> = self.patterns.iter().map(|(pattern, _)| pattern.as_str()).collect();
        for name in functions.map(|function| plain(function)) {
            left.retain(|pattern| !starts_with(&name, pattern));
        }
        left
    }
}

fn plain(function: &str) -> String {
    function.replace(['<', '>', '&'], "")
}

fn starts_with(name: &str, pattern: &str) -> bool {
    let mut pieces = pattern.split('*');
    let rest = name.strip_prefix(pieces.next().unwrap_or_default());
    pieces.fold(rest, |rest, piece| Some(rest?.split_once(piece)?.1)).is_some()
}

#[cfg(test)]
mod tests {
    use super::Rules;

    #[test]
    fn the_longest_pattern_decides() {
        let rules = Rules::parse("# note\n[a]\ncodec::\n!codec::probe\n[b]\ncodec::Reader*::slow").unwrap();
        assert_eq!(rules.part_of("<codec::Reader<u8>>::read"), Some(0));
        assert_eq!(rules.part_of("<codec::Reader<u8>>::slow_path"), Some(1));
        assert_eq!(rules.part_of("codec::probe"), None);
        assert_eq!(rules.part_of("core::ptr::drop_in_place::<codec::Reader>"), None);
        assert!(Rules::parse("codec::").is_err());
    }

    #[test]
    fn patterns_that_match_nothing_are_listed() {
        let rules = Rules::parse("[a]\ncodec::\ncodec::renamed\n!codec::gone").unwrap();
        assert_eq!(rules.unmatched(["<codec::Reader>::read".to_owned()].iter()), ["codec::renamed", "codec::gone"]);
    }
}
