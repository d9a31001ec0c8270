//! A photo or a scan as a page.

use std::rc::Rc;

use fapiao_scene::{Document, Error, Image, Node, PageSize, Transform, Warning, WarningCode};

use crate::generated::Generated;

/// That of A4, and of a fully digital invoice. The resolution that a camera states means nothing.
const WIDTH: f32 = 595.276;
/// The longest page that a PDF can have.
const MAX_HEIGHT: f32 = 14_400.0;
const ORIENTATION_TAG: u32 = 0x0112;

/// Opens a JPEG or PNG file as one page, upright by its EXIF orientation.
#[inline(never)]
pub fn open_photo(bytes: &[u8]) -> Result<Box<dyn Document>, Error> {
    let image = Rc::new(fapiao_ofd::decode_image(bytes)?);
    let (exif, is_whole) = if bytes.starts_with(b"\x89PNG") { (png_exif(bytes), true) } else { jpeg_exif(bytes) };
    let turn = turn(exif.and_then(orientation).unwrap_or(1));
    let (Image::Picture { color: raster, .. } | Image::Stencil { coverage: raster, .. }) = &*image;
    let (across, down) = (raster.width() as f32, raster.height() as f32);
    let (across, down) = if turn.sx == 0.0 { (down, across) } else { (across, down) };
    let scale = (WIDTH / across).min(MAX_HEIGHT / down);
    let size = PageSize { width: (across * scale).max(1.0), height: (down * scale).max(1.0) };
    let transform = turn.post_scale(size.width, size.height);
    Ok(Box::new(Generated {
        sizes: vec![size],
        draw: Box::new(move |_| vec![Node::Image { image: image.clone(), transform, opacity: 1.0 }]),
        warning: (!is_whole).then(|| Warning::new(WarningCode::Truncated, "The picture ends early: a part is missing")),
        xml: None,
    }))
}

/// Takes the unit square as it is stored to the unit square as it is seen.
fn turn(orientation: u32) -> Transform {
    let [sx, ky, kx, sy] = match orientation {
        2 => [-1.0, 0.0, 0.0, 1.0],
        3 => [-1.0, 0.0, 0.0, -1.0],
        4 => [1.0, 0.0, 0.0, -1.0],
        5 => [0.0, 1.0, 1.0, 0.0],
        6 => [0.0, 1.0, -1.0, 0.0],
        7 => [0.0, -1.0, -1.0, 0.0],
        8 => [0.0, -1.0, 1.0, 0.0],
        _ => [1.0, 0.0, 0.0, 1.0],
    };
    Transform::from_row(sx, ky, kx, sy, f32::from(sx + kx < 0.0), f32::from(ky + sy < 0.0))
}

/// Also tells whether the picture's data has its end marker.
fn jpeg_exif(bytes: &[u8]) -> (Option<&[u8]>, bool) {
    let (mut rest, mut exif) = (bytes.get(2..).unwrap_or_default(), None);
    loop {
        rest = match *rest {
            [0xFF, 0xFF, ..] => &rest[1..],
            [0xFF, marker, high, low, ..] if marker != 0xDA => {
                let length = 2 + usize::from(u16::from_be_bytes([high, low]));
                let Some((segment, after)) = rest.split_at_checked(length) else { return (exif, false) };
                exif = exif
                    .or(segment.get(4..).and_then(|data| data.strip_prefix(b"Exif\0\0")).filter(|_| marker == 0xE1));
                after
            }
            _ => return (exif, rest.windows(2).any(|pair| pair == [0xFF, 0xD9])),
        };
    }
}

fn png_exif(bytes: &[u8]) -> Option<&[u8]> {
    let mut rest = bytes.get(8..)?;
    loop {
        let (length, after) = rest.split_first_chunk()?;
        let (name, after) = after.split_first_chunk()?;
        let (data, after) = after.split_at_checked(u32::from_be_bytes(*length) as usize)?;
        if name == b"eXIf" {
            return Some(data);
        }
        rest = after.get(4..)?;
    }
}

/// EXIF is a TIFF header and its directories, of which the first has the orientation.
fn orientation(exif: &[u8]) -> Option<u32> {
    let number = |at: usize, length: usize| {
        let bytes = exif.get(at..)?.get(..length)?.iter();
        let push = |number: u32, &byte: &u8| number << 8 | u32::from(byte);
        Some(if exif.starts_with(b"II") { bytes.rev().fold(0, push) } else { bytes.fold(0, push) })
    };
    let directory = number(4, 4)? as usize;
    let mut entries = (0..number(directory, 2)? as usize).map(|index| directory + 2 + 12 * index);
    number(entries.find(|&entry| number(entry, 2) == Some(ORIENTATION_TAG))? + 8, 2)
}
