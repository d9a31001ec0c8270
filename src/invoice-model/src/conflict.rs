//! What does not fit together within one invoice.

use serde::{Deserialize, Serialize};

use crate::{Field, Money, Source, Value};

/// Sources that disagree, sums that do not add up, or items that do not make the amount.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "InvoiceConflict"))]
#[allow(missing_docs)]
pub struct Conflict {
    #[cfg_attr(feature = "typescript", ts(inline))]
    pub code: ConflictCode,
    #[cfg_attr(feature = "typescript", ts(type = "InvoiceField"))]
    pub field: Field,
    /// What the field would be by the other source, or by the sum.
    pub other: String,
    /// Both values, in English.
    pub message: String,
}

/// What kind of conflict it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs)]
pub enum ConflictCode {
    Disagreement,
    Sum,
    Items,
}

impl Conflict {
    /// Two sources state different values.
    pub fn between(field: Field, (source, value): (Source, &Value), (other_source, other): (Source, &Value)) -> Self {
        let name = match field {
            Field::BuyerId => "buyer's tax id",
            Field::SellerId => "seller's tax id",
            _ => field.name(),
        };
        let (here, there) = (describe(source), describe(other_source));
        let message = format!("The {name} is {value} in {here}, but {other} in {there}");
        Self { code: ConflictCode::Disagreement, field, other: other.to_string(), message }
    }

    /// The total in capitals is not the total in figures.
    pub fn in_capitals(figures: Money, words: Money) -> Self {
        let message = format!("The total is printed as {figures} in figures, but as {words} in capitals");
        Self { code: ConflictCode::Disagreement, field: Field::Total, other: words.to_string(), message }
    }

    /// The amount and the tax do not make the total.
    pub fn of_sum(amount: Money, tax: Money, total: Money) -> Self {
        let sum = amount + tax;
        let message = format!("The amount {amount} and the tax {tax} make {sum}, but the total is {total}");
        Self { code: ConflictCode::Sum, field: Field::Total, other: sum.to_string(), message }
    }

    /// The items make `sum`, and not what `field` states.
    pub fn of_items(field: Field, stated: Money, sum: Money) -> Self {
        let message = format!("The items make {sum}, but the {} is {stated}", field.name());
        Self { code: ConflictCode::Items, field, other: sum.to_string(), message }
    }
}

fn describe(source: Source) -> &'static str {
    match source {
        Source::Xml => "the XML",
        Source::Tags => "the document's tags",
        Source::Qr => "the QR code",
        Source::Text => "the printed text",
        Source::Ocr => "the picture",
        Source::Typed => "what was typed",
    }
}
