//! The fields of an invoice, and their values with source and place.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::{Date, Kind, Money, Place};

/// The name of one of an invoice's facts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "FactName"))]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum Field {
    Kind,
    Code,
    Number,
    Date,
    Buyer,
    BuyerId,
    Seller,
    SellerId,
    Amount,
    Tax,
    Total,
    CheckCode,
    Remark,
    Drawer,
}

/// Every field, in the order of the public API.
pub const FIELDS: [Field; 14] = {
    use Field::*;
    [Kind, Code, Number, Date, Buyer, BuyerId, Seller, SellerId, Amount, Tax, Total, CheckCode, Remark, Drawer]
};

impl Field {
    /// Its name in the public API.
    pub fn name(self) -> &'static str {
        let names = "kind code number date buyer buyerId seller sellerId amount tax total checkCode remark drawer";
        names.split(' ').nth(self as usize).unwrap_or_default()
    }

    /// The field that has this name in the public API.
    pub fn named(name: &str) -> Option<Self> {
        FIELDS.into_iter().find(|field| field.name() == name)
    }

    /// Whether it is the check code, the remark or the drawer. Print wraps and shortens these, so they are not compared.
    pub fn is_note(self) -> bool {
        self >= Self::CheckCode
    }

    /// The value that `Value`'s `Display` writes as `text`. `None` if it is not of this field's type.
    pub fn value(self, text: &str) -> Option<Value> {
        match self {
            Self::Kind => Kind::named(text).map(Value::Kind),
            Self::Date => text.parse().ok().map(Value::Date),
            Self::Amount | Self::Tax | Self::Total => text.parse().ok().map(Value::Money),
            _ => Some(Value::Text(text.into())),
        }
    }
}

/// Where a value came from. `ocr` is text recognised in a picture, and `typed` is what a person entered.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "InvoiceSource"))]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs)]
pub enum Source {
    Xml,
    Tags,
    Qr,
    Text,
    Ocr,
    Typed,
}

/// The value of a field.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[allow(missing_docs)]
pub enum Value {
    Kind(Kind),
    Date(Date),
    Money(Money),
    Text(String),
}

/// As the public API has it.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Kind(kind) => f.write_str(kind.row().id),
            Self::Date(date) => date.fmt(f),
            Self::Money(money) => money.fmt(f),
            Self::Text(text) => f.write_str(text),
        }
    }
}

/// A value with its source and its place.
#[derive(Clone, Debug, PartialEq)]
pub struct Fact {
    /// What the invoice states.
    pub value: Value,
    /// The most trusted source that states it.
    pub source: Source,
    /// Where it is printed, whichever source gave it.
    pub place: Option<Place>,
}
