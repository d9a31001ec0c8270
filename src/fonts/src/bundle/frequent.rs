//! The most frequent characters of the traditional, Japanese and Korean sheets, which lie together after the head.
//! A page then takes a few long ranges, and not one for each character.

use fapiao_scene::Region;

use super::layout::{FIRST_COMMON, Layout, Sheet};
use super::pack::Pack;
use crate::cmap::Ranges;
use crate::varint::{Reader, written};

const SLICE_CHARACTERS: usize = 32;

/// For each of those regions, the slice of each such character, counted from [`FIRST_COMMON`].
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Frequent([Ranges; 3]);

impl Frequent {
    /// From the traditional, Japanese and Korean characters, each with the most frequent first.
    pub fn new(ranked: [Vec<char>; 3]) -> Self {
        Self(ranked.map(|characters| {
            let slices = characters.chunks(SLICE_CHARACTERS).zip(0..);
            let mut pairs: Vec<_> =
                slices.flat_map(|(members, slice)| members.iter().map(move |&member| (member.into(), slice))).collect();
            pairs.sort_unstable();
            Ranges::new(pairs)
        }))
    }

    /// The slice that has the character, if it is one of these.
    pub fn slice(&self, sheet: Sheet, character: char) -> Option<u16> {
        let Sheet::Han(_, region) = sheet else { return None };
        let table = self.0.get((region as usize).checked_sub(Region::Traditional as usize)?)?;
        FIRST_COMMON.checked_add(table.get(character.into())?.try_into().ok()?)
    }

    /// The slice that has any character of the sheet.
    pub fn slice_in(&self, layout: &Layout, sheet: Sheet, character: char) -> Option<u16> {
        self.slice(sheet, character).or_else(|| layout.slice(sheet, character))
    }

    /// Reads the regional index, which has these tables and then the packs.
    pub fn parse_index(bytes: &[u8]) -> Option<(Self, Vec<Pack>)> {
        let reader = &mut Reader(bytes);
        let tables = [Ranges::read(reader)?, Ranges::read(reader)?, Ranges::read(reader)?];
        Some((Self(tables), Pack::parse_index(reader.0)?))
    }

    /// The index that [`Frequent::parse_index`] reads.
    pub fn write_index(&self, packs: &[Pack]) -> Vec<u8> {
        [written(|writer| self.0.iter().for_each(|table| table.write(writer))), Pack::write_index(packs)].concat()
    }
}
