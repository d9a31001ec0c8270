//! What recognition made of one invoice, and how far each value can be trusted.

use fapiao_scene::Rect;

use crate::facts::{FIELDS, Facts, Field};
use crate::{Item, Money};

#[derive(Default)]
pub(crate) struct Recognized {
    pub facts: Facts,
    /// Only rows that add up.
    pub items: Vec<Item>,
    places: [Option<Rect>; FIELDS.len()],
    confirmed: [bool; FIELDS.len()],
}

impl Recognized {
    /// Whether it is an invoice even without a readable code.
    pub fn is_invoice(&self) -> bool {
        let has = |field| self.facts.has(field);
        has(Field::Kind) && (has(Field::Total) || has(Field::Number) && has(Field::Date))
            || has(Field::Number) && self.is_confirmed(Field::Total)
    }

    /// Keeps the first valid value that a field is offered.
    pub(super) fn offer(&mut self, field: Field, text: &str, place: Option<Rect>, is_confirmed: bool) {
        if !self.facts.has(field) {
            self.facts.offer(field, text);
            self.note(field, place, is_confirmed);
        }
    }

    pub(super) fn offer_money(&mut self, field: Field, sum: Money, place: Option<Rect>, is_confirmed: bool) {
        self.offer(field, &sum.to_string(), place, is_confirmed);
    }

    pub(super) fn note(&mut self, field: Field, place: Option<Rect>, is_confirmed: bool) {
        (self.places[field as usize], self.confirmed[field as usize]) = (place, is_confirmed);
    }

    /// Its facts, without those that an exact source states: a difference would only be a misreading.
    pub fn beside(&self, exact: &[&Facts]) -> Facts {
        let mut facts = self.facts.clone();
        FIELDS
            .into_iter()
            .filter(|&field| exact.iter().any(|it| it.has(field)))
            .for_each(|field| drop(facts.take(field)));
        facts
    }

    pub fn place(&self, field: Field) -> Option<Rect> {
        self.places[field as usize]
    }

    /// Whether a second reading, a sum or a check character bears the value out.
    pub fn is_confirmed(&self, field: Field) -> bool {
        self.confirmed[field as usize]
    }
}
