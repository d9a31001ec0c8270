//! HTML, XML and JSON, in UTF-8, UTF-16 or any encoding that extends ASCII.

use crate::kind::Kind;
use crate::search::after;

/// How much of a text is read to find its first element, not counting white space before it.
const MAX_HEAD_BYTES: usize = 8192;

/// Elements that a page, or a fragment that a server prints, starts with.
const HTML_ELEMENTS: &[u8] = b"html head body script style meta link title base div span p a b i br hr h1 h2 h3 h4 \
    pre center font form table iframe frameset img noscript main section strong ul";

/// The name of the first element of XML or HTML, in lower case and without its prefix.
pub fn xml_root(bytes: &[u8]) -> Option<Vec<u8>> {
    first_element(&head(bytes)).map(<[u8]>::to_vec)
}

pub(crate) fn kind(bytes: &[u8]) -> Kind {
    let head = head(bytes);
    let is_declared = head.starts_with(b"<?xml");
    match head.as_slice() {
        [] => Kind::Empty,
        [b'<', ..] => match first_element(&head) {
            Some(b"html") => Kind::Html,
            _ if head.starts_with(b"<!doctype html") => Kind::Html,
            Some(name) if !is_declared && HTML_ELEMENTS.split(|&byte| byte == b' ').any(|it| it == name) => Kind::Html,
            Some(_) => Kind::Xml,
            None if is_declared => Kind::Xml,
            None if head.starts_with(b"<!--") => Kind::Html,
            None => Kind::Unknown,
        },
        [b'{', rest @ ..] if matches!(rest.trim_ascii_start(), [b'"' | b'\'' | b'}' | b'a'..=b'z', ..]) => Kind::Json,
        [b'[', rest @ ..]
            if matches!(rest.trim_ascii_start(), [b'"' | b'{' | b'[' | b']' | b'-' | b'0'..=b'9', ..]) =>
        {
            Kind::Json
        }
        // A page behind its own HTTP headers or a stray message.
        _ if after(&head, b"<html").is_some() && after(bytes, b"endobj").is_none() => Kind::Html,
        _ => Kind::Unknown,
    }
}

/// Drops byte order marks and white space, and the zeros that UTF-16 puts among them.
pub(crate) fn trim_start(mut bytes: &[u8]) -> &[u8] {
    loop {
        bytes = match bytes {
            [0xEF, 0xBB, 0xBF, rest @ ..] | [0xFF, 0xFE, rest @ ..] | [0xFE, 0xFF, rest @ ..] => rest,
            [0 | b' ' | b'\t' | b'\r' | b'\n', rest @ ..] => rest,
            _ => return bytes,
        };
    }
}

/// The start of the text in lower case. Without its zeros, the ASCII in UTF-16 is ASCII.
fn head(bytes: &[u8]) -> Vec<u8> {
    trim_start(bytes).iter().take(MAX_HEAD_BYTES).filter(|&&byte| byte != 0).map(u8::to_ascii_lowercase).collect()
}

fn first_element(mut markup: &[u8]) -> Option<&[u8]> {
    loop {
        markup = match markup.trim_ascii_start() {
            [b'<', b'!', b'-', b'-', rest @ ..] => after(rest, b"-->")?,
            [b'<', b'!' | b'?', rest @ ..] | [b']', rest @ ..] => after(rest, b">")?,
            [b'<', rest @ ..] if matches!(rest, [b'a'..=b'z' | b'_' | 0x80.., ..]) => {
                let name = rest.split(|&byte| byte <= b' ' || byte == b'>' || byte == b'/').next()?;
                return name.rsplit(|&byte| byte == b':').next();
            }
            _ => return None,
        };
    }
}
