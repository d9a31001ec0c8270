//! Splits ASN.1 into its values (X.690). The `der` crate refuses the padded lengths that some signers write.

use std::borrow::Cow;

use crate::limits::MAX_SEAL_DEPTH;

pub const INTEGER: u8 = 0x02;
pub const SEQUENCE: u8 = 0x30;
const OCTET_STRING: u8 = 0x04;
const CONSTRUCTED: u8 = 0x20;
const CHUNKED_OCTET_STRING: u8 = OCTET_STRING | CONSTRUCTED;
const LONG_TAG: u8 = 0x1f;
const INDEFINITE: u8 = 0x80;

#[derive(Clone, Copy)]
pub struct Value<'a> {
    /// The first byte of its identifier.
    pub tag: u8,
    pub content: &'a [u8],
}

impl<'a> Value<'a> {
    pub fn is_constructed(self) -> bool {
        self.tag & CONSTRUCTED != 0
    }

    /// The bytes of an OCTET STRING, whether it is written whole or in chunks.
    pub fn octets(self) -> Option<Cow<'a, [u8]>> {
        self.octets_within(MAX_SEAL_DEPTH)
    }

    fn octets_within(self, levels: usize) -> Option<Cow<'a, [u8]>> {
        match self.tag {
            OCTET_STRING => Some(self.content.into()),
            CHUNKED_OCTET_STRING => {
                let mut joined = Vec::new();
                for chunk in values(self.content) {
                    joined.extend_from_slice(&chunk.octets_within(levels.checked_sub(1)?)?);
                }
                Some(joined.into())
            }
            _ => None,
        }
    }
}

/// The values that follow each other in `bytes`, up to the first fault or the zeros that a signer pads with.
pub fn values(mut bytes: &[u8]) -> impl Iterator<Item = Value<'_>> {
    std::iter::from_fn(move || {
        let (tag, length) = header(&mut bytes).filter(|&(tag, _)| tag != 0)?;
        let content = match length {
            Some(length) => bytes.split_off(..length)?,
            None => until_end_mark(&mut bytes)?,
        };
        Some(Value { tag, content })
    })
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
