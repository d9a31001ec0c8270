//! An open package: its documents, and their pages in one sequence.

use std::cell::RefCell;
use std::collections::BTreeMap;

use fapiao_scene::Error;
use fapiao_xml::Element;

use crate::body::{AttachedFile, Body, document_file};
use crate::images::Images;
use crate::limits::MAX_PAGES;
use crate::package::{FileId, Package};
use crate::page_area::Size;
use crate::page_files::PageHead;
use crate::report::Report;
use crate::text::EmbeddedFonts;
use crate::values::listed;

const A4: Size = [210.0, 297.0];

pub struct Ofd {
    pub package: Package,
    pub bodies: Vec<Body>,
    pub pages: Vec<Page>,
    pub fonts: EmbeddedFonts,
    pub images: Images,
    pub attachments: Vec<AttachedFile>,
    heads: RefCell<BTreeMap<FileId, PageHead>>,
    pub report: Report,
}

pub struct Page {
    pub id: String,
    /// Its place in [`Ofd::bodies`].
    pub body: usize,
    pub file: Result<FileId, Error>,
}

impl Ofd {
    pub fn open(bytes: Vec<u8>, max_unpacked_bytes: usize) -> Result<Self, Error> {
        let report = Report::default();
        let mut ofd = Self {
            package: Package::open(bytes, max_unpacked_bytes, &report)?,
            bodies: Vec::new(),
            pages: Vec::new(),
            fonts: EmbeddedFonts::default(),
            images: Images::default(),
            attachments: Vec::new(),
            heads: RefCell::default(),
            report,
        };
        let mut first_failure = None;
        for header in ofd.headers()? {
            if let Err(error) = ofd.add_body(header) {
                ofd.report.tolerate("A document", Err::<(), _>(first_failure.get_or_insert(error).clone()));
            }
        }
        if ofd.pages.len() > MAX_PAGES {
            return Err(Error::TooLarge(format!("the OFD has more than {MAX_PAGES} pages")));
        }
        if ofd.pages.iter().all(|page| page.file.is_err()) {
            let cause = first_failure.or_else(|| ofd.pages.first()?.file.clone().err());
            return Err(ofd.explain(cause.unwrap_or_else(|| Error::Damaged("the OFD has no pages".into()))));
        }
        Ok(ofd)
    }

    /// Each `DocBody`. OFD.xml is often the last file, and so the first to be lost when a download breaks.
    fn headers(&self) -> Result<Vec<Element>, Error> {
        let missing = || Error::Damaged("\"OFD.xml\" is not in the OFD".into());
        let root = self.package.entry_point().ok_or_else(missing).and_then(|file| self.package.xml(file, &self.report));
        let mut headers = match root {
            Err(error) if self.package.find(&[], "Doc_0/Document.xml").is_err() => return Err(self.explain(error)),
            root => self.report.tolerate("The list of documents and seals", root).unwrap_or_default().into_children(),
        };
        headers.retain(|header| header.is("DocBody"));
        if headers.is_empty() {
            headers.push(Element::default());
        }
        Ok(headers)
    }

    fn add_body(&mut self, header: Element) -> Result<(), Error> {
        let file = document_file(&self.package, &header, &self.report)?;
        let mut body = Body::load(&self.package, header, file, &self.report)?;
        let room = (MAX_PAGES + 1).saturating_sub(self.pages.len());
        for page in listed(&body.root, "Pages", "Page").take(room) {
            let id = page.attribute("ID").unwrap_or_default();
            body.page_numbers.entry(id.into()).or_insert(self.pages.len());
            let file = body.page_file(&self.package, page);
            self.report.tolerate("A page", file.clone());
            self.pages.push(Page { id: id.into(), body: self.bodies.len(), file });
        }
        if body.stamps.keys().any(|page| !body.page_numbers.contains_key(page)) {
            self.report.tolerate("A seal", Err::<(), _>(Error::Damaged("its page is not in the document".into())));
        }
        self.attachments.extend(body.attachments(&self.package, &self.report));
        self.bodies.push(body);
        Ok(())
    }

    /// Names the likelier cause behind a part that cannot be read.
    pub fn explain(&self, error: Error) -> Error {
        let is_encryption_list = |file| self.package.name(file).eq_ignore_ascii_case("Encryptions.xml");
        match error {
            Error::Damaged(_) if self.package.files().any(is_encryption_list) => Error::CertificateRequired,
            Error::Damaged(cause) if self.package.is_salvaged() => {
                Error::Damaged(format!("the OFD is truncated, as after a broken download: {cause}"))
            }
            error => error,
        }
    }

    /// The size of a page: its own, or else that of a template, or else the document's.
    pub fn size(&self, page: usize) -> Size {
        let body = &self.bodies[self.pages[page].body];
        let head = |file: FileId| {
            let read = || PageHead::read(&self.package, body, file).unwrap_or_default();
            self.heads.borrow_mut().entry(file).or_insert_with(read).clone()
        };
        let own = self.pages[page].file.as_ref().map(|&file| head(file)).unwrap_or_default();
        own.size.or_else(|| own.templates.iter().find_map(|&file| head(file).size)).or(body.default_size).unwrap_or(A4)
    }
}
