use fapiao_scene::Image;
use hayro_jpeg2000::{ColorSpace, DecodeSettings, DecoderContext};

use crate::failure::{Failure, Pixels, damaged};
use crate::samples;

/// Not a format of the standard, but converters carry it over from PDFs.
#[inline(never)]
pub fn decode(bytes: &[u8], pixels: &Pixels) -> Result<Image, Failure> {
    let image = hayro_jpeg2000::Image::new(bytes, &DecodeSettings::default()).map_err(damaged)?;
    let (width, height) = (image.width(), image.height());
    pixels.claim(width, height)?;
    let channels = usize::from(image.color_space().num_channels()) + usize::from(image.has_alpha());
    if channels > 4 {
        return Err(Failure::UnknownFormat);
    }
    let data = image.decode(&mut DecoderContext::default()).map_err(damaged)?.data_u8();
    match image.color_space() {
        ColorSpace::CMYK => samples::inks(width, height, &data),
        _ => samples::interleaved(width, height, channels, data),
    }
}
