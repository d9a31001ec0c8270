//! A company's rules for the invoices that it accepts.

use std::collections::BTreeSet;
use std::fmt::Display;

use fapiao_invoice_model::{Date, Field, Invoice, folded, is_same_id, is_same_name};
use serde::{Deserialize, Deserializer};

use crate::language::{Language, Words};
use crate::marks::{Mark, MarkCode};

const OTHER_BUYER: Words =
    ["{}是 {}，而不是 {}。", "The {} is {}, not {}.", "{}是 {}，而不是 {}。", "{}は {} で、{} ではありません。"];
const CLAIMED: Words = [
    "发票 {} 已经报销过。",
    "Invoice {} has already been claimed.",
    "發票 {} 已經報銷過。",
    "請求書 {} は精算済みです。",
];
const TOO_EARLY: Words =
    ["开票日期 {} 早于 {}。", "Its date {} is before {}.", "開票日期 {} 早於 {}。", "発行日 {} は {} より前です。"];
const TOO_LATE: Words =
    ["开票日期 {} 晚于 {}。", "Its date {} is after {}.", "開票日期 {} 晚於 {}。", "発行日 {} は {} より後です。"];
const UNCHECKED: Words = [
    "未读到{}，无法按规则核对。",
    "The rules could not be checked against its {}, which was not read.",
    "未讀到{}，無法按規則核對。",
    "{}を読み取れないため、規則と照合できません。",
];

/// Each rule may be absent. A misspelt one is an error, since ignoring it would accept every invoice.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Rules {
    buyer: Option<Buyer>,
    claimed: Claimed,
    from: Option<Date>,
    to: Option<Date>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Buyer {
    name: Option<String>,
    id: Option<String>,
}

/// Keys, each with its number first, so that an invoice whose code was not read can be looked up too.
#[derive(Default)]
struct Claimed(BTreeSet<(String, String)>);

/// What a rule says of an invoice.
enum Outcome {
    Kept,
    Broken(MarkCode, String),
    /// The invoice does not state this field.
    Unknown(Field),
}

impl Rules {
    /// A mark for each rule that the invoice breaks, and one for all that cannot be checked against it.
    #[inline(never)]
    pub fn check(&self, invoice: &Invoice, language: Language) -> Vec<Mark> {
        let broken = |code, words, values: &[&dyn Display]| Outcome::Broken(code, language.fill(words, values));
        let buyer = match self.buyer.as_ref().map_or(Ok(None), |buyer| buyer.mismatch(invoice)) {
            Ok(None) => Outcome::Kept,
            Ok(Some((field, stated, wanted))) => {
                broken(MarkCode::OtherBuyer, OTHER_BUYER, &[&language.name_of(field), &stated, &wanted])
            }
            Err(field) => Outcome::Unknown(field),
        };
        let claimed = match invoice.text(Field::Number) {
            None if !self.claimed.0.is_empty() => Outcome::Unknown(Field::Number),
            Some(number) if self.claimed.has(number, invoice) => broken(MarkCode::Claimed, CLAIMED, &[&number]),
            _ => Outcome::Kept,
        };
        let period = match (invoice.date(), self.from, self.to) {
            (None, from, to) if from.or(to).is_some() => Outcome::Unknown(Field::Date),
            (Some(date), Some(from), _) if date < from => broken(MarkCode::OutOfPeriod, TOO_EARLY, &[&date, &from]),
            (Some(date), _, Some(to)) if date > to => broken(MarkCode::OutOfPeriod, TOO_LATE, &[&date, &to]),
            _ => Outcome::Kept,
        };
        let (mut marks, mut unknown) = (Vec::new(), Vec::new());
        for outcome in [buyer, claimed, period] {
            match outcome {
                Outcome::Kept => {}
                Outcome::Broken(code, message) => marks.push(Mark::new(code, language, message)),
                Outcome::Unknown(field) => unknown.push(language.name_of(field)),
            }
        }
        if !unknown.is_empty() {
            marks.push(Mark::new(
                MarkCode::RuleUnchecked,
                language,
                language.fill(UNCHECKED, &[&language.list(unknown)]),
            ));
        }
        marks
    }
}

impl Buyer {
    /// The field that differs, as stated and as wanted. The tax id decides where both have one. The error is the field
    /// that the invoice lacks.
    fn mismatch<'a>(&'a self, invoice: &'a Invoice) -> Result<Option<(Field, &'a str, &'a str)>, Field> {
        let [id, name] = [&self.id, &self.name].map(|text| text.as_deref().filter(|text| !text.trim().is_empty()));
        match (id.zip(invoice.text(Field::BuyerId)), name.zip(invoice.text(Field::Buyer))) {
            (Some((wanted, stated)), _) => {
                Ok((!is_same_id(wanted, stated)).then_some((Field::BuyerId, stated, wanted)))
            }
            (_, Some((wanted, stated))) => {
                Ok((!is_same_name(wanted, stated)).then_some((Field::Buyer, stated, wanted)))
            }
            _ if name.is_some() => Err(Field::Buyer),
            _ if id.is_some() => Err(Field::BuyerId),
            _ => Ok(None),
        }
    }
}

impl Claimed {
    /// Where the list or the invoice has no code, the number alone decides.
    fn has(&self, number: &str, invoice: &Invoice) -> bool {
        let code = invoice.text(Field::Code).filter(|_| !invoice.is_digital());
        let mut listed = self.0.range((number.to_owned(), String::new())..).take_while(|key| key.0 == number);
        listed.any(|(_, listed)| listed.is_empty() || code.is_none_or(|code| code == listed))
    }
}

impl<'de> Deserialize<'de> for Claimed {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let split = |key: String| {
            let key = folded(&key);
            let (code, number) = key.split_once('-').unwrap_or(("", &key));
            (!number.is_empty()).then(|| (number.to_owned(), code.to_owned()))
        };
        Ok(Self(Vec::<String>::deserialize(deserializer)?.into_iter().filter_map(split).collect()))
    }
}
