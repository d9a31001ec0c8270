//! The seals that signatures put on pages (18.2).

mod container;
mod listing;

use std::collections::BTreeMap;

use fapiao_scene::{Error, Rect};
use fapiao_xml::Element;

use crate::package::{FileId, Package};
use crate::report::Report;
use crate::values::{Values, location};

pub use container::picture;
pub use listing::{Listed, signatures};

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
    for signature in signatures(package, header, document_folder, report) {
        let Some(info) = signature.root.child("SignedInfo") else { continue };
        let seal = info.child("Seal").and_then(|seal| signature.find(location(seal, "BaseLoc")?));
        let files: Vec<_> = signature.value().into_iter().chain(seal).collect();
        for annotation in info.children_named("StampAnnot").filter(|annotation| !annotation.has_no_area()) {
            let boundary = annotation.area("Boundary").ok_or_else(|| Error::Damaged("it has no Boundary".into()));
            if let Some(boundary) = report.tolerate("A seal", boundary) {
                let stamp = Stamp { files: files.clone(), boundary, clip: annotation.area("Clip") };
                stamps.entry(annotation.attribute("PageRef").unwrap_or_default().into()).or_default().push(stamp);
            }
        }
    }
    stamps
}
