//! Invoices, in the shapes that `www/api/types.ts` declares.

use fapiao_engine::{Conflict, DocumentId, Invoice, Item, Place};

use crate::json::{Json, Object, ToJson};
use crate::session::serve;

/// The fields that have an entry in `sources`.
const SOURCED: [&str; 11] =
    ["kind", "code", "number", "date", "buyer", "buyerId", "seller", "sellerId", "amount", "tax", "total"];
const NOTES: [&str; 3] = ["checkCode", "remark", "drawer"];

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn invoice(id: DocumentId) {
    serve(|session, json| json.write(&session.engine.invoice(id)?));
}

/// Reads one more page, and answers with the count of those read.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn read_invoices(id: DocumentId) {
    serve(|session, json| json.write(&session.engine.read_invoices(id)?));
}

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn invoices(id: DocumentId) {
    serve(|session, json| json.write(&session.engine.invoices(id)?));
}

impl ToJson for Invoice {
    #[inline(never)]
    fn to_json(&self, json: &mut Json) {
        let (mut sources, mut places) = (Json::default(), Json::default());
        let sourced = self.fields.iter().filter(|(name, ..)| SOURCED.contains(name));
        sourced.fold(Object::new(&mut sources), |object, (name, _, source)| object.field(name, source)).end();
        let placed =
            self.places.iter().fold(Object::new(&mut places), |object, (name, place)| object.field(name, place));
        placed.field("items", &self.items.iter().map(|item| item.place).collect::<Vec<_>>()).end();
        (SOURCED.iter().chain(&NOTES).fold(Object::new(json), |object, name| object.field(name, &self.get(name))))
            .field("items", &self.items)
            .field("page", &self.extent.map(|extent| extent.start.page + 1))
            .field("lastPage", &self.extent.map(|extent| extent.last_page + 1))
            .field("rect", &self.extent.map(|extent| extent.start.rect))
            .field("places", &places)
            .field("sources", &sources)
            .field("conflicts", &self.conflicts)
            .end();
    }
}

impl ToJson for Item {
    fn to_json(&self, json: &mut Json) {
        let mut extra = Json::default();
        self.extra.iter().fold(Object::new(&mut extra), |object, (heading, text)| object.field(heading, text)).end();
        Object::new(json)
            .field("name", &self.name)
            .field("spec", &self.spec)
            .field("unit", &self.unit)
            .field("quantity", &self.quantity)
            .field("price", &self.price)
            .field("amount", &self.amount)
            .field("rate", &self.rate)
            .field("tax", &self.tax)
            .optional("extra", (!self.extra.is_empty()).then_some(extra))
            .end();
    }
}

impl ToJson for Place {
    fn to_json(&self, json: &mut Json) {
        Object::new(json).field("page", &(self.page + 1)).field("rect", &self.rect).end();
    }
}

impl ToJson for Conflict {
    fn to_json(&self, json: &mut Json) {
        Object::new(json)
            .field("code", self.code)
            .field("field", &self.field)
            .field("other", &self.other)
            .field("message", &self.message)
            .end();
    }
}
