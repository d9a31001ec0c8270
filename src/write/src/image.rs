//! Image objects. An image that the file already holds is not written again.

use std::borrow::Cow;
use std::collections::HashMap;

use fapiao_scene::{Image, PixelFormat, Raster};
use pdf_writer::types::Predictor;
use pdf_writer::writers::ImageXObject;
use pdf_writer::{Filter, Name, Ref};

use crate::file::{File, deflate, fingerprint};

/// A stencil of one bit gives an image mask, which takes the fill colour. Any other image has its own colours.
pub fn write(file: &mut File, image: &Image) -> Ref {
    match image {
        Image::Picture { color, alpha } => {
            let alpha = alpha.as_ref().filter(|alpha| alpha.data().iter().any(|&byte| byte != 255));
            let mask = alpha.map(|alpha| write_samples(file, alpha, None));
            write_samples(file, color, mask)
        }
        Image::Stencil { coverage, .. } if coverage.format() == PixelFormat::Bit => {
            file.add_once(fingerprint(("stencil", identity(coverage))), &|chunk, id| {
                let data = deflate(coverage.data());
                let mut image = chunk.image_xobject(id, &data);
                describe(&mut image, coverage, 1, Filter::FlateDecode);
                image.image_mask(true).decode([1.0, 0.0]);
            })
        }
        Image::Stencil { color, coverage } => {
            let mask = write_samples(file, coverage, None);
            // As large as its mask, since some viewers resample a mask to its image.
            let ink = deflate(&vec![0; PixelFormat::Bit.stride(coverage.width()) * coverage.height() as usize]);
            file.add(&|chunk, id| {
                let mut image = chunk.image_xobject(id, &ink);
                describe(&mut image, coverage, 1, Filter::FlateDecode);
                image.s_mask(mask).color_space().indexed(Name(b"DeviceRGB"), 0, &color[..3]);
            })
        }
    }
}

fn identity(raster: &Raster) -> (u32, u32, u8, bool, &[u8]) {
    let data = raster.jpeg().unwrap_or(raster.data());
    (raster.width(), raster.height(), raster.format() as u8, raster.interpolates(), data)
}

fn describe(image: &mut ImageXObject<'_>, raster: &Raster, bits: i32, filter: Filter) {
    image.width(raster.width() as i32).height(raster.height() as i32).bits_per_component(bits).filter(filter);
    if raster.interpolates() {
        image.interpolate(true);
    }
}

fn write_samples(file: &mut File, raster: &Raster, mask: Option<Ref>) -> Ref {
    file.add_once(fingerprint(("samples", identity(raster), mask)), &|chunk, id| {
        let Encoded { data, filter, palette, is_predicted } = encode(raster);
        let mut image = chunk.image_xobject(id, &data);
        describe(&mut image, raster, if raster.format() == PixelFormat::Bit { 1 } else { 8 }, filter);
        match (palette, raster.format()) {
            (Some(colors), _) => {
                image.color_space().indexed(Name(b"DeviceRGB"), colors.len() as i32 / 3 - 1, &colors);
            }
            (None, PixelFormat::Rgb) => image.color_space().device_rgb(),
            (None, _) => image.color_space().device_gray(),
        }
        if is_predicted {
            let colors = raster.format().stride(1) as i32;
            image.decode_parms().predictor(Predictor::PngPaeth).colors(colors).columns(raster.width() as i32);
        }
        if let Some(mask) = mask {
            image.s_mask(mask);
        }
    })
}

struct Encoded<'a> {
    data: Cow<'a, [u8]>,
    filter: Filter,
    palette: Option<Vec<u8>>,
    is_predicted: bool,
}

fn encode(raster: &Raster) -> Encoded<'_> {
    let deflated = |data: &[u8]| Encoded {
        data: deflate(data).into(),
        filter: Filter::FlateDecode,
        palette: None,
        is_predicted: false,
    };
    if let Some(jpeg) = raster.jpeg() {
        let data = fapiao_jpeg::without_metadata(jpeg).into();
        Encoded { data, filter: Filter::DctDecode, palette: None, is_predicted: false }
    } else if let Some((palette, indices)) = as_palette(raster) {
        Encoded { palette: Some(palette), ..deflated(&indices) }
    } else if is_continuous_tone(raster) {
        Encoded { is_predicted: true, ..deflated(&predicted(raster)) }
    } else {
        deflated(raster.data())
    }
}

/// The colours and the index of each pixel, for a colour raster that has no more than 256.
fn as_palette(raster: &Raster) -> Option<(Vec<u8>, Vec<u8>)> {
    let (pixels, _) = (raster.format() == PixelFormat::Rgb).then(|| raster.data().as_chunks::<3>())?;
    let (mut palette, mut indices, mut known) = (Vec::new(), Vec::new(), HashMap::new());
    for run in pixels.chunk_by(|one, next| one == next) {
        let index = *known.entry(run[0]).or_insert_with(|| {
            palette.extend(run[0]);
            palette.len() / 3 - 1
        });
        indices.resize(indices.len() + run.len(), u8::try_from(index).ok()?);
    }
    Some((palette, indices))
}

/// Prediction shrinks a photo, but breaks up the runs of flat artwork.
fn is_continuous_tone(raster: &Raster) -> bool {
    let (data, pixel) = (raster.data(), raster.format().stride(1));
    let changes = data.iter().zip(&data[pixel..]).filter(|(one, next)| one != next).count();
    raster.format() != PixelFormat::Bit && changes > data.len() / 2
}

/// The rows behind PNG's Paeth filter.
fn predicted(raster: &Raster) -> Vec<u8> {
    const PAETH: u8 = 4;
    let pixel = raster.format().stride(1);
    let mut rows = Vec::with_capacity(raster.data().len() + raster.height() as usize);
    let mut above: &[u8] = &[];
    for y in 0..raster.height() {
        let row = raster.row(y);
        rows.push(PAETH);
        rows.extend(row.iter().enumerate().map(|(x, &sample)| {
            let at = |row: &[u8], x: usize| row.get(x).map_or(0, |&sample| i16::from(sample));
            let (left, up, corner) = (at(row, x.wrapping_sub(pixel)), at(above, x), at(above, x.wrapping_sub(pixel)));
            let nearest = [left, up, corner].into_iter().min_by_key(|value| (left + up - corner - value).abs());
            sample.wrapping_sub(nearest.unwrap_or(0) as u8)
        }));
        above = row;
    }
    rows
}
