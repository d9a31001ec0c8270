//! Days of the calendar.

use std::fmt;
use std::str::FromStr;

use crate::Malformed;

/// A day, as `YYYY-MM-DD`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(type = "string", rename = "IsoDate"))]
pub struct Date {
    year: u32,
    month: u32,
    day: u32,
}

impl Date {
    /// `None` unless the calendar has that day, in a year of four digits.
    pub fn new(year: u32, month: u32, day: u32) -> Option<Self> {
        let is_leap = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
        let days = match month {
            2 => 28 + u32::from(is_leap),
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        };
        let exists = (1000..=9999).contains(&year) && (1..=12).contains(&month) && (1..=days).contains(&day);
        exists.then_some(Self { year, month, day })
    }

    /// Whether an invoice can bear it. Digits that give another year were something else, or were mistyped.
    pub fn is_plausible(self) -> bool {
        (1990..2100).contains(&self.year)
    }
}

/// Takes only what `Display` writes.
impl FromStr for Date {
    type Err = Malformed;

    fn from_str(text: &str) -> Result<Self, Malformed> {
        let part = |from: usize, to: usize| text.get(from..to)?.parse().ok();
        let date = || Self::new(part(0, 4)?, part(5, 7)?, part(8, 10)?);
        date().filter(|date| date.to_string() == text).ok_or(Malformed("a date as YYYY-MM-DD"))
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}-{:02}-{:02}", self.year, self.month, self.day)
    }
}
