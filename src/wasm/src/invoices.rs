//! The calls that read a document's invoices.

use fapiao_engine::{DocumentId, Engine, Invoice, Itinerary, Unread};

use crate::json::{Json, ToJson};
use crate::session::serve;

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn invoice(id: DocumentId, may_recognize: bool) {
    let read = if may_recognize { Engine::invoice } else { Engine::invoice_without_recognition };
    serve(|session, json| json.write(&read(&mut session.engine, id)?));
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

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn unread_places(id: DocumentId) {
    serve(|session, json| json.write(&session.engine.unread_places(id)?));
}

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn itineraries(id: DocumentId) {
    serve(|session, json| json.write(&session.engine.itineraries(id)?));
}

impl ToJson for Itinerary {
    fn to_json(&self, json: &mut Json) {
        json.serialize(self);
    }
}

impl ToJson for Invoice {
    #[inline(never)]
    fn to_json(&self, json: &mut Json) {
        json.serialize(self);
    }
}

impl ToJson for Unread {
    fn to_json(&self, json: &mut Json) {
        json.serialize(self);
    }
}
