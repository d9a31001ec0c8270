//! Invoices in text that was recognised in a picture.
//!
//! Such text has wrong characters and stands off its labels, so the values that matter are found by their form and by
//! what confirms them. The reader of typeset text supplies the rest.

mod capitals;
mod heading;
mod lines;
mod parties;
mod pieces;
pub(crate) mod reading;
mod receipts;
mod shares;
mod sums;

pub(crate) use self::pieces::add;
pub use self::pieces::{Area, areas_to_recognize};
