//! A file in an archive of any format.

use std::ops::Range;
use std::rc::Rc;

use fapiao_scene::Error;
use rawzip::ZipArchiveWriter;

use crate::zip::{Fault, MAX_MEMBER_BYTES, Member, decrypt};

/// A file in an archive.
pub struct Entry {
    /// Its path with forward slashes, through any inner archives, as in `2026/march.zip/a.pdf`. It has no `..`.
    pub name: String,
    /// Unpacked, in bytes.
    pub size: usize,
    content: Content,
}

pub(crate) enum Content {
    /// A member of the ZIP that has these bytes.
    Zipped(Rc<Vec<u8>>, Member),
    /// A range of these bytes.
    Stored(Rc<Vec<u8>>, Range<usize>),
    /// The files of an unpacked OFD, named from its own folder.
    Package(Vec<Entry>),
    /// It is known to exist but cannot be had, for this reason.
    Lost(&'static str),
}

impl Entry {
    /// `path` is text already, since a GBK character may end in the byte of a backslash.
    pub(crate) fn new(path: &str, content: Content) -> Self {
        let steps: Vec<_> = path.split(['/', '\\']).filter(|step| !matches!(*step, "" | "." | "..")).collect();
        let size = match &content {
            Content::Zipped(_, member) => member.size,
            Content::Stored(_, range) => range.len(),
            Content::Package(files) => files.iter().fold(0, |sum, file| file.size.saturating_add(sum)),
            Content::Lost(_) => 0,
        };
        Self { name: steps.join("/"), size, content }
    }

    /// Stands for the files past the place where an archive breaks off, so that their loss is reported like any other.
    pub(crate) fn missing_rest(reason: &'static str) -> Self {
        Self::new("…", Content::Lost(reason))
    }

    pub(crate) fn is_lost(&self) -> bool {
        matches!(self.content, Content::Lost(_))
    }

    pub(crate) fn read(&self, password: &str) -> Result<Vec<u8>, Error> {
        match &self.content {
            _ if self.size > MAX_MEMBER_BYTES => Err(Fault::TooLarge),
            Content::Zipped(archive, member) => decrypt::read(member, archive, password),
            Content::Stored(archive, range) => archive.get(range.clone()).map(<[u8]>::to_vec).ok_or(Fault::Damaged),
            Content::Package(files) => return pack(files, password),
            Content::Lost(reason) => return Err(Error::Damaged((*reason).into())),
        }
        .map_err(|fault| {
            let cause = format!("the file \"{}\" in the archive {}", self.name, fault.as_str());
            match fault {
                Fault::Locked if password.is_empty() => Error::PasswordRequired,
                Fault::Locked => Error::PasswordWrong,
                Fault::TooLarge => Error::TooLarge(cause),
                _ => Error::Damaged(cause),
            }
        })
    }
}

/// Zips an unpacked OFD again. Its signature covers the files and not the container, so that still holds.
#[inline(never)]
fn pack(files: &[Entry], password: &str) -> Result<Vec<u8>, Error> {
    let failed = |_| Error::Damaged("the unpacked OFD in the archive cannot be packed again".into());
    let mut zip = ZipArchiveWriter::new(Vec::new());
    for file in files {
        let (mut member, settings) = zip.new_file(file.name.as_str()).start().map_err(failed)?;
        let mut writer = settings.wrap(&mut member);
        std::io::Write::write_all(&mut writer, &file.read(password)?).map_err(|error| failed(error.into()))?;
        let (_, descriptor) = writer.finish().map_err(failed)?;
        member.finish(descriptor).map_err(failed)?;
    }
    zip.finish().map_err(failed)
}
