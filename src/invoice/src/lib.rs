//! The facts of Chinese e-invoices.
//!
//! Four sources are read on their own: XML, tags, the QR code and the printed text. Each field comes from the first of
//! them that states it, and the others check it. Nothing is computed or guessed.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod codes;
mod draft;
mod facts;
mod item;
mod itineraries;
mod money;
mod page;
mod pictures;
mod piece;
mod printed_text;
mod qr;
mod reader;
mod recognized;
mod reconcile;
mod record;
mod scans;
mod trip;
mod unread;
mod value;

use std::rc::Rc;

use fapiao_scene::Scene;

pub use fapiao_invoice_model::*;
pub use money::in_capitals;
pub use reader::Reader;
pub use recognized::{Area, areas_to_recognize};

/// What a document offers. Any part may be empty.
#[derive(Clone, Copy, Default)]
pub struct Evidence<'a> {
    /// Attached XML files, or the file itself if it is XML.
    pub xml: &'a [Vec<u8>],
    /// Values labelled for machines, as (path, text).
    pub tags: &'a [(String, String)],
    /// All pages, in order. A [`Reader`] takes them one at a time.
    pub pages: &'a [Rc<Scene>],
}

/// Every invoice in a document, in reading order.
#[inline(never)]
pub fn read_all(evidence: Evidence<'_>) -> Vec<Invoice> {
    let mut reader = Reader::new(evidence.xml, evidence.tags);
    evidence.pages.iter().enumerate().for_each(|(index, scene)| reader.add_page(index, scene));
    reader.invoices()
}

/// Whether `xml` is an export of several invoices. It is not read, since nothing marks where one ends.
#[inline(never)]
pub fn lists_several(xml: &[u8]) -> bool {
    matches!(record::of_xml(xml), Err(record::NoRecord::Several))
}

/// The first invoice in a document.
#[inline(never)]
pub fn read(evidence: Evidence<'_>) -> Option<Invoice> {
    read_all(evidence).into_iter().next()
}
