//! Typefaces for the fonts that a file only names, and the predefined CMaps.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod any_font;
pub mod bundle;
pub mod cmap;
mod code_tables;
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
mod pen;
mod registered;
mod requests;
mod symbols;
mod true_type;
mod typeface;
mod varint;

pub use code_tables::CodeTable;
pub use embedded::{Lookup, character_of_name};
pub use file::FontFile;
pub use library::{FontUse, Library};
pub use metrics::standard_advance;
pub use names::{FontHints, classify, has_proportional_latin, is_east_asian};
pub use requests::{Unavailable, read_need};
pub use symbols::SymbolFont;
