use fapiao_scene::Image;
use gif::{ColorOutput, DecodeOptions};

use crate::failure::{Failure, Pixels, damaged};
use crate::layout::Layout;
use crate::samples;

#[inline(never)]
pub fn layout(bytes: &[u8]) -> Result<Layout, Failure> {
    let decoder = DecodeOptions::new().read_info(bytes).map_err(damaged)?;
    Ok(Layout::single(decoder.width().into(), decoder.height().into(), None))
}

/// The first frame, in its place on the logical screen.
#[inline(never)]
pub fn decode(bytes: &[u8], pixels: &Pixels) -> Result<Image, Failure> {
    let mut options = DecodeOptions::new();
    options.set_color_output(ColorOutput::RGBA);
    let mut decoder = options.read_info(bytes).map_err(damaged)?;
    let frame = decoder.next_frame_info().map_err(damaged)?.ok_or(Failure::Damaged)?;
    let [left, top, frame_width, frame_height] = [frame.left, frame.top, frame.width, frame.height].map(usize::from);
    let width = usize::from(decoder.width()).max(left + frame_width);
    let height = usize::from(decoder.height()).max(top + frame_height);
    pixels.claim(width as u32, height as u32)?;
    if frame_width == 0 || frame_height == 0 {
        return Err(Failure::Damaged);
    }

    let mut frame = vec![0; frame_width * frame_height * 4];
    decoder.read_into_buffer(&mut frame).map_err(damaged)?;
    let mut screen = vec![0; width * height * 4];
    for (row, source) in screen.chunks_exact_mut(width * 4).skip(top).zip(frame.chunks_exact(frame_width * 4)) {
        row[left * 4..][..source.len()].copy_from_slice(source);
    }
    samples::interleaved(width as u32, height as u32, 4, screen)
}
