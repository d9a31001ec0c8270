//! Embedded files, from the catalog's list, its associated files and the pages' attachment annotations.

use fapiao_scene::{Attachment, Error};
use rustc_hash::FxHashSet;

use crate::fault::Fault;
use crate::navigation::name_tree;
use crate::pages::Pages;
use crate::syntax::{Bytes, Dict, Id, Stream};
use crate::{filters, limits, strings};

pub(crate) struct Embedded {
    pub(crate) attachment: Attachment,
    stream: Stream,
}

#[inline(never)]
pub(crate) fn list(catalog: &Dict, pages: &Pages) -> Vec<Embedded> {
    let listed = name_tree::entries(catalog, "EmbeddedFiles").into_iter();
    let mut files: Vec<_> = listed.filter_map(|(key, file)| Some((key, file.dict()?))).collect();
    files.extend(catalog.dicts("AF").into_iter().map(|file| (Bytes::default(), file)));
    for page in (0..pages.count()).filter_map(|index| pages.get(index)) {
        files.extend(page.dict.dicts("Annots").iter().filter_map(|note| Some((Bytes::default(), note.dict("FS")?))));
    }
    let mut seen = FxHashSet::default();
    files.iter().filter_map(|(key, file)| describe(key, file, &mut seen)).collect()
}

fn describe(key: &[u8], file: &Dict, seen: &mut FxHashSet<Id>) -> Option<Embedded> {
    const VARIANTS: [&str; 5] = ["UF", "F", "Unix", "Mac", "DOS"];
    let variants = file.dict("EF")?;
    let (stream, _) =
        VARIANTS.iter().find_map(|it| variants.stream(it).zip(variants.id(it))).filter(|(_, id)| seen.insert(*id))?;
    let mut names = VARIANTS.iter().filter_map(|variant| strings::text(file.object(variant)?));
    let name = names.find(|name| !name.is_empty()).unwrap_or_else(|| strings::decode(key));
    Some(Embedded { attachment: Attachment { name, size: size(&stream) }, stream })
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
    match file.ok_or(Fault::Damaged).and_then(|file| filters::decode_checked(&file.stream)) {
        Ok(output) if output.is_whole => Ok(output.data),
        Err(Fault::TooLarge) => Err(Error::TooLarge("The attachment is over 128 MB.".into())),
        _ => Err(Error::Damaged("The attachment is damaged.".into())),
    }
}
