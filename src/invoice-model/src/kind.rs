//! The kinds of invoice. All that depends on the kind is a column of one table.

use serde::{Deserialize, Serialize};

use crate::Field;

/// The kind of an invoice. `digital-` kinds are 数电票, and `vat-` kinds the older invoices that have a code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "InvoiceKind"))]
#[serde(rename_all = "kebab-case")]
#[allow(missing_docs)]
pub enum Kind {
    Rail,
    Air,
    Vehicle,
    UsedVehicle,
    Toll,
    Blockchain,
    VatSpecial,
    VatOrdinary,
    DigitalSpecial,
    DigitalOrdinary,
    General,
    Fiscal,
    PaperRail,
    Taxi,
    FixedAmount,
}

/// What the one sum in a kind's QR code is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum QrSum {
    /// Usually the amount before tax.
    BeforeTax,
    /// Usually the total. Some issuers put the amount before tax there, or leave out the sign.
    WithTax,
    /// Always the total.
    Total,
}

/// A row of the table of kinds.
pub struct KindRow {
    /// The kind that it describes.
    pub kind: Kind,
    /// Its name in the public API.
    pub id: &'static str,
    /// Its name in Chinese.
    pub chinese: &'static str,
    /// Its name in English.
    pub english: &'static str,
    /// The title that we print when we draw it from XML.
    pub drawn_title: &'static str,
    /// Words of a printed title that name it, half-width and separated by spaces.
    titles: &'static str,
    /// The kind that those words name on an invoice with a number of 20 digits.
    when_digital: Kind,
    /// The types in its QR code, separated by spaces.
    qr_types: &'static str,
    /// The last two digits of its code, where that has twelve and starts with 0.
    code_endings: &'static str,
    /// What its QR code's sum is, unless its number has 20 digits.
    pub qr_sum: QrSum,
    /// The last field of the tax office's online check, unless its number has 20 digits. `None` if it is checked elsewhere.
    pub check_field: Option<Field>,
    /// It is for a journey, and has no form of parties and items.
    pub is_ticket: bool,
    /// It stays legible on a quarter of an A4 sheet.
    pub is_small: bool,
    /// Its table is regular enough that rows which do not add up are a conflict.
    pub has_item_table: bool,
    /// Its total includes a levy that is neither amount nor tax.
    pub has_levy: bool,
}

const BASE: KindRow = KindRow {
    kind: Kind::General,
    id: "",
    chinese: "",
    english: "",
    drawn_title: "电子发票",
    titles: "",
    when_digital: Kind::DigitalOrdinary,
    qr_types: "",
    code_endings: "",
    qr_sum: QrSum::BeforeTax,
    check_field: None,
    is_ticket: false,
    is_small: false,
    has_item_table: false,
    has_levy: false,
};

/// In the order of `Kind`, which puts a title before the shorter ones that it contains.
static KINDS: [KindRow; 15] = [
    KindRow {
        kind: Kind::Rail,
        id: "rail",
        chinese: "铁路电子客票",
        english: "Railway ticket",
        drawn_title: "电子发票（铁路电子客票）",
        titles: "铁路电子客票",
        when_digital: Kind::Rail,
        qr_types: "51",
        qr_sum: QrSum::WithTax,
        check_field: Some(Field::Total),
        is_ticket: true,
        is_small: true,
        ..BASE
    },
    KindRow {
        kind: Kind::Air,
        id: "air",
        chinese: "航空运输电子客票行程单",
        english: "Air itinerary",
        drawn_title: "电子发票（航空运输电子客票行程单）",
        titles: "航空运输电子客票",
        when_digital: Kind::Air,
        qr_types: "61",
        qr_sum: QrSum::WithTax,
        check_field: Some(Field::Total),
        is_ticket: true,
        has_levy: true,
        ..BASE
    },
    KindRow {
        kind: Kind::Vehicle,
        id: "vehicle",
        chinese: "机动车销售统一发票",
        english: "Vehicle invoice",
        drawn_title: "电子发票（机动车销售统一发票）",
        titles: "机动车销售统一发票",
        when_digital: Kind::Vehicle,
        qr_types: "03 83 87",
        check_field: Some(Field::Amount),
        ..BASE
    },
    KindRow {
        kind: Kind::UsedVehicle,
        id: "used-vehicle",
        chinese: "二手车销售统一发票",
        english: "Used vehicle invoice",
        drawn_title: "电子发票（二手车销售统一发票）",
        titles: "二手车销售统一发票",
        when_digital: Kind::UsedVehicle,
        qr_types: "15 84 88",
        // It has no tax, and one sum: 车价合计.
        qr_sum: QrSum::Total,
        check_field: Some(Field::Total),
        ..BASE
    },
    KindRow {
        kind: Kind::Toll,
        id: "toll",
        chinese: "通行费发票",
        english: "Toll invoice",
        drawn_title: "增值税电子普通发票",
        titles: "普通发票(通行费 通行费增值税电子普通发票",
        qr_types: "14",
        code_endings: "12",
        check_field: Some(Field::CheckCode),
        has_item_table: true,
        ..BASE
    },
    KindRow {
        kind: Kind::Blockchain,
        id: "blockchain",
        chinese: "区块链电子发票",
        english: "Blockchain invoice",
        titles: "区块链电子 深圳电子普通发票",
        qr_sum: QrSum::Total,
        has_item_table: true,
        ..BASE
    },
    KindRow {
        kind: Kind::VatSpecial,
        id: "vat-special",
        chinese: "增值税专用发票",
        english: "VAT special invoice",
        drawn_title: "增值税电子专用发票",
        titles: "专用发票",
        when_digital: Kind::DigitalSpecial,
        qr_types: "01 08",
        code_endings: "13",
        check_field: Some(Field::Amount),
        has_item_table: true,
        ..BASE
    },
    KindRow {
        kind: Kind::VatOrdinary,
        id: "vat-ordinary",
        chinese: "增值税普通发票",
        english: "VAT ordinary invoice",
        drawn_title: "增值税电子普通发票",
        titles: "增值税电子普通发票 增值税普通发票",
        qr_types: "04 10 11",
        code_endings: "04 05 06 07 11",
        check_field: Some(Field::CheckCode),
        has_item_table: true,
        ..BASE
    },
    KindRow {
        kind: Kind::DigitalSpecial,
        id: "digital-special",
        chinese: "数电票（专用发票）",
        english: "Digital special invoice",
        drawn_title: "电子发票（增值税专用发票）",
        when_digital: Kind::DigitalSpecial,
        qr_types: "31 85",
        qr_sum: QrSum::WithTax,
        check_field: Some(Field::Total),
        has_item_table: true,
        ..BASE
    },
    KindRow {
        kind: Kind::DigitalOrdinary,
        id: "digital-ordinary",
        chinese: "数电票（普通发票）",
        english: "Digital ordinary invoice",
        drawn_title: "电子发票（普通发票）",
        qr_types: "32 86",
        qr_sum: QrSum::WithTax,
        check_field: Some(Field::Total),
        has_item_table: true,
        ..BASE
    },
    KindRow {
        kind: Kind::General,
        id: "general",
        chinese: "通用发票",
        english: "General invoice",
        titles: "普通发票 通用机打发票 通用电子发票 通用(电子)发票",
        ..BASE
    },
    KindRow {
        kind: Kind::Fiscal,
        id: "fiscal",
        chinese: "财政票据",
        english: "Fiscal receipt",
        drawn_title: "财政电子票据",
        titles: "票据(电子 收据(电子 缴款书(电子 票据代码 财政电子票据",
        when_digital: Kind::Fiscal,
        qr_sum: QrSum::Total,
        ..BASE
    },
    // These three exist only on paper, and are told by recognition.
    KindRow {
        kind: Kind::PaperRail,
        id: "paper-rail",
        chinese: "火车票",
        english: "Paper railway ticket",
        when_digital: Kind::PaperRail,
        is_ticket: true,
        is_small: true,
        ..BASE
    },
    KindRow {
        kind: Kind::Taxi,
        id: "taxi",
        chinese: "出租车发票",
        english: "Taxi receipt",
        when_digital: Kind::Taxi,
        is_small: true,
        ..BASE
    },
    KindRow {
        kind: Kind::FixedAmount,
        id: "fixed-amount",
        chinese: "定额发票",
        english: "Fixed-amount invoice",
        when_digital: Kind::FixedAmount,
        is_small: true,
        ..BASE
    },
];

impl Kind {
    /// Its row of the table.
    pub fn row(self) -> &'static KindRow {
        &KINDS[self as usize]
    }

    /// Every kind.
    pub fn all() -> impl Iterator<Item = Self> {
        KINDS.iter().map(|row| row.kind)
    }

    /// The kind that has this name in the public API.
    pub fn named(id: &str) -> Option<Self> {
        Self::all().find(|kind| kind.row().id == id)
    }

    /// `title` is half-width and has no spaces. `is_digital` is whether the number has 20 digits.
    pub fn of_title(title: &str, is_digital: bool) -> Option<Self> {
        let row = KINDS.iter().find(|row| row.titles.split_terminator(' ').any(|words| title.contains(words)))?;
        // A province's 通用发票 may have a number of 20 digits too.
        let is_provincial = row.kind == Self::General && !title.contains("普通发票");
        Some(if is_digital && !is_provincial { row.when_digital } else { row.kind })
    }

    /// By the second field of a QR code.
    pub fn of_qr_type(qr_type: &str) -> Option<Self> {
        Self::all().find(|kind| lists(kind.row().qr_types, qr_type))
    }

    /// By an invoice's code (发票代码).
    pub fn of_code(code: &str) -> Option<Self> {
        let ending = code.strip_prefix('0')?.get(9..)?;
        Self::all().find(|kind| lists(kind.row().code_endings, ending))
    }

    /// Sources name a kind more or less exactly. Only special against ordinary, which decides a deduction, is a conflict.
    pub fn contradicts(self, other: Self) -> bool {
        let is_special = |kind| matches!(kind, Self::VatSpecial | Self::DigitalSpecial);
        let is_ordinary = |kind| matches!(kind, Self::VatOrdinary | Self::DigitalOrdinary);
        is_special(self) && is_ordinary(other) || is_ordinary(self) && is_special(other)
    }
}

fn lists(list: &str, word: &str) -> bool {
    list.split_terminator(' ').any(|listed| listed == word)
}
