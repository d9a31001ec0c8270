//! Walks ASN.1 (X.690) as signers write it, for the pictures of seals and for the check of signatures.
//!
//! A signature covers bytes as they are stored, so nothing is decoded and encoded again. The `der` crate's reader
//! refuses lengths that are not minimal and string types that it does not know, even in its BER mode.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

use std::borrow::Cow;

/// The first bytes of identifiers.
#[allow(missing_docs)]
pub mod tag {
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
}

const CONSTRUCTED: u8 = 0x20;
const CHUNKED_OCTET_STRING: u8 = tag::OCTET_STRING | CONSTRUCTED;
const LONG_TAG: u8 = 0x1f;
const INDEFINITE: u8 = 0x80;
/// How deep the chunks of a string may nest.
const MAX_CHUNK_DEPTH: usize = 16;

/// One tag, length and content.
#[derive(Clone, Copy)]
pub struct Element<'a> {
    /// The first byte of its identifier.
    pub tag: u8,
    /// What follows its length.
    pub content: &'a [u8],
    /// With its tag and length.
    pub stored: &'a [u8],
}

impl<'a> Element<'a> {
    /// The element at the start of `bytes`. Padding may follow it.
    pub fn read(bytes: &'a [u8]) -> Option<Self> {
        let mut rest = bytes;
        let (tag, length) = header(&mut rest).filter(|&(tag, _)| tag != 0)?;
        let content = match length {
            Some(length) => rest.split_off(..length)?,
            None => until_end_mark(&mut rest)?,
        };
        Some(Self { tag, content, stored: &bytes[..bytes.len() - rest.len()] })
    }

    /// Itself, if it has this tag.
    pub fn of(self, tag: u8) -> Option<Self> {
        (self.tag == tag).then_some(self)
    }

    /// Whether it is this object identifier.
    pub fn is(self, identifier: &impl AsRef<[u8]>) -> bool {
        self.tag == tag::OID && self.content == identifier.as_ref()
    }

    /// The elements inside it.
    pub fn children(self) -> Elements<'a> {
        Elements(if self.tag & CONSTRUCTED == 0 { &[] } else { self.content })
    }

    /// Its first child.
    pub fn first(self) -> Option<Self> {
        self.children().next()
    }

    /// Its first child with this tag.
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
        if self.tag == tag::BIT_STRING { self.content.get(1..).unwrap_or_default() } else { self.content }
    }

    /// The bytes of an OCTET STRING, whether it is written whole or in chunks.
    pub fn octets(self) -> Option<Cow<'a, [u8]>> {
        self.octets_within(MAX_CHUNK_DEPTH)
    }

    fn octets_within(self, levels: usize) -> Option<Cow<'a, [u8]>> {
        if self.tag == tag::OCTET_STRING {
            return Some(self.content.into());
        }
        let mut joined = Vec::new();
        for chunk in self.of(CHUNKED_OCTET_STRING)?.children() {
            joined.extend_from_slice(&chunk.octets_within(levels.checked_sub(1)?)?);
        }
        Some(joined.into())
    }

    /// An INTEGER without its leading zeros. Signers forget the one that keeps it positive.
    pub fn magnitude(self) -> &'a [u8] {
        without_leading_zeros(self.content)
    }
}

/// A big-endian number without its leading zero bytes.
pub fn without_leading_zeros(number: &[u8]) -> &[u8] {
    &number[number.iter().take_while(|&&byte| byte == 0).count()..]
}

/// The elements that follow each other in some bytes, up to the first fault or the zeros that a signer pads with.
#[derive(Clone)]
pub struct Elements<'a>(pub &'a [u8]);

impl<'a> Iterator for Elements<'a> {
    type Item = Element<'a>;

    fn next(&mut self) -> Option<Element<'a>> {
        let element = Element::read(self.0)?;
        self.0 = &self.0[element.stored.len()..];
        Some(element)
    }
}

/// Takes a tag and its length, which is `None` where two zeros mark the end instead.
fn header(bytes: &mut &[u8]) -> Option<(u8, Option<usize>)> {
    let tag = *bytes.split_off_first()?;
    if tag & LONG_TAG == LONG_TAG {
        while *bytes.split_off_first()? >= 0x80 {}
    }
    let length = match *bytes.split_off_first()? {
        INDEFINITE => None,
        short @ ..INDEFINITE => Some(short.into()),
        long => {
            let digits = bytes.split_off(..usize::from(long - INDEFINITE))?;
            Some(digits.iter().try_fold(0usize, |sum, &digit| Some(sum.checked_mul(256)? + usize::from(digit)))?)
        }
    };
    Some((tag, length))
}

fn until_end_mark<'a>(bytes: &mut &'a [u8]) -> Option<&'a [u8]> {
    let (start, mut open) = (*bytes, 1usize);
    loop {
        let length_so_far = start.len() - bytes.len();
        match header(bytes)? {
            (0, Some(0)) if open == 1 => return Some(&start[..length_so_far]),
            (0, Some(0)) => open -= 1,
            (_, None) => open += 1,
            (_, Some(length)) => *bytes = bytes.get(length..)?,
        }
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
    fn deep_nesting_takes_no_stack() {
        let nested = [b"\x24\x80".repeat(100_000), vec![0; 200_000]].concat();
        assert!(Element::read(&nested).unwrap().octets().is_none());
    }
}
