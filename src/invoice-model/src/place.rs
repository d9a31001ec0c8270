//! Parts of a document's pages.

use serde::{Deserialize, Serialize};
use tiny_skia_path::Rect;

use crate::Money;
use crate::json::{ItineraryJson, PlaceJson};

/// A part of a page.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(into = "PlaceJson", try_from = "PlaceJson")]
pub struct Place {
    /// From 0.
    pub page: usize,
    /// In page space.
    pub rect: Rect,
}

/// The pages of an invoice.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extent {
    /// Its part of its first page: all of it, unless the sheet holds another document too.
    pub start: Place,
    /// From 0.
    pub last_page: usize,
}

/// A ride-hailing itinerary (行程单). It is no invoice, but goes with the invoice of the same total.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(into = "ItineraryJson")]
#[allow(missing_docs)]
pub struct Itinerary {
    pub extent: Extent,
    pub total: Money,
}

/// A page or a picture that may hold an invoice, but could not be read.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[allow(missing_docs)]
pub struct Unread {
    #[cfg_attr(feature = "typescript", ts(as = "PlaceJson"))]
    pub place: Place,
    pub cause: UnreadCause,
}

/// - `picture`: a photo or scan with no readable QR code.
/// - `outlines`: text that is drawn as shapes or in a font with no Unicode, and no readable QR code.
/// - `number`: it has an invoice's title, table and total, but no number that can be read.
/// - `damaged`: the page, or a picture on it, could not be decoded.
/// - `limit`: the page is past one of the reader's limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs)]
pub enum UnreadCause {
    Picture,
    Outlines,
    Number,
    Damaged,
    Limit,
}
