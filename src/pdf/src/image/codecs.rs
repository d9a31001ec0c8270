//! From an image's stream to its samples, through whichever codec it names.

use hayro_ccitt::EncodingMode;

use super::jpeg;
use super::samples::{Samples, check_size};
use crate::fault::Fault;
use crate::syntax::{Dict, Stream};
use crate::{filters, limits};

/// `channels` is what the colour space calls for, if there is one. A codec that knows better overrules it.
/// The last rows may be missing.
pub(super) fn read(stream: &Stream, channels: Option<usize>, is_indexed: bool) -> Result<Samples, Fault> {
    let value = |key| stream.dict.number(key).map(|value| value as u32);
    let (width, height) = (value("Width").unwrap_or(0), value("Height").unwrap_or(0));
    check_size(width, height)?;
    let filters::Output { data, codec, is_whole } = filters::decode_within(stream, limits::IMAGE_BYTES)?;
    let bits =
        if stream.dict.is_true("ImageMask") { 1 } else { value("BitsPerComponent").unwrap_or(8).min(32) as usize };
    let mut samples = Samples { data, width, height, channels: channels.unwrap_or(1), bits, ..Samples::default() };
    match codec.as_ref().map(|(name, parameters)| (&**name, parameters)) {
        Some((b"DCTDecode" | b"DCT", parameters)) => jpeg::decode(&mut samples, parameters)?,
        Some((b"JPXDecode", _)) => jpeg2000(&mut samples, is_indexed)?,
        Some((b"CCITTFaxDecode" | b"CCF", parameters)) => fax(&mut samples, parameters)?,
        Some((b"JBIG2Decode", parameters)) => jbig2(&mut samples, parameters)?,
        Some(_) => return Err(Fault::Damaged),
        None if !matches!(bits, 1 | 2 | 4 | 8 | 16) => return Err(Fault::Damaged),
        None if channels.is_none() => {
            let planes = samples.data.len() / samples.stride().saturating_mul(height as usize);
            samples.channels = if matches!(planes, 3 | 4) { planes } else { 1 };
        }
        None => {}
    }
    if samples.bits == 16 {
        (samples.data, samples.bits) = (samples.data.iter().step_by(2).copied().collect(), 8);
    }
    let (stride, found) = (samples.stride(), samples.data.len());
    let length = stride.saturating_mul(samples.height as usize);
    if found == 0 || length > 4 * limits::IMAGE_PIXELS as usize {
        return Err(if found == 0 { Fault::Damaged } else { Fault::TooLarge });
    }
    samples.is_harmed |= found + stride < length || found != length && filters::is_corrupt(stream);
    samples.is_harmed |= !is_whole && codec.is_some() && filters::is_corrupt(stream);
    Ok(samples)
}

#[inline(never)]
fn jpeg2000(samples: &mut Samples, is_indexed: bool) -> Result<(), Fault> {
    let settings =
        hayro_jpeg2000::DecodeSettings { resolve_palette_indices: !is_indexed, strict: false, target_resolution: None };
    let file = std::mem::take(&mut samples.data);
    let image = hayro_jpeg2000::Image::new(&file, &settings).map_err(|_| Fault::Damaged)?;
    check_size(image.width(), image.height())?;
    let mut context = hayro_jpeg2000::DecoderContext::default();
    samples.data = image.decode(&mut context).map_err(|_| Fault::Damaged)?.data_u8();
    (samples.width, samples.height, samples.bits) = (image.width(), image.height(), 8);
    let all = samples.data.len() / (image.width() as usize * image.height() as usize);
    // The colour space has the last word on whether a fourth channel is black ink.
    let has_alpha = all > samples.channels && (image.has_alpha() || all == 2 || samples.channels == 3);
    samples.channels = Some(all).filter(|&all| all > 0).ok_or(Fault::Damaged)?;
    if has_alpha {
        samples.alpha = Some(samples.data.iter().skip(all - 1).step_by(all).copied().collect());
        samples.keep_channels(all - 1);
    }
    if let (true, depth @ 1..8) = (is_indexed, image.original_bit_depth()) {
        // The codec has spread the indices over a whole byte.
        samples.data.iter_mut().for_each(|index| *index = ((u32::from(*index) * ((1 << depth) - 1) + 127) / 255) as u8);
    }
    Ok(())
}

/// Rows of one bit to a pixel, in which 1 is white.
struct Rows {
    data: Vec<u8>,
    stride: usize,
    /// In bits.
    position: usize,
}

impl Rows {
    fn new(width: u32, height: u32) -> Result<Self, Fault> {
        check_size(width, height)?;
        let stride = width.div_ceil(8) as usize;
        Ok(Self { data: vec![u8::MAX; stride * height as usize], stride, position: 0 })
    }

    fn blacken(&mut self, mut at: usize, end: usize) {
        while let Some(byte) = self.data.get_mut(at / 8).filter(|_| at < end) {
            let count = (8 - at % 8).min(end - at);
            *byte &= !((0xff00_u16 >> count) as u8 >> (at % 8));
            at += count;
        }
    }

    fn finish(mut self, samples: &mut Samples) {
        self.data.truncate(self.position.div_ceil(8));
        (samples.data, samples.channels, samples.bits) = (self.data, 1, 1);
        samples.restride(self.stride, u8::MAX);
    }
}

impl hayro_ccitt::Decoder for Rows {
    fn push_row(&mut self, changes: &[u32]) {
        let (start, length) = (self.position, self.stride * 8);
        for run in changes.chunks(2) {
            self.blacken(start + run[0] as usize, start + run.get(1).map_or(length, |&end| end as usize));
        }
        self.position += length;
    }
}

impl hayro_jbig2::Decoder for Rows {
    fn push_pixel(&mut self, black: bool) {
        self.blacken(self.position, self.position + usize::from(black));
        self.position += 1;
    }

    fn push_pixel_chunk(&mut self, black: bool, chunk_count: u32) {
        let end = self.position + 8 * chunk_count as usize;
        self.blacken(self.position, if black { end } else { 0 });
        self.position = end;
    }

    fn next_line(&mut self) {
        self.position = self.position.next_multiple_of(8);
    }
}

#[inline(never)]
fn fax(samples: &mut Samples, parameters: &Dict) -> Result<(), Fault> {
    let settings = hayro_ccitt::DecodeSettings {
        columns: parameters.number("Columns").unwrap_or(1728.0) as u32,
        rows: samples.height,
        end_of_block: parameters.boolean("EndOfBlock") != Some(false),
        end_of_line: parameters.is_true("EndOfLine"),
        rows_are_byte_aligned: parameters.is_true("EncodedByteAlign"),
        encoding: match parameters.integer("K").unwrap_or(0) {
            ..0 => EncodingMode::Group4,
            0 => EncodingMode::Group3_1D,
            1.. => EncodingMode::Group3_2D,
        },
        strict: false,
    };
    let mut rows = Rows::new(settings.columns, settings.rows)?;
    // A fault shows in the rows that are missing.
    _ = hayro_ccitt::decode(&samples.data, &mut rows, &mut hayro_ccitt::DecoderContext::new(settings));
    rows.finish(samples);
    if parameters.is_true("BlackIs1") {
        samples.data.iter_mut().for_each(|byte| *byte = !*byte);
    }
    Ok(())
}

#[inline(never)]
fn jbig2(samples: &mut Samples, parameters: &Dict) -> Result<(), Fault> {
    let settings = hayro_jbig2::DecodeSettings { strict: false };
    let globals = parameters.stream("JBIG2Globals").map(|stream| filters::decode(&stream)).transpose()?;
    let globals = globals.as_ref().and_then(|bytes| hayro_jbig2::Globals::new(bytes, &settings).ok());
    let file = std::mem::take(&mut samples.data);
    let page = hayro_jbig2::Page::new_embedded(&file, globals.as_ref(), &settings).map_err(|_| Fault::Damaged)?;
    let mut rows = Rows::new(page.width(), page.height())?;
    page.decode(&mut rows).map_err(|_| Fault::Damaged)?;
    rows.finish(samples);
    Ok(())
}
