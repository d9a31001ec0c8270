//! Content-Disposition, as RFC 6266 has it and as servers send it. The type before the parameters is ignored: it is
//! often misspelt or missing.

use fapiao_sniff::decode_base64;
use percent_encoding::percent_decode;

use super::charset::{self, Decode};

/// The name in the header, not yet made safe.
pub(super) fn filename(header: &str, decode: Decode) -> Option<String> {
    // Text beyond Latin-1 did not come from the network, but from a caller who has decoded it.
    let bytes = header.chars().map(|it| u8::try_from(it).ok()).collect::<Option<Vec<u8>>>();
    let mut rest = bytes.as_deref().unwrap_or(header.as_bytes());
    let (mut plain, mut extended, mut pieces) = (Vec::new(), Vec::new(), Vec::new());
    while let Some((key, value)) = next_parameter(&mut rest) {
        match key.to_ascii_lowercase().strip_prefix(b"filename") {
            Some([]) if plain.is_empty() => plain = value,
            Some([b'*']) if extended.is_empty() => extended = value,
            // RFC 2231 cuts a long name into `filename*0*`, `filename*1*` and so on.
            Some([b'*', b'0'..=b'9', ..]) => pieces.extend(value),
            _ => {}
        }
    }
    let names = [extended_value(&extended, decode), extended_value(&pieces, decode), plain_value(&plain, decode)];
    names.into_iter().find(|name| !name.trim().is_empty())
}

fn next_parameter<'a>(rest: &mut &'a [u8]) -> Option<(&'a [u8], Vec<u8>)> {
    let (before, after) = split_at_byte(rest, b'=')?;
    let key = before.trim_ascii_end().rsplit(|byte| b"; \t,:".contains(byte)).next()?;
    let value;
    (value, *rest) = match after.trim_ascii_start() {
        [b'"', inside @ ..] => quoted(inside).unwrap_or_else(|| unquoted(inside)),
        text => unquoted(text),
    };
    Some((key, value))
}

/// `None` if the quote is never closed. A backslash before anything but a quote is a Windows path's, or half of a
/// GBK character.
fn quoted(mut text: &[u8]) -> Option<(Vec<u8>, &[u8])> {
    let mut value = Vec::new();
    loop {
        text = match text {
            [b'"', rest @ ..] => return Some((value, rest)),
            [b'\\', byte @ b'"', rest @ ..] | [byte, rest @ ..] => {
                value.push(*byte);
                rest
            }
            [] => return None,
        };
    }
}

fn unquoted(text: &[u8]) -> (Vec<u8>, &[u8]) {
    let (value, rest) = split_at_byte(text, b';').unwrap_or((text, &[]));
    // A header that was set twice arrives joined by a comma.
    let repeats = |tail: &[u8]| [&b", attachment"[..], b", inline"].iter().any(|kind| tail.eq_ignore_ascii_case(kind));
    let end = value.iter().rposition(|&byte| byte == b',').filter(|&at| repeats(&value[at..])).unwrap_or(value.len());
    match value[..end].trim_ascii() {
        [b'\'', inside @ .., b'\''] | [inside @ .., b'"'] | inside => (inside.to_vec(), rest),
    }
}

/// RFC 8187: `UTF-8'zh'%E5%8F%91`. The two labels may be missing. A `+` means itself.
fn extended_value(value: &[u8], decode: Decode) -> String {
    let (label, text) = labelled(value).unwrap_or((&[], value));
    charset::with_label(label, &percent_decode(text).collect::<Vec<_>>(), decode)
}

fn labelled(value: &[u8]) -> Option<(&[u8], &[u8])> {
    let (label, rest) = split_at_byte(value, b'\'')?;
    Some((label, split_at_byte(rest, b'\'')?.1))
}

fn plain_value(value: &[u8], decode: Decode) -> String {
    if let Some(name) = encoded_words(value, decode) {
        return name;
    }
    if labelled(value).is_some_and(|(label, _)| label.eq_ignore_ascii_case(b"utf-8")) {
        return extended_value(value, decode);
    }
    let mut bytes = value.to_vec();
    // Twice, for a server that encodes a name which was encoded already.
    if is_percent_encoded(&bytes) {
        bytes = charset::form_decode(&bytes);
    }
    if is_percent_encoded(&bytes) && bytes.is_ascii() && !percent_decode(&bytes).all(|byte| byte.is_ascii()) {
        bytes = charset::form_decode(&bytes);
    }
    charset::unlabelled(&bytes, decode)
}

/// In "13% VAT" and "C++", the signs mean themselves.
fn is_percent_encoded(text: &[u8]) -> bool {
    let mut escapes = text.split(|&byte| byte == b'%').skip(1).peekable();
    escapes.peek().is_some()
        && escapes.all(|it| matches!(it, [a, b, ..] if a.is_ascii_hexdigit() && b.is_ascii_hexdigit()))
}

/// RFC 2047: `=?UTF-8?B?5Y+R56Wo?=`, which Java back ends send to some browsers.
fn encoded_words(mut text: &[u8], decode: Decode) -> Option<String> {
    let (mut label, mut bytes) = (None, Vec::new());
    while let Some(word) = text.trim_ascii_start().strip_prefix(b"=?") {
        let (charset, word) = split_at_byte(word, b'?')?;
        let (encoding, word) = split_at_byte(word, b'?')?;
        let (payload, rest) = split_at_byte(word, b'?')?;
        bytes.extend(if encoding.eq_ignore_ascii_case(b"b") { decode_base64(payload)? } else { q_decode(payload) });
        (label, text) = (Some(charset), rest.strip_prefix(b"=")?);
    }
    bytes.extend(text);
    Some(charset::with_label(label?, &bytes, decode))
}

fn q_decode(text: &[u8]) -> Vec<u8> {
    let as_in_url = |&byte: &u8| match byte {
        b'=' => b'%',
        b'_' => b' ',
        _ => byte,
    };
    percent_decode(&text.iter().map(as_in_url).collect::<Vec<_>>()).collect()
}

fn split_at_byte(text: &[u8], separator: u8) -> Option<(&[u8], &[u8])> {
    let at = text.iter().position(|&byte| byte == separator)?;
    Some((&text[..at], &text[at + 1..]))
}
