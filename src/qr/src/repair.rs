//! Error correction that knows which modules are in doubt.
//!
//! A wrong codeword costs two check codewords, but one that is known to be unreliable (an erasure) costs only one.
//! `quircs` corrects only the first kind, so the modules are repaired here and it then decodes them.

use fapiao_text::sort_by;

use crate::fit::best;
use crate::layout::{data_order, format_bits, format_places, is_masked, version};
use crate::reed_solomon;

/// A repair is accepted only if noise would pass for it less than once in 2 to this power.
const CERTAINTY_BITS: f32 = 22.0;
/// The sides of the logos that issuers put in the middle of a code, in modules.
const LOGOS: [usize; 3] = [5, 7, 9];

/// The text of a code whose modules are given row by row.
pub(crate) fn decode(size: usize, is_dark: impl Iterator<Item = bool>) -> Option<String> {
    let mut code = quircs::Code { size: size as i32, ..Default::default() };
    is_dark.enumerate().for_each(|(index, is_dark)| code.cell_bitmap[index / 8] |= u8::from(is_dark) << (index % 8));
    Some(String::from_utf8_lossy(&code.decode().ok()?.payload).into_owned())
}

/// `darkness` is positive for ink, and small where a module is in doubt.
#[inline(never)]
pub(crate) fn decode_doubtful(size: usize, darkness: &[f32]) -> Option<String> {
    let bit_of = |format: u16, bit: usize| format_bits(format) >> bit & 1 == 1;
    let agreement = |&format: &u16| {
        let of_bit = |bit| {
            format_places(size, bit).map(|at| darkness[at]).iter().sum::<f32>()
                * if bit_of(format, bit) { 1.0 } else { -1.0 }
        };
        (0..15).map(of_bit).sum()
    };
    let format = best(0..32, agreement)?;
    let mut modules: Vec<_> = darkness.iter().map(|&darkness| darkness > 0.0).collect();
    (0..15).for_each(|bit| format_places(size, bit).iter().for_each(|&at| modules[at] = bit_of(format, bit)));

    let order = data_order(size);
    let is_flipped = |at: usize| is_masked(format & 7, at % size, at / size);
    let (blocks, check_words) = blocks(size, (format >> 3).into());
    for block in blocks {
        let words: Vec<&[usize]> = block.iter().map(|word| &order[8 * word..][..8]).collect();
        let read =
            |word: &&[usize]| word.iter().fold(0, |byte, &at| byte << 1 | u8::from(modules[at] != is_flipped(at)));
        let bytes: Vec<_> = words.iter().map(read).collect();
        let repaired = erasure_lists(&words, darkness, size, check_words)
            .iter()
            .find_map(|erased| correct(&bytes, check_words, erased))?;
        for (word, byte) in words.iter().zip(repaired) {
            word.iter().enumerate().for_each(|(bit, &at)| modules[at] = (byte << bit & 0x80 != 0) != is_flipped(at));
        }
    }
    decode(size, modules.into_iter())
}

/// The numbers of each block's codewords, which are interleaved, and how many of them are checks.
fn blocks(size: usize, level: usize) -> (Vec<Vec<usize>>, usize) {
    let (all, short) = (version(size).data_bytes as usize, &version(size).ecc[level]);
    let [length, data, shorts] = [short.bs, short.dw, short.ns].map(|value| value as usize);
    let longs = (all - length * shorts) / (length + 1);
    let count = shorts + longs;
    let block = |number: usize| {
        let extra = number.checked_sub(shorts).map(|long| data * count + long);
        let checks = (data..length).map(|at| at * count + longs + number);
        (0..data).map(|at| at * count + number).chain(extra).chain(checks).collect()
    };
    ((0..count).map(block).collect(), length - data)
}

/// The sets of codewords to try as erasures: more and more of the least certain, then those under a logo.
fn erasure_lists(words: &[&[usize]], darkness: &[f32], size: usize, check_words: usize) -> Vec<Vec<u8>> {
    let mut by_doubt: Vec<_> = (0..words.len() as u8).collect();
    sort_by(&mut by_doubt, |&word| {
        words[usize::from(word)].iter().map(|&at| darkness[at].abs()).fold(f32::MAX, f32::min)
    });
    let under_logo = |side: usize| {
        let is_covered = |&at: &usize| (at % size).abs_diff(size / 2).max((at / size).abs_diff(size / 2)) <= side / 2;
        by_doubt.iter().copied().filter(|&word| words[usize::from(word)].iter().any(is_covered)).collect()
    };
    (0..check_words).step_by(2).map(|count| by_doubt[..count].to_vec()).chain(LOGOS.map(under_logo)).collect()
}

fn correct(bytes: &[u8], check_words: usize, erased: &[u8]) -> Option<Vec<u8>> {
    let spare = check_words.checked_sub(erased.len()).filter(|&spare| 8.0 * spare as f32 >= CERTAINTY_BITS)?;
    let repaired = reed_solomon::correct(bytes, check_words, erased)?;
    let errors = (0..bytes.len()).filter(|&at| repaired[at] != bytes[at] && !erased.contains(&(at as u8))).count();
    // Each error could have been any value in any place.
    let chances: f32 =
        (0..errors).map(|error| 8.0 + ((bytes.len() - erased.len() - error) as f32 / (error + 1) as f32).log2()).sum();
    (8.0 * spare as f32 - chances >= CERTAINTY_BITS).then_some(repaired)
}
