//! What is delivered in place of a PDF or OFD file. An invoice's XML and a photo become documents, and a ZIP gives
//! its files.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod archive;
mod drawing;
mod generated;
mod photo;

pub use archive::{Archive, Entry};
pub use drawing::open_xml;
pub use photo::open_photo;
