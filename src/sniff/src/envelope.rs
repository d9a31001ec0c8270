//! A file in base64 inside a JSON answer, such as `{"code":0,"data":"JVBER…"}`.

use crate::kind::Kind;
use crate::search::after;
use crate::text::trim_start;
use crate::{base64, plain};

/// What is worth taking out, best first: an answer may carry one invoice in several forms. A picture is not, since a
/// refusal may come with a captcha.
const WANTED: [Kind; 5] = [Kind::Pdf, Kind::Ofd, Kind::Zip, Kind::Xml, Kind::Office];
/// A shorter string holds no file.
const MIN_ENCODED_BYTES: usize = 64;

/// Decodes standard or URL-safe base64. It may be wrapped in lines, quoted and escaped as a JSON string, or a `data:`
/// URL; padding may be missing, or stand after each of several pieces. Of a JSON object or array, it gives the one
/// document inside. `None` if it is anything else.
#[inline(never)]
pub fn decode_base64(text: &[u8]) -> Option<Vec<u8>> {
    if matches!(trim_start(text), [b'{' | b'[', ..]) { unwrap(text) } else { base64::decode(text) }
}

/// The file that a JSON text holds, under whichever key. `None` if it holds several of the best kind, since to take
/// one would lose the others unseen.
#[inline(never)]
fn unwrap(json: &[u8]) -> Option<Vec<u8>> {
    let mut best: Option<(usize, Vec<u8>)> = None;
    let mut is_alone = true;
    for file in strings(json).filter(|text| text.len() >= MIN_ENCODED_BYTES).filter_map(base64::decode) {
        let kind = plain::kind(&file);
        let Some(rank) = WANTED.iter().position(|&wanted| wanted == kind) else { continue };
        match &best {
            Some((best_rank, _)) if *best_rank < rank => {}
            Some((best_rank, other)) if *best_rank == rank => is_alone &= *other == file,
            _ => (best, is_alone) = (Some((rank, file)), true),
        }
    }
    best.filter(|_| is_alone).map(|(_, file)| file)
}

/// Every whole string, with its escapes left in.
fn strings(mut json: &[u8]) -> impl Iterator<Item = &[u8]> {
    std::iter::from_fn(move || {
        let text = after(json, b"\"")?;
        let mut end = 0;
        while *text.get(end)? != b'"' {
            end += if text[end] == b'\\' { 2 } else { 1 };
        }
        json = &text[end + 1..];
        Some(&text[..end])
    })
}
