//! The page tree. In a long document a page is not read until it is asked for.

use std::cell::OnceCell;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::limits;
use crate::page::{Inherited, Page};
use crate::syntax::{Array, Dict, Id, Object};

/// In a document longer than this, a node that counts as many pages as it has kids is taken at its word.
const LONG: i64 = 50;

#[derive(Default)]
pub(crate) struct Pages {
    leaves: Vec<(Object, Rc<Inherited>)>,
    /// How many are known to be unreadable.
    pub(crate) missing: usize,
    /// Whether a broken node has left fewer pages than the root counts.
    pub(crate) is_short: bool,
    numbers: OnceCell<FxHashMap<Id, usize>>,
}

#[derive(Default)]
struct Walk {
    pages: Pages,
    seen: FxHashSet<usize>,
    is_long: bool,
    has_broken_node: bool,
}

impl Pages {
    /// The pages under `root`.
    pub(crate) fn read(root: Option<&Object>) -> Self {
        let mut walk = Walk::default();
        root.inspect(|root| walk.visit(root, &Rc::default(), 0));
        // A wrong count by itself is common, and loses nothing.
        let counted = root.and_then(|root| root.dict()?.integer("Count"));
        walk.pages.is_short = walk.has_broken_node && counted > Some(walk.pages.count() as i64);
        walk.pages
    }

    /// Finds the pages among all `objects` when the catalog does not lead to them: under a root, or else in their order.
    #[inline(never)]
    pub(crate) fn search(objects: &[Object]) -> Self {
        let is_page = |dict: &Dict| {
            let has_content = matches!(dict.object("Contents"), Some(Object::Stream(_) | Object::Array(_)));
            dict.is("Type", "Page") || has_content && !dict.has("Type")
        };
        let (mut root, mut leaves) = (None, Vec::new());
        for (object, dict) in objects.iter().filter_map(|object| Some((object, object.dict()?))) {
            if is_page(&dict) {
                leaves.push((
                    object.clone(),
                    Rc::new(Inherited::default().with(&dict.dict("Parent").unwrap_or_default())),
                ));
            } else if dict.id("Parent").is_none()
                && (dict.is("Type", "Pages") || dict.dicts("Kids").iter().any(is_page))
            {
                root = Some(object);
            }
        }
        let tree = Self::read(root);
        if tree.count() - tree.missing >= leaves.len().max(1) { tree } else { Self { leaves, ..Self::default() } }
    }

    pub(crate) fn count(&self) -> usize {
        self.leaves.len()
    }

    pub(crate) fn get(&self, index: usize) -> Option<Page> {
        let (leaf, inherited) = self.leaves.get(index)?;
        let (mut dict, mut inherited) = (leaf.dict()?, Inherited::clone(inherited));
        // A kid that was taken for a page may be a node with one page under it.
        for _ in 0..limits::TREE_DEPTH {
            let Some(kids) = kids(&dict) else { return Some(Page::new(dict, &inherited)) };
            inherited = inherited.with(&dict);
            dict = kids.first()?.dict()?;
        }
        None
    }

    /// A page as its parent lists it.
    pub(crate) fn entry(&self, index: usize) -> Option<Object> {
        let first_kid = |node: &Object| kids(&node.dict()?)?.first().cloned();
        std::iter::successors(Some(self.leaves.get(index)?.0.clone()), first_kid).take(limits::TREE_DEPTH).last()
    }

    pub(crate) fn index_of(&self, id: Id) -> Option<usize> {
        let numbers =
            || self.leaves.iter().enumerate().rev().filter_map(|(index, leaf)| Some((leaf.0.id()?, index))).collect();
        self.numbers.get_or_init(numbers).get(&id).copied()
    }
}

impl Walk {
    fn visit(&mut self, object: &Object, inherited: &Rc<Inherited>, depth: usize) {
        let node = object.dict();
        let Some((node, kids)) = node.as_ref().and_then(|node| Some((node, kids(node)?))) else {
            // An unreadable page keeps its place, so that the others keep their numbers.
            self.pages.missing += usize::from(node.is_none());
            return self.pages.leaves.push((object.clone(), inherited.clone()));
        };
        // The file keeps the list, so no other takes its identity.
        let identity = Object::Array(kids.clone()).identity();
        if kids.is_empty() || depth > limits::TREE_DEPTH || !identity.is_some_and(|it| self.seen.insert(it)) {
            self.has_broken_node = true;
            return;
        }
        let count = node.integer("Count").unwrap_or(0);
        self.has_broken_node |= node.is_malformed();
        self.is_long |= count > LONG;
        let are_pages = self.is_long && count == kids.len() as i64;
        let inherited = Rc::new(inherited.with(node));
        for kid in kids.iter() {
            match kid {
                Object::Reference(..) if are_pages => self.pages.leaves.push((kid.clone(), inherited.clone())),
                Object::Reference(..) | Object::Dict(_) => self.visit(kid, &inherited, depth + 1),
                _ => self.has_broken_node = true,
            }
        }
    }
}

/// `None` for a page.
fn kids(node: &Dict) -> Option<Array> {
    match node.array("Kids") {
        Some(_) if node.is("Type", "Page") && node.has("Contents") => None,
        None if node.is("Type", "Pages") && !node.has("Contents") => Some(Array::default()),
        kids => kids,
    }
}
