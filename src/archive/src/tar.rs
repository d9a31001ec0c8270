//! The files of a tar archive.

use std::rc::Rc;

use crate::entry::{Content, Entry};

const BLOCK_BYTES: usize = 512;

/// At most `limit` of them. Links and folders are not files.
#[inline(never)]
pub(crate) fn entries(bytes: Vec<u8>, limit: usize) -> Vec<Entry> {
    let (bytes, mut entries) = (Rc::new(bytes), Vec::new());
    if !list(&bytes, limit, &mut entries).is_ok_and(|end| bytes.len().saturating_sub(end) >= BLOCK_BYTES) {
        entries.push(Entry::missing_rest("the tar archive breaks off, and any files past that place are missing"));
    }
    entries
}

/// Gives where the last file ends. A whole archive has an empty block after that.
fn list(bytes: &Rc<Vec<u8>>, limit: usize, entries: &mut Vec<Entry>) -> std::io::Result<usize> {
    let mut end = 0;
    for file in tar::Archive::new(bytes.as_slice()).entries()? {
        let file = file?;
        let start = file.raw_file_position() as usize;
        let range = start..start.saturating_add(file.size().try_into().unwrap_or(usize::MAX));
        end = range.end.checked_next_multiple_of(BLOCK_BYTES).unwrap_or(usize::MAX);
        let kind = file.header().entry_type();
        let content = match kind {
            _ if kind.is_file() || kind.is_contiguous() => Content::Stored(bytes.clone(), range),
            _ if kind.is_gnu_sparse() => Content::Lost("the tar archive stores this file as sparse, which is not read"),
            _ => continue,
        };
        entries.push(Entry::new(&fapiao_charset::decode(&file.path_bytes()), content));
        if entries.len() >= limit {
            break;
        }
    }
    Ok(end)
}
