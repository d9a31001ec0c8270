//! The table of contents.

use crate::syntax::{Dict, Id};
use fapiao_scene::{Bookmark, LinkTarget};
use rustc_hash::FxHashSet;

use super::Navigator;
use crate::{limits, strings};

impl Navigator<'_> {
    #[inline(never)]
    pub(crate) fn outline(&self) -> Vec<Bookmark> {
        self.children(&self.catalog.dict("Outlines").unwrap_or_default(), &mut FxHashSet::default(), 0)
    }

    fn children(&self, parent: &Dict, seen: &mut FxHashSet<Id>, depth: usize) -> Vec<Bookmark> {
        let mut bookmarks = Vec::new();
        let mut next = parent.raw(b"First").cloned().filter(|_| depth < limits::TREE_DEPTH);
        while let Some(entry) =
            next.filter(|entry| seen.len() < limits::BOOKMARKS && entry.id().is_some_and(|id| seen.insert(id)))
            && let Some(item) = entry.dict()
        {
            bookmarks.push(Bookmark {
                title: item.object("Title").and_then(strings::text).unwrap_or_default().trim().into(),
                destination: if let Some(LinkTarget::Page(place)) = self.target(&item, 0) { Some(place) } else { None },
                children: self.children(&item, seen, depth + 1),
            });
            next = item.raw(b"Next").cloned();
        }
        bookmarks
    }
}
