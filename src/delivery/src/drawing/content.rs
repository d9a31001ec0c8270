//! What there is to print: the invoice's facts, and the rest of its record.

use std::collections::BTreeMap;

use fapiao_invoice::{FIELDS, Field, Invoice, Kind};
use fapiao_xml::Element;

/// Printed on every page.
pub(super) const NOTICE: [&str; 2] = ["本页由发票XML生成", "仅供阅读，以XML原件为准"];

/// What the official form adds to the remark, by its label there and its name in the fully digital schema.
const CONTACTS: [[(&str, &str); 4]; 2] = [
    [
        ("购方地址", "BuyerAddr"),
        ("电话", "BuyerTelNum"),
        ("购方开户银行", "BuyerBankName"),
        ("银行账号", "BuyerBankAccNum"),
    ],
    [
        ("销方地址", "SellerAddr"),
        ("电话", "SellerTelNum"),
        ("销方开户银行", "SellerBankName"),
        ("银行账号", "SellerBankAccNum"),
    ],
];
/// A value of the record that is no fact is cut to this many characters.
const LONGEST_ASIDE: usize = 400;
/// Values under `SpecificInformation`.
const MAX_SPECIFICS: usize = 200;

pub(super) struct Content {
    pub invoice: Invoice,
    /// The first text under each name, which is in lower case.
    elements: BTreeMap<String, String>,
    /// What a special kind adds, under the schema's own names.
    specifics: String,
}

impl Content {
    pub fn new(invoice: Invoice, root: &Element) -> Self {
        let mut elements = BTreeMap::new();
        for element in root.descendants() {
            let first: &mut String = elements.entry(element.name().to_ascii_lowercase()).or_default();
            first.extend(printable(element).filter(|_| first.is_empty()));
        }
        let groups =
            root.descendants().filter(|element| element.is("SpecificInformation")).take(1).flat_map(Element::children);
        let values = groups.filter(|group| !group.is("Toll")).flat_map(Element::descendants);
        let values = values.filter_map(|element| Some(format!("{}:{}", clipped(element.name()), printable(element)?)));
        Self { invoice, elements, specifics: values.take(MAX_SPECIFICS).collect::<Vec<_>>().join(";  ") }
    }

    /// Empty if the invoice does not state it.
    pub fn fact(&self, field: Field) -> String {
        self.invoice.written(field).unwrap_or_default()
    }

    /// The first text under any of the space-separated `names`.
    pub fn element(&self, names: &str) -> &str {
        let mut found = names.split(' ').filter_map(|name| self.elements.get(&name.to_ascii_lowercase()));
        found.find(|text| !text.is_empty()).map_or("", String::as_str)
    }

    /// A fact, or else what the record has in its place, such as stars for a tax.
    pub fn fact_or(&self, field: Field, names: &str) -> String {
        self.invoice.written(field).unwrap_or_else(|| self.element(names).into())
    }

    pub fn is_ticket(&self) -> bool {
        self.invoice.kind().is_some_and(|kind| kind.row().is_ticket)
    }

    /// The fully digital `EInvoice` and the older `eInvoice` have one. A fiscal receipt only shares their name.
    pub fn has_official_form(&self) -> bool {
        !self.is_ticket() && self.invoice.kind() != Some(Kind::Fiscal) && self.elements.contains_key("einvoice")
    }

    pub fn title(&self) -> &'static str {
        self.invoice.kind().unwrap_or(Kind::General).row().drawn_title
    }

    /// As 2026年07月27日.
    pub fn date(&self) -> String {
        self.fact(Field::Date)
            .split_terminator('-')
            .zip(["年", "月", "日"])
            .flat_map(|(part, unit)| [part, unit])
            .collect()
    }

    /// The remark, and then what the fully digital form has no other place for.
    pub fn remark(&self) -> String {
        let pair = |&(label, name): &(&str, &str)| {
            Some(self.element(name)).filter(|text| !text.is_empty()).map(|text| format!("{label}:{text}"))
        };
        let mut lines = vec![self.fact(Field::Remark)];
        lines.extend(CONTACTS.map(|party| party.iter().filter_map(pair).collect::<Vec<_>>().join(";  ")));
        lines.push(self.specifics.clone());
        lines.retain(|line| !line.is_empty());
        lines.join("\n")
    }

    /// In bytes, among the facts and the items.
    pub fn longest_text(&self) -> usize {
        let cells = self.invoice.items.iter().flat_map(|item| {
            let own =
                [&item.name, &item.spec, &item.unit, &item.quantity, &item.price, &item.rate].into_iter().flatten();
            own.chain(item.extra.iter().map(|(_, text)| text))
        });
        let facts = FIELDS.into_iter().filter_map(|field| self.invoice.text(field));
        cells.map(String::as_str).chain(facts).map(str::len).max().unwrap_or(0)
    }
}

fn printable(element: &Element) -> Option<&str> {
    Some(clipped(element.text())).filter(|text| !text.is_empty() && *text != "null")
}

fn clipped(text: &str) -> &str {
    text.char_indices().nth(LONGEST_ASIDE).map_or(text, |(end, _)| &text[..end])
}
