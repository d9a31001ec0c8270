//! An open PDF.

use std::any::Any;
use std::cell::OnceCell;
use std::rc::Rc;

use fapiao_fonts::Library;
use fapiao_scene::{
    Attachment, Bookmark, Document, Error, FillRule, Group, Node, Note, PageSize, Paint, Permission, Scene, Signed,
    SignedPdf, Transform, Warning, WarningCode,
};
use kurbo::{Affine, Rect};

use crate::attachments::{self, Embedded};
use crate::cache::Cache;
use crate::content::{Context, Interpreter};
use crate::fault::Fault;
use crate::file::{File, Pieces};
use crate::navigation::Navigator;
use crate::optional::Purpose;
use crate::page::{DEFAULT_BOX, Page};
use crate::pages::Pages;
use crate::syntax::{Dict, Object};
use crate::{annotations, geometry, signatures, strings};

pub(crate) struct PdfDocument {
    pub(crate) file: Rc<File>,
    pub(crate) password: String,
    pub(crate) catalog: Dict,
    pub(crate) pages: Pages,
    /// Whether the pages were found by searching, which may have missed some.
    pub(crate) lost_tree: bool,
    pub(crate) library: Rc<Library>,
    cache: Cache,
    attachments: OnceCell<Vec<Embedded>>,
    /// Its `Form`, once that is read. The type is hidden so that the code that frees it stays out of the core.
    pub(crate) form: OnceCell<Rc<dyn Any>>,
}

impl PdfDocument {
    pub(crate) fn open(pieces: Pieces, password: &str, library: Rc<Library>) -> Result<Self, Error> {
        let file = File::open(pieces, password)?;
        let root = file.trailer().dict("Root").unwrap_or_default();
        let catalog = if root.has("Pages") { root } else { search_catalog(&file).unwrap_or(root) };
        let mut pages = Pages::read(catalog.raw(b"Pages"));
        let lost_tree = pages.missing == pages.count();
        if lost_tree {
            pages = Pages::search(&file.search());
        }
        let is_lost = |index| pages.get(index).is_none_or(|page| page.is_lost());
        if pages.count() == 0 || file.is_truncated && (0..pages.count()).all(is_lost) {
            return Err(unreadable(
                &file,
                "The PDF",
                "is truncated: it ends before its first page",
                "is damaged: no page can be found in it",
            ));
        }
        Ok(Self {
            file,
            password: password.into(),
            catalog,
            pages,
            lost_tree,
            library,
            cache: Cache::default(),
            attachments: OnceCell::new(),
            form: OnceCell::new(),
        })
    }

    fn read_page(&mut self, index: usize, purpose: Purpose) -> Result<Scene, Error> {
        self.file.take_met_limit();
        self.cache.turn_page();
        let scene = self.pages.get(index).map(|page| {
            let (mut scene, corrupt_fonts) = self.draw(&page, purpose, &[]);
            if !corrupt_fonts.is_empty() {
                // Even the glyphs that can be read in those may be the wrong ones.
                scene = self.draw(&page, purpose, &corrupt_fonts).0;
            }
            scene.links = Navigator::new(&self.catalog, &self.pages).links(&page, index);
            scene
        });
        let is_lost = |scene: &Scene| scene.nodes.is_empty() && self.file.is_truncated && !scene.warnings.is_empty();
        scene.filter(|scene| !is_lost(scene)).ok_or_else(|| {
            unreadable(&self.file, &format!("Page {}", index + 1), "is missing: the PDF is truncated", "is damaged")
        })
    }

    /// Gives also the fonts that turn out to be corrupt.
    pub(crate) fn draw(&mut self, page: &Page, purpose: Purpose, distrusted: &[Dict]) -> (Scene, Vec<Dict>) {
        let PageSize { width, height } = page.size;
        let bounds = Rect::new(0.0, 0.0, width.into(), height.into());
        let context = Context {
            catalog: &self.catalog,
            cmaps: self.library.cmaps(),
            cache: &mut self.cache,
            purpose,
            distrusted,
        };
        let mut interpreter = Interpreter::new(context, page.resources(), page.transform, bounds);
        let content = page.content(&mut interpreter.report);
        let mut nodes = interpreter.capture(&mut |interpreter| interpreter.run(&content));
        if page.misses(&nodes) {
            interpreter.report.warn(WarningCode::Damaged, "The page's size is damaged, so content lies outside it.");
        }
        if page.dict.dict("Group").is_some_and(|group| group.is_true("K")) {
            nodes = vec![Node::Group(Group { nodes, knockout: true, ..Group::default() })];
        }
        interpreter.needs_paper = false;
        let mut over = annotations::draw(&mut interpreter, page);
        if interpreter.needs_paper {
            nodes = on_paper(nodes, bounds);
        }
        nodes.append(&mut over);
        let Interpreter { mut report, fonts, corrupt_fonts, .. } = interpreter;
        for warning in fonts.iter().filter_map(|font| font.unavailable()?.warning()) {
            report.warn(warning.code, &warning.message);
        }
        if self.file.take_met_limit() {
            report.lost(Fault::TooLarge);
        }
        (Scene { width, height, nodes, links: Vec::new(), warnings: report.into_warnings() }, corrupt_fonts)
    }

    fn embedded(&self) -> &[Embedded] {
        self.attachments.get_or_init(|| attachments::list(&self.catalog, &self.pages))
    }
}

/// The page's own marks blend only with each other, but an annotation blends with the paper too.
fn on_paper(nodes: Vec<Node>, bounds: Rect) -> Vec<Node> {
    let (transform, paint) = (Transform::identity(), Paint::Solid([u8::MAX; 4]));
    let paper = geometry::quad(bounds, Affine::IDENTITY).map(|path| Node::Fill {
        path,
        transform,
        rule: FillRule::NonZero,
        paint,
    });
    paper.into_iter().chain([Node::Group(Group { nodes, isolated: true, ..Group::default() })]).collect()
}

#[inline(never)]
fn search_catalog(file: &File) -> Option<Dict> {
    file.search().iter().rev().filter_map(Object::dict).find(|dict| dict.is("Type", "Catalog") && dict.has("Pages"))
}

/// The error for a document or a page of which nothing can be shown.
fn unreadable(file: &File, subject: &str, if_truncated: &str, otherwise: &str) -> Error {
    if file.take_met_limit() {
        return Error::TooLarge([subject, " needs an object stream of over 128 MB."].concat());
    }
    Error::Damaged([subject, " ", if file.is_truncated { if_truncated } else { otherwise }, "."].concat())
}

impl Document for PdfDocument {
    fn page_count(&self) -> usize {
        self.pages.count()
    }

    fn page_size(&self, page: usize) -> PageSize {
        let size = |index| self.pages.get(index).map(|page| page.size);
        let default = PageSize { width: DEFAULT_BOX.width() as f32, height: DEFAULT_BOX.height() as f32 };
        size(page).or_else(|| size(0)).unwrap_or(default)
    }

    fn scene(&mut self, page: usize) -> Result<Scene, Error> {
        self.read_page(page, Purpose::Screen)
    }

    fn print_scene(&mut self, page: usize) -> Option<Result<Scene, Error>> {
        let may_differ = self.catalog.has("OCProperties") || annotations::has_print_only(&self.pages.get(page)?);
        may_differ.then(|| self.read_page(page, Purpose::Print))
    }

    fn warnings(&self) -> Vec<Warning> {
        let (code, message) = if self.file.is_truncated {
            (WarningCode::Truncated, "The PDF is truncated, so a seal, a signature or pages may be missing.")
        } else if self.lost_tree || self.pages.is_short {
            (WarningCode::Damaged, "The PDF's list of pages is damaged, so pages may be missing or out of order.")
        } else if self.pages.missing > 0 {
            (WarningCode::Damaged, "Some pages of the PDF are damaged.")
        } else {
            return Vec::new();
        };
        vec![Warning::new(code, message)]
    }

    fn outline(&self) -> Vec<Bookmark> {
        Navigator::new(&self.catalog, &self.pages).outline()
    }

    #[inline(never)]
    fn notes(&self, page: usize) -> Result<Vec<Note>, Error> {
        let missing = || Error::Damaged("The page is missing.".into());
        annotations::comments::notes(&self.catalog, &self.pages.get(page).ok_or_else(missing)?)
    }

    fn attachments(&self) -> Vec<Attachment> {
        self.embedded().iter().map(|file| file.attachment.clone()).collect()
    }

    fn attachment_bytes(&self, index: usize) -> Result<Vec<u8>, Error> {
        attachments::bytes(self.embedded().get(index))
    }

    fn signed(&mut self) -> Option<Signed<'_>> {
        let signatures = signatures::list(&self.file, &self.catalog, &self.pages);
        (!signatures.is_empty()).then(|| {
            let (bytes, password) = (self.file.bytes().into(), self.password.clone());
            Signed::Pdf(SignedPdf { bytes, password, signatures, has_validation_data: self.catalog.has("DSS") })
        })
    }

    fn looks_signed(&self) -> bool {
        signatures::looks_signed(&self.catalog, &self.pages)
    }

    fn scene_without(&mut self, page: usize, permitted: Permission) -> Option<Scene> {
        let mut page = self.pages.get(page)?;
        page.dict = signatures::without_permitted(&page.dict, permitted);
        Some(self.draw(&page, Purpose::Screen, &[]).0)
    }

    /// Fully digital invoices repeat their fields in the document information.
    fn tags(&self) -> Vec<(String, String)> {
        let tag = |(key, value): &(_, Object)| {
            Some((format!("Info/{}", strings::decode(Rc::as_ref(key))), strings::decode(&value.string()?)))
        };
        self.file.trailer().dict("Info").unwrap_or_default().list().iter().filter_map(tag).collect()
    }
}
