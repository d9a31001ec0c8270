//! Exact sums of money.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Neg, Sub};
use std::str::FromStr;

use crate::Malformed;

/// Yuan with two decimals and no grouping, such as `-1179.68`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(type = "string"))]
pub struct Money(i128);

impl Money {
    /// Each value fits 64 bits and a sum has 128, so no addition overflows.
    pub const fn from_cents(cents: i64) -> Self {
        Self(cents as i128)
    }

    /// In hundredths of a yuan.
    pub const fn cents(self) -> i128 {
        self.0
    }

    /// For comparing with a product of a price or a rate, never for adding up.
    pub fn as_yuan(self) -> f64 {
        self.0 as i64 as f64 / 100.0
    }

    /// Without its sign.
    pub const fn abs(self) -> Self {
        Self(self.0.abs())
    }

    /// As on a red-letter invoice or a discount.
    pub const fn is_negative(self) -> bool {
        self.0 < 0
    }
}

/// Takes only what `Display` writes.
impl FromStr for Money {
    type Err = Malformed;

    fn from_str(text: &str) -> Result<Self, Malformed> {
        let parts = text.split_once('.').filter(|(_, cents)| cents.len() == 2 && !text.starts_with(['.', '+']));
        let cents = parts.and_then(|(whole, cents)| [whole, cents].concat().parse().ok());
        cents.map(Self::from_cents).ok_or(Malformed("a sum with two decimals"))
    }
}

impl fmt::Display for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = format!("{:03}", self.0.unsigned_abs());
        let (whole, cents) = digits.split_at(digits.len() - 2);
        write!(f, "{}{whole}.{cents}", if self.is_negative() { "-" } else { "" })
    }
}

impl Add for Money {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl AddAssign for Money {
    fn add_assign(&mut self, other: Self) {
        self.0 += other.0;
    }
}

impl Sub for Money {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl Neg for Money {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Sum for Money {
    fn sum<I: Iterator<Item = Self>>(sums: I) -> Self {
        sums.fold(Self::default(), Add::add)
    }
}
