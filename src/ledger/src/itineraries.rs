//! Pairs each ride-hailing itinerary (行程单) with the invoice of the same total.

use std::collections::BTreeMap;

use fapiao_invoice_model::Money;

use crate::copies::Copies;
use crate::entry::Entry;

/// An entry's index, and the index among its `itineraries`.
pub(crate) type Itinerary = (usize, usize);

/// For each of `groups`, its itinerary. Among invoices of one total, the nearest is taken: in the same entry, then in
/// the same folder, then anywhere.
pub(crate) fn pair(entries: &[Entry], groups: &[Copies<'_>]) -> Vec<Option<Itinerary>> {
    let mut by_total = BTreeMap::<Option<Money>, Vec<usize>>::new();
    for (at, copies) in groups.iter().enumerate().filter(|(_, copies)| may_be_a_ride(copies)) {
        by_total.entry(copies.counted.invoice.payable()).or_default().push(at);
    }
    let own = |(index, entry): (usize, &Entry)| (0..entry.itineraries.len()).map(move |nth| (index, nth));
    let mut waiting: Vec<Itinerary> = entries.iter().enumerate().flat_map(own).collect();
    let mut paired = vec![None; groups.len()];
    let nearness: [&dyn Fn(usize, usize) -> bool; 3] =
        [&|a, b| a == b, &|a, b| folder(&entries[a]) == folder(&entries[b]), &|_, _| true];
    for is_near in nearness {
        waiting.retain(|&(index, nth)| {
            let Some(free) = by_total.get_mut(&Some(entries[index].itineraries[nth])) else { return true };
            let found = free.iter().position(|&at| groups[at].members.iter().any(|it| is_near(it.index, index)));
            found.map(|found| paired[free.remove(found)] = Some((index, nth))).is_none()
        });
    }
    paired
}

/// A ticket is its own record of a journey. A meal that costs as much as a ride is told from it by its first item.
fn may_be_a_ride(copies: &Copies<'_>) -> bool {
    let invoice = copies.counted.invoice;
    let category = invoice.items.first().and_then(|item| item.name.as_deref()?.strip_prefix('*'));
    !invoice.kind().is_some_and(|kind| kind.row().is_ticket)
        && category.is_none_or(|name| ["服务", "运输", "客运", "车"].iter().any(|word| name.contains(word)))
        && category.is_none_or(|name| !["餐饮", "住宿"].iter().any(|word| name.starts_with(word)))
}

fn folder(entry: &Entry) -> &str {
    entry.name.rsplit_once(['/', '\\']).map_or("", |(folder, _)| folder)
}
