//! Links and bookmarks.

use std::collections::HashMap;

use fapiao_scene::{Bookmark, Destination, Link, LinkTarget};
use pdf_writer::types::{ActionType, AnnotationFlags, AnnotationType};
use pdf_writer::{Dict, Name, Null, Rect, Ref, Str, TextStr};

use crate::draw::number;
use crate::file::File;
use crate::page::Page;

/// Finds the pages of the source in the copy, which may hold only some of them.
pub struct Navigator<'a>(HashMap<usize, &'a Page>);

impl<'a> Navigator<'a> {
    pub fn new(pages: &'a [Page]) -> Self {
        Self(pages.iter().rev().filter_map(|page| Some((page.source?, page))).collect())
    }

    /// `None` for a link to a page that was left out.
    pub fn link(&self, file: &mut File, page: &Page, Link { area, target }: &Link) -> Option<Ref> {
        if matches!(target, LinkTarget::Page(place) if !self.0.contains_key(&place.page)) {
            return None;
        }
        let (id, height) = (file.reserve(), page.size.height);
        let [left, bottom, right, top] =
            [area.left(), height - area.bottom(), area.right(), height - area.top()].map(number);
        file.put(id, &|chunk, id| {
            let mut link = chunk.annotation(id);
            link.subtype(AnnotationType::Link).rect(Rect::new(left, bottom, right, top));
            link.flags(AnnotationFlags::PRINT).border(0.0, 0.0, 0.0, None);
            match target {
                LinkTarget::Page(place) => self.lead_to(&mut link, place),
                LinkTarget::Url(url) => _ = link.action().action_type(ActionType::Uri).uri(Str(ascii(url).as_bytes())),
            }
        });
        Some(id)
    }

    pub fn outline(&self, file: &mut File, bookmarks: &[Bookmark]) -> Option<Ref> {
        let root = bookmarks.first().map(|_| file.reserve())?;
        let (first, last) = self.bookmarks(file, root, bookmarks)?;
        file.put(root, &|chunk, id| _ = chunk.outline(id).first(first).last(last).count(bookmarks.len() as i32));
        Some(root)
    }

    /// Writes siblings, and gives the first and the last of them.
    fn bookmarks(&self, file: &mut File, parent: Ref, bookmarks: &[Bookmark]) -> Option<(Ref, Ref)> {
        let ids: Vec<Ref> = bookmarks.iter().map(|_| file.reserve()).collect();
        for (at, bookmark) in bookmarks.iter().enumerate() {
            let children = self.bookmarks(file, ids[at], &bookmark.children);
            file.put(ids[at], &|chunk, id| {
                let mut item = chunk.outline_item(id);
                item.title(TextStr(&bookmark.title)).parent(parent);
                if at > 0 {
                    item.prev(ids[at - 1]);
                }
                if let Some(&next) = ids.get(at + 1) {
                    item.next(next);
                }
                if let Some((first, last)) = children {
                    // A negative count shows the entry closed.
                    item.first(first).last(last).count(-(bookmark.children.len() as i32));
                }
                if let Some(place) = &bookmark.destination {
                    self.lead_to(&mut item, place);
                }
            });
        }
        Some((*ids.first()?, *ids.last()?))
    }

    fn lead_to(&self, entries: &mut Dict<'_>, place: &Destination) {
        let Some(page) = self.0.get(&place.page) else { return };
        let top = number(page.size.height - place.top.unwrap_or(0.0));
        entries.insert(Name(b"Dest")).array().item(page.id).item(Name(b"XYZ")).item(Null).item(top).item(Null);
    }
}

/// An address in a PDF is ASCII.
fn ascii(url: &str) -> String {
    let escaped =
        |byte: u8| if byte.is_ascii_graphic() { char::from(byte).to_string() } else { format!("%{byte:02X}") };
    url.bytes().map(escaped).collect()
}
