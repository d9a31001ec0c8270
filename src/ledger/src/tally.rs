//! What a batch comes to: which entries count, which are printed, and what each is marked with.

use fapiao_invoice_model::{Field, Invoice, Money};
use serde::Serialize;

use crate::copies::{self, Copies};
use crate::entry::Entry;
use crate::language::{Language, Words};
use crate::marks::{Mark, MarkCode, Marker};
use crate::{Rules, itineraries};

const INCOMPLETE: Words = [
    "合计可能不完整：有 {} 项需要核对。",
    "The total may be incomplete. Entries to check: {}.",
    "合計可能不完整：有 {} 項需要核對。",
    "合計が不完全な可能性があります。要確認：{} 件。",
];

/// The result of adding up a batch.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[allow(missing_docs)]
pub struct Tally {
    /// One for each entry.
    pub verdicts: Vec<Verdict>,
    /// What goes on the A4 sheets, in order.
    pub printed: Vec<Printed>,
    /// The entries whose items the ledger lists.
    pub itemised: Vec<usize>,
    pub amount: Money,
    pub tax: Money,
    pub total: Money,
    /// What to say beside the total. Null if the batch is complete.
    pub notice: Option<String>,
}

/// What an entry is within its batch.
#[derive(Clone, Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Verdict {
    /// Whether it stands for its invoice in the batch's total. Of several copies, one does.
    pub counted: bool,
    /// Its invoice's total, or the amount plus the tax where none is stated.
    pub total: Option<Money>,
    /// The index in `entries` of the copy that counts in this one's place.
    pub duplicate_of: Option<usize>,
    /// The index in `entries` of the invoice that this is a further page of, or the itinerary of.
    pub part_of: Option<usize>,
    /// Whether the copies of its invoice state different sums.
    pub sums_differ: bool,
    /// All that needs a look, the most serious first, in the batch's language.
    pub marks: Vec<Mark>,
}

/// An invoice or an itinerary on the sheets.
#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Printed {
    /// Its index among the entries.
    pub entry: usize,
    /// Which of that entry's `itineraries` it is. Null for the invoice itself.
    pub itinerary: Option<usize>,
    /// Whether it belongs to the same invoice as the one before.
    pub continues: bool,
    /// Whether it stays legible on a quarter of a sheet.
    pub is_small: bool,
}

/// The sums, and whether there is a notice, do not depend on the order of `entries`.
#[inline(never)]
pub fn tally(entries: &[Entry], rules: &Rules, language: Language) -> Tally {
    let groups = copies::group(entries);
    let paired = itineraries::pair(entries, &groups);
    let marker = Marker { language, rules };
    let mut verdicts = vec![Verdict::default(); entries.len()];
    let mut printed = Vec::new();
    for (copies, itinerary) in groups.iter().zip(paired) {
        judge_copies(copies, &marker, &mut verdicts);
        let is_small = copies.counted.invoice.kind().is_some_and(|kind| kind.row().is_small);
        let pages = copies.printed().into_iter().map(|member| (member.index, None));
        let pieces = pages.chain(itinerary.map(|(entry, nth)| (entry, Some(nth)))).enumerate();
        printed.extend(pieces.map(|(at, (entry, itinerary))| Printed {
            entry,
            itinerary,
            continues: at > 0,
            is_small,
        }));
        if let Some((index, _)) = itinerary.filter(|&(index, _)| entries[index].invoice.is_none()) {
            verdicts[index].part_of.get_or_insert(copies.counted.index);
        }
    }
    for (entry, verdict) in entries.iter().zip(&mut verdicts) {
        if entry.invoice.is_none() {
            verdict.marks = vec![marker.without_invoice(entry, verdict.part_of.map(|index| &entries[index]))];
        }
    }
    let add_up = |sum: &dyn Fn(&Invoice) -> Option<Money>| groups.iter().filter_map(|it| sum(it.counted.invoice)).sum();
    let doubtful = verdicts.iter().filter(|verdict| verdict.marks.iter().any(|mark| mark.affects_total)).count();
    Tally {
        printed,
        itemised: groups.iter().flat_map(Copies::itemised).map(|member| member.index).collect(),
        amount: add_up(&|invoice| invoice.money(Field::Amount)),
        tax: add_up(&|invoice| invoice.money(Field::Tax)),
        total: add_up(&Invoice::payable),
        notice: (doubtful > 0).then(|| language.fill(INCOMPLETE, &[&doubtful])),
        verdicts,
    }
}

fn judge_copies(copies: &Copies<'_>, marker: &Marker<'_>, verdicts: &mut [Verdict]) {
    let sums_differ = copies.differences.iter().any(|field| matches!(field, Field::Amount | Field::Tax | Field::Total));
    for member in &copies.members {
        let original = Some(copies.counted.index).filter(|&index| index != member.index);
        let is_part = copies.is_part(member);
        verdicts[member.index] = Verdict {
            counted: original.is_none(),
            total: member.invoice.payable(),
            duplicate_of: original.filter(|_| !is_part),
            part_of: original.filter(|_| is_part),
            sums_differ,
            marks: marker.with_invoice(member, copies),
        };
    }
}

impl Verdict {
    pub(crate) fn has(&self, code: MarkCode) -> bool {
        self.marks.iter().any(|mark| mark.code == code)
    }
}
