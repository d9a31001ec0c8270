//! XML as people deliver it, read into a small tree.
//!
//! Real OFD parts and invoice records are often not well-formed: prefixes are undeclared or empty, and the declared
//! encoding is wrong. So the encoding is found from the bytes, namespaces are dropped, and names match in any case.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod decode;
mod element;
mod entities;
mod parse;

pub use decode::decode;
pub use element::Element;
pub use parse::parse;

/// Elements inside each other.
pub const MAX_DEPTH: usize = 128;
/// Elements and attributes in one file.
pub const MAX_NODES: usize = 2_000_000;
/// Bytes that the entities of a DOCTYPE may add to one file. External entities are never read.
pub const MAX_ENTITY_BYTES: usize = 64 << 10;
/// Entities inside each other.
pub const MAX_ENTITY_DEPTH: usize = 8;

/// A parsed file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree {
    /// The outermost element.
    pub root: Element,
    /// Whether something may be missing: the file ends early, or has markup or bytes that cannot be read.
    pub damaged: bool,
}

/// Why there is no tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    /// There is no element.
    NotXml,
    /// Past [`MAX_DEPTH`].
    TooDeep,
    /// Past [`MAX_NODES`].
    TooManyNodes,
    /// Past [`MAX_ENTITY_BYTES`] or [`MAX_ENTITY_DEPTH`].
    TooManyEntities,
}

impl Error {
    /// The cause, worded to follow the name of the file.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::NotXml => "is not XML",
            Self::TooDeep => "nests elements more than 128 deep",
            Self::TooManyNodes => "has more than 2,000,000 elements and attributes",
            Self::TooManyEntities => "has entities that expand past 64 KiB or 8 levels",
        }
    }
}
