//! Forms, and saving with values and marks.

use fapiao_engine::{DocumentId, Edits};

use crate::session::serve;

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn fields(id: DocumentId) {
    serve(|session, json| {
        let form = session.engine.form(id)?;
        json.serialize(&form.as_ref().map(|form| form.fields()).unwrap_or_default());
        Ok(())
    });
}

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn editability(id: DocumentId) {
    serve(|session, json| session.engine.editability(id).map(|editability| json.serialize(&editability)));
}

/// Inputs: the edits, and their pictures. Answers with bytes, and with the length of the file that they follow.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn save(id: DocumentId) {
    serve(|session, json| {
        let (edits, pictures) = (Edits::parse(&session.text()), session.bytes().unwrap_or_default());
        let outcome = match edits {
            Ok(edits) => session.engine.save(id, &edits, &pictures)?,
            Err(refusal) => Err(refusal),
        };
        json.serialize(&outcome.map(|saved| {
            session.set_payload(saved.bytes);
            saved.follows
        }));
        Ok(())
    });
}
