//! Why a file gave no invoice, or lacks something. The API's messages are English, so other languages have their own.

use fapiao_invoice_model::{Unread, UnreadCause};

use crate::entry::{Entry, Format, Problem};
use crate::language::{Language, Words};

/// Endings of plain text. Any other file of an unknown format may hold an invoice that we cannot read.
const NOTES: &str = "txt csv tsv md log ini json";

/// Why the entry may hold an invoice though none was found. `None` if it was read, and is no invoice.
pub(crate) fn why_unread(entry: &Entry, language: Language) -> Option<String> {
    if let Some(unread) = entry.unread {
        return Some(of_place(unread, language));
    }
    let error = entry.error.as_ref()?;
    let extension = fapiao_file_name::split_extension(&entry.name).1;
    let is_note = NOTES.split(' ').any(|known| known.eq_ignore_ascii_case(extension));
    let is_none = match error.received.as_deref() {
        None => entry.format.is_some_and(|format| format != Format::Image),
        Some("zip") => true,
        Some("unknown" | "json") => is_note,
        Some(_) => false,
    };
    let is_read = error.code == "not-a-document" && is_none || error.code == "empty" && is_note;
    (!is_read).then(|| of_error(error, language))
}

/// For an entry that was read, and is no invoice.
pub(crate) fn why_none(entry: &Entry, language: Language) -> String {
    let words = match entry.itineraries.first() {
        Some(_) => [
            "行程单，合计 {}，但没有同金额的发票。",
            "An itinerary of {}, with no invoice of that total.",
            "行程單，合計 {}，但沒有同金額的發票。",
            "{} の乗車明細ですが、同額の請求書がありません。",
        ],
        None => ["未找到发票。", "No invoice was found in this file.", "未找到發票。", "請求書が見つかりません。"],
    };
    language.fill(words, &[&language.list(&entry.itineraries)])
}

fn of_place(Unread { place, cause }: Unread, language: Language) -> String {
    let words = match cause {
        UnreadCause::Picture => [
            "第 {} 页的图片可能是发票，但没有可识别的二维码。",
            "A picture on page {} may be an invoice, but has no readable QR code.",
            "第 {} 頁的圖片可能是發票，但沒有可辨識的二維碼。",
            "{} ページの画像は請求書の可能性がありますが、QR コードを読み取れません。",
        ],
        UnreadCause::Outlines => [
            "第 {} 页的文字是图形，也没有可识别的二维码。",
            "The text of page {} is drawn as shapes, and it has no readable QR code.",
            "第 {} 頁的文字是圖形，也沒有可辨識的二維碼。",
            "{} ページの文字は図形として描かれており、QR コードも読み取れません。",
        ],
        UnreadCause::Number => [
            "第 {} 页像是发票，但未读到发票号码。",
            "Page {} looks like an invoice, but its number could not be read.",
            "第 {} 頁像是發票，但未讀到發票號碼。",
            "{} ページは請求書のようですが、番号を読み取れません。",
        ],
        UnreadCause::Damaged => {
            ["第 {} 页已损坏。", "Page {} is damaged.", "第 {} 頁已損壞。", "{} ページが破損しています。"]
        }
        UnreadCause::Limit => [
            "第 {} 页内容过多，未能全部读取。",
            "Page {} holds too much to be read in full.",
            "第 {} 頁內容過多，未能全部讀取。",
            "{} ページは内容が多すぎて、すべてを読み取れません。",
        ],
    };
    language.fill(words, &[&(place.page + 1)])
}

/// English is the problem's own message.
fn in_language(problem: &Problem, [chinese, traditional, japanese]: [&'static str; 3], language: Language) -> String {
    let words: Words = [chinese, "{}", traditional, japanese];
    language.fill(words, &[&problem.message])
}

fn of_error(error: &Problem, language: Language) -> String {
    let words = match error.received.as_deref().unwrap_or(&error.code) {
        "network" => ["无法获取文件。", "無法取得檔案。", "ファイルを取得できません。"],
        "http" => ["服务器没有返回文件。", "伺服器沒有傳回檔案。", "サーバーがファイルを返しませんでした。"],
        "empty" => ["文件是空的。", "檔案是空的。", "ファイルが空です。"],
        "password-required" => ["文件已加密，需要密码。", "檔案已加密，需要密碼。", "パスワードが必要です。"],
        "password-wrong" => ["密码不正确。", "密碼不正確。", "パスワードが違います。"],
        "damaged" => ["文件已损坏。", "檔案已損壞。", "ファイルが破損しています。"],
        "too-large" => ["文件超出限制。", "檔案超出限制。", "ファイルが上限を超えています。"],
        "timeout" => ["读取超时。", "讀取逾時。", "読み取りがタイムアウトしました。"],
        "asset" => [
            "程序未能加载完整，请重试。",
            "程式未能載入完整，請重試。",
            "プログラムを読み込めませんでした。再試行してください。",
        ],
        "html" | "json" => [
            "这是网页或服务器的提示，不是发票文件，请重新下载。",
            "這是網頁或伺服器的提示，不是發票檔案，請重新下載。",
            "ウェブページかサーバーの応答です。もう一度ダウンロードしてください。",
        ],
        "xml" => {
            ["无法从这个 XML 中读出发票。", "無法從這個 XML 中讀出發票。", "この XML から請求書を読み取れません。"]
        }
        "image" => [
            "无法读取这种图片，请转成 JPEG。",
            "無法讀取這種圖片，請轉成 JPEG。",
            "この形式の画像は読み取れません。JPEG に変換してください。",
        ],
        "office" => [
            "无法读取办公文档。如果其中贴有发票，请另存为 PDF。",
            "無法讀取辦公文件。如果其中貼有發票，請另存為 PDF。",
            "オフィス文書は読み取れません。請求書を含む場合は PDF で保存してください。",
        ],
        "archive" => [
            "无法打开这种压缩包，请先解压。",
            "無法開啟這種壓縮檔，請先解壓縮。",
            "この形式の圧縮ファイルは開けません。先に展開してください。",
        ],
        "mail" => [
            "邮件没有附件。如果其中有发票链接，请先下载。",
            "郵件沒有附件。如果其中有發票連結，請先下載。",
            "メールに添付がありません。リンクがあれば先にダウンロードしてください。",
        ],
        _ => ["无法读取这种文件。", "無法讀取這種檔案。", "この形式のファイルは読み取れません。"],
    };
    in_language(error, words, language)
}

/// What is missing from the pages of an invoice.
pub(crate) fn of_warning(warning: &Problem, language: Language) -> String {
    let words = match &*warning.code {
        "truncated" => ["文件不完整。", "檔案不完整。", "ファイルが途中で切れています。"],
        "image" => ["有图片或印章无法显示。", "有圖片或印章無法顯示。", "表示できない画像または印影があります。"],
        "font" | "missing-glyph" => {
            ["有文字无法正确显示。", "有文字無法正確顯示。", "正しく表示できない文字があります。"]
        }
        "too-large" => ["部分内容超出限制。", "部分內容超出限制。", "一部の内容が上限を超えています。"],
        _ => ["部分内容可能缺失。", "部分內容可能缺失。", "一部の内容が欠けている可能性があります。"],
    };
    in_language(warning, words, language)
}
