//! The parts of a file that have arrived. A reader that runs off the end of one notes what it lacks, and goes on as if
//! the file were damaged there. Its result is then worthless, and so is all that it has cached.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

/// A file, or as much of it as is at hand. Clones share the bytes and the list of what is lacking.
#[derive(Clone)]
pub struct Pieces {
    length: usize,
    /// Each with its offset. They may overlap.
    held: Vec<(usize, Rc<Vec<u8>>)>,
    lacking: Rc<RefCell<Vec<Range<usize>>>>,
}

impl Pieces {
    /// Nothing yet, of a file of this length.
    pub fn new(length: usize) -> Self {
        Self { length, held: Vec::new(), lacking: Rc::default() }
    }

    pub(crate) fn whole(bytes: Vec<u8>) -> Self {
        Self { length: bytes.len(), held: vec![(0, Rc::new(bytes))], lacking: Rc::default() }
    }

    /// Takes a piece in place of those that lie inside it. A range that was lacking must come as one piece.
    pub fn add(&mut self, start: usize, bytes: Vec<u8>) {
        let end = start.saturating_add(bytes.len());
        if end <= self.length {
            self.held.retain(|(from, held)| *from < start || from + held.len() > end);
            self.held.push((start, Rc::new(bytes)));
        }
    }

    /// Whether a reader has missed something since [`Self::take_lacking`].
    pub fn is_lacking(&self) -> bool {
        !self.lacking.borrow().is_empty()
    }

    /// The ranges that readers have missed. Those readers must be opened anew.
    pub fn take_lacking(&self) -> Vec<Range<usize>> {
        self.lacking.take()
    }

    pub(super) fn length(&self) -> usize {
        self.length
    }

    /// From `offset` on, as far as one piece goes.
    pub(super) fn at(&self, offset: usize) -> &[u8] {
        let mut longest: &[u8] = &[];
        for (start, bytes) in &self.held {
            let rest = offset.checked_sub(*start).and_then(|inside| bytes.get(inside..)).unwrap_or_default();
            if rest.len() > longest.len() {
                longest = rest;
            }
        }
        longest
    }

    /// The same if that is `count` bytes or the rest of the file. Otherwise nothing, and those bytes are lacking.
    pub(super) fn at_least(&self, offset: usize, count: usize) -> &[u8] {
        let (bytes, count) = (self.at(offset), count.min(self.length.saturating_sub(offset)));
        if bytes.len() >= count {
            return bytes;
        }
        self.lacking.borrow_mut().push(offset..offset + count);
        &[]
    }
}
