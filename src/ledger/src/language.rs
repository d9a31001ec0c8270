//! The reader's language.

use std::fmt::Display;

use fapiao_invoice_model::Field;

/// The language of marks and headings.
#[derive(Clone, Copy, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Language {
    Chinese,
    English,
    TraditionalChinese,
    Japanese,
}

/// One text in each [`Language`], in its order. Each `{}` stands for the next value.
pub type Words = [&'static str; 4];

impl Language {
    /// Of a language tag such as `zh-CN`. English stands in for a language that we do not have.
    pub fn of(tag: &str) -> Self {
        let tag = tag.to_ascii_lowercase();
        let has = |wanted: &[&str]| tag.split(['-', '_']).skip(1).any(|subtag| wanted.contains(&subtag));
        match tag.split(['-', '_']).next() {
            Some("zh") if has(&["tw", "hk", "mo", "hant"]) && !has(&["hans"]) => Self::TraditionalChinese,
            Some("zh") => Self::Chinese,
            Some("ja") => Self::Japanese,
            _ => Self::English,
        }
    }

    pub(crate) fn say(self, words: Words) -> &'static str {
        words[self as usize]
    }

    /// A value that itself contains `{}` stays as it is.
    pub(crate) fn fill(self, words: Words, values: &[&dyn Display]) -> String {
        let mut texts = self.say(words).split("{}");
        let start = texts.next().unwrap_or_default().to_owned();
        texts.zip(values).fold(start, |all, (text, value)| format!("{all}{value}{text}"))
    }

    pub(crate) fn list(self, items: impl IntoIterator<Item = impl Display>) -> String {
        items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(self.say(["、", ", ", "、", "、"]))
    }

    pub(crate) fn name_of(self, field: Field) -> &'static str {
        self.say(match field {
            Field::Kind => ["发票类型", "kind", "發票類型", "種類"],
            Field::Code => ["发票代码", "code", "發票代碼", "請求書コード"],
            Field::Number => ["发票号码", "number", "發票號碼", "請求書番号"],
            Field::Date => ["开票日期", "date", "開票日期", "発行日"],
            Field::Buyer => ["购买方", "buyer", "購買方", "購入者"],
            Field::BuyerId => ["购买方税号", "buyer's tax id", "購買方稅號", "購入者の納税者番号"],
            Field::Seller => ["销售方", "seller", "銷售方", "販売者"],
            Field::SellerId => ["销售方税号", "seller's tax id", "銷售方稅號", "販売者の納税者番号"],
            Field::Amount => ["金额", "amount", "金額", "税抜金額"],
            Field::Tax => ["税额", "tax", "稅額", "税額"],
            Field::Total => ["价税合计", "total", "價稅合計", "合計"],
            Field::CheckCode => ["校验码", "check code", "校驗碼", "検証コード"],
            Field::Remark => ["备注", "remark", "備註", "備考"],
            Field::Drawer => ["开票人", "drawer", "開票人", "発行者"],
        })
    }
}
