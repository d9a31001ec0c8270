//! What the bytes are, and whether they may be saved under the name that was asked for.

use fapiao_sniff::{ImageFormat, Kind, image_format, sniff, xml_root};

use crate::{contains, lists};

/// Text up to this long, in place of a document, is a server's message.
const MAX_MESSAGE_BYTES: usize = 2048;
/// The root elements of errors from object stores, gateways and web frameworks.
const ERROR_ROOTS: &str = "error errors errorresponse fault exception";
/// No text is one of these.
const BINARY_EXTENSIONS: &str = "pdf ofd zip";

/// A type of file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Content {
    /// The media type to save it with.
    pub media_type: &'static str,
    /// The extensions that suit it, separated by spaces, the usual one first. Empty if any will do.
    pub extensions: &'static str,
}

/// Why bytes must not be saved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// There is nothing but white space.
    Empty,
    /// A web page, most often a login form.
    Html,
    /// A JSON answer.
    Json,
    /// An error in XML.
    XmlError,
    /// A line or two of text.
    Message,
    /// A file written as base64: decode it and ask again.
    Encoded,
    /// A file that was read as text, which ruined it.
    Garbled,
}

/// Detects the type from the bytes. `wanted` is the extension of the name that the caller or the server gave, if any:
/// a web page may be saved as `html`, and as nothing else.
pub fn inspect(bytes: &[u8], wanted: &str) -> Result<Content, Refusal> {
    let wanted = wanted.as_bytes();
    let if_wanted = |media_type, extensions, refusal| {
        if lists(extensions, wanted) { Ok(Content { media_type, extensions }) } else { Err(refusal) }
    };
    let (media_type, extensions) = match sniff(bytes) {
        Kind::Pdf => ("application/pdf", "pdf"),
        Kind::Ofd => ("application/ofd", "ofd"),
        // A type that disagrees with the name makes some browsers add an extension of their own.
        Kind::Zip | Kind::Office if lists(ZIP_FORMATS, wanted) => ("application/octet-stream", ZIP_FORMATS),
        Kind::Zip => ("application/zip", "zip"),
        Kind::Office | Kind::Tar | Kind::Mail | Kind::OtherArchive => ANYTHING,
        Kind::Xml if xml_root(bytes).is_some_and(|root| lists(ERROR_ROOTS, &root)) => return Err(Refusal::XmlError),
        Kind::Xml => ("application/xml", "xml xbrl"),
        Kind::Image => image_format(bytes).map_or(ANYTHING, image_type),
        Kind::Html => return if_wanted("text/html", "html htm", Refusal::Html),
        Kind::Json => return if_wanted("application/json", "json", Refusal::Json),
        Kind::Empty => return Err(Refusal::Empty),
        Kind::Base64 if matches!(bytes.trim_ascii_start(), [b'{' | b'[', ..]) => {
            return if_wanted("application/json", "json", Refusal::Encoded);
        }
        Kind::Base64 => return Err(Refusal::Encoded),
        Kind::Garbled => return Err(Refusal::Garbled),
        Kind::Unknown if is_message(bytes) && (wanted.is_empty() || lists(BINARY_EXTENSIONS, wanted)) => {
            return Err(Refusal::Message);
        }
        // It may be a damaged document, which another program can still repair.
        Kind::Unknown => ANYTHING,
    };
    Ok(Content { media_type, extensions })
}

const ANYTHING: (&str, &str) = ("application/octet-stream", "");
const ZIP_FORMATS: &str = "docx xlsx pptx odt ods odp epub xps";

fn image_type(format: ImageFormat) -> (&'static str, &'static str) {
    match format {
        ImageFormat::Png => ("image/png", "png"),
        ImageFormat::Jpeg => ("image/jpeg", "jpg jpeg"),
        ImageFormat::Gif => ("image/gif", "gif"),
        ImageFormat::Webp => ("image/webp", "webp"),
        ImageFormat::Bmp => ("image/bmp", "bmp"),
        ImageFormat::Tiff => ("image/tiff", "tif tiff"),
        ImageFormat::Heic => ("image/heic", "heic heif"),
        ImageFormat::Avif => ("image/avif", "avif"),
        ImageFormat::Svg => ("image/svg+xml", "svg"),
    }
}

fn is_message(bytes: &[u8]) -> bool {
    bytes.len() <= MAX_MESSAGE_BYTES
        && bytes.iter().all(|&byte| byte >= b' ' || byte.is_ascii_whitespace())
        && !contains(bytes, b"%PDF-")
}
