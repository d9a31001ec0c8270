//! The check of a document's signatures.

use fapiao_engine::{DocumentId, Signature};

use crate::json::{Json, Object, ToJson};
use crate::session::serve;

/// Input: the roots, as PEM text.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn signatures(id: DocumentId) {
    serve(|session, json| {
        let roots = session.text();
        json.write(&session.engine.signatures(id, &roots)?)
    });
}

/// Whether a file that is read by ranges is worth fetching for its signatures.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn looks_signed(id: DocumentId) {
    serve(|session, json| json.write(&session.engine.looks_signed(id)?));
}

impl ToJson for Signature {
    fn to_json(&self, json: &mut Json) {
        let object = Object::new(json).field("status", self.status.as_str()).field("reason", &self.reason);
        let object = object.field("cause", &self.cause.map(|cause| cause.as_str()));
        let object = object.field("algorithm", &self.algorithm).field("signer", &self.signer);
        object.field("issuer", &self.issuer).field("time", &self.time).field("trusted", &self.trusted).end();
    }
}
