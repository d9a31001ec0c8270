//! Writing PDFs. The host names each draft with a number, and joins the bytes of its answers into the file.

use std::cell::RefCell;

use fapiao_engine::scene::Rect;
use fapiao_engine::{DocumentId, Draft, Engine, Failure, Share, SheetOptions};

use crate::session::{Session, serve};

thread_local! {
    static DRAFTS: RefCell<Vec<(u32, Draft)>> = const { RefCell::new(Vec::new()) };
}

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn start_pdf(draft: u32) {
    start(draft, None, Share::WHOLE);
}

/// A `per_sheet` of 0 leaves the choice to each invoice. This engine writes the `share` at that index, of `shares`.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn start_sheets(
    draft: u32,
    per_sheet: usize,
    cut_lines: bool,
    margin: f32,
    copies: usize,
    share: usize,
    shares: usize,
) {
    let per_sheet = Some(per_sheet).filter(|cells| matches!(cells, 1 | 2 | 4));
    let options = SheetOptions { per_sheet, cut_lines, margin, copies };
    start(draft, Some(options), Share { index: share, count: shares });
}

/// Input: the watermark.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn write_page(id: DocumentId, page: usize, draft: u32) {
    serve(|session, _| {
        let watermark = session.text();
        add(session, draft, |engine, draft| engine.write_page(draft, id, page, &watermark))
    });
}

/// Edges that enclose nothing stand for the whole page.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn write_piece(
    id: DocumentId,
    page: usize,
    draft: u32,
    rank: usize,
    is_ticket: bool,
    continues: bool,
    left: f32,
    top: f32,
    right: f32,
    bottom: f32,
) {
    serve(|session, _| {
        let part = Rect::from_ltrb(left, top, right, bottom).filter(|_| left < right && top < bottom);
        add(session, draft, |engine, draft| engine.write_piece(draft, (id, page), part, is_ticket, continues, rank))
    });
}

/// Ends a copy of the document, which gets its bookmarks.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn finish_pdf(id: DocumentId, draft: u32) {
    serve(|session, _| {
        let outline = session.engine.document(id)?.outline();
        session.set_payload(take(draft)?.finish(&outline));
        Ok(())
    });
}

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn finish_sheets(draft: u32) {
    serve(|session, _| take(draft).map(|draft| session.set_payload(draft.finish(&[]))));
}

/// Frees a draft, if it was not finished.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn discard_draft(draft: u32) {
    serve(|_, _| take(draft).map(drop).or(Ok(())));
}

/// Input: a file as it was delivered.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn own_bytes() {
    serve(|session, _| {
        let file = session.bytes().unwrap_or_default();
        session.set_payload(fapiao_engine::own_bytes(file));
        Ok(())
    });
}

fn start(name: u32, sheets: Option<SheetOptions>, share: Share) {
    serve(|_, _| {
        DRAFTS.with_borrow_mut(|drafts| drafts.push((name, Draft::new(sheets, share))));
        Ok(())
    });
}

pub(crate) fn add(
    session: &mut Session,
    name: u32,
    step: impl FnOnce(&mut Engine, &mut Draft) -> Result<(), Failure>,
) -> Result<(), Failure> {
    DRAFTS.with_borrow_mut(|drafts| {
        let (_, draft) = drafts.iter_mut().find(|(known, _)| *known == name).ok_or(Failure::Closed)?;
        step(&mut session.engine, draft)?;
        session.set_payload(draft.take_bytes());
        Ok(())
    })
}

pub(crate) fn take(name: u32) -> Result<Draft, Failure> {
    DRAFTS.with_borrow_mut(|drafts| {
        let at = drafts.iter().position(|(known, _)| *known == name).ok_or(Failure::Closed)?;
        Ok(drafts.swap_remove(at).1)
    })
}
