//! Scene to PDF: one document, or several to a sheet.
//!
//! A [`Writer`] takes one scene at a time and hands over its bytes at once, so a long file needs little more memory
//! than a short one. Only the fonts and the list of pages wait for the end.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod catalog;
mod draw;
mod figure;
mod file;
mod font;
mod image;
mod navigation;
mod page;
mod share;
mod sheets;

use fapiao_scene::{Bookmark, GlyphSource, Link, Node, PageSize, Rect, Scene};
use pdf_writer::TextStr;

use draw::{Canvas, Job};
pub use figure::Figure;
use file::File;
use font::Fonts;
use page::Page;
pub use share::{Handover, Share};
pub use sheets::{Piece, SheetOptions, needs_trimming};

const COPY_NOTICE: &str = "副本，不含电子签名，请保留原件。A copy, with no digital signature. Keep the original.";

/// A PDF file in the making.
#[derive(Default)]
pub struct Writer {
    file: File,
    fonts: Fonts,
    pages: Vec<Page>,
    left_out: bool,
}

impl Writer {
    /// One of several that make a file together.
    pub fn of_share(share: Share) -> Self {
        Self { file: File::new(share), ..Self::default() }
    }

    /// Adds a page. Links and bookmarks know it as page `index` of its document.
    pub fn page(
        &mut self,
        index: usize,
        scene: &Scene,
        links: Vec<Link>,
        over: Option<Figure>,
        glyphs: &dyn GlyphSource,
    ) {
        let size = PageSize { width: scene.width, height: scene.height };
        let mut canvas = Canvas::page(size);
        self.with_job(glyphs, |job| job.draw(&mut canvas, &scene.nodes));
        if let Some(figure) = over {
            canvas.place(figure.form);
        }
        self.pages.push(Page { source: Some(index), links, ..Page::new(&mut self.file, canvas, size) });
    }

    /// Stores what `nodes` draw within `area`.
    pub fn figure(&mut self, nodes: &[Node], area: Rect, glyphs: &dyn GlyphSource) -> Figure {
        Figure { form: self.with_job(glyphs, |job| job.form(nodes, area, None)), area }
    }

    /// Stores a scene as an annotation's appearance, with y pointing up, and gives its object's number.
    pub fn appearance(&mut self, scene: &Scene, has_variable_text: bool, glyphs: &dyn GlyphSource) -> u32 {
        self.with_job(glyphs, |job| job.appearance(scene, has_variable_text)).get() as u32
    }

    /// Adds the A4 pages that hold the pieces.
    pub fn sheets(&mut self, pieces: &[Piece], options: &SheetOptions) {
        for sheet in sheets::arrange(pieces, options) {
            self.pages.push(Page::new(&mut self.file, sheet.draw(options), sheet.size()));
        }
    }

    /// Whether the last page or figure lacks marks, because they were nested past the limit.
    pub fn left_marks_out(&self) -> bool {
        self.left_out
    }

    /// The bytes that have been written since the last call.
    pub fn take_bytes(&mut self) -> Vec<u8> {
        self.file.take_bytes()
    }

    /// The rest of the file.
    pub fn finish(mut self, outline: &[Bookmark]) -> Vec<u8> {
        self.fonts.write(&mut self.file);
        let catalog = catalog::write(&mut self.file, &self.pages, outline);
        let info = self.file.add(&|chunk, id| {
            let mut info = chunk.indirect(id).start::<pdf_writer::writers::DocumentInfo<'_>>();
            info.subject(TextStr(COPY_NOTICE)).producer(TextStr("fapiao-viewer"));
        });
        self.file.finish(catalog, info)
    }

    fn with_job<T>(&mut self, glyphs: &dyn GlyphSource, work: impl FnOnce(&mut Job<'_>) -> T) -> T {
        let mut job = Job::new(&mut self.file, &mut self.fonts, glyphs);
        let result = work(&mut job);
        self.left_out = job.left_out;
        self.fonts.end_scene(&mut self.file);
        result
    }
}
