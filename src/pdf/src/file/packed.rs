//! Object streams (ISO 32000-2, 7.5.7).

use super::xref::{Place, Places};
use crate::fault::Fault;
use crate::syntax::{Id, Lexer, Stream};
use crate::{filters, limits};

pub(super) struct Pack {
    pub(super) data: Vec<u8>,
    /// Where each object starts in the data.
    pub(super) members: Places,
}

impl Pack {
    pub(super) fn read(stream: &Stream) -> Result<Self, Fault> {
        let data = filters::decode(stream)?;
        let size = |key| stream.dict.number(key).map(|value| value as usize).ok_or(Fault::Damaged);
        let (first, mut members) = (size("First")?, Places::default());
        let mut index = Lexer::new(data.get(..first).ok_or(Fault::Damaged)?);
        for _ in 0..size("N")?.min(limits::OBJECTS) {
            let Some((id, offset)) = index.natural().zip(index.natural()) else { break };
            members.insert(id as Id, Place::At(first.saturating_add(offset)));
        }
        Ok(Self { data, members })
    }

    /// From the start of an object on.
    pub(super) fn member(&self, id: Id) -> Option<&[u8]> {
        if let Place::At(offset) = *self.members.get(&id)? { self.data.get(offset..) } else { None }
    }
}
