//! The rows of an invoice's table.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Money, Place};

/// A row of an invoice's table. A discount is a row of its own.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "InvoiceItem"))]
#[serde(default)]
#[allow(missing_docs)]
pub struct Item {
    pub name: Option<String>,
    pub spec: Option<String>,
    pub unit: Option<String>,
    /// With as many decimals as the file gives, as is `price`.
    pub quantity: Option<String>,
    pub price: Option<String>,
    pub amount: Option<Money>,
    /// Such as `13%`, `免税`, `不征税` or `***`.
    pub rate: Option<String>,
    pub tax: Option<Money>,
    /// The columns that only some kinds have, by their headings, such as a toll's 车牌号. Absent if there are none.
    #[serde(skip_serializing_if = "Vec::is_empty", serialize_with = "as_object", deserialize_with = "from_object")]
    #[cfg_attr(feature = "typescript", ts(optional, type = "Record<string, string>"))]
    pub extra: Vec<(String, String)>,
    /// Where it is printed. The JSON has it in the invoice's `places`.
    #[serde(skip)]
    pub place: Option<Place>,
}

impl Item {
    /// The eight columns from the name to the tax, as they are printed. An empty cell is an empty text.
    pub fn cells(&self) -> [String; 8] {
        let Self { name, spec, unit, quantity, price, rate, .. } = self;
        let [amount, tax] = [self.amount, self.tax].map(|sum| sum.map(|sum| sum.to_string()));
        [name, spec, unit, quantity, price, &amount, rate, &tax].map(|cell| cell.clone().unwrap_or_default())
    }

    /// Whether it only stands for a list on further pages, as 详见销货清单 does.
    pub fn refers_to_list(&self) -> bool {
        self.name.as_ref().is_some_and(|name| name.contains("详见") && name.contains("清单"))
    }
}

fn as_object<S: Serializer>(pairs: &[(String, String)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(pairs.iter().map(|(heading, text)| (heading, text)))
}

fn from_object<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<(String, String)>, D::Error> {
    BTreeMap::deserialize(deserializer).map(Vec::from_iter)
}
