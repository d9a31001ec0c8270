//! Groups the entries that are the same invoice, and chooses among them.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use fapiao_invoice_model::Field::{self, *};
use fapiao_invoice_model::{Doubt, Invoice, Money, Source, Value, is_same_id, is_same_name};

use crate::entry::{Entry, Format, Signature};

/// The fields that all copies of one invoice must agree on.
const COMPARED: [Field; 8] = [Total, Amount, Tax, Date, Buyer, BuyerId, Seller, SellerId];

/// An entry that has an invoice.
#[derive(Clone, Copy)]
pub(crate) struct Member<'a> {
    pub index: usize,
    pub entry: &'a Entry,
    pub invoice: &'a Invoice,
}

/// The entries of one invoice.
pub(crate) struct Copies<'a> {
    pub members: Vec<Member<'a>>,
    /// The one whose sums go into the total.
    pub counted: Member<'a>,
    /// The files that each hold some of its pages, in page order. Empty unless it came that way.
    pub parts: Vec<Member<'a>>,
    /// The fields in which some copy differs from another.
    pub differences: Vec<Field>,
}

/// Every invoice once, in the order of the entries that count.
pub(crate) fn group(entries: &[Entry]) -> Vec<Copies<'_>> {
    let mut by_number = BTreeMap::<&str, BTreeMap<Option<&str>, Vec<Member<'_>>>>::new();
    let mut groups = Vec::new();
    for (index, entry) in entries.iter().enumerate() {
        let Some(invoice) = &entry.invoice else { continue };
        let (member, code) = (Member { index, entry, invoice }, invoice.text(Code).filter(|_| !invoice.is_digital()));
        match invoice.text(Number) {
            Some(number) => by_number.entry(number).or_default().entry(code).or_default().push(member),
            None => groups.push(Copies::of(vec![member])),
        }
    }
    groups.extend(by_number.into_values().flat_map(place_codeless).map(Copies::of));
    groups.sort_by_key(|copies| copies.counted.index);
    groups
}

/// Numbers of eight digits repeat under other codes. A copy whose code could not be read joins the first code whose
/// date and seller it does not contradict.
fn place_codeless<'a>(mut by_code: BTreeMap<Option<&str>, Vec<Member<'a>>>) -> Vec<Vec<Member<'a>>> {
    let codeless = by_code.remove(&None).unwrap_or_default();
    let mut groups: Vec<_> = by_code.into_values().collect();
    let best: Vec<_> = groups.iter().map(|members| most_reliable(members)).collect();
    groups.push(Vec::new());
    for member in codeless {
        let fits = |other: &Member<'_>| ![Date, Seller, SellerId].iter().any(|&field| member.differs(other, field));
        groups[best.iter().position(fits).unwrap_or(best.len())].push(member);
    }
    groups.retain(|members| !members.is_empty());
    groups
}

/// A forged copy or a photo must not displace the original. Between equals the content decides, and the order of the
/// entries only where it changes nothing.
fn most_reliable<'a>(members: &[Member<'a>]) -> Member<'a> {
    let rank = |&&Member { index, entry, invoice }: &&Member<'a>| {
        let shortcomings = [
            invoice.payable().is_none(),
            entry.is_altered(),
            entry.contradicts_itself(),
            invoice.doubts.contains(&Doubt::QrSum),
            invoice.sources_include(Source::Ocr),
            entry.total_source() == Some(Source::Typed),
            invoice.money(Total).is_none(),
            entry.signature == Some(Signature::Partial),
            invoice.money(Amount).is_none() && invoice.money(Tax).is_none(),
        ];
        let content = (invoice.payable().map(Money::abs), COMPARED.map(|field| Reverse(invoice.value(field))));
        let contradicted: Vec<_> = invoice.conflicts.iter().map(|conflict| conflict.field).collect();
        (shortcomings, content, contradicted, index)
    };
    *members.iter().min_by_key(rank).unwrap_or(&members[0])
}

impl<'a> Copies<'a> {
    fn of(members: Vec<Member<'a>>) -> Self {
        let (counted, parts) = (most_reliable(&members), parts_among(&members));
        let is_in_parts = members.iter().any(|member| member.invoice.printed_page > Some(1));
        let differ = |&field: &Field| {
            // The sums on a page before the last are that page's alone.
            let is_subtotal = |member: &Member<'_>| {
                is_in_parts && member.invoice.money(Total).is_none() && matches!(field, Total | Amount | Tax)
            };
            let stating = members.iter().filter(|member| member.stated(field).is_some() && !is_subtotal(member));
            let fullest = stating.clone().max_by_key(|member| member.fullness(field));
            fullest.is_some_and(|fullest| stating.into_iter().any(|member| member.differs(fullest, field)))
        };
        let differences = COMPARED.into_iter().filter(differ).collect();
        Self { members, counted, parts, differences }
    }

    /// Whether `member` is one of the files that together make the counted copy.
    pub fn is_part(&self, member: &Member<'_>) -> bool {
        [member, &self.counted].iter().all(|it| self.parts.iter().any(|part| part.index == it.index))
    }

    /// Whether the items of all the parts make the invoice's amount, though those of one part do not.
    pub fn parts_add_up(&self) -> bool {
        let sum = self.parts.iter().flat_map(|part| &part.invoice.items).filter_map(|item| item.amount).sum();
        !self.parts.is_empty()
            && [Amount, Total].into_iter().any(|field| self.counted.invoice.money(field) == Some(sum))
    }

    /// What goes on the sheets: all the parts, or the copy that looks most like the original, seal included.
    pub fn printed(&self) -> Vec<Member<'a>> {
        self.choose(|member| member.print_rank())
    }

    /// Whose items the ledger lists: the counted copy's or, if that has none, as a photo has not, another's.
    pub fn itemised(&self) -> Vec<Member<'a>> {
        self.choose(|member| (member.invoice.items.is_empty(), member.index != self.counted.index))
    }

    /// Only a copy that says what was added up may stand in for the counted one.
    fn choose<Rank: Ord>(&self, rank: impl Fn(&Member<'a>) -> Rank) -> Vec<Member<'a>> {
        if !self.parts.is_empty() && self.differences.is_empty() {
            return self.parts.clone();
        }
        let agrees = |member: &&Member<'a>| !COMPARED.iter().any(|&field| member.differs(&self.counted, field));
        self.members
            .iter()
            .filter(agrees)
            .min_by_key(|member| (rank(member), member.index))
            .copied()
            .into_iter()
            .collect()
    }
}

/// The fewest files that cover the printed page numbers, if that takes more than one.
fn parts_among<'a>(members: &[Member<'a>]) -> Vec<Member<'a>> {
    let pages = |member: &Member<'_>| {
        let (first, extent) = member.invoice.printed_page.zip(member.invoice.extent)?;
        (member.entry.format != Some(Format::Xml))
            .then(|| (first, first.saturating_add(extent.last_page - extent.start.page)))
    };
    let mut numbered: Vec<_> = members.iter().filter_map(|member| Some((pages(member)?, *member))).collect();
    numbered.sort_by_key(|&((first, last), member)| (first, Reverse(last), member.print_rank(), member.index));
    let mut covered = 0;
    numbered.retain(|&((first, last), _)| {
        let is_new = first > covered;
        covered = if is_new { last } else { covered };
        is_new
    });
    if numbered.len() > 1 { numbered.into_iter().map(|(_, member)| member).collect() } else { Vec::new() }
}

impl Member<'_> {
    fn stated(&self, field: Field) -> Option<Value> {
        if field == Total { self.invoice.payable().map(Value::Money) } else { self.invoice.value(field).cloned() }
    }

    /// Higher for a value that is less cut off, masked or unconfirmed. Ties compare alike with any other copy.
    fn fullness(&self, field: Field) -> impl Ord + use<> {
        let length = self.invoice.text(field).map(|text| text.bytes().filter(|&byte| byte != b'*').count());
        (length, !self.invoice.doubts.contains(&Doubt::QrSum), self.stated(field), self.stated(Amount))
    }

    /// A field that only one of them states is no difference.
    fn differs(&self, other: &Self, field: Field) -> bool {
        match (field, self.stated(field), other.stated(field)) {
            (Buyer | Seller, Some(Value::Text(a)), Some(Value::Text(b))) => {
                !is_same_name(&a, &b) && !is_same_name(&b, &a)
            }
            (BuyerId | SellerId, Some(Value::Text(a)), Some(Value::Text(b))) => !is_same_id(&a, &b),
            (_, Some(a), Some(b)) => a != b && !(field == Total && (self.quotes(other) || other.quotes(self))),
            _ => false,
        }
    }

    /// Whether its total is only a QR code's sum, which is the amount of `other` or lacks its sign.
    fn quotes(&self, other: &Self) -> bool {
        let sums = [other.invoice.payable(), other.invoice.money(Amount)].map(|sum| sum.map(Money::abs));
        let is_unconfirmed = |member: &Self| member.invoice.doubts.contains(&Doubt::QrSum);
        is_unconfirmed(self) && !is_unconfirmed(other) && sums.contains(&self.invoice.payable().map(Money::abs))
    }

    /// Lower is better. A page that we draw from XML has no seal, so even a damaged original comes before it.
    fn print_rank(&self) -> ([bool; 5], Option<Format>) {
        let Self { entry, invoice, .. } = self;
        let shortcomings = [
            entry.format.is_none(),
            entry.is_altered(),
            entry.contradicts_itself(),
            entry.format == Some(Format::Xml),
            !entry.warnings.is_empty() || !invoice.conflicts.is_empty(),
        ];
        (shortcomings, entry.format)
    }
}
