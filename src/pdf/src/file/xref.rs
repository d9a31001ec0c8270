//! The cross-reference: tables and streams, through all revisions (ISO 32000-2, 7.5.4 and 7.5.8).

use rustc_hash::FxHashMap;

use crate::syntax::{Dict, Id, Lexer, Object, Parser, Stream, Token};
use crate::{filters, limits};

/// Where an object is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    At(usize),
    /// In this object stream.
    Packed(Id),
    /// A later revision has deleted it.
    Free,
}

pub(super) type Places = FxHashMap<Id, Place>;

/// What the cross-reference is read with.
pub(super) trait Sections {
    fn parser(&self, offset: usize) -> Parser<'_>;
    /// Says how far the parser from `offset` has got, in case more of the file must be fetched.
    fn stopped(&self, offset: usize, parser: &Parser<'_>);
    fn stream_at(&self, offset: usize) -> Option<Stream>;
}

/// The objects and the trailer, unless a section is unreadable. The file's offsets count from `base`.
pub(super) fn read(file: &dyn Sections, last: usize, base: usize) -> Option<(Places, Dict)> {
    let (mut places, mut entries, mut seen) = (Places::default(), Vec::new(), Vec::new());
    let mut next = Some(last);
    while let Some(offset) = next.filter(|offset| !seen.contains(offset)) {
        seen.push(offset);
        let mut listed = Vec::new();
        let mut parser = file.parser(offset.checked_add(base).filter(|_| seen.len() <= limits::REVISIONS)?);
        let trailer = if parser.lexer.next()? == Token::Word(b"xref") {
            let trailer = table(&mut parser.lexer, &mut listed).and_then(|()| parser.object());
            file.stopped(offset + base, &parser);
            let trailer = trailer?.dict()?;
            if let Some(offset) = trailer.number("XRefStm") {
                // The table calls free the objects that only this stream lists.
                let in_table = std::mem::take(&mut listed);
                listed.extend(in_table.iter().filter(|(_, place)| *place != Place::Free));
                stream(&file.stream_at((offset as usize).checked_add(base)?)?, &mut listed)?;
                listed.extend_from_slice(&in_table);
            }
            trailer
        } else {
            stream(&file.stream_at(offset + base)?, &mut listed)?
        };
        next = trailer.number("Prev").map(|offset| offset as usize).filter(|&offset| offset > 0);
        for (id, place) in listed {
            let place = match place {
                Place::At(offset) => Place::At(offset.checked_add(base)?),
                // The first revision has nothing to delete, so an object that it calls free may yet be found.
                Place::Free if next.is_none() => continue,
                other => other,
            };
            places.entry(id).or_insert(place);
        }
        entries.extend(trailer.list().iter().rev().cloned());
    }
    entries.reverse();
    (places.len() <= limits::OBJECTS).then(|| (places, Dict::new(entries)))
}

fn table(lexer: &mut Lexer<'_>, listed: &mut Vec<(Id, Place)>) -> Option<()> {
    loop {
        let first = match lexer.next()? {
            Token::Number(first) => first as Id,
            token => return (token == Token::Word(b"trailer")).then_some(()),
        };
        for id in (first..Id::MAX).take(lexer.natural()?) {
            let (offset, generation) = (lexer.natural()?, lexer.natural()?);
            match lexer.next()? {
                Token::Word(b"n") => listed.push((id, Place::At(offset))),
                // The entry for object 0, in a table that is numbered from 1.
                Token::Word(b"f") if id == 1 && first == 1 && generation == 65535 => return None,
                Token::Word(b"f") => listed.push((id, Place::Free)),
                _ => return None,
            }
        }
    }
}

fn stream(stream: &Stream, listed: &mut Vec<(Id, Place)>) -> Option<Dict> {
    let widths = stream.dict.first::<3>("W")?.map(|width| (width as usize).min(16));
    let data = filters::decode(stream).ok()?;
    let mut rows = data.chunks_exact(Some(widths.iter().sum()).filter(|&length| length > 0)?).take(limits::OBJECTS);
    let whole = || vec![0.0, stream.dict.object("Size").as_ref().and_then(Object::number).unwrap_or(f64::MAX)];
    for &[first, count] in stream.dict.numbers("Index").unwrap_or_else(whole).as_chunks().0 {
        for (id, row) in (first as Id..Id::MAX).take(count as usize).zip(&mut rows) {
            let field = |bytes: &[u8]| bytes.iter().fold(0, |value, &byte| value << 8 | usize::from(byte));
            let (kind, value) = (field(&row[..widths[0]]), field(&row[widths[0]..][..widths[1]]));
            listed.push(match if widths[0] == 0 { 1 } else { kind } {
                1 => (id, Place::At(value)),
                2 => (id, Place::Packed(value as Id)),
                _ => (id, Place::Free),
            });
        }
    }
    (listed.len() <= limits::OBJECTS).then(|| stream.dict.clone())
}
