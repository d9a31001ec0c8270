//! Many invoices: duplicates, totals, a company's rules, corrections, the ledger and names for their files.
//!
//! The files are long closed, so each call gets their facts back from the page as JSON. [`tally`] alone decides which
//! copy counts, is printed and is itemised, and what each entry is marked with.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod cell;
mod copies;
mod correct;
mod csv;
mod entry;
mod itineraries;
mod language;
mod marks;
mod reasons;
mod rename;
mod rules;
mod sheets;
mod tally;
#[cfg(test)]
mod typescript;

pub use cell::Cell;
pub use correct::{Correction, Refusal, correct};
pub use csv::to_csv;
pub use entry::Entry;
pub use fapiao_invoice_model::Invoice;
pub use language::Language;
pub use marks::{Level, Mark, MarkCode};
pub use rename::{File, rename};
pub use rules::Rules;
pub use sheets::{Sheet, sheets};
pub use tally::{Printed, Tally, Verdict, tally};
