//! The marker segments of a JPEG file (ITU-T T.81, annex B): reading its EXIF, and dropping its metadata.

const START_OF_IMAGE: [u8; 2] = [0xFF, 0xD8];
const END_OF_IMAGE: u8 = 0xD9;
const START_OF_SCAN: u8 = 0xDA;
const JFIF: u8 = 0xE0;
const EXIF: u8 = 0xE1;
const ICC_PROFILE: u8 = 0xE2;
const ADOBE: u8 = 0xEE;

struct Segment<'a> {
    marker: u8,
    /// What follows the length.
    payload: &'a [u8],
    /// The coded pixels that follow the header of a scan.
    scan: &'a [u8],
}

/// The TIFF structure in the file's EXIF segment.
pub fn exif(file: &[u8]) -> Option<&[u8]> {
    let headers = segments(file).take_while(|segment| segment.marker != START_OF_SCAN);
    headers.filter(|segment| segment.marker == EXIF).find_map(|segment| segment.payload.strip_prefix(b"Exif\0\0"))
}

/// Whether the picture has its end marker.
pub fn is_complete(file: &[u8]) -> bool {
    segments(file).any(|segment| segment.marker == END_OF_IMAGE)
}

/// The same picture with only what decoding and colour need. EXIF with its GPS position, XMP, comments and thumbnails
/// are dropped, and so is all that follows the picture, such as a motion photo's video.
#[inline(never)]
pub fn without_metadata(file: &[u8]) -> Vec<u8> {
    let mut clean = START_OF_IMAGE.to_vec();
    for Segment { marker, payload, scan } in segments(file) {
        let kept = match marker {
            // The twelve bytes of the header, and a thumbnail of 0 by 0 pixels.
            JFIF if payload.starts_with(b"JFIF\0") && payload.len() >= 12 => &[&payload[..12], &[0, 0]].concat(),
            // Says whether the samples are RGB or YCbCr.
            ADOBE if payload.starts_with(b"Adobe") => &payload[..payload.len().min(12)],
            ICC_PROFILE if payload.starts_with(b"ICC_PROFILE\0") => payload,
            // Frames, tables and scans.
            0xC0..=0xCF | 0xDA..=0xDF => payload,
            _ => continue,
        };
        clean.extend([0xFF, marker]);
        clean.extend((kept.len() as u16 + 2).to_be_bytes());
        clean.extend(kept);
        clean.extend(scan);
    }
    clean.extend([0xFF, END_OF_IMAGE]);
    clean
}

/// Up to and including the first picture's end marker. Stray bytes between segments are skipped, as decoders do.
fn segments(file: &[u8]) -> impl Iterator<Item = Segment<'_>> {
    let mut rest = file.strip_prefix(&START_OF_IMAGE).unwrap_or_default();
    std::iter::from_fn(move || {
        let [_, marker, ref after @ ..] = rest[next_marker(rest)..] else { return None };
        if marker == END_OF_IMAGE {
            rest = &[];
            return Some(Segment { marker, payload: &[], scan: &[] });
        }
        let (length, after) = after.split_first_chunk()?;
        let (payload, after) = after.split_at_checked(usize::from(u16::from_be_bytes(*length)).saturating_sub(2))?;
        let scan;
        (scan, rest) = after.split_at(if marker == START_OF_SCAN { next_marker(after) } else { 0 });
        Some(Segment { marker, payload, scan })
    })
}

/// A stuffed zero, a fill byte and a restart marker belong to the coded pixels.
fn next_marker(bytes: &[u8]) -> usize {
    let is_marker = |pair: &[u8]| pair[0] == 0xFF && !matches!(pair[1], 0 | 0xD0..=0xD7 | 0xFF);
    bytes.windows(2).position(is_marker).unwrap_or(bytes.len())
}
