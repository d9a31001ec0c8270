//! From samples to the scene's rasters. They keep their stored form where the scene has it, so a scan stays at one bit.

use fapiao_scene::{PixelFormat, Raster};

use super::samples::Samples;
use crate::color::{Rgb, Space, level};

const BLACK: Rgb = [0; 3];
const WHITE: Rgb = [255; 3];

/// A transfer function for red, for green and for blue.
pub(crate) type Transfer = [[u8; 256]; 3];

/// `decode` is the image's Decode array.
pub(super) fn raster(
    mut samples: Samples,
    space: &Space,
    decode: &[f64],
    transfer: Option<&Transfer>,
) -> Option<Raster> {
    let (bits, highest) = (samples.bits, (1_u32 << samples.bits) - 1);
    let range = |channel| decode.as_chunks().0.get(channel).copied().unwrap_or_else(|| space.range(channel, bits));
    let value = |[low, high]: [f64; 2], sample: u32| low + (high - low) * f64::from(sample) / f64::from(highest);
    if samples.channels == 1 {
        let range = range(0);
        let mut palette: Vec<Rgb> = (0..=highest).map(|sample| space.rgb(&[value(range, sample)])).collect();
        transfer.inspect(|transfer| map_channels(palette.as_flattened_mut(), *transfer));
        return through_palette(samples, &palette);
    }
    let is_plain = bits == 8 && (0..samples.channels).all(|channel| range(channel) == space.range(channel, 8));
    let mut data = if bits == 8 { std::mem::take(&mut samples.data) } else { samples.unpacked().into_owned() };
    if !is_plain {
        let table = |channel| {
            let [low, high] = space.range(channel, 8);
            std::array::from_fn(|sample| level((value(range(channel), sample as u32) - low) / (high - low)))
        };
        map_channels(&mut data, &Vec::from_iter((0..samples.channels).map(table)));
    }
    let mut rgb = space.convert(data);
    transfer.inspect(|transfer| map_channels(&mut rgb, *transfer));
    samples.jpeg.take_if(|_| !is_plain || !matches!(space, Space::Rgb) || transfer.is_some());
    finish(&samples, PixelFormat::Rgb, rgb)
}

pub(crate) fn map_channels(data: &mut [u8], tables: &[[u8; 256]]) {
    data.iter_mut().zip(tables.iter().cycle()).for_each(|(sample, table)| *sample = table[usize::from(*sample)]);
}

fn through_palette(mut samples: Samples, palette: &[Rgb]) -> Option<Raster> {
    let is_identity = palette.len() == 256 && palette.iter().zip(0..=u8::MAX).all(|(color, at)| *color == [at; 3]);
    samples.jpeg.take_if(|_| !is_identity);
    let mut table = [BLACK; 256];
    table[..palette.len()].copy_from_slice(palette);
    let (format, data) = match palette {
        [BLACK, WHITE] => (PixelFormat::Bit, std::mem::take(&mut samples.data)),
        [WHITE, BLACK] => (PixelFormat::Bit, samples.data.iter().map(|byte| !byte).collect()),
        _ if is_identity => (PixelFormat::Gray, std::mem::take(&mut samples.data)),
        _ if palette.iter().all(|&[red, green, blue]| red == green && green == blue) => {
            (PixelFormat::Gray, samples.take_levels(&table.map(|[level, ..]| [level])))
        }
        _ if samples.bits >= 4 => (PixelFormat::Rgb, samples.mapped::<3, 8>(&table)),
        _ => (PixelFormat::Rgb, samples.mapped::<3, 24>(&table)),
    };
    finish(&samples, format, data)
}

fn finish(samples: &Samples, format: PixelFormat, data: Vec<u8>) -> Option<Raster> {
    let raster = Raster::new(samples.width, samples.height, format, data)?;
    Some(if let Some(file) = &samples.jpeg { raster.with_jpeg(file.clone()) } else { raster })
}

/// Makes transparent the pixels whose every sample lies in its range.
pub(super) fn color_key(samples: &Samples, ranges: &[f64]) -> Option<Raster> {
    let ranges = ranges.as_chunks().0.get(..samples.channels)?;
    let opacities: Vec<[u8; 256]> = ranges
        .iter()
        .map(|&[low, high]| std::array::from_fn(|value| if (low..=high).contains(&(value as f64)) { 0 } else { 255 }))
        .collect();
    let data = match opacities.as_slice() {
        [only] => samples.mapped::<1, 8>(&only.map(|opacity| [opacity])),
        each => {
            let opacity =
                |pixel: &[u8]| pixel.iter().zip(each).fold(0, |any, (&value, of)| any | of[usize::from(value)]);
            samples.unpacked().chunks_exact(each.len()).map(opacity).collect()
        }
    };
    Raster::new(samples.width, samples.height, PixelFormat::Gray, data)
}

/// Takes out the `matte` that the colours were blended with, by the same opacity.
#[inline(never)]
pub(super) fn without_matte(color: &Raster, alpha: &Raster, matte: Rgb) -> Option<Raster> {
    let fits =
        alpha.format() == PixelFormat::Gray && (alpha.width(), alpha.height()) == (color.width(), color.height());
    let channels = Some(color.format().stride(1)).filter(|_| fits && color.format() != PixelFormat::Bit)?;
    let mut data = color.data().to_vec();
    for (pixel, &opacity) in data.chunks_exact_mut(channels).zip(alpha.data()) {
        for (sample, matte) in pixel.iter_mut().zip(matte.map(i32::from)) {
            *sample = (matte + (i32::from(*sample) - matte) * 255 / i32::from(opacity.max(1))).clamp(0, 255) as u8;
        }
    }
    Raster::new(color.width(), color.height(), color.format(), data)
}
