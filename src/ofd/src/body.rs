//! One document of a package (7.5). Most packages have one; the pages of several follow each other.

use std::collections::BTreeMap;

use fapiao_scene::Error;
use fapiao_xml::Element;

use crate::lists::read_lists;
use crate::package::{FileId, Package};
use crate::page_area::{Size, physical_size};
use crate::report::{Report, quote};
use crate::resources::Resources;
use crate::seal::{self, Stamp};
use crate::values::{Values, listed, location};

pub struct Body {
    /// Its `DocBody` in OFD.xml.
    pub header: Element,
    /// The root of its Document.xml.
    pub root: Element,
    pub folder: String,
    pub resources: Resources,
    pub default_size: Option<Size>,
    pub default_color_space: Option<String>,
    /// Each `TemplatePage`, by its ID.
    pub templates: BTreeMap<String, Element>,
    /// The files of annotations, by the ID of their page.
    pub annotations: BTreeMap<String, Vec<Result<FileId, Error>>>,
    /// By the ID of their page.
    pub stamps: BTreeMap<String, Vec<Stamp>>,
    /// The `Dest` of each bookmark, by its name.
    pub bookmarks: BTreeMap<String, Element>,
    /// Where its pages are among those of the package, by their IDs.
    pub page_numbers: BTreeMap<String, usize>,
}

/// A file that the document carries.
pub struct AttachedFile {
    pub name: String,
    pub file: FileId,
}

impl Body {
    pub fn load(package: &Package, header: Element, file: FileId, report: &Report) -> Result<Self, Error> {
        let root = package.xml(file, report)?;
        let folder = package.folder(file);
        let nothing = Element::default();
        let common = root.child("CommonData").unwrap_or(&nothing);
        let templates =
            index(&mut common.children_named("TemplatePage").filter_map(|page| Some((page.attribute("ID")?, page))));
        let bookmarks = index(
            &mut listed(&root, "Bookmarks", "Bookmark")
                .filter_map(|mark| Some((mark.attribute("Name")?, mark.child("Dest")?))),
        );
        Ok(Self {
            folder: folder.into(),
            resources: Resources::load(package, common, &[folder], report),
            default_size: common.child("PageArea").and_then(physical_size),
            default_color_space: common.child_text("DefaultCS").map(Into::into),
            templates,
            annotations: annotation_files(package, &root, folder, report),
            stamps: seal::stamps(package, &header, folder, report),
            bookmarks,
            page_numbers: BTreeMap::new(),
            header,
            root,
        })
    }

    /// The file of a page or a template.
    pub fn page_file(&self, package: &Package, page: &Element) -> Result<FileId, Error> {
        package.find(&[&self.folder], location(page, "BaseLoc").unwrap_or_default())
    }

    pub fn attachments(&self, package: &Package, report: &Report) -> Vec<AttachedFile> {
        let mut attachments = Vec::new();
        for (list, folder) in read_lists(package, &self.root, "Attachments", &self.folder, report) {
            for attachment in list.children_named("Attachment") {
                // Some producers leave out `FileLoc`, and write the path as the element's own text.
                let path = location(attachment, "FileLoc").unwrap_or(attachment.text());
                let file = package.find(&[folder, &self.folder], path);
                let lost = format!("The attachment {}", quote(attachment.attribute("Name").unwrap_or_default()));
                if let Some(file) = report.tolerate(&lost, file) {
                    attachments.push(AttachedFile { name: attachment_name(attachment, package.name(file)), file });
                }
            }
        }
        attachments
    }
}

/// The Document.xml of a `DocBody`: that of its current version (19.1), if it has versions.
pub fn document_file(package: &Package, header: &Element, report: &Report) -> Result<FileId, Error> {
    let current = listed(header, "Versions", "Version").find(|version| version.flag("Current") == Some(true));
    let versioned = current.map(|version| {
        let (root, folder) = package.find_xml(&[], location(version, "BaseLoc").unwrap_or_default(), report)?;
        package.find(&[folder], root.child_text("DocRoot").unwrap_or_default())
    });
    match versioned.and_then(|file| report.tolerate("The current version", file)) {
        Some(file) => Ok(file),
        None => package.find(&[], location(header, "DocRoot").unwrap_or("Doc_0/Document.xml")),
    }
}

fn index(entries: &mut dyn Iterator<Item = (&str, &Element)>) -> BTreeMap<String, Element> {
    let mut index = BTreeMap::new();
    for (key, element) in entries {
        index.insert(key.into(), element.clone());
    }
    index
}

fn annotation_files(
    package: &Package,
    root: &Element,
    document_folder: &str,
    report: &Report,
) -> BTreeMap<String, Vec<Result<FileId, Error>>> {
    let mut files = BTreeMap::<_, Vec<_>>::new();
    for (list, folder) in read_lists(package, root, "Annotations", document_folder, report) {
        for page in list.children_named("Page") {
            if let (Some(id), Some(file)) = (page.attribute("PageID"), location(page, "FileLoc")) {
                files.entry(id.into()).or_default().push(package.find(&[folder, document_folder], file));
            }
        }
    }
    files
}

/// `Name` seldom has an extension. That stands in `Format`, or else only in the name of the file.
fn attachment_name(attachment: &Element, file_name: &str) -> String {
    let Some(name) = attachment.attribute("Name").filter(|name| !name.is_empty()) else { return file_name.into() };
    let is_extension = |text: &&str| (1..=5).contains(&text.len()) && text.bytes().all(|b| b.is_ascii_alphanumeric());
    let extension_of = |name: &'_ str| name.rsplit_once('.').map(|(_, end)| end.to_ascii_lowercase());
    let format = attachment.attribute("Format").map(|format| format.trim_start_matches('.')).filter(is_extension);
    let extension = format.map(str::to_ascii_lowercase).or_else(|| extension_of(file_name));
    let own = extension_of(name).filter(|own| is_extension(&own.as_str()) && !own.bytes().all(|b| b.is_ascii_digit()));
    match (own, extension) {
        (None, Some(extension)) => format!("{name}.{extension}"),
        _ => name.into(),
    }
}
