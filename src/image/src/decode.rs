//! Chooses the decoder by the file's content, since stated formats and endings are often wrong.

use fapiao_scene::Image;

use crate::failure::{Failure, Pixels};
use crate::{bmp, gif, jbig2, jpeg, jpeg2000, png, tiff, webp};

/// The first image in a file, as it is stored: its orientation is not applied.
#[inline(never)]
pub fn decode(bytes: &[u8], pixels: &Pixels) -> Result<Image, Failure> {
    match bytes {
        [0x89, b'P', b'N', b'G', ..] => png::decode(bytes, pixels),
        [0xff, 0xd8, ..] => jpeg::decode(bytes, pixels),
        [b'B', b'M', ..] => bmp::decode(bytes, pixels),
        [b'G', b'I', b'F', b'8', ..] => gif::decode(bytes, pixels),
        [b'I', b'I', 42, 0, ..] | [b'M', b'M', 0, 42, ..] => tiff::decode(bytes, 0, pixels),
        [b'R', b'I', b'F', b'F', ..] => webp::decode(bytes, pixels),
        [0, 0, 0, 12, b'j', b'P', ..] | [0xff, 0x4f, 0xff, 0x51, ..] => jpeg2000::decode(bytes, pixels),
        [0x97, b'J', b'B', b'2', ..] => jbig2::decode_file(bytes, pixels),
        // Converters copy JBIG2 streams out of PDFs, where they start with the header of an early segment.
        [0, 0, 0, _, ..] => jbig2::decode_stream(bytes, pixels),
        _ => Err(Failure::UnknownFormat),
    }
}
