//! ZIP archives, told apart by the names in them: an OFD, an Office file, or a plain archive.

use crate::kind::Kind;
use crate::search::after;

const ENTRY: &[u8] = b"PK\x03\x04";
const DIRECTORY_ENTRY: &[u8] = b"PK\x01\x02";
const END: &[u8] = b"PK\x05\x06";

pub(crate) fn starts(bytes: &[u8]) -> bool {
    bytes.starts_with(ENTRY) || bytes.starts_with(END)
}

/// Whether a whole archive is in `bytes`, and starts before any PDF.
pub(crate) fn follows_junk(bytes: &[u8]) -> bool {
    after(bytes, ENTRY).map(<[u8]>::len) > after(bytes, b"%PDF").map(<[u8]>::len) && is_whole_inside(bytes)
}

pub(crate) fn is_whole_inside(bytes: &[u8]) -> bool {
    directory(bytes).is_some()
}

/// Reads names from the directory, so that an OFD stored inside a ZIP does not make it one. An archive that was cut
/// short has only the names in front of its entries, and may have lost `OFD.xml`.
pub(crate) fn kind(bytes: &[u8]) -> Kind {
    let directory = directory(bytes);
    let mut names = directory.map_or(Names::of_entries(bytes), Names::of_directory);
    match names.clone().filter_map(ofd_folder).min_by_key(|folder| folder.len()) {
        Some(folder) if names.any(|name| is_foreign(name, folder)) => Kind::Zip,
        Some(_) => Kind::Ofd,
        None => match names.clone().next() {
            Some([b'D', b'o', b'c', b'_', b'0'..=b'9', ..]) if directory.is_none() => Kind::Ofd,
            Some(b"mimetype") => Kind::Office,
            _ if names.any(|name| name == b"[Content_Types].xml") => Kind::Office,
            _ => Kind::Zip,
        },
    }
}

/// If `path` is that of an `OFD.xml`, its folder with the slash at its end.
pub fn ofd_folder(path: &[u8]) -> Option<&[u8]> {
    let (folder, file) = path.split_last_chunk::<7>()?;
    (file.eq_ignore_ascii_case(b"OFD.xml") && folder.last().is_none_or(is_slash)).then_some(folder)
}

/// Whether `path` belongs to the OFD package that was unpacked into `folder`. A package keeps its attachments in
/// subfolders, so a document right beside `OFD.xml` is not its own.
pub fn is_in_ofd(path: &[u8], folder: &[u8]) -> bool {
    let Some((start, rest)) = path.split_at_checked(folder.len()) else { return false };
    let is_same = |(one, other): (&u8, &u8)| one.eq_ignore_ascii_case(other) || is_slash(one) && is_slash(other);
    let is_document = |ending: &[u8; 4]| [b".pdf", b".ofd", b".zip"].iter().any(|it| it.eq_ignore_ascii_case(ending));
    start.iter().zip(folder).all(is_same) && (rest.iter().any(is_slash) || !rest.last_chunk().is_some_and(is_document))
}

/// Folders and hidden files, such as those that macOS adds, do not count.
fn is_foreign(path: &[u8], ofd_folder: &[u8]) -> bool {
    !is_in_ofd(path, ofd_folder) && !matches!(path.rsplit(is_slash).next(), Some([] | [b'.', ..]))
}

fn is_slash(byte: &u8) -> bool {
    matches!(byte, b'/' | b'\\')
}

/// Found by its size rather than its offset, which is wrong when something precedes the archive.
fn directory(bytes: &[u8]) -> Option<&[u8]> {
    let end = bytes.windows(END.len()).rposition(|window| window == END)?;
    let size = u32::from_le_bytes(*bytes.get(end + 12..)?.first_chunk()?);
    let directory = bytes.get(end.checked_sub(size as usize)?..end)?;
    directory.starts_with(DIRECTORY_ENTRY).then_some(directory)
}

/// The paths in an archive, without a leading `/` or `./`.
#[derive(Clone)]
struct Names<'a> {
    rest: &'a [u8],
    signature: &'static [u8],
    /// Both count from the end of the signature.
    length_at: usize,
    name_at: usize,
}

impl<'a> Names<'a> {
    fn of_directory(rest: &'a [u8]) -> Self {
        Self { rest, signature: DIRECTORY_ENTRY, length_at: 24, name_at: 42 }
    }

    fn of_entries(rest: &'a [u8]) -> Self {
        Self { rest, signature: ENTRY, length_at: 22, name_at: 26 }
    }
}

impl<'a> Iterator for Names<'a> {
    type Item = &'a [u8];

    fn next(&mut self) -> Option<&'a [u8]> {
        let entry = after(self.rest, self.signature)?;
        let length = u16::from_le_bytes(*entry.get(self.length_at..)?.first_chunk()?);
        let mut name;
        (name, self.rest) = entry.get(self.name_at..)?.split_at_checked(length.into())?;
        while let [b'.', b'/' | b'\\', rest @ ..] | [b'/' | b'\\', rest @ ..] = name {
            name = rest;
        }
        Some(name)
    }
}
