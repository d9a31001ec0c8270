//! Pictures.

use crate::search::has_at;
use crate::text::xml_root;

/// The sorts of picture that are recognised.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum ImageFormat {
    Png,
    Jpeg,
    Gif,
    Webp,
    Bmp,
    Tiff,
    Heic,
    Avif,
    Svg,
}

/// Which picture this is, if it is one.
pub fn image_format(bytes: &[u8]) -> Option<ImageFormat> {
    Some(match bytes {
        [0x89, b'P', b'N', b'G', ..] => ImageFormat::Png,
        [0xFF, 0xD8, 0xFF, ..] => ImageFormat::Jpeg,
        [b'G', b'I', b'F', b'8', b'7' | b'9', b'a', ..] => ImageFormat::Gif,
        [b'B', b'M', _, _, _, _, 0, 0, 0, 0, ..] => ImageFormat::Bmp,
        [b'I', b'I', 42, 0, ..] | [b'M', b'M', 0, 42, ..] => ImageFormat::Tiff,
        _ if has_at(bytes, 0, b"RIFF") && has_at(bytes, 8, b"WEBP") => ImageFormat::Webp,
        _ if has_at(bytes, 4, b"ftyphei") || has_at(bytes, 4, b"ftypmif1") => ImageFormat::Heic,
        _ if has_at(bytes, 4, b"ftypavif") => ImageFormat::Avif,
        _ if xml_root(bytes).is_some_and(|root| root == b"svg") => ImageFormat::Svg,
        _ => return None,
    })
}
