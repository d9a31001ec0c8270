//! Puts a face's slices into its files.
//!
//! A server that ignores `Range` sends a whole pack for one glyph, and a bundler emits every pack. So those that
//! invoices need are small, and the rest are few.

use std::collections::BTreeMap;

use fapiao_fonts::bundle::{
    FIRST_BEYOND, FIRST_BLOCK, FIRST_COMMON, FIRST_OCCASIONAL, FIRST_RARE, FIRST_SUPPLEMENTARY, HEAD, Layout, Pack,
    SLICE_UNIT, Sheet, Slice,
};
use fapiao_scene::{Face, Region};

use crate::sheets::Recipe;

/// The first Han character of the basic block that GB2312 lacks.
const FIRST_OF_GBK: char = '丂';

/// Runs of slices: a word for each, the number that it starts at, and how many packs it fills. The slim build chooses
/// by these words, in `scripts/lib/editions.js`.
fn groups(sheet: Sheet, layout: &Layout) -> Vec<(&'static str, u16, usize)> {
    let face = match sheet {
        Sheet::Han(face, Region::Simplified) => face,
        Sheet::Han(_, Region::Japanese) | Sheet::Symbol | Sheet::Latin { italic: true, .. } => {
            return vec![("all", HEAD, 1)];
        }
        Sheet::Han(..) => return vec![("all", HEAD, 2)],
        Sheet::Latin { .. } => return vec![("head", HEAD, 1), ("rest", HEAD + 1, 1)],
    };
    let [common, occasional, rare, extension, gbk, supplementary] = match face {
        Face::Song => [1, 8, 12, 4, 16, 2],
        Face::Kai => [2, 8, 6, 1, 3, 1],
        Face::Hei => [1, 5, 3, 1, 2, 1],
        _ => [1, 8, 2, 1, 1, 1],
    };
    vec![
        ("head", HEAD, 1),
        ("common", FIRST_COMMON, common),
        ("occasional", FIRST_OCCASIONAL, occasional),
        ("rare", FIRST_RARE, rare),
        ("signs", FIRST_BLOCK, 1),
        ("extension", FIRST_BEYOND, extension),
        ("gbk", layout.slice(sheet, FIRST_OF_GBK).unwrap_or(FIRST_SUPPLEMENTARY), gbk),
        ("supplementary", FIRST_SUPPLEMENTARY, supplementary),
    ]
}

/// Each pack's entry in the index, and its bytes.
pub fn packs(recipe: &Recipe, layout: &Layout, slices: &BTreeMap<u16, Slice>) -> Vec<(Pack, Vec<u8>)> {
    let groups = groups(recipe.sheet, layout);
    let ends = groups.iter().skip(1).map(|&(_, first, _)| first).chain([u16::MAX]);
    let mut packs = Vec::new();
    for (&(word, first, count), end) in groups.iter().zip(ends) {
        let members: Vec<_> = slices.range(first..end).collect();
        for (at, members) in members.chunks(members.len().div_ceil(count).max(1)).enumerate() {
            let place = if count > 1 { (at + 1).to_string() } else { String::new() };
            packs.push(pack(format!("{}-{word}{place}", recipe.sheet.name()), recipe, members));
        }
    }
    packs
}

fn pack(name: String, recipe: &Recipe, members: &[(&u16, &Slice)]) -> (Pack, Vec<u8>) {
    let first = *members[0].0;
    let (mut offsets, mut bytes) = (Vec::new(), Vec::new());
    for &(&number, slice) in members {
        offsets.resize(usize::from(number - first) + 1, bytes.len());
        let notice = if number == first { recipe.supply(number).notice } else { "" };
        bytes.extend(padded(Slice { notice: notice.into(), ..slice.clone() }));
    }
    offsets.push(bytes.len());
    (Pack { name, first, offsets }, bytes)
}

fn padded(mut slice: Slice) -> Vec<u8> {
    loop {
        let bytes = slice.to_bytes();
        if bytes.len().is_multiple_of(SLICE_UNIT) {
            return bytes;
        }
        slice.notice.push(b' ');
    }
}
