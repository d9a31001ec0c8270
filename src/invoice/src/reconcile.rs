//! Merges the sources of one invoice, and notes where they conflict.

use crate::draft::Draft;
use crate::facts::Field::{self, *};
use crate::facts::{FIELDS, Facts};
use crate::record::{Record, remark};
use crate::{
    Conflict, Doubt, Invoice, Item, Kind, Money, QrSum, Source, Trip, Value, is_same_id, is_same_name, item, value,
};

/// What each source says, the most trusted first.
type Sources<'a> = [(Source, &'a Facts)];

pub(crate) fn invoice(xml: Option<&Record>, tags: Option<&Record>, draft: Option<&Draft>) -> Invoice {
    let (no_record, no_facts) = (Record::default(), Facts::default());
    let (xml, tags) = (xml.unwrap_or(&no_record), tags.unwrap_or(&no_record));
    let printed = draft.map_or(&no_facts, |draft| &draft.printed);
    let mut code = draft.and_then(|draft| draft.code.clone()).unwrap_or_default();
    let recognized = draft.and_then(|draft| draft.recognized.as_ref());
    let pictured = recognized.map(|it| it.beside(&[&xml.facts, &tags.facts, printed])).unwrap_or_default();
    let others = [&xml.facts, &tags.facts, printed, &pictured];
    settle_qr_sum(&mut code, &others);
    let sources = [
        (Source::Xml, &xml.facts),
        (Source::Tags, &tags.facts),
        (Source::Qr, &code),
        (Source::Text, printed),
        (Source::Ocr, &pictured),
    ];
    let mut invoice = merge(&sources);
    refine_kind(&mut invoice, &sources);
    if invoice.source(Remark) == Some(Source::Tags)
        && let Some((tagged, printed)) = tags.facts.get(Remark).zip(printed.get(Remark))
        && let Some(whole) = remark::complete(tagged, printed).as_deref().and_then(value::lines)
    {
        invoice.set(Remark, Value::Text(whole), Source::Tags);
    }
    invoice.conflicts.extend(invoice.sum_conflict());
    invoice.conflicts.extend(draft.and_then(|draft| draft.conflict.clone()));
    let (rows, listed) = draft.map_or((&[][..], &[][..]), |draft| (&draft.rows, &draft.listed));
    let rows = recognized.filter(|_| rows.is_empty()).map_or(rows, |it| &it.items);
    invoice.items = choose_items(&invoice, &xml.items, &tags.items, rows, listed);
    invoice.conflicts.extend(check_items(&invoice));
    let is_unconfirmed = |&field: &Field| {
        invoice.source(field) == Some(Source::Ocr) && !recognized.is_some_and(|it| it.is_confirmed(field))
    };
    invoice.unconfirmed = FIELDS.into_iter().filter(is_unconfirmed).collect();
    invoice.doubts = doubts(&invoice, &others, draft);
    invoice
}

fn merge(sources: &Sources<'_>) -> Invoice {
    let mut invoice = Invoice::default();
    for field in FIELDS {
        let mut stated = sources.iter().filter_map(|(source, facts)| Some((*source, field.value(facts.get(field)?)?)));
        let Some((source, value)) = stated.next() else { continue };
        for (other_source, other) in stated.filter(|(_, other)| !agree(field, &value, other)) {
            invoice.conflicts.push(Conflict::between(field, (source, &value), (other_source, &other)));
        }
        invoice.set(field, value, source);
    }
    let trip = sources.iter().fold(Trip::default(), |trip, (_, facts)| trip.or(facts.trip.clone()));
    invoice.trip = (trip != Trip::default()).then_some(trip);
    invoice
}

/// A toll invoice has the ordinary title and QR type, and the older XML names no kind at all.
fn refine_kind(invoice: &mut Invoice, sources: &Sources<'_>) {
    let coded = invoice.text(Code).and_then(Kind::of_code).zip(invoice.source(Code));
    let toll = sources.iter().find(|(_, facts)| facts.kind() == Some(Kind::Toll));
    let refined = match invoice.kind() {
        None => coded,
        Some(Kind::VatOrdinary) => {
            toll.map(|(source, _)| (Kind::Toll, *source)).or(coded.filter(|(kind, _)| *kind == Kind::Toll))
        }
        Some(_) => None,
    };
    if let Some((kind, source)) = refined {
        invoice.set(Field::Kind, Value::Kind(kind), source);
    }
}

/// A QR code holds one sum, and issuers differ on whether it includes the tax, and on whether it has a sign. Where the
/// other sources show which it is, they decide.
fn settle_qr_sum(qr: &mut Facts, others: &[&Facts]) {
    let Some((usual, sum)) = [Amount, Total].into_iter().find_map(|field| Some((field, qr.money(field)?))) else {
        return;
    };
    qr.take(usual);
    let other = if usual == Amount { Total } else { Amount };
    let readings = [(usual, sum), (other, sum), (usual, -sum.abs()), (other, -sum.abs())];
    let is_stated = |&(field, sum): &(Field, Money)| others.iter().any(|facts| facts.money(field) == Some(sum));
    // A red-letter invoice whose other sum is all that could be read.
    let is_red = others.iter().any(|facts| !facts.has(usual) && facts.money(other).is_some_and(Money::is_negative));
    let (field, sum) = readings.into_iter().find(is_stated).unwrap_or(readings[if is_red { 2 } else { 0 }]);
    qr.offer_money(field, Some(sum));
}

/// `other` is from the less trusted source.
fn agree(field: Field, one: &Value, other: &Value) -> bool {
    let (one, other) = match (one, other) {
        (Value::Kind(one), Value::Kind(other)) => return !one.contradicts(*other),
        (Value::Text(one), Value::Text(other)) => (one, other),
        _ => return one == other,
    };
    match field {
        _ if field.is_note() => true,
        Buyer | Seller => is_same_name(one, other),
        BuyerId | SellerId => is_same_id(one, other),
        _ => one == other,
    }
}

/// The first set of rows that adds up; if none does, the first that there is.
fn choose_items(invoice: &Invoice, xml: &[Item], tags: &[Item], rows: &[Item], listed: &[Item]) -> Vec<Item> {
    let real = |items: &[Item]| items.iter().filter(|item| !item.refers_to_list()).cloned().collect::<Vec<_>>();
    // Tags, tickets and receipts take too many shapes for rows that do not add up to be any evidence.
    let is_tabular = has_item_table(invoice);
    let has_list = !listed.is_empty();
    let candidates = [
        (if has_list || !real(xml).is_empty() { real(xml) } else { xml.to_vec() }, true),
        (if tags.len() >= rows.len().max(listed.len()) { real(tags) } else { Vec::new() }, false),
        // Lines without a rate may only break down the row above them.
        (real(if has_list { listed } else { rows }).into_iter().filter(|item| item.rate.is_some()).collect(), false),
        (real(listed), is_tabular),
        // A discount on the whole list may stand on the form.
        (if has_list { [real(listed), real(rows)].concat() } else { real(rows) }, false),
        (if has_list || real(rows).len() > 1 { real(rows) } else { rows.to_vec() }, is_tabular),
    ];
    let mut stated = candidates.iter().filter(|(items, _)| !items.is_empty());
    let whole = stated.clone().find(|(items, _)| adds_up(invoice, items) == Some(true));
    whole.or_else(|| stated.find(|(_, is_evidence)| *is_evidence)).map_or(Vec::new(), |(items, _)| items.clone())
}

fn has_item_table(invoice: &Invoice) -> bool {
    invoice.kind().is_none_or(|kind| kind.row().has_item_table)
}

/// `None` if the invoice has no sum to compare the rows with.
fn adds_up(invoice: &Invoice, items: &[Item]) -> Option<bool> {
    let (amount, total) = (invoice.money(Amount), invoice.money(Total));
    let (sum, taxes) = (item::sum(items), items.iter().filter_map(|item| item.tax).sum());
    amount.or(total)?;
    // Some kinds state their rows with the tax.
    Some(amount == Some(sum) || total == Some(sum) || amount.is_none() && total == Some(sum + taxes))
}

fn check_items(invoice: &Invoice) -> Option<Conflict> {
    let (field, stated) = [Amount, Total].into_iter().find_map(|field| Some((field, invoice.money(field)?)))?;
    (!invoice.items.is_empty() && !adds_up(invoice, &invoice.items)?)
        .then(|| Conflict::of_items(field, stated, item::sum(&invoice.items)))
}

/// `others` are the sources beside the QR code.
fn doubts(invoice: &Invoice, others: &[&Facts], draft: Option<&Draft>) -> Vec<Doubt> {
    let is_confirmed = others.iter().any(|facts| facts.has(Total) || facts.has(Amount));
    let is_certain = invoice.kind().is_some_and(|kind| kind.row().qr_sum == QrSum::Total);
    let is_table_unread = invoice.items.is_empty() && draft.is_some_and(|draft| draft.has_table);
    let doubts = [
        (Doubt::QrSum, invoice.source(Total) == Some(Source::Qr) && !is_confirmed && !is_certain),
        (Doubt::ItemsUnread, is_table_unread && has_item_table(invoice)),
        (
            Doubt::Outlines,
            draft.is_some_and(|draft| draft.is_outlined && draft.recognized.is_none())
                && others.iter().all(|facts| !facts.has(Number)),
        ),
    ];
    doubts.into_iter().filter_map(|(doubt, applies)| applies.then_some(doubt)).collect()
}
