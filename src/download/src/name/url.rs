//! The name in a URL.

use percent_encoding::percent_decode;

use super::charset::{self, Decode};
use super::{disposition, split_extension};
use crate::lists;

const DOCUMENT_EXTENSIONS: &str = "pdf ofd xml zip";

/// The last segment of the path. If that is no document, as in `download.do?file=a.pdf`, one named in the query.
pub(super) fn filename(url: &str, decode: Decode) -> Option<String> {
    let url = url.split('#').next()?;
    let (address, query) = url.split_once('?').unwrap_or((url, ""));
    let path = match address.split_once(':') {
        Some((scheme, _)) if lists("data blob", scheme.as_bytes()) => return None,
        Some((_, rest)) if rest.starts_with("//") => rest.get(2..)?.split_once('/').map_or("", |(_, path)| path),
        _ => address,
    };
    // Java adds `;jsessionid=…` to a segment.
    let segment = path.trim_end_matches('/').rsplit('/').next()?.split(';').next()?;
    let name = charset::unlabelled(&percent_decode(segment.as_bytes()).collect::<Vec<_>>(), decode);
    if is_document(&name) {
        return Some(name);
    }
    query.split('&').filter_map(|pair| in_query(pair, decode)).find(|name| is_document(name)).or(Some(name))
}

fn in_query(pair: &str, decode: Decode) -> Option<String> {
    let (key, value) = pair.split_once('=')?;
    let value = charset::unlabelled(&charset::form_decode(value.as_bytes()), decode);
    // Signed links of object stores carry the header that they will be answered with.
    if key.eq_ignore_ascii_case("response-content-disposition") {
        disposition::filename(&value, decode)
    } else {
        Some(value)
    }
}

pub(super) fn is_document(name: &str) -> bool {
    lists(DOCUMENT_EXTENSIONS, split_extension(name).1.as_bytes())
}
