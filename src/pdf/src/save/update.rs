//! The changes to a file's objects. The open document never sees them.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::{Rc, Weak};

use rustc_hash::FxHashMap;

use crate::file::File;
use crate::form::Located;
use crate::syntax::{Dict, Id, Object, Objects, Stream};

pub(super) struct Update {
    pub(super) next_id: Id,
    added: BTreeMap<Id, Object>,
    /// The dictionaries that were changed, by their identity, as they were and as they are to be.
    changed: FxHashMap<usize, (Dict, Dict)>,
    /// The objects that those are, or lie in.
    owners: BTreeSet<Id>,
}

/// A reference that is only written, never followed.
pub(super) fn reference(id: Id) -> Object {
    Object::Reference(id, Weak::<File>::new())
}

pub(super) fn stream(dict: Dict, data: Vec<u8>) -> Object {
    Object::Stream(Stream { dict, body: Rc::new(data) })
}

impl Update {
    pub(super) fn new(file: &File) -> Self {
        let (added, changed, owners) = Default::default();
        Self { next_id: file.first_unused(), added, changed, owners }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.changed.is_empty()
    }

    /// A number for an object that [`Self::put`] will bring.
    pub(super) fn reserve(&mut self) -> Id {
        self.next_id = self.next_id.saturating_add(1);
        self.next_id - 1
    }

    pub(super) fn put(&mut self, id: Id, object: Object) {
        self.added.insert(id, object);
    }

    pub(super) fn add(&mut self, object: Object) -> Object {
        let id = self.reserve();
        self.put(id, object);
        reference(id)
    }

    /// Replaces entries. A null removes one.
    pub(super) fn set(&mut self, target: &Located, entries: &[(&str, Object)]) {
        let current = self.current(&target.dict);
        if entries.iter().any(|(key, value)| !matches!(value, Object::Null) || current.has(key)) {
            self.changed.insert(target.dict.identity(), (target.dict.clone(), current.with(entries)));
            self.owners.extend(target.owner);
        }
    }

    /// A dictionary with its changes.
    pub(super) fn current(&self, dict: &Dict) -> Dict {
        self.changed.get(&dict.identity()).map_or(dict, |(_, changed)| changed).clone()
    }

    /// The objects that are changed or new, in their order.
    pub(super) fn touched(&self) -> BTreeSet<Id> {
        self.owners.iter().chain(self.added.keys()).copied().collect()
    }

    pub(super) fn object(&self, file: &File, id: Id) -> Option<Object> {
        self.added.get(&id).cloned().or_else(|| file.get(id))
    }

    /// A copy of an object of another file. What it refers to is added, once for all that share `numbers`.
    pub(super) fn import(&mut self, object: &Object, numbers: &mut FxHashMap<Id, Id>) -> Object {
        let mut dict = |dict: &Dict| {
            Dict::new(dict.list().iter().map(|(key, value)| (key.clone(), self.import(value, numbers))).collect())
        };
        match object {
            Object::Dict(entries) => Object::Dict(dict(entries)),
            Object::Stream(stream) => Object::Stream(Stream { dict: dict(&stream.dict), body: stream.body.clone() }),
            Object::Array(items) => Object::of_items(items.iter().map(|item| self.import(item, numbers)).collect()),
            Object::Reference(foreign, _) => reference(numbers.get(foreign).copied().unwrap_or_else(|| {
                let id = self.reserve();
                numbers.insert(*foreign, id);
                let copy = self.import(&object.resolve().unwrap_or(Object::Null), numbers);
                self.put(id, copy);
                id
            })),
            plain => plain.clone(),
        }
    }
}
