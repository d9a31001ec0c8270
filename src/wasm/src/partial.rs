//! Files that are read by ranges. Any call about one may be answered with the ranges that it is `lacking`.

use std::ops::Range;

use fapiao_engine::{DocumentId, Format};

use crate::json::{Json, ToJson};
use crate::session::serve;
use crate::shapes::write_summary;

/// Input: the password.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn open_partial(id: DocumentId, length: usize) {
    serve(|session, json| {
        let password = session.text();
        session.engine.open_partial(id, length, &password)?;
        write_summary(json, Format::Pdf, session.engine.document(id)?);
        Ok(())
    });
}

/// Input: the bytes.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn add_piece(id: DocumentId, start: usize) {
    serve(|session, _| {
        let bytes = session.bytes().unwrap_or_default();
        session.engine.add_piece(id, start, bytes);
        Ok(())
    });
}

impl ToJson for Range<usize> {
    fn to_json(&self, json: &mut Json) {
        [self.start, self.end].to_json(json);
    }
}
