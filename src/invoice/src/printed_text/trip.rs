//! The journey on a railway ticket, an air ticket or a passenger transport invoice.

use std::ops::Range;

use fapiao_text::words::{self, Word};
use fapiao_text::{half_width, is_cjk, sort_by};

use super::form::{DRIFT, Form, MAX_HITS, Run, SPACE, VALUE_GAP};
use super::table::journeys;
use crate::trip::{self, Leg};
use crate::{Kind, Trip, value};

/// The classes of railway seats. One comes before any that it contains, and 无座 is printed beside a class.
const SEATS: &str = "商务座 特等座 优选一等座 一等座 二等座 高级软卧 高级动卧 一等卧 二等卧 动卧 \
                     软卧代软座 硬卧代硬座 软卧 硬卧 软座 硬座 无座";
/// How far the middle of a station's name may be from that of the train's number, which stands over an arrow.
const STATION_DRIFT: f32 = 1.2;
/// The widest gap within a station's name, since one of two characters is spread out.
const STATION_GAP: f32 = 3.0;
/// Where an air passenger's name stands: how far right of its heading it starts, and how far under it.
const PASSENGER: (Range<f32>, Range<f32>) = (-4.0..6.0, 0.6..3.5);
/// How far from its label a name or a place may start.
const REACH: f32 = 6.0;

/// The fare is read with the other sums.
#[inline(never)]
pub(super) fn read(form: &Form, kind: Option<Kind>) -> Trip {
    match kind {
        Some(Kind::Rail) => by_rail(form),
        Some(Kind::Air) => by_air(form),
        _ => by_other_means(form),
    }
}

/// A railway ticket has no labels for these, so each is known by its shape.
fn by_rail(form: &Form) -> Trip {
    let lines = words::lines(form.words.clone());
    let texts: Vec<String> = lines.iter().map(|line| words::spell(line).chars().map(half_width).collect()).collect();
    let unlabelled = || texts.iter().filter(|text| !text.contains("日期") && !text.contains("名称"));
    let departure = unlabelled().find_map(|text| {
        let (day, rest) = text.split_once('日')?;
        Some((trip::date(day)?, trip::time(rest)))
    });
    let route = route(form, &lines).unwrap_or_default();
    let (date, time) = departure.unzip();
    Trip {
        passenger: unlabelled().find_map(|text| after_masked_id(text)),
        date,
        time: time.flatten(),
        seat: SEATS.split(' ').find(|seat| unlabelled().any(|text| text.contains(seat))).map(String::from),
        ..route
    }
}

/// The train's number stands alone between the two stations.
fn route(form: &Form, lines: &[Vec<Word>]) -> Option<Trip> {
    let is_close = |a: &Word, b: &Word| b.left() - a.right() < SPACE * a.size().min(b.size());
    let phrases = lines.iter().flat_map(|line| line.chunk_by(is_close));
    let phrases = phrases.map(|phrase| Run::of(&phrase.iter().flat_map(|word| word.0.clone()).collect::<Vec<_>>()));
    phrases.filter(|run| is_train(run.text.trim_end_matches('次'))).take(MAX_HITS).find_map(|train| {
        let station = |side: Range<f32>| {
            let (top, bottom) = (train.below(-STATION_DRIFT), train.below(STATION_DRIFT));
            let mut runs = form.within(top, bottom, STATION_GAP, &|at| side.contains(&at.left) && is_cjk(at.character));
            sort_by(&mut runs, |run| (run.centre() - train.centre()).abs());
            // The closing 站 is smaller than the name, and may be a run of its own.
            let name = runs.iter().map(|run| value::squeeze(&run.text)).find(|name| name.chars().count() > 1)?;
            Some(if runs.iter().any(|run| run.text == "站") { name + "站" } else { name })
        };
        let (from, to) = station(f32::MIN..train.left).zip(station(train.right..f32::MAX))?;
        let service = Some(train.text.trim_end_matches('次').into());
        Some(Trip { from: Some(from), to: Some(to), service, ..Trip::default() })
    })
}

/// A letter and up to four digits, or four digits alone.
fn is_train(text: &str) -> bool {
    let digits = text.strip_prefix(|letter: char| letter.is_ascii_uppercase());
    let is_number = |digits: &str| digits.bytes().all(|byte| byte.is_ascii_digit());
    digits.map_or(text.len() == 4 && is_number(text), |digits| (1..=4).contains(&digits.len()) && is_number(digits))
}

/// The passenger's name follows the number of their identity document, part of which is stars.
fn after_masked_id(line: &str) -> Option<String> {
    let (_, rest) = line.split_once("**").filter(|(before, _)| !before.contains(':'))?;
    let rest = rest.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '*').trim_start();
    // A Chinese name has no spaces, so what follows one is another text on the line.
    value::name(if rest.starts_with(is_cjk) { rest.split(' ').next()? } else { rest.split(is_cjk).next()? })
}

fn by_air(form: &Form) -> Trip {
    let headings = "承运人 航班号 座位等级 日期 时间 客票级别 客票生效日期 有效截止日期 免费行李";
    let rows = journeys::read(form, headings, "航班号", "日期", "票价");
    let flights_left = form.find("承运人").first().map_or(f32::MAX, |heading| heading.left - heading.size);
    let place = |label: &Run| {
        // A long name takes two lines, either side of the label's level.
        let mut lines = form.beside(label, DRIFT, SPACE, "");
        lines.retain(|run| run.left < flights_left.min(label.right + REACH * label.size) && !run.text.contains("CNY"));
        sort_by(&mut lines, |run| run.middle);
        lines.iter().fold(String::new(), |text, line| text + " " + &line.text)
    };
    let stops: Vec<_> = form.find("自: 至:").iter().map(place).collect();
    let leg = |index: usize| {
        let cell = |heading| rows.get(index).map_or("", |row| row.cell(heading));
        Leg {
            from: stops.get(index).map_or("", |stop| stop),
            to: stops.get(index + 1).map_or("", |stop| stop),
            date: cell("日期"),
            time: cell("时间"),
            service: cell("航班号"),
            seat: cell("座位等级"),
            ..Leg::default()
        }
    };
    let legs: Vec<_> = (0..rows.len().max(1)).map(leg).collect();
    let issuer = form.find("填开单位").first().and_then(|label| form.values(label, REACH).into_iter().next());
    Trip {
        passenger: air_passenger(form),
        issuer: issuer.and_then(|run| value::name(run.text.split("填开日期").next()?)),
        ..trip::of_legs(&legs)
    }
}

fn air_passenger(form: &Form) -> Option<String> {
    let heading = form.find("旅客姓名").into_iter().next()?;
    let (across, down) = PASSENGER;
    let runs = form.within(heading.below(down.start), heading.below(down.end), VALUE_GAP, &|_| true);
    let mut under = runs.iter().filter(|run| across.contains(&((run.left - heading.left) / heading.size)));
    under.find_map(|run| value::name(&run.text))
}

/// A passenger transport invoice has a table of journeys under its items. Ride-hailing firms often leave it empty.
fn by_other_means(form: &Form) -> Trip {
    let headings = "出行人 有效身份证件号 出行日期 出发地 到达地 等级 交通工具类型";
    let rows = journeys::read(form, headings, "出发地", "出行日期", "价税合计 合计 小计");
    let legs = rows.iter().map(|row| Leg {
        passenger: row.cell("出行人"),
        from: row.cell("出发地"),
        to: row.cell("到达地"),
        date: row.cell("出行日期"),
        time: "",
        service: row.cell("交通工具类型"),
        seat: row.cell("等级"),
    });
    trip::of_legs(&legs.collect::<Vec<_>>())
}
