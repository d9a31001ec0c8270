mod fax;
mod jpeg;

use std::io::Cursor;

use fapiao_scene::Image;
use tiff::decoder::ifd::Value;
use tiff::decoder::{Decoder, DecodingResult};
use tiff::tags::Tag;
use tiff::{ColorType, TiffError};

use crate::failure::{Failure, Pixels, damaged};
use crate::layout::{Frame, Layout};
use crate::samples;

type Tiff<'a> = Decoder<Cursor<&'a [u8]>>;

/// Bits of `NewSubfileType` that mark a thumbnail or a mask.
const NOT_A_PAGE: u32 = 0b101;

/// At most `limit` pages.
#[inline(never)]
pub fn layout(bytes: &[u8], limit: usize) -> Result<Layout, Failure> {
    let mut tiff = Decoder::new(Cursor::new(bytes)).map_err(cause)?;
    let (mut frames, mut is_complete) = (Vec::new(), true);
    for index in 0.. {
        let is_page = number(&mut tiff, Tag::NewSubfileType).unwrap_or(0) & NOT_A_PAGE == 0;
        if is_page || frames.is_empty() && !tiff.more_images() {
            let (width, height) = tiff.dimensions().map_err(cause)?;
            let (orientation, pixel_shape) = (number(&mut tiff, Tag::Orientation), pixel_shape(&mut tiff));
            frames.push(Frame { index, width, height, pixel_shape: pixel_shape.unwrap_or(1.0), orientation });
        }
        if !tiff.more_images() || frames.len() == limit {
            break;
        }
        if tiff.next_image().is_err() {
            is_complete = false;
            break;
        }
    }
    if frames.is_empty() { Err(Failure::Damaged) } else { Ok(Layout { frames, is_complete }) }
}

/// The image at `index`. Palettes are not read.
#[inline(never)]
pub fn decode(bytes: &[u8], index: usize, pixels: &Pixels) -> Result<Image, Failure> {
    let mut tiff = Decoder::new(Cursor::new(bytes)).map_err(cause)?;
    tiff.seek_to_image(index).map_err(cause)?;
    let (width, height) = tiff.dimensions().map_err(cause)?;
    pixels.claim(width, height)?;
    if let Some(strips) = fax::Strips::of(&mut tiff) {
        return samples::bilevel(width, height, strips.decode(bytes, width, height)?);
    }
    if number(&mut tiff, Tag::Compression) == Some(jpeg::COMPRESSION) {
        return jpeg::decode(bytes, &mut tiff, width, height);
    }
    let color = tiff.colortype().map_err(cause)?;
    let data = match tiff.read_image().map_err(cause)? {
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

fn cause(error: TiffError) -> Failure {
    match error {
        TiffError::UnsupportedError(_) => Failure::UnknownFormat,
        error => damaged(error),
    }
}

/// An optional tag. One of the wrong type counts as absent.
fn number(tiff: &mut Tiff<'_>, tag: Tag) -> Option<u32> {
    tiff.find_tag_unsigned(tag).ok()?
}

fn pixel_shape(tiff: &mut Tiff<'_>) -> Option<f32> {
    let mut resolution = |tag| match tiff.find_tag(tag).ok()?? {
        Value::Rational(dots, units) => Some(dots as f32 / units as f32),
        _ => None,
    };
    Some(resolution(Tag::XResolution)? / resolution(Tag::YResolution)?).filter(|shape| (0.2..=5.0).contains(shape))
}
