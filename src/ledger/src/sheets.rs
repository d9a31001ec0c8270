//! The ledger as typed cells: invoices, their line items, and the files that gave no invoice.

use serde::Serialize;

use crate::entry::{Entry, Invoice, Item};
use crate::tally::{Tally, tally};
use crate::words::{Language, Words};

/// Excel's limit, in UTF-16 units.
const MAX_CELL_LENGTH: usize = 32_767;

/// A column's heading, and its width in characters.
type Column = (Words, u8);

const FILE: Column = (["文件", "File"], 32);
const CODE: Column = (["发票代码", "Code"], 15);
const NUMBER: Column = (["发票号码", "Number"], 24);
const AMOUNT: Column = (["金额", "Amount"], 14);
const TAX: Column = (["税额", "Tax"], 12);

const INVOICE_COLUMNS: [Column; 18] = [
    FILE,
    (["发票类型", "Kind"], 22),
    CODE,
    NUMBER,
    (["开票日期", "Date"], 12),
    (["购买方", "Buyer"], 30),
    (["购买方税号", "Buyer's tax id"], 23),
    (["销售方", "Seller"], 30),
    (["销售方税号", "Seller's tax id"], 23),
    AMOUNT,
    TAX,
    (["价税合计", "Total"], 14),
    (["数字签名", "Signature"], 16),
    (["重复", "Duplicate"], 30),
    (["提示", "Notes"], 30),
    (["校验码", "Check code"], 24),
    (["开票人", "Drawer"], 10),
    (["备注", "Remark"], 40),
];
const AMOUNT_COLUMN: usize = 9;

const ITEM_COLUMNS: [Column; 12] = [
    FILE,
    CODE,
    NUMBER,
    (["项目名称", "Item"], 36),
    (["规格型号", "Specification"], 14),
    (["单位", "Unit"], 7),
    (["数量", "Quantity"], 10),
    (["单价", "Price"], 14),
    AMOUNT,
    (["税率", "Rate"], 8),
    TAX,
    (["其他", "Other"], 30),
];

const FAILURE_COLUMNS: [Column; 2] = [FILE, (["原因", "Reason"], 90)];

/// A value with the type that a spreadsheet must give it.
#[derive(Clone, Serialize)]
#[serde(tag = "type", content = "value", rename_all = "lowercase")]
pub enum Cell {
    /// Words, and never a formula.
    Text(String),
    /// Text that may look like a number, which Excel would round to 15 digits.
    Id(String),
    /// A number with two decimals.
    Money(String),
    /// Any other decimal number.
    Number(String),
    /// As YYYY-MM-DD.
    Date(String),
}

/// A table.
#[derive(Serialize)]
pub struct Sheet {
    /// On its tab.
    pub name: &'static str,
    /// Each column's heading, and its width in characters.
    pub columns: Vec<(&'static str, u8)>,
    /// Below the headings.
    pub rows: Vec<Vec<Option<Cell>>>,
}

/// The invoices, which end in a row of totals; the items of those that count; and any files that gave no invoice.
#[inline(never)]
pub fn sheets(entries: &[Entry], language: Language) -> Vec<Sheet> {
    let ledger = Ledger { entries, language, tally: tally(entries) };
    let (mut invoices, mut items, mut failures) = (Vec::new(), Vec::new(), Vec::new());
    for (index, entry) in entries.iter().enumerate() {
        if let Some(invoice) = &entry.invoice {
            invoices.push(ledger.invoice_row(index, invoice));
        } else if let Some(error) = &entry.error {
            failures.push(vec![text(&entry.name), text(&language.explain(&error.code, &error.message))]);
        }
    }
    invoices.push(ledger.total_row());
    for (entry, invoice) in ledger.fullest_copies() {
        items.extend(invoice.items.iter().map(|item| item_row(entry, invoice, item)));
    }
    let sheet = |name, columns: &[Column], rows| Sheet {
        name: language.say(name),
        columns: columns.iter().map(|&(heading, width)| (language.say(heading), width)).collect(),
        rows,
    };
    let mut sheets =
        vec![sheet(["发票", "Invoices"], &INVOICE_COLUMNS, invoices), sheet(["明细", "Items"], &ITEM_COLUMNS, items)];
    sheets.extend((!failures.is_empty()).then(|| sheet(["未读取", "Not read"], &FAILURE_COLUMNS, failures)));
    sheets
}

struct Ledger<'a> {
    entries: &'a [Entry],
    language: Language,
    tally: Tally,
}

impl Ledger<'_> {
    fn invoice_row(&self, index: usize, invoice: &Invoice) -> Vec<Option<Cell>> {
        let (entry, language) = (&self.entries[index], self.language);
        let [amount, tax, total] = invoice.sums().map(|sum| Some(Cell::Money(sum?.to_string())));
        let duplicate = self.tally.duplicate_of[index].map(|it| {
            [language.say(["重复，不计入：同 ", "duplicate, not counted: same as "]), &self.entries[it].name].concat()
        });
        let marks = [
            (self.tally.sums_differ[index], ["同号发票的金额不一致", "Its copies have different sums."]),
            (total.is_none(), ["未读到价税合计", "No total could be read."]),
        ];
        let marks = marks.into_iter().filter(|(applies, _)| *applies).map(|(_, words)| language.say(words).into());
        let problems =
            invoice.conflicts.iter().chain(&entry.warnings).map(|it| language.explain(&it.code, &it.message));
        let other_pages = (!entry.other_pages.is_empty()).then(|| {
            let pages: Vec<_> = entry.other_pages.iter().map(u32::to_string).collect();
            [language.say(["未读到发票的页：", "Pages with no invoice: "]), &pages.join(", ")].concat()
        });
        vec![
            text(&entry.name),
            invoice.kind.as_deref().and_then(|kind| text(language.name_of(kind))),
            cell(Cell::Id, &invoice.code),
            cell(Cell::Id, &invoice.number),
            cell(Cell::Date, &invoice.date),
            cell(Cell::Text, &invoice.buyer),
            cell(Cell::Id, &invoice.buyer_id),
            cell(Cell::Text, &invoice.seller),
            cell(Cell::Id, &invoice.seller_id),
            amount,
            tax,
            total,
            text(language.name_of(entry.signature.as_deref().unwrap_or("unsigned"))),
            cell(Cell::Text, &duplicate),
            text(&marks.chain(problems).chain(other_pages).collect::<Vec<_>>().join(language.say(["；", " "]))),
            cell(Cell::Id, &invoice.check_code),
            cell(Cell::Text, &invoice.drawer),
            cell(Cell::Text, &invoice.remark),
        ]
    }

    fn total_row(&self) -> Vec<Option<Cell>> {
        let mut row = vec![None; INVOICE_COLUMNS.len()];
        row[0] = text(self.language.say(["合计", "Total"]));
        for (cell, sum) in row[AMOUNT_COLUMN..].iter_mut().zip(&self.tally.sums) {
            *cell = Some(Cell::Money(sum.clone()));
        }
        row
    }

    /// Each invoice that counts or, if that has no items, as a photo has not, a copy of it that has.
    fn fullest_copies(&self) -> impl Iterator<Item = (&Entry, &Invoice)> {
        let mut chosen = vec![None; self.entries.len()];
        for (index, entry) in self.entries.iter().enumerate() {
            let counted = self.tally.duplicate_of[index].unwrap_or(index);
            let may_stand_in = chosen[counted].is_none() && !self.tally.sums_differ[index];
            if let Some(invoice) = entry.invoice.as_ref().filter(|invoice| !invoice.items.is_empty())
                && (counted == index || may_stand_in)
            {
                chosen[counted] = Some((entry, invoice));
            }
        }
        chosen.into_iter().flatten()
    }
}

fn item_row(entry: &Entry, invoice: &Invoice, item: &Item) -> Vec<Option<Cell>> {
    let extra: Vec<_> = item.extra.iter().map(|(heading, value)| format!("{heading}: {value}")).collect();
    vec![
        text(&entry.name),
        cell(Cell::Id, &invoice.code),
        cell(Cell::Id, &invoice.number),
        cell(Cell::Text, &item.name),
        cell(Cell::Id, &item.spec),
        cell(Cell::Text, &item.unit),
        cell(Cell::Number, &item.quantity),
        cell(Cell::Number, &item.price),
        cell(Cell::Money, &item.amount),
        cell(Cell::Text, &item.rate),
        cell(Cell::Money, &item.tax),
        text(&extra.join("; ")),
    ]
}

fn text(value: &str) -> Option<Cell> {
    let mut room = MAX_CELL_LENGTH;
    // XML has no place for the other controls.
    let allowed =
        value.chars().filter(|&it| (it == '\n' || !it.is_control()) && !matches!(it, '\u{fffe}' | '\u{ffff}'));
    let fitting = allowed.take_while(|it| room.checked_sub(it.len_utf16()).map(|left| room = left).is_some());
    Some(fitting.collect::<String>()).filter(|it| !it.is_empty()).map(Cell::Text)
}

/// A value that is not of its column's type, such as `***` for a tax, stays text.
fn cell(of_type: fn(String) -> Cell, value: &Option<String>) -> Option<Cell> {
    let Some(Cell::Text(value)) = text(value.as_deref()?) else { return None };
    let is_digits = |text: &str| (1..=20).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit());
    let is_number = value.strip_prefix('-').unwrap_or(&value).splitn(2, '.').all(is_digits);
    let is_date = value.split('-').map(|part| is_digits(part).then_some(part.len())).eq([4, 2, 2].map(Some));
    Some(match of_type(value) {
        Cell::Money(value) | Cell::Number(value) if !is_number => Cell::Text(value),
        Cell::Date(value) if !is_date => Cell::Text(value),
        cell => cell,
    })
}
