//! The one thing that is read from EXIF: which way up the camera was held.

use fapiao_scene::Transform;

const ORIENTATION_TAG: u32 = 0x0112;

/// EXIF is a TIFF header and its directories, of which the first has the orientation.
pub(crate) fn orientation(exif: &[u8]) -> Option<u32> {
    let exif = exif.strip_prefix(b"Exif\0\0").unwrap_or(exif);
    let number = |at: usize, length: usize| {
        let bytes = exif.get(at..)?.get(..length)?.iter();
        let push = |number: u32, &byte: &u8| number << 8 | u32::from(byte);
        Some(if exif.starts_with(b"II") { bytes.rev().fold(0, push) } else { bytes.fold(0, push) })
    };
    let directory = number(4, 4)? as usize;
    let mut entries = (0..number(directory, 2)? as usize).map(|index| directory + 2 + 12 * index);
    number(entries.find(|&entry| number(entry, 2) == Some(ORIENTATION_TAG))? + 8, 2)
}

/// Takes the unit square as it is stored to the unit square as it is seen.
pub(crate) fn upright(orientation: Option<u32>) -> Transform {
    let [sx, ky, kx, sy] = match orientation {
        Some(2) => [-1.0, 0.0, 0.0, 1.0],
        Some(3) => [-1.0, 0.0, 0.0, -1.0],
        Some(4) => [1.0, 0.0, 0.0, -1.0],
        Some(5) => [0.0, 1.0, 1.0, 0.0],
        Some(6) => [0.0, 1.0, -1.0, 0.0],
        Some(7) => [0.0, -1.0, -1.0, 0.0],
        Some(8) => [0.0, -1.0, 1.0, 0.0],
        _ => [1.0, 0.0, 0.0, 1.0],
    };
    Transform::from_row(sx, ky, kx, sy, f32::from(sx + kx < 0.0), f32::from(ky + sy < 0.0))
}
