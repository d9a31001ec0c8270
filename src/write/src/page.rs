//! A page of the copy.

use fapiao_scene::{Link, PageSize};
use pdf_writer::Ref;

use crate::draw::Canvas;
use crate::file::File;

/// A page whose content has been written.
pub struct Page {
    pub id: Ref,
    pub content: Ref,
    pub resources: Ref,
    pub size: PageSize,
    /// Its index in the document that it came from.
    pub source: Option<usize>,
    pub links: Vec<Link>,
}

impl Page {
    pub fn new(file: &mut File, canvas: Canvas, size: PageSize) -> Self {
        let (content, resources) = canvas.finish(file);
        Self {
            id: file.reserve(),
            content: file.add_stream(&content),
            resources,
            size,
            source: None,
            links: Vec::new(),
        }
    }
}
