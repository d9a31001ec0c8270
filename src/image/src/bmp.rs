use fapiao_scene::Image;
use zune_bmp::BmpDecoder;
use zune_bmp::zune_core::bytestream::ZCursor;
use zune_bmp::zune_core::options::DecoderOptions;

use crate::failure::{Failure, Pixels, damaged};
use crate::layout::Layout;
use crate::samples;

#[inline(never)]
pub fn layout(bytes: &[u8]) -> Result<Layout, Failure> {
    let (_, width, height) = open(bytes)?;
    Ok(Layout::single(width, height, None))
}

type Bmp<'a> = BmpDecoder<ZCursor<&'a [u8]>>;

/// With the width and the height.
fn open(bytes: &[u8]) -> Result<(Bmp<'_>, u32, u32), Failure> {
    let options = DecoderOptions::default().set_max_width(u16::MAX.into()).set_max_height(u16::MAX.into());
    let mut decoder = BmpDecoder::new_with_options(ZCursor::new(bytes), options);
    decoder.decode_headers().map_err(damaged)?;
    let (width, height) = decoder.dimensions().ok_or(Failure::Damaged)?;
    Ok((decoder, width as u32, height as u32))
}

#[inline(never)]
pub fn decode(bytes: &[u8], pixels: &Pixels) -> Result<Image, Failure> {
    let (mut decoder, width, height) = open(bytes)?;
    pixels.claim(width, height)?;

    let channels = decoder.colorspace().ok_or(Failure::Damaged)?.num_components();
    let mut data = decoder.decode().map_err(damaged)?;
    // Most 32-bit files leave the fourth byte at zero, and do not mean that the picture is invisible.
    if channels == 4 && data.iter().skip(3).step_by(4).all(|&alpha| alpha == 0) {
        data.iter_mut().skip(3).step_by(4).for_each(|alpha| *alpha = 255);
    }
    samples::interleaved(width, height, channels, data)
}
