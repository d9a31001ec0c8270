//! An image's samples as the file stores them.

use std::borrow::Cow;
use std::rc::Rc;

use crate::fault::Fault;
use crate::limits;

/// Rows that each start on a byte.
#[derive(Default)]
pub(super) struct Samples {
    pub(super) data: Vec<u8>,
    pub(super) width: u32,
    pub(super) height: u32,
    pub(super) channels: usize,
    /// 1, 2, 4 or 8.
    pub(super) bits: usize,
    /// Whether some of the picture is wrong or missing.
    pub(super) is_harmed: bool,
    /// The opacity that came inside a JPEG 2000 file.
    pub(super) alpha: Option<Vec<u8>>,
    /// The JPEG file that gives just these samples.
    pub(super) jpeg: Option<Rc<[u8]>>,
}

pub(super) fn check_size(width: u32, height: u32) -> Result<(), Fault> {
    match u64::from(width) * u64::from(height) {
        0 => Err(Fault::Damaged),
        1..=limits::IMAGE_PIXELS => Ok(()),
        _ => Err(Fault::TooLarge),
    }
}

impl Samples {
    pub(super) fn stride(&self) -> usize {
        usize::try_from((u64::from(self.width) * (self.channels * self.bits) as u64).div_ceil(8)).unwrap_or(usize::MAX)
    }

    /// Cuts off rows, or adds white ones.
    pub(super) fn set_height(&mut self, height: u32) {
        self.height = height;
        self.data.resize(self.stride() * height as usize, u8::MAX);
    }

    /// Cuts or pads the rows of a fax, which are `from` bytes long, to the width of the image.
    pub(super) fn restride(&mut self, from: usize, padding: u8) {
        let to = self.stride();
        if from != to && from > 0 {
            let mut data = Vec::new();
            for row in self.data.chunks(from).take(self.height as usize) {
                let end = data.len() + to;
                data.extend_from_slice(row);
                data.resize(end, padding);
            }
            self.data = data;
        }
    }

    /// Drops all channels after the first `count`. Samples must be bytes.
    pub(super) fn keep_channels(&mut self, count: usize) {
        if count < self.channels {
            self.data = self.data.chunks_exact(self.channels).flat_map(|pixel| &pixel[..count]).copied().collect();
            (self.channels, self.jpeg) = (count, None);
        }
    }

    /// The samples at one byte each.
    pub(super) fn unpacked(&self) -> Cow<'_, [u8]> {
        if self.bits == 8 {
            return Cow::Borrowed(&self.data);
        }
        Cow::Owned(self.mapped::<1, 8>(&std::array::from_fn(|value| [value as u8])))
    }

    /// Each sample as the byte that the table gives for it, in place where it is a byte already.
    pub(super) fn take_levels(&mut self, table: &[[u8; 1]; 256]) -> Vec<u8> {
        if self.bits < 8 {
            return self.mapped::<1, 8>(table);
        }
        let map = |samples: &mut [u8]| samples.iter_mut().for_each(|sample| [*sample] = table[usize::from(*sample)]);
        let (words, rest) = self.data.as_chunks_mut();
        // A QR code may have millions of samples, nearly all like their neighbours.
        let (mut known, mut levels) = (0, [table[0][0]; 8]);
        for word in words {
            if u64::from_ne_bytes(*word) != known {
                (known, levels) = (u64::from_ne_bytes(*word), *word);
                map(&mut levels);
            }
            *word = levels;
        }
        map(rest);
        std::mem::take(&mut self.data)
    }

    /// Each sample as the `SIZE` bytes that the table gives for it. `SPAN` is the most that one stored byte becomes.
    pub(super) fn mapped<const SIZE: usize, const SPAN: usize>(&self, table: &[[u8; SIZE]; 256]) -> Vec<u8> {
        let per_byte = 8 / self.bits;
        let spread = |byte: u8| -> [u8; SPAN] {
            let sample = |at: usize| byte << (at % per_byte * self.bits) >> (8 - self.bits);
            std::array::from_fn(|at| table[usize::from(sample(at / SIZE))][at % SIZE])
        };
        let spread: Vec<_> = (0..=u8::MAX).map(spread).collect();
        let row_length = self.width as usize * self.channels * SIZE;
        let length = row_length * self.height as usize;
        // Each byte writes a whole span, and the next overwrites what was too much.
        let mut values = vec![0; length + SPAN];
        for (index, row) in self.data.chunks_exact(self.stride()).enumerate() {
            let mut at = index * row_length;
            for &byte in row {
                if let Some(span) = values[at..].first_chunk_mut() {
                    *span = spread[usize::from(byte)];
                }
                at += per_byte * SIZE;
            }
        }
        values.truncate(length);
        values
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn levels_follow_the_table_through_runs_and_a_ragged_end() {
        let inverse = std::array::from_fn(|value| [255 - value as u8]);
        let mut random = fastrand::Rng::with_seed(1);
        for width in 1..200 {
            let runs = std::iter::repeat_with(|| vec![random.u8(0..3) * 100; random.usize(1..30)]);
            let data: Vec<u8> = runs.flatten().take(width).collect();
            let expected: Vec<u8> = data.iter().map(|sample| 255 - sample).collect();
            let mut samples =
                Samples { data, width: width as u32, height: 1, channels: 1, bits: 8, ..Samples::default() };
            assert_eq!(samples.take_levels(&inverse), expected);
        }
    }
}
