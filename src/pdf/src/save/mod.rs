//! Saves values and marks into a PDF.
//!
//! `fill`, `widgets`, `marks` and `flatten` put their changes in an `Update`, and leave their appearances with `artwork`.
//! `revision` then writes it. Nothing is kept between calls, so one that lacks a font is simply repeated.

mod artwork;
mod fill;
mod flatten;
mod marks;
mod output;
mod pages;
mod revision;
mod update;
mod values;
mod widgets;

use std::collections::BTreeMap;
use std::ops::Range;

use fapiao_edits::{Culprit, Edits, Refusal, Restriction, SavedAs, SignatureEffects, Xfa};
use fapiao_scene::{Document, Error, Scene, Warning};
use rustc_hash::FxHashMap;

use self::artwork::Artwork;
use self::pages::PageChanges;
use self::update::Update;
use self::values::Entry;
use crate::document::PdfDocument;
use crate::form::{Form, Located, as_pdf};
use crate::syntax::Id;

/// Decodes an image mark's source. A fault goes on from the mark's name.
pub type Pictures<'a> = &'a dyn Fn(Range<usize>) -> Result<Scene, String>;

/// A saved file, or the end of one.
pub struct Saved {
    /// What was written.
    pub bytes: Vec<u8>,
    /// The length of the file that the bytes follow, or 0 if they are the whole file.
    pub follows: usize,
    /// What is missing from fields that were not edited but had to be drawn, with their pages.
    pub warnings: Vec<(usize, Warning)>,
}

/// Why nothing was saved.
pub enum Stop {
    /// It will be, once the library has these.
    Needs(Vec<String>),
    /// The edits are wrong, or are not allowed.
    Refused(Refusal),
    /// The file is at fault.
    Unreadable(Error),
}

impl From<Refusal> for Stop {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Unreadable(error)
    }
}

struct Job<'a> {
    document: &'a PdfDocument,
    form: &'a Form,
    /// The new values, by their fields' names.
    entries: FxHashMap<&'a str, Entry>,
    flatten: bool,
    update: Update,
    artwork: Artwork<'a>,
    pages: BTreeMap<usize, PageChanges>,
}

/// Applies edits to a PDF. The open document stays as it is.
pub fn save(document: &mut dyn Document, edits: &Edits, pictures: Pictures<'_>) -> Result<Saved, Stop> {
    let document = &*as_pdf(document).ok_or(Error::Damaged("Only a PDF can be updated.".into()))?;
    let form = Form::kept_by(document)?;
    let entries = entries(&form, edits)?;
    check_rights(&form, edits, !entries.is_empty())?;

    let (update, artwork) = (Update::new(&document.file), Artwork::new(document));
    let mut job =
        Job { document, form: &form, entries, flatten: edits.flatten, update, artwork, pages: BTreeMap::new() };
    if edits.flatten {
        job.flatten_form();
    }
    for (index, mark) in edits.marks.iter().enumerate() {
        job.mark(index, mark)?;
    }
    if !edits.flatten {
        job.fill();
        job.refresh_widgets();
    }
    let Job { mut update, artwork, pages, .. } = job;
    let warnings = artwork.write(pictures, &mut update)?;
    for (index, changes) in pages {
        if let Some((located, page)) = Located::with_page(document, index) {
            changes.apply(&located, &page, &mut update);
        }
    }
    if update.next_id == Id::MAX {
        return Err(Error::TooLarge("The PDF has no object numbers left.".into()).into());
    }
    let file = &document.file;
    let (bytes, follows) = match file.last_section().filter(|_| form.editability().saved_as == SavedAs::Update) {
        Some(_) if update.is_empty() => (Vec::new(), file.length()),
        Some(last) => {
            // A certification forbids replacing a stream, even by its like.
            if !form.editability().signature_effects.is_some_and(SignatureEffects::any_is_allowed) {
                revision::restate_lengths(file, &mut update);
            }
            (revision::append(file, &last, &update), file.length())
        }
        None => (revision::rewrite(document, update), 0),
    };
    Ok(Saved { bytes, follows, warnings })
}

/// A value that a field has already is accepted even where a new one would not be.
fn entries<'a>(form: &'a Form, edits: &'a Edits) -> Result<FxHashMap<&'a str, Entry>, Refusal> {
    let fields: FxHashMap<&str, _> = form.fields.iter().map(|field| (field.facts.name.as_str(), field)).collect();
    let mut entries = FxHashMap::default();
    for (name, value) in &edits.fields {
        let refuse = |fault: &str| Culprit::Field(name.clone()).refuse(fault);
        let field = fields.get(name.as_str()).ok_or_else(|| match form.editability().xfa {
            Some(Xfa::Only) => refuse("cannot be filled: the form is XFA, which is not supported"),
            _ => refuse("is not in this document. doc.fields() lists the names"),
        })?;
        match (Entry::of(field, value), *value == field.facts.value) {
            (Ok(_), true) if !form.editability().can_fill => {}
            (Ok(entry), _) => _ = entries.insert(name.as_str(), entry),
            (Err(_), true) => {}
            (Err(fault), false) => return Err(refuse(&fault)),
        }
    }
    Ok(entries)
}

fn check_rights(form: &Form, edits: &Edits, fills: bool) -> Result<(), Refusal> {
    let rights = form.editability();
    let forbidden = [
        (fills && !rights.can_fill, "filling in its form"),
        (!edits.marks.is_empty() && !rights.can_mark, "adding marks"),
        (edits.flatten && !rights.can_flatten, "flattening"),
    ];
    let Some((_, what)) = forbidden.iter().find(|(is_forbidden, _)| *is_forbidden) else { return Ok(()) };
    let message = match rights.restricted_by {
        Some(Restriction::Signature) => {
            format!("The file is signed, and does not allow {what}. Ask for an unsigned one.")
        }
        _ => format!("The file's permissions do not allow {what}. Open it with its owner's password."),
    };
    Err(Refusal::new("not-permitted", &message))
}
