//! The kind of a file as it stands, with no decoding.

use crate::image::image_format;
use crate::kind::Kind;
use crate::{containers, pdf, text, zip};

pub(crate) fn kind(bytes: &[u8]) -> Kind {
    if bytes.starts_with(b"%PDF") {
        return Kind::Pdf;
    }
    if zip::starts(bytes) {
        return zip::kind(bytes);
    }
    if let Some(kind) = containers::kind(bytes) {
        return kind;
    }
    if image_format(bytes).is_some() {
        return Kind::Image;
    }
    match text::kind(bytes) {
        Kind::Empty => Kind::Empty,
        Kind::Unknown if zip::follows_junk(bytes) => zip::kind(bytes),
        Kind::Unknown if pdf::follows_junk(bytes) => Kind::Pdf,
        Kind::Unknown => Kind::Unknown,
        // A script's warning, printed before the file, reads as a web page.
        _ if pdf::is_whole_inside(bytes) => Kind::Pdf,
        _ if zip::is_whole_inside(bytes) => zip::kind(bytes),
        kind => kind,
    }
}
