//! The seals that signatures put on pages (18.2). They are drawn, and never verified.

mod ber;
mod container;

use std::collections::BTreeMap;

use fapiao_scene::{Error, Rect};
use fapiao_xml::Element;

use crate::lists::read_lists;
use crate::package::{FileId, Package};
use crate::report::Report;
use crate::values::{Values, location};

pub use container::picture;

/// One impression of a seal.
pub struct Stamp {
    /// The files that may hold the seal's picture: the signature value, and the seal itself.
    pub files: Vec<FileId>,
    /// Where the whole seal would be on the page.
    pub boundary: Rect,
    /// The part of it that this page shows, from its corner, for a seal across the edges of several pages.
    pub clip: Option<Rect>,
}

/// The stamps of a `DocBody`, by the ID of their page.
pub fn stamps(
    package: &Package,
    header: &Element,
    document_folder: &str,
    report: &Report,
) -> BTreeMap<String, Vec<Stamp>> {
    let mut stamps = BTreeMap::<_, Vec<_>>::new();
    for (list, list_folder) in read_lists(package, header, "Signatures", document_folder, report) {
        for reference in list.children_named("Signature") {
            let path = location(reference, "BaseLoc").unwrap_or_default();
            let found = package.find_xml(&[list_folder, document_folder], path, report);
            let Some((signature, folder)) = report.tolerate("A signature, with any seal,", found) else { continue };
            let Some(info) = signature.child("SignedInfo") else { continue };
            let seal = info.child("Seal").and_then(|seal| location(seal, "BaseLoc"));
            let paths = [signature.child_text("SignedValue").or(Some("SignedValue.dat")), seal];
            let find = |path| package.find(&[folder, list_folder, document_folder], path).ok();
            let files: Vec<_> = paths.into_iter().flatten().filter_map(find).collect();
            for annotation in info.children_named("StampAnnot").filter(|annotation| !annotation.has_no_area()) {
                let boundary = annotation.area("Boundary").ok_or_else(|| Error::Damaged("it has no Boundary".into()));
                if let Some(boundary) = report.tolerate("A seal", boundary) {
                    let stamp = Stamp { files: files.clone(), boundary, clip: annotation.area("Clip") };
                    stamps.entry(annotation.attribute("PageRef").unwrap_or_default().into()).or_default().push(stamp);
                }
            }
        }
    }
    stamps
}
