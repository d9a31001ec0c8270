//! The texts of a row's cells.

use fapiao_text::is_cjk;
use fapiao_text::words::{Word, spell};

use super::figures::{is_number, split_product};
use super::headings::Heading;
use crate::item::Column::*;
use crate::item::Offer;
use crate::{Item, value};

/// The longest step between the lines of a cell.
const MAX_LEADING: f32 = 1.9;

/// Keeps the lines of a cell as far as they follow each other from the row's own level.
pub(super) fn drop_detached(lines: &mut Vec<Vec<Word>>, level: f32, em: f32) {
    let mut above = level;
    let is_near = |line: &&Vec<Word>| {
        let step = line[0].middle() - above;
        above = above.max(line[0].middle());
        step < MAX_LEADING * em
    };
    lines.truncate(lines.iter().take_while(is_near).count());
}

/// Lines are broken anywhere, even inside a word, so they are joined without a space unless the file drew one there.
pub(super) fn text(lines: &[Vec<Word>]) -> String {
    let starts_with_space = |line: &Vec<Word>| line[0].0[0].follows_space;
    let ends_with_space = |line: &Vec<Word>| line[line.len() - 1].last().has_trailing_space;
    let (Some(first), Some(last)) = (lines.first(), lines.last()) else { return String::new() };
    let mut text = spell(first);
    for pair in lines.windows(2) {
        // A space that the cell's own start or end has too is padding.
        if ends_with_space(&pair[0]) && !ends_with_space(last)
            || starts_with_space(&pair[1]) && !starts_with_space(first)
        {
            text.push(' ');
        }
        text += &spell(&pair[1]);
    }
    text
}

/// `cells` has the lines under each heading.
pub(super) fn fill(item: &mut Item, headings: &[Heading], cells: &[Vec<Vec<Word>>]) {
    let mut factors = Vec::new();
    for (Heading { column, run, .. }, lines) in headings.iter().zip(cells).filter(|(_, lines)| !lines.is_empty()) {
        match *column {
            Some(column @ (Quantity | Price)) => match &lines[..] {
                [line] => factors.extend(line.iter().map(|word| (column, word.text()))),
                _ => factors.push((column, text(lines))),
            },
            Some(column) => item.offer(column, &text(lines)),
            None => item.extra.extend(value::text(&text(lines)).map(|text| (run.text.clone(), text))),
        }
    }
    // A fiscal receipt has the unit in the quantity's cell.
    for (_, text) in &mut factors {
        let unit = text.split_off(text.find(is_cjk).unwrap_or(text.len()));
        item.offer(Unit, &unit);
        text.truncate(text.trim_end_matches('/').len());
    }
    factors.retain(|(_, text)| is_number(text));
    let both = match &factors[..] {
        [(first, one), (second, other)] if first == second => {
            let at = |column| headings.iter().position(|heading| heading.column == Some(column));
            let is_price_first = at(Price).is_some() && at(Price) < at(Quantity);
            Some(if is_price_first { (&**other, &**one) } else { (&**one, &**other) })
        }
        [(_, text)] if item.price.is_none() => item.amount.and_then(|amount| split_product(text, amount)),
        _ => None,
    };
    match both {
        Some((quantity, price)) => {
            [(Quantity, quantity), (Price, price)].into_iter().for_each(|(to, text)| item.offer(to, text))
        }
        None => factors.iter().for_each(|(column, text)| item.offer(*column, text)),
    }
}
