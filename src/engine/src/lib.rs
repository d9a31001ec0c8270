//! Open documents, their scenes, and everything asked of them.
//!
//! A Rust program starts with [`Reader`], which reads the bundled fonts from a folder:
//!
//! ```
//! # std::env::set_current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../.."))?;
//! let mut reader = fapiao_engine::Reader::new(".");
//! let mut document = reader.open(std::fs::read("tests/specimens/vat-unembedded.pdf")?)?;
//!
//! let picture = document.render(0, 800)?;
//! assert_eq!(picture.width, 800);
//! assert!(document.text(0)?.contains("发票号码"));
//! assert!(document.invoice()?.is_some());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Beneath it, [`Engine`] does no I/O. A call that lacks a font or a CMap fails with [`Failure::Needs`]; the caller
//! brings each to [`Engine::provide`] and calls again. Pages count from 0.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod draft;
mod editing;
pub mod encode;
mod facts;
mod failure;
mod formats;
mod links;
mod pages;
mod partial;
mod reader;
mod recognition;
mod screenshot;
mod signatures;
mod text;
mod tile;
mod watermark;

use std::rc::Rc;

use fapiao_fonts::Library;
use fapiao_paint::{Painter, Target};
use fapiao_scene::{Scene, Warning, WarningCode};

pub use draft::{Draft, own_bytes};
pub use failure::{Failure, Received};
pub use fapiao_archive::{Archive, Entry as ArchiveEntry};
pub use fapiao_edits::Edits;
pub use fapiao_fonts::{FontUse, read_need};
pub use fapiao_invoice::{
    Conflict, ConflictCode, Date, Doubt, Extent, Fact, Field, Invoice, Item, Itinerary, Kind as InvoiceKind, Money,
    Place, Source as InvoiceSource, Trip, Unread, UnreadCause, Value,
};
pub use fapiao_paint::Patch;
pub use fapiao_scene as scene;
pub use fapiao_signature::{Signature, Status};
pub use fapiao_text::{PageText, Span};
pub use fapiao_write::{Share, SheetOptions};
use formats::Opened;
pub use formats::{Accept, Format};
use pages::{Page, PageCache};
pub use reader::{Document, Picture, Reader};
pub use tile::{Purpose, Tile};

/// The caller's name for an open document.
pub type DocumentId = u32;

/// A warning, and the page that it concerns unless it is about the whole file.
pub type PageWarning = (Option<usize>, Warning);

/// Holds any number of documents, which share its fonts and its caches.
#[derive(Default)]
pub struct Engine {
    library: Rc<Library>,
    /// Rises whenever the library changes, which outdates what pages know of their fonts.
    library_version: u32,
    painter: Painter,
    documents: Vec<(DocumentId, Box<dyn scene::Document>)>,
    archives: Vec<(DocumentId, Archive)>,
    partial_files: Vec<partial::PartialFile>,
    pages: PageCache,
    readings: Vec<facts::Reading>,
    recognition: recognition::Recognition,
    warnings: Vec<PageWarning>,
}

impl Engine {
    /// Opens a PDF or OFD file, an invoice's XML or a photo under `id`.
    pub fn open(&mut self, id: DocumentId, bytes: Vec<u8>, password: &str) -> Result<Format, Failure> {
        self.open_accepting(id, bytes, password, Accept { xml: true, image: true, zip: false })
    }

    /// Opens a PDF or OFD file, or what `accept` names, under `id`.
    pub fn open_accepting(
        &mut self,
        id: DocumentId,
        bytes: Vec<u8>,
        password: &str,
        accept: Accept,
    ) -> Result<Format, Failure> {
        let (format, document) = match formats::open(bytes, password, accept, &self.library)? {
            Opened::Document(format, document) => (format, document),
            Opened::Archive(archive) => {
                self.archives.push((id, archive));
                return Ok(Format::Zip);
            }
        };
        self.warnings.extend(document.warnings().into_iter().map(|warning| (None, warning)));
        self.documents.push((id, document));
        Ok(format)
    }

    /// Frees a document and all that was kept of it.
    pub fn close(&mut self, id: DocumentId) {
        self.documents.retain(|(known, _)| *known != id);
        self.pages.forget(|page| page.document == id);
        self.partial_files.retain(|file| file.id != id);
        self.archives.retain(|(known, _)| *known != id);
        self.readings.retain(|reading| reading.document != id);
        if self.recognition.is_on {
            self.recognition.forget(id);
        }
    }

    /// An open archive.
    pub fn archive(&self, id: DocumentId) -> Result<&Archive, Failure> {
        self.archives.iter().find(|(known, _)| *known == id).map(|(_, archive)| archive).ok_or(Failure::Closed)
    }

    /// An open document.
    pub fn document(&mut self, id: DocumentId) -> Result<&mut dyn scene::Document, Failure> {
        if !self.partial_files.is_empty() {
            self.refresh_partial(id)?;
        }
        let (_, document) = self.documents.iter_mut().find(|(known, _)| *known == id).ok_or(Failure::Closed)?;
        Ok(document.as_mut())
    }

    /// Readies a page for painting, so that its needs are known before any pixels are set aside.
    pub fn prepare(&mut self, id: DocumentId, index: usize) -> Result<(), Failure> {
        self.page_with_glyphs(id, index).map(drop)
    }

    /// Paints a page that still lacks glyphs. The pixels are of no use, but the real painting then finds warm caches.
    pub fn rehearse(&mut self, id: DocumentId, index: usize, tile: &Tile, rgba: &mut [u8]) {
        if let Some(page) = self.pages.get(id, index) {
            self.paint_scene(&page.scene, tile, rgba);
        }
    }

    /// Paints a part of a page into `rgba`, which has four bytes for each of the tile's pixels.
    pub fn paint(&mut self, id: DocumentId, index: usize, tile: &Tile, rgba: &mut [u8]) -> Result<(), Failure> {
        let page = self.page_to_paint(id, index, tile)?;
        self.paint_page(index, &page.scene, tile, rgba);
        Ok(())
    }

    /// Like [`Engine::paint`], but leaves out the bare paper. `rgba` then starts with the pixels of each patch.
    pub fn paint_ink(
        &mut self,
        id: DocumentId,
        index: usize,
        tile: &Tile,
        rgba: &mut [u8],
    ) -> Result<Vec<Patch>, Failure> {
        let scene = &self.page_to_paint(id, index, tile)?.scene;
        let target = Target { width: tile.width, height: tile.height, rgba };
        let patches = self.painter.paint_ink(scene, self.library.as_ref(), tile.transform(scene), target);
        self.warn_of_marks_left_out(index);
        Ok(patches)
    }

    /// Which typeface draws each font of a page.
    pub fn fonts(&mut self, id: DocumentId, index: usize) -> Result<Vec<FontUse>, Failure> {
        let page = self.page_with_glyphs(id, index)?;
        Ok(self.library.report(&page.scene))
    }

    /// What the calls since the last time have found missing. Every call about a page repeats its warnings.
    pub fn take_warnings(&mut self) -> Vec<PageWarning> {
        std::mem::take(&mut self.warnings)
    }

    /// Answers one of [`Failure::Needs`], with `None` if it cannot be had.
    pub fn provide(&mut self, need: &str, answer: Option<Vec<u8>>) {
        if need.starts_with(recognition::NEED) {
            let lines = answer.and_then(|bytes| String::from_utf8(bytes).ok());
            return self.recognition.answers.push((need.into(), lines.unwrap_or_default()));
        }
        self.library.provide(need, answer);
        self.library_version += 1;
    }

    /// Lets later calls ask again for what could not be had.
    pub fn forget_failures(&mut self) {
        self.library.forget_failures();
        self.recognition.forget_failures();
        self.library_version += 1;
        self.pages.forget(Page::lacks_an_asset);
        self.readings.clear();
    }

    /// Uses a font file wherever a document names one of `names` without embedding it.
    pub fn register_font(&mut self, names: &[String], bytes: Vec<u8>) -> Result<(), Failure> {
        self.library_version += 1;
        Ok(self.library.register(names, bytes)?)
    }

    /// Whether the device's own fonts may be asked for.
    pub fn set_device_fonts(&mut self, allowed: bool) {
        self.library.set_device_fonts(allowed);
        self.library_version += 1;
    }

    fn paint_page(&mut self, index: usize, scene: &Scene, tile: &Tile, rgba: &mut [u8]) {
        self.paint_scene(scene, tile, rgba);
        self.warn_of_marks_left_out(index);
    }

    fn warn_of_marks_left_out(&mut self, index: usize) {
        if self.painter.left_marks_out() {
            let message = "A part of the page is past the painter's limits, and is not drawn.";
            self.warn_of(index, &[Warning::new(WarningCode::TooLarge, message)]);
        }
    }

    fn paint_scene(&mut self, scene: &Scene, tile: &Tile, rgba: &mut [u8]) {
        let target = Target { width: tile.width, height: tile.height, rgba };
        self.painter.paint(scene, self.library.as_ref(), tile.transform(scene), target);
    }

    fn page(&mut self, id: DocumentId, index: usize) -> Result<Rc<Page>, Failure> {
        let page = self.interpret(id, index, false)?;
        self.warn_of(index, &page.scene.warnings);
        Ok(page)
    }

    fn page_with_glyphs(&mut self, id: DocumentId, index: usize) -> Result<Rc<Page>, Failure> {
        let page = self.interpret(id, index, true)?;
        self.with_glyphs(page, index)
    }

    fn page_to_paint(&mut self, id: DocumentId, index: usize, tile: &Tile) -> Result<Rc<Page>, Failure> {
        let mut page = self.interpret(id, index, true)?;
        if tile.purpose != Purpose::Screen {
            page = self.page_for(id, index, tile.purpose)?.unwrap_or(page);
        }
        self.with_glyphs(page, index)
    }

    /// `None` if it is as on the screen.
    fn page_for(&mut self, id: DocumentId, index: usize, purpose: Purpose) -> Result<Option<Rc<Page>>, Failure> {
        if let Some(page) = self.pages.get_for(id, index, purpose) {
            return Ok(Some(page));
        }
        let scene = match purpose {
            Purpose::Filling => fapiao_pdf::scene_for_filling(self.document(id)?, index).map(Ok),
            _ => self.document(id)?.print_scene(index),
        };
        let Some(scene) = scene else { return Ok(None) };
        self.check_pieces()?;
        self.check_needs()?;
        let mut page = Page::new(id, index, scene?);
        page.purpose = purpose;
        Ok(Some(self.pages.insert(page)))
    }

    fn with_glyphs(&mut self, page: Rc<Page>, index: usize) -> Result<Rc<Page>, Failure> {
        if page.glyphs_ready_at.get() != Some(self.library_version) {
            self.library.prepare(&page.scene);
            self.check_needs()?;
            page.glyphs_ready_at.set(Some(self.library_version));
            page.glyph_warnings.replace(self.library.warnings(&page.scene));
        }
        self.warn_of(index, &page.scene.warnings);
        self.warn_of(index, &page.glyph_warnings.borrow());
        Ok(page)
    }

    fn interpret(&mut self, id: DocumentId, index: usize, glyphs_too: bool) -> Result<Rc<Page>, Failure> {
        if let Some(page) = self.pages.get(id, index) {
            return Ok(page);
        }
        let document = self.document(id)?;
        if index >= document.page_count() {
            return Err(Failure::NoSuchPage);
        }
        let scene = document.scene(index);
        self.check_pieces()?;
        // A scene made without one of its CMaps is wrong, but can already tell which glyphs to fetch beside it.
        let mut needs = self.library.take_needs();
        if !needs.is_empty() {
            if let (Ok(scene), true) = (&scene, glyphs_too) {
                self.library.prepare(scene);
                needs.extend(self.library.take_needs());
            }
            return Err(Failure::Needs(needs));
        }
        Ok(self.pages.insert(Page::new(id, index, scene?)))
    }

    fn check_needs(&self) -> Result<(), Failure> {
        let needs = self.library.take_needs();
        if needs.is_empty() { Ok(()) } else { Err(Failure::Needs(needs)) }
    }

    fn warn_of(&mut self, index: usize, warnings: &[Warning]) {
        self.warnings.extend(warnings.iter().map(|warning| (Some(index), warning.clone())));
    }
}
