use fapiao_scene::Image;
use hayro_jbig2::{DecodeSettings, Decoder, File, Page};

use crate::failure::{Failure, Pixels, damaged};
use crate::samples;

#[inline(never)]
pub fn decode_file(bytes: &[u8], pixels: &Pixels) -> Result<Image, Failure> {
    let file = File::new(bytes, &DecodeSettings::default()).map_err(damaged)?;
    decode(&file.page(0).ok_or(Failure::Damaged)?, pixels)
}

/// Segments with no file header.
#[inline(never)]
pub fn decode_stream(bytes: &[u8], pixels: &Pixels) -> Result<Image, Failure> {
    decode(&Page::new_embedded(bytes, None, &DecodeSettings::default()).map_err(|_| Failure::UnknownFormat)?, pixels)
}

fn decode(page: &Page<'_>, pixels: &Pixels) -> Result<Image, Failure> {
    pixels.claim(page.width(), page.height())?;
    let mut rows = Rows::default();
    page.decode(&mut rows).map_err(damaged)?;
    samples::bilevel(page.width(), page.height(), rows.bytes)
}

#[derive(Default)]
struct Rows {
    bytes: Vec<u8>,
    /// Of the last byte.
    unused_bits: u8,
}

impl Decoder for Rows {
    fn push_pixel(&mut self, black: bool) {
        if self.unused_bits == 0 {
            self.bytes.push(0);
            self.unused_bits = 8;
        }
        self.unused_bits -= 1;
        if let Some(last) = self.bytes.last_mut() {
            *last |= u8::from(!black) << self.unused_bits;
        }
    }

    fn push_pixel_chunk(&mut self, black: bool, chunk_count: u32) {
        self.bytes.resize(self.bytes.len() + chunk_count as usize, if black { 0 } else { 0xff });
    }

    fn next_line(&mut self) {
        self.unused_bits = 0;
    }
}
