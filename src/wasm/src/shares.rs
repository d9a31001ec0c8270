//! Joins the shares of sheets that several engines have written.

use crate::drafts::{add, take};
use crate::ledger::parsed;
use crate::session::serve;

/// Ends a share other than the first. The value is for `adopt_share`.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn hand_over_share(draft: u32) {
    serve(|session, json| {
        let (bytes, handover) = take(draft)?.hand_over();
        json.serialize(&handover);
        session.set_payload(bytes);
        Ok(())
    });
}

/// Input: that value as JSON. The bytes of that share come next in the file.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn adopt_share(draft: u32) {
    serve(|session, _| {
        let handover = parsed(session)?;
        add(session, draft, |_, draft| draft.adopt(handover))
    });
}
