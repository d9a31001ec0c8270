//! Binary files that were read as text and written again as UTF-8, as axios does without `responseType`.

use crate::kind::Kind;
use crate::search::after;
use crate::zip;

/// How much of a file must be UTF-8 for all of it to be taken as such.
const CHECKED_BYTES: usize = 1 << 20;
/// Compressed data has a byte that is not ASCII well within this many.
const STREAM_HEAD_BYTES: usize = 32;

/// Whether a file that looks like a `kind` has lost its binary data. A PDF that is all text loses only the comment
/// in its header, and is still good.
pub(crate) fn is_garbled(bytes: &[u8], kind: Kind) -> bool {
    let head = &bytes[..bytes.len().min(CHECKED_BYTES)];
    if str::from_utf8(head).is_err_and(|error| error.error_len().is_some()) {
        return false;
    }
    match kind {
        Kind::Pdf => has_many_garbled_streams(head),
        Kind::Ofd | Kind::Office | Kind::Zip => has_scars(head) && !zip::is_whole_inside(bytes),
        _ => false,
    }
}

/// More than a third. With fewer, the pages may well be readable, and a warning tells of what is lost.
fn has_many_garbled_streams(mut pdf: &[u8]) -> bool {
    let (mut streams, mut garbled) = (0, 0);
    while let Some(rest) = after(pdf, b"stream") {
        let is_end = pdf[..pdf.len() - rest.len()].ends_with(b"endstream");
        let head = &rest[..rest.len().min(STREAM_HEAD_BYTES)];
        // XMP is text, and starts with a byte order mark that some producers garble themselves.
        if !is_end && matches!(head, [b'\r' | b'\n', ..]) && !head.trim_ascii_start().starts_with(b"<?") {
            streams += 1;
            garbled += usize::from(has_scars(head));
        }
        pdf = rest;
    }
    garbled * 3 > streams
}

/// U+FFFD, where the bytes were decoded as UTF-8, or a C1 control, where they were decoded as Latin-1.
fn has_scars(text: &[u8]) -> bool {
    text.windows(3).any(|window| matches!(window, [0xEF, 0xBF, 0xBD] | [0xC2, 0x80..=0x9F, _]))
}
