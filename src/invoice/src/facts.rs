//! What one source says.

use crate::{money, value};

/// In the order of the public API.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Field {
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

use Field::*;

pub(crate) const FIELDS: [Field; 14] =
    [Kind, Code, Number, Date, Buyer, BuyerId, Seller, SellerId, Amount, Tax, Total, CheckCode, Remark, Drawer];

impl Field {
    pub fn name(self) -> &'static str {
        [
            "kind",
            "code",
            "number",
            "date",
            "buyer",
            "buyerId",
            "seller",
            "sellerId",
            "amount",
            "tax",
            "total",
            "checkCode",
            "remark",
            "drawer",
        ][self as usize]
    }

    /// The one spelling of a value, or `None` if `text` cannot be one.
    pub fn parse(self, text: &str) -> Option<String> {
        match self {
            Kind => Some(text.into()),
            Code => value::digits(text, &[8, 10, 12]),
            Number => value::digits(text, &[8, 9, 10, 20]),
            Date => value::date(text),
            Buyer | Seller => value::name(text),
            Drawer => value::name(text)
                .or_else(|| value::text(text).filter(|login| login.bytes().all(|byte| byte.is_ascii_digit()))),
            CheckCode => value::check_code(text),
            Remark => value::lines(text),
            BuyerId | SellerId => value::tax_id(text),
            Amount | Tax | Total => money::parse(text).map(money::format),
        }
    }
}

/// Valid values only, each in its one spelling.
#[derive(Clone, Debug, Default)]
pub(crate) struct Facts([Option<String>; FIELDS.len()]);

impl Facts {
    pub fn get(&self, field: Field) -> Option<&str> {
        self.0[field as usize].as_deref()
    }

    pub fn has(&self, field: Field) -> bool {
        self.get(field).is_some()
    }

    pub fn take(&mut self, field: Field) -> Option<String> {
        self.0[field as usize].take()
    }

    /// Keeps the first valid value that a field is offered.
    pub fn offer(&mut self, field: Field, text: &str) {
        if !self.has(field) {
            self.0[field as usize] = field.parse(text);
        }
    }

    pub fn offer_cents(&mut self, field: Field, cents: Option<money::Cents>) {
        let slot = &mut self.0[field as usize];
        *slot = slot.take().or(cents.map(money::format));
    }

    /// Takes from `other` what is still missing.
    pub fn fill_from(&mut self, other: Self) {
        for (slot, value) in self.0.iter_mut().zip(other.0) {
            *slot = slot.take().or(value);
        }
    }

    /// Whether the number is one of the fully digital scheme, which has no code.
    pub fn is_digital(&self) -> bool {
        self.get(Number).is_some_and(|number| number.len() == 20)
    }
}
