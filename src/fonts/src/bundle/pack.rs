//! A file of slices, and the index that says where each lies in it.
//!
//! A pack is a run of one sheet's slices, end to end, so that a host can read any of them as a range of bytes.

use std::ops::Range;

use crate::varint::{Reader, written};

/// Slices are padded to a multiple of this, which halves the index.
pub const SLICE_UNIT: usize = 64;

/// The index of the regional sheets is too long to be compiled in, so it lies among the packs under this name.
pub const REGIONAL_INDEX: &str = "regional-index";

/// An entry of an index.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pack {
    /// The name of the sheet, a hyphen, and a word for what it holds.
    pub name: String,
    /// The number of its first slice.
    pub first: u16,
    /// Where each slice starts, and then where the last one ends. A slice without glyphs has no bytes.
    pub offsets: Vec<usize>,
}

impl Pack {
    /// Reads an index.
    pub fn parse_index(bytes: &[u8]) -> Option<Vec<Self>> {
        let mut reader = Reader(bytes);
        let mut packs = Vec::new();
        for _ in 0..reader.unsigned()? {
            let length = reader.unsigned()? as usize;
            let name = str::from_utf8(reader.bytes(length)?).ok()?.to_owned();
            let (first, count) = (u16::try_from(reader.unsigned()?).ok()?, u16::try_from(reader.unsigned()?).ok()?);
            first.checked_add(count)?;
            let (mut offsets, mut end) = (vec![0], 0_usize);
            while offsets.len() <= count.into() {
                let units = reader.unsigned()? as usize;
                let repeats = if units == 0 { reader.bytes(1)?[0] } else { 1 };
                end = end.checked_add(units.checked_mul(SLICE_UNIT)?)?;
                offsets.resize((offsets.len() + usize::from(repeats)).min(usize::from(count) + 1), end);
            }
            packs.push(Self { name, first, offsets });
        }
        reader.0.is_empty().then_some(packs)
    }

    /// The index that [`Pack::parse_index`] reads.
    pub fn write_index(packs: &[Self]) -> Vec<u8> {
        written(|writer| {
            writer.unsigned(packs.len() as u32);
            for pack in packs {
                writer.unsigned(pack.name.len() as u32);
                writer.0.extend(pack.name.bytes());
                writer.unsigned(pack.first.into());
                writer.unsigned(pack.offsets.len() as u32 - 1);
                let units: Vec<_> = pack.offsets.windows(2).map(|ends| (ends[1] - ends[0]) / SLICE_UNIT).collect();
                // Empty slices come in long runs, so a zero is followed by how many there are.
                for run in units.chunk_by(|a, b| a + b == 0).flat_map(|run| run.chunks(u8::MAX.into())) {
                    writer.unsigned(run[0] as u32);
                    writer.0.extend((run[0] == 0).then_some(run.len() as u8));
                }
            }
        })
    }

    pub(super) fn is_of(&self, sheet: &str) -> bool {
        let word = self.name.strip_prefix(sheet).and_then(|rest| rest.strip_prefix('-'));
        word.is_some_and(|word| !word.bytes().any(|byte| byte == b'-'))
    }

    /// In bytes.
    pub(super) fn size(&self) -> usize {
        self.offsets.last().copied().unwrap_or(0)
    }

    /// The bytes of a slice, if it is here and has any.
    pub(super) fn range_of(&self, number: u16) -> Option<Range<usize>> {
        let at = usize::from(number.checked_sub(self.first)?);
        Some(*self.offsets.get(at)?..*self.offsets.get(at + 1)?).filter(|range| !range.is_empty())
    }

    /// The number and the bytes of each slice that has any.
    pub(super) fn slices(&self) -> impl Iterator<Item = (u16, Range<usize>)> {
        let ranges = self.offsets.windows(2).map(|ends| ends[0]..ends[1]);
        ranges.zip(self.first..).map(|(range, number)| (number, range)).filter(|(_, range)| !range.is_empty())
    }
}
