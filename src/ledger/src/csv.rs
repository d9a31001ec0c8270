//! A sheet as CSV (RFC 4180), for spreadsheets, which guess at the type of every field.

use crate::{Cell, Sheet};

/// What starts a formula. Chinese and Japanese editions of Excel take the full-width signs too.
const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// With a byte order mark, without which Excel takes it for GBK.
#[inline(never)]
pub fn to_csv(sheet: &Sheet) -> String {
    let headings = sheet.columns.iter().map(|&(heading, _)| heading.into()).collect::<Vec<String>>();
    let rows =
        sheet.rows.iter().map(|row| row.iter().map(|cell| cell.as_ref().map(field).unwrap_or_default()).collect());
    std::iter::once(headings).chain(rows).fold("\u{feff}".into(), |all: String, row| all + &row.join(",") + "\r\n")
}

fn field(cell: &Cell) -> String {
    let text = match cell {
        Cell::Money(sum) => return sum.to_string(),
        Cell::Date(date) => return date.to_string(),
        Cell::Number(number) => return number.clone(),
        Cell::Text(text) | Cell::Id(text) => text,
    };
    let guard = if text.trim_start().starts_with(FORMULA_SIGNS) { "'" } else { "" };
    // A tab does not show, and keeps Excel from rounding the digits and dropping the zeros in front.
    let tab = if text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'E') { "\t" } else { "" };
    // Some locales separate fields at a semicolon.
    if tab.is_empty() && !text.contains([',', ';', '"', '\n']) {
        return [guard, text].concat();
    }
    format!("\"{guard}{}{tab}\"", text.replace('"', "\"\""))
}
