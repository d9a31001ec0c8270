//! The signatures that a document lists (18.1), for drawing their seals and for checking them alike.

use fapiao_xml::Element;

use crate::lists::read_lists;
use crate::package::{FileId, Package};
use crate::report::Report;
use crate::values::location;

/// A Signature.xml. One that is absent or unreadable has an empty root.
pub struct Listed<'a> {
    pub file: Option<FileId>,
    pub root: Element,
    package: &'a Package,
    folders: [&'a str; 3],
}

impl Listed<'_> {
    /// The file at a path that the signature gives.
    pub fn find(&self, path: &str) -> Option<FileId> {
        self.package.aside(|| self.package.find(&self.folders, path).ok())
    }

    pub fn value(&self) -> Option<FileId> {
        self.find(self.root.child_text("SignedValue").unwrap_or("SignedValue.dat"))
    }
}

/// The signatures of a `DocBody`, in their order.
pub fn signatures<'a>(
    package: &'a Package,
    header: &Element,
    document_folder: &'a str,
    report: &Report,
) -> Vec<Listed<'a>> {
    let mut listed = Vec::new();
    package.aside(|| {
        for (list, list_folder) in read_lists(package, header, "Signatures", document_folder, report) {
            for reference in list.children_named("Signature") {
                let path = location(reference, "BaseLoc").unwrap_or_default();
                let found = package.find(&[list_folder, document_folder], path);
                let file = found.as_ref().ok().copied();
                let root = report.tolerate("A signature, with any seal,", found.and_then(|it| package.xml(it, report)));
                let folders = [file.map_or("", |file| package.folder(file)), list_folder, document_folder];
                listed.push(Listed { file, root: root.unwrap_or_default(), package, folders });
            }
        }
    });
    listed
}
