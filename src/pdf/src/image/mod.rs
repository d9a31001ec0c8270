//! Images (ISO 32000-2, 8.9): pictures with any kind of mask, and stencils.

mod codecs;
mod colors;
mod jpeg;
mod samples;

use std::rc::Rc;

use fapiao_scene::{Color, Image, PixelFormat, Raster};

pub(crate) use self::colors::{Transfer, map_channels};
use self::samples::Samples;
use crate::color::Space;
use crate::fault::Fault;
use crate::syntax::Stream;

#[derive(Clone)]
pub(crate) struct Decoded {
    pub(crate) image: Rc<Image>,
    /// How far down its place the image reaches, from 0 to 1.
    pub(crate) height_share: f32,
    pub(crate) is_harmed: bool,
}

/// A stencil in the colour of `ink`.
pub(crate) fn stencil(stream: &Stream, ink: Color) -> Result<Decoded, Fault> {
    let mut samples = codecs::read(stream, Some(1), false)?;
    let (height_share, is_harmed) = (keep_found_rows(&mut samples), samples.is_harmed);
    let coverage = opacity(stream, samples, true).ok_or(Fault::Damaged)?;
    Ok(Decoded { image: Rc::new(Image::Stencil { color: ink, coverage }), height_share, is_harmed })
}

/// `space` is `None` if the picture names none, or one that cannot be read.
pub(crate) fn picture(stream: &Stream, space: Option<Space>, transfer: Option<&Transfer>) -> Result<Decoded, Fault> {
    let dict = &stream.dict;
    let mut samples =
        codecs::read(stream, space.as_ref().map(Space::channels), matches!(space, Some(Space::Indexed(_))))?;
    let height_share = keep_found_rows(&mut samples);
    let lacks_space = space.is_none() && (dict.has_lost("ColorSpace") || dict.array("ColorSpace").is_some());
    let mut is_harmed = samples.is_harmed || lacks_space || dict.has_lost("SMask") || dict.has_lost("Mask");
    let space = space.filter(|space| space.channels() == samples.channels);
    let space = space.or_else(|| Space::device(samples.channels)).ok_or(Fault::Damaged)?;

    let soft_mask = dict.stream("SMask");
    let alpha = match soft_mask.clone().or_else(|| dict.stream("Mask")) {
        Some(mask) => match codecs::read(&mask, Some(1), false) {
            Ok(mut levels) => {
                is_harmed |= levels.is_harmed;
                levels.set_height(((levels.height as f32 * height_share + 0.5) as u32).max(1));
                opacity(
                    &mask,
                    levels,
                    mask.dict.is_true("ImageMask") || soft_mask.is_none() && !mask.dict.has("ColorSpace"),
                )
            }
            Err(Fault::TooLarge) => return Err(Fault::TooLarge),
            Err(Fault::Damaged) => {
                is_harmed = true;
                None
            }
        },
        None => match samples.alpha.take().filter(|_| dict.integer("SMaskInData") > Some(0)) {
            Some(levels) => Raster::new(samples.width, samples.height, PixelFormat::Gray, levels),
            None => dict.numbers("Mask").and_then(|ranges| {
                // Samples of 16 bits have been cut to their high byte.
                let step = if dict.integer("BitsPerComponent") == Some(16) { 256.0 } else { 1.0 };
                colors::color_key(&samples, &Vec::from_iter(ranges.iter().map(|end| (end / step).floor())))
            }),
        },
    };
    let decode = dict.numbers("Decode").unwrap_or_default();
    let mut color = colors::raster(samples, &space, &decode, transfer).ok_or(Fault::Damaged)?;
    if let Some((matte, alpha)) = soft_mask.and_then(|mask| mask.dict.numbers("Matte")).zip(alpha.as_ref()) {
        color = colors::without_matte(&color, alpha, space.rgb(&matte)).unwrap_or(color);
    }
    let color = color.with_interpolation(dict.is_true("Interpolate"));
    Ok(Decoded { image: Rc::new(Image::Picture { color, alpha }), height_share, is_harmed })
}

/// Leaves out the rows that the file lacks, and gives the share that is left.
fn keep_found_rows(samples: &mut Samples) -> f32 {
    let stated = samples.height;
    samples.set_height(samples.data.len().div_ceil(samples.stride()).min(stated as usize) as u32);
    samples.height as f32 / stated as f32
}

/// A mask as a raster in which white is opaque. In a stencil it is the low samples that take ink.
fn opacity(mask: &Stream, mut samples: Samples, is_stencil: bool) -> Option<Raster> {
    samples.keep_channels(1);
    let [low, high] = mask.dict.first("Decode").unwrap_or([0.0, 1.0]);
    let range = if is_stencil { [1.0 - low, 1.0 - high] } else { [low, high] };
    Some(colors::raster(samples, &Space::Gray, &range, None)?.with_interpolation(mask.dict.is_true("Interpolate")))
}
