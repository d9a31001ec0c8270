//! The engine's WebAssembly interface: plain numbers in, JSON and bytes out.
//!
//! The host hands over text and bytes with [`push_input`], then calls an export, which answers exactly once through
//! `host.answer`. `www/engine/protocol.ts` has the answer's shape. Pages count from 0 in calls, and from 1 in answers.

pub mod archives;
pub mod drafts;
pub mod editing;
mod host;
pub mod invoices;
mod json;
pub mod ledger;
pub mod partial;
pub mod recognition;
mod session;
mod shapes;
pub mod shares;
pub mod signatures;

use fapiao_engine::{Accept, DocumentId, Format, Tile, encode};

use json::Object;
use session::{Session, serve, with_session};

/// Makes room for the next input, and gives its address.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn push_input(length: usize) -> *mut u8 {
    with_session(|session| session.push_input(length))
}

/// Inputs: the file, its password, and the names of the other deliveries to accept.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn open(id: DocumentId) {
    serve(|session, json| {
        let (bytes, password, names) = (session.bytes().unwrap_or_default(), session.text(), session.text());
        let has = |name: &[u8]| names.as_bytes().split(|&byte| byte == b' ').any(|given| given == name);
        let accept = Accept { xml: has(b"xml"), image: has(b"image"), zip: has(b"zip") };
        let format = session.engine.open_accepting(id, bytes, &password, accept)?;
        if format == Format::Zip {
            Object::new(json).field("format", format.as_str()).end();
            return Ok(());
        }
        shapes::write_summary(json, format, session.engine.document(id)?);
        Ok(())
    });
}

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn close(id: DocumentId) {
    change(|session| session.engine.close(id));
}

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn page_size(id: DocumentId, page: usize) {
    serve(|session, json| json.write(&session.engine.document(id)?.page_size(page)));
}

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn page_sizes(id: DocumentId) {
    serve(|session, json| {
        let document = session.engine.document(id)?;
        json.write(&(0..document.page_count()).map(|page| document.page_size(page)).collect::<Vec<_>>())
    });
}

/// Input: the watermark. Answers with RGBA pixels.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn tile(
    id: DocumentId,
    page: usize,
    purpose: u32,
    scale: f32,
    turns: i32,
    x: i32,
    y: i32,
    width: u32,
    height: u32,
) {
    serve(|session, _| session.paint(id, page, &Tile { scale, turns, x, y, width, height, purpose: purpose.into() }));
}

/// Like [`tile`], but answers with only the patches that hold ink, and with their pixels one after another.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn ink(
    id: DocumentId,
    page: usize,
    purpose: u32,
    scale: f32,
    turns: i32,
    x: i32,
    y: i32,
    width: u32,
    height: u32,
) {
    serve(|session, json| {
        json.write(&session.paint_ink(
            id,
            page,
            &Tile { scale, turns, x, y, width, height, purpose: purpose.into() },
        )?)
    });
}

/// Takes the arguments of a tile that is waiting for fonts, and uses the wait to warm up.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn rehearse(
    id: DocumentId,
    page: usize,
    purpose: u32,
    scale: f32,
    turns: i32,
    x: i32,
    y: i32,
    width: u32,
    height: u32,
) {
    serve(|session, _| {
        session.rehearse(id, page, &Tile { scale, turns, x, y, width, height, purpose: purpose.into() })
    });
}

/// Input: the watermark. Answers with a PNG or JPEG file of the whole page.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn picture(
    id: DocumentId,
    page: usize,
    purpose: u32,
    scale: f32,
    turns: i32,
    width: u32,
    height: u32,
    jpeg: bool,
) {
    serve(|session, _| {
        session.paint(id, page, &Tile { scale, turns, x: 0, y: 0, width, height, purpose: purpose.into() })?;
        let pixels = session.take_payload();
        session.set_payload(if jpeg {
            encode::jpeg(width, height, pixels)
        } else {
            encode::png(width, height, pixels)
        }?);
        Ok(())
    });
}

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn text(id: DocumentId, page: usize) {
    serve(|session, json| json.write(&session.engine.text(id, page)?.to_string()));
}

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn text_lines(id: DocumentId, page: usize) {
    serve(|session, json| json.write(&session.engine.text(id, page)?.lines()));
}

/// Input: the query.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn find(id: DocumentId, page: usize) {
    serve(|session, json| {
        let query = session.text();
        json.write(&session.engine.text(id, page)?.find(&query))
    });
}

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn fonts(id: DocumentId, page: usize) {
    serve(|session, json| json.write(&session.engine.fonts(id, page)?));
}

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn links(id: DocumentId, page: usize) {
    serve(|session, json| json.write(&session.engine.links(id, page)?));
}

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn notes(id: DocumentId, page: usize) {
    serve(|session, json| json.write(&session.engine.document(id)?.notes(page)?));
}

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn outline(id: DocumentId) {
    serve(|session, json| json.write(&session.engine.document(id)?.outline()));
}

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn attachments(id: DocumentId) {
    serve(|session, json| json.write(&session.engine.document(id)?.attachments()));
}

/// Answers with the attachment's content.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn attachment(id: DocumentId, index: usize) {
    serve(|session, _| {
        let content = session.engine.document(id)?.attachment_bytes(index)?;
        session.set_payload(content);
        Ok(())
    });
}

/// Inputs: the need, and then its answer if there is one.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn provide() {
    change(|session| {
        let (need, answer) = (session.text(), session.bytes());
        session.engine.provide(&need, answer);
    });
}

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn forget_failures() {
    change(|session| session.engine.forget_failures());
}

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn set_device_fonts(allowed: bool) {
    change(|session| session.engine.set_device_fonts(allowed));
}

/// Inputs: the names, one to a line, and the font file.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn register_font() {
    serve(|session, _| {
        let (names, file) = (session.text(), session.bytes().unwrap_or_default());
        session.engine.register_font(&names.lines().map(String::from).collect::<Vec<_>>(), file)
    });
}

fn change(apply: impl Fn(&mut Session)) {
    serve(|session, _| {
        apply(session);
        Ok(())
    });
}
