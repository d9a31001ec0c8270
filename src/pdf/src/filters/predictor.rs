//! The predictors of PNG and TIFF, which store each sample as its difference from its neighbours.

use crate::syntax::{Bits, Dict};

/// `None` if the parameters make no sense.
pub(super) fn undo(data: &mut Vec<u8>, parameters: &Dict) -> Option<()> {
    let value = |key, default| parameters.number(key).map_or(default, |value| value as usize);
    let predictor = value("Predictor", 1);
    if predictor < 2 {
        return Some(());
    }
    let (colors, bits, columns) = (value("Colors", 1), value("BitsPerComponent", 8), value("Columns", 1));
    let pixel_bits = colors.checked_mul(bits).filter(|_| (1..=16).contains(&bits))?;
    let row = Some(pixel_bits.checked_mul(columns)?.div_ceil(8)).filter(|&row| row > 0)?;
    if predictor == 2 {
        data.chunks_mut(row).for_each(|row| undo_tiff(row, colors, bits));
    } else {
        undo_png(data, row, pixel_bits.div_ceil(8));
    }
    Some(())
}

/// Works in place: each row moves up over the bytes that named the kinds of the rows so far.
fn undo_png(data: &mut Vec<u8>, length: usize, step: usize) {
    let blank = vec![0; length.min(data.len())];
    let (mut from, mut to) = (0, 0);
    while let Some(&kind) = data.get(from) {
        let count = length.min(data.len() - from - 1);
        data.copy_within(from + 1..from + 1 + count, to);
        let (done, rest) = data.split_at_mut(to);
        let above = if to == 0 { &blank[..count] } else { &done[to - length..][..count] };
        undo_row(kind, &mut rest[..count], above, step.min(count));
        (from, to) = (from + 1 + count, to + count);
    }
    data.truncate(to);
}

fn undo_row(kind: u8, row: &mut [u8], above: &[u8], step: usize) {
    match kind {
        1 => along(row, above, step, |left, _, _| left),
        2 => row.iter_mut().zip(above).for_each(|(byte, up)| *byte = byte.wrapping_add(*up)),
        3 => along(row, above, step, |left, up, _| left.midpoint(up)),
        4 => along(row, above, step, paeth),
        _ => {}
    }
}

/// One channel at a time, so that the neighbours on the left stay in registers.
fn along(row: &mut [u8], above: &[u8], step: usize, predict: impl Fn(u8, u8, u8) -> u8) {
    let above = &above[..row.len()];
    for mut at in 0..step {
        let (mut left, mut corner) = (0, 0);
        while at < row.len() {
            left = row[at].wrapping_add(predict(left, above[at], corner));
            (row[at], corner) = (left, above[at]);
            at += step;
        }
    }
}

#[inline(always)]
fn paeth(left: u8, up: u8, corner: u8) -> u8 {
    let (across, down) = (i32::from(up) - i32::from(corner), i32::from(left) - i32::from(corner));
    let (to_left, to_up, to_corner) = (across.abs(), down.abs(), (across + down).abs());
    let other = if to_up <= to_corner { up } else { corner };
    if to_left <= to_up.min(to_corner) { left } else { other }
}

#[inline(never)]
fn undo_tiff(row: &mut [u8], colors: usize, bits: usize) {
    if bits == 8 {
        return (colors..row.len()).for_each(|at| row[at] = row[at].wrapping_add(row[at - colors]));
    }
    let stored = row.to_vec();
    let (mut differences, mut sums) = (Bits::new(&stored), vec![0_u32; colors.min(stored.len() * 8)]);
    row.fill(0);
    for (index, difference) in std::iter::from_fn(|| differences.read(bits)).enumerate() {
        let sum = &mut sums[index % colors];
        *sum = sum.wrapping_add(difference);
        for (at, bit) in (index * bits..).zip((0..bits).rev()) {
            row[at / 8] |= ((*sum >> bit & 1) as u8) << (7 - at % 8);
        }
    }
}
