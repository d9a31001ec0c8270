//! The files in which a document lists its annotations, attachments, signatures and tags.

use fapiao_xml::Element;

use crate::package::Package;
use crate::report::Report;

/// The XML files that the children `name` of `owner` point to, each with its folder.
pub fn read_lists<'a>(
    package: &'a Package,
    owner: &Element,
    name: &str,
    folder: &str,
    report: &Report,
) -> Vec<(Element, &'a str)> {
    let lost = format!("The list of {name}");
    let references = owner.children_named(name).filter(|reference| !reference.text().is_empty());
    let read = |reference: &Element| {
        let file = package.find(&[folder], reference.text())?;
        Ok((package.list(file, report)?, package.folder(file)))
    };
    references.filter_map(|reference| report.tolerate(&lost, read(reference))).collect()
}
