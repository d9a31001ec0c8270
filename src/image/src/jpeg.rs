use fapiao_jpeg::{ColorSpace, Header};
use fapiao_scene::{Image, PixelFormat, Raster};

use crate::exif;
use crate::failure::{Failure, Pixels};
use crate::layout::Layout;

#[inline(never)]
pub fn layout(bytes: &[u8]) -> Result<Layout, Failure> {
    let Header { width, height, .. } = fapiao_jpeg::header(bytes).ok_or(Failure::Damaged)?;
    let orientation = fapiao_jpeg::exif(bytes).and_then(exif::orientation);
    Ok(Layout { is_complete: fapiao_jpeg::is_complete(bytes), ..Layout::single(width, height, orientation) })
}

#[inline(never)]
pub fn decode(bytes: &[u8], pixels: &Pixels) -> Result<Image, Failure> {
    let Header { width, height, components, .. } = fapiao_jpeg::header(bytes).ok_or(Failure::Damaged)?;
    pixels.claim(width, height)?;

    let (space, format) =
        if components == 1 { (ColorSpace::Luma, PixelFormat::Gray) } else { (ColorSpace::RGB, PixelFormat::Rgb) };
    let samples = fapiao_jpeg::decode(bytes, space).ok_or(Failure::Damaged)?;
    let color = Raster::new(width, height, format, samples).ok_or(Failure::Damaged)?;
    // Readers of PDF disagree about the inks of a CMYK file, so that is not passed through.
    let color = if matches!(components, 1 | 3) { color.with_jpeg(bytes.into()) } else { color };
    Ok(Image::Picture { color, alpha: None })
}
