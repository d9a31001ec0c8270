//! The catalog and the page tree. They are written last, when every page that a link may lead to is known.

use fapiao_scene::Bookmark;
use pdf_writer::writers::Catalog;
use pdf_writer::{Name, Rect, Ref};

use crate::file::File;
use crate::navigation::Navigator;
use crate::page::Page;

pub fn write(file: &mut File, pages: &[Page], outline: &[Bookmark]) -> Ref {
    let (tree, navigator) = (file.reserve(), Navigator::new(pages));
    for page in pages {
        let links: Vec<Ref> = page.links.iter().filter_map(|link| navigator.link(file, page, link)).collect();
        file.put(page.id, &|chunk, id| {
            let mut entries = chunk.page(id);
            entries.parent(tree).media_box(Rect::new(0.0, 0.0, page.size.width, page.size.height));
            entries.contents(page.content).pair(Name(b"Resources"), page.resources);
            if !links.is_empty() {
                entries.annotations(links.iter().copied());
            }
        });
    }
    file.put(tree, &|chunk, id| {
        chunk.pages(id).kids(pages.iter().map(|page| page.id)).count(pages.len() as i32);
    });
    let outline = navigator.outline(file, outline);
    file.add(&|chunk, id| {
        let mut catalog = chunk.indirect(id).start::<Catalog<'_>>();
        catalog.pages(tree);
        if let Some(outline) = outline {
            catalog.outlines(outline);
        }
    })
}
