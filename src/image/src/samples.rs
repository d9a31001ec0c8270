//! From a decoder's samples to an image of the scene.

use fapiao_scene::{Image, PixelFormat, Raster};

use crate::failure::Failure;

/// An image from 8-bit grey, grey and alpha, RGB or RGBA, told apart by the number of channels.
pub fn interleaved(width: u32, height: u32, channels: usize, mut data: Vec<u8>) -> Result<Image, Failure> {
    let (format, colors) = match channels {
        1 | 2 => (PixelFormat::Gray, 1),
        3 | 4 => (PixelFormat::Rgb, 3),
        _ => return Err(Failure::UnknownFormat),
    };
    let mut alpha = None;
    if channels > colors {
        let opacities;
        (data, opacities) = if colors == 1 {
            split_alpha(&data, |[gray, opacity]| ([gray], opacity))
        } else {
            split_alpha(&data, |[red, green, blue, opacity]| ([red, green, blue], opacity))
        };
        if opacities.iter().any(|&opacity| opacity < 255) {
            alpha = Raster::new(width, height, PixelFormat::Gray, opacities);
        }
    }
    Ok(Image::Picture { color: Raster::new(width, height, format, data).ok_or(Failure::Damaged)?, alpha })
}

fn split_alpha<const CHANNELS: usize, const COLORS: usize>(
    data: &[u8],
    split: impl Fn([u8; CHANNELS]) -> ([u8; COLORS], u8),
) -> (Vec<u8>, Vec<u8>) {
    let pixels = data.as_chunks().0;
    let (mut colors, mut opacities) = (vec![[0; COLORS]; pixels.len()], vec![0; pixels.len()]);
    for (at, &pixel) in pixels.iter().enumerate() {
        (colors[at], opacities[at]) = split(pixel);
    }
    (colors.into_flattened(), opacities)
}

/// An image from rows of bits, where 1 is white.
pub fn bilevel(width: u32, height: u32, data: Vec<u8>) -> Result<Image, Failure> {
    let color = Raster::new(width, height, PixelFormat::Bit, data).ok_or(Failure::Damaged)?;
    Ok(Image::Picture { color, alpha: None })
}

/// An image from 8-bit CMYK.
pub fn inks(width: u32, height: u32, data: &[u8]) -> Result<Image, Failure> {
    let light = |ink: u8, black: u8| (u32::from(255 - ink) * u32::from(255 - black) / 255) as u8;
    let rgb = data.as_chunks().0.iter().flat_map(|&[c, m, y, k]| [light(c, k), light(m, k), light(y, k)]);
    interleaved(width, height, 3, rgb.collect())
}

/// `image` as it shows through the white parts of `mask`.
pub fn masked(image: Image, mask: Image) -> Image {
    match (image, mask) {
        (Image::Picture { color, .. }, Image::Picture { color: mask, .. }) => {
            Image::Picture { color, alpha: gray(mask) }
        }
        (image, _) => image,
    }
}

fn gray(raster: Raster) -> Option<Raster> {
    if raster.format() != PixelFormat::Rgb {
        return Some(raster);
    }
    let greens = raster.data().as_chunks().0.iter().map(|&[_, green, _]| green).collect();
    Raster::new(raster.width(), raster.height(), PixelFormat::Gray, greens)
}
