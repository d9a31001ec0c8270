//! The journey in a record.

use super::{Entries, values};
use crate::trip::{self, Leg};
use crate::{Kind, Trip, money, value};

/// The names of a leg's values: the Ministry of Finance's for rail and air, then those of passenger transport invoices.
const PASSENGER: &str = "PassengerName Traveler Traveller Cxr";
const FROM: &str = "DepartureStation DeparturePlace PlaceOfDeparture Cfd";
const TO: &str = "DestinationStation Destination PlaceOfArrival Ddd";
const DATE: &str = "TravelDate CarrierDate Chuxrq Cxrq";
const TIME: &str = "DepartureTime";
const SERVICE: &str = "TrainNumber Flight VehicleType";
const SEAT: &str = "SeatLevel Class Grade";

pub(super) fn read(entries: &Entries<'_>, kind: Option<Kind>) -> Trip {
    let is_ticket = kind.is_some_and(|kind| kind.row().is_ticket);
    // Freight and toll invoices use some of these names too.
    if !is_ticket && values(entries, PASSENGER).chain(values(entries, DATE)).next().is_none() {
        return Trip::default();
    }
    let first = |names| values(entries, names).next().filter(|_| is_ticket);
    let trip = trip::of_legs(&legs(entries));
    Trip {
        passenger: trip.passenger.clone().or_else(|| value::name(first("Name")?)),
        fare: first("Fare").and_then(money::parse),
        issuer: first("IssueParty").filter(|_| kind == Some(Kind::Air)).and_then(value::name),
        ..trip
    }
}

/// The legs follow each other in the file, so a value that comes again starts the next.
fn legs<'a>(entries: &Entries<'a>) -> Vec<Leg<'a>> {
    let mut legs = vec![[""; 7]];
    for &(name, text) in entries {
        let is_listed = |names: &&str| names.split(' ').any(|known| known.eq_ignore_ascii_case(name));
        let Some(column) = [PASSENGER, FROM, TO, DATE, TIME, SERVICE, SEAT].iter().position(is_listed) else {
            continue;
        };
        if legs.last().is_some_and(|leg| !leg[column].is_empty()) {
            legs.push([""; 7]);
        }
        legs.last_mut().into_iter().for_each(|leg| leg[column] = text);
    }
    let leg = |[passenger, from, to, date, time, service, seat]: [&'a str; 7]| Leg {
        passenger,
        from,
        to,
        date,
        time,
        service,
        seat,
    };
    legs.into_iter().map(leg).collect()
}
