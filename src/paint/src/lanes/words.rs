//! The inner loops on 64-bit words, for browsers without SIMD. Those with no JIT are among them, and there every
//! instruction counts. Each returns the end of its rows that does not fill a block.

use bytemuck::cast;

use crate::area::Pixel;

const EVEN_BYTES: u64 = 0x00ff_00ff_00ff_00ff;

pub fn fill(row: &mut [Pixel], color: Pixel) -> &mut [Pixel] {
    if color[3] != 255 {
        return row;
    }
    let ((blocks, rest), pair) = (row.as_chunks_mut::<16>(), u64::from(u32::from_ne_bytes(color)) * 0x1_0000_0001);
    blocks.iter_mut().for_each(|block| *block = cast([pair; 8]));
    rest
}

/// The sums of a block's even samples come before those of its odd ones, which only `settle` need know.
pub fn accumulate<'a>(sums: &'a mut [u16], samples: &'a [u8], weight: u16) -> (&'a mut [u16], &'a [u8]) {
    let ((sums, other_sums), (samples, other_samples)) = (sums.as_chunks_mut::<8>(), samples.as_chunks::<8>());
    for (sums, &samples) in sums.iter_mut().zip(samples) {
        let add = |sums: u64, samples: u64| sums.wrapping_add((samples & EVEN_BYTES).wrapping_mul(weight.into()));
        let ([even, odd], samples): ([u64; 2], u64) = (cast(*sums), cast(samples));
        *sums = cast([add(even, samples), add(odd, samples >> 8)]);
    }
    (other_sums, other_samples)
}

pub fn settle<'a>(sums: &'a mut [u16], means: &'a mut [u8]) -> (&'a mut [u16], &'a mut [u8]) {
    let ((sums, other_sums), (means, other_means)) = (sums.as_chunks_mut::<8>(), means.as_chunks_mut::<8>());
    for (sums, means) in sums.iter_mut().zip(means) {
        let [even, odd]: [u64; 2] = cast(std::mem::take(sums));
        let rounded = |sums: u64| sums.wrapping_add(0x0080_0080_0080_0080) & !EVEN_BYTES;
        *means = cast(rounded(even) >> 8 | rounded(odd));
    }
    (other_sums, other_means)
}

/// Moves the first whole blocks of `length` pixels towards the start, and tells how many pixels that were.
pub fn move_back(pixels: &mut [Pixel], from: usize, to: usize, length: usize) -> usize {
    for at in (0..length / 16).map(|block| 16 * block) {
        let Some(&block) = pixels[from + at..].first_chunk::<16>() else { break };
        let Some(target) = pixels[to + at..].first_chunk_mut() else { break };
        *target = block;
    }
    length / 16 * 16
}
