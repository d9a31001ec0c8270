//! Exact sums.

use std::fmt;
use std::ops::Add;

/// In cents. No number of the largest invoices overflows it.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Money(i128);

impl Money {
    /// Of a sum as the facts give it, with two decimals.
    pub fn parse(text: &str) -> Option<Self> {
        let (whole, cents) = text.split_once('.').filter(|(_, cents)| cents.len() == 2)?;
        [whole, cents].concat().parse::<i64>().ok().map(|cents| Self(cents.into()))
    }
}

impl Add for Money {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl fmt::Display for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}.{:02}", if self.0 < 0 { "-" } else { "" }, self.0.abs() / 100, self.0.abs() % 100)
    }
}
