//! The ZIP container, and the paths within it.

mod path;
mod salvage;
mod usage;

use std::cell::Cell;
use std::ops::Range;

use fapiao_scene::{Error, WarningCode};
use fapiao_xml::Element;
use flate2::{Crc, Decompress, FlushDecompress};
use rawzip::{CompressionMethod, ZipArchive};

use crate::limits::{MAX_ENTRIES, MAX_ENTRY_BYTES, MAX_XML_BYTES};
use crate::report::{Report, quote};

pub use path::join;

const ENTRY_POINT: &str = "OFD.xml";
/// The least that an XML file counts for, since even a tiny one takes time to unpack.
const LEAST_XML_BYTES: usize = 512;

/// A file in a package.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct FileId(usize);

struct Entry {
    /// From the folder of OFD.xml, with forward slashes.
    path: String,
    packed: Range<usize>,
    method: CompressionMethod,
    encrypted: bool,
    size: usize,
    crc: Option<u32>,
}

pub struct Package {
    bytes: Vec<u8>,
    /// Ordered by path, whatever the letter case.
    entries: Vec<Entry>,
    salvaged: bool,
    max_xml_bytes: usize,
    xml_read: Cell<usize>,
    usage: usage::Usage,
}

impl Package {
    /// Lists the files, unless they would unpack to more than `max_bytes`.
    pub fn open(bytes: Vec<u8>, max_bytes: usize, report: &Report) -> Result<Self, Error> {
        let listed = directory(&bytes);
        let salvaged = listed.is_none();
        let mut entries = listed.unwrap_or_else(|| {
            report
                .warn(WarningCode::Truncated, "The OFD ends early or has lost its ZIP directory: parts may be missing");
            salvage::entries(&bytes, max_bytes)
        });
        if entries.len() > MAX_ENTRIES {
            return Err(Error::TooLarge(format!("the OFD holds more than {MAX_ENTRIES} files")));
        }
        if entries.iter().map(|entry| entry.size as u64).sum::<u64>() > max_bytes as u64 {
            return Err(Error::TooLarge(format!("the OFD unpacks to more than {} MiB", max_bytes >> 20)));
        }
        drop_outer_folder(&mut entries);
        entries.sort_by(|a, b| path::compare(&a.path, &b.path));
        let (usage, max_xml_bytes) = (usage::Usage::new(entries.len()), MAX_XML_BYTES.min(max_bytes));
        Ok(Self { bytes, entries, salvaged, max_xml_bytes, xml_read: Cell::new(0), usage })
    }

    /// Renews the allowance of XML. Many references to one large part would otherwise take time without bound.
    pub fn begin_task(&self) {
        self.xml_read.set(0);
    }

    /// The bytes of XML that this task has parsed.
    pub fn xml_read(&self) -> usize {
        self.xml_read.get()
    }

    pub fn unpacked_size(&self) -> usize {
        self.entries.iter().map(|entry| entry.size).sum()
    }

    /// Whether the ZIP directory was lost.
    pub fn is_salvaged(&self) -> bool {
        self.salvaged
    }

    pub fn entry_point(&self) -> Option<FileId> {
        self.lookup(ENTRY_POINT)
    }

    /// The file at `location`, tried from each of `folders` and then from the root.
    pub fn find(&self, folders: &[&str], location: &str) -> Result<FileId, Error> {
        let relative = location.trim_start_matches(['/', '\\']);
        // A leading slash means the root, but is also written by mistake before relative paths.
        let absolute = (relative.len() < location.len()).then_some(&"");
        let mut bases = absolute.into_iter().chain(folders).chain(&[""]);
        bases
            .find_map(|folder| self.lookup(&join(folder, relative)))
            .ok_or_else(|| Error::Damaged(format!("{} is not in the OFD", quote(location))))
            .inspect_err(|_| self.usage.note_missing())
    }

    /// Prefers the exact spelling, and the last of several, as an archive that was updated in place means it.
    fn lookup(&self, path: &str) -> Option<FileId> {
        let start = self.entries.partition_point(|entry| path::compare(&entry.path, path).is_lt());
        let end = self.entries.partition_point(|entry| path::compare(&entry.path, path).is_le());
        let mut matches = (start..end).rev().take(path::MAX_SPELLINGS);
        matches.clone().find(|&index| self.entries[index].path == path).or_else(|| matches.next()).map(FileId)
    }

    pub fn files(&self) -> impl Iterator<Item = FileId> {
        (0..self.entries.len()).map(FileId)
    }

    pub fn path(&self, file: FileId) -> &str {
        &self.entries[file.0].path
    }

    pub fn name(&self, file: FileId) -> &str {
        path::split(self.path(file)).1
    }

    pub fn folder(&self, file: FileId) -> &str {
        path::split(self.path(file)).0
    }

    pub fn size(&self, file: FileId) -> usize {
        self.entries[file.0].size
    }

    /// The error for a file of which `fault` is true.
    pub fn damaged(&self, file: FileId, fault: &str) -> Error {
        Error::Damaged(format!("{} {fault}", quote(self.path(file))))
    }

    pub fn too_large(&self, file: FileId, fault: &str) -> Error {
        Error::TooLarge(format!("{} {fault}", quote(self.path(file))))
    }

    /// Up to `length` bytes from the start of a file. Nothing is unpacked past the size that the directory states.
    pub fn read_start(&self, file: FileId, length: usize) -> Result<Vec<u8>, Error> {
        self.usage.note_read(file);
        let entry = &self.entries[file.0];
        let packed = self.bytes.get(entry.packed.clone()).unwrap_or_default();
        let length = length.min(entry.size);
        match entry.method {
            _ if entry.size > MAX_ENTRY_BYTES => {
                Err(self.too_large(file, &format!("unpacks to more than {} MiB", MAX_ENTRY_BYTES >> 20)))
            }
            _ if entry.encrypted => Err(self.damaged(file, "is encrypted, and an encrypted OFD cannot be shown")),
            CompressionMethod::STORE => Ok(packed[..length.min(packed.len())].to_vec()),
            CompressionMethod::DEFLATE => Ok(inflate(packed, length)),
            _ => Err(self.damaged(file, "is packed with a method other than Deflate")),
        }
    }

    /// A whole file. What can be unpacked of a damaged one is given with a warning.
    pub fn read(&self, file: FileId, report: &Report) -> Result<Vec<u8>, Error> {
        let bytes = self.read_start(file, usize::MAX)?;
        let mut crc = Crc::new();
        crc.update(&bytes);
        if self.entries[file.0].crc.is_some_and(|expected| expected != crc.sum()) {
            let path = quote(self.path(file));
            report.warn(WarningCode::Damaged, format!("{path} fails its checksum: its content may be wrong"));
        }
        Ok(bytes)
    }

    /// The root element of an XML file.
    pub fn xml(&self, file: FileId, report: &Report) -> Result<Element, Error> {
        let read = self.xml_read.get() + self.size(file).max(LEAST_XML_BYTES);
        if read > self.max_xml_bytes {
            return Err(
                self.too_large(file, &format!("goes past the limit of {} MiB of XML", self.max_xml_bytes >> 20))
            );
        }
        self.xml_read.set(read);
        let tree = fapiao_xml::parse(&self.read(file, report)?).map_err(|error| match error {
            fapiao_xml::Error::NotXml => self.damaged(file, error.as_str()),
            _ => self.too_large(file, error.as_str()),
        })?;
        if tree.damaged {
            let path = quote(self.path(file));
            report.warn(WarningCode::Damaged, format!("{path} is damaged XML: some of it may be missing"));
        }
        Ok(tree.root)
    }

    /// Likewise, for a file that may list nothing. Producers write such a one with no bytes at all.
    pub fn list(&self, file: FileId, report: &Report) -> Result<Element, Error> {
        if self.size(file) == 0 && !self.salvaged { Ok(Element::default()) } else { self.xml(file, report) }
    }

    /// The root element of the XML file at `location`, and the folder that its own paths start from.
    pub fn find_xml(&self, folders: &[&str], location: &str, report: &Report) -> Result<(Element, &str), Error> {
        let file = self.find(folders, location)?;
        Ok((self.xml(file, report)?, self.folder(file)))
    }
}

fn directory(bytes: &[u8]) -> Option<Vec<Entry>> {
    let archive = ZipArchive::from_slice(bytes).ok()?;
    let mut entries = Vec::new();
    for record in archive.entries().take(MAX_ENTRIES + 1) {
        let record = record.ok()?;
        let (start, end) = archive.get_entry(record.wayfinder()).ok()?.compressed_data_range();
        entries.push(Entry {
            path: path::of_entry(record.file_path().as_bytes()),
            packed: start as usize..end as usize,
            method: record.compression_method(),
            encrypted: record.flags().is_encrypted(),
            size: u32::try_from(record.uncompressed_size_hint()).unwrap_or(u32::MAX) as usize,
            crc: Some(record.crc32()),
        });
    }
    // In a file that is cut short, the last directory may be that of a stored seal or attachment.
    let covers_start = archive.entries().flatten().any(|record| record.local_header_offset() == 0);
    (covers_start || !bytes.starts_with(salvage::LOCAL_HEADER) || archive.end_offset() == bytes.len() as u64)
        .then_some(entries)
}

/// An OFD that was unpacked and zipped again has everything inside one more folder.
fn drop_outer_folder(entries: &mut Vec<Entry>) {
    let entry_points = entries.iter().map(|entry| path::split(&entry.path));
    let folders = entry_points.filter(|(_, name)| name.eq_ignore_ascii_case(ENTRY_POINT)).map(|(folder, _)| folder);
    if let Some(folder) = folders.min_by_key(|folder| folder.len()).filter(|folder| !folder.is_empty()) {
        let prefix = format!("{folder}/");
        entries.retain(|entry| entry.path.starts_with(&prefix));
        entries.iter_mut().for_each(|entry| entry.path.replace_range(..prefix.len(), ""));
    }
}

/// Keeps what comes before a fault, which the checksum then reports.
fn inflate(packed: &[u8], length: usize) -> Vec<u8> {
    // Deflate cannot pack more tightly than this, whatever size the directory claims.
    const BEST_RATIO: usize = 1032;
    let mut bytes = vec![0; length.min(packed.len().saturating_mul(BEST_RATIO))];
    let mut inflater = Decompress::new(false);
    let _ = inflater.decompress(packed, &mut bytes, FlushDecompress::None);
    bytes.truncate(inflater.total_out() as usize);
    bytes
}
