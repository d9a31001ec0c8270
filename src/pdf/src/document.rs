//! An open PDF.

use std::cell::OnceCell;
use std::rc::Rc;

use fapiao_fonts::Library;
use fapiao_scene::{Attachment, Bookmark, Document, Error, PageSize, Scene, Signed, SignedPdf, Warning, WarningCode};
use hayro_syntax::object::Object;

use crate::annotations::{self, Form};
use crate::attachments::{self, Embedded};
use crate::draw::{Builder, Content, Interpreter, Item};
use crate::file::update::Amendment;
use crate::file::{self, File};
use crate::image::Images;
use crate::inspect::mend::program;
use crate::inspect::{Inspection, Knowledge};
use crate::navigation::Navigator;
use crate::objects::{Entries, dict_at};
use crate::page::{DEFAULT_BOX, Page};
use crate::pages::Pages;
use crate::text::Typesetter;
use crate::{signatures, strings};

/// The interpreter keeps every font that it has met, and merged files bring new ones on each page.
const SCENES_PER_CACHE: usize = 64;
const MAX_LOOKAHEAD: usize = 127;

pub(crate) struct PdfDocument {
    file: File,
    pages: Pages,
    /// Whether the pages were found by searching, which may have missed some.
    lost_tree: bool,
    known: Knowledge,
    typesetter: Typesetter,
    images: Images,
    scenes_made: usize,
    /// How many further pages are inspected along with the next one that needs amending.
    lookahead: usize,
    attachments: OnceCell<Vec<Embedded>>,
}

/// What must happen before a page can be drawn.
enum Obstacle {
    Rescan,
    Amend(Vec<Amendment>),
    Unreadable,
}

impl PdfDocument {
    pub(crate) fn open(bytes: Vec<u8>, password: &str, library: Rc<Library>) -> Result<Self, Error> {
        let mut file = File::open(bytes, password)?;
        let mut pages = Pages::read(file.xref(), file.catalog().id("Pages"));
        if file.hides_any(&pages.missing) {
            file.rescan();
            pages = Pages::read(file.xref(), file.catalog().id("Pages"));
        }
        let lost_tree = pages.missing.len() == pages.count();
        if lost_tree {
            pages = Pages::search(file.pdf());
        }
        let is_lost = |index| pages.get(file.xref(), index).is_none_or(|page| page.is_lost());
        if pages.count() == 0 || file.is_truncated && (0..pages.count()).all(is_lost) {
            return Err(file::unreadable(file.is_truncated));
        }
        let (known, images, scenes_made, lookahead, attachments) = Default::default();
        Ok(Self {
            file,
            pages,
            lost_tree,
            known,
            typesetter: Typesetter::new(library),
            images,
            scenes_made,
            lookahead,
            attachments,
        })
    }

    fn try_scene(&mut self, index: usize) -> Result<Scene, Obstacle> {
        let catalog = self.file.catalog_id();
        self.file.with_cache(|xref, cache| {
            let Some(page) = self.pages.get(xref, index) else {
                let is_hidden = self.file.hides_any(self.pages.id(index).as_slice());
                return Err(if is_hidden { Obstacle::Rescan } else { Obstacle::Unreadable });
            };
            let catalog = dict_at(xref, catalog).unwrap_or_default();
            let form = catalog.dict("AcroForm").unwrap_or_default();

            let mut inspection = Inspection::new(xref, &mut self.known);
            let items = inspect(&page, &form, &mut inspection);
            if !inspection.amendments.is_empty() {
                // Amending costs time in the size of the file, so one that keeps needing it is looked over in batches.
                for next in (index + 1..).take(self.lookahead).filter_map(|next| self.pages.get(xref, next)) {
                    inspect(&next, &form, &mut inspection);
                }
                self.lookahead = (2 * self.lookahead + 1).min(MAX_LOOKAHEAD);
            }
            if self.file.hides_any(&inspection.missing) {
                return Err(Obstacle::Rescan);
            } else if !inspection.amendments.is_empty() {
                return Err(Obstacle::Amend(inspection.amendments));
            }

            self.images.turn_page();
            self.typesetter.begin_page();
            let interpreter = Interpreter::new(&page, cache, self.typesetter.settings());
            let mut builder = Builder::new(xref, &mut self.typesetter, &mut self.images, self.known.traits);
            let nodes = interpreter.draw(&mut builder, &items, &form);
            let mut report = builder.report;
            let font_warnings = self.typesetter.take_warnings();
            if !self.typesetter.lacks_a_cmap() && font_warnings.iter().any(|warning| warning.code == WarningCode::Font)
            {
                let amendments = program::review(xref, &mut self.known);
                if !amendments.is_empty() {
                    return Err(Obstacle::Amend(amendments));
                }
            }
            report.extend(&font_warnings);
            let links = Navigator::new(xref, catalog, &self.pages).links(&page, index);
            Ok(Scene {
                width: page.size.width,
                height: page.size.height,
                nodes,
                links,
                warnings: report.into_warnings(),
            })
        })
    }

    fn embedded(&self) -> &[Embedded] {
        self.attachments.get_or_init(|| attachments::list(self.file.xref(), &self.file.catalog(), &self.pages))
    }

    fn unreadable_page(&self, index: usize) -> Error {
        let cause = if self.file.is_truncated { "is missing: the PDF is truncated" } else { "is damaged" };
        Error::Damaged(format!("Page {} {cause}.", index + 1))
    }
}

/// All that a page shows, made fit for the interpreter.
fn inspect<'a>(page: &Page<'a>, form: &Form<'a>, inspection: &mut Inspection<'a, '_>) -> Vec<Item<'a>> {
    let (content, resources) = (page.content(inspection), page.resources());
    let instructions = inspection.content(content, &resources);
    let mut items = vec![Item::Content(Content { instructions, resources, transform: page.transform, clip: None })];
    items.append(&mut annotations::items(page, form, inspection));
    items
}

impl Document for PdfDocument {
    fn page_count(&self) -> usize {
        self.pages.count()
    }

    fn page_size(&self, page: usize) -> PageSize {
        let size = |index| self.pages.get(self.file.xref(), index).map(|page| page.size);
        let default = PageSize { width: DEFAULT_BOX.width() as f32, height: DEFAULT_BOX.height() as f32 };
        size(page).or_else(|| size(0)).unwrap_or(default)
    }

    fn scene(&mut self, page: usize) -> Result<Scene, Error> {
        // One rescan and two rounds of amendments are the most that a page should need.
        for _ in 0..5 {
            match self.try_scene(page) {
                Ok(scene) => {
                    self.scenes_made += 1;
                    if self.typesetter.take_cache_is_stale() || self.scenes_made.is_multiple_of(SCENES_PER_CACHE) {
                        self.file.clear_cache();
                    }
                    let is_lost = scene.nodes.is_empty() && self.file.is_truncated && !scene.warnings.is_empty();
                    return if is_lost { Err(self.unreadable_page(page)) } else { Ok(scene) };
                }
                Err(Obstacle::Rescan) => {
                    self.file.rescan();
                    self.known = Knowledge::default();
                }
                Err(Obstacle::Amend(amendments)) => {
                    if !self.file.amend(amendments) {
                        self.known = Knowledge::default();
                        break;
                    }
                }
                Err(Obstacle::Unreadable) => break,
            }
        }
        Err(self.unreadable_page(page))
    }

    fn warnings(&self) -> Vec<Warning> {
        let (code, message) = if self.file.is_truncated {
            (WarningCode::Truncated, "The PDF is truncated, so a seal, a signature or pages may be missing.")
        } else if self.lost_tree {
            (WarningCode::Damaged, "The PDF's list of pages is damaged, so pages may be missing or out of order.")
        } else if !self.pages.missing.is_empty() {
            (WarningCode::Damaged, "Some pages of the PDF are damaged.")
        } else {
            return Vec::new();
        };
        vec![Warning::new(code, message)]
    }

    fn outline(&self) -> Vec<Bookmark> {
        let catalog = self.file.catalog();
        let has_outline = catalog.dict("Outlines").is_some_and(|root| root.id("First").is_some());
        if has_outline { Navigator::new(self.file.xref(), catalog, &self.pages).outline() } else { Vec::new() }
    }

    fn attachments(&self) -> Vec<Attachment> {
        self.embedded().iter().map(|file| file.attachment.clone()).collect()
    }

    fn attachment_bytes(&self, index: usize) -> Result<Vec<u8>, Error> {
        attachments::bytes(self.file.xref(), self.embedded().get(index))
    }

    fn signed(&mut self) -> Option<Signed<'_>> {
        let signatures = signatures::list(self.file.xref(), &self.file.catalog(), &self.pages);
        let (bytes, password) = self.file.as_delivered();
        (!signatures.is_empty())
            .then(|| Signed::Pdf(SignedPdf { bytes: bytes.into(), password: password.into(), signatures }))
    }

    /// Fully digital invoices repeat their fields in the document information.
    fn tags(&self) -> Vec<(String, String)> {
        let info = self.file.info();
        let tag = |key: &[u8]| {
            let value = info.get::<Object<'_>>(key)?.into_string()?;
            Some((format!("Info/{}", strings::decode(key)), strings::decode(&value)))
        };
        info.keys().filter_map(|key| tag(&key)).collect()
    }
}
