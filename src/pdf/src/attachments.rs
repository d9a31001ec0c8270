//! Embedded files, from the catalog's list, its associated files and the pages' attachment annotations.

use fapiao_scene::{Attachment, Error};
use rustc_hash::FxHashSet;

use crate::fault::Fault;
use crate::navigation::name_tree;
use crate::pages::Pages;
use crate::syntax::{Bytes, Dict, Id, Object, Stream};
use crate::{filters, limits, strings};

pub(crate) struct Embedded {
    pub(crate) attachment: Attachment,
    /// `None` if the file has lost it. It is still listed, and asking for its bytes is an error.
    stream: Option<Stream>,
}

#[inline(never)]
pub(crate) fn list(catalog: &Dict, pages: &Pages) -> Vec<Embedded> {
    let mut files = name_tree::entries(catalog, "EmbeddedFiles");
    files.extend(catalog.array("AF").unwrap_or_default().iter().map(|file| (Bytes::default(), file.clone())));
    for page in (0..pages.count()).filter_map(|index| pages.get(index)) {
        files.extend(
            page.dict.dicts("Annots").iter().filter_map(|note| Some((Bytes::default(), note.raw(b"FS")?.clone()))),
        );
    }
    let mut seen = FxHashSet::default();
    files.iter().filter_map(|(key, file)| describe(key, file, &mut seen)).collect()
}

/// `None` for a repeat, and for a mere reference to a file outside the document.
fn describe(key: &[u8], entry: &Object, seen: &mut FxHashSet<Id>) -> Option<Embedded> {
    const VARIANTS: [&str; 5] = ["UF", "F", "Unix", "Mac", "DOS"];
    let file = entry.dict().unwrap_or_default();
    let variants = file.dict("EF").unwrap_or_default();
    let found = VARIANTS.iter().find_map(|it| variants.stream(it).zip(variants.id(it)));
    let lost = || {
        let mut links = VARIANTS.iter().filter_map(|it| variants.raw(it.as_bytes())).chain(file.raw(b"EF"));
        links.find(|link| link.resolve().is_none()).or(Some(entry).filter(|it| it.resolve().is_none()))?.id()
    };
    found.as_ref().map(|(_, id)| *id).or_else(lost).filter(|id| seen.insert(*id))?;
    let mut names = VARIANTS.iter().filter_map(|variant| strings::text(file.object(variant)?));
    let name = names.find(|name| !name.is_empty()).unwrap_or_else(|| strings::decode(key));
    let stream = found.map(|(stream, _)| stream);
    Some(Embedded { attachment: Attachment { name, size: stream.as_ref().map_or(0, size) }, stream })
}

/// Small files are measured, since producers often state their size wrongly or not at all.
fn size(stream: &Stream) -> usize {
    let stated = stream.dict.dict("Params").and_then(|params| params.number("Size"));
    match stated.filter(|_| stream.dict.integer("Length") > Some(1 << 16)) {
        Some(size) => size as usize,
        None => filters::decode(stream)
            .map_or_else(|fault| if fault == Fault::TooLarge { limits::STREAM_BYTES } else { 0 }, |bytes| bytes.len()),
    }
}

pub(crate) fn bytes(file: Option<&Embedded>) -> Result<Vec<u8>, Error> {
    match file.and_then(|file| file.stream.as_ref()).ok_or(Fault::Damaged).and_then(filters::decode_checked) {
        Ok(output) if output.is_whole => Ok(output.data),
        Err(Fault::TooLarge) => Err(Error::TooLarge("The attachment is over 128 MB.".into())),
        _ => Err(Error::Damaged("The attachment is damaged.".into())),
    }
}
