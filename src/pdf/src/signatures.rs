//! Finds the signature dictionaries (ISO 32000-2, 12.8).
//!
//! They are the values of form fields. Merging drops the form but keeps its widgets, so the pages are searched too.
//! What only the catalog's `/Perms` holds unlocks a reader's features, and signs nothing.

use fapiao_scene::PdfSignature;
use rustc_hash::FxHashSet;

use crate::pages::Pages;
use crate::strings;
use crate::syntax::{Dict, Object};

#[inline(never)]
pub(crate) fn list(catalog: &Dict, pages: &Pages) -> Vec<PdfSignature> {
    let mut fields = catalog.dict("AcroForm").unwrap_or_default().dicts("Fields");
    for page in (0..pages.count()).filter_map(|index| pages.get(index)) {
        fields.extend(page.dict.dicts("Annots").into_iter().filter(|note| note.is("Subtype", "Widget")));
    }
    let mut seen = FxHashSet::default();
    let mut is_new = |dict: &Dict| seen.insert(Object::Dict(dict.clone()).identity());
    let mut signatures = Vec::new();
    while let Some(field) = fields.pop() {
        if is_new(&field) {
            fields.extend(field.dicts("Kids"));
            let value = field.inherited("V").and_then(|value| value.dict());
            signatures.extend(value.filter(&mut is_new).and_then(|value| read(&value)));
        }
    }
    signatures
}

#[inline(never)]
fn read(value: &Dict) -> Option<PdfSignature> {
    let bytes = |object: &Object| Some(object.string()?.to_vec());
    let certificates =
        value.object("Cert").map(|chain| chain.items()).unwrap_or_default().iter().filter_map(bytes).collect();
    let offsets = value.numbers("ByteRange").unwrap_or_default();
    Some(PdfSignature {
        byte_range: offsets.iter().map(|&offset| usize::try_from(offset as i64).unwrap_or(usize::MAX)).collect(),
        sub_filter: value.object("SubFilter").and_then(strings::text).unwrap_or_default(),
        contents: bytes(&value.object("Contents")?).unwrap_or_default(),
        certificates,
        time: value.object("M").and_then(strings::text).unwrap_or_default(),
    })
}
