//! An OFD is a ZIP, so people unpack it along with the archive around it. Its files are one document.

use std::collections::BTreeMap;

use fapiao_sniff::{is_in_ofd, ofd_folder};

use crate::entry::{Content, Entry};

/// Replaces the files of each folder that has an `OFD.xml` with one entry, named after the folder, at the end.
pub(crate) fn gather(entries: Vec<Entry>) -> Vec<Entry> {
    let folders = entries.iter().filter_map(|entry| Some(&entry.name[..ofd_folder(entry.name.as_bytes())?.len()]));
    let mut packages: BTreeMap<String, Vec<Entry>> = folders.map(|folder| (folder.into(), Vec::new())).collect();
    let mut others = Vec::new();
    for mut entry in entries {
        let folder = package_folder(&entry.name, &packages).filter(|_| !entry.is_lost()).map(str::len);
        match folder.and_then(|length| packages.get_mut(&entry.name[..length])) {
            Some(files) => {
                entry.name.drain(..folder.unwrap_or(0));
                files.push(entry);
            }
            None => others.push(entry),
        }
    }
    others.extend(packages.into_iter().map(|(folder, files)| {
        let stem = folder.strip_suffix('/').unwrap_or("document");
        Entry::new(&format!("{stem}.ofd"), Content::Package(files))
    }));
    others
}

/// The folder of the innermost package that `path` belongs to.
fn package_folder<'a>(path: &'a str, packages: &BTreeMap<String, Vec<Entry>>) -> Option<&'a str> {
    let mut folders = path.rmatch_indices('/').map(|(at, _)| &path[..=at]).chain([""]);
    folders.find(|folder| packages.contains_key(*folder)).filter(|folder| is_in_ofd(path.as_bytes(), folder.as_bytes()))
}
