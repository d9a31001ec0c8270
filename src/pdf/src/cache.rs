//! What has been made of a document's objects: fonts, colour spaces, images and decoded instructions.
//!
//! A value follows from its object alone, and carries its own faults. So a page is the same with or without it.

use std::any::Any;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::syntax::Object;

/// What outlives its page. Merged files bring new fonts on each one.
const KEPT_BYTES: usize = 32 << 20;
const KEPT_PAGES: usize = 16;

#[derive(Default)]
pub(crate) struct Cache {
    entries: FxHashMap<(usize, u64), Entry>,
    page: usize,
}

struct Entry {
    /// Held so that no other object gets its identity.
    _source: Object,
    value: Rc<dyn Any>,
    bytes: usize,
    last_used: usize,
}

impl Cache {
    /// `variant` tells apart the values that one object can give.
    pub(crate) fn get<T: 'static>(&mut self, source: &Object, variant: u64) -> Option<Rc<T>> {
        self.find(source, variant)?.downcast().ok()
    }

    pub(crate) fn keep<T: 'static>(&mut self, source: &Object, variant: u64, value: T, bytes: usize) -> Rc<T> {
        let value = Rc::new(value);
        self.insert(source, variant, value.clone(), bytes);
        value
    }

    fn find(&mut self, source: &Object, variant: u64) -> Option<Rc<dyn Any>> {
        let entry = self.entries.get_mut(&(source.identity()?, variant))?;
        entry.last_used = self.page;
        Some(entry.value.clone())
    }

    /// The same for a value that is held elsewhere too.
    pub(crate) fn insert(&mut self, source: &Object, variant: u64, value: Rc<dyn Any>, bytes: usize) {
        if let Some(identity) = source.identity() {
            self.entries
                .insert((identity, variant), Entry { _source: source.clone(), value, bytes, last_used: self.page });
        }
    }

    /// Drops what has gone unused for longest, and what is large.
    pub(crate) fn turn_page(&mut self) {
        for (pages, most) in [(KEPT_PAGES, usize::MAX), (1, usize::MAX), (1, KEPT_BYTES / 16), (0, 0)] {
            self.entries.retain(|_, entry| self.page - entry.last_used < pages && entry.bytes <= most);
            if self.entries.values().map(|entry| entry.bytes as u64).sum::<u64>() <= KEPT_BYTES as u64 {
                break;
            }
        }
        self.page += 1;
    }
}
