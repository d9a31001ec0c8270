//! Fills the rows of an invoice's table, from whichever source.

use crate::{Item, Money, money, value};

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

/// Parses the text of a cell into an [`Item`].
pub(crate) trait Offer {
    /// Keeps the first valid value that a column is offered.
    fn offer(&mut self, column: Column, text: &str);
}

impl Offer for Item {
    fn offer(&mut self, column: Column, text: &str) {
        let (cell, parse): (_, fn(&str) -> Option<String>) = match column {
            Column::Amount => return self.amount = self.amount.or_else(|| money::parse(text)),
            Column::Tax => return self.tax = self.tax.or_else(|| money::parse(text)),
            Column::Name => (&mut self.name, value::text),
            Column::Spec => (&mut self.spec, value::text),
            Column::Unit => (&mut self.unit, value::text),
            Column::Quantity => (&mut self.quantity, value::decimal),
            Column::Price => (&mut self.price, value::decimal),
            Column::Rate => (&mut self.rate, value::rate),
        };
        *cell = cell.take().or_else(|| parse(text));
    }
}

/// What the amounts of the rows make.
pub(crate) fn sum(items: &[Item]) -> Money {
    items.iter().filter_map(|item| item.amount).sum()
}
