//! Lists the files of a ZIP that has lost its directory, as after a broken download, from their local headers.

use flate2::{Decompress, FlushDecompress, Status};
use rawzip::CompressionMethod;

use super::member::{Encryption, LOCAL_HEADER, Member};

const DATA_DESCRIPTOR: &[u8] = b"PK\x07\x08";
const HEADER_LENGTH: usize = 30;
const ENCRYPTED: u16 = 1;
const SIZES_FOLLOW_DATA: u16 = 8;

/// At most `limit` members. It stops once they unpack to more than `max_bytes`.
#[inline(never)]
pub fn salvage(bytes: &[u8], limit: usize, max_bytes: usize) -> Vec<Member> {
    let mut entries = Vec::new();
    let (mut at, mut total) = (0, 0);
    while entries.len() < limit
        && total <= max_bytes
        && let Some(distance) = position(&bytes[at..], LOCAL_HEADER)
        && let Some((entry, end)) = entry(bytes, at + distance, max_bytes - total)
    {
        at = end;
        total += entry.size;
        entries.push(entry);
    }
    entries
}

/// Also gives where its data ends.
fn entry(bytes: &[u8], at: usize, max_bytes: usize) -> Option<(Member, usize)> {
    let header = bytes[at..].first_chunk::<HEADER_LENGTH>()?;
    let short = |offset: usize| u16::from_le_bytes([header[offset], header[offset + 1]]);
    let long = |offset| u32::from(short(offset)) | u32::from(short(offset + 2)) << 16;
    let (flags, method) = (short(6), CompressionMethod::from(short(8)));
    let name = bytes[at + HEADER_LENGTH..].get(..usize::from(short(26)))?;
    let start = at + HEADER_LENGTH + name.len() + usize::from(short(28));
    let rest = bytes.get(start..)?;

    let has_sizes = flags & SIZES_FOLLOW_DATA == 0;
    let (packed, size) = match method {
        CompressionMethod::DEFLATE => measure_deflated(rest, max_bytes),
        _ => {
            let stated = if has_sizes { Some(long(18) as usize) } else { position(rest, DATA_DESCRIPTOR) };
            let length = stated.unwrap_or(usize::MAX).min(rest.len());
            (length, length)
        }
    };
    let member = Member {
        raw_name: name.to_vec(),
        packed: Some(start..start + packed),
        has_code_page_name: false,
        method,
        encryption: (flags & ENCRYPTED != 0).then_some(Encryption::Unknown),
        size,
        crc: has_sizes.then(|| long(14)),
    };
    Some((member, start + packed))
}

/// The packed and the unpacked length of the stream at the start of `bytes`.
fn measure_deflated(bytes: &[u8], max_bytes: usize) -> (usize, usize) {
    let mut inflater = Decompress::new(false);
    let mut scratch = vec![0; 32 << 10];
    let progress = |inflater: &Decompress| (inflater.total_in() as usize, inflater.total_out() as usize);
    loop {
        let before = progress(&inflater);
        let status = inflater.decompress(&bytes[before.0..], &mut scratch, FlushDecompress::None);
        let after = progress(&inflater);
        if !matches!(status, Ok(Status::Ok)) || after == before || after.1 > max_bytes {
            return after;
        }
    }
}

fn position(bytes: &[u8], signature: &[u8]) -> Option<usize> {
    bytes.windows(signature.len()).position(|window| window == signature)
}
