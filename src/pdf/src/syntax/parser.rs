//! Puts tokens together into objects. A token that is out of place costs only its own entry.

use std::rc::{Rc, Weak};

use super::lexer::{Lexer, Token, unescape_name};
use super::object::{Array, Dict, Object, Objects};
use crate::limits;

/// How far after an object's number the R of a reference is looked for.
const REFERENCE_BYTES: usize = 24;

/// Turns a string as it is stored into its content.
type Decrypt<'a> = &'a dyn Fn(&[u8]) -> Vec<u8>;

pub(crate) struct Parser<'a> {
    pub(crate) lexer: Lexer<'a>,
    pub(crate) decrypt: Option<Decrypt<'a>>,
    /// Absent in drawing instructions, which have no references.
    objects: Option<Weak<dyn Objects>>,
    items: usize,
    /// Tokens that were out of place.
    flaws: usize,
}

impl<'a> Parser<'a> {
    pub(crate) fn new(bytes: &'a [u8], objects: Option<Weak<dyn Objects>>) -> Self {
        Self { lexer: Lexer::new(bytes), decrypt: None, objects, items: 0, flaws: 0 }
    }

    pub(crate) fn object(&mut self) -> Option<Object> {
        let token = self.lexer.next()?;
        self.starting_with(token, 0)
    }

    fn starting_with(&mut self, token: Token<'a>, depth: usize) -> Option<Object> {
        Some(match token {
            Token::Number(value) => self.reference(value).unwrap_or(Object::Number(value)),
            Token::Name(name) => Object::Name(Rc::from(&*unescape_name(name))),
            Token::Word(b"null") => Object::Null,
            Token::Word(word @ (b"true" | b"false")) => Object::Boolean(word == b"true"),
            Token::OpenArray => Object::Array(Array(Rc::new(self.items(Token::CloseArray, depth)?))),
            Token::OpenDict => Object::Dict(self.dict(Token::CloseDict, depth)?),
            other => {
                let stored = other.string()?;
                Object::String(Rc::from(self.decrypt.map(|decrypt| decrypt(&stored)).as_deref().unwrap_or(&stored)))
            }
        })
    }

    fn reference(&mut self, number: f64) -> Option<Object> {
        // Most numbers are not followed by a generation and an R, which shows without reading on.
        let ahead =
            self.lexer.rest.iter().take(REFERENCE_BYTES).position(|byte| !matches!(byte, 0..=b' ' | b'0'..=b'9'));
        let at = ahead.filter(|&at| self.lexer.rest[at] == b'R')?;
        let mut between = Lexer::new(&self.lexer.rest[..at]);
        between.natural().filter(|_| between.next().is_none())?;
        self.lexer.rest = &self.lexer.rest[at + 1..];
        Some(Object::Reference(number as u32, self.objects.clone()?))
    }

    /// The entries up to `end`.
    pub(crate) fn dict(&mut self, end: Token<'_>, depth: usize) -> Option<Dict> {
        let flaws = self.flaws;
        let mut items = self.items(end, depth)?.into_iter();
        let mut list = Vec::with_capacity(items.len() / 2);
        while let Some(key) = items.next() {
            if let Object::Name(key) = key
                && let Some(value) = items.next()
            {
                list.push((key, value));
            } else {
                self.flaws += 1;
            }
        }
        Some(Dict::parsed(list, self.flaws > flaws))
    }

    fn items(&mut self, end: Token<'_>, depth: usize) -> Option<Vec<Object>> {
        let mut items = Vec::new();
        while depth < limits::TREE_DEPTH && self.items < limits::OBJECT_ITEMS {
            self.items += 1;
            let before = self.lexer.rest;
            match self.lexer.next()? {
                token if token == end => return Some(items),
                // What encloses the list ends it too.
                Token::CloseDict | Token::Word(b"endobj" | b"stream" | b"startxref") => {
                    self.lexer.rest = before;
                    self.flaws += 1;
                    return Some(items);
                }
                Token::Word(b"obj") => break,
                token @ (Token::OpenArray | Token::OpenDict) => items.push(self.starting_with(token, depth + 1)?),
                Token::Stray(_) | Token::CloseArray => self.flaws += 1,
                token => items.push(self.starting_with(token, depth).unwrap_or(Object::Null)),
            }
        }
        None
    }
}
