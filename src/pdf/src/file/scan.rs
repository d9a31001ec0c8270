//! Finds objects by reading through the file, for when the cross-reference does not lead to them.

use std::rc::Weak;

use super::source::Source;
use crate::limits;
use crate::syntax::{Bytes, Dict, Id, Lexer, Object, Objects, Parser, Token, is_blank};

#[derive(Default)]
pub(super) struct Scan {
    /// Each object in the order of the file: its number, its offset, and whether it is an object stream.
    pub(super) found: Vec<(Id, usize, bool)>,
    /// The entries of all trailers.
    pub(super) trailer: Dict,
}

#[inline(never)]
pub(super) fn scan(source: &Source, objects: &Weak<dyn Objects>) -> Scan {
    // An object that has merely not arrived is no reason to fetch the whole file.
    if source.0.is_lacking() {
        return Scan::default();
    }
    let (bytes, mut found, mut trailer) = (source.all_from(0), Vec::new(), Vec::<(Bytes, Object)>::new());
    let mut at = source.header();
    while at < bytes.len() && found.len() < limits::OBJECTS {
        let (heading, start) = match bytes[at] {
            b'o' if bytes[at..].starts_with(b"obj") => (heading_before(bytes, at), at + 3),
            b't' if starts_part(bytes, at) => (None, at + 7),
            _ => {
                at += 1;
                continue;
            }
        };
        let is_trailer = bytes[at] == b't';
        at = start;
        if heading.is_none() && !is_trailer {
            continue;
        }
        // A broken object is followed no further than the next, so that no byte is read many times.
        let end = (start..bytes.len()).find(|&at| starts_part(bytes, at)).unwrap_or(bytes.len());
        let mut parser = Parser::new(&bytes[start..end], Some(objects.clone()));
        let object = parser.object();
        let dict = if let Some(Object::Dict(dict)) = &object { dict.clone() } else { Dict::default() };
        let is = |kind: &[u8]| matches!(dict.raw(b"Type"), Some(Object::Name(name)) if **name == *kind);
        if is_trailer || is(b"XRef") {
            trailer.extend_from_slice(dict.list());
        }
        // The cut copy of an object does not displace a whole one.
        if let Some((id, offset)) = heading.filter(|_| object.is_some() || end < bytes.len()) {
            found.push((id, offset, is(b"ObjStm")));
        }
        if parser.lexer.next() == Some(Token::Word(b"stream")) {
            // A stream may hold another PDF, whose objects are not ours.
            let length = dict.raw(b"Length").filter(|length| length.id().is_none()).and_then(Object::number);
            at = bytes.len() - source.stream(end - parser.lexer.rest.len(), length).1.len();
        }
    }
    Scan { found, trailer: Dict::new(trailer) }
}

fn starts_part(bytes: &[u8], at: usize) -> bool {
    match bytes[at] {
        b'o' => bytes[at..].starts_with(b"obj") && heading_before(bytes, at).is_some(),
        b't' => {
            bytes[at..].starts_with(b"trailer")
                && Lexer::new(&bytes[at + 7..bytes.len().min(at + 16)]).next() == Some(Token::OpenDict)
        }
        _ => false,
    }
}

/// The number and the offset of the object whose `obj` keyword is at `keyword`.
fn heading_before(bytes: &[u8], keyword: usize) -> Option<(Id, usize)> {
    let mut start = keyword;
    for _ in 0..2 {
        start -= bytes[..start].iter().rev().take_while(|&&byte| is_blank(byte)).count();
        start -=
            Some(bytes[..start].iter().rev().take_while(|byte| byte.is_ascii_digit()).count()).filter(|&it| it > 0)?;
    }
    Some((Lexer::new(&bytes[start..keyword]).natural()? as Id, start))
}
