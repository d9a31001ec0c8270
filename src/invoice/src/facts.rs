//! What one source says.

pub(crate) use fapiao_invoice_model::{FIELDS, Field};

use crate::{Kind, Money, Trip, money, value};
use Field::*;

/// The canonical spelling of a value, or `None` if `text` cannot be one for this field.
pub(crate) fn canonical(field: Field, text: &str) -> Option<String> {
    match field {
        Field::Kind => Some(text.into()),
        Code => value::digits(text, &[8, 10, 12]),
        Number => value::digits(text, &[8, 9, 10, 20]),
        Date => value::date(text),
        Buyer | Seller => value::name(text),
        Drawer => value::name(text)
            .or_else(|| value::text(text).filter(|login| login.bytes().all(|byte| byte.is_ascii_digit()))),
        CheckCode => value::check_code(text),
        Remark => value::lines(text),
        BuyerId | SellerId => value::tax_id(text),
        Amount | Tax | Total => money::parse(text).map(|sum| sum.to_string()),
    }
}

/// Valid values only, each in its canonical spelling.
#[derive(Clone, Debug, Default)]
pub(crate) struct Facts {
    values: [Option<String>; FIELDS.len()],
    pub trip: Trip,
}

impl Facts {
    pub fn get(&self, field: Field) -> Option<&str> {
        self.values[field as usize].as_deref()
    }

    pub fn has(&self, field: Field) -> bool {
        self.get(field).is_some()
    }

    pub fn kind(&self) -> Option<Kind> {
        Kind::named(self.get(Field::Kind)?)
    }

    pub fn money(&self, field: Field) -> Option<Money> {
        self.get(field)?.parse().ok()
    }

    pub fn take(&mut self, field: Field) -> Option<String> {
        self.values[field as usize].take()
    }

    /// Keeps the first valid value that a field is offered.
    pub fn offer(&mut self, field: Field, text: &str) {
        if !self.has(field) {
            self.values[field as usize] = canonical(field, text);
        }
    }

    /// For a value that has a form of its own, such as a paper ticket's number.
    pub fn put(&mut self, field: Field, value: &str) {
        self.values[field as usize] = Some(value.into());
    }

    pub fn offer_kind(&mut self, kind: Option<Kind>) {
        kind.into_iter().for_each(|kind| self.offer(Field::Kind, kind.row().id));
    }

    pub fn offer_money(&mut self, field: Field, sum: Option<Money>) {
        let slot = &mut self.values[field as usize];
        *slot = slot.take().or(sum.map(|sum| sum.to_string()));
    }

    /// Takes from `other` what is still missing.
    pub fn fill_from(&mut self, other: Self) {
        for (slot, value) in self.values.iter_mut().zip(other.values) {
            *slot = slot.take().or(value);
        }
        self.trip = std::mem::take(&mut self.trip).or(other.trip);
    }

    /// Whether the number is one of the fully digital scheme, which has no code.
    pub fn is_digital(&self) -> bool {
        self.get(Number).is_some_and(|number| number.len() == 20)
    }
}
