//! Paths inside a package: with either slash, and compared in any letter case.

use std::cmp::Ordering;

/// How many entries that differ only in letter case are told apart.
pub const MAX_SPELLINGS: usize = 16;

/// The path of a ZIP entry. Its name is decoded first, because a GBK character may end in the byte of a backslash.
/// What the ZIP says of the encoding is ignored: producers of OFD write the UTF-8 of their XML and set no flag.
pub fn of_entry(name: &[u8]) -> String {
    join("", &fapiao_charset::decode(name))
}

/// `location` as seen from `folder`, without `.`, `..` or a leading slash. It never leaves the package.
pub fn join(folder: &str, location: &str) -> String {
    let folder = if location.starts_with(['/', '\\']) { "" } else { folder };
    let mut steps = Vec::new();
    for step in folder.split('/').chain(location.split(['/', '\\'])) {
        match step {
            "" | "." => {}
            ".." => drop(steps.pop()),
            _ => steps.push(step),
        }
    }
    steps.join("/")
}

/// The folder and the name.
pub fn split(path: &str) -> (&str, &str) {
    path.rsplit_once('/').unwrap_or(("", path))
}

pub fn compare(a: &str, b: &str) -> Ordering {
    a.bytes().map(|byte| byte.to_ascii_lowercase()).cmp(b.bytes().map(|byte| byte.to_ascii_lowercase()))
}
