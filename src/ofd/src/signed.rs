//! A package's signatures, with the entries that they would have to cover.

use fapiao_scene::{Document, Error, OfdSignature, PackageFiles, SignedFile, SignedOfd, WarningCode};

use crate::ofd::Ofd;
use crate::package::{FileId, Package};
use crate::report::Report;
use crate::seal::{self, Listed};
use crate::values::Values;

/// Pages that are drawn to learn which entries they use.
const MAX_SURVEYED_PAGES: usize = 500;
/// Signatures whose pictures are unpacked. No more than these are checked.
const MAX_PICTURES: usize = 64;

#[inline(never)]
pub fn find(ofd: &mut Ofd) -> Option<SignedOfd<'_>> {
    let has_list = ofd.bodies.iter().any(|body| body.header.child("Signatures").is_some());
    let mut signatures = if has_list { list(ofd) } else { Vec::new() };
    if signatures.is_empty() && ofd.package.files().any(|file| is_signature_file(ofd.package.path(file))) {
        // Nothing lists it any more.
        signatures.push(OfdSignature::default());
    }
    (!signatures.is_empty()).then(|| survey(ofd, signatures))
}

fn is_signature_file(path: &str) -> bool {
    let (folder, name) = path.rsplit_once('/').unwrap_or_default();
    let is_in_signs = folder.split('/').any(|part| part.get(..4).is_some_and(|it| it.eq_ignore_ascii_case("sign")));
    is_in_signs && ["Signature.xml", "SignedValue.dat"].iter().any(|known| name.eq_ignore_ascii_case(known))
}

#[inline(never)]
fn list(ofd: &Ofd) -> Vec<OfdSignature> {
    ofd.package.begin_task();
    let report = Report::default();
    let listed = ofd.bodies.iter().flat_map(|body| seal::signatures(&ofd.package, &body.header, &body.folder, &report));
    let described = listed.enumerate().map(|(index, listed)| describe(&ofd.package, &listed, index < MAX_PICTURES));
    let signatures: Vec<_> = described.collect();
    let list_is_lost = signatures.is_empty() && !report.to_vec().is_empty();
    if list_is_lost { vec![OfdSignature::default()] } else { signatures }
}

fn describe(package: &Package, listed: &Listed<'_>, with_picture: bool) -> OfdSignature {
    let Some(info) = listed.root.child("SignedInfo") else { return OfdSignature::default() };
    let lists = || info.children_named("References");
    let references = lists().flat_map(|list| list.children_named("Reference")).map(|reference| {
        let path = reference.attribute("FileRef").unwrap_or_default();
        let digest = reference.child_text("CheckValue").unwrap_or_default().into();
        SignedFile { path: path.into(), file: listed.find(path).map(FileId::number), digest }
    });
    let (value, is_drawn) =
        (listed.value().map(FileId::number), info.children_named("StampAnnot").any(|stamp| !stamp.has_no_area()));
    OfdSignature {
        description: listed.file.map(FileId::number),
        value,
        time: info.child_text("SignatureDateTime").unwrap_or_default().into(),
        digest_method: lists().find_map(|list| list.attribute("CheckMethod")).unwrap_or("MD5").into(),
        references: references.collect(),
        is_drawn,
        picture: value
            .filter(|_| is_drawn && with_picture)
            .and_then(|it| seal::picture(PackageFiles::read(package, it)?)),
    }
}

/// Reads all that a reader can be shown.
#[inline(never)]
fn survey(ofd: &mut Ofd, signatures: Vec<OfdSignature>) -> SignedOfd<'_> {
    ofd.tags();
    let mut losses: Vec<_> = ofd.warnings().iter().map(|warning| warning.code).collect();
    for page in 0..ofd.page_count().min(MAX_SURVEYED_PAGES) {
        match ofd.scene(page) {
            Ok(scene) => losses.extend(scene.warnings.iter().map(|warning| warning.code)),
            Err(Error::TooLarge(_)) => losses.push(WarningCode::TooLarge),
            Err(_) => losses.push(WarningCode::Damaged),
        }
    }
    let used = ofd.package.used().chain(ofd.attachments.iter().map(|attached| attached.file));
    SignedOfd {
        files: &ofd.package,
        used: used.map(FileId::number).collect(),
        // Producers name resource files that they never write, which costs the page nothing.
        lacks_a_file: ofd.package.any_missing() && !losses.is_empty()
            || signatures.iter().any(|signature| signature.is_drawn && signature.value.is_none()),
        is_fully_read: ofd.page_count() <= MAX_SURVEYED_PAGES && !losses.contains(&WarningCode::TooLarge),
        is_truncated: losses.contains(&WarningCode::Truncated),
        signatures,
    }
}
