//! The amount, the tax and the total. A misread digit looks like any other, so they are found by what confirms them.

use fapiao_scene::Rect;

use super::capitals::{in_capitals, spelt_in};
use super::lines::{Line, right_of};
use super::reading::Recognized;
use crate::facts::Facts;
use crate::facts::Field::{self, Amount, Tax, Total};
use crate::{Money, money};

/// The rates of VAT since 2017, in thousandths.
const RATES: [i128; 13] = [5, 10, 15, 20, 30, 40, 50, 60, 90, 100, 110, 130, 160];
const HIGHEST_RATE: i128 = 170;
/// A longer table is searched only among its last figures, where the sums are.
const MAX_FIGURES: usize = 60;

#[derive(Clone, Copy)]
struct Figure {
    sum: Money,
    place: Option<Rect>,
    has_sign: bool,
    /// It stands after 小写 or 价税合计.
    is_labelled: bool,
}

/// A total with what goes with it.
#[derive(Clone, Copy)]
struct Solution {
    total: Money,
    amount: Option<Money>,
    /// How many independent things bear it out.
    witnesses: usize,
    is_labelled: bool,
}

pub(super) fn read(lines: &[&Line], code: &Facts, found: &mut Recognized) {
    let figures = figures(lines);
    let capitals = lines.iter().rev().find_map(|line| Some((in_capitals(&line.text)?, line.place(""))));
    let coded = code.money(Amount).or(code.money(Total)).map(Money::abs);
    let totals = figures.iter().map(|figure| figure.sum).chain(capitals.map(|it| it.0));
    let solutions = totals.map(|total| solve(total, &figures, capitals.map(|it| it.0), code));
    let fits_code = |it: &Solution| {
        coded.is_none_or(|coded| coded == it.total.abs() || is_plausible(coded, it.total.abs() - coded))
    };
    // What the page itself proves stands even against the code, and is then a conflict.
    let possible = solutions
        .filter(|it| it.witnesses >= 2 || fits_code(it) && (it.witnesses > 0 || it.is_labelled && !code.has(Total)));
    let read = possible.max_by_key(|it| (it.witnesses, it.is_labelled, it.total.abs()));
    let proven = read.filter(|it| it.witnesses > 0);
    let Some(best) = proven.or_else(|| added_up(lines, &figures, code)).or(read) else { return };

    let place = |sum: Money| figures.iter().rev().find(|figure| figure.sum == sum).and_then(|figure| figure.place);
    // A lost minus sign passes every check but that of the capitals.
    let is_sign_sure = capitals
        .map_or(best.total.is_negative() || !lines.iter().any(|it| it.has_any("负数 红冲 红字")), |it| {
            it.0.is_negative() == best.total.is_negative()
        });
    let is_confirmed = best.witnesses > 0 && fits_code(&best) && is_sign_sure;
    found.offer_money(Total, best.total, place(best.total).or(capitals.and_then(|it| it.1)), is_confirmed);
    let parts = best.amount.into_iter().flat_map(|amount| [(Amount, amount), (Tax, best.total - amount)]);
    for (field, sum) in parts.filter(|&(field, sum)| field != Tax || sum != Money::default()) {
        let above_total = figures.iter().rev().find(|figure| figure.sum == sum && !figure.is_labelled);
        found.offer_money(field, sum, above_total.and_then(|figure| figure.place), is_confirmed);
    }
}

fn solve(total: Money, figures: &[Figure], capitals: Option<Money>, code: &Facts) -> Solution {
    let signed = |field: Field| code.money(field).map(|sum| if total.is_negative() { -sum.abs() } else { sum });
    let printed = |sum: Money| figures.iter().filter(move |figure| figure.sum == sum);
    let is_labelled = printed(total).any(|figure| figure.is_labelled) || capitals == Some(total);
    // In a long table some row's figures add up to another by chance, so a total must be marked as a sum.
    let is_sum = is_labelled || printed(total).any(|figure| figure.has_sign);
    let adds_up =
        |&amount: &Money| is_sum && is_plausible(amount, total - amount) && printed(total - amount).next().is_some();
    let coded = signed(Amount).or(signed(Total)).filter(|&sum| sum != total);
    let added = coded.into_iter().chain(figures.iter().rev().map(|figure| figure.sum)).find(adds_up);
    let by_rate = signed(Amount).filter(|&amount| added.is_none() && is_sum && has_exact_rate(amount, total - amount));
    let is_untaxed = signed(Amount) == Some(total) && is_labelled;
    let witnesses = [
        capitals == Some(total) && printed(total).next().is_some(),
        added.is_some() || by_rate.is_some() || is_untaxed,
        signed(Total) == Some(total),
    ];
    let amount = added.or(by_rate).or(is_untaxed.then_some(total));
    Solution { total, amount, witnesses: witnesses.iter().filter(|&&it| it).count(), is_labelled }
}

/// The total from its parts, where a seal or a ruled line has spoilt both its figures and its capitals.
fn added_up(lines: &[&Line], figures: &[Figure], code: &Facts) -> Option<Solution> {
    let coded = code.money(Amount);
    let spelt = spelt_in(lines.iter().map(|line| line.text.as_str()));
    let marked = figures.iter().filter(|figure| figure.has_sign && !figure.is_labelled && coded.is_none());
    let amounts = coded.into_iter().chain(marked.map(|figure| figure.sum)).filter(|_| !code.has(Total));
    let pairs = amounts.flat_map(|amount| figures.iter().map(move |tax| (amount, tax)));
    let rated = pairs.filter(|(amount, tax)| is_plausible(*amount, tax.sum)).filter_map(|(amount, tax)| {
        let total = amount + tax.sum;
        let is_spelt = spelt(total);
        let is_exact = has_exact_rate(amount, tax.sum);
        let witnesses = usize::from(is_exact && coded.is_some());
        let solution = Solution { total, amount: Some(amount), witnesses, is_labelled: false };
        (is_spelt || is_exact && tax.has_sign).then_some(((is_spelt, is_exact), solution))
    });
    rated.max_by_key(|it| it.0).map(|it| it.1)
}

fn is_plausible(amount: Money, tax: Money) -> bool {
    let (amount, tax) = (amount.cents(), tax.cents());
    amount.signum() == tax.signum() && tax != 0 && 1000 * (tax.abs() - 1) <= HIGHEST_RATE * amount.abs()
}

fn has_exact_rate(amount: Money, tax: Money) -> bool {
    is_plausible(amount, tax)
        && RATES
            .iter()
            .chain(&[HIGHEST_RATE])
            .any(|rate| (amount.cents().abs() * rate + 500) / 1000 == tax.cents().abs())
}

/// Top first.
fn figures(lines: &[&Line]) -> Vec<Figure> {
    const TOTAL_LABELS: &str = "小写 小窝 价税合计";
    let labels = lines.iter().filter(|line| line.has_any("小写 小窝") && money::figures(&line.text).is_empty());
    let labelled: Vec<_> = labels
        .filter_map(|label| right_of(label, lines, 12.0).into_iter().find(|line| line.digits().next().is_some()))
        .collect();
    let mut figures = Vec::new();
    for line in lines {
        let is_labelled = line.has_any(TOTAL_LABELS) || labelled.iter().any(|&it| std::ptr::eq(it, *line));
        let text = with_signs_mended(&line.text);
        // An invoice prints two decimals, so a figure with fewer has lost some.
        let is_whole = |sum: &Money| text.replace(",", "").contains(&sum.abs().to_string());
        figures.extend(money::figures(&text).into_iter().filter(is_whole).map(|sum| Figure {
            sum,
            place: line.place(&sum.abs().to_string()),
            has_sign: text.contains('¥'),
            is_labelled,
        }));
    }
    figures.split_off(figures.len().saturating_sub(MAX_FIGURES))
}

/// A needle's ¥ is read as Y or a Han character, and its point as a comma.
pub(super) fn with_signs_mended(text: &str) -> String {
    let characters: Vec<_> = text.chars().collect();
    let is_digit = |at: usize| characters.get(at).is_some_and(char::is_ascii_digit);
    let mended = |(at, &character): (usize, &char)| match character {
        'Y' | '羊' | '半' | '夫' | '￥' if is_digit(at + 1) && !is_digit(at.wrapping_sub(1)) => '¥',
        ',' | '。' | '·'
            if is_digit(at.wrapping_sub(1)) && is_digit(at + 1) && is_digit(at + 2) && !is_digit(at + 3) =>
        {
            '.'
        }
        _ => character,
    };
    characters.iter().enumerate().map(mended).collect()
}
