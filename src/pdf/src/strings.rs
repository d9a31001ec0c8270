//! Text strings (ISO 32000-2, 7.9.2).

use crate::filters;
use crate::syntax::Object;

/// Where PDFDocEncoding departs from Latin-1: the codes from 0x80 to 0xA0.
const FROM_0X80: &str = "•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\u{fffd}€";
const LANGUAGE_ESCAPE: char = '\u{1b}';

/// The text of a string, a name or a text stream.
pub(crate) fn text(object: Object) -> Option<String> {
    match object.resolve()? {
        Object::String(bytes) | Object::Name(bytes) => Some(decode(&bytes)),
        Object::Stream(stream) => filters::decode(&stream).ok().map(|bytes| decode(&bytes)),
        _ => None,
    }
}

pub(crate) fn decode(bytes: &[u8]) -> String {
    let text = match bytes {
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xef, 0xbb, 0xbf, rest @ ..] => String::from_utf8_lossy(rest).into_owned(),
        // Producers write UTF-8 and GBK unmarked, though the format has no place for them.
        _ if str::from_utf8(bytes).is_ok() || reads_as_gbk(bytes) => fapiao_charset::decode(bytes).into_owned(),
        _ => bytes.iter().map(|&byte| pdf_doc_character(byte)).collect(),
    };
    text.split(LANGUAGE_ESCAPE).step_by(2).flat_map(|part| part.split('\0')).collect()
}

/// The states of a field's buttons. One Han character in GBK, such as 男 or 女, is too short to be recognised alone.
pub(crate) fn decode_states(states: &[&[u8]]) -> Vec<String> {
    let is_han = |state: &[u8]| state.len().is_multiple_of(2) && state.iter().all(|&byte| byte > 0xa0);
    let is_gbk = states.iter().any(|state| is_han(state) && str::from_utf8(state).is_err());
    let read = |state: &&[u8]| {
        if is_gbk && is_han(state) { fapiao_charset::decode_code_page(state).into_owned() } else { decode(state) }
    };
    states.iter().map(read).collect()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.as_chunks().0.iter().map(|&pair| unit(pair));
    char::decode_utf16(units).map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn pdf_doc_character(byte: u8) -> char {
    byte.checked_sub(0x80).and_then(|index| FROM_0X80.chars().nth(index.into())).unwrap_or(byte.into())
}

/// The character's code in PDFDocEncoding.
pub(crate) fn pdf_doc_byte(character: char) -> Option<u8> {
    (0..=u8::MAX).find(|&byte| pdf_doc_character(byte) == character)
}

/// Han characters are pairs of high bytes, and come together. Accented Latin letters rarely number four in a row.
fn reads_as_gbk(bytes: &[u8]) -> bool {
    let runs = || bytes.split(u8::is_ascii);
    runs().any(|run| run.len() >= 4) && runs().all(|run| run.len() % 2 == 0)
}

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn reads_every_encoding_in_use() {
        assert_eq!(decode(b"\xfe\xff\x53\xd1\x79\x68"), "发票");
        assert_eq!(decode(b"\xff\xfe\xd1\x53\x68\x79\0\0"), "发票");
        assert_eq!(decode("\u{feff}发票".as_bytes()), "发票");
        assert_eq!(decode("发票.xml".as_bytes()), "发票.xml");
        assert_eq!(decode(b"\xb7\xa2\xc6\xb1.xml"), "发票.xml");
        assert_eq!(decode(b"Gr\xf6\xdfe \x84 5 \xa0"), "Größe — 5 €");
        assert_eq!(decode(b"\xfe\xff\0\x1bzh\0\x1b\0A"), "A");
    }
}
