//! What an entry is marked with, and how each mark is worded.

use std::cmp::Reverse;
use std::fmt::Display;

use fapiao_invoice_model::{Conflict, ConflictCode, Doubt, FIELDS, Field, Invoice, Kind, Source};
use serde::Serialize;

use crate::copies::{Copies, Member};
use crate::entry::{Entry, Signature};
use crate::language::{Language, Words};
use crate::{Rules, reasons};

/// Something about an entry that needs a look.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "EntryMark"))]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub struct Mark {
    pub code: MarkCode,
    /// A `note` needs nothing done.
    #[cfg_attr(test, ts(inline))]
    pub level: Level,
    /// A word or two, for a badge.
    pub label: &'static str,
    /// A sentence with the details.
    pub message: String,
    /// Whether it is a reason why the batch is not `complete`.
    pub affects_total: bool,
}

/// How serious a mark is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs)]
pub enum Level {
    Note,
    Caution,
    Fault,
}

/// The kind of a mark. Later releases may add to these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[allow(missing_docs)]
pub enum MarkCode {
    Unread,
    NotAnInvoice,
    Itinerary,
    Duplicate,
    Continuation,
    CopiesDiffer,
    NoTotal,
    ComputedTotal,
    QrSum,
    Unconfirmed,
    Typed,
    Conflict,
    Damaged,
    ItemsUnread,
    Outlines,
    OtherPages,
    Altered,
    Unchecked,
    OtherBuyer,
    Claimed,
    OutOfPeriod,
    RuleUnchecked,
}

impl MarkCode {
    fn badge(self) -> (Level, Words) {
        use Level::*;
        match self {
            Self::Unread => (Fault, ["无法读取", "Could not be read", "無法讀取", "読み取り不可"]),
            Self::NotAnInvoice => (Note, ["不是发票", "Not an invoice", "不是發票", "請求書以外"]),
            Self::Itinerary => (Note, ["行程单", "Itinerary", "行程單", "乗車明細"]),
            Self::Duplicate => (Caution, ["重复", "Duplicate", "重複", "重複"]),
            Self::Continuation => (Note, ["同一发票的另一页", "Another page", "同一發票的另一頁", "別のページ"]),
            Self::CopiesDiffer => (Fault, ["同号不一致", "Copies differ", "同號不一致", "同番号で不一致"]),
            Self::NoTotal => (Fault, ["未读到合计", "No total", "未讀到合計", "合計なし"]),
            Self::ComputedTotal => (Note, ["合计为计算值", "Computed total", "合計為計算值", "計算した合計"]),
            Self::QrSum => (Note, ["金额来自二维码", "Sum from QR code", "金額來自二維碼", "QR コードの金額"]),
            Self::Unconfirmed => {
                (Caution, ["识别结果待核对", "Check what was read", "辨識結果待核對", "読取結果を要確認"])
            }
            Self::Typed => (Note, ["手工填写", "Typed", "手動填寫", "手入力"]),
            Self::Conflict => (Caution, ["请核对票面", "Check the figures", "請核對票面", "要確認"]),
            Self::Damaged => (Caution, ["内容不全", "Incomplete", "內容不全", "一部欠落"]),
            Self::ItemsUnread => (Note, ["未读到明细", "Items not read", "未讀到明細", "明細は未読取"]),
            Self::Outlines => (Note, ["仅读到二维码", "QR code only", "僅讀到二維碼", "QR コードのみ"]),
            Self::OtherPages => {
                (Note, ["含非发票页", "Has pages with no invoice", "含非發票頁", "請求書以外のページあり"])
            }
            Self::Altered => (Fault, ["签名后有改动", "Altered after signing", "簽章後有改動", "署名後に変更あり"]),
            Self::Unchecked => (Caution, ["签名未能检查", "Signature not checked", "簽章未能檢查", "署名は未検証"]),
            Self::OtherBuyer => (Fault, ["抬头不符", "Other buyer", "抬頭不符", "宛名が異なる"]),
            Self::Claimed => (Fault, ["已报销", "Already claimed", "已報銷", "精算済み"]),
            Self::OutOfPeriod => (Fault, ["不在报销期间", "Outside the period", "不在報銷期間", "対象期間外"]),
            Self::RuleUnchecked => (Caution, ["无法核对", "Rule not checked", "無法核對", "照合不可"]),
        }
    }
}

impl Mark {
    pub(crate) fn new(code: MarkCode, language: Language, message: String) -> Self {
        let (level, label) = code.badge();
        Self { code, level, label: language.say(label), message, affects_total: false }
    }

    fn affecting_total(self, affects_total: bool) -> Self {
        Self { affects_total, ..self }
    }
}

const ITINERARY: Words = ["{} 的行程单。", "The itinerary of {}.", "{} 的行程單。", "{} の乗車明細です。"];
const DUPLICATE: Words = [
    "与 {} 重复，不计入。",
    "A duplicate of {}, not counted.",
    "與 {} 重複，不計入。",
    "{} と重複するため、合計に含めません。",
];
const CONTINUATION: Words = [
    "与 {} 是同一张发票的不同页。",
    "Another page of the invoice in {}.",
    "與 {} 是同一張發票的不同頁。",
    "{} と同じ請求書の別のページです。",
];
const COPIES_DIFFER: Words = [
    "同号发票的{}不一致，只计入了 {}。",
    "Copies with this number differ in: {}. Only {} is counted.",
    "同號發票的{}不一致，只計入了 {}。",
    "同じ番号の請求書で{}が異なります。{} のみ合計に含めます。",
];
const NO_TOTAL: Words = [
    "未读到价税合计，未计入合计。",
    "No total could be read, so it adds nothing.",
    "未讀到價稅合計，未計入合計。",
    "合計を読み取れないため、加算していません。",
];
const COMPUTED_TOTAL: Words = [
    "未读到价税合计，按金额加税额计算。",
    "No total could be read, so it is the amount plus the tax.",
    "未讀到價稅合計，按金額加稅額計算。",
    "合計を読み取れないため、税抜金額と税額から計算しました。",
];
const QR_SUM: Words = [
    "价税合计仅来自二维码。二维码可能不带红字发票的负号，也可能是不含税金额，请与票面核对。",
    "The total is only from the QR code, which may omit a credit note's sign or hold the amount before tax.",
    "價稅合計僅來自二維碼。二維碼可能不帶紅字發票的負號，也可能是不含稅金額，請與票面核對。",
    "合計は QR コードのみから取得しました。赤伝の符号がない場合や、税抜金額の場合があります。",
];
const UNCONFIRMED: Words = [
    "{}由图片识别得到，没有其他依据，请与票面核对。",
    "Recognised in the picture, with nothing to confirm it: {}. Compare it with the invoice.",
    "{}由圖片辨識得到，沒有其他依據，請與票面核對。",
    "{}は画像から読み取った値で、裏付けがありません。原本と照合してください。",
];
const ITEMS_UNREAD: Words = [
    "明细表中没有可读取的行。",
    "No row of its table of items could be read.",
    "明細表中沒有可讀取的行。",
    "明細表の行を読み取れませんでした。",
];
const OUTLINES: Words = [
    "票面文字是图形，只读到了二维码。",
    "Its text is drawn as shapes, so only its QR code was read.",
    "票面文字是圖形，只讀到了二維碼。",
    "文字が図形として描かれているため、QR コードのみ読み取りました。",
];
const TYPED: Words = ["手工填写：{}。", "Typed by hand: {}.", "手動填寫：{}。", "手入力：{}。"];
const TYPED_OVER: Words = ["{}（文件中为 {}）", "{} (the file says {})", "{}（檔案中為 {}）", "{}（ファイルでは {}）"];
const OTHER_PAGES: Words =
    ["未读到发票的页：{}。", "Pages with no invoice: {}.", "未讀到發票的頁：{}。", "請求書のないページ：{}。"];
const ALTERED: Words =
    ["文件在签名后有改动。", "Changed since it was signed.", "檔案在簽章後有改動。", "署名後に変更されています。"];
const UNCHECKED: Words = [
    "未能检查数字签名，无法确定文件是否被改动。",
    "Its signature could not be checked, so a change would go unnoticed.",
    "未能檢查數位簽章，無法確定檔案是否被改動。",
    "署名を検証できないため、変更の有無は不明です。",
];

/// Gives entries their marks.
pub(crate) struct Marker<'a> {
    pub language: Language,
    pub rules: &'a Rules,
}

impl Marker<'_> {
    fn mark(&self, code: MarkCode, words: Words, values: &[&dyn Display]) -> Mark {
        Mark::new(code, self.language, self.language.fill(words, values))
    }

    /// `invoice` is the entry that it is the itinerary of.
    pub fn without_invoice(&self, entry: &Entry, invoice: Option<&Entry>) -> Mark {
        if let Some(invoice) = invoice {
            return self.mark(MarkCode::Itinerary, ITINERARY, &[&invoice.name]);
        }
        match reasons::why_unread(entry, self.language) {
            Some(reason) => Mark::new(MarkCode::Unread, self.language, reason).affecting_total(true),
            None => Mark::new(MarkCode::NotAnInvoice, self.language, reasons::why_none(entry, self.language)),
        }
    }

    pub fn with_invoice(&self, member: &Member<'_>, copies: &Copies<'_>) -> Vec<Mark> {
        let is_counted = member.index == copies.counted.index;
        let mut marks = self.as_copy(member, copies);
        marks.extend(self.of_facts(member, is_counted, copies.parts_add_up() && copies.is_part(member)));
        marks.extend(self.of_file(member.entry, is_counted));
        // What a duplicate does not state, the counted copy may.
        let broken = self.rules.check(member.invoice, self.language).into_iter();
        marks.extend(broken.filter(|mark| is_counted || mark.code != MarkCode::RuleUnchecked));
        marks.sort_by_key(|mark| Reverse(mark.level));
        marks
    }

    fn as_copy(&self, member: &Member<'_>, copies: &Copies<'_>) -> Vec<Mark> {
        let (mut marks, counted) = (Vec::new(), &copies.counted.entry.name);
        if !copies.differences.is_empty() {
            let fields = self.language.list(copies.differences.iter().map(|&field| self.language.name_of(field)));
            marks.push(self.mark(MarkCode::CopiesDiffer, COPIES_DIFFER, &[&fields, counted]).affecting_total(true));
        }
        if member.index != copies.counted.index {
            marks.push(match copies.is_part(member) {
                true => self.mark(MarkCode::Continuation, CONTINUATION, &[counted]),
                false => self.mark(MarkCode::Duplicate, DUPLICATE, &[counted]),
            });
        }
        marks
    }

    /// What the reading lacks matters only in the copy that counts.
    fn of_facts(
        &self,
        &Member { entry, invoice, .. }: &Member<'_>,
        is_counted: bool,
        has_all_items: bool,
    ) -> Vec<Mark> {
        let (has_total, doubts) = (invoice.payable().is_some(), |doubt| invoice.doubts.contains(&doubt));
        let gaps = [
            (!has_total, MarkCode::NoTotal, NO_TOTAL),
            (has_total && entry.total_source().is_none(), MarkCode::ComputedTotal, COMPUTED_TOTAL),
            (doubts(Doubt::QrSum), MarkCode::QrSum, QR_SUM),
            (doubts(Doubt::ItemsUnread), MarkCode::ItemsUnread, ITEMS_UNREAD),
            (doubts(Doubt::Outlines), MarkCode::Outlines, OUTLINES),
        ];
        let gaps = gaps.into_iter().filter(|gap| gap.0 && is_counted);
        let mut marks: Vec<_> = gaps
            .map(|(_, code, words)| self.mark(code, words, &[]).affecting_total(code == MarkCode::NoTotal))
            .collect();
        for conflict in invoice.conflicts.iter().filter(|it| it.code != ConflictCode::Items || !has_all_items) {
            let doubts_total = conflict.field == Field::Total && conflict.code != ConflictCode::Items;
            let mark = Mark::new(MarkCode::Conflict, self.language, self.explain(conflict, invoice));
            marks.extend(Some(mark.affecting_total(is_counted && doubts_total)).filter(|it| !marks.contains(it)));
        }
        if is_counted && !invoice.unconfirmed.is_empty() {
            let fields = self.language.list(invoice.unconfirmed.iter().map(|&field| self.language.name_of(field)));
            // A wrong number would hide a duplicate.
            let affects_total = invoice.unconfirmed.iter().any(|field| matches!(field, Field::Total | Field::Number));
            marks.push(self.mark(MarkCode::Unconfirmed, UNCONFIRMED, &[&fields]).affecting_total(affects_total));
        }
        marks.extend(self.typed(invoice, entry.uncorrected.as_ref()));
        marks
    }

    fn explain(&self, conflict: &Conflict, invoice: &Invoice) -> String {
        let words = match conflict.code {
            _ if self.language == Language::English => return [&conflict.message, "."].concat(),
            ConflictCode::Disagreement => [
                "文件中的{}不一致：{} 与 {}。",
                "",
                "檔案中的{}不一致：{} 與 {}。",
                "ファイル内で{}が一致しません：{} と {}。",
            ],
            ConflictCode::Sum => [
                "{}为 {}，但金额加税额为 {}。",
                "",
                "{}為 {}，但金額加稅額為 {}。",
                "{}は {} ですが、税抜金額と税額の和は {} です。",
            ],
            ConflictCode::Items => {
                ["{}为 {}，但明细之和为 {}。", "", "{}為 {}，但明細之和為 {}。", "{}は {} ですが、明細の和は {} です。"]
            }
        };
        let [value, other] =
            [invoice.written(conflict.field).unwrap_or_default(), conflict.other.clone()].map(|text| {
                Kind::named(&text)
                    .filter(|_| conflict.field == Field::Kind)
                    .map_or(text, |kind| kind.row().chinese.into())
            });
        self.language.fill(words, &[&self.language.name_of(conflict.field), &value, &other])
    }

    fn typed(&self, invoice: &Invoice, uncorrected: Option<&Invoice>) -> Option<Mark> {
        let describe = |field| {
            let name = self.language.name_of(field);
            let stated = uncorrected.and_then(|it| it.value(field)).filter(|&it| Some(it) != invoice.value(field));
            stated.map_or(name.into(), |stated| self.language.fill(TYPED_OVER, &[&name, stated]))
        };
        let typed = FIELDS.into_iter().filter(|&field| invoice.source(field) == Some(Source::Typed));
        let fields = self.language.list(typed.map(describe));
        (!fields.is_empty()).then(|| self.mark(MarkCode::Typed, TYPED, &[&fields]))
    }

    fn of_file(&self, entry: &Entry, is_counted: bool) -> Vec<Mark> {
        let mut marks = Vec::new();
        marks.extend(match entry.signature {
            Some(Signature::Altered) => Some(self.mark(MarkCode::Altered, ALTERED, &[]).affecting_total(is_counted)),
            Some(Signature::Unknown | Signature::Unchecked) => Some(self.mark(MarkCode::Unchecked, UNCHECKED, &[])),
            Some(Signature::Intact | Signature::Partial) | None => None,
        });
        for warning in &entry.warnings {
            // What was cut off the file, or was past a limit, may have held another invoice.
            let hides_pages = warning.page.is_none() && matches!(&*warning.code, "truncated" | "too-large");
            let mark = Mark::new(MarkCode::Damaged, self.language, reasons::of_warning(warning, self.language));
            marks.extend(Some(mark.affecting_total(hides_pages)).filter(|it| !marks.contains(it)));
        }
        if !entry.other_pages.is_empty() {
            marks.push(self.mark(MarkCode::OtherPages, OTHER_PAGES, &[&self.language.list(&entry.other_pages)]));
        }
        marks
    }
}
