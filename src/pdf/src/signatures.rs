//! Finds the signature dictionaries (ISO 32000-2, 12.8).
//!
//! They are the values of form fields. Merging drops the form but keeps its widgets, so the pages are searched too.
//! A usage-rights signature (`/Perms /UR3`) only unlocks a reader's features, and is left out.

use fapiao_scene::{PdfSignature, Permission};
use rustc_hash::FxHashSet;

use crate::file::File;
use crate::pages::Pages;
use crate::strings;
use crate::syntax::{Array, Dict, Object, Parser, find, rfind};

/// Form fields that [`looks_signed`] reads. Each may cost a Range request.
const MAX_SAMPLED_FIELDS: usize = 16;

/// The signatures that fields refer to, and then those that are left in the file with no field.
#[inline(never)]
pub(crate) fn list(file: &File, catalog: &Dict, pages: &Pages) -> Vec<PdfSignature> {
    let mut fields = catalog.dict("AcroForm").unwrap_or_default().dicts("Fields");
    for page in (0..pages.count()).filter_map(|index| pages.get(index)) {
        fields.extend(page.dict.dicts("Annots").into_iter().filter(|note| note.is("Subtype", "Widget")));
    }
    let mut seen = FxHashSet::default();
    let mut is_new = |dict: &Dict| seen.insert(Object::Dict(dict.clone()).identity());
    let (mut signatures, mut lost_a_value) = (Vec::new(), false);
    while let Some(field) = fields.pop() {
        if is_new(&field) {
            fields.extend(field.dicts("Kids"));
            lost_a_value |= is_signature_field(&field) && field.has_lost("V");
            let value = field.inherited("V").and_then(|value| value.dict());
            signatures.extend(value.filter(&mut is_new).and_then(|value| read(&value)));
        }
    }

    let usage_rights = catalog.dict("Perms").and_then(|permissions| read(&permissions.dict("UR3")?));
    let mut known: FxHashSet<_> = signatures.iter().chain(&usage_rights).map(|it| it.byte_range.clone()).collect();
    let stored = stored_signatures(file.bytes());
    signatures.extend(stored.found.into_iter().filter(|signature| known.insert(signature.byte_range.clone())));
    if file.is_truncated && (lost_a_value || stored.ends_in_one) {
        signatures.push(PdfSignature::default());
    }
    signatures
}

/// A cheap guess for a file that is read by ranges. An empty field counts, since its signature may have been removed.
pub(crate) fn looks_signed(catalog: &Dict, pages: &Pages) -> bool {
    let form = catalog.dict("AcroForm").unwrap_or_default();
    let any_signature_field = |list: Option<Array>| {
        let list = list.unwrap_or_default();
        list.iter().take(MAX_SAMPLED_FIELDS).filter_map(Object::dict).any(|field| is_signature_field(&field))
    };
    form.integer("SigFlags").is_some_and(|flags| flags != 0)
        || catalog.dict("Perms").is_some_and(|permissions| permissions.raw(b"DocMDP").is_some())
        || any_signature_field(form.array("Fields"))
        || any_signature_field(pages.get(0).and_then(|page| page.dict.array("Annots")))
}

/// A page's dictionary without the annotations that `permission` lets others add or change.
#[inline(never)]
pub(crate) fn without_permitted(page: &Dict, permission: Permission) -> Dict {
    let is_fixed = |note: &Dict| match permission {
        Permission::Nothing => true,
        Permission::Fields => !note.is("Subtype", "Widget"),
        Permission::Annotations => note.is("Subtype", "Link"),
    };
    let kept: Vec<_> = page.dicts("Annots").into_iter().filter(is_fixed).map(Object::Dict).collect();
    // Of two entries with one key the later counts.
    Dict::new([page.list(), &[(b"Annots"[..].into(), Object::Array(Array(kept.into())))]].concat())
}

fn is_signature_field(field: &Dict) -> bool {
    field.inherited("FT").and_then(|kind| kind.name()).is_some_and(|kind| *kind == *b"Sig")
}

#[derive(Default)]
struct Stored {
    found: Vec<PdfSignature>,
    /// Whether the file stops in the middle of one.
    ends_in_one: bool,
}

/// The signatures in every revision. Each stands in the file as plain text, around the gap in its own byte range.
fn stored_signatures(bytes: &[u8]) -> Stored {
    let (mut stored, mut from) = (Stored::default(), 0);
    while let Some(key) = find(&bytes[from..], b"/ByteRange").map(|at| from + at) {
        let start = rfind(&bytes[from..key], b"obj").map_or(key, |at| from + at + b"obj".len());
        let end = find(&bytes[key..], b"endobj").map(|at| key + at);
        from = end.unwrap_or(bytes.len());
        let Some(value) = Parser::new(&bytes[start..from], None).object().and_then(|object| object.dict()) else {
            stored.ends_in_one = end.is_none();
            continue;
        };
        let is_in_place = |signature: &PdfSignature| {
            signature.byte_range.get(1).is_some_and(|gap| (start..from).contains(gap))
                && signature.contents.iter().any(|&byte| byte != 0)
        };
        if transform(&value, "UR3").or_else(|| transform(&value, "UR")).is_none() {
            stored.found.extend(read(&value).filter(is_in_place).map(|it| PdfSignature { is_removed: true, ..it }));
        }
    }
    stored
}

/// The parameters of a signature reference with this method (12.8.2).
pub(crate) fn transform(value: &Dict, method: &str) -> Option<Dict> {
    let reference = value.dicts("Reference").into_iter().find(|it| it.is("TransformMethod", method))?;
    Some(reference.dict("TransformParams").unwrap_or_default())
}

/// What a certification, or the lock of a signature field, allows.
pub(crate) fn permission(parameters: &Dict) -> Permission {
    match parameters.integer("P") {
        Some(1) => Permission::Nothing,
        Some(3) => Permission::Annotations,
        _ => Permission::Fields,
    }
}

#[inline(never)]
fn read(value: &Dict) -> Option<PdfSignature> {
    if !value.has("Contents") && !value.has("ByteRange") {
        return None;
    }
    let bytes = |object: &Object| Some(object.string()?.to_vec());
    let certificates =
        value.object("Cert").map(|chain| chain.items()).unwrap_or_default().iter().filter_map(bytes).collect();
    let offsets = value.numbers("ByteRange").unwrap_or_default();
    Some(PdfSignature {
        byte_range: offsets.iter().map(|&offset| usize::try_from(offset as i64).unwrap_or(usize::MAX)).collect(),
        sub_filter: value.object("SubFilter").and_then(strings::text).unwrap_or_default(),
        contents: value.object("Contents").as_ref().and_then(bytes).unwrap_or_default(),
        certificates,
        time: value.object("M").and_then(strings::text).unwrap_or_default(),
        permission: transform(value, "DocMDP").map(|parameters| permission(&parameters)),
        is_removed: false,
    })
}
