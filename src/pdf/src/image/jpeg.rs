//! JPEG as it is found in PDFs: with junk in front, a wrong height, or inks stored as brightness and hue.

use fapiao_jpeg::{ColorSpace, Header};

use super::samples::{Samples, check_size};
use crate::fault::Fault;
use crate::syntax::{Dict, find, rfind};

const START: &[u8] = &[0xff, 0xd8, 0xff];
const END: &[u8] = &[0xff, 0xd9];
const START_OF_SCAN: &[u8] = &[0xff, 0xda];

#[inline(never)]
pub(super) fn decode(samples: &mut Samples, parameters: &Dict) -> Result<(), Fault> {
    let mut file = std::mem::take(&mut samples.data);
    file.drain(..find(&file, START).ok_or(Fault::Damaged)?);
    mend_size(&mut file, samples.width, samples.height);
    let Header { width, height, components, space: stored } = fapiao_jpeg::header(&file).ok_or(Fault::Damaged)?;
    (samples.width, samples.height) = (width, height);
    check_size(samples.width, samples.height)?;
    // Adobe's marker outranks the parameter.
    let is_untransformed = parameters.integer("ColorTransform") == Some(0) && find(&file, b"\0\x0eAdobe").is_none();
    let wanted = match components {
        1 => ColorSpace::Luma,
        3 if stored != ColorSpace::YCbCr || !is_untransformed => ColorSpace::RGB,
        2 => ColorSpace::MultiBand(2.try_into().map_err(|_| Fault::Damaged)?),
        _ => stored,
    };
    samples.data = fapiao_jpeg::decode(&file, wanted).ok_or(Fault::Damaged)?;
    (samples.channels, samples.bits) = (wanted.num_components(), 8);
    if wanted == ColorSpace::YCCK {
        samples.data.as_chunks_mut().0.iter_mut().for_each(to_inks);
    }
    // The decoder fills what is cut off with grey. A file that only lacks its last marker has none of that.
    if rfind(&file, END) < rfind(&file, START_OF_SCAN) {
        samples.is_harmed = ends_early(&file, wanted, &samples.data);
    }
    if matches!(wanted, ColorSpace::Luma | ColorSpace::RGB) && !samples.is_harmed {
        samples.jpeg = Some(file.into());
    }
    Ok(())
}

/// Whether the picture would change if more data followed.
fn ends_early(file: &[u8], wanted: ColorSpace, pixels: &[u8]) -> bool {
    let longer = [file, &[0x5a; 64], END].concat();
    fapiao_jpeg::decode(&longer, wanted).is_some_and(|other| other != pixels)
}

/// Scanners write a size of 0 or far too much, as they do not know it until the end.
fn mend_size(file: &mut [u8], width: u32, height: u32) -> Option<()> {
    let word =
        |file: &[u8], at: usize| file.get(at..)?.first_chunk().map(|&bytes| u32::from(u16::from_be_bytes(bytes)));
    let mut at = 2;
    while !matches!(word(file, at)?, 0xffc0..=0xffc3) {
        at += if matches!(word(file, at)?, 0xffc4..=0xfffe) { 2 + word(file, at + 2)? as usize } else { 1 };
    }
    let is_too_tall = word(file, at + 5)? > height && word(file, at + 7)? == width;
    for (place, length, is_wrong) in [(at + 5, height, is_too_tall), (at + 7, width, false)] {
        if is_wrong || matches!(word(file, place)?, 0 | 0xff00..) {
            file[place..place + 2].copy_from_slice(&u16::try_from(length).ok()?.to_be_bytes());
        }
    }
    Some(())
}

fn to_inks(pixel: &mut [u8; 4]) {
    let [dark, blue, red] = [255.5 - f32::from(pixel[0]), f32::from(pixel[1]) - 128.0, f32::from(pixel[2]) - 128.0];
    let inks = [dark - 1.402 * red, dark + 0.344_136 * blue + 0.714_136 * red, dark - 1.772 * blue];
    pixel[..3].copy_from_slice(&inks.map(|ink| ink as u8));
}
