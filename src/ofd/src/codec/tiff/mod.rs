mod fax;

use std::io::Cursor;

use fapiao_scene::Image;
use tiff::ColorType;
use tiff::decoder::{Decoder, DecodingResult};

use super::{Failure, Pixels, damaged, samples};

/// The first page. Palettes and JPEG inside TIFF are not read.
#[inline(never)]
pub fn decode(bytes: &[u8], pixels: &Pixels) -> Result<Image, Failure> {
    let mut decoder = Decoder::new(Cursor::new(bytes)).map_err(damaged)?;
    let (width, height) = decoder.dimensions().map_err(damaged)?;
    pixels.claim(width, height)?;
    if let Some(strips) = fax::Strips::of(&mut decoder) {
        return samples::bilevel(width, height, strips.decode(bytes, width, height)?);
    }
    let color = decoder.colortype().map_err(|_| Failure::UnknownFormat)?;
    let data = match decoder.read_image().map_err(damaged)? {
        DecodingResult::U8(data) => data,
        DecodingResult::U16(data) => data.iter().map(|sample| (sample >> 8) as u8).collect(),
        _ => return Err(Failure::UnknownFormat),
    };
    match color {
        ColorType::Gray(1) => samples::bilevel(width, height, data),
        ColorType::Gray(8 | 16) => samples::interleaved(width, height, 1, data),
        ColorType::GrayA(8 | 16) => samples::interleaved(width, height, 2, data),
        ColorType::RGB(8 | 16) => samples::interleaved(width, height, 3, data),
        ColorType::RGBA(8 | 16) => samples::interleaved(width, height, 4, data),
        ColorType::CMYK(8 | 16) => samples::inks(width, height, &data),
        _ => Err(Failure::UnknownFormat),
    }
}
