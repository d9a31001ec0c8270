//! Base64 as back ends deliver it.

use crate::search::after;
use crate::text::trim_start;

pub(crate) fn decode(text: &[u8]) -> Option<Vec<u8>> {
    let mut text = payload(text)?;
    let mut decoded = Vec::new();
    let (mut bits, mut count) = (0_u32, 0);
    while !text.is_empty() {
        let symbol;
        (symbol, text) = next_symbol(text)?;
        let value = match symbol {
            b'A'..=b'Z' => symbol - b'A',
            b'a'..=b'z' => symbol - b'a' + 26,
            b'0'..=b'9' => symbol - b'0' + 52,
            b'+' | b'-' => 62,
            b'/' | b'_' => 63,
            b'=' => {
                count = 0;
                continue;
            }
            0 | b' ' | b'\t' | b'\r' | b'\n' => continue,
            _ => return None,
        };
        bits = bits << 6 | u32::from(value);
        count += 6;
        if count >= 8 {
            count -= 8;
            decoded.push((bits >> count) as u8);
        }
    }
    (!decoded.is_empty()).then_some(decoded)
}

fn payload(text: &[u8]) -> Option<&[u8]> {
    let text = match trim_start(text).trim_ascii_end() {
        [b'"', inner @ .., b'"'] | [b'\'', inner @ .., b'\''] => inner,
        text => text,
    };
    match text.split_first_chunk::<5>() {
        Some((scheme, rest)) if scheme.eq_ignore_ascii_case(b"data:") => after(rest, b","),
        _ => Some(text),
    }
}

/// Undoes the escapes of JSON and of URLs.
fn next_symbol(text: &[u8]) -> Option<(u8, &[u8])> {
    let hex = |digit: &u8| char::from(*digit).to_digit(16).map(|value| value as u8);
    Some(match text {
        [b'\\', b'u', b'0', b'0', high, low, rest @ ..] | [b'%', high, low, rest @ ..] => {
            (hex(high)? << 4 | hex(low)?, rest)
        }
        [b'\\', b'r' | b'n' | b't', rest @ ..] => (b' ', rest),
        [b'\\', b'/', rest @ ..] => (b'/', rest),
        [symbol, rest @ ..] => (*symbol, rest),
        [] => return None,
    })
}
