//! Form fields and marks: what a form holds, and the stored format of edits. `www/api/editing.ts` describes each value.
//!
//! Places are in page space: points from the top left of the page as displayed.

#![forbid(unsafe_code)]

mod color;
mod edits;
mod form;
mod mark;
mod refusal;

pub use color::Rgb;
pub use edits::{Edits, check_text};
pub use form::{
    Align, Editability, FieldOption, FieldType, FormField, Restriction, SavedAs, SignatureEffect, SignatureEffects,
    Value, Widget, Xfa,
};
pub use mark::{Mark, Shape};
pub use refusal::{Culprit, Refusal};
