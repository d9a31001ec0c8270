//! The files of an archive, and of the archives inside it.

use std::rc::Rc;

use fapiao_scene::Error;
use fapiao_sniff::{Kind, sniff};

use crate::entry::{Content, Entry};
use crate::{mail, ranking, tar, unpacked_ofd, zip};

/// Files, those of inner archives included.
const MAX_ENTRIES: usize = 10_000;
/// Archives inside each other, the outermost included.
const MAX_DEPTH: usize = 4;
const MAX_TOTAL_BYTES: u64 = 1 << 30;
/// Inner archives are kept unpacked.
const MAX_INNER_BYTES: usize = 256 << 20;

/// An open ZIP, tar or mail. Nothing in a ZIP is unpacked until it is read, but for other archives.
#[derive(Default)]
pub struct Archive {
    entries: Vec<Entry>,
    password: String,
    listed: usize,
    total_bytes: u64,
    inner_bytes: usize,
}

impl Archive {
    /// Lists the files. `password` is tried on each that is encrypted, when it is read.
    #[inline(never)]
    pub fn open(bytes: Vec<u8>, password: &str) -> Result<Self, Error> {
        let mut archive = Self { password: password.into(), ..Self::default() };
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
        let entry = self.entries.get(index).ok_or_else(|| Error::Damaged("the archive has no such file".into()))?;
        entry.read(&self.password)
    }

    /// The entries that may be documents, the best to show first: PDF, OFD, XML, photos, and names with no ending.
    #[inline(never)]
    pub fn candidates(&self) -> Vec<usize> {
        ranking::candidates(&self.entries)
    }

    fn add(&mut self, bytes: Vec<u8>, prefix: &str, depth: usize) -> Result<(), Error> {
        let entries = list(bytes)?;
        self.count(&entries)?;
        for mut entry in unpacked_ofd::gather(entries) {
            entry.name.insert_str(0, prefix);
            // An inner archive that cannot be read stays an entry, and whoever reads that is told why.
            let inner = ranking::is_named_as_archive(&entry).then(|| entry.read(&self.password).ok()).flatten();
            let Some(inner) = inner.filter(|bytes| matches!(sniff(bytes), Kind::Zip | Kind::Tar | Kind::Mail)) else {
                self.entries.push(entry);
                continue;
            };
            self.inner_bytes += inner.len();
            if depth == MAX_DEPTH {
                return Err(Error::TooLarge(format!("archives lie inside each other more than {MAX_DEPTH} deep")));
            }
            if self.inner_bytes > MAX_INNER_BYTES {
                return Err(too_large("the archives inside the archive take", MAX_INNER_BYTES as u64));
            }
            let before = self.entries.len();
            match self.add(inner, &format!("{}/", entry.name), depth + 1) {
                // A mail with no attachment may link to an invoice, so it must not vanish from the list.
                Ok(()) if self.entries.len() == before => self.entries.push(entry),
                Err(Error::Damaged(_)) => self.entries.push(entry),
                outcome => outcome?,
            }
        }
        Ok(())
    }

    fn count(&mut self, entries: &[Entry]) -> Result<(), Error> {
        self.listed += entries.len();
        self.total_bytes += entries.iter().map(|entry| entry.size as u64).sum::<u64>();
        if self.listed > MAX_ENTRIES {
            return Err(too_many());
        }
        if self.total_bytes > MAX_TOTAL_BYTES {
            return Err(too_large("the archive unpacks to", MAX_TOTAL_BYTES));
        }
        Ok(())
    }
}

/// Lists one file more than the limit allows, if there are that many.
fn list(bytes: Vec<u8>) -> Result<Vec<Entry>, Error> {
    match sniff(&bytes) {
        Kind::Tar => Ok(tar::entries(bytes, MAX_ENTRIES + 1)),
        Kind::Mail => mail::entries(&bytes, MAX_ENTRIES + 1),
        _ => list_zip(&Rc::new(bytes)),
    }
}

fn list_zip(bytes: &Rc<Vec<u8>>) -> Result<Vec<Entry>, Error> {
    let members = zip::directory(bytes, MAX_ENTRIES + 1)
        .ok_or_else(|| Error::Damaged("the ZIP ends early or has lost its directory".into()))?;
    if members.len() > MAX_ENTRIES {
        return Err(too_many());
    }
    let files = members.into_iter().filter_map(|member| {
        let name = member.name().into_owned();
        (!name.ends_with(['/', '\\'])).then(|| Entry::new(&name, Content::Zipped(bytes.clone(), member)))
    });
    Ok(files.collect())
}

fn too_many() -> Error {
    Error::TooLarge(format!("the archive holds more than {MAX_ENTRIES} files"))
}

fn too_large(subject: &str, limit: u64) -> Error {
    Error::TooLarge(format!("{subject} more than {} MiB", limit >> 20))
}
