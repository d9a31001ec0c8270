//! One invoice.

use serde::{Deserialize, Serialize};

use crate::json::InvoiceJson;
use crate::{Conflict, Date, Extent, FIELDS, Fact, Field, Item, Kind, Money, Source, Trip, Value};

/// What an invoice says of itself.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(into = "InvoiceJson", from = "InvoiceJson")]
pub struct Invoice {
    facts: [Option<Fact>; FIELDS.len()],
    /// The rows of its table.
    pub items: Vec<Item>,
    /// The journey that it is for.
    pub trip: Option<Trip>,
    /// What it takes up of its file; `None` if it is not drawn.
    pub extent: Option<Extent>,
    /// The page number that its first page prints, as in 共3页 第2页.
    pub printed_page: Option<usize>,
    /// What does not fit together.
    pub conflicts: Vec<Conflict>,
    /// What could not be read or confirmed.
    pub doubts: Vec<Doubt>,
    /// The recognised values that nothing else bears out.
    pub unconfirmed: Vec<Field>,
}

/// - `qr-sum`: the total is known only from the QR code, which may omit the sign or hold the amount before tax.
/// - `items-unread`: it has a table of items, of which no row could be read.
/// - `outlines`: its text is drawn as shapes, so only its QR code was read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "InvoiceDoubt"))]
#[serde(rename_all = "kebab-case")]
#[allow(missing_docs)]
pub enum Doubt {
    QrSum,
    ItemsUnread,
    Outlines,
}

impl Invoice {
    /// A field's value with its source and place; `None` if the invoice does not state it.
    pub fn fact(&self, field: Field) -> Option<&Fact> {
        self.facts[field as usize].as_ref()
    }

    /// For changing or removing a fact.
    pub fn fact_mut(&mut self, field: Field) -> &mut Option<Fact> {
        &mut self.facts[field as usize]
    }

    /// Replaces a field's value and source. It keeps its place.
    pub fn set(&mut self, field: Field, value: Value, source: Source) {
        let place = self.fact(field).and_then(|fact| fact.place);
        self.unconfirmed.retain(|&unconfirmed| unconfirmed != field);
        *self.fact_mut(field) = Some(Fact { value, source, place });
    }

    /// A field's value.
    pub fn value(&self, field: Field) -> Option<&Value> {
        self.fact(field).map(|fact| &fact.value)
    }

    /// Where a field's value came from.
    pub fn source(&self, field: Field) -> Option<Source> {
        self.fact(field).map(|fact| fact.source)
    }

    /// Whether any value came from this source.
    pub fn sources_include(&self, source: Source) -> bool {
        self.facts.iter().flatten().any(|fact| fact.source == source)
    }

    /// Any field's value, as the public API writes it.
    pub fn written(&self, field: Field) -> Option<String> {
        self.value(field).map(Value::to_string)
    }

    /// A number, a name, an id or a note.
    pub fn text(&self, field: Field) -> Option<&str> {
        if let Value::Text(text) = self.value(field)? { Some(text) } else { None }
    }

    /// The amount, the tax or the total.
    pub fn money(&self, field: Field) -> Option<Money> {
        if let Value::Money(money) = self.value(field)? { Some(*money) } else { None }
    }

    /// Its kind.
    pub fn kind(&self) -> Option<Kind> {
        if let Value::Kind(kind) = self.value(Field::Kind)? { Some(*kind) } else { None }
    }

    /// The date of issue.
    pub fn date(&self) -> Option<Date> {
        if let Value::Date(date) = self.value(Field::Date)? { Some(*date) } else { None }
    }

    /// The stated total, or else the amount plus the tax.
    pub fn payable(&self) -> Option<Money> {
        self.money(Field::Total).or_else(|| Some(self.money(Field::Amount)? + self.money(Field::Tax)?))
    }

    /// Whether its number has the 20 digits of the fully digital scheme, which are unique without a code.
    pub fn is_digital(&self) -> bool {
        self.text(Field::Number).is_some_and(|number| number.len() == 20)
    }

    /// What identifies it among all invoices: a number of 20 digits, or else `code-number`.
    ///
    /// Hosts store keys, so this format must never change.
    pub fn key(&self) -> Option<String> {
        let number = self.text(Field::Number)?;
        Some(if self.is_digital() { number.into() } else { [self.text(Field::Code)?, "-", number].concat() })
    }

    /// The field that the tax office's online check asks for after the code, the number and the date.
    pub fn check_field(&self) -> Option<Field> {
        let by_kind = match self.kind() {
            Some(kind) => kind.row().check_field?,
            // Of the older invoices, only ordinary ones have a check code.
            None if self.fact(Field::CheckCode).is_some() => Field::CheckCode,
            None => Field::Amount,
        };
        Some(if self.is_digital() { Field::Total } else { by_kind })
    }

    /// The conflict that its amount, tax and total make, if they do not add up.
    pub fn sum_conflict(&self) -> Option<Conflict> {
        let (amount, tax, total) = (self.money(Field::Amount)?, self.money(Field::Tax)?, self.money(Field::Total)?);
        let has_levy = self.kind().is_some_and(|kind| kind.row().has_levy);
        (amount + tax != total && !has_levy).then(|| Conflict::of_sum(amount, tax, total))
    }
}
