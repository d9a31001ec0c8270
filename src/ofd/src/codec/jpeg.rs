use fapiao_scene::{Image, PixelFormat, Raster};
use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

use super::{Failure, Pixels, damaged};

#[inline(never)]
pub fn decode(bytes: &[u8], pixels: &Pixels) -> Result<Image, Failure> {
    let options = DecoderOptions::default().set_max_width(u16::MAX.into()).set_max_height(u16::MAX.into());
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(bytes), options);
    decoder.decode_headers().map_err(damaged)?;
    let info = decoder.info().ok_or(Failure::Damaged)?;
    let (width, height) = (info.width.into(), info.height.into());
    pixels.claim(width, height)?;

    let space = if info.components == 1 { ColorSpace::Luma } else { ColorSpace::RGB };
    decoder.set_options(options.jpeg_set_out_colorspace(space));
    let format = if space == ColorSpace::Luma { PixelFormat::Gray } else { PixelFormat::Rgb };
    let color = Raster::new(width, height, format, decoder.decode().map_err(damaged)?).ok_or(Failure::Damaged)?;
    // Readers of PDF disagree about the inks of a CMYK file, so that is not passed through.
    let color = if matches!(info.components, 1 | 3) { color.with_jpeg(bytes.into()) } else { color };
    Ok(Image::Picture { color, alpha: None })
}
