//! One invoice from several sources, with what does not fit.

use crate::draft::Draft;
use crate::facts::Field::{self, *};
use crate::facts::{FIELDS, Facts};
use crate::record::Record;
use crate::{Conflict, Invoice, Item, item, kind, money, value};

/// A name this long fills its line, and forms cut off what does not fit.
const FULL_LINE: usize = 18;

/// A source's name in the public API, and what it says.
type Source<'a> = (&'static str, &'a Facts);

pub(crate) fn invoice(xml: Option<&Record>, tags: Option<&Record>, draft: Option<&Draft>) -> Invoice {
    let (no_record, no_facts) = (Record::default(), Facts::default());
    let (xml, tags) = (xml.unwrap_or(&no_record), tags.unwrap_or(&no_record));
    let printed = draft.map_or(&no_facts, |draft| &draft.printed);
    let mut code = draft.and_then(|draft| draft.code.clone()).unwrap_or_default();
    settle_qr_sum(&mut code, &[&xml.facts, &tags.facts, printed]);
    let sources = [("xml", &xml.facts), ("tags", &tags.facts), ("qr", &code), ("text", printed)];
    let mut invoice = merge(&sources);
    refine_kind(&mut invoice, &sources);
    invoice.conflicts.extend(check_sum(&invoice));
    invoice.conflicts.extend(draft.and_then(|draft| draft.conflict.clone()));
    let (rows, listed) = draft.map_or((&[][..], &[][..]), |draft| (&draft.rows, &draft.listed));
    invoice.items = choose_items(&invoice, &xml.items, &tags.items, rows, listed);
    invoice.conflicts.extend(check_items(&invoice));
    invoice
}

/// `sources` come most trusted first.
fn merge(sources: &[Source<'_>]) -> Invoice {
    let mut invoice = Invoice::default();
    for field in FIELDS {
        let mut stated = sources.iter().filter_map(|(source, facts)| Some((*source, facts.get(field)?)));
        let Some((source, value)) = stated.next() else { continue };
        invoice.fields.push((field.name(), value.into(), source));
        for (other_source, other) in stated.filter(|(_, other)| differ(field, value, other)) {
            let (here, there) = (describe(source), describe(other_source));
            let message = format!("The {} is {value} in {here}, but {other} in {there}", describe(field.name()));
            invoice.conflicts.push(Conflict {
                code: "disagreement",
                field: Some(field.name()),
                other: other.into(),
                message,
            });
        }
    }
    invoice
}

/// A toll invoice has the ordinary title and QR type, and the older XML names no kind at all.
fn refine_kind(invoice: &mut Invoice, sources: &[Source<'_>]) {
    let code = invoice.fields.iter().find(|field| field.0 == Code.name());
    let coded = code.and_then(|(_, code, source)| Some((kind::of_code(code)?, *source)));
    let toll = sources.iter().find(|(_, facts)| facts.get(Kind) == Some("toll")).map(|(source, _)| ("toll", *source));
    let refined = match invoice.get(Kind.name()) {
        None => coded,
        Some("vat-ordinary") => toll.or(coded.filter(|(kind, _)| *kind == "toll")),
        Some(_) => None,
    };
    if let Some((kind, source)) = refined {
        invoice.fields.retain(|field| field.0 != Kind.name());
        invoice.fields.insert(0, (Kind.name(), kind.into(), source));
    }
}

/// A QR code holds one sum, and issuers differ on whether it includes the tax, and on whether it has a sign. Where the
/// other sources show which it is, they decide.
fn settle_qr_sum(qr: &mut Facts, others: &[&Facts]) {
    let Some((usual, sum)) = [Amount, Total].into_iter().find_map(|field| Some((field, qr.take(field)?))) else {
        return;
    };
    let (other, negative) = (if usual == Amount { Total } else { Amount }, format!("-{sum}"));
    let readings = [(usual, &sum), (other, &sum), (usual, &negative), (other, &negative)];
    let is_stated = |&(field, sum): &(Field, &String)| others.iter().any(|facts| facts.get(field) == Some(sum));
    let (field, sum) = readings.into_iter().find(is_stated).unwrap_or(readings[0]);
    qr.offer(field, sum);
}

fn differ(field: Field, one: &str, other: &str) -> bool {
    let [a, b] = [one, other].map(|text| value::squeeze(text).to_ascii_uppercase());
    match field {
        Kind => kind::contradict(one, other),
        // These are wrapped, shortened and added to in print, and decide nothing.
        CheckCode | Remark | Drawer => false,
        Buyer | Seller => {
            let [a, b] = [a, b].map(|name| name.trim_end_matches("(个人)").replace(['•', '・', '‧', '.'], "·"));
            a != b && !(b.chars().count() >= FULL_LINE && a.starts_with(&b))
        }
        // A person's number is masked in print.
        BuyerId | SellerId => {
            a.len() != b.len() || a.bytes().zip(b.bytes()).any(|(a, b)| a != b && a != b'*' && b != b'*')
        }
        _ => a != b,
    }
}

fn check_sum(invoice: &Invoice) -> Option<Conflict> {
    let cents = |field: Field| money::parse(invoice.get(field.name())?);
    let (amount, tax, total) = (cents(Amount)?, cents(Tax)?, cents(Total)?);
    // An air ticket's total includes a levy that is neither.
    (amount + tax != total && invoice.get("kind") != Some("air")).then(|| {
        let [amount, tax, sum, total] = [amount, tax, amount + tax, total].map(money::format);
        let message = format!("The amount {amount} and the tax {tax} make {sum}, but the total is {total}");
        Conflict { code: "sum", field: Some(Total.name()), other: sum, message }
    })
}

/// The first set of rows that adds up; if none does, the first that there is.
fn choose_items(invoice: &Invoice, xml: &[Item], tags: &[Item], rows: &[Item], listed: &[Item]) -> Vec<Item> {
    let real = |items: &[Item]| items.iter().filter(|item| !item.refers_to_list()).cloned().collect::<Vec<_>>();
    let kind = invoice.get(Kind.name());
    // Tags, tickets and receipts take too many shapes for rows that do not add up to be any evidence.
    let is_tabular = !matches!(kind, Some("fiscal" | "general" | "rail" | "air" | "vehicle" | "used-vehicle"));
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

/// `None` if the invoice has no sum to hold the rows against.
fn adds_up(invoice: &Invoice, items: &[Item]) -> Option<bool> {
    let [amount, total] = [Amount, Total].map(|field| invoice.get(field.name()).and_then(money::parse));
    let sum = item::sum(items);
    let taxes = items.iter().filter_map(|item| money::parse(item.tax.as_ref()?)).fold(0, i64::saturating_add);
    amount.or(total)?;
    // Some kinds state their rows with the tax.
    Some(amount == Some(sum) || total == Some(sum) || amount.is_none() && total == Some(sum.saturating_add(taxes)))
}

fn check_items(invoice: &Invoice) -> Option<Conflict> {
    let field = if invoice.get(Amount.name()).is_some() { Amount } else { Total }.name();
    (!invoice.items.is_empty() && !adds_up(invoice, &invoice.items)?).then(|| {
        let (sum, stated) = (money::format(item::sum(&invoice.items)), invoice.get(field).unwrap_or_default());
        let message = format!("The items make {sum}, but the {field} is {stated}");
        Conflict { code: "items", field: Some(field), other: sum, message }
    })
}

fn describe(name: &str) -> &str {
    match name {
        "xml" => "the XML",
        "tags" => "the document's tags",
        "qr" => "the QR code",
        "text" => "the printed text",
        "buyerId" => "buyer's tax id",
        "sellerId" => "seller's tax id",
        _ => name,
    }
}
