//! Walks ASN.1 as signers write it.
//!
//! A signature covers bytes as they are stored, so nothing is decoded and encoded again. The `der` crate's reader
//! refuses lengths that are not minimal and string types that it does not know, even in its BER mode.

use std::borrow::Cow;

use der::asn1::ObjectIdentifier;

pub const BOOLEAN: u8 = 0x01;
pub const INTEGER: u8 = 0x02;
pub const BIT_STRING: u8 = 0x03;
pub const OCTET_STRING: u8 = 0x04;
pub const OID: u8 = 0x06;
pub const UTC_TIME: u8 = 0x17;
pub const UNIVERSAL_STRING: u8 = 0x1c;
pub const BMP_STRING: u8 = 0x1e;
pub const SEQUENCE: u8 = 0x30;
pub const SET: u8 = 0x31;
/// `[0]`, constructed. The further ones follow it.
pub const CONTEXT: u8 = 0xa0;
const CONSTRUCTED: u8 = 0x20;

/// Elements of indefinite length inside each other.
const MAX_DEPTH: usize = 32;

pub const fn oid(dotted: &str) -> ObjectIdentifier {
    ObjectIdentifier::new_unwrap(dotted)
}

#[derive(Clone, Copy)]
pub struct Element<'a> {
    pub tag: u8,
    pub content: &'a [u8],
    /// With its tag and length.
    pub stored: &'a [u8],
}

impl<'a> Element<'a> {
    /// The element at the start of `bytes`. Padding may follow it.
    pub fn read(bytes: &'a [u8]) -> Option<Self> {
        Self::read_within(bytes, MAX_DEPTH)
    }

    fn read_within(bytes: &'a [u8], depth: usize) -> Option<Self> {
        let (&[tag @ 1..=u8::MAX, first], rest) = bytes.split_first_chunk()? else { return None };
        let (start, length, closing) = match first {
            ..0x80 => (2, first.into(), 0),
            0x80 if tag & CONSTRUCTED != 0 => {
                let mut length = 0;
                while !rest[length..].starts_with(&[0, 0]) {
                    length += Self::read_within(&rest[length..], depth.checked_sub(1)?)?.stored.len();
                }
                (2, length, 2)
            }
            0x81..=0x84 => {
                let digits = rest.get(..usize::from(first - 0x80))?;
                (2 + digits.len(), digits.iter().fold(0, |sum, &digit| sum << 8 | usize::from(digit)), 0)
            }
            _ => return None,
        };
        let content = bytes[start..].get(..length)?;
        Some(Self { tag, content, stored: &bytes[..start + length + closing] })
    }

    /// Itself, if it has this tag.
    pub fn of(self, tag: u8) -> Option<Self> {
        (self.tag == tag).then_some(self)
    }

    pub fn is(self, identifier: &ObjectIdentifier) -> bool {
        self.tag == OID && self.content == identifier.as_bytes()
    }

    /// The elements inside it, up to the first fault.
    pub fn children(self) -> Children<'a> {
        Children(if self.tag & CONSTRUCTED == 0 { &[] } else { self.content })
    }

    pub fn first(self) -> Option<Self> {
        self.children().next()
    }

    pub fn child(self, tag: u8) -> Option<Self> {
        self.children().find(|child| child.tag == tag)
    }

    /// Its first `N` children.
    pub fn fields<const N: usize>(self) -> Option<[Self; N]> {
        let (mut fields, mut children) = ([self; N], self.children());
        for field in &mut fields {
            *field = children.next()?;
        }
        Some(fields)
    }

    /// The bytes of a string. Some signers claim unused bits in a BIT STRING of whole bytes, so the count is skipped.
    pub fn bytes(self) -> &'a [u8] {
        if self.tag == BIT_STRING { self.content.get(1..).unwrap_or_default() } else { self.content }
    }

    /// The bytes of an OCTET STRING, which a streaming signer writes in pieces.
    pub fn joined(self) -> Cow<'a, [u8]> {
        if self.tag == OCTET_STRING | CONSTRUCTED {
            self.children().flat_map(|piece| piece.content).copied().collect()
        } else {
            self.content.into()
        }
    }

    /// An INTEGER without its leading zeros. Signers forget the one that keeps it positive.
    pub fn magnitude(self) -> &'a [u8] {
        without_leading_zeros(self.content)
    }
}

pub fn without_leading_zeros(number: &[u8]) -> &[u8] {
    &number[number.iter().take_while(|&&byte| byte == 0).count()..]
}

#[derive(Clone)]
pub struct Children<'a>(&'a [u8]);

impl<'a> Iterator for Children<'a> {
    type Item = Element<'a>;

    fn next(&mut self) -> Option<Element<'a>> {
        let element = Element::read(self.0)?;
        self.0 = &self.0[element.stored.len()..];
        Some(element)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_every_form_of_length() {
        for stored in [&b"\x30\x03\x04\x01\0"[..], b"\x30\x82\0\x03\x04\x01\0", b"\x30\x80\x04\x01\0\0\0"] {
            let padded = [stored, &[0; 5]].concat();
            let element = Element::read(&padded).unwrap();
            assert_eq!((element.stored, element.first().unwrap().content), (stored, &[0][..]));
            assert!(Element::read(&stored[..stored.len() - 1]).is_none());
        }
    }

    #[test]
    fn refuses_endless_nesting() {
        assert!(Element::read(&[b"\x30\x80".repeat(100_000), vec![0; 200_000]].concat()).is_none());
    }
}
