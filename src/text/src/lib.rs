//! Reading order and search over a scene.
//!
//! Producers draw in any order, so the order comes from positions. Glyphs become letters, letters are joined into
//! phrases, phrases are gathered into rows, and rows are cut at column gutters into lines. No step costs more than a sort.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod columns;
mod layout;
mod letter;
mod line;
mod phrase;
mod placed;
mod rows;
mod search;
mod sort;
mod spacing;
mod span;
mod stacks;
mod unicode;
pub mod words;

use std::fmt;

use fapiao_scene::{Rect, Scene};

use letter::{Gap, Letter};
pub use placed::{Placed, placed};
pub use sort::sort_by;
pub use span::Span;
pub use unicode::{half_width, is_cjk};

/// The text of a page in reading order. It displays as one line of text for each line of the page.
pub struct PageText {
    letters: Vec<Letter>,
}

impl PageText {
    /// Reads all the text of a scene, visible or not.
    #[inline(never)]
    pub fn of(scene: &Scene) -> Self {
        Self { letters: layout::lines(&letter::collect(scene)).concat() }
    }

    /// The lines, as spans with their places.
    pub fn lines(&self) -> Vec<Vec<Span>> {
        lines(&self.letters).map(span::split).collect()
    }

    /// For each match, a box on each line that it touches. Case, width, accents and line breaks make no difference.
    #[inline(never)]
    pub fn find(&self, query: &str) -> Vec<Vec<Rect>> {
        let found = search::find(&self.letters, query).into_iter();
        found.map(|range| lines(&self.letters[range]).filter_map(letter::bounds).collect()).collect()
    }
}

fn lines(letters: &[Letter]) -> impl Iterator<Item = &[Letter]> {
    letters.chunk_by(|_, next| next.gap != Gap::Line)
}

impl fmt::Display for PageText {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        for line in lines(&self.letters) {
            if !text.is_empty() {
                text.push('\n');
            }
            span::write(line, &mut text);
        }
        f.write_str(&text)
    }
}
