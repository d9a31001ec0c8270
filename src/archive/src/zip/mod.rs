//! The ZIP format. Numbers in brackets are sections of PKWARE's APPNOTE.

pub(crate) mod decrypt;
mod directory;
mod member;
mod salvage;

pub use directory::directory;
pub use member::{Fault, MAX_MEMBER_BYTES, Member};
pub use salvage::salvage;
