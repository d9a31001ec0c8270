//! The kind, the code, the number and the date.

use fapiao_scene::Rect;
use fapiao_text::sort_by;

use super::lines::{Line, right_of};
use super::parties;
use super::reading::Recognized;
use crate::facts::Facts;
use crate::facts::Field::{self, CheckCode, Code, Date, Number};
use crate::{Kind, value};

/// On paper the number follows №, and the code has no label.
const NUMBER_SIGNS: &str = "No NO N0 № N°";

/// Where a title or a № shows twice above the parties, the upper one is the heading of a sheet that lies beneath.
pub(super) fn of_top_sheet<'a>(lines: &[&'a Line]) -> Vec<&'a Line> {
    let signs: [fn(&Line) -> bool; 2] = [
        |line| line.text.ends_with('票') && kind_of(line, false).is_some(),
        |line| line.after(NUMBER_SIGNS).is_some_and(|rest| (7..=9).contains(&rest.len()) && line.text.len() <= 13),
    ];
    let foot = first_party_label(lines).map_or(f32::MIN, |label| label.middle);
    let edge = |is_sign: fn(&Line) -> bool| {
        let mut upwards = lines.iter().rev().filter(|line| line.middle < foot && is_sign(line));
        let own = upwards.next()?;
        Some(upwards.find(|other| own.middle - other.middle > 1.4 * own.em)?.middle.midpoint(own.middle))
    };
    let top = signs.into_iter().filter_map(edge).fold(f32::MIN, f32::max);
    lines.iter().copied().filter(|line| line.middle > top).collect()
}

fn first_party_label<'a>(lines: &[&'a Line]) -> Option<&'a Line> {
    lines.iter().copied().find(|line| line.has_any("纳税人 识别号 信用代码 密码区 开户行"))
}

pub(super) fn read(lines: &[&Line], code: &Facts, found: &mut Recognized) {
    // Ten digits are a number on a fiscal receipt, and on an invoice the code.
    let is_fiscal = lines.iter().any(|line| line.has_any("票据 收据"));
    let lengths: &[usize] = if is_fiscal { &[20, 8, 10] } else { &[20, 8] };
    numeral(lines, Number, lengths, &format!("号码 {NUMBER_SIGNS}"), code, found);
    if !found.facts.is_digital() {
        numeral(lines, Code, &[12, 10], "代码", code, found);
    }
    let dates = |line: &&Line| Some((date_in(&line.text)?, line.place(line.after("日期").unwrap_or_default())));
    let labelled = values_of(lines, "开票日期 票日期 日期").into_iter().find_map(|line| dates(&line));
    let same = || lines.iter().filter_map(dates).find(|(date, _)| code.get(Date) == Some(date));
    if let Some((date, place)) =
        same().or(labelled).or_else(|| lines.iter().filter(|line| line.text.contains('年')).find_map(dates))
    {
        found.offer(Date, &date, place, false);
    }
    for line in values_of(lines, "校验码 验码") {
        let digits = String::from_iter(line.digits());
        found.offer(
            CheckCode,
            if digits.len() == 20 { &digits } else { "" },
            line.place(line.after("码").unwrap_or_default()),
            false,
        );
    }
    if let Some((kind, place)) = title(lines, found.facts.is_digital()) {
        found.offer(Field::Kind, kind.row().id, place, false);
    }
}

/// A seal often hides a character or two of the title, so its telling words are enough.
pub(super) fn kind_of(line: &Line, is_digital: bool) -> Option<Kind> {
    let is_title = !line.has_any("专用章 监制章 清单 备注") && line.text.chars().count() < 28;
    let by_words = || match () {
        () if line.has_any("税专 专用发") => Kind::of_title("专用发票", is_digital),
        () if line.has_any("税普 税电子普") => Kind::of_title("增值税普通发票", is_digital),
        () => None,
    };
    let whole = Kind::of_title(&line.text, is_digital);
    whole.filter(|&kind| kind != Kind::General).or_else(by_words).or(whole).filter(|_| is_title)
}

/// The most exact, and then the largest.
fn title(lines: &[&Line], is_digital: bool) -> Option<(Kind, Option<Rect>)> {
    let titles = lines.iter().filter_map(|line| Some((kind_of(line, is_digital)?, line)));
    titles
        .max_by_key(|(kind, line)| (*kind != Kind::General, (line.right - line.left) as u32))
        .map(|(kind, line)| (kind, line.place("")))
}

/// The lines that have one of the labels, each followed by those to its right.
pub(super) fn values_of<'a>(lines: &[&'a Line], labels: &str) -> Vec<&'a Line> {
    let labelled = lines.iter().filter(|line| line.has_any(labels));
    labelled.flat_map(|label| [*label].into_iter().chain(right_of(label, lines, 8.0))).collect()
}

/// A paper invoice has its code and its number twice, pre-printed and typed, and each confirms the other.
fn numeral(lines: &[&Line], field: Field, lengths: &[usize], labels: &str, code: &Facts, found: &mut Recognized) {
    let foot = first_party_label(lines).map_or(f32::MAX, |line| line.middle - line.em);
    let taken = found.facts.get(Number).map(String::from);
    let is_free = |line: &&Line| {
        !line.has_any("信用代码 识别号 机器编号 校验码 电话 客票号 证件") && (field == Code || !line.has_any("代码"))
    };
    let of_line = |line: &'_ Line| {
        // Two tax ids of one district begin with the same eight digits.
        let is_in_id = |run: &str| parties::ids_in(&line.text).any(|id| id.contains(run) && id.len() > run.len() + 2);
        let is_wanted = |run: &&str| lengths.contains(&run.len()) && Some(*run) != taken.as_deref() && !is_in_id(run);
        let runs = line.digits().filter(is_wanted);
        runs.map(|run| (run.to_owned(), line.place(run))).collect::<Vec<_>>()
    };
    let all: Vec<_> = lines.iter().flat_map(|line| of_line(line)).collect();
    let count = |digits: &str| all.iter().filter(|it| it.0 == digits).count();
    let labelled = values_of(lines, labels).into_iter().filter(is_free).flat_map(of_line);
    let mut heading: Vec<_> =
        lines.iter().copied().filter(|line| line.middle < foot && line.text.len() <= 24).filter(is_free).collect();
    // The pre-printed one is larger, and so read more surely. Type of about one size keeps its order.
    let largest = heading.iter().filter(|line| !of_line(line).is_empty()).map(|line| line.em).fold(0.0, f32::max);
    sort_by(&mut heading, |line| f32::from(line.em < 0.8 * largest));
    // With no label, ten digits are a code even on a fiscal receipt.
    let bare = heading.into_iter().flat_map(of_line).filter(|it| field == Code || it.0.len() != 10);
    let mut candidates: Vec<_> = labelled.chain(bare).collect();
    candidates.splice(..0, all.iter().filter(|it| code.get(field) == Some(&it.0)).cloned());
    let best = candidates.iter().find(|it| code.get(field) == Some(&it.0) || count(&it.0) > 1).or(candidates.first());
    if let Some((digits, place)) = best {
        found.offer(field, digits, *place, count(digits) > 1);
    }
}

/// A date with its separators. Eight digits in a row are more likely a number.
pub(super) fn date_in(text: &str) -> Option<String> {
    text.match_indices("20").find_map(|(at, _)| {
        let mut parts = text[at..].splitn(3, ['年', '月', '-', '/', '.']);
        let (year, month, rest) = (parts.next()?, parts.next()?, parts.next()?);
        let day = String::from_iter(rest.chars().take(2).take_while(char::is_ascii_digit));
        value::date(&format!("{year}-{month}-{day}")).filter(|_| year.len() == 4 && month.len() <= 2)
    })
}
