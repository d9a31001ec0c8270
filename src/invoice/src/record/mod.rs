//! Values labelled for machines: an invoice's XML in any of its schemas, and the tags of a document.

mod items;
pub(crate) mod remark;
mod trip;

use crate::facts::Facts;
use crate::facts::Field::{self, *};
use crate::{Item, Kind, qr, value};

/// What an XML file, or a document's tags, say of one invoice.
#[derive(Default)]
pub(crate) struct Record {
    pub facts: Facts,
    pub items: Vec<Item>,
}

/// The names under which each field is found, the best first. They come from the fully digital `EInvoice`, the older
/// `eInvoice` and its OFD tags, the Ministry of Finance's XBRL and receipts, and the pinyin of tax-control software.
const NAMES: &[(Field, &str)] = &[
    (Code, "InvoiceCode CodeOfInvoice EInvoiceCode Fpdm FP_DM 发票代码 票据代码"),
    (
        Number,
        "InvoiceNumber InvoiceNo NumberOfInvoice ElectronicInvoiceRailwayETicketNumber \
         ElectronicInvoiceAirTransportReceiptNumber EInvoiceNumber EIid Fphm FP_HM 发票号码 票据号码",
    ),
    (Date, "IssueDate DateOfIssue IssueTime InvoiceDate Kprq 开票日期 填开日期 RequestTime"),
    (Buyer, "BuyerName NameOfPurchaser PayerPartyName Gfmc Gmfmc GMF_MC 购买方名称 购方名称"),
    (
        BuyerId,
        "BuyerIdNum BuyerTaxID UnifiedSocialCreditCodeOfPurchaser \
         TaxpayerIdentificationNumberUnifiedSocialCreditCodeOfPurchaser PayerPartyCode Gfsh Gmfnsrsbh GMF_NSRSBH \
         购买方纳税人识别号 购方税号",
    ),
    (Seller, "SellerName NameOfSeller InvoicingPartyName Xfmc Xsfmc XSF_MC 销售方名称 销方名称"),
    (
        SellerId,
        "SellerIdNum SellerTaxID UnifiedSocialCreditCodeOfSeller \
         TaxpayerIdentificationNumberUnifiedSocialCreditCodeOfSeller Xfsh Xsfnsrsbh XSF_NSRSBH \
         销售方纳税人识别号 销方税号",
    ),
    (Amount, "TotalAmWithoutTax TaxExclusiveTotalAmount TotalAmountExcludingTax Hjje 合计金额"),
    (Tax, "TotalTaxAm TaxTotalAmount TotalTaxAmount VatTaxAmount Hjse 合计税额"),
    (Total, "TotalTax-includedAmount TaxInclusiveTotalAmount TaxIncludedAmountInFigures Jshj 价税合计"),
    (CheckCode, "InvoiceCheckCode CheckCode IdentifyingCode RandomNumber Jym 校验码"),
    (Remark, "Remark Remarks Note Bz 备注"),
    (Drawer, "Drawer InvoiceClerk Kpr 开票人"),
];

/// A schema in which common names have a special meaning. It is recognised by the name of its invoice number.
struct Dialect {
    number: &'static str,
    /// `None` if it serves several kinds.
    kind: Option<Kind>,
    names: &'static [(Field, &'static str)],
}

const DIALECTS: &[Dialect] = &[
    Dialect {
        number: "ElectronicInvoiceRailwayETicketNumber",
        kind: Some(Kind::Rail),
        names: &[(Tax, "TaxAmount"), (Total, "Fare")],
    },
    Dialect {
        number: "ElectronicInvoiceAirTransportReceiptNumber",
        kind: Some(Kind::Air),
        names: &[(Total, "TotalAmount")],
    },
    Dialect { number: "EInvoiceNumber", kind: Some(Kind::Fiscal), names: &[(Total, "TotalAmount")] },
    Dialect { number: "NumberOfInvoice", kind: None, names: &[(Drawer, "Issuer")] },
];

/// Names whose values may hold a title.
const TITLES: &str = "TypeOfVoucher TypeOfInvoice InvoiceType LabelName 发票类型";

/// (local name, text), in the order of the file.
type Entries<'a> = [(&'a str, &'a str)];

/// Why an XML file is not the record of one invoice.
pub(crate) enum NoRecord {
    /// It cannot be parsed, even in part.
    Malformed,
    /// It is about something else.
    Unrelated,
    /// It is an export of many invoices.
    Several,
}

#[inline(never)]
pub(crate) fn of_xml(bytes: &[u8]) -> Result<Record, NoRecord> {
    let tree = fapiao_xml::parse(bytes).map_err(|_| NoRecord::Malformed)?;
    let mut entries = Vec::new();
    for element in tree.root.descendants() {
        entries.push((element.name(), element.text()));
        entries.extend(element.attributes());
    }
    entries.retain(|(_, text)| !text.is_empty());
    match read(&entries) {
        facts if !is_invoice(&facts) => Err(NoRecord::Unrelated),
        _ if lists_several(&entries) => Err(NoRecord::Several),
        facts => Ok(Record { facts, items: items::of_xml(&tree.root) }),
    }
}

/// The tags may be too few to make an invoice by themselves.
pub(crate) fn of_tags(tags: &[(String, String)]) -> Record {
    let entries = tags.iter().map(|(path, text)| (path.rsplit('/').next().unwrap_or(path), text.as_str()));
    let entries: Vec<_> = entries.collect();
    // The fields of several invoices must not mix. Their pages are read all the same.
    let mut facts = if lists_several(&entries) { Facts::default() } else { read(&entries) };
    for party in [Buyer, Seller, Remark, Drawer] {
        if let Some(name) = facts.take(party) {
            facts.offer(party, once(&name));
        }
    }
    Record { facts, items: items::of_tags(&entries) }
}

/// Other countries' invoices have an `InvoiceNumber` too, but not these names for their sums, nor 20 digits.
pub(crate) fn is_invoice(facts: &Facts) -> bool {
    facts.is_digital() || facts.has(Number) && (facts.has(Amount) || facts.has(Total))
}

fn read(entries: &Entries<'_>) -> Facts {
    let mut facts = Facts::default();
    let dialect = DIALECTS.iter().find(|dialect| values(entries, dialect.number).next().is_some());
    for &(field, names) in NAMES.iter().chain(dialect.map_or(&[][..], |dialect| dialect.names)) {
        values(entries, names).for_each(|text| facts.offer(field, text));
    }
    let is_digital = facts.is_digital();
    // In a record, 普通发票 alone is only the opposite of 专用发票.
    let titled = values(entries, TITLES)
        .find_map(|title| Kind::of_title(&value::squeeze(title), is_digital).filter(|&kind| kind != Kind::General));
    // The older schema states its kind only in the text of its QR code.
    let coded = || values(entries, "GraphCode").find_map(qr::payload::parse)?.kind();
    facts.offer_kind(dialect.and_then(|dialect| dialect.kind).or(titled).or_else(coded));
    facts.trip = trip::read(entries, facts.kind());
    facts
}

/// The texts under each of `names` in turn.
fn values<'a>(entries: &'a Entries<'a>, names: &'a str) -> impl Iterator<Item = &'a str> {
    let named = move |name| entries.iter().filter(move |entry| entry.0.eq_ignore_ascii_case(name));
    names.split(' ').flat_map(named).map(|entry| entry.1)
}

/// Whether the entries have more than one invoice number.
fn lists_several(entries: &Entries<'_>) -> bool {
    let varies = |name| {
        let mut texts = values(entries, name);
        texts.next().is_some_and(|first| texts.any(|text| text != first))
    };
    NAMES.iter().filter(|(field, _)| *field == Number).any(|(_, names)| names.split(' ').any(varies))
}

/// A tag that points at a name on every page gives it that many times over.
fn once(name: &str) -> &str {
    let repeats = |unit: &&str| unit.len() >= 6 && name.trim_start_matches(*unit).is_empty();
    name.char_indices().take(400).map(|(at, _)| &name[..at]).find(repeats).unwrap_or(name)
}
