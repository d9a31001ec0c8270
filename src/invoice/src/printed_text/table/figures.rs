//! The figures at the end of a row: its amount, rate and tax. They tell a row from a wrapped line.

use fapiao_text::words::Word;

use super::headings::Heading;
use crate::item::Column::{self, *};
use crate::item::Offer;
use crate::printed_text::form::SAME_GAP;
use crate::{Item, Money, money, value};

/// How far to either side of its heading an amount may stand, on a form without rules.
const AMOUNT_REACH: f32 = 5.0;
/// An amount, a rate and a tax together have fewer characters.
const LONGEST_FIGURES: usize = 64;
/// A quantity has fewer.
const LONGEST_QUANTITY: usize = 24;
/// The tax system lets a row's tax differ from its amount times its rate by this many yuan.
const TAX_SLACK: f64 = 0.06;
/// It lets the amount differ from the quantity times the price by one fen.
const AMOUNT_SLACK: f64 = 0.011;

pub(super) struct Figures {
    /// With its amount, rate and tax, and a price if that ran into the amount.
    pub item: Item,
    /// From the amount on.
    pub words: Vec<Word>,
}

impl Figures {
    pub fn middle(&self) -> f32 {
        self.words[0].middle()
    }

    /// Stars do not count, since the row of totals has them too.
    pub fn has_rate(&self) -> bool {
        self.item.rate.as_ref().is_some_and(|rate| !rate.starts_with('*'))
    }

    /// Whether it looks like a row of totals.
    pub fn is_sum(&self) -> bool {
        self.words[0].text().contains('¥') && !self.has_rate()
    }
}

/// Whether a word can be one of the figures.
pub(super) fn is_figure(word: &Word) -> bool {
    let text = word.text();
    is_number(&text) || is_rate(&text)
}

/// Several numbers that touch count too.
pub(super) fn is_number(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit()) && text.chars().all(|c| c.is_ascii_digit() || ".,-−–¥".contains(c))
}

fn is_rate(text: &str) -> bool {
    !is_number(text) && value::rate(text).is_some()
}

/// Splits an amount, a rate and a tax that touch, as in 720.756%43.25.
pub(super) fn split_touching(mut word: Word) -> Vec<Word> {
    let text: Vec<char> = word.text().chars().collect();
    let spell = |range: std::ops::Range<usize>| text[range].iter().collect::<String>();
    if text.len() > LONGEST_FIGURES {
        return vec![word];
    }
    if let Some(joint) = joint_between_numbers(&word) {
        let rest = word.split_off(joint);
        return [vec![word], split_touching(rest)].concat();
    }
    if is_figure(&word) {
        return vec![word];
    }
    let after_cents = (3..text.len()).filter(|&at| text[at - 3] == '.' && is_number(&spell(0..at)));
    for start in after_cents.rev().chain([0]) {
        let is_tax = |text: &str| text.is_empty() || is_number(text) || text.chars().all(|c| c == '*');
        let fits = |&end: &usize| is_rate(&spell(start..end)) && is_tax(&spell(end..text.len()));
        if let Some(end) = (start + 1..=text.len()).rev().find(fits) {
            let tax = (end < text.len()).then(|| word.split_off(end));
            let rate = (start > 0).then(|| word.split_off(start));
            return [Some(word), rate, tax].into_iter().flatten().collect();
        }
    }
    vec![word]
}

/// Two numbers that nearly touch show their joint as a gap between their points that is wider than the rest.
fn joint_between_numbers(word: &Word) -> Option<usize> {
    let mut points = (0..word.0.len()).filter(|&at| word.0[at].character == '.');
    let (first, second) = (points.next()?, points.next()?);
    let gap = |at: usize| word.0[at].left - word.0[at - 1].right;
    let widest = (first + 2..second).max_by(|&a, &b| gap(a).total_cmp(&gap(b)))?;
    let is_unlike = (first + 2..second).all(|at| at == widest || gap(at) < gap(widest) - SAME_GAP * word.size());
    let is_numeric =
        word.0[..second].iter().all(|letter| letter.character.is_ascii_digit() || ".,-".contains(letter.character));
    (is_numeric && is_unlike && gap(widest) > SAME_GAP * word.size()).then_some(widest)
}

/// `line` has only words that [`is_figure`]. Without headings, a row needs a rate.
pub(super) fn read(line: &[Word], headings: &[Heading]) -> Option<Figures> {
    let centre =
        |column| headings.iter().find(|heading| heading.column == Some(column)).map(|found| found.run.centre());
    let is_nearer = |word: &Word, one: Column, other: Column| {
        let distance = |column| centre(column).map_or(f32::MAX, |centre| (word.centre() - centre).abs());
        distance(one) < distance(other)
    };
    let is_rate_at = |&at: &usize| {
        let (before, text) = (line[at - 1].text(), line[at].text());
        let is_placed = centre(Amount).map_or(before.contains('.'), |amount| line[at].centre() > amount);
        // Stars may be the tax, after a rate that is a bare number.
        let may_be_tax = text.starts_with('*') && !headings.is_empty() && !is_nearer(&line[at], Rate, Tax);
        is_rate(&text) && is_number(&before) && is_placed && !may_be_tax
    };
    let start = match (1..line.len()).find(is_rate_at) {
        Some(rate) => rate - 1,
        None => first_under_amount(line, headings)?,
    };
    let words: Vec<_> = line[start..].iter().take(3).cloned().collect();
    let is_tax = |word: &Word| {
        let text = word.text();
        (is_number(&text) || text.starts_with('*')) && !is_nearer(word, Rate, Tax) && !headings.is_empty()
    };
    let columns: &[Column] = match &words[..] {
        _ if !headings.is_empty() && centre(Rate).or(centre(Tax)).is_none() => &[],
        [_, second] if is_tax(second) => &[Tax],
        _ => &[Rate, Tax],
    };
    let mut item = Item::default();
    columns.iter().zip(&words[1..]).for_each(|(&column, word)| item.offer(column, &word.text()));
    let amount = words[0].text();
    let (price, amount) = amount.split_at(start_of_amount(&amount, &item));
    item.offer(Amount, amount);
    item.offer(Price, price);
    item.amount.is_some().then_some(Figures { item, words })
}

fn first_under_amount(line: &[Word], headings: &[Heading]) -> Option<usize> {
    let at = headings.iter().position(|heading| heading.column == Some(Amount))?;
    let amount = &headings[at].run;
    let reach = AMOUNT_REACH * amount.size;
    let before = at.checked_sub(1).map_or(f32::MIN, |before| headings[before].run.right);
    let estimate = ((before + amount.left) / 2.0).max(amount.left - reach);
    let left = headings[at].cell.as_ref().filter(|_| at > 0).map_or(estimate, |cell| cell.start);
    let right = headings.get(at + 1).map_or(amount.right + reach, |next| next.run.left);
    let is_under = |word: &Word| word.centre() > left || word.right() > amount.centre();
    line.iter().position(is_under).filter(|&first| line[first].centre() < right)
}

/// Where a long price has run into the amount, the tax tells which of the digits between the two points are whose.
fn start_of_amount(text: &str, item: &Item) -> usize {
    let points: Vec<_> = text.match_indices('.').map(|(at, _)| at).collect();
    let [.., before, last] = points[..] else { return 0 };
    let number = |cell: &Option<String>| value::number(cell.as_ref()?.trim_end_matches('%'));
    let Some((rate, tax)) = number(&item.rate).zip(item.tax.map(Money::as_yuan)).filter(|&(rate, _)| rate > 0.0) else {
        return 0;
    };
    let fits = |&at: &usize| {
        let cents = text.get(at..).and_then(money::parse);
        cents.is_some_and(|cents| (cents.as_yuan() * rate / 100.0 - tax).abs() <= TAX_SLACK)
    };
    (before + 2..last).rev().find(fits).unwrap_or(0)
}

/// Splits a quantity from the long price that touches it, where the two then make the amount.
pub(super) fn split_product(text: &str, amount: Money) -> Option<(&str, &str)> {
    let amount = amount.as_yuan();
    let fits = |&(quantity, price): &(&str, &str)| {
        let is_padded = price.starts_with('0') && !price.starts_with("0.");
        let rounding = price.split_once('.').map_or(0.0, |(_, decimals)| decimals.bytes().fold(0.5, |r, _| r / 10.0));
        let factors = value::number(quantity).zip(value::number(price)).filter(|_| !is_padded);
        factors.is_some_and(|(quantity, price)| {
            (quantity * price - amount).abs() < AMOUNT_SLACK + quantity.abs() * rounding
        })
    };
    (1..text.len().min(LONGEST_QUANTITY)).filter_map(|at| text.split_at_checked(at)).find(fits)
}
