//! The front for Rust programs: it reads fonts from a folder, so that every call has a result at once.

use std::path::PathBuf;

use fapiao_scene::PageSize;

use crate::{DocumentId, Engine, Failure, FontUse, Format, Invoice, PageWarning, Purpose, Tile, encode};

/// A reader has one document open at a time.
const ID: DocumentId = 0;
const MAX_PIXELS: f32 = (1 << 26) as f32;

/// Opens documents, one after another. Fonts and glyphs that one has loaded serve the next.
pub struct Reader {
    engine: Engine,
    assets: PathBuf,
}

/// An open PDF, OFD, invoice XML or photo. Pages count from 0.
pub struct Document<'reader> {
    reader: &'reader mut Reader,
    format: Format,
    page_count: usize,
    warnings: Vec<PageWarning>,
}

/// A page as opaque pixels.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    /// In pixels.
    pub width: u32,
    /// In pixels.
    pub height: u32,
    /// Four bytes for each pixel, row by row from the top.
    pub rgba: Vec<u8>,
}

impl Reader {
    /// `assets` is the folder that holds `fonts/` and `cmaps/`: a checkout, or the installed npm package. A font that
    /// is not there shows as boxes, with a warning.
    pub fn new(assets: impl Into<PathBuf>) -> Self {
        let mut engine = Engine::default();
        engine.set_device_fonts(false);
        Self { engine, assets: assets.into() }
    }

    /// Opens a file that needs no password.
    pub fn open(&mut self, bytes: Vec<u8>) -> Result<Document<'_>, Failure> {
        self.open_with_password(bytes, "")
    }

    /// Opens a file that may be encrypted.
    pub fn open_with_password(&mut self, bytes: Vec<u8>, password: &str) -> Result<Document<'_>, Failure> {
        let format = self.engine.open(ID, bytes, password)?;
        let page_count = self.engine.document(ID)?.page_count();
        let warnings = self.engine.take_warnings();
        Ok(Document { reader: self, format, page_count, warnings })
    }

    fn supply(&mut self, need: &str) {
        self.engine.provide(need, fapiao_fonts::read_need(&self.assets, need));
    }
}

impl Document<'_> {
    /// What kind of file it is.
    pub fn format(&self) -> Format {
        self.format
    }

    /// At least 1.
    pub fn page_count(&self) -> usize {
        self.page_count
    }

    /// The size of a page, in points.
    pub fn size(&mut self, page: usize) -> Result<PageSize, Failure> {
        if page >= self.page_count {
            return Err(Failure::NoSuchPage);
        }
        Ok(self.reader.engine.document(ID)?.page_size(page))
    }

    /// Draws a page `width` pixels wide, or narrower if that would pass 2²⁶ pixels.
    pub fn render(&mut self, page: usize, width: u32) -> Result<Picture, Failure> {
        let size = self.size(page)?;
        let scale = (width.max(1) as f32 / size.width).min((MAX_PIXELS / size.width / size.height).sqrt());
        let [width, height] = [size.width, size.height].map(|points| (points * scale).round().max(1.0) as u32);
        let tile = Tile { scale, turns: 0, x: 0, y: 0, width, height, purpose: Purpose::Screen };
        let mut rgba = vec![0; width as usize * height as usize * 4];
        self.supplied(|engine| engine.paint(ID, page, &tile, &mut rgba))?;
        Ok(Picture { width, height, rgba })
    }

    /// The text of a page in reading order, a line of the page to a line of text.
    pub fn text(&mut self, page: usize) -> Result<String, Failure> {
        Ok(self.supplied(|engine| engine.text(ID, page))?.to_string())
    }

    /// Which typeface draws each font of a page.
    pub fn fonts(&mut self, page: usize) -> Result<Vec<FontUse>, Failure> {
        self.supplied(|engine| engine.fonts(ID, page))
    }

    /// The facts of the file's first invoice, if it has one.
    pub fn invoice(&mut self) -> Result<Option<Invoice>, Failure> {
        self.supplied(|engine| engine.invoice(ID))
    }

    /// Every invoice in the file, in reading order.
    pub fn invoices(&mut self) -> Result<Vec<Invoice>, Failure> {
        self.supplied(|engine| engine.invoices(ID))
    }

    /// What is missing from the pages that have been read so far, each with its page unless it is about the file.
    pub fn warnings(&self) -> &[PageWarning] {
        &self.warnings
    }

    /// Repeats a call until it has all the fonts and CMaps that it asks for.
    fn supplied<T>(&mut self, mut call: impl FnMut(&mut Engine) -> Result<T, Failure>) -> Result<T, Failure> {
        let result = loop {
            match call(&mut self.reader.engine) {
                Err(Failure::Needs(needs)) => needs.iter().for_each(|need| self.reader.supply(need)),
                result => break result,
            }
        };
        for warning in self.reader.engine.take_warnings() {
            if !self.warnings.contains(&warning) {
                self.warnings.push(warning);
            }
        }
        result
    }
}

impl Drop for Document<'_> {
    fn drop(&mut self) {
        self.reader.engine.close(ID);
    }
}

impl Picture {
    /// The picture as a PNG file.
    pub fn into_png(self) -> Result<Vec<u8>, Failure> {
        Ok(encode::png(self.width, self.height, self.rgba)?)
    }
}
