//! What is known of each invoice of a batch, and of each file that gave none.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::money::Money;

/// An invoice, or a file that gave none.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Entry {
    pub(crate) name: String,
    pub(crate) invoice: Option<Invoice>,
    pub(crate) signature: Option<String>,
    #[serde(rename = "otherPages")]
    pub(crate) other_pages: Vec<u32>,
    pub(crate) warnings: Vec<Problem>,
    pub(crate) error: Option<Problem>,
}

#[derive(Deserialize)]
pub(crate) struct Problem {
    pub code: String,
    pub message: String,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct Invoice {
    pub kind: Option<String>,
    pub code: Option<String>,
    pub number: Option<String>,
    pub date: Option<String>,
    pub buyer: Option<String>,
    pub buyer_id: Option<String>,
    pub seller: Option<String>,
    pub seller_id: Option<String>,
    pub amount: Option<String>,
    pub tax: Option<String>,
    pub total: Option<String>,
    pub check_code: Option<String>,
    pub remark: Option<String>,
    pub drawer: Option<String>,
    pub items: Vec<Item>,
    pub conflicts: Vec<Problem>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(crate) struct Item {
    pub name: Option<String>,
    pub spec: Option<String>,
    pub unit: Option<String>,
    pub quantity: Option<String>,
    pub price: Option<String>,
    pub amount: Option<String>,
    pub rate: Option<String>,
    pub tax: Option<String>,
    pub extra: BTreeMap<String, String>,
}

impl Invoice {
    /// The amount, the tax and the total.
    pub fn sums(&self) -> [Option<Money>; 3] {
        let [amount, tax, total] = [&self.amount, &self.tax, &self.total].map(|sum| Money::parse(sum.as_deref()?));
        [amount, tax, total.or_else(|| Some(amount? + tax?))]
    }
}
