//! Changes a page's annotations, and draws over its content.

use std::fmt::Write;

use kurbo::{Affine, Rect};
use rustc_hash::FxHashSet;

use super::update::{Update, stream};
use crate::form::Located;
use crate::page::Page;
use crate::report::Report;
use crate::syntax::{Dict, Lexer, Object, Token, is_blank};

#[derive(Default)]
pub(super) struct PageChanges {
    /// Forms to draw, each with its transform to the file's coordinates.
    pub(super) content: Vec<(Object, Affine)>,
    pub(super) annotations: Vec<Dict>,
    /// Where the new marks lie, in page space.
    pub(super) marked: Vec<Rect>,
    /// The identities of annotations.
    pub(super) removed: FxHashSet<usize>,
}

impl PageChanges {
    pub(super) fn apply(self, located: &Located, page: &Page, update: &mut Update) {
        if !self.annotations.is_empty() || !self.removed.is_empty() {
            let mut all = listed(&page.dict, "Annots");
            all.retain(|entry| entry.dict().is_none_or(|annotation| !self.removed.contains(&annotation.identity())));
            let owner = [("P", located.entry.id().map_or(Object::Null, super::update::reference))];
            all.extend(self.annotations.iter().map(|annotation| update.add(Object::Dict(annotation.with(&owner)))));
            update.set(located, &[("Annots", if all.is_empty() { Object::Null } else { Object::of_items(all) })]);
        }
        if !self.content.is_empty() {
            draw_over(located, page, self.content, update);
        }
    }
}

fn listed(page: &Dict, key: &str) -> Vec<Object> {
    let entries = page.raw(key.as_bytes()).map(Object::items).unwrap_or_default();
    entries.iter().filter(|entry| !matches!(entry.resolve(), Some(Object::Null))).cloned().collect()
}

/// All that the page may use, as it stands in the update.
pub(super) fn resources(page: &Page, update: &Update) -> Dict {
    let own = update.current(&page.dict).dict("Resources").unwrap_or_default();
    Dict::new([page.resources().list(), own.list()].concat())
}

fn draw_over(located: &Located, page: &Page, forms: Vec<(Object, Affine)>, update: &mut Update) {
    let resources = resources(page, update);
    let taken = resources.dict("XObject").unwrap_or_default();
    let names = (1..).map(|number| format!("Flat{number}")).filter(|name| taken.raw(name.as_bytes()).is_none());
    let (before, after) = guards(&page.content(&mut Report::default()));
    let (mut objects, mut drawing) = (taken.list().to_vec(), ["\n", &"Q\n".repeat(after)].concat());
    for ((form, place), name) in forms.into_iter().zip(names) {
        let [a, b, c, d, e, f] = place.as_coeffs();
        _ = writeln!(drawing, "q {a:.6} {b:.6} {c:.6} {d:.6} {e:.4} {f:.4} cm /{name} Do Q");
        objects.push((name.as_bytes().into(), form));
    }
    let [start, end] = ["q\n".repeat(before), drawing].map(|text| update.add(stream(Dict::default(), text.into())));
    let contents = [vec![start], listed(&page.dict, "Contents"), vec![end]].concat();
    let resources = resources.with(&[("XObject", Object::Dict(Dict::new(objects)))]);
    update.set(located, &[("Contents", Object::of_items(contents)), ("Resources", Object::Dict(resources))]);
}

/// How many states to save before the content, and to restore after it, to get the first back. Not all content is balanced.
fn guards(content: &[u8]) -> (usize, usize) {
    let (mut lexer, mut depth, mut lowest) = (Lexer::new(content), 0_isize, 0);
    while let Some(token) = lexer.next() {
        match token {
            Token::Word(b"q") => depth += 1,
            Token::Word(b"Q") => depth -= 1,
            Token::Word(b"ID") => {
                let ends_image = |it: &[u8]| is_blank(it[0]) && it[1..3] == *b"EI" && is_blank(it[3]);
                lexer.rest = &lexer.rest[lexer.rest.windows(4).position(ends_image).unwrap_or(lexer.rest.len())..];
            }
            _ => {}
        }
        lowest = lowest.min(depth);
    }
    ((1 - lowest) as usize, (1 - lowest + depth) as usize)
}
