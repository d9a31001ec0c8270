//! What is known of each invoice of a batch, and of each file or picture that gave none.

use fapiao_invoice_model::{ConflictCode, Field, Invoice, Money, Source, Unread};
use serde::Deserialize;

/// An invoice, or a file or picture that gave none.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Entry {
    pub(crate) name: String,
    pub(crate) format: Option<Format>,
    pub(crate) invoice: Option<Invoice>,
    /// What the file says, if `invoice` has been corrected.
    pub(crate) uncorrected: Option<Invoice>,
    pub(crate) signature: Option<Signature>,
    pub(crate) other_pages: Vec<u32>,
    pub(crate) warnings: Vec<Problem>,
    pub(crate) error: Option<Problem>,
    pub(crate) unread: Option<Unread>,
    /// The total of each ride-hailing itinerary that came with it.
    pub(crate) itineraries: Vec<Money>,
}

/// Ordered by how well each prints.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Format {
    Pdf,
    Ofd,
    Image,
    Xml,
}

/// The worst status among a file's signatures.
#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Signature {
    Intact,
    Partial,
    Unknown,
    Unchecked,
    Altered,
}

/// An error or a warning of the public API.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(crate) struct Problem {
    pub code: String,
    /// In English.
    pub message: String,
    pub received: Option<String>,
    pub page: Option<usize>,
}

impl Entry {
    pub(crate) fn is_altered(&self) -> bool {
        self.signature == Some(Signature::Altered)
    }

    pub(crate) fn total_source(&self) -> Option<Source> {
        self.invoice.as_ref()?.source(Field::Total)
    }

    /// Whether its sources contradict each other. Items that fall short only mean that a page is missing.
    pub(crate) fn contradicts_itself(&self) -> bool {
        self.invoice.iter().flat_map(|invoice| &invoice.conflicts).any(|conflict| conflict.code != ConflictCode::Items)
    }
}
