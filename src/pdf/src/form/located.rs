//! A dictionary, with the numbered object that must be written again if it changes.

use crate::document::PdfDocument;
use crate::page::Page;
use crate::syntax::{Dict, Id, Object};

#[derive(Clone)]
pub(crate) struct Located {
    pub(crate) dict: Dict,
    /// As its parent lists it: a reference, or the dictionary itself.
    pub(crate) entry: Object,
    /// The object that it is, or lies in. Absent only in a damaged file.
    pub(crate) owner: Option<Id>,
}

impl Located {
    fn new(entry: &Object, above: Option<Id>) -> Option<Self> {
        Some(Self { dict: entry.dict()?, entry: entry.clone(), owner: entry.id().or(above) })
    }

    pub(crate) fn catalog(document: &PdfDocument) -> Self {
        let dict = document.catalog.clone();
        let listed = document.file.trailer().raw(b"Root").and_then(|root| Self::new(root, None));
        listed.filter(|root| root.dict == dict).unwrap_or(Self { entry: Object::Dict(dict.clone()), dict, owner: None })
    }

    pub(crate) fn page(document: &PdfDocument, index: usize) -> Option<Self> {
        Self::new(&document.pages.entry(index)?, None)
    }

    pub(crate) fn with_page(document: &PdfDocument, index: usize) -> Option<(Self, Page)> {
        Self::page(document, index).zip(document.pages.get(index))
    }

    pub(crate) fn child(&self, key: &str) -> Option<Self> {
        Self::new(self.dict.raw(key.as_bytes())?, self.owner)
    }

    /// An item that is no dictionary keeps its place.
    pub(crate) fn children(&self, key: &str) -> Vec<Option<Self>> {
        let owner = self.dict.id(key).or(self.owner);
        self.dict.array(key).unwrap_or_default().iter().map(|entry| Self::new(entry, owner)).collect()
    }
}
