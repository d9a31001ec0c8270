//! The encoding of an XML file: its first bytes state it, and then its declaration (XML 1.0, appendix F).

use std::borrow::Cow;

/// The text of an XML file in UTF-8, UTF-16, UTF-32, GBK or another declared encoding, with or without a byte-order
/// mark. Bytes that mean nothing become U+FFFD.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    match bytes {
        [0xff, 0xfe, 0, 0, ..] | [1..=0x7f, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes).into(),
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=0x7f, ..] => utf32(bytes, u32::from_be_bytes).into(),
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(bytes, u16::from_le_bytes).into(),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(bytes, u16::from_be_bytes).into(),
        [0xef, 0xbb, 0xbf, rest @ ..] => of_single_bytes(rest),
        _ => of_single_bytes(bytes),
    }
}

fn of_single_bytes(bytes: &[u8]) -> Cow<'_, str> {
    match str::from_utf8(bytes) {
        // Tools save a file again as UTF-8 and leave its declaration as it was.
        Ok(text) => text.into(),
        // It is cut off within its last character.
        Err(fault) if fault.error_len().is_none() => String::from_utf8_lossy(bytes),
        Err(_) => declared_legacy_encoding(bytes)
            .and_then(|label| fapiao_charset::decode_labelled(bytes, label))
            .unwrap_or_else(|| {
                if has_only_cut_characters(bytes) {
                    String::from_utf8_lossy(bytes)
                } else {
                    fapiao_charset::decode(bytes)
                }
            }),
    }
}

/// Producers cut a field at a byte count, within a Chinese character. By chance the file may then be valid GBK.
fn has_only_cut_characters(bytes: &[u8]) -> bool {
    bytes.utf8_chunks().all(|chunk| matches!(chunk.invalid(), [] | [0xe0..=0xf4, ..]))
}

fn declared_legacy_encoding(bytes: &[u8]) -> Option<&[u8]> {
    let declaration = bytes.trim_ascii_start().strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let at = declaration.windows(8).position(|word| word == b"encoding")?;
    let label = declaration[at..].split(|byte| matches!(byte, b'"' | b'\'')).nth(1)?;
    // Every name for Unicode or plain ASCII starts with a U.
    (!label.first()?.eq_ignore_ascii_case(&b'u')).then_some(label)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.as_chunks().0.iter().map(|&pair| unit(pair)).skip_while(|&unit| unit == 0xfeff);
    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> String {
    let units = bytes.as_chunks().0.iter().map(|&quad| unit(quad)).skip_while(|&unit| unit == 0xfeff);
    units.map(|unit| char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}
