//! Lists the members of a ZIP from its central directory.

use std::ops::Range;

use rawzip::extra_fields::ExtraFieldId;
use rawzip::{CompressionMethod, CreatorSystem, ZipArchive, ZipFileHeaderRecord};

use super::member::{Encryption, LOCAL_HEADER, Member, crc};

const UNICODE_PATH: ExtraFieldId = ExtraFieldId::new(0x7075);
/// Systems that write names in their code page unless they set the UTF-8 flag (appendix D). Info-ZIP numbers NTFS as
/// the standard numbers MVS.
const CODE_PAGE_SYSTEMS: [CreatorSystem; 4] =
    [CreatorSystem::FAT, CreatorSystem::NTFS, CreatorSystem::MVS, CreatorSystem::VFAT];

/// At most `limit` members, in the archive's order. `None` if the directory is lost or damaged.
#[inline(never)]
pub fn directory(bytes: &[u8], limit: usize) -> Option<Vec<Member>> {
    let archive = ZipArchive::from_slice(bytes).ok()?;
    let mut members = Vec::new();
    let mut covers_start = !bytes.starts_with(LOCAL_HEADER);
    for record in archive.entries().take(limit) {
        let record = record.ok()?;
        let range = archive.get_entry(record.wayfinder()).ok().map(|entry| entry.compressed_data_range());
        covers_start |= record.local_header_offset() == 0;
        members.push(member(&record, range.map(|(start, end)| start as usize..end as usize)));
    }
    // In a file that is cut short, the last directory may be that of another ZIP which is stored in it.
    (covers_start || archive.end_offset() == bytes.len() as u64).then_some(members)
}

fn member(record: &ZipFileHeaderRecord<'_>, packed: Option<Range<usize>>) -> Member {
    let extra = |wanted| record.extra_fields().find(|(id, _)| *id == wanted).map(|(_, data)| data);
    let (flags, path) = (record.flags(), record.file_path());
    // The field is stale if the file was renamed by a program that does not know it (4.6.9).
    let unicode_path = extra(UNICODE_PATH)
        .and_then(|field| field.strip_prefix(&[1])?.strip_prefix(&crc(path.as_bytes()).to_le_bytes()))
        .filter(|name| !name.is_empty());
    let is_from_windows = CODE_PAGE_SYSTEMS.contains(&record.version_made_by().creator_system());

    let (mut method, mut crc) = (record.compression_method(), Some(record.crc32()));
    let encryption = flags.is_encrypted().then(|| match extra(ExtraFieldId::AES) {
        Some(&[version, 0, b'A', b'E', strength @ 1..=3, low, high]) => {
            method = CompressionMethod::from(u16::from_le_bytes([low, high]));
            // The second version of the format leaves the checksum out.
            crc = crc.filter(|_| version == 1);
            Encryption::Aes { key_bytes: 8 + 8 * usize::from(strength) }
        }
        _ if flags.has_strong_encryption() || method == CompressionMethod::AES => Encryption::Unknown,
        _ if flags.has_data_descriptor() => {
            Encryption::ZipCrypto { check: (record.last_modified_dos().packed_time() >> 8) as u8 }
        }
        _ => Encryption::ZipCrypto { check: (record.crc32() >> 24) as u8 },
    });
    Member {
        raw_name: unicode_path.unwrap_or(path.as_bytes()).to_vec(),
        size: u32::try_from(record.uncompressed_size_hint()).unwrap_or(u32::MAX) as usize,
        packed,
        has_code_page_name: is_from_windows && !flags.is_utf8() && unicode_path.is_none(),
        method,
        encryption,
        crc,
    }
}
