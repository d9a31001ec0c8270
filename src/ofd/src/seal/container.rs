//! Finds the picture in an electronic seal or its signature, by GM/T 0031 (SES v1) or GB/T 38540 (SES v4).
//!
//! The versions differ in the fields around the picture, and vendors add wrappers such as CMS. All keep
//! `SES_ESPictrueInfo ::= SEQUENCE { type IA5String, data OCTET STRING, width INTEGER, height INTEGER }`,
//! so that shape is searched for.

use fapiao_ber::Elements;
use fapiao_ber::tag::{INTEGER, SEQUENCE};

use crate::limits::MAX_SEAL_DEPTH;

/// IA5String, UTF8String and PrintableString.
const TEXT_TAGS: [u8; 3] = [0x16, 0x0c, 0x13];

/// The picture in a signature value or a seal file: an image, or a whole OFD.
pub fn picture(file: Vec<u8>) -> Option<Vec<u8>> {
    let bytes = match file.first()? {
        // "M" is how Base64 spells the start of a SEQUENCE.
        b'M' => fapiao_sniff::decode_base64(&file).unwrap_or(file),
        _ => file,
    };
    if bytes.first() == Some(&SEQUENCE) { search(&bytes, 0) } else { Some(bytes) }
}

fn search(content: &[u8], depth: usize) -> Option<Vec<u8>> {
    if depth > MAX_SEAL_DEPTH {
        return None;
    }
    as_picture(content).or_else(|| {
        Elements(content).find_map(|value| match value.octets() {
            Some(wrapped) if wrapped.first() == Some(&SEQUENCE) => search(&wrapped, depth + 1),
            None if value.first().is_some() => search(value.content, depth + 1),
            _ => None,
        })
    })
}

fn as_picture(content: &[u8]) -> Option<Vec<u8>> {
    let mut fields = Elements(content);
    let [kind, data, width, height] = [fields.next()?, fields.next()?, fields.next()?, fields.next()?];
    let is_picture = TEXT_TAGS.contains(&kind.tag) && width.tag == INTEGER && height.tag == INTEGER;
    Some(is_picture.then(|| data.octets())??.into_owned())
}
