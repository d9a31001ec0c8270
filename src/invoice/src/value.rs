//! Numbers, dates, names, rates and tax ids, however they are spelled.

use fapiao_text::{half_width, is_cjk};

use crate::Date;

/// The tax system allows 100 characters.
const LONGEST_NAME: usize = 150;

/// Half-width, and without white space.
pub(crate) fn squeeze(text: &str) -> String {
    text.chars().filter(|character| !character.is_whitespace()).map(half_width).collect()
}

/// A string of digits that has one of these lengths.
pub(crate) fn digits(text: &str, lengths: &[usize]) -> Option<String> {
    Some(squeeze(text)).filter(|text| lengths.contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit()))
}

/// A credit code, an older tax number, or a person's number, which may be masked.
pub(crate) fn tax_id(text: &str) -> Option<String> {
    let id = squeeze(text);
    let is_plain = id.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'*');
    // Producers write a row of zeros for a buyer who has none.
    let says_something = id.bytes().any(|byte| !matches!(byte, b'0' | b'*'));
    (is_plain && says_something && (9..=20).contains(&id.len()) && id.bytes().any(|byte| byte.is_ascii_digit()))
        .then_some(id)
}

/// Spaces stay only where they part Latin words. A name with an unreadable character is no name.
pub(crate) fn name(text: &str) -> Option<String> {
    let mut name = String::new();
    for word in text.split_whitespace() {
        if name.ends_with(|last| !is_cjk(last)) && !word.starts_with(is_cjk) {
            name.push(' ');
        }
        name.push_str(word);
    }
    // In OFD, ¤ holds the place of a glyph that has no character.
    let is_readable = !name.contains([char::REPLACEMENT_CHARACTER, '¤']) && name.chars().count() <= LONGEST_NAME;
    let has_letters = name.chars().map(half_width).any(|letter| letter.is_ascii_alphabetic() || letter >= '\u{3040}');
    // Producers write null for a party who has no name.
    (is_readable && has_letters && !name.eq_ignore_ascii_case("null")).then_some(name)
}

/// Twenty digits on the older invoices, and a few letters and digits on others.
pub(crate) fn check_code(text: &str) -> Option<String> {
    Some(squeeze(text))
        .filter(|code| (5..=32).contains(&code.len()) && code.bytes().all(|byte| byte.is_ascii_alphanumeric()))
}

/// Any text, on one line.
pub(crate) fn text(text: &str) -> Option<String> {
    Some(text.split_whitespace().collect::<Vec<_>>().join(" ")).filter(|text| !text.is_empty() && text != "null")
}

/// Any text, with its line breaks, which some producers write as HTML's.
pub(crate) fn lines(lines: &str) -> Option<String> {
    let lines = ["<br/>", "<br />", "<br>"].iter().fold(String::from(lines), |lines, tag| lines.replace(tag, "\n"));
    Some(lines.split(['\r', '\n']).filter_map(text).collect::<Vec<_>>().join("\n")).filter(|text| !text.is_empty())
}

/// A number with any count of decimals, without grouping.
pub(crate) fn decimal(text: &str) -> Option<String> {
    let text = squeeze(text).replace(['−', '–'], "-").replace('¥', "");
    let (sign, digits) = text.split_at(usize::from(text.starts_with('-')));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, "0"));
    let is_grouped_well = whole.split(',').skip(1).all(|group| group.len() == 3);
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let is_number =
        !digits.is_empty() && !fraction.is_empty() && is_digits(&whole.replace(',', "")) && is_digits(fraction);
    (is_number && is_grouped_well)
        .then(|| [sign, if whole.is_empty() { "0" } else { "" }, &digits.replace(',', "")].concat())
}

/// The value of a [`decimal`]. The standard parser would be a download of its own.
pub(crate) fn number(text: &str) -> Option<f64> {
    let text = decimal(text)?;
    let digits = text.bytes().filter(u8::is_ascii_digit).fold(0.0, |sum, digit| 10.0 * sum + f64::from(digit - b'0'));
    let size = text.bytes().skip_while(|&byte| byte != b'.').skip(1).fold(digits, |size, _| size / 10.0);
    Some(if text.starts_with('-') { -size } else { size })
}

/// A percentage, which a record may give as a fraction; or the words or stars that stand for none.
pub(crate) fn rate(text: &str) -> Option<String> {
    let text = squeeze(text);
    let is_worded = "免税 不征税 不征收 免征 免征增值税 不征增值税 零税率 普通零税率 出口免税 出口零税 差额征税"
        .split(' ')
        .any(|words| words == text);
    if is_worded || !text.is_empty() && text.bytes().all(|byte| byte == b'*') {
        return Some(text);
    }
    let size = number(text.strip_suffix('%').unwrap_or(&text))?;
    let hundredths = size * if size < 1.0 && !text.ends_with('%') { 10_000.0 } else { 100.0 };
    let rounded = hundredths.round();
    // More decimals than a rate has mean that an amount has run into it.
    ((0.0..=2000.0).contains(&rounded) && (hundredths - rounded).abs() < 1e-6).then(|| {
        format!("{}.{:02}", rounded as u32 / 100, rounded as u32 % 100)
            .trim_end_matches('0')
            .trim_end_matches('.')
            .to_owned()
            + "%"
    })
}

/// An ISO date from one that starts with its year. A time may follow.
pub(crate) fn date(text: &str) -> Option<String> {
    let text: String = text.chars().map(half_width).collect();
    let groups: Vec<_> = text.split(|c: char| !c.is_ascii_digit()).filter(|group| !group.is_empty()).collect();
    let joined = groups.concat();
    let [year, month, day] = match groups[..] {
        [first, ..] if matches!(first.len(), 8 | 14) => [&first[..4], &first[4..6], &first[6..8]],
        [year, month, day, ..] if year.len() == 4 && (groups.len() == 3 || text.contains(':')) => [year, month, day],
        // The digits are spread out.
        _ if joined.len() == 8 && !text.contains(['/', '.']) => [&joined[..4], &joined[4..6], &joined[6..]],
        _ => return None,
    }
    .map(|part| part.parse::<u32>().unwrap_or(0));
    Date::new(year, month, day).filter(|date| date.is_plausible()).map(|date| date.to_string())
}
