//! Builds a [`Trip`] from the texts of its legs, whichever source they come from.

use crate::{Date, Trip, value};

/// Stands between the values of several legs.
const SEPARATOR: &str = " / ";
/// What issuers put in a cell that has no value.
const BLANKS: [&str; 4] = ["无", "VOID", "-", "/"];

/// One train, flight or ride, as it is written. What is not stated is empty.
#[derive(Clone, Copy, Default)]
pub(crate) struct Leg<'a> {
    pub passenger: &'a str,
    pub from: &'a str,
    pub to: &'a str,
    pub date: &'a str,
    pub time: &'a str,
    pub service: &'a str,
    pub seat: &'a str,
}

/// The date and the time are those of the first leg. Every other field lists all legs, unless they agree.
pub(crate) fn of_legs<'a>(legs: &[Leg<'a>]) -> Trip {
    let is_stated = |text: &str| !text.trim().is_empty() && !BLANKS.contains(&text.trim());
    // An air ticket has room for four flights, and the place where the last one lands starts an empty leg.
    let is_real = |leg: &&Leg<'_>| [leg.passenger, leg.to, leg.date, leg.service].into_iter().any(is_stated);
    let legs: Vec<_> = legs.iter().take(1).chain(legs.iter().skip(1).filter(is_real)).collect();
    let all = |field: fn(&Leg<'a>) -> &'a str| {
        let texts: Vec<_> =
            legs.iter().map(|leg| field(leg)).filter(|text| is_stated(text)).filter_map(value::text).collect();
        let first = texts.first()?;
        Some(if texts.iter().all(|text| text == first) { first.clone() } else { texts.join(SEPARATOR) })
    };
    Trip {
        passenger: all(|leg| leg.passenger),
        from: all(|leg| leg.from),
        to: all(|leg| leg.to),
        date: legs.first().and_then(|leg| date(leg.date)),
        time: legs.first().and_then(|leg| time(leg.time)),
        service: all(|leg| leg.service),
        seat: all(|leg| leg.seat),
        ..Trip::default()
    }
}

pub(crate) fn date(text: &str) -> Option<Date> {
    value::date(text)?.parse().ok()
}

/// The time of day that `text` starts with, as `HH:MM`. It may be written 8:30, 08:30:00 or 0830.
pub(crate) fn time(text: &str) -> Option<String> {
    let text = value::squeeze(text);
    let (hours, rest) = text.split_once(':').or_else(|| text.split_at_checked(2).filter(|_| text.len() == 4))?;
    let (hours, minutes): (u32, u32) = (hours.parse().ok()?, rest.get(..2)?.parse().ok()?);
    (hours < 24 && minutes < 60).then(|| format!("{hours:02}:{minutes:02}"))
}
