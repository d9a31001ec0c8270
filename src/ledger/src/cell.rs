//! The typed cells of a spreadsheet.

use fapiao_invoice_model::{Date, Money};
use serde::Serialize;

/// Excel's limit, in UTF-16 units.
const MAX_CELL_LENGTH: usize = 32_767;

/// A value with the type that a spreadsheet must give it.
#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "LedgerCell"))]
#[serde(tag = "type", content = "value", rename_all = "lowercase")]
pub enum Cell {
    /// Words, and never a formula.
    Text(String),
    /// Text that may look like a number, which Excel would round to 15 digits.
    Id(String),
    /// A number with two decimals.
    Money(Money),
    /// Any other decimal number.
    Number(String),
    /// A day.
    Date(Date),
}

impl Cell {
    pub(crate) fn text<'a>(text: impl Into<Option<&'a str>>) -> Option<Self> {
        fitting(text.into()?).map(Self::Text)
    }

    pub(crate) fn id(id: Option<&str>) -> Option<Self> {
        fitting(id?).map(Self::Id)
    }

    /// What is no number stays text.
    pub(crate) fn number(text: Option<&str>) -> Option<Self> {
        let text = fitting(text?)?;
        let is_digits = |text: &str| (1..=20).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit());
        let is_number = text.strip_prefix('-').unwrap_or(&text).splitn(2, '.').all(is_digits);
        Some(if is_number { Self::Number(text) } else { Self::Text(text) })
    }
}

/// As much as a cell can hold; `None` if that is nothing.
fn fitting(text: &str) -> Option<String> {
    let mut room = MAX_CELL_LENGTH;
    // XML has no place for the other controls.
    let allowed = text.chars().filter(|&it| (it == '\n' || !it.is_control()) && !matches!(it, '\u{fffe}' | '\u{ffff}'));
    let fitting = allowed.take_while(|it| room.checked_sub(it.len_utf16()).map(|left| room = left).is_some());
    Some(fitting.collect::<String>()).filter(|it| !it.is_empty())
}
