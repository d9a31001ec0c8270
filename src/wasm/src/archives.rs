//! The files of an archive that `open` has accepted.

use fapiao_engine::{ArchiveEntry, DocumentId};

use crate::json::{Json, Object, ToJson};
use crate::session::serve;

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn archive_entries(id: DocumentId) {
    serve(|session, json| {
        let archive = session.engine.archive(id)?;
        Object::new(json).field("entries", archive.entries()).field("candidates", &archive.candidates()).end();
        Ok(())
    });
}

/// Answers with the entry's content.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn archive_entry(id: DocumentId, index: usize) {
    serve(|session, _| {
        let content = session.engine.archive(id)?.read(index)?;
        session.set_payload(content);
        Ok(())
    });
}

impl ToJson for ArchiveEntry {
    fn to_json(&self, json: &mut Json) {
        Object::new(json).field("name", &self.name).field("size", &self.size).end();
    }
}
