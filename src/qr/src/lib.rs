//! Finds and decodes QR codes, from clean images to photos of dot-matrix print.
//!
//! A clean code costs one threshold and one pass. Only when that leaves something unread are other thresholds tried
//! (`threshold`), the grid bent to fit the print (`fit`), and doubtful modules treated as erasures (`repair`).

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod candidates;
mod finders;
mod fit;
mod gray;
mod grid;
mod layout;
mod reed_solomon;
mod repair;
mod search;
mod threshold;

pub use gray::Gray;
pub use search::{Expect, Symbol, scan};
