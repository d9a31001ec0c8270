//! Typefaces for the fonts that a file only names, and the predefined CMaps.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

pub mod bundle;
pub mod cmap;
mod device;
mod embedded;
mod embolden;
mod fallback;
mod file;
mod library;
mod mend;
mod metrics;
mod names;
mod origin;
mod registered;
mod requests;
mod symbols;
mod typeface;
mod varint;

pub use embedded::{CodeTable, Lookup, character_of_name};
pub use file::FontFile;
pub use library::{FontUse, Library};
pub use metrics::standard_advance;
pub use names::{FontHints, classify, has_proportional_latin, is_east_asian};
pub use requests::{Unavailable, read_need};
pub use symbols::SymbolFont;
