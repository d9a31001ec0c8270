//! The files that make up a page (7.7): its own content, and its templates.

use fapiao_scene::{Error, WarningCode};
use fapiao_xml::Element;

use crate::body::Body;
use crate::limits::{MAX_TEMPLATES, MAX_XML_BYTES};
use crate::package::{FileId, Package};
use crate::page_area::{Size, physical_size};
use crate::report::{Report, quote};
use crate::resources::Resources;
use crate::values::Values;

/// Enough of a page's file to hold what comes before its content.
const HEAD_BYTES: usize = 2048;

/// Where a layer or a template lies, from back to front.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Background,
    Body,
    Foreground,
}

impl Level {
    pub const ALL: [Self; 3] = [Self::Background, Self::Body, Self::Foreground];

    pub fn parse(name: &str) -> Self {
        match name.to_ascii_lowercase().as_str() {
            "background" => Self::Background,
            "foreground" => Self::Foreground,
            _ => Self::Body,
        }
    }
}

/// The content of a page or of a template.
pub struct PageFile {
    pub root: Element,
    pub resources: Resources,
    /// `None` for the page itself.
    pub template_level: Option<Level>,
}

impl PageFile {
    fn load(package: &Package, body: &Body, file: FileId, report: &Report) -> Result<Self, Error> {
        let root = package.xml(file, report)?;
        let resources = Resources::load(package, &root, &[package.folder(file), &body.folder], report);
        Ok(Self { root, resources, template_level: None })
    }
}

/// The templates of a page, each after those that it uses in turn, and last the page itself.
pub fn load(package: &Package, body: &Body, file: FileId, report: &Report) -> Result<Vec<PageFile>, Error> {
    let page = PageFile::load(package, body, file, report)?;
    let mut templates = Templates { package, body, report, seen: vec![file], files: Vec::new() };
    templates.add_those_of(&page);
    templates.files.push(page);
    Ok(templates.files)
}

struct Templates<'a> {
    package: &'a Package,
    body: &'a Body,
    report: &'a Report,
    seen: Vec<FileId>,
    files: Vec<PageFile>,
}

impl Templates<'_> {
    fn add_those_of(&mut self, user: &PageFile) {
        for reference in user.root.children_named("Template") {
            let added = self.add(reference, user.template_level);
            if reference.reference("TemplateID").is_some() {
                self.report.tolerate("A template", added);
            }
        }
    }

    fn add(&mut self, reference: &Element, outer_level: Option<Level>) -> Result<(), Error> {
        let template = template(self.body, reference)?;
        let file = self.body.page_file(self.package, template)?;
        if self.seen.len() > MAX_TEMPLATES {
            self.report.warn(WarningCode::TooLarge, format!("Templates past the first {MAX_TEMPLATES} are left out"));
        } else if !self.seen.contains(&file) {
            self.seen.push(file);
            let order = reference.attribute("ZOrder").or_else(|| template.attribute("ZOrder"));
            let template_level = outer_level.or(Some(order.map_or(Level::Background, Level::parse)));
            let loaded = PageFile { template_level, ..PageFile::load(self.package, self.body, file, self.report)? };
            self.add_those_of(&loaded);
            self.files.push(loaded);
        }
        Ok(())
    }
}

fn template<'a>(body: &'a Body, reference: &Element) -> Result<&'a Element, Error> {
    let id = reference.attribute("TemplateID").unwrap_or_default();
    body.templates.get(id).ok_or_else(|| Error::Damaged(format!("no TemplatePage has the ID {}", quote(id))))
}

/// What the file of a page or template says about its size.
#[derive(Clone, Default)]
pub struct PageHead {
    pub size: Option<Size>,
    pub templates: Vec<FileId>,
}

impl PageHead {
    /// Parses only the start of the file where that is enough, so that a long document opens quickly.
    pub fn read(package: &Package, body: &Body, file: FileId) -> Option<Self> {
        let start = package.read_start(file, HEAD_BYTES).ok()?;
        let whole_tags = start.iter().rposition(|&byte| byte == b'>').map_or(0, |at| at + 1);
        let head = Self::parse(package, body, &start[..whole_tags]).unwrap_or_default();
        if head.size.is_some() || package.size(file) > MAX_XML_BYTES {
            return Some(head);
        }
        // Some producers write `Area` or `Template` after the content.
        let bytes = package.read_start(file, usize::MAX).ok()?;
        let text = fapiao_xml::decode(&bytes);
        if text.contains("PhysicalBox") || text.matches("TemplateID").count() > head.templates.len() {
            return Self::parse(package, body, &bytes);
        }
        Some(head)
    }

    fn parse(package: &Package, body: &Body, bytes: &[u8]) -> Option<Self> {
        let root = fapiao_xml::parse(bytes).ok()?.root;
        let references = root.children_named("Template").take(MAX_TEMPLATES);
        let files = references.filter_map(|reference| body.page_file(package, template(body, reference).ok()?).ok());
        Some(Self { size: root.child("Area").and_then(physical_size), templates: files.collect() })
    }
}
