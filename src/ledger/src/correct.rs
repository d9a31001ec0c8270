//! Checks what a person typed, and lays it over what the file says.

use std::collections::BTreeMap;

use fapiao_invoice_model::Field::{self, *};
use fapiao_invoice_model::{ConflictCode, Doubt, Invoice, Source, Value, folded};
use serde::{Deserialize, Serialize};

use crate::language::{Language, Words};

/// The tax system allows 100 characters in a name.
const LONGEST_NAME: usize = 150;
/// More whole digits than this make an account number, not a sum.
const MAX_WHOLE_DIGITS: usize = 13;

/// An invoice as it was read, and all that has been typed over it.
#[derive(Deserialize)]
pub struct Correction {
    /// `None` for a row in which no invoice was found.
    invoice: Option<Invoice>,
    /// By the names of the fields.
    typed: BTreeMap<String, String>,
}

/// Why a typed value was refused.
#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[allow(missing_docs)]
pub struct Refusal {
    pub field: String,
    /// What to type instead, in the reader's language.
    pub message: String,
}

/// The invoice with the typed values, whose source is `typed`. They settle the conflicts and doubts about their fields.
#[inline(never)]
pub fn correct(Correction { invoice, typed }: Correction, language: Language) -> Result<Invoice, Refusal> {
    let mut invoice = invoice.unwrap_or_default();
    for (name, text) in typed {
        let refuse = |words| Refusal { message: language.fill(words, &[&name]), field: name.clone() };
        let field =
            Field::named(&name).filter(|field| *field != Kind && !field.is_note()).ok_or_else(|| refuse(NO_FIELD))?;
        invoice.set(field, parse(field, &text).ok_or_else(|| refuse(expected(field)))?, Source::Typed);
        invoice.conflicts.retain(|conflict| conflict.field != field);
    }
    let is_typed = |field| invoice.source(field) == Some(Source::Typed);
    let (is_total_typed, is_part_typed) = (is_typed(Total), is_typed(Amount) || is_typed(Tax));
    if is_total_typed {
        invoice.doubts.retain(|doubt| *doubt != Doubt::QrSum);
    }
    if is_part_typed {
        invoice.conflicts.retain(|conflict| conflict.code != ConflictCode::Sum);
        invoice.conflicts.extend(invoice.sum_conflict());
    }
    Ok(invoice)
}

/// Takes what a Chinese keyboard gives: full-width digits, 。 for the point, ¥ and 元.
fn parse(field: Field, text: &str) -> Option<Value> {
    let plain = folded(text).replace('。', ".").replace('−', "-");
    let fits = |lengths: std::ops::RangeInclusive<usize>, is_allowed: fn(&u8) -> bool| {
        (lengths.contains(&plain.len()) && plain.as_bytes().iter().all(is_allowed)).then(|| Value::Text(plain.clone()))
    };
    match field {
        Amount | Tax | Total => field.value(&sum(&plain)?),
        Date => date(&plain).map(Value::Date),
        // Paper receipts have shorter numbers than invoices, and some have letters.
        Number => fits(4..=20, u8::is_ascii_alphanumeric).filter(|_| plain.contains(|it: char| it.is_ascii_digit())),
        Code => fits(8..=12, u8::is_ascii_digit),
        BuyerId | SellerId => fits(9..=20, u8::is_ascii_alphanumeric),
        _ => {
            let name = text.split_whitespace().collect::<Vec<_>>().join(" ");
            let is_name = (1..=LONGEST_NAME).contains(&name.chars().count()) && !name.contains(char::is_control);
            is_name.then_some(Value::Text(name))
        }
    }
}

/// With two decimals. A decimal comma or a fraction of a cent is refused, not guessed at.
fn sum(text: &str) -> Option<String> {
    let text = text.replacen(['¥', '￥'], "", 1);
    let (sign, unsigned) = text.trim_end_matches('元').split_at(usize::from(text.starts_with('-')));
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let is_grouped_well = !whole.starts_with(',') && whole.split(',').skip(1).all(|group| group.len() == 3);
    let whole = whole.replace(',', "");
    let is_digits = [&whole, fraction].concat().bytes().all(|byte| byte.is_ascii_digit());
    (is_grouped_well && is_digits && (1..=MAX_WHOLE_DIGITS).contains(&whole.len()) && fraction.len() <= 2)
        .then(|| format!("{sign}{whole}.{fraction:0<2}"))
}

/// The year comes first: 2026-03-14, 2026/3/14, 2026年3月14日 or 20260314.
fn date(text: &str) -> Option<fapiao_invoice_model::Date> {
    let parts: Vec<_> = text.trim_end_matches('日').split(['-', '/', '.', '年', '月']).collect();
    let [year, month, day] = match parts[..] {
        [year, month, day] => [year, month, day],
        [digits] if digits.len() == 8 && digits.is_ascii() => [&digits[..4], &digits[4..6], &digits[6..]],
        _ => return None,
    };
    fapiao_invoice_model::Date::new(year.parse().ok()?, month.parse().ok()?, day.parse().ok()?)
        .filter(|date| date.is_plausible())
}

const NO_FIELD: Words =
    ["无法填写 {}。", "{} is not a field that can be typed.", "無法填寫 {}。", "{} は入力できません。"];

fn expected(field: Field) -> Words {
    match field {
        Amount | Tax | Total => [
            "请输入金额，最多两位小数，如 1179.68。",
            "Enter a sum with at most two decimals, such as 1179.68.",
            "請輸入金額，最多兩位小數，如 1179.68。",
            "金額を小数第 2 位までで入力してください（例：1179.68）。",
        ],
        Date => [
            "请输入有效的日期，如 2026-03-14。",
            "Enter a real date, such as 2026-03-14.",
            "請輸入有效的日期，如 2026-03-14。",
            "有効な日付を入力してください（例：2026-03-14）。",
        ],
        Number => [
            "发票号码应为 4 到 20 位数字或字母。",
            "A number has 4 to 20 digits or letters.",
            "發票號碼應為 4 到 20 位數字或字母。",
            "番号は 4～20 桁の英数字です。",
        ],
        Code => [
            "发票代码应为 8 到 12 位数字。",
            "A code has 8 to 12 digits.",
            "發票代碼應為 8 到 12 位數字。",
            "コードは 8～12 桁の数字です。",
        ],
        BuyerId | SellerId => [
            "税号应为 9 到 20 位数字或字母。",
            "A tax id has 9 to 20 digits or letters.",
            "稅號應為 9 到 20 位數字或字母。",
            "納税者番号は 9～20 桁の英数字です。",
        ],
        _ => [
            "请输入名称，最多 150 个字。",
            "Enter a name of at most 150 characters.",
            "請輸入名稱，最多 150 個字。",
            "名称を 150 文字以内で入力してください。",
        ],
    }
}
