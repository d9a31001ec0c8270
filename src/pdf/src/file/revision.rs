//! What an update must know of the file that it follows.

use super::File;
use super::xref::{Place, Sections};
use crate::limits;
use crate::security::Security;
use crate::syntax::{Id, Object, Stream, Token};

/// The last section of the cross-reference.
pub(crate) struct Section {
    /// As the file states it.
    pub(crate) offset: usize,
    pub(crate) is_table: bool,
}

impl File {
    pub(crate) fn security(&self) -> Option<&Security> {
        self.security.get()
    }

    /// With any junk before the header.
    pub(crate) fn length(&self) -> usize {
        self.source.0.length()
    }

    /// `None` if the cross-reference is unreadable.
    pub(crate) fn last_section(&self) -> Option<Section> {
        let offset = self.listed.get().and(self.source.last_section())?;
        Some(Section { offset, is_table: self.parser(offset + self.base.get()).lexer.next()? == Token::Word(b"xref") })
    }

    /// False if an object is in the file, but not where the cross-reference says, or has a number too high for readers.
    pub(crate) fn lists_objects_rightly(&self) -> bool {
        let is_right = |(&id, &place): (&Id, &Place)| match place {
            _ if id as usize > limits::OBJECTS => false,
            Place::At(offset) => self.generation_at(offset, id).is_some() || self.find(id).is_none(),
            _ => true,
        };
        self.listed.get().is_some_and(|(places, _)| places.iter().all(is_right))
    }

    /// The streams whose stated length is wrong, so that a reader must search for their end.
    pub(crate) fn mismeasured_streams(&self) -> Vec<Id> {
        // Streams that never end overlap, and together could be many times the file.
        let (mut found, mut room) = (Vec::new(), self.length());
        for (&id, &place) in self.listed.get().iter().flat_map(|(places, _)| places) {
            let Place::At(offset) = place else { continue };
            let Some(Object::Stream(Stream { dict, body })) = self.indirect(offset, Some(id)) else { continue };
            let length = body.stored_length(&dict);
            if dict.number("Length") != Some(length as f64) && !dict.is("Type", "XRef") {
                let Some(left) = room.checked_sub(length) else { break };
                room = left;
                found.push(id);
            }
        }
        found
    }

    /// The lowest number from which on no object is in use.
    pub(crate) fn first_unused(&self) -> Id {
        let highest = match self.listed.get() {
            Some((places, _)) if self.lists_objects_rightly() => places.keys().max().copied(),
            _ => self.search().last().and_then(|last| last.id()),
        };
        let stated = self.trailer().integer("Size").filter(|&size| size <= limits::OBJECTS as i64);
        highest.unwrap_or(0).saturating_add(1).max(stated.unwrap_or(0).max(0) as Id)
    }

    pub(crate) fn generation(&self, id: Id) -> usize {
        match self.listed.get().and_then(|(places, _)| places.get(&id)) {
            Some(&Place::At(offset)) => self.generation_at(offset, id).unwrap_or(0),
            _ => 0,
        }
    }

    fn generation_at(&self, offset: usize, id: Id) -> Option<usize> {
        let mut lexer = self.parser(offset).lexer;
        let generation = lexer.natural().filter(|&found| found == id as usize).and_then(|_| lexer.natural())?;
        lexer.rest.trim_ascii_start().starts_with(b"obj").then_some(generation)
    }
}
