//! Objects. They are cheap to clone, and their getters follow references. A value of another type counts as absent.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::rc::{Rc, Weak};

use kurbo::{Affine, Rect};
use rustc_hash::FxHashMap;

use crate::limits;

/// A dictionary with more entries than this gets an index.
const SHORT: usize = 24;

/// An object's number. Generations are disregarded, as producers get them wrong.
pub(crate) type Id = u32;

/// The content of a name or a string.
pub(crate) type Bytes = Rc<[u8]>;

/// Where references lead.
pub(crate) trait Objects {
    /// `None` if the object is missing or unreadable.
    fn get(&self, id: Id) -> Option<Object>;
}

/// Where a stream's data lies. It is not touched until it is asked for.
pub(crate) trait Body {
    /// Decrypted, but still encoded.
    fn bytes(&self, dict: &Dict) -> Cow<'_, [u8]>;
    /// As it lies in the file, whatever the dictionary states.
    fn stored_length(&self, dict: &Dict) -> usize;
}

impl Body for Vec<u8> {
    fn bytes(&self, _: &Dict) -> Cow<'_, [u8]> {
        self.into()
    }

    fn stored_length(&self, _: &Dict) -> usize {
        self.len()
    }
}

#[derive(Clone)]
pub(crate) enum Object {
    Null,
    Boolean(bool),
    Number(f64),
    Name(Bytes),
    String(Bytes),
    Array(Array),
    Dict(Dict),
    Stream(Stream),
    Reference(Id, Weak<dyn Objects>),
}

#[derive(Clone, Default)]
pub(crate) struct Array(pub(crate) Rc<Vec<Object>>);

#[derive(Clone, Default)]
pub(crate) struct Dict(Rc<Entries>);

#[derive(Default)]
struct Entries {
    list: Vec<(Bytes, Object)>,
    index: OnceCell<FxHashMap<Bytes, usize>>,
    is_malformed: bool,
}

#[derive(Clone)]
pub(crate) struct Stream {
    pub(crate) dict: Dict,
    pub(crate) body: Rc<dyn Body>,
}

impl Object {
    /// The object itself, or the one that it refers to. `None` if that is lost.
    pub(crate) fn resolve(&self) -> Option<Self> {
        match self {
            Self::Reference(id, objects) => objects.upgrade()?.get(*id),
            direct => Some(direct.clone()),
        }
    }

    /// The object that this one refers to, if it is a reference.
    pub(crate) fn id(&self) -> Option<Id> {
        if let Self::Reference(id, _) = self { Some(*id) } else { None }
    }

    /// For an array, a dictionary or a stream, a number that no other has for as long as this one is kept.
    pub(crate) fn identity(&self) -> Option<usize> {
        match self {
            Self::Array(array) => Some(Rc::as_ptr(&array.0).addr()),
            Self::Dict(dict) | Self::Stream(Stream { dict, .. }) => Some(Rc::as_ptr(&dict.0).addr()),
            _ => None,
        }
    }

    pub(crate) fn number(&self) -> Option<f64> {
        match self {
            Self::Number(value) => Some(*value),
            _ => self.id().and_then(|_| self.resolve()?.number()),
        }
    }

    pub(crate) fn name(&self) -> Option<Bytes> {
        if let Self::Name(name) = self.resolve()? { Some(name) } else { None }
    }

    pub(crate) fn string(&self) -> Option<Bytes> {
        if let Self::String(bytes) = self.resolve()? { Some(bytes) } else { None }
    }

    pub(crate) fn array(&self) -> Option<Array> {
        if let Self::Array(array) = self.resolve()? { Some(array) } else { None }
    }

    pub(crate) fn dict(&self) -> Option<Dict> {
        if let Self::Dict(dict) = self.resolve()? { Some(dict) } else { None }
    }

    pub(crate) fn stream(&self) -> Option<Stream> {
        if let Self::Stream(stream) = self.resolve()? { Some(stream) } else { None }
    }

    /// A dictionary, or that of a stream.
    pub(crate) fn entries(&self) -> Option<Dict> {
        if let Self::Dict(dict) | Self::Stream(Stream { dict, .. }) = self.resolve()? { Some(dict) } else { None }
    }

    /// The items of an array, or else the object as the only item.
    pub(crate) fn items(&self) -> Array {
        self.array().unwrap_or_else(|| Array(Rc::new(vec![self.clone()])))
    }
}

impl std::ops::Deref for Array {
    type Target = [Object];

    fn deref(&self) -> &[Object] {
        &self.0
    }
}

impl Array {
    pub(crate) fn numbers(&self) -> Vec<f64> {
        self.iter().filter_map(Object::number).collect()
    }

    /// An item that is broken costs only itself.
    pub(crate) fn dicts(&self) -> Vec<Dict> {
        self.iter().filter_map(Object::dict).collect()
    }
}

/// Dictionaries are equal if they are the very same one.
impl PartialEq for Dict {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Dict {
    pub(crate) fn new(list: Vec<(Bytes, Object)>) -> Self {
        Self::parsed(list, false)
    }

    pub(super) fn parsed(list: Vec<(Bytes, Object)>, is_malformed: bool) -> Self {
        Self(Rc::new(Entries { list, index: OnceCell::new(), is_malformed }))
    }

    /// Whether its syntax was broken, so that an entry which is absent may have been lost.
    pub(crate) fn is_malformed(&self) -> bool {
        self.0.is_malformed
    }

    /// In the order of the file.
    pub(crate) fn list(&self) -> &[(Bytes, Object)] {
        &self.0.list
    }

    /// An entry as it is written, which may be a reference. Of two with one key the later counts.
    pub(crate) fn raw(&self, key: &[u8]) -> Option<&Object> {
        let list = self.list();
        let index = || {
            let mut index = FxHashMap::default();
            list.iter().enumerate().for_each(|(at, (key, _))| _ = index.insert(key.clone(), at));
            index
        };
        let at = match list.len() {
            ..=SHORT => list.iter().rposition(|(found, _)| **found == *key)?,
            _ => *self.0.index.get_or_init(index).get(key)?,
        };
        Some(&list[at].1)
    }

    pub(crate) fn object(&self, key: &str) -> Option<Object> {
        self.raw(key.as_bytes())?.resolve().filter(|object| !matches!(object, Object::Null))
    }

    pub(crate) fn has(&self, key: &str) -> bool {
        self.object(key).is_some()
    }

    /// Whether the entry refers to an object that cannot be had.
    pub(crate) fn has_lost(&self, key: &str) -> bool {
        self.raw(key.as_bytes()).is_some_and(|entry| entry.resolve().is_none())
    }

    /// The object that the entry refers to, if it is a reference.
    pub(crate) fn id(&self, key: &str) -> Option<Id> {
        self.raw(key.as_bytes())?.id()
    }

    pub(crate) fn dict(&self, key: &str) -> Option<Self> {
        self.raw(key.as_bytes())?.dict()
    }

    pub(crate) fn array(&self, key: &str) -> Option<Array> {
        self.raw(key.as_bytes())?.array()
    }

    /// The dictionaries in an array.
    pub(crate) fn dicts(&self, key: &str) -> Vec<Self> {
        self.array(key).unwrap_or_default().dicts()
    }

    pub(crate) fn stream(&self, key: &str) -> Option<Stream> {
        self.raw(key.as_bytes())?.stream()
    }

    pub(crate) fn name(&self, key: &str) -> Option<Bytes> {
        self.raw(key.as_bytes())?.name()
    }

    pub(crate) fn string(&self, key: &str) -> Option<Bytes> {
        self.raw(key.as_bytes())?.string()
    }

    /// Whether the entry is this name.
    pub(crate) fn is(&self, key: &str, name: &str) -> bool {
        self.name(key).is_some_and(|found| *found == *name.as_bytes())
    }

    pub(crate) fn boolean(&self, key: &str) -> Option<bool> {
        if let Object::Boolean(value) = self.object(key)? { Some(value) } else { None }
    }

    pub(crate) fn is_true(&self, key: &str) -> bool {
        self.boolean(key) == Some(true)
    }

    pub(crate) fn number(&self, key: &str) -> Option<f64> {
        self.raw(key.as_bytes())?.number()
    }

    pub(crate) fn integer(&self, key: &str) -> Option<i64> {
        self.number(key).map(|value| value as i64)
    }

    pub(crate) fn numbers(&self, key: &str) -> Option<Vec<f64>> {
        self.array(key).map(|array| array.numbers())
    }

    /// The first numbers of an array, if it has that many.
    pub(crate) fn first<const COUNT: usize>(&self, key: &str) -> Option<[f64; COUNT]> {
        self.numbers(key)?.first_chunk().copied()
    }

    pub(crate) fn rect(&self, key: &str) -> Option<Rect> {
        self.first(key).map(|[x0, y0, x1, y1]| Rect::new(x0, y0, x1, y1).abs())
    }

    /// The identity if absent.
    pub(crate) fn matrix(&self, key: &str) -> Affine {
        self.first(key).map_or(Affine::IDENTITY, Affine::new)
    }

    /// An entry of this dictionary, or of the nearest parent that has it.
    pub(crate) fn inherited(&self, key: &str) -> Option<Object> {
        std::iter::successors(Some(self.clone()), |child| child.dict("Parent"))
            .take(limits::TREE_DEPTH)
            .find_map(|node| node.object(key))
    }
}

impl Stream {
    /// Decrypted, but still encoded.
    pub(crate) fn raw(&self) -> Cow<'_, [u8]> {
        self.body.bytes(&self.dict)
    }
}
