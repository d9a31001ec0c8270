//! Draws an invoice that was delivered as XML, which has no pages of its own.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod drawing;
mod generated;

pub use drawing::open_xml;
