use std::io::Cursor;

use fapiao_scene::Image;
use image_webp::WebPDecoder;

use crate::failure::{Failure, Pixels, damaged};
use crate::layout::Layout;
use crate::{exif, samples};

#[inline(never)]
pub fn layout(bytes: &[u8]) -> Result<Layout, Failure> {
    let mut decoder = WebPDecoder::new(Cursor::new(bytes)).map_err(damaged)?;
    // The length of the EXIF chunk is allocated before it is read.
    decoder.set_memory_limit(bytes.len());
    let (width, height) = decoder.dimensions();
    // A picture whose EXIF is damaged is shown as it is stored.
    let orientation = decoder.exif_metadata().ok().flatten().and_then(|data| exif::orientation(&data));
    Ok(Layout::single(width, height, orientation))
}

/// Of an animation, the first frame.
#[inline(never)]
pub fn decode(bytes: &[u8], pixels: &Pixels) -> Result<Image, Failure> {
    let mut decoder = WebPDecoder::new(Cursor::new(bytes)).map_err(damaged)?;
    let (width, height) = decoder.dimensions();
    pixels.claim(width, height)?;
    let mut data = vec![0; decoder.output_buffer_size().ok_or(Failure::TooLarge)?];
    decoder.read_image(&mut data).map_err(damaged)?;
    samples::interleaved(width, height, if decoder.has_alpha() { 4 } else { 3 }, data)
}
