//! Finds the fields: down from the form, and up from the widgets that it does not list (ISO 32000-2, 12.7.4).

use std::rc::Rc;

use fapiao_scene::Error;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Budget, Located};
use crate::syntax::{Dict, Object};
use crate::{limits, strings};

/// What a node hands down to its kids.
const INHERITED: [&str; 11] = ["FT", "Ff", "V", "DV", "DA", "DR", "Q", "Opt", "MaxLen", "TI", "TU"];

/// A node of the tree, with what it inherits.
#[derive(Clone)]
pub(crate) struct Node {
    pub(crate) own: Located,
    /// Its own entries, and those that it inherits.
    pub(crate) dict: Dict,
    pub(super) name: Rc<str>,
    /// The nearest node with a name of its own, which holds the value.
    pub(crate) holder: Located,
    /// The node at the top of its branch, as the form would list it.
    pub(crate) root: Object,
    /// Its place among its parent's kids, which picks a button's value from `Opt`.
    pub(super) position: usize,
}

pub(super) struct Tree<'a> {
    budget: &'a mut Budget,
    /// The nodes that have no kids, in the form's order.
    pub(super) leaves: Vec<Node>,
    /// The name of each node, by its identity.
    pub(super) names: FxHashMap<usize, Rc<str>>,
    /// Whether a node is listed, but is not in the file.
    pub(super) has_lost_nodes: bool,
}

impl<'a> Tree<'a> {
    pub(super) fn read(form: Option<&Located>, widgets: &[Located], budget: &'a mut Budget) -> Result<Self, Error> {
        let mut tree = Self { budget, leaves: Vec::new(), names: FxHashMap::default(), has_lost_nodes: false };
        if let Some(form) = form {
            tree.visit_all(form, "Fields", None, 0)?;
        }
        let listed: FxHashSet<usize> = tree.leaves.iter().map(|leaf| leaf.own.dict.identity()).collect();
        let mut strays = FxHashSet::default();
        for widget in widgets {
            if !listed.contains(&widget.dict.identity()) && strays.insert(widget.dict.identity()) {
                tree.adopt(widget)?;
            }
        }
        Ok(tree)
    }

    fn visit_all(&mut self, owner: &Located, key: &str, parent: Option<&Node>, depth: usize) -> Result<(), Error> {
        let listed = owner.dict.raw(key.as_bytes()).map(Object::items).unwrap_or_default();
        self.budget.spend(listed.len())?;
        self.has_lost_nodes |= depth > limits::TREE_DEPTH || listed.iter().any(|entry| entry.resolve().is_none());
        for (position, kid) in owner.children(key).into_iter().enumerate() {
            let Some(kid) = kid else { continue };
            if depth > limits::TREE_DEPTH || self.names.contains_key(&kid.dict.identity()) {
                continue;
            }
            // Some forms list the kids of a field, and not the field.
            if parent.is_none() && kid.dict.dict("Parent").is_some() && !kid.dict.has("Kids") {
                self.adopt(&kid)?;
                continue;
            }
            let node = self.node(kid, parent, position)?;
            if node.own.dict.array("Kids").is_some_and(|kids| !kids.is_empty()) {
                self.visit_all(&node.own, "Kids", Some(&node), depth + 1)?;
            } else {
                self.leaves.push(node);
            }
        }
        Ok(())
    }

    fn adopt(&mut self, leaf: &Located) -> Result<(), Error> {
        let line = std::iter::successors(Some(leaf.clone()), |kid| kid.child("Parent")).take(limits::TREE_DEPTH);
        let mut node = None;
        for own in line.collect::<Vec<_>>().into_iter().rev() {
            let siblings = own.dict.dict("Parent").filter(|parent| parent.has("Opt"));
            let siblings = siblings.and_then(|parent| parent.array("Kids")).unwrap_or_default();
            self.budget.spend(siblings.len())?;
            let position = siblings.iter().position(|kid| kid.id() == own.entry.id()).unwrap_or(siblings.len());
            node = Some(self.node(own, node.as_ref(), position)?);
        }
        self.leaves.extend(node);
        Ok(())
    }

    fn node(&mut self, own: Located, parent: Option<&Node>, position: usize) -> Result<Node, Error> {
        let handed_down = |key| Some((key, parent?.dict.object(key).filter(|_| !own.dict.has(key))?));
        let dict = own.dict.with(&Vec::from_iter(INHERITED.into_iter().filter_map(handed_down)));
        let part = own.dict.object("T").and_then(strings::text).filter(|part| !part.is_empty());
        let (name, holder) = match (parent, part) {
            (Some(parent), None) => (parent.name.clone(), parent.holder.clone()),
            (Some(parent), Some(part)) if !parent.name.is_empty() => {
                ([&parent.name, ".", &part].concat().into(), own.clone())
            }
            (_, part) => (Rc::from(part.unwrap_or_default()), own.clone()),
        };
        self.budget.spend_on(&name)?;
        self.names.insert(own.dict.identity(), name.clone());
        let root = parent.map_or(&own.entry, |parent| &parent.root).clone();
        Ok(Node { own, dict, name, holder, root, position })
    }
}
