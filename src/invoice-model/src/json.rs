//! The shape that invoices have in the public API: plain values, with their sources and places beside them.

use serde::de::Deserializer;
use serde::ser::{SerializeMap, Serializer};
use serde::{Deserialize, Serialize};
use tiny_skia_path::Rect;

use crate::{
    Conflict, Date, Doubt, Extent, FIELDS, Field, Invoice, Item, Itinerary, Kind, Malformed, Money, Place, Source,
    Trip, Value,
};

/// What an invoice says of itself. A field that it does not state is null.
#[derive(Default, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "Invoice"))]
#[serde(default, rename_all = "camelCase")]
pub struct InvoiceJson {
    kind: Option<Kind>,
    /// 发票代码. Fully digital invoices have none.
    code: Option<String>,
    number: Option<String>,
    date: Option<Date>,
    buyer: Option<String>,
    buyer_id: Option<String>,
    seller: Option<String>,
    seller_id: Option<String>,
    /// Before tax.
    amount: Option<Money>,
    tax: Option<Money>,
    total: Option<Money>,
    /// 校验码, without spaces.
    check_code: Option<String>,
    /// 备注, with its line breaks.
    remark: Option<String>,
    /// 开票人.
    drawer: Option<String>,
    /// Identifies the invoice, in this and later releases: a number of 20 digits, or else `code-number`.
    #[serde(skip_deserializing)]
    #[cfg_attr(feature = "typescript", ts(type = "string | null"))]
    key: Option<String>,
    /// The kind's Chinese name.
    #[serde(skip_deserializing)]
    title: Option<&'static str>,
    /// What the tax office's online check asks for after the date. Null for a kind that is checked elsewhere.
    #[serde(skip_deserializing)]
    #[cfg_attr(feature = "typescript", ts(type = "'amount' | 'total' | 'checkCode' | null"))]
    check_field: Option<Field>,
    trip: Option<Trip>,
    items: Vec<Item>,
    /// Its first page; null for an XML that is not drawn.
    page: Option<usize>,
    last_page: Option<usize>,
    /// Its part of `page`: all of it, unless the sheet holds another document too.
    #[cfg_attr(feature = "typescript", ts(type = "Rect | null"))]
    rect: Option<[f32; 4]>,
    /// The page number that `page` prints, as in 共3页 第2页. Past 1, the invoice begins in another file.
    printed_page: Option<usize>,
    /// Where the facts are printed, whichever source gave them. `items` has one place, or null, for each item.
    #[serde(skip_deserializing)]
    #[cfg_attr(feature = "typescript", ts(type = "InvoicePlaces"))]
    places: Places,
    #[cfg_attr(feature = "typescript", ts(type = "Partial<Record<InvoiceField, InvoiceSource>>"))]
    sources: Sources,
    conflicts: Vec<Conflict>,
    /// What could not be read or confirmed.
    doubts: Vec<Doubt>,
    /// The values that were recognised in a picture and that nothing else bears out. A person should check them.
    unconfirmed: Vec<Field>,
}

/// Where something is printed.
#[derive(Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "Place"))]
pub struct PlaceJson {
    page: usize,
    #[cfg_attr(feature = "typescript", ts(type = "Rect"))]
    rect: [f32; 4],
}

/// A ride-hailing itinerary (行程单). It is no invoice, but goes with the invoice of the same total.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "Itinerary"))]
#[serde(rename_all = "camelCase")]
pub struct ItineraryJson {
    total: Money,
    page: usize,
    last_page: usize,
    /// Its part of `page`.
    #[cfg_attr(feature = "typescript", ts(type = "Rect"))]
    rect: [f32; 4],
}

/// Written only: the ledger, which reads invoices back, has no use for places.
#[derive(Default)]
struct Places {
    facts: Vec<(Field, Place)>,
    items: Vec<Option<Place>>,
}

#[derive(Default)]
struct Sources(Vec<(Field, Source)>);

impl From<Invoice> for InvoiceJson {
    fn from(invoice: Invoice) -> Self {
        let text = |field| invoice.written(field);
        let start = invoice.extent.map(|extent| PlaceJson::from(extent.start));
        let facts = || FIELDS.into_iter().filter_map(|field| Some((field, invoice.fact(field)?)));
        Self {
            kind: invoice.kind(),
            code: text(Field::Code),
            number: text(Field::Number),
            date: invoice.date(),
            buyer: text(Field::Buyer),
            buyer_id: text(Field::BuyerId),
            seller: text(Field::Seller),
            seller_id: text(Field::SellerId),
            amount: invoice.money(Field::Amount),
            tax: invoice.money(Field::Tax),
            total: invoice.money(Field::Total),
            check_code: text(Field::CheckCode),
            remark: text(Field::Remark),
            drawer: text(Field::Drawer),
            key: invoice.key(),
            title: invoice.kind().map(|kind| kind.row().chinese),
            check_field: invoice.check_field(),
            page: start.as_ref().map(|start| start.page),
            last_page: invoice.extent.map(|extent| extent.last_page + 1),
            rect: start.map(|start| start.rect),
            printed_page: invoice.printed_page,
            places: Places {
                facts: facts().filter_map(|(field, fact)| Some((field, fact.place?))).collect(),
                items: invoice.items.iter().map(|item| item.place).collect(),
            },
            sources: Sources(
                facts().filter(|(field, _)| !field.is_note()).map(|(field, fact)| (field, fact.source)).collect(),
            ),
            trip: invoice.trip,
            items: invoice.items,
            conflicts: invoice.conflicts,
            doubts: invoice.doubts,
            unconfirmed: invoice.unconfirmed,
        }
    }
}

impl From<InvoiceJson> for Invoice {
    fn from(json: InvoiceJson) -> Self {
        let text = |text: Option<String>| text.map(Value::Text);
        let values = [
            json.kind.map(Value::Kind),
            text(json.code),
            text(json.number),
            json.date.map(Value::Date),
            text(json.buyer),
            text(json.buyer_id),
            text(json.seller),
            text(json.seller_id),
            json.amount.map(Value::Money),
            json.tax.map(Value::Money),
            json.total.map(Value::Money),
            text(json.check_code),
            text(json.remark),
            text(json.drawer),
        ];
        let mut invoice = Self::default();
        for (field, value) in FIELDS.into_iter().zip(values) {
            let source = json.sources.0.iter().find(|(of, _)| *of == field).map_or(Source::Text, |(_, source)| *source);
            value.into_iter().for_each(|value| invoice.set(field, value, source));
        }
        invoice.extent = json.page.zip(json.rect).and_then(|(page, rect)| {
            let start = Place::try_from(PlaceJson { page, rect }).ok()?;
            Some(Extent { start, last_page: json.last_page.unwrap_or(page).max(page) - 1 })
        });
        (invoice.trip, invoice.items, invoice.printed_page) = (json.trip, json.items, json.printed_page);
        (invoice.conflicts, invoice.doubts, invoice.unconfirmed) = (json.conflicts, json.doubts, json.unconfirmed);
        invoice
    }
}

impl From<Itinerary> for ItineraryJson {
    fn from(Itinerary { extent, total }: Itinerary) -> Self {
        let PlaceJson { page, rect } = extent.start.into();
        Self { total, page, last_page: extent.last_page + 1, rect }
    }
}

/// Pages count from 1, and a thousandth of a point is finer than any screen shows.
impl From<Place> for PlaceJson {
    fn from(Place { page, rect }: Place) -> Self {
        let edges = [rect.left(), rect.top(), rect.right(), rect.bottom()];
        Self { page: page + 1, rect: edges.map(|edge| ((f64::from(edge) * 1000.0).round() / 1000.0) as f32) }
    }
}

impl TryFrom<PlaceJson> for Place {
    type Error = Malformed;

    fn try_from(PlaceJson { page, rect: [left, top, right, bottom] }: PlaceJson) -> Result<Self, Malformed> {
        let place = || Some(Self { page: page.checked_sub(1)?, rect: Rect::from_ltrb(left, top, right, bottom)? });
        place().ok_or(Malformed("a page from 1 and a rectangle"))
    }
}

impl Serialize for Places {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_map(None)?;
        self.facts.iter().try_for_each(|(field, place)| object.serialize_entry(field.name(), place))?;
        object.serialize_entry("items", &self.items)?;
        object.end()
    }
}

impl Serialize for Sources {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(field, source)| (field.name(), source)))
    }
}

impl<'de> Deserialize<'de> for Sources {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        std::collections::BTreeMap::deserialize(deserializer).map(|sources| Self(Vec::from_iter(sources)))
    }
}
