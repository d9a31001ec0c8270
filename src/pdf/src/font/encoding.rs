//! The encoding of a simple font (ISO 32000-2, 9.6.5).

use super::names::word;
use super::tables::{EXPERT_NAMES, MACINTOSH, STANDARD, WINDOWS};
use crate::syntax::{Bytes, Dict, Object};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Base {
    Standard,
    Windows,
    Macintosh,
    Expert,
}

impl Base {
    pub(super) fn character(self, code: u8) -> Option<char> {
        let from = |table: &str, first: u8| table.chars().nth(usize::from(code - first));
        let character = match (self, code) {
            (_, ..0x20) => None,
            (_, 0x20) | (Self::Windows, 0xa0) | (Self::Macintosh, 0xca) => Some(' '),
            (Self::Expert, _) => None,
            (Self::Standard, b'\'') => Some('’'),
            (Self::Standard, b'`') => Some('‘'),
            (Self::Windows, 0x7f) => Some('•'),
            (Self::Windows, 0xad) => Some('-'),
            (_, ..=0x7e) | (Self::Windows, 0xa0..) => Some(code.into()),
            (Self::Windows, _) => from(WINDOWS, 0x80),
            (Self::Macintosh, 0x80..) => from(MACINTOSH, 0x80),
            (Self::Standard, 0xa1..) => from(STANDARD, 0xa1),
            _ => None,
        };
        character.filter(|&character| character != '\0')
    }

    pub(super) fn code_of(self, character: char) -> Option<u8> {
        (0..=u8::MAX).find(|&code| self.character(code) == Some(character))
    }
}

#[derive(Default)]
pub(super) struct Encoding {
    /// `None` leaves it to the font.
    pub(super) base: Option<Base>,
    /// Empty, or the name that `Differences` give to each code.
    differences: Vec<Option<Bytes>>,
}

impl Encoding {
    pub(super) fn of(font: &Dict) -> Self {
        let entries = font.dict("Encoding").unwrap_or_default();
        let base = match font.name("Encoding").or_else(|| entries.name("BaseEncoding")).as_deref() {
            Some(b"WinAnsiEncoding" | b"PDFDocEncoding") => Some(Base::Windows),
            Some(b"MacRomanEncoding") => Some(Base::Macintosh),
            Some(b"MacExpertEncoding") => Some(Base::Expert),
            Some(b"StandardEncoding") => Some(Base::Standard),
            _ => None,
        };
        let (mut differences, mut next) = (Vec::new(), 0_usize);
        for entry in entries.array("Differences").unwrap_or_default().iter() {
            match entry.resolve() {
                Some(Object::Number(code)) => next = code as usize,
                Some(Object::Name(name)) if next < 256 => {
                    differences.resize(256, None);
                    differences[next] = Some(name);
                    next += 1;
                }
                _ => {}
            }
        }
        Self { base, differences }
    }

    pub(super) fn has_differences(&self) -> bool {
        !self.differences.is_empty()
    }

    /// The name that a code has, where that is all it has.
    pub(super) fn name(&self, code: u8) -> Option<&[u8]> {
        let given = self.differences.get(usize::from(code)).and_then(Option::as_deref);
        given.or_else(|| expert_name(Some(code).filter(|_| self.base == Some(Base::Expert))?))
    }
}

#[inline(never)]
fn expert_name(code: u8) -> Option<&'static [u8]> {
    word(EXPERT_NAMES, usize::from(code.checked_sub(0x20)?)).filter(|name| *name != "-").map(str::as_bytes)
}
