//! The ledger's words.

/// The language of headings and marks.
#[derive(Clone, Copy)]
#[allow(missing_docs)]
pub enum Language {
    Chinese,
    English,
}

/// Chinese, and English.
pub type Words = [&'static str; 2];

/// What the API's kinds, signature statuses and error codes are called.
const CODES: &[(&str, Words)] = &[
    ("vat-special", ["增值税专用发票", "VAT special invoice"]),
    ("vat-ordinary", ["增值税普通发票", "VAT ordinary invoice"]),
    ("digital-special", ["数电票（专用发票）", "Digital special invoice"]),
    ("digital-ordinary", ["数电票（普通发票）", "Digital ordinary invoice"]),
    ("rail", ["铁路电子客票", "Railway ticket"]),
    ("air", ["航空运输电子客票行程单", "Air itinerary"]),
    ("vehicle", ["机动车销售统一发票", "Vehicle invoice"]),
    ("used-vehicle", ["二手车销售统一发票", "Used vehicle invoice"]),
    ("toll", ["通行费发票", "Toll invoice"]),
    ("blockchain", ["区块链电子发票", "Blockchain invoice"]),
    ("general", ["通用发票", "General invoice"]),
    ("fiscal", ["财政票据", "Fiscal receipt"]),
    ("unsigned", ["无数字签名", "unsigned"]),
    ("intact", ["签名后未改动", "intact"]),
    ("partial", ["部分内容未签名", "partial"]),
    ("altered", ["签名后有改动", "altered"]),
    ("unknown", ["无法检查", "unknown"]),
];

/// The API's messages are English. A Chinese ledger says what kind of problem each is.
const PROBLEMS: &[(&str, &str)] = &[
    ("disagreement", "票面与内嵌数据不一致"),
    ("sum", "金额与税额之和不等于价税合计"),
    ("items", "明细之和与金额不符"),
    ("network", "无法获取文件"),
    ("http", "服务器没有返回文件"),
    ("empty", "文件是空的"),
    ("not-a-document", "未找到发票"),
    ("password-required", "文件已加密"),
    ("damaged", "文件已损坏"),
    ("truncated", "文件不完整"),
    ("too-large", "超出限制"),
    ("timeout", "处理超时"),
];

impl Language {
    /// Of a language tag such as `zh-CN`.
    pub fn of(tag: &str) -> Self {
        if tag.get(..2).is_some_and(|it| it.eq_ignore_ascii_case("zh")) { Self::Chinese } else { Self::English }
    }

    pub(crate) fn say(self, words: Words) -> &'static str {
        words[self as usize]
    }

    pub(crate) fn name_of(self, code: &str) -> &str {
        CODES.iter().find(|(known, _)| *known == code).map_or(code, |&(_, words)| self.say(words))
    }

    pub(crate) fn explain(self, code: &str, message: &str) -> String {
        let cause = PROBLEMS.iter().find(|(known, _)| *known == code).map_or("部分内容可能缺失", |(_, cause)| cause);
        match self {
            Self::Chinese => format!("{cause}（{message}）"),
            Self::English => message.into(),
        }
    }
}
