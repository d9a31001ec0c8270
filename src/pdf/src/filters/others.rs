//! The filters besides Flate. Each stops once past its limit, and says whether the data was whole.

use std::io::Read;

use weezl::decode::Decoder;
use weezl::{BitOrder, LzwStatus};

use crate::syntax::{Dict, unhex};

const BUFFER: usize = 1 << 16;

#[inline(never)]
pub(super) fn lzw(mut stored: &[u8], parameters: &Dict, out: &mut Vec<u8>, limit: usize) -> bool {
    let is_early = parameters.integer("EarlyChange") != Some(0);
    let mut decoder =
        if is_early { Decoder::with_tiff_size_switch(BitOrder::Msb, 8) } else { Decoder::new(BitOrder::Msb, 8) };
    let mut buffer = vec![0; BUFFER];
    while out.len() <= limit {
        let step = decoder.decode_bytes(stored, &mut buffer);
        stored = &stored[step.consumed_in..];
        append(out, &buffer[..step.consumed_out], limit);
        match step.status {
            Ok(LzwStatus::Ok) => {}
            // Some streams end without the code for it, and their padding is then no code at all.
            status => return status.is_ok() || stored.len() < 4,
        }
    }
    false
}

#[inline(never)]
pub(super) fn brotli(stored: &[u8], out: &mut Vec<u8>, limit: usize) -> bool {
    let (mut decoder, mut buffer) = (brotli_decompressor::Decompressor::new(stored, BUFFER), vec![0; BUFFER]);
    while out.len() <= limit {
        match decoder.read(&mut buffer) {
            Ok(count @ 1..) => append(out, &buffer[..count], limit),
            outcome => return outcome.is_ok(),
        }
    }
    false
}

/// Grows the output no further than it takes to pass the limit.
fn append(out: &mut Vec<u8>, more: &[u8], limit: usize) {
    if out.capacity() - out.len() < more.len() {
        out.reserve_exact(out.len().min(limit - out.len()) + more.len());
    }
    out.extend_from_slice(more);
}

#[inline(never)]
pub(super) fn run_length(mut stored: &[u8], out: &mut Vec<u8>, limit: usize) -> bool {
    while let [length @ (0..=127 | 129..=255), rest @ ..] = stored
        && out.len() <= limit
    {
        let length = usize::from(*length);
        let Some((taken, rest)) = rest.split_at_checked(if length < 128 { length + 1 } else { 1 }) else {
            return rest.trim_ascii().is_empty();
        };
        let repeated = [taken[0]; 128];
        append(out, if length < 128 { taken } else { &repeated[..257 - length] }, limit);
        stored = rest;
    }
    true
}

pub(super) fn ascii85(stored: &[u8], out: &mut Vec<u8>, limit: usize) -> bool {
    let stored = stored.trim_ascii_start();
    let (mut group, mut count) = (0_u32, 0);
    for &byte in stored.strip_prefix(b"<~").unwrap_or(stored).iter().take_while(|&&byte| byte != b'~') {
        match byte {
            _ if out.len() > limit => break,
            b'z' if count == 0 => count = 5,
            b'!'..=b'u' => (group, count) = (group.wrapping_mul(85).wrapping_add(u32::from(byte - b'!')), count + 1),
            ..=b' ' => {}
            _ => return false,
        }
        if count == 5 {
            out.extend_from_slice(&group.to_be_bytes());
            (group, count) = (0, 0);
        }
    }
    let last = (count..5).fold(group, |group, _| group.wrapping_mul(85).wrapping_add(84));
    out.extend_from_slice(&last.to_be_bytes()[..count.max(1) - 1]);
    true
}

pub(super) fn ascii_hex(stored: &[u8], out: &mut Vec<u8>) -> bool {
    *out = unhex(stored.split(|&byte| byte == b'>').next().unwrap_or_default());
    true
}
