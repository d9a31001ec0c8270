//! Files that hold other files: ZIP, tar and saved mail. [`Archive`] lists any of them as one flat set of files, and
//! [`zip`] is the reader beneath it, which OFD packages use too.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod archive;
mod entry;
mod mail;
mod ranking;
mod tar;
mod unpacked_ofd;
pub mod zip;

pub use archive::Archive;
pub use entry::Entry;
