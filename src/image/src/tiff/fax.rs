//! Fax codings in TIFF (TIFF 6.0, sections 10 and 11). The `tiff` crate has only Group 4, in one bit order.

use std::io::Cursor;

use hayro_ccitt::{DecodeSettings, DecoderContext, EncodingMode};
use tiff::decoder::Decoder;
use tiff::tags::Tag;

use crate::failure::{Failure, damaged};

const T4_OPTIONS: u16 = 292;
const MODIFIED_HUFFMAN: u32 = 2;
const GROUP_3: u32 = 3;
const GROUP_4: u32 = 4;

pub struct Strips {
    /// Where each starts in the file, and its length.
    places: Vec<(usize, usize)>,
    rows_each: u32,
    compression: u32,
    encoding: EncodingMode,
    lowest_bit_first: bool,
    is_negative: bool,
}

impl Strips {
    /// `None` unless the image is in strips of a fax coding.
    pub fn of(tiff: &mut Decoder<Cursor<&[u8]>>) -> Option<Self> {
        let mut list = |tag| tiff.find_tag_unsigned_vec::<usize>(tag).ok().flatten();
        let places = list(Tag::StripOffsets)?.into_iter().zip(list(Tag::StripByteCounts)?).collect();
        let mut number = |tag| tiff.find_tag_unsigned::<u32>(tag).ok().flatten();
        let compression = number(Tag::Compression)?;
        let has_two_dimensions = number(Tag::from_u16_exhaustive(T4_OPTIONS)).is_some_and(|options| options & 1 != 0);
        let encoding = match compression {
            GROUP_3 if has_two_dimensions => EncodingMode::Group3_2D,
            GROUP_3 | MODIFIED_HUFFMAN => EncodingMode::Group3_1D,
            GROUP_4 => EncodingMode::Group4,
            _ => return None,
        };
        Some(Self {
            places,
            rows_each: number(Tag::RowsPerStrip).filter(|&rows| rows > 0).unwrap_or(u32::MAX),
            compression,
            encoding,
            lowest_bit_first: number(Tag::FillOrder) == Some(2),
            is_negative: number(Tag::PhotometricInterpretation) == Some(1),
        })
    }

    /// Rows of bits, where 1 is white.
    pub fn decode(&self, file: &[u8], width: u32, height: u32) -> Result<Vec<u8>, Failure> {
        let mut rows = Rows { bits: Vec::new(), width, is_negative: self.is_negative };
        // Strips that overlap could have a small file read over and over.
        let mut unread = file.len();
        for (&(start, length), top) in self.places.iter().zip((0..height).step_by(self.rows_each as usize)) {
            let strip = file.get(start..).ok_or(Failure::Damaged)?;
            let mut strip = strip[..length.min(strip.len())].to_vec();
            unread = unread.checked_sub(strip.len()).ok_or(Failure::Damaged)?;
            if self.lowest_bit_first {
                strip.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
            }
            let settings = DecodeSettings {
                columns: width,
                rows: self.rows_each.min(height - top),
                end_of_block: true,
                end_of_line: self.compression == GROUP_3,
                rows_are_byte_aligned: self.compression == MODIFIED_HUFFMAN,
                encoding: self.encoding,
                strict: false,
            };
            hayro_ccitt::decode(&strip, &mut rows, &mut DecoderContext::new(settings)).map_err(damaged)?;
        }
        Ok(rows.bits)
    }
}

struct Rows {
    bits: Vec<u8>,
    width: u32,
    is_negative: bool,
}

impl hayro_ccitt::Decoder for Rows {
    fn push_row(&mut self, changes: &[u32]) {
        let start = self.bits.len();
        self.bits.resize(start + self.width.div_ceil(8) as usize, if self.is_negative { 0 } else { 0xff });
        for run in changes.chunks(2) {
            for x in run[0]..*run.get(1).unwrap_or(&self.width) {
                self.bits[start + x as usize / 8] ^= 0x80 >> (x % 8);
            }
        }
    }
}
