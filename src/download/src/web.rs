//! The bindings, and the clicks that start a download. www/download/core.ts gives the lists their names.

use gloo_timers::callback::Timeout;
use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, HtmlAnchorElement, TextDecoder, Url, Window};

use crate::{Family, Hints, Link, Means, Page, Refusal, Sandbox};

/// Safari asks before it downloads, and reads the blob only after the answer.
const BLOB_LIFETIME_MS: u32 = 120_000;
/// A file's type is detected from its two ends. Copying all of a big one would grow this module's memory for good.
const END_BYTES: u32 = 1 << 20;

/// `[app, os]`.
#[wasm_bindgen]
pub fn detect(user_agent: &str, has_touch: bool, in_mini_program: bool) -> Vec<JsValue> {
    let host = crate::detect(user_agent, Page { has_touch, in_mini_program });
    vec![host.app.id.into(), host.os.id().into()]
}

/// `[strategy, mayBeDropped, offersShare, offersDownload, hasMenu]`. `same_origin` is absent if there is no link,
/// and `frame_allows` if that cannot be known.
#[wasm_bindgen]
#[allow(clippy::too_many_arguments, reason = "flat arguments cost fewer bytes than reading an object")]
pub fn plan(
    user_agent: &str,
    has_touch: bool,
    in_mini_program: bool,
    same_origin: Option<bool>,
    has_public_url: bool,
    is_loaded: bool,
    can_share: bool,
    is_standalone: bool,
    frame_allows: Option<bool>,
) -> Vec<JsValue> {
    let host = crate::detect(user_agent, Page { has_touch, in_mini_program });
    let link = same_origin.map_or(Link::None, |same| if same { Link::SameOrigin } else { Link::CrossOrigin });
    let sandbox = frame_allows.map_or(Sandbox::MayForbid, |it| if it { Sandbox::Allows } else { Sandbox::Forbids });
    let plan = crate::plan(host, Means { link, has_public_url, is_loaded, can_share, is_standalone, sandbox });
    let has_menu = matches!(host.app.family, Family::WeChat | Family::InApp) && !host.os.is_desktop();
    let flags = [plan.may_be_dropped, plan.offers_share, plan.offers_download, has_menu];
    [plan.strategy.id().into()].into_iter().chain(flags.map(JsValue::from)).collect()
}

/// The name for a file whose bytes are not loaded.
#[wasm_bindgen]
pub fn name(given: &str, content_disposition: &str, url: &str, final_url: &str, fallback: &str) -> String {
    crate::choose_name(Hints { given, content_disposition, url, final_url, fallback }, "", decode)
}

/// `[name, type, linkKeepsName]`, or `[refusal]`.
#[wasm_bindgen]
pub fn inspect(
    bytes: &Uint8Array,
    given: &str,
    content_disposition: &str,
    url: &str,
    final_url: &str,
    fallback: &str,
) -> Vec<JsValue> {
    let hints = Hints { given, content_disposition, url, final_url, fallback };
    let refusal = match crate::inspect(&ends_of(bytes), &hints.extension(decode)) {
        Ok(content) => {
            let name = crate::choose_name(hints, content.extensions, decode);
            let is_kept = crate::keeps_name(content_disposition, &name, decode);
            return vec![name.into(), content.media_type.into(), is_kept.into()];
        }
        Err(Refusal::Empty) => "empty",
        Err(Refusal::Html) => "html",
        Err(Refusal::Json) => "json",
        Err(Refusal::XmlError) => "xml",
        Err(Refusal::Message) => "unknown",
        Err(Refusal::Encoded) => "base64",
        Err(Refusal::Garbled) => "garbled",
    };
    vec![refusal.into()]
}

/// The file that `text` holds as base64.
#[wasm_bindgen(js_name = decodeBase64)]
pub fn decode_base64(text: &[u8]) -> Vec<u8> {
    fapiao_sniff::decode_base64(text).unwrap_or_default()
}

/// Follows a link as if it had been tapped: as a download if it has a name, and in a new tab if asked.
#[wasm_bindgen]
pub fn follow(url: &str, name: Option<String>, in_new_tab: bool) -> Result<(), JsValue> {
    // Unchecked, because a micro-frontend's `window` is a proxy that fails `instanceof`.
    let window: Window = js_sys::global().unchecked_into();
    let document = window.document().ok_or_else(|| JsError::new("There is no page to save from."))?;
    let anchor: HtmlAnchorElement = document.create_element("a")?.unchecked_into();
    anchor.set_href(url);
    anchor.set_rel("noopener");
    anchor.set_target(if in_new_tab { "_blank" } else { "_self" });
    if let Some(name) = name {
        anchor.set_download(&name);
    }
    // Firefox on iOS catches a blob by a listener on the document. A real URL stays out of it, where a router could
    // take the click, and a blob stays out of the body, where FastClick would cancel it.
    if let Some(root) = document.document_element().filter(|_| url.starts_with("blob:") && is_on_ios(&window)) {
        root.append_child(&anchor)?;
    }
    anchor.click();
    anchor.remove();
    Ok(())
}

/// Downloads a blob.
#[wasm_bindgen(js_name = saveBlob)]
pub fn save_blob(blob: &Blob, name: String) -> Result<(), JsValue> {
    let url = Url::create_object_url_with_blob(blob)?;
    let followed = follow(&url, Some(name), false);
    Timeout::new(BLOB_LIFETIME_MS, move || drop(Url::revoke_object_url(&url))).forget();
    followed
}

/// Firefox on an iPad may call itself Safari, so this goes by the system.
fn is_on_ios(window: &Window) -> bool {
    let navigator = window.navigator();
    let page = Page { has_touch: navigator.max_touch_points() > 1, in_mini_program: false };
    crate::detect(&navigator.user_agent().unwrap_or_default(), page).os.is_apple_mobile()
}

fn ends_of(bytes: &Uint8Array) -> Vec<u8> {
    let length = bytes.length();
    let head = length.min(END_BYTES);
    let mut ends = bytes.subarray(0, head).to_vec();
    ends.extend(bytes.subarray(length.saturating_sub(END_BYTES).max(head), length).to_vec());
    ends
}

fn decode(label: &str, bytes: &[u8]) -> Option<String> {
    let text = TextDecoder::new_with_label(label).ok()?.decode_with_u8_array(bytes).ok()?;
    (!text.contains(char::REPLACEMENT_CHARACTER)).then_some(text)
}
