//! Writes the changes: after the file (ISO 32000-2, 7.5.6), or with all of a file that had to be repaired.

use std::cell::RefCell;

use kurbo::Rect;
use rustc_hash::FxHashMap;

use super::output::Output;
use super::update::{Update, reference};
use crate::document::PdfDocument;
use crate::file::{File, Section};
use crate::form::Located;
use crate::page::DEFAULT_BOX;
use crate::syntax::{Dict, Id, Object};

const HEADER: &[u8] = b"%PDF-1.7\n%\x80\x80\x80\x80\n";

/// The bytes to append. Their cross-reference is of the same kind as the one before.
pub(super) fn append(file: &File, last: &Section, update: &Update) -> Vec<u8> {
    let number_of = |id| (id, file.generation(id));
    let mut output = Output::new(file.bytes().len(), update, file.security(), &number_of);
    output.bytes.push(b'\n');
    for id in update.touched() {
        output.indirect(number_of(id), &update.object(file, id).unwrap_or(Object::Null));
    }
    let size = f64::from(update.next_id) + if last.is_table { 0.0 } else { 1.0 };
    let trailer = trailer(file, &output.bytes)
        .with(&[("Size", Object::Number(size)), ("Prev", Object::Number(last.offset as f64))]);
    if last.is_table { output.end_with_table(&trailer) } else { output.end_with_stream(&trailer, update.next_id) }
}

/// Repeats each stream whose stated length is wrong, so that no reader has to repair the saved file.
pub(super) fn restate_lengths(file: &File, update: &mut Update) {
    for id in file.mismeasured_streams() {
        update.put(id, update.object(file, id).unwrap_or(Object::Null));
    }
}

/// All that the catalog leads to, numbered anew. A reference to what is lost stays one, so the loss still shows.
pub(super) fn rewrite(document: &PdfDocument, mut update: Update) -> Vec<u8> {
    let (file, catalog) = (&*document.file, Located::catalog(document));
    let pages = page_tree(document, &mut update);
    update.set(&catalog, &[("Type", Object::of_name("Catalog")), ("Pages", pages)]);
    let root = numbered(&catalog, &mut update);
    let encrypt = file.security().map(|security| update.add(Object::Dict(security.dict().clone())));

    let met = RefCell::new((Vec::new(), FxHashMap::<Id, Id>::default()));
    let number_of = |id| {
        let (order, numbers) = &mut *met.borrow_mut();
        let number = numbers.entry(id).or_insert_with(|| {
            order.push(id);
            order.len() as Id
        });
        (*number, 0)
    };
    let info = file.trailer().raw(b"Info");
    [Some(&root), encrypt.as_ref(), info].into_iter().flatten().filter_map(Object::id).for_each(|id| _ = number_of(id));
    let mut output = Output::new(0, &update, file.security(), &number_of);
    output.bytes.extend(HEADER);
    let mut size = 1;
    while let Some(id) = { met.borrow().0.get(size as usize - 1).copied() } {
        match update.object(file, id) {
            Some(object) if Some(id) == encrypt.as_ref().and_then(Object::id) => {
                output.indirect_in_clear((size, 0), &object);
            }
            Some(object) => output.indirect((size, 0), &object),
            None => {}
        }
        size += 1;
    }
    let trailer = trailer(file, &output.bytes).with(&[
        ("Root", root),
        ("Info", info.filter(|info| info.id().is_some() && info.dict().is_some()).cloned().unwrap_or(Object::Null)),
        ("Encrypt", encrypt.unwrap_or(Object::Null)),
        ("Size", Object::Number(size.into())),
    ]);
    output.end_with_whole_table(&trailer, size)
}

fn numbered(located: &Located, update: &mut Update) -> Object {
    located.entry.id().map_or_else(|| update.add(located.entry.clone()), reference)
}

/// One node with the pages that we show, each with what it inherited.
fn page_tree(document: &PdfDocument, update: &mut Update) -> Object {
    let tree = update.reserve();
    let common = [("Type", Object::of_name("Page")), ("Parent", reference(tree))];
    let kid = |index| {
        let Some((located, page)) = Located::with_page(document, index) else {
            let lost = [
                ("MediaBox", Object::of_rect(DEFAULT_BOX)),
                ("Resources", Object::of_entries(&[])),
                ("Contents", reference(update.reserve())),
            ];
            return update.add(Object::Dict(Dict::of(&common).with(&lost)));
        };
        let shown = Rect::new(0.0, 0.0, page.size.width.into(), page.size.height.into());
        let crop = page.transform.inverse().transform_rect_bbox(shown);
        let media = page.dict.inherited("MediaBox").and_then(|it| Dict::of(&[("Box", it)]).rect("Box"));
        let resources = super::pages::resources(&page, update);
        update.set(&located, &common);
        update.set(
            &located,
            &[
                ("MediaBox", Object::of_rect(media.map_or(crop, |media| media.union(crop)))),
                ("CropBox", Object::of_rect(crop)),
                ("Rotate", Object::Number(f64::from(page.quarter_turns) * 90.0)),
                ("Resources", Object::Dict(resources)),
            ],
        );
        numbered(&located, update)
    };
    let kids: Vec<Object> = (0..document.pages.count()).map(kid).collect();
    let count = Object::Number(kids.len() as f64);
    update.put(
        tree,
        Object::of_entries(&[("Type", Object::of_name("Pages")), ("Kids", Object::of_items(kids)), ("Count", count)]),
    );
    reference(tree)
}

/// The file keeps the first half of its identifier, from which its key is made. The second tells revisions apart.
fn trailer(file: &File, written: &[u8]) -> Dict {
    let kept = |key: &'static str| (key, file.trailer().raw(key.as_bytes()).cloned().unwrap_or(Object::Null));
    let digest = Object::String(md5::compute(written)[..].into());
    let identifier = match file.security() {
        Some(security) => Object::String(security.file_id()),
        None => {
            file.trailer().array("ID").and_then(|both| both.first()?.string()).map_or(digest.clone(), Object::String)
        }
    };
    Dict::of(&[kept("Root"), kept("Info"), kept("Encrypt"), ("ID", Object::of_items(vec![identifier, digest]))])
}
