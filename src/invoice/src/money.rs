//! Reads and writes sums as invoices print them, in figures and in capitals.

use crate::Money;
use crate::value::squeeze;

/// More whole digits than this make an account number, not a sum.
const MAX_DIGITS: usize = 13;
const CAPITAL_DIGITS: &str = "零壹贰叁肆伍陆柒捌玖";
const TRADITIONAL: [(char, char); 8] =
    [('貳', '贰'), ('參', '叁'), ('叄', '叁'), ('参', '叁'), ('陸', '陆'), ('萬', '万'), ('億', '亿'), ('圓', '圆')];

/// A text that is one sum and nothing else, but for its currency and its amount in words.
pub(crate) fn parse(text: &str) -> Option<Money> {
    let text = plain(text);
    let is_in_words =
        |character: char| CAPITAL_DIGITS.contains(character) || "拾佰仟万亿圆元角分整正⊗ⓧ".contains(character);
    let text = text.trim_start_matches(is_in_words).trim_start_matches("(小写)").trim_end_matches('元');
    let start = text.find(|character| !matches!(character, '¥' | '-' | '+'))?;
    let cents = unsigned(text[start..].trim_end_matches('¥'))?;
    Some(if text[..start].contains('-') { -cents } else { cents })
}

/// The sums in a stretch of print: numbers with decimals or a currency sign, and no rates.
pub(crate) fn figures(text: &str) -> Vec<Money> {
    let text = plain(text);
    let is_numeric = |character: char| character.is_ascii_digit() || matches!(character, '.' | ',');
    let mut figures = Vec::new();
    let mut rest = text.as_str();
    while let Some(start) = rest.find(|character: char| character.is_ascii_digit()) {
        let (before, from) = rest.split_at(start);
        let (number, after) = from.split_at(from.find(|character| !is_numeric(character)).unwrap_or(from.len()));
        let sign = &before[before.trim_end_matches(['¥', '-', char::REPLACEMENT_CHARACTER]).len()..];
        if (number.contains('.') || sign.contains('¥')) && !after.starts_with('%') {
            figures.extend(unsigned(number).map(|cents| if sign.contains('-') { -cents } else { cents }));
        }
        rest = after;
    }
    figures
}

fn plain(text: &str) -> String {
    squeeze(text).replace("CNY", "¥").replace("RMB", "¥").replace("−", "-").replace("–", "-")
}

/// Anything ambiguous, such as a decimal comma or a fraction of a cent, is refused.
fn unsigned(number: &str) -> Option<Money> {
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    let fraction = fraction.trim_end_matches('0');
    let is_grouped_well = whole.split(',').skip(1).all(|group| group.len() == 3);
    let whole = whole.replace(",", "");
    let digits = format!("{whole}{fraction:0<2}");
    let has_digit = number.bytes().any(|byte| byte.is_ascii_digit());
    let fits = is_grouped_well && has_digit && whole.len() <= MAX_DIGITS && fraction.len() <= 2;
    (fits && digits.bytes().all(|byte| byte.is_ascii_digit())).then(|| digits.parse().ok())?.map(Money::from_cents)
}

/// A sum as an invoice writes it in capitals, such as 壹仟零肆拾圆柒角贰分.
pub fn in_capitals(sum: Money) -> Option<String> {
    let cents = sum.cents();
    let capital = |digit: u8| CAPITAL_DIGITS.chars().nth(usize::from(digit - b'0'));
    let digits = format!("{:03}", cents.abs());
    let (yuan, fraction) = digits.as_bytes().split_at(digits.len() - 2);
    let mut words = String::new();
    let mut owes_zero = false;
    for (at, &digit) in yuan.iter().enumerate() {
        let power = yuan.len() - 1 - at;
        if digit != b'0' {
            words.extend(owes_zero.then_some('零').into_iter().chain(capital(digit)));
            words += ["", "拾", "佰", "仟"][power % 4];
        }
        owes_zero = digit == b'0';
        let has_group = yuan[at.saturating_sub(3)..=at].iter().any(|&digit| digit != b'0');
        if power == 8 || power % 8 == 4 && has_group {
            words.push(if power == 8 { '亿' } else { '万' });
        }
    }
    words += if !words.is_empty() {
        "圆"
    } else if cents == 0 {
        "零圆"
    } else {
        ""
    };
    match *fraction {
        [b'0', b'0'] => words.push('整'),
        [b'0', fen] => words.extend((!words.is_empty()).then_some('零').into_iter().chain([capital(fen)?, '分'])),
        [jiao, b'0'] => words.extend([capital(jiao)?, '角', '整']),
        _ => words.extend([capital(fraction[0])?, '角', capital(fraction[1])?, '分']),
    }
    Some(if cents < 0 { format!("（负数）{words}") } else { words })
}

/// The first amount in capitals, such as 壹仟零肆拾圆柒角贰分.
pub(crate) fn in_words(text: &str) -> Option<Money> {
    let simplify = |c: char| TRADITIONAL.iter().find(|pair| pair.0 == c).map_or(c, |pair| pair.1);
    let text: String = squeeze(text).chars().map(simplify).collect();
    let (before, words) =
        text.split_at(text.find(|character| CAPITAL_DIGITS.contains(character) || character == '拾')?);
    // The digit that awaits its unit, the group below 万, the yuan above it, and what is settled.
    let (mut digit, mut group, mut upper, mut cents) = (None, 0, 0, 0);
    let mut is_complete = false;
    for character in words.chars().take(48) {
        if let Some(value) = CAPITAL_DIGITS.chars().position(|capital| capital == character) {
            (digit, is_complete) = (Some(value as i64), false);
            continue;
        }
        let pending = digit.take();
        let units = pending.unwrap_or(0);
        match character {
            '拾' => group += 10 * units.max(1),
            '佰' => group += 100 * pending?,
            '仟' => group += 1000 * pending?,
            '万' => (upper, group) = (upper + (group + units) * 10_000, 0),
            '亿' if upper < 100_000 => (upper, group) = ((upper + group + units) * 100_000_000, 0),
            '圆' | '元' => (cents, upper, group) = (cents + (upper + group + units) * 100, 0, 0),
            '角' => cents += 10 * pending?,
            '分' => cents += pending?,
            char::REPLACEMENT_CHARACTER => return None,
            _ => break,
        }
        is_complete = matches!(character, '圆' | '元' | '角' | '分');
    }
    let is_whole = is_complete && !before.ends_with(['佰', '仟', '万']);
    is_whole.then_some(Money::from_cents(if before.contains('负') { -cents } else { cents }))
}
