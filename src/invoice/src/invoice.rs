//! What is given for each invoice.

use fapiao_scene::Rect;

use crate::Item;

/// What an invoice says of itself.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Invoice {
    /// The fields that it states, as (name, value, source).
    pub fields: Vec<(&'static str, String, &'static str)>,
    /// The rows of its table.
    pub items: Vec<Item>,
    /// What it takes up of its file; `None` if it is not drawn.
    pub extent: Option<Extent>,
    /// Where the fields that are printed stand, by name.
    pub places: Vec<(&'static str, Place)>,
    /// What does not fit together.
    pub conflicts: Vec<Conflict>,
}

/// A part of a page.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    /// From 0.
    pub page: usize,
    /// In page space.
    pub rect: Rect,
}

/// The pages of an invoice.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extent {
    /// Its part of its first page: all of it, unless the sheet holds another document too.
    pub start: Place,
    /// From 0.
    pub last_page: usize,
}

/// Sources that disagree, sums that do not add up, or items that do not make the amount.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conflict {
    /// `disagreement`, `sum` or `items`.
    pub code: &'static str,
    /// The field that it concerns.
    pub field: Option<&'static str>,
    /// What the field would be by the other source, or by the sum.
    pub other: String,
    /// The values at odds, in English.
    pub message: String,
}

impl Invoice {
    /// The value of a field, by its name in the public API.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.fields.iter().find(|field| field.0 == name).map(|field| field.1.as_str())
    }
}
