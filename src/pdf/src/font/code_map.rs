//! A map from codes or CIDs to numbers, in which a later range replaces an earlier one.

use rustc_hash::FxHashMap;

const PAGE: usize = 256;
/// Enough for all of Unicode.
const MAX_PAGES: usize = 0x1100;
/// Ranges may cover each other, but not without end.
const MAX_WRITES: usize = 1 << 24;

/// Each value is kept as one more, so that 0 is none.
#[derive(Default)]
pub(super) struct CodeMap {
    pages: FxHashMap<u32, Vec<u32>>,
    writes: usize,
}

impl CodeMap {
    /// Gives `first` the `value`, and each code up to `last` one `step` more than the one before.
    pub(super) fn set(&mut self, mut first: u32, last: u32, mut value: u32, step: u32) {
        while first <= last && self.writes < MAX_WRITES && self.pages.len() < MAX_PAGES {
            let end = last.min(first | 0xff);
            let page = self.pages.entry(first >> 8).or_insert_with(|| vec![0; PAGE]);
            for slot in &mut page[first as usize % PAGE..=end as usize % PAGE] {
                *slot = value.wrapping_add(1);
                value = value.wrapping_add(step);
            }
            self.writes += (end - first) as usize + 1;
            let Some(next) = end.checked_add(1) else { break };
            first = next;
        }
    }

    pub(super) fn get(&self, code: u32) -> Option<u32> {
        self.pages.get(&(code >> 8))?[code as usize % PAGE].checked_sub(1)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.pages.is_empty()
    }

    pub(super) fn byte_size(&self) -> usize {
        self.pages.len() * PAGE * size_of::<u32>()
    }
}
