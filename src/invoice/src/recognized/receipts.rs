//! Paper without a usable QR code: railway tickets, taxi receipts and fixed-amount invoices.

use super::capitals::in_capitals;
use super::heading::{date_in, values_of};
use super::lines::Line;
use super::reading::Recognized;
use super::sums::with_signs_mended;
use crate::facts::Field::{self, Date, Number, Total};
use crate::{Kind, Money, money};

/// The kind, if the lines are one of these.
pub(super) fn kind(lines: &[&Line]) -> Option<Kind> {
    let count = |words: &str| words.split(' ').filter(|word| lines.iter().any(|line| line.text.contains(word))).count();
    match () {
        () if count("价税合计 电子发票 电子客票") > 0 => None,
        () if count("定额发票 定额专用") > 0 => Some(Kind::FixedAmount),
        () if count("出租 TAXI 上车 下车 里程 等候 车号 单价 证号") >= 3 => Some(Kind::Taxi),
        () if count("限乘 当日当次 仅供报销 检票 等座 硬座 硬卧 软卧 商务座 无座 12306 铁路 站") >= 2
            && lines.iter().any(|line| is_departure(line)) =>
        {
            Some(Kind::PaperRail)
        }
        () => None,
    }
}

/// Whether the line stands once on each receipt, and so counts them.
pub(super) fn is_once_on_each(line: &Line) -> bool {
    is_departure(line) || line.has_any("定额发票 里程")
}

/// Such as 08:15开. The date before it and the seat after it may be read as one line with it, or not.
fn is_departure(line: &Line) -> bool {
    let time = line.text.split_once('开').map(|(before, _)| before.as_bytes());
    matches!(time, Some([.., b'0'..=b'9', b':', b'0'..=b'5', b'0'..=b'9']))
}

pub(super) fn read(kind: Kind, lines: &[&Line], found: &mut Recognized) {
    found.offer(Field::Kind, kind.row().id, None, false);
    let sum_in = |line: &&Line| {
        let sum = money::figures(&with_signs_mended(&line.text)).pop()?;
        Some((sum, line.place(&sum.to_string())))
    };
    let (total, is_confirmed) = match kind {
        Kind::FixedAmount => (lines.iter().find_map(|line| Some((in_capitals(&line.text)?, line.place("")))), false),
        Kind::Taxi => {
            let sum_of = |labels| values_of(lines, labels).iter().find_map(sum_in);
            let (fare, paid) = (sum_of("金额 车费"), sum_of("实收 合计 总额 应收"));
            let extras: Money =
                ["附加", "叫车 预约 电调"].into_iter().filter_map(|labels| Some(sum_of(labels)?.0)).sum();
            let is_sum = fare.zip(paid).is_some_and(|(fare, paid)| fare.1 != paid.1 && fare.0 + extras == paid.0);
            (paid.or(fare), is_sum)
        }
        _ => (lines.iter().filter(|line| line.has_any("¥ ￥ 元")).find_map(sum_in), false),
    };
    if let Some((total, place)) = total {
        found.offer_money(Total, total, place, is_confirmed);
    }
    if kind != Kind::FixedAmount
        && let Some((date, line)) = lines.iter().find_map(|line| Some((date_in(&line.text)?, line)))
    {
        found.offer(Date, &date, line.place(""), false);
    }
    if kind == Kind::PaperRail {
        ticket_number(lines, found);
    }
}

/// A letter and six digits, printed in red at the top. The long sales code at the foot ends in the same.
fn ticket_number(lines: &[&Line], found: &mut Recognized) {
    let runs = lines.iter().flat_map(|line| {
        line.text.split(|it: char| !it.is_ascii_alphanumeric()).map(move |run| (run.trim_end_matches("JM"), line))
    });
    let is_serial = |run: &str| {
        matches!(run.as_bytes(), [.., b'A'..=b'Z', _, _, _, _, _, _])
            && run[run.len() - 6..].bytes().all(|it| it.is_ascii_digit())
    };
    let serials: Vec<_> = runs.filter(|(run, _)| is_serial(run)).collect();
    if let Some(&(run, line)) = serials.first() {
        let number = if run.len() > 10 { &run[run.len() - 7..] } else { run };
        found.facts.put(Number, number);
        found.note(
            Number,
            line.place(number),
            serials[1..].iter().any(|other| other.0.ends_with(&run[run.len() - 7..])),
        );
    }
}
