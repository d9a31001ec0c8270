//! The ledger as typed cells: invoices, their line items, and the files that gave no invoice.

use fapiao_invoice_model::{Field, Invoice, Item, Money, Trip};
use serde::Serialize;

use crate::entry::{Entry, Signature};
use crate::tally::{Tally, Verdict, tally};
use crate::{Cell, Language, MarkCode, Rules};

/// A column's heading in Chinese and in English, and its width in characters.
type Column = ([&'static str; 2], u8);
type Row = Vec<Option<Cell>>;

const FILE: Column = (["文件", "File"], 32);
const CODE: Column = (["发票代码", "Code"], 15);
const NUMBER: Column = (["发票号码", "Number"], 24);
const AMOUNT: Column = (["金额", "Amount"], 14);
const TAX: Column = (["税额", "Tax"], 12);

const INVOICE_COLUMNS: [Column; 19] = [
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
    (["提示", "Notes"], 40),
    (["校验码", "Check code"], 24),
    (["开票人", "Drawer"], 10),
    (["备注", "Remark"], 40),
    (["未计入的价税合计", "Not counted"], 18),
];
const AMOUNT_COLUMN: usize = 9;
const NOTES_COLUMN: usize = 14;

/// They follow the others, if any invoice has a trip.
const TRIP_COLUMNS: [Column; 9] = [
    (["旅客", "Passenger"], 12),
    (["出发地", "From"], 16),
    (["到达地", "To"], 16),
    (["出行日期", "Travel date"], 12),
    (["出发时间", "Time"], 9),
    (["车次或航班", "Train or flight"], 14),
    (["席别或舱位", "Class"], 12),
    (["票价", "Fare"], 12),
    (["填开单位", "Issued by"], 30),
];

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

/// A table.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "LedgerSheet"))]
pub struct Sheet {
    /// On its tab.
    pub name: &'static str,
    /// Each column's heading, and its width in characters.
    pub columns: Vec<(&'static str, u8)>,
    /// Below the headings.
    pub rows: Vec<Vec<Option<Cell>>>,
}

/// The invoices and what could not be read, which end in a row of totals; the items of the invoices that count; and any
/// files that gave no invoice. A ledger is in simplified Chinese or in English.
#[inline(never)]
pub fn sheets(entries: &[Entry], rules: &Rules, language: Language) -> Vec<Sheet> {
    let is_chinese = matches!(language, Language::Chinese | Language::TraditionalChinese);
    let tally = tally(entries, rules, if is_chinese { Language::Chinese } else { Language::English });
    let ledger = Ledger { entries, tally: &tally, is_chinese };
    let failures = ledger.failures();
    [ledger.invoices(), ledger.items()].into_iter().chain(Some(failures).filter(|it| !it.rows.is_empty())).collect()
}

struct Ledger<'a> {
    entries: &'a [Entry],
    tally: &'a Tally,
    is_chinese: bool,
}

impl Ledger<'_> {
    fn say(&self, [chinese, english]: [&'static str; 2]) -> &'static str {
        if self.is_chinese { chinese } else { english }
    }

    /// Every row is made as wide as `columns`.
    fn sheet(&self, name: [&'static str; 2], columns: &[Column], mut rows: Vec<Row>) -> Sheet {
        rows.iter_mut().for_each(|row| row.resize(columns.len(), None));
        let columns = columns.iter().map(|&(heading, width)| (self.say(heading), width)).collect();
        Sheet { name: self.say(name), columns, rows }
    }

    fn invoices(&self) -> Sheet {
        let row = |(entry, verdict): (&Entry, &Verdict)| match &entry.invoice {
            Some(invoice) => Some(self.invoice_row(entry, invoice, verdict)),
            None => verdict.has(MarkCode::Unread).then(|| sparse_row(&entry.name, NOTES_COLUMN, [self.notes(verdict)])),
        };
        let Tally { amount, tax, total, ref notice, ref verdicts, .. } = *self.tally;
        let sums = [amount, tax, total].map(|sum| Some(Cell::Money(sum))).into_iter();
        let totals =
            sparse_row(self.say(["合计", "Total"]), AMOUNT_COLUMN, sums.chain([Cell::text(notice.as_deref())]));
        let rows = self.entries.iter().zip(verdicts).filter_map(row).chain([totals]).collect();
        let has_trips = self.entries.iter().any(|entry| entry.invoice.as_ref().is_some_and(|it| it.trip.is_some()));
        let columns = [&INVOICE_COLUMNS[..], if has_trips { &TRIP_COLUMNS } else { &[] }].concat();
        self.sheet(["发票", "Invoices"], &columns, rows)
    }

    /// Only a row that counts has sums in the columns that the last row adds up.
    fn invoice_row(&self, entry: &Entry, invoice: &Invoice, verdict: &Verdict) -> Row {
        let (text, id) = (|field| Cell::text(invoice.text(field)), |field| Cell::id(invoice.text(field)));
        let counted = |sum: Option<Money>| sum.filter(|_| verdict.counted).map(Cell::Money);
        let duplicate = verdict.marks.iter().find(|mark| mark.code == MarkCode::Duplicate);
        let signature = match entry.signature {
            None => ["无数字签名", "unsigned"],
            Some(Signature::Intact) => ["签名后未改动", "intact"],
            Some(Signature::Partial) => ["部分内容未签名", "partial"],
            Some(Signature::Altered) => ["签名后有改动", "altered"],
            Some(Signature::Unknown) => ["无法检查", "unknown"],
            Some(Signature::Unchecked) => ["未能检查", "unchecked"],
        };
        let mut row = vec![
            Cell::text(&*entry.name),
            Cell::text(invoice.kind().map(|kind| self.say([kind.row().chinese, kind.row().english]))),
            id(Field::Code),
            id(Field::Number),
            invoice.date().map(Cell::Date),
            text(Field::Buyer),
            id(Field::BuyerId),
            text(Field::Seller),
            id(Field::SellerId),
            counted(invoice.money(Field::Amount)),
            counted(invoice.money(Field::Tax)),
            counted(verdict.total),
            Cell::text(self.say(signature)),
            Cell::text(duplicate.map(|mark| &*mark.message)),
            self.notes(verdict),
            id(Field::CheckCode),
            text(Field::Drawer),
            text(Field::Remark),
            verdict.total.filter(|_| verdict.duplicate_of.is_some()).map(Cell::Money),
        ];
        row.extend(invoice.trip.iter().flat_map(trip_cells));
        row
    }

    /// Duplicates have a column of their own.
    fn notes(&self, verdict: &Verdict) -> Option<Cell> {
        let marks = verdict.marks.iter().filter(|mark| mark.code != MarkCode::Duplicate);
        Cell::text(&*marks.map(|mark| &*mark.message).collect::<Vec<_>>().join(self.say(["", " "])))
    }

    fn items(&self) -> Sheet {
        let mut rows = Vec::new();
        for entry in self.tally.itemised.iter().map(|&index| &self.entries[index]) {
            let Some(invoice) = &entry.invoice else { continue };
            rows.extend(invoice.items.iter().map(|item| item_row(entry, invoice, item)));
        }
        self.sheet(["明细", "Items"], &ITEM_COLUMNS, rows)
    }

    fn failures(&self) -> Sheet {
        let judged = self.entries.iter().zip(&self.tally.verdicts);
        let failed = judged.filter(|(entry, verdict)| entry.invoice.is_none() && verdict.part_of.is_none());
        let rows = failed.map(|(entry, verdict)| vec![Cell::text(&*entry.name), self.notes(verdict)]).collect();
        self.sheet(["未读取", "Not read"], &FAILURE_COLUMNS, rows)
    }
}

/// A row with `name` in its first column, and `cells` from `column` on.
fn sparse_row(name: &str, column: usize, cells: impl IntoIterator<Item = Option<Cell>>) -> Row {
    [Cell::text(name)].into_iter().chain(vec![None; column - 1]).chain(cells).collect()
}

fn trip_cells(trip: &Trip) -> [Option<Cell>; TRIP_COLUMNS.len()] {
    let text = |text: &Option<String>| Cell::text(text.as_deref());
    [
        text(&trip.passenger),
        text(&trip.from),
        text(&trip.to),
        trip.date.map(Cell::Date),
        text(&trip.time),
        Cell::id(trip.service.as_deref()),
        text(&trip.seat),
        trip.fare.map(Cell::Money),
        text(&trip.issuer),
    ]
}

fn item_row(entry: &Entry, invoice: &Invoice, item: &Item) -> Row {
    let extra: Vec<_> = item.extra.iter().map(|(heading, value)| format!("{heading}: {value}")).collect();
    vec![
        Cell::text(&*entry.name),
        Cell::id(invoice.text(Field::Code)),
        Cell::id(invoice.text(Field::Number)),
        Cell::text(item.name.as_deref()),
        Cell::id(item.spec.as_deref()),
        Cell::text(item.unit.as_deref()),
        Cell::number(item.quantity.as_deref()),
        Cell::number(item.price.as_deref()),
        item.amount.map(Cell::Money),
        Cell::text(item.rate.as_deref()),
        item.tax.map(Cell::Money),
        Cell::text(&*extra.join("; ")),
    ]
}
