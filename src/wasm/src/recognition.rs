//! Pictures whose text is to be recognised.

use fapiao_engine::DocumentId;

use crate::session::serve;

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn set_recognition(is_on: bool) {
    serve(|session, _| {
        session.engine.set_recognition(is_on);
        Ok(())
    });
}

/// Answers with the width and the height. The payload is the RGBA pixels.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn picture_to_recognize(id: DocumentId, page: usize, picture: usize) {
    serve(|session, json| {
        let (size, rgba) = session.engine.picture_to_recognize(id, page, picture)?;
        session.set_payload(rgba);
        json.write(&Vec::from(size.map(|side| side as usize)))
    });
}
