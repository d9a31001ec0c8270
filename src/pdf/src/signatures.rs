//! Finds the signature dictionaries (ISO 32000-2, 12.8).
//!
//! They are the values of form fields. Merging drops the form but keeps its widgets, so the pages are searched too.
//! What only the catalog's `/Perms` holds unlocks a reader's features, and signs nothing.

use fapiao_scene::PdfSignature;
use hayro_syntax::object::{Dict, Object};
use hayro_syntax::xref::XRef;
use rustc_hash::FxHashSet;

use crate::objects::{Entries, dicts, inherited};
use crate::pages::Pages;
use crate::strings;

#[inline(never)]
pub(crate) fn list<'a>(xref: &'a XRef, catalog: &Dict<'a>, pages: &Pages) -> Vec<PdfSignature> {
    let mut fields: Vec<_> = dicts(xref, catalog.dict("AcroForm").and_then(|form| form.array("Fields"))).collect();
    for page in (0..pages.count()).filter_map(|index| pages.get(xref, index)) {
        fields.extend(dicts(xref, page.dict.array("Annots")).filter(|note| note.is("Subtype", "Widget")));
    }
    // Told apart by their place in memory, since a dictionary need not be an object of its own.
    let mut seen = FxHashSet::default();
    let mut signatures = Vec::new();
    while let Some(field) = fields.pop() {
        if seen.insert(field.data().as_ptr()) {
            fields.extend(dicts(xref, field.array("Kids")));
            let value = inherited(xref, &field, "V").and_then(Object::into_dict);
            signatures.extend(value.filter(|value| seen.insert(value.data().as_ptr())).and_then(|it| read(&it)));
        }
    }
    signatures
}

#[inline(never)]
fn read(value: &Dict<'_>) -> Option<PdfSignature> {
    let bytes = |object: Object<'_>| Some(object.into_string()?.to_vec());
    let certificates = match value.object("Cert") {
        Some(Object::Array(chain)) => chain.iter::<Object<'_>>().filter_map(bytes).collect(),
        single => Vec::from_iter(single.and_then(bytes)),
    };
    let offsets = value.numbers("ByteRange").unwrap_or_default();
    Some(PdfSignature {
        byte_range: offsets.iter().map(|&offset| usize::try_from(offset as i64).unwrap_or(usize::MAX)).collect(),
        sub_filter: value.object("SubFilter").and_then(strings::text).unwrap_or_default(),
        contents: bytes(value.object("Contents")?).unwrap_or_default(),
        certificates,
        time: value.object("M").and_then(strings::text).unwrap_or_default(),
    })
}
