//! The parsed file. It can be amended in memory; the caller's copy, which is the one downloaded, never changes.

mod frame;
mod owner;
pub(crate) mod update;

use std::sync::Arc;

use fapiao_scene::Error;
use hayro_interpret::InterpreterCache;
use hayro_syntax::object::{Dict, Object, ObjectIdentifier};
use hayro_syntax::xref::XRef;
use hayro_syntax::{DecryptionError, LoadPdfError, Pdf};
use memchr::memmem;

use self::frame::Trailer;
use self::update::{Amendment, Update};
use crate::inspect::mend::source;
use crate::objects::{Entries, dict_at};

/// The parser reads every page when it opens a file. With more objects than this it is shown an empty catalog instead.
const MANY_OBJECTS: i64 = 300;
/// Each search for a missing object reads the whole file.
const MAX_SEARCHES: usize = 8;

self_cell::self_cell! {
    struct Parsed {
        owner: Pdf,
        #[not_covariant]
        dependent: InterpreterCache,
    }
}

pub(crate) struct File {
    source: Source,
    /// Absent only while the bytes are being changed.
    parsed: Option<Parsed>,
    catalog: ObjectIdentifier,
    was_rescanned: bool,
    pub(crate) is_truncated: bool,
}

struct Source {
    bytes: Arc<Vec<u8>>,
    /// Without the update.
    length: usize,
    password: String,
    trailer: Option<Trailer>,
    update: Update,
    is_tidied: bool,
}

impl File {
    pub(crate) fn open(mut bytes: Vec<u8>, password: &str) -> Result<Self, Error> {
        frame::strip_leading_junk(&mut bytes);
        let is_truncated = frame::is_truncated(&bytes);
        if is_truncated {
            // This saves what there is of a stream that was cut.
            append(&mut bytes, b"\nendstream\nendobj\n");
        }
        let (length, trailer) = (bytes.len(), Trailer::find(&bytes));
        let mut source = Source {
            bytes: Arc::new(bytes),
            length,
            password: password.into(),
            trailer,
            update: Update::default(),
            is_tidied: false,
        };
        let (pdf, catalog) = match source.parse_without_pages() {
            Some(opened) => opened,
            None => source.parse_whole(is_truncated)?,
        };
        Ok(Self {
            source,
            parsed: Some(Parsed::new(pdf, |_| InterpreterCache::new())),
            catalog,
            was_rescanned: false,
            is_truncated,
        })
    }

    fn parsed(&self) -> &Parsed {
        self.parsed.as_ref().expect("the file parsed before")
    }

    pub(crate) fn pdf(&self) -> &Pdf {
        self.parsed().borrow_owner()
    }

    pub(crate) fn xref(&self) -> &XRef {
        self.pdf().xref()
    }

    /// The bytes without amendments, and the password.
    pub(crate) fn as_delivered(&self) -> (&[u8], &str) {
        (&self.source.bytes[..self.source.length], &self.source.password)
    }

    pub(crate) fn catalog_id(&self) -> ObjectIdentifier {
        self.catalog
    }

    /// The document information dictionary.
    pub(crate) fn info(&self) -> Dict<'_> {
        let id = self.source.trailer.as_ref().and_then(|trailer| trailer.dict().id("Info"));
        let id = id.or_else(|| frame::last_reference(&self.source.bytes, b"/Info"));
        id.and_then(|id| dict_at(self.xref(), id)).unwrap_or_default()
    }

    pub(crate) fn catalog(&self) -> Dict<'_> {
        dict_at(self.xref(), self.catalog).unwrap_or_default()
    }

    /// Lends the objects together with the interpreter's cache of fonts and colour spaces.
    pub(crate) fn with_cache<T>(&self, work: impl for<'a> FnOnce(&'a XRef, &InterpreterCache<'a>) -> T) -> T {
        self.parsed().with_dependent(|pdf, cache| work(pdf.xref(), cache))
    }

    pub(crate) fn clear_cache(&mut self) {
        self.parsed = self.parsed.take().map(|old| Parsed::new(old.into_owner(), |_| InterpreterCache::new()));
    }

    /// False if the file does not parse with the amendments, which are then left out.
    pub(crate) fn amend(&mut self, amendments: Vec<Amendment>) -> bool {
        let before = self.source.update.amendments.len();
        self.source.update.amendments.extend(amendments);
        self.reparse(&|update| update.amendments.truncate(before))
    }

    /// Whether a rescan would find one of these objects, or a later revision than the parser's own scan did.
    /// A scan can be misled, so it needs that much reason.
    pub(crate) fn hides_any(&self, missing: &[ObjectIdentifier]) -> bool {
        let has =
            |id, gen_number| frame::last_object(&self.source.bytes, ObjectIdentifier { gen_number, ..id }).is_some();
        // A reference may have the wrong generation.
        let is_there = |&id: &ObjectIdentifier| has(id, id.gen_number) || has(id, i32::from(id.gen_number == 0));
        let may_be_stale = || {
            self.xref().get::<Object<'_>>(update::UNLISTED).is_some()
                && frame::after_last(&self.source.bytes, b"/ObjStm").is_some()
        };
        !self.was_rescanned && (missing.iter().take(MAX_SEARCHES).any(is_there) || may_be_stale())
    }

    /// Looks for objects that the cross-reference omits.
    pub(crate) fn rescan(&mut self) {
        self.was_rescanned = true;
        if !std::mem::replace(&mut self.source.update.rescan, true) {
            self.reparse(&|update| update.rescan = false);
        }
    }

    fn reparse(&mut self, undo: &dyn Fn(&mut Update)) -> bool {
        // Dropped first, so that the bytes are extended in place.
        self.parsed = None;
        let mut outcome = self.source.parse();
        let is_changed = outcome.is_ok();
        if !is_changed {
            undo(&mut self.source.update);
            outcome = self.source.parse();
        }
        self.parsed = outcome.ok().map(|pdf| Parsed::new(pdf, |_| InterpreterCache::new()));
        is_changed
    }
}

impl Source {
    fn parse(&mut self) -> Result<Pdf, LoadPdfError> {
        let bytes = Arc::make_mut(&mut self.bytes);
        bytes.truncate(self.length);
        if self.update.rescan && !std::mem::replace(&mut self.is_tidied, true) {
            self.update.amendments.append(&mut source::tidy(bytes));
        }
        append(bytes, &self.update.write(self.length, self.trailer.as_ref()));
        Pdf::new_with_password(self.bytes.clone(), &self.password)
    }

    fn parse_without_pages(&mut self) -> Option<(Pdf, ObjectIdentifier)> {
        let trailer = self.trailer.as_ref()?.dict();
        let catalog = trailer.id("Root").filter(|_| trailer.integer("Size") > Some(MANY_OBJECTS))?;
        self.update.stub_catalog = Some(Vec::new());
        let pdf = self.parse().ok()?;
        // The interpreter looks for layers in the catalog that the parser has.
        let layers = dict_at(pdf.xref(), catalog).filter(|it| it.id("Pages").is_some());
        let layers = update::copy_entry(&layers?, "OCProperties");
        if layers.is_empty() {
            return Some((pdf, catalog));
        }
        drop(pdf);
        self.update.stub_catalog = Some(layers);
        Some((self.parse().ok()?, catalog))
    }

    fn parse_whole(&mut self, is_truncated: bool) -> Result<(Pdf, ObjectIdentifier), Error> {
        self.update.stub_catalog = None;
        let pdf = self.parse().or_else(|error| self.try_other_passwords().ok_or(error));
        let with_catalog = |pdf: Pdf| {
            let catalog = pdf.xref().root_id();
            (pdf, catalog)
        };
        pdf.map(with_catalog).or_else(|error| self.salvage(error, is_truncated))
    }

    /// The password may be the owner's, or the file may need none.
    fn try_other_passwords(&mut self) -> Option<Pdf> {
        let given = Some(self.password.clone()).filter(|given| !given.is_empty())?;
        for password in owner::user_password(&self.bytes, &given).into_iter().chain([String::new()]) {
            self.password = password;
            if let Ok(pdf) = self.parse() {
                return Some(pdf);
            }
        }
        self.password = given;
        None
    }

    /// Opens a file in which the parser finds no catalog, and searches for one.
    #[inline(never)]
    fn salvage(&mut self, error: LoadPdfError, is_truncated: bool) -> Result<(Pdf, ObjectIdentifier), Error> {
        let wants_password = match error {
            LoadPdfError::Decryption(DecryptionError::PasswordProtected) => true,
            LoadPdfError::Decryption(DecryptionError::UnsupportedAlgorithm) => {
                let cause = "The PDF is locked with a certificate or a plug-in; only passwords are supported.";
                return Err(Error::Damaged(cause.into()));
            }
            LoadPdfError::Decryption(_) => return Err(Error::Damaged("The PDF's encryption data is damaged.".into())),
            // After a scan the parser does not say that a password is all it lacked.
            LoadPdfError::Invalid => !is_truncated && memmem::find(&self.bytes, b"/Encrypt").is_some(),
        };
        if wants_password {
            return Err(if self.password.is_empty() { Error::PasswordRequired } else { Error::PasswordWrong });
        }
        self.update = Update { stub_catalog: Some(Vec::new()), rescan: true, ..Update::default() };
        let pdf = self.parse().map_err(|_| unreadable(is_truncated))?;
        let catalogs = pdf.objects().into_iter().filter_map(Object::into_dict).filter(|it| it.is("Type", "Catalog"));
        let catalog = catalogs.last().and_then(|catalog| catalog.obj_id()).unwrap_or(pdf.xref().root_id());
        Ok((pdf, catalog))
    }
}

/// The error for a file in which no page can be found.
pub(crate) fn unreadable(is_truncated: bool) -> Error {
    Error::Damaged(String::from(if is_truncated {
        "The PDF is truncated: it ends before its first page."
    } else {
        "The PDF is damaged: no page can be found in it."
    }))
}

/// Grows a large file by no more than it must.
fn append(bytes: &mut Vec<u8>, more: &[u8]) {
    bytes.reserve_exact(more.len());
    bytes.extend_from_slice(more);
}
