//! The intervals that a function's inputs and outputs are held to and mapped between.

use crate::syntax::Dict;

/// The first value and the last.
pub(super) type Interval = [f64; 2];

pub(super) fn intervals(dict: &Dict, key: &str) -> Vec<Interval> {
    dict.numbers(key).unwrap_or_default().as_chunks().0.to_vec()
}

pub(super) fn within(value: f64, [low, high]: Interval) -> f64 {
    value.max(low).min(high)
}

pub(super) fn within_either(value: f64, [one, other]: Interval) -> f64 {
    within(value, [one.min(other), one.max(other)])
}

pub(super) fn rescale(value: f64, from: Interval, to: Interval) -> f64 {
    if from[0] == from[1] { to[0] } else { to[0] + (value - from[0]) * (to[1] - to[0]) / (from[1] - from[0]) }
}
