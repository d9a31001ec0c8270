//! Which invoices are the same, and what all of them come to.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::entry::{Entry, Invoice};
use crate::money::Money;

/// The lists have an item for each entry.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Tally {
    /// The entry that counts in its place.
    pub duplicate_of: Vec<Option<usize>>,
    /// Whether its copies state different sums.
    pub sums_differ: Vec<bool>,
    /// The amount, the tax and the total of those that count.
    pub sums: [String; 3],
}

/// Of the entries with one code and number, the soundest counts, and of equals the first.
#[inline(never)]
pub fn tally(entries: &[Entry]) -> Tally {
    let sums: Vec<_> = entries.iter().map(|entry| entry.invoice.as_ref().map_or([None; 3], Invoice::sums)).collect();
    let mut copies = BTreeMap::<_, Vec<_>>::new();
    for (index, entry) in entries.iter().enumerate() {
        if let Some(Invoice { code, number: Some(number), .. }) = &entry.invoice {
            copies.entry((code, number)).or_default().push(index);
        }
    }
    let (mut duplicate_of, mut sums_differ) = (vec![None; entries.len()], vec![false; entries.len()]);
    for copies in copies.values() {
        let counted =
            *copies.iter().min_by_key(|&&index| shortcomings(&entries[index], sums[index])).unwrap_or(&copies[0]);
        // A photo may state only some of the sums, which is no difference.
        let differ = (0..3).any(|which| {
            let mut stated = copies.iter().filter_map(|&index| sums[index][which]);
            stated.next().is_some_and(|first| stated.any(|other| other != first))
        });
        for &index in copies {
            (duplicate_of[index], sums_differ[index]) = (Some(counted).filter(|&it| it != index), differ);
        }
    }
    let add_up = |which: usize| {
        let counted = sums.iter().zip(&duplicate_of).filter(|(_, original)| original.is_none());
        counted.filter_map(|(sums, _)| sums[which]).fold(Money::default(), |all, sum| all + sum).to_string()
    };
    Tally { sums: [0, 1, 2].map(add_up), duplicate_of, sums_differ }
}

/// The gravest first. A forged copy or a photo must not displace the original by coming before it.
fn shortcomings(entry: &Entry, [amount, tax, total]: [Option<Money>; 3]) -> [bool; 5] {
    [
        total.is_none(),
        entry.signature.as_deref() == Some("altered"),
        entry.invoice.as_ref().is_some_and(|invoice| !invoice.conflicts.is_empty()),
        entry.signature.as_deref() == Some("partial"),
        amount.is_none() && tax.is_none(),
    ]
}
