//! The journey that a ticket is for.

use serde::{Deserialize, Serialize};

use crate::{Date, Money};

/// The journey of a railway ticket, an air ticket or a passenger transport invoice.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(default)]
#[allow(missing_docs)]
pub struct Trip {
    pub passenger: Option<String>,
    pub from: Option<String>,
    pub to: Option<String>,
    /// The day of departure.
    pub date: Option<Date>,
    /// The time of departure, as `HH:MM`.
    pub time: Option<String>,
    /// The train or the flight.
    pub service: Option<String>,
    /// The class of the seat or the cabin.
    pub seat: Option<String>,
    pub fare: Option<Money>,
    /// An air ticket's 填开单位.
    pub issuer: Option<String>,
}

impl Trip {
    /// Takes from `other` what is still missing.
    #[must_use]
    pub fn or(self, other: Self) -> Self {
        Self {
            passenger: self.passenger.or(other.passenger),
            from: self.from.or(other.from),
            to: self.to.or(other.to),
            date: self.date.or(other.date),
            time: self.time.or(other.time),
            service: self.service.or(other.service),
            seat: self.seat.or(other.seat),
            fare: self.fare.or(other.fare),
            issuer: self.issuer.or(other.issuer),
        }
    }
}
