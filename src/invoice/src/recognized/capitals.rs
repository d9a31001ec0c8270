//! A sum in capitals, some of which may be misread.

use crate::{Money, money};

/// What the recogniser takes the capitals for, each followed by the right one.
const MISREAD: &str = "柴柒 染柒 渠柒 壶壹 武贰 式贰 任仟 什仟 千仟 伯佰 百佰 值佰 抬拾 捨拾 \
    园圆 圈圆 回圆 固圆 元圆 别捌 棚捌 扒捌 玫玖 肄肆 叄叁 五伍 雾零";
const DIGITS: &str = "壹贰叁肆伍陆柒捌玖拾佰仟";
/// The rest of what a sum may hold, with the traditional forms.
const OTHERS: &str = "零万萬亿圆圓角分整貳參参陸";

fn is_capital(character: &char) -> bool {
    DIGITS.contains(*character) || OTHERS.contains(*character)
}

fn mended(text: &str) -> String {
    let right = |character: char| MISREAD.split(' ').find_map(|pair| pair.strip_prefix(character)?.chars().next());
    text.chars().map(|character| right(character).unwrap_or(character)).collect()
}

pub(super) fn in_capitals(text: &str) -> Option<Money> {
    let mended = mended(text);
    // A misread character would end the sum early.
    let is_unbroken = mended.trim_matches(|it| !is_capital(&it)).chars().all(|it| is_capital(&it));
    // A street or a shop may have 五 or 千 in its name, but not a true capital too.
    money::in_words(&mended).filter(|_| is_unbroken && text.contains(|it| DIGITS.contains(it)))
}

/// A test of whether one of the `texts` spells a sum, misread or not.
pub(super) fn spelt_in<'a>(texts: impl Iterator<Item = &'a str>) -> impl Fn(Money) -> bool {
    let texts: Vec<_> = texts.map(|text| Vec::from_iter(mended(text).chars())).collect();
    move |sum| {
        let right = Vec::from_iter(money::in_capitals(sum.abs()).unwrap_or_default().trim_end_matches('整').chars());
        !right.is_empty() && texts.iter().any(|read| resembles(read, &right))
    }
}

/// Whether `read` holds `right`, but for at most a quarter of the characters, which were read as no capital at all.
fn resembles(read: &[char], right: &[char]) -> bool {
    let spells = |start: usize| {
        let misread = read[start..].iter().zip(right).filter(|(read, right)| read != right).map(|pair| pair.0);
        let around = read[..start].iter().chain(&read[start + right.len()..]).filter(|&&it| it != '整');
        4 * misread.clone().count() <= right.len() && !misread.chain(around).any(is_capital)
    };
    (0..(read.len() + 1).saturating_sub(right.len())).any(spells)
}
