//! Tells what a file is from its bytes. Names and media types are not trusted: servers send login pages as
//! `invoice.pdf` and invoices as `text/html`.
#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod base64;
mod binary;
mod envelope;
mod garbled;
mod text;

pub use base64::decode_base64;
pub use binary::{ImageFormat, image_format};
pub use text::xml_root;

/// What a file turned out to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Nothing, or only white space.
    Empty,
    /// A PDF, perhaps with something before its header.
    Pdf,
    /// A ZIP archive that holds `OFD.xml`.
    Ofd,
    /// Any other ZIP archive.
    Zip,
    /// XML that is neither HTML nor SVG.
    Xml,
    /// A web page, or a piece of one.
    Html,
    /// A JSON object or array.
    Json,
    /// A picture; [`image_format`] says which sort.
    Image,
    /// A PDF, archive, XML file or picture written as text, perhaps inside JSON; [`decode_base64`] gives the file.
    Base64,
    /// A PDF or archive that was read as text on its way, which lost its binary data.
    Garbled,
    /// None of these.
    Unknown,
}

/// Classifies a whole file, in time linear in its length.
pub fn sniff(bytes: &[u8]) -> Kind {
    match sniff_plain(bytes) {
        // Many a word is valid base64, so it counts only if a file comes out.
        kind @ (Kind::Unknown | Kind::Json) => match decode_base64(bytes).map(|decoded| sniff_plain(&decoded)) {
            Some(Kind::Pdf | Kind::Ofd | Kind::Zip | Kind::Xml | Kind::Image) => Kind::Base64,
            _ => kind,
        },
        kind if garbled::is_garbled(bytes, kind) => Kind::Garbled,
        kind => kind,
    }
}

fn sniff_plain(bytes: &[u8]) -> Kind {
    if bytes.starts_with(b"%PDF") {
        return Kind::Pdf;
    }
    if binary::starts_as_zip(bytes) {
        return binary::archive_kind(bytes);
    }
    if image_format(bytes).is_some() {
        return Kind::Image;
    }
    match text::kind(bytes) {
        Kind::Empty => Kind::Empty,
        Kind::Unknown => binary::kind_after_junk(bytes),
        // A script's warning, printed before the file, reads as a web page.
        _ if binary::holds_whole_pdf(bytes) => Kind::Pdf,
        _ if binary::holds_whole_archive(bytes) => binary::archive_kind(bytes),
        kind => kind,
    }
}

/// What follows the first `needle`.
fn after<'a>(haystack: &'a [u8], needle: &[u8]) -> Option<&'a [u8]> {
    let at = haystack.windows(needle.len()).position(|window| window[0] == needle[0] && window == needle)?;
    haystack.get(at + needle.len()..)
}
