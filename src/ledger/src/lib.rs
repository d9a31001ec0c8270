//! Many invoices: duplicates, totals, the ledger and names for their files.
//!
//! The files are long closed, and their facts come back from the page. So the types here mirror `www/batch/types.ts`.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod csv;
mod entry;
mod money;
mod rename;
mod sheets;
mod tally;
#[cfg(test)]
mod typescript;
mod words;

pub use csv::to_csv;
pub use entry::Entry;
pub use rename::{File, rename};
pub use sheets::{Cell, Sheet, sheets};
pub use tally::{Tally, tally};
pub use words::Language;
