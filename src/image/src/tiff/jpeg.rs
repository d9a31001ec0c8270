//! JPEG in the strips of a TIFF (TIFF Technical Note 2), as colour scanners write it. The `tiff` crate would bring a
//! second copy of the JPEG decoder.

use std::io::Cursor;

use fapiao_jpeg::ColorSpace;
use fapiao_scene::Image;
use tiff::decoder::Decoder;
use tiff::tags::Tag;

use crate::failure::{Failure, damaged};
use crate::samples;

pub const COMPRESSION: u32 = 7;
const PHOTOMETRIC_RGB: u32 = 2;

pub fn decode(file: &[u8], tiff: &mut Decoder<Cursor<&[u8]>>, width: u32, height: u32) -> Result<Image, Failure> {
    let mut list = |tag| tiff.find_tag_unsigned_vec::<usize>(tag).map_err(damaged)?.ok_or(Failure::UnknownFormat);
    let strips = list(Tag::StripOffsets)?.into_iter().zip(list(Tag::StripByteCounts)?);
    let is_rgb = tiff.find_tag_unsigned(Tag::PhotometricInterpretation).map_err(damaged)? == Some(PHOTOMETRIC_RGB);
    let channels = tiff.find_tag_unsigned(Tag::SamplesPerPixel).map_err(damaged)?.unwrap_or(1_usize);
    // The strips share their tables, which are stored as a JPEG file with no picture.
    let tables = tiff.find_tag_unsigned_vec::<u8>(Tag::JPEGTables).map_err(damaged)?.unwrap_or_default();
    let start = tables.strip_suffix(&[0xFF, 0xD9]).unwrap_or(&[0xFF, 0xD8]);

    let (mut data, mut rows) = (Vec::new(), 0);
    for (offset, length) in strips {
        let strip = file.get(offset..).and_then(|rest| rest.get(2..length)).ok_or(Failure::Damaged)?;
        let jpeg = [start, strip].concat();
        let header = fapiao_jpeg::header(&jpeg).filter(|header| header.width == width && header.height <= height);
        let header = header.ok_or(Failure::Damaged)?;
        let space = match channels {
            1 => ColorSpace::Luma,
            // The samples are RGB already, whatever the decoder takes them for.
            3 if is_rgb => header.space,
            3 => ColorSpace::RGB,
            _ => return Err(Failure::UnknownFormat),
        };
        data.extend(fapiao_jpeg::decode(&jpeg, space).ok_or(Failure::Damaged)?);
        rows += header.height;
        if rows >= height {
            break;
        }
    }
    samples::interleaved(width, height, channels, data)
}
