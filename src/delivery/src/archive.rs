//! The files of a ZIP archive, and of the archives inside it.

use std::ops::Range;

use fapiao_scene::Error;
use fapiao_sniff::{Kind, sniff};
use flate2::{Crc, Decompress, FlushDecompress};
use rawzip::{CompressionMethod, ZipArchive};

/// Files and folders, those of inner archives included.
const MAX_ENTRIES: usize = 10_000;
/// Archives inside each other, the outermost included.
const MAX_DEPTH: usize = 4;
const MAX_ENTRY_BYTES: u64 = 128 << 20;
const MAX_TOTAL_BYTES: u64 = 1 << 30;
/// Inner archives are kept unpacked.
const MAX_INNER_BYTES: usize = 256 << 20;
/// Deflate cannot pack more tightly than this, whatever size the directory claims.
const BEST_RATIO: usize = 1032;
/// Files that are tried in the search for one to show.
const MAX_CANDIDATES: usize = 32;

/// Endings, from that of the best document to show.
const DOCUMENTS: [&str; 6] = [".pdf", ".ofd", ".xml", ".jpg", ".jpeg", ".png"];
/// Words in the names of what travels with an invoice.
const COMPANIONS: [&str; 7] = ["行程", "清单", "汇总", "明细", "水单", "结账单", "itinerary"];

/// An open archive. Nothing in it is unpacked until it is read, but for other archives.
pub struct Archive {
    /// The archive itself, and then those inside it.
    containers: Vec<Vec<u8>>,
    entries: Vec<Entry>,
    listed: usize,
    total_bytes: u64,
}

/// A file in an archive.
pub struct Entry {
    /// Its path with forward slashes, through any inner archives, as in `2026/march.zip/a.pdf`. It has no `..`.
    pub name: String,
    /// Unpacked, in bytes.
    pub size: usize,
    container: usize,
    packed: Range<usize>,
    method: CompressionMethod,
    is_encrypted: bool,
    crc: u32,
}

impl Archive {
    /// Lists the files. Folders, and what macOS and Windows leave in them, are passed over.
    #[inline(never)]
    pub fn open(bytes: Vec<u8>) -> Result<Self, Error> {
        let mut archive = Self { containers: Vec::new(), entries: Vec::new(), listed: 0, total_bytes: 0 };
        archive.add(bytes, "", 1)?;
        Ok(archive)
    }

    /// In the order of the archive.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// The content of the entry at `index`.
    #[inline(never)]
    pub fn read(&self, index: usize) -> Result<Vec<u8>, Error> {
        self.unpack(self.entries.get(index).ok_or_else(|| Error::Damaged("the ZIP has no such file".into()))?)
    }

    /// The entries that may be documents, the best to show first: PDF, OFD, XML, photos, and names with no ending.
    #[inline(never)]
    pub fn candidates(&self) -> Vec<usize> {
        // An Office file is a ZIP too, and its pictures are no deliveries.
        if self.entries.iter().any(|entry| entry.name == "[Content_Types].xml") {
            return Vec::new();
        }
        let rank = |entry: &Entry| {
            let name = entry.name.rsplit('/').next()?.to_ascii_lowercase();
            let ending = DOCUMENTS.iter().position(|ending| name.ends_with(ending));
            let is_companion = COMPANIONS.iter().any(|word| name.contains(word));
            let format = ending.or((!name.contains('.')).then_some(DOCUMENTS.len()))?;
            // Formats go in pairs, so that an invoice's OFD comes before its itinerary's PDF.
            Some(format / 2 * 4 + 2 * usize::from(is_companion) + format % 2)
        };
        let ranks = &self.entries.iter().map(rank).collect::<Vec<_>>();
        let of_rank = |wanted| (0..ranks.len()).filter(move |&index| ranks[index] == Some(wanted));
        (0..2 * DOCUMENTS.len() + 4).flat_map(of_rank).take(MAX_CANDIDATES).collect()
    }

    fn add(&mut self, bytes: Vec<u8>, prefix: &str, depth: usize) -> Result<(), Error> {
        let entries = self.list(&bytes, prefix)?;
        self.containers.push(bytes);
        for entry in entries {
            let is_named_zip = entry.name.to_ascii_lowercase().ends_with(".zip");
            let inner = is_named_zip.then(|| self.unpack(&entry).ok()).flatten();
            let Some(inner) = inner.filter(|bytes| sniff(bytes) == Kind::Zip) else {
                self.entries.push(entry);
                continue;
            };
            if depth == MAX_DEPTH {
                return Err(Error::TooLarge(format!(
                    "the ZIP has archives inside each other more than {MAX_DEPTH} deep"
                )));
            }
            if self.containers[1..].iter().map(Vec::len).sum::<usize>() + inner.len() > MAX_INNER_BYTES {
                return Err(too_large("the archives inside the ZIP take", MAX_INNER_BYTES as u64));
            }
            match self.add(inner, &format!("{}/", entry.name), depth + 1) {
                Err(Error::Damaged(_)) => self.entries.push(entry),
                outcome => outcome?,
            }
        }
        Ok(())
    }

    fn list(&mut self, bytes: &[u8], prefix: &str) -> Result<Vec<Entry>, Error> {
        let damaged = |_| Error::Damaged("the ZIP ends early or has lost its directory".into());
        let zip = ZipArchive::from_slice(bytes).map_err(damaged)?;
        let mut entries = Vec::new();
        for record in zip.entries() {
            let record = record.map_err(damaged)?;
            let size = record.uncompressed_size_hint();
            (self.listed, self.total_bytes) = (self.listed + 1, self.total_bytes.saturating_add(size));
            if self.listed > MAX_ENTRIES {
                return Err(Error::TooLarge(format!("the ZIP holds more than {MAX_ENTRIES} files")));
            }
            if self.total_bytes > MAX_TOTAL_BYTES {
                return Err(too_large("the ZIP unpacks to", MAX_TOTAL_BYTES));
            }
            let Some(path) = path(record.file_path().as_bytes()) else { continue };
            // A file whose own header is lost fails when it is read, and the others do not.
            let (start, end) = zip.get_entry(record.wayfinder()).map_or((0, 0), |entry| entry.compressed_data_range());
            entries.push(Entry {
                name: [prefix, &path].concat(),
                size: size as usize,
                container: self.containers.len(),
                packed: start as usize..end as usize,
                method: record.compression_method(),
                is_encrypted: record.flags().is_encrypted(),
                crc: record.crc32(),
            });
        }
        Ok(entries)
    }

    /// Nothing is unpacked past the size that the directory states.
    fn unpack(&self, entry: &Entry) -> Result<Vec<u8>, Error> {
        let fault = |fault: &str| Err(Error::Damaged(format!("the file \"{}\" in the ZIP {fault}", entry.name)));
        let packed = self.containers[entry.container].get(entry.packed.clone()).unwrap_or_default();
        if entry.size as u64 > MAX_ENTRY_BYTES {
            return Err(too_large("a file in the ZIP unpacks to", MAX_ENTRY_BYTES));
        }
        let bytes = match entry.method {
            _ if entry.is_encrypted => return fault("is encrypted, and must be unpacked with its password first"),
            CompressionMethod::STORE => packed[..packed.len().min(entry.size)].to_vec(),
            CompressionMethod::DEFLATE => {
                let mut bytes = vec![0; entry.size.min(packed.len().saturating_mul(BEST_RATIO))];
                // The checksum tells of any fault.
                _ = Decompress::new(false).decompress(packed, &mut bytes, FlushDecompress::None);
                bytes
            }
            _ => return fault("is packed with a method other than Deflate"),
        };
        let mut crc = Crc::new();
        crc.update(&bytes);
        if bytes.len() == entry.size && crc.sum() == entry.crc { Ok(bytes) } else { fault("is damaged") }
    }
}

/// Gives `None` for a folder and for litter. The name is decoded first, as a GBK character may end in a backslash.
fn path(name: &[u8]) -> Option<String> {
    let name = fapiao_xml::decode_name(name);
    let steps: Vec<_> = name.split(['/', '\\']).filter(|step| !matches!(*step, "" | "." | "..")).collect();
    let file = *steps.last()?;
    let is_litter = steps.contains(&"__MACOSX")
        || file.starts_with("._")
        || matches!(file, ".DS_Store" | "Thumbs.db" | "desktop.ini");
    (!is_litter && !name.ends_with(['/', '\\'])).then(|| steps.join("/"))
}

fn too_large(subject: &str, limit: u64) -> Error {
    Error::TooLarge(format!("{subject} more than {} MiB", limit >> 20))
}
