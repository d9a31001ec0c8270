//! Interpreted pages, kept for zooming and scrolling within a memory budget.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use fapiao_scene::{Glyph, Node, Scene, Warning, WarningCode};
use fapiao_text::PageText;

use crate::{DocumentId, Purpose};

const BUDGET_BYTES: usize = 64 << 20;
/// A search passes through every page, and most are never seen again.
const MAX_PAGES: usize = 48;
/// Pages side by side are painted a tile at a time, in turn. Dropping one for the other would decode it again per tile.
const ALWAYS_KEPT: usize = 3;

pub(crate) struct Page {
    pub document: DocumentId,
    index: usize,
    /// A page is kept for another purpose than the screen only where that may differ.
    pub purpose: Purpose,
    pub scene: Rc<Scene>,
    pub text: OnceCell<Rc<PageText>>,
    /// The version of the library that was last found to hold all of the page's glyphs.
    pub glyphs_ready_at: Cell<Option<u32>>,
    pub glyph_warnings: RefCell<Vec<Warning>>,
    bytes: usize,
}

impl Page {
    pub fn new(document: DocumentId, index: usize, scene: Scene) -> Self {
        let bytes = weigh(&scene);
        Self {
            document,
            index,
            purpose: Purpose::Screen,
            scene: Rc::new(scene),
            text: OnceCell::new(),
            glyphs_ready_at: Cell::new(None),
            glyph_warnings: RefCell::default(),
            bytes,
        }
    }

    pub fn lacks_an_asset(&self) -> bool {
        self.scene.warnings.iter().any(|warning| warning.code == WarningCode::Asset)
    }
}

fn weigh(scene: &Scene) -> usize {
    let mut bytes = 0_usize;
    scene.for_each_painted(&mut |node| {
        let content = match node {
            Node::Fill { path, .. } | Node::Stroke { path, .. } => size_of_val(path.points()),
            Node::Text(run) => run.glyphs.len() * size_of::<Glyph>(),
            Node::Image { image, .. } => image.byte_size() / Rc::strong_count(image),
            Node::Group(_) => 0,
        };
        bytes = bytes.saturating_add(size_of::<Node>() + content);
    });
    bytes
}

/// The most recently used page comes first.
#[derive(Default)]
pub(crate) struct PageCache(Vec<Rc<Page>>);

impl PageCache {
    pub fn get(&mut self, document: DocumentId, index: usize) -> Option<Rc<Page>> {
        self.get_for(document, index, Purpose::Screen)
    }

    pub fn get_for(&mut self, document: DocumentId, index: usize, purpose: Purpose) -> Option<Rc<Page>> {
        let at = self
            .0
            .iter()
            .position(|page| page.document == document && page.index == index && page.purpose == purpose)?;
        let page = self.0.remove(at);
        self.0.insert(0, page.clone());
        Some(page)
    }

    pub fn insert(&mut self, page: Page) -> Rc<Page> {
        let page = Rc::new(page);
        self.0.insert(0, page.clone());
        let mut total = 0_usize;
        let within_budget = self.0.iter().take_while(|page| {
            total = total.saturating_add(page.bytes);
            total <= BUDGET_BYTES
        });
        self.0.truncate(within_budget.count().clamp(ALWAYS_KEPT, MAX_PAGES));
        page
    }

    pub fn forget(&mut self, unwanted: impl Fn(&Page) -> bool) {
        self.0.retain(|page| !unwanted(page));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cache_of(count: usize, bytes: usize) -> PageCache {
        let mut cache = PageCache::default();
        for index in 0..count {
            cache.insert(Page { bytes, ..Page::new(1, index, Scene::default()) });
            cache.get(1, 0);
        }
        cache
    }

    #[test]
    fn drops_the_page_unused_for_longest() {
        let mut cache = cache_of(5, BUDGET_BYTES / 4);
        let kept: Vec<usize> = (0..5).filter(|&index| cache.get(1, index).is_some()).collect();
        assert_eq!(kept, [0, 2, 3, 4]);
    }

    #[test]
    fn keeps_a_few_pages_however_large_and_not_all_however_small() {
        assert_eq!(cache_of(9, BUDGET_BYTES * 2).0.len(), ALWAYS_KEPT);
        assert_eq!(cache_of(500, 1).0.len(), MAX_PAGES);
    }
}
