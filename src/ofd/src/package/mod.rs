//! The ZIP container, and the paths within it.

mod path;
mod usage;

use std::cell::Cell;

use fapiao_archive::zip::{self, Fault, Member};
use fapiao_scene::{Error, WarningCode};
use fapiao_xml::Element;

use crate::limits::{MAX_ENTRIES, MAX_XML_BYTES};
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
    member: Member,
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
        let listed = zip::directory(&bytes, MAX_ENTRIES + 1);
        let listed = listed.filter(|members| members.iter().all(|member| member.packed.is_some()));
        let salvaged = listed.is_none();
        let members = listed.unwrap_or_else(|| {
            report
                .warn(WarningCode::Truncated, "The OFD ends early or has lost its ZIP directory: parts may be missing");
            zip::salvage(&bytes, MAX_ENTRIES + 1, max_bytes)
        });
        let mut entries: Vec<_> =
            members.into_iter().map(|member| Entry { path: path::of_entry(&member.raw_name), member }).collect();
        if entries.len() > MAX_ENTRIES {
            return Err(Error::TooLarge(format!("the OFD holds more than {MAX_ENTRIES} files")));
        }
        if entries.iter().map(|entry| entry.member.size as u64).sum::<u64>() > max_bytes as u64 {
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
        self.entries.iter().map(|entry| entry.member.size).sum()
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
        self.entries[file.0].member.size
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
        self.entries[file.0].member.read_start(&self.bytes, length).map_err(|fault| match fault {
            Fault::TooLarge => self.too_large(file, fault.as_str()),
            Fault::Locked => self.damaged(file, "is encrypted, and an encrypted OFD cannot be shown"),
            _ => self.damaged(file, fault.as_str()),
        })
    }

    /// A whole file. What can be unpacked of a damaged one is given with a warning.
    pub fn read(&self, file: FileId, report: &Report) -> Result<Vec<u8>, Error> {
        let bytes = self.read_start(file, usize::MAX)?;
        if !self.entries[file.0].member.matches_checksum(&bytes) {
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
