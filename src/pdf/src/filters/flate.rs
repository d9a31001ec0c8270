//! Flate, which producers leave without its header, its end or its checksum.

use flate2::{Decompress, FlushDecompress, Status};

use crate::limits;
use crate::syntax::Stream;

/// How a stream ends that its producer flushed but never closed.
const SYNC_FLUSH: &[u8] = &[0, 0, 0xff, 0xff];

/// False if the data breaks off. It stops once past `limit`.
pub(super) fn inflate(stored: &[u8], out: &mut Vec<u8>, limit: usize) -> bool {
    let stored = if has_header(stored.trim_ascii_start()) { stored.trim_ascii_start() } else { stored };
    let after_header = stored.get(2..).unwrap_or_default();
    if has_header(stored) {
        return inflate_bare(after_header, out, limit);
    }
    // The header is either missing or wrong.
    [stored, after_header].iter().any(|deflated| {
        out.clear();
        inflate_bare(deflated, out, limit) && !out.is_empty() || out.len() > limit
    }) || stored.trim_ascii().is_empty()
}

fn has_header(stored: &[u8]) -> bool {
    stored.first_chunk().is_some_and(|&header| header[0] & 0x0f == 8 && u16::from_be_bytes(header) % 31 == 0)
}

fn inflate_bare(deflated: &[u8], out: &mut Vec<u8>, limit: usize) -> bool {
    let mut inflater = Decompress::new(false);
    while out.len() <= limit {
        let more = out.len().max(deflated.len().min(1 << 20) * 6 + 64);
        out.reserve_exact(more.min(limit + 1 - out.len()));
        match inflater.decompress_vec(&deflated[inflater.total_in() as usize..], out, FlushDecompress::None) {
            Ok(Status::StreamEnd) => return true,
            Ok(_) if out.len() == out.capacity() => {}
            Ok(_) => return deflated.ends_with(SYNC_FLUSH) || deflated.is_empty(),
            Err(_) => break,
        }
    }
    false
}

/// Whether a stream's Flate data is invalid or fails its checksum. Some producers write a wrong checksum, so this is
/// only asked of a stream whose content is already in doubt.
#[inline(never)]
pub(crate) fn is_corrupt(stream: &Stream) -> bool {
    let (raw, first) = (stream.raw(), stream.dict.object("Filter").and_then(|it| it.items().first()?.name()));
    if !matches!(first.as_deref(), Some(b"FlateDecode" | b"Fl")) || !has_header(&raw) {
        return false;
    }
    let (mut inflater, mut buffer) = (Decompress::new(true), vec![0; 1 << 16]);
    while inflater.total_out() <= limits::IMAGE_BYTES as u64 {
        match inflater.decompress(&raw[inflater.total_in() as usize..], &mut buffer, FlushDecompress::None) {
            Ok(Status::Ok) => {}
            outcome => return outcome.is_err(),
        }
    }
    false
}
