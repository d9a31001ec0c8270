//! The typed invoice. `fapiao-invoice` reads it from a file, `fapiao-delivery` draws it and `fapiao-ledger` adds it up.
//!
//! It serialises to the JSON of the public API, whose TypeScript declarations are generated from these types.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod conflict;
mod date;
mod field;
mod invoice;
mod item;
mod json;
mod kind;
mod money;
mod party;
mod place;
mod trip;

pub use conflict::{Conflict, ConflictCode};
pub use date::Date;
pub use field::{FIELDS, Fact, Field, Source, Value};
pub use invoice::{Doubt, Invoice};
pub use item::Item;
#[cfg(feature = "typescript")]
pub use json::{InvoiceJson, ItineraryJson, PlaceJson};
pub use kind::{Kind, KindRow, QrSum};
pub use money::Money;
pub use party::{folded, is_same_id, is_same_name};
pub use place::{Extent, Itinerary, Place, Unread, UnreadCause};
pub use trip::Trip;

/// A text is not the canonical form of a value. It holds what was expected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Malformed(pub &'static str);

impl std::fmt::Display for Malformed {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "expected {}", self.0)
    }
}

/// Makes a type a string in JSON, through its `Display` and `FromStr`.
macro_rules! serialize_as_text {
    ($type:ty) => {
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(&self.to_string())
            }
        }

        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
            }
        }
    };
}
serialize_as_text!(Date);
serialize_as_text!(Money);
