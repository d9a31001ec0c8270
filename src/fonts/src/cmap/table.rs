//! A predefined CMap in both writing modes.

use super::ranges::Ranges;
use crate::varint::{Reader, Writer, read_whole, written};

/// The codes of `length` bytes from `first` to `last`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct CodeSpace {
    pub length: u32,
    pub first: u32,
    pub last: u32,
}

/// Character codes to CIDs.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct CMapTable {
    /// How a string divides into codes.
    pub spaces: Vec<CodeSpace>,
    /// The mapping for horizontal writing.
    pub horizontal: Ranges,
    /// What differs in vertical writing.
    pub vertical: Ranges,
}

impl CMapTable {
    /// Reads a file of `cmaps/`.
    pub fn parse(bytes: &[u8]) -> Option<Self> {
        read_whole(bytes, Self::read)
    }

    /// The file that [`CMapTable::parse`] reads.
    pub fn to_bytes(&self) -> Vec<u8> {
        written(|writer| self.write(writer))
    }

    pub(crate) fn read(reader: &mut Reader<'_>) -> Option<Self> {
        let mut spaces = Vec::new();
        for _ in 0..reader.unsigned()? {
            let length = reader.unsigned().filter(|length| (1..=4).contains(length))?;
            spaces.push(CodeSpace { length, first: reader.unsigned()?, last: reader.unsigned()? });
        }
        Some(Self { spaces, horizontal: Ranges::read(reader)?, vertical: Ranges::read(reader)? })
    }

    pub(crate) fn write(&self, writer: &mut Writer) {
        writer.unsigned(self.spaces.len() as u32);
        for value in self.spaces.iter().flat_map(|space| [space.length, space.first, space.last]) {
            writer.unsigned(value);
        }
        self.horizontal.write(writer);
        self.vertical.write(writer);
    }

    /// The CID that `code` selects.
    pub fn cid(&self, code: u32, vertical: bool) -> Option<u32> {
        self.vertical.get(code).filter(|_| vertical).or_else(|| self.horizontal.get(code))
    }
}
