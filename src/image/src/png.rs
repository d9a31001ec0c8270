use std::io::Cursor;

use fapiao_scene::Image;
use png::{BitDepth, ColorType, DecodeOptions, Decoder, InterlaceInfo, Transformations, expand_interlaced_row};

use crate::failure::{Failure, Pixels, damaged};
use crate::layout::Layout;
use crate::{exif, samples};

#[inline(never)]
pub fn layout(bytes: &[u8]) -> Result<Layout, Failure> {
    let (width, height) = open(bytes).read_header_info().map_err(damaged)?.size();
    Ok(Layout::single(width, height, exif_chunk(bytes).and_then(exif::orientation)))
}

/// It may follow the pixels, where the decoder would find it only after decoding them.
fn exif_chunk(bytes: &[u8]) -> Option<&[u8]> {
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

fn open(bytes: &[u8]) -> Decoder<Cursor<&[u8]>> {
    let mut options = DecodeOptions::default();
    // Some producers write wrong checksums for sound pixels.
    options.set_ignore_checksums(true);
    options.set_ignore_text_chunk(true);
    options.set_ignore_iccp_chunk(true);
    Decoder::new_with_options(Cursor::new(bytes), options)
}

#[inline(never)]
pub fn decode(bytes: &[u8], pixels: &Pixels) -> Result<Image, Failure> {
    let mut decoder = open(bytes);
    let header = decoder.read_header_info().map_err(damaged)?;
    let (width, height) = header.size();
    pixels.claim(width, height)?;

    // A scanned page stays at one bit a pixel, unless one of its two colours may be transparent.
    let bilevel = (header.color_type, header.bit_depth) == (ColorType::Grayscale, BitDepth::One)
        && !bytes.windows(4).take_while(|&name| name != b"IDAT").any(|name| name == b"tRNS");
    if !bilevel {
        decoder.set_transformations(Transformations::normalize_to_color8());
    }
    let mut reader = decoder.read_info().map_err(damaged)?;
    let mut data = vec![0; reader.output_buffer_size().ok_or(Failure::TooLarge)?];
    let (color_type, bit_depth) = reader.output_color_type();
    let (channels, stride) = (color_type.samples(), data.len() / height as usize);
    // Row by row, since reading the whole frame insists on a chunk after it, and some producers leave out `IEND`.
    let rows = if reader.info().interlaced { interlaced_rows(width, height) } else { height };
    for y in 0..rows as usize {
        let row = reader.next_interlaced_row().map_err(damaged)?.ok_or(Failure::Damaged)?;
        match row.interlace() {
            InterlaceInfo::Adam7(pass) => {
                expand_interlaced_row(&mut data, stride, row.data(), pass, channels as u8 * bit_depth as u8);
            }
            InterlaceInfo::Null(_) => data[y * stride..][..stride].copy_from_slice(row.data()),
        }
    }
    if bilevel { samples::bilevel(width, height, data) } else { samples::interleaved(width, height, channels, data) }
}

fn interlaced_rows(width: u32, height: u32) -> u32 {
    // The first column and row of each pass of Adam7, and the distance between its rows.
    let passes = [(0, 0, 8), (4, 0, 8), (0, 4, 8), (2, 0, 4), (0, 2, 4), (1, 0, 2), (0, 1, 2)];
    passes.iter().filter(|pass| pass.0 < width).map(|&(_, top, step)| height.saturating_sub(top).div_ceil(step)).sum()
}
