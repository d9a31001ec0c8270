//! The rows of an invoice's table, from whichever source.

use crate::money::{self, Cents};
use crate::{Place, value};

/// A row of an invoice's table. A discount is a row of its own.
#[derive(Clone, Debug, Default, PartialEq)]
#[allow(missing_docs)]
pub struct Item {
    pub name: Option<String>,
    pub spec: Option<String>,
    pub unit: Option<String>,
    /// With as many decimals as the file gives, as is the price.
    pub quantity: Option<String>,
    pub price: Option<String>,
    pub amount: Option<String>,
    /// Such as `13%`, `免税` or `***`.
    pub rate: Option<String>,
    pub tax: Option<String>,
    /// The columns that only some kinds have, as (heading, text).
    pub extra: Vec<(String, String)>,
    /// Where it is printed.
    pub place: Option<Place>,
}

/// The columns that every kind may have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Column {
    Name,
    Spec,
    Unit,
    Quantity,
    Price,
    Amount,
    Rate,
    Tax,
}

impl Item {
    /// Keeps the first valid value that a column is offered.
    pub(crate) fn offer(&mut self, column: Column, text: &str) {
        let sum = |text: &str| money::parse(text).map(money::format);
        let (cell, parse): (_, fn(&str) -> Option<String>) = match column {
            Column::Name => (&mut self.name, value::text),
            Column::Spec => (&mut self.spec, value::text),
            Column::Unit => (&mut self.unit, value::text),
            Column::Quantity => (&mut self.quantity, value::decimal),
            Column::Price => (&mut self.price, value::decimal),
            Column::Amount => (&mut self.amount, sum),
            Column::Rate => (&mut self.rate, value::rate),
            Column::Tax => (&mut self.tax, sum),
        };
        *cell = cell.take().or_else(|| parse(text));
    }

    /// Whether it only stands for a list on further pages, as 详见销货清单 does.
    pub(crate) fn refers_to_list(&self) -> bool {
        self.name.as_ref().is_some_and(|name| name.contains("详见") && name.contains("清单"))
    }
}

/// What the amounts of the rows make.
pub(crate) fn sum(items: &[Item]) -> Cents {
    items.iter().filter_map(|item| money::parse(item.amount.as_ref()?)).fold(0, Cents::saturating_add)
}
