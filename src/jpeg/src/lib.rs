//! JPEG files: their samples, and their metadata.
//!
//! zune-jpeg is generic, so it is compiled in the crate that calls it, with that crate's settings. Behind these
//! functions there is one copy, built for speed while the readers are built for size.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod segments;

pub use segments::{exif, is_complete, without_metadata};
use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::bytestream::ZCursor;
pub use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

/// What a file says of its picture.
pub struct Header {
    /// Pixels in a row.
    pub width: u32,
    /// Rows.
    pub height: u32,
    /// Samples in a pixel.
    pub components: u8,
    /// What the stored samples mean.
    pub space: ColorSpace,
}

/// Reads no pixels, so that the caller can refuse a size.
#[inline(never)]
pub fn header(file: &[u8]) -> Option<Header> {
    let decoder = open(file)?;
    let (info, space) = decoder.info().zip(decoder.input_colorspace())?;
    Some(Header { width: info.width.into(), height: info.height.into(), components: info.components, space })
}

/// The picture's samples in the `wanted` space, a byte each. What a file that is cut off lacks comes out grey.
#[inline(never)]
pub fn decode(file: &[u8], wanted: ColorSpace) -> Option<Vec<u8>> {
    let mut decoder = open(file)?;
    decoder.set_options(decoder.options().jpeg_set_out_colorspace(wanted));
    decoder.decode().ok()
}

#[inline(never)]
fn open(file: &[u8]) -> Option<JpegDecoder<ZCursor<&[u8]>>> {
    let options = DecoderOptions::default().set_max_width(u16::MAX.into()).set_max_height(u16::MAX.into());
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(file), options);
    decoder.decode_headers().ok()?;
    Some(decoder)
}
