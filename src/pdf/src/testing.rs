//! Objects and files for the tests, from their source text.

use std::rc::Rc;

use crate::syntax::{Object, Parser, Stream};

pub(crate) fn object(source: &str) -> Object {
    Parser::new(source.as_bytes(), None).object().unwrap()
}

pub(crate) fn stream(entries: &str, data: &[u8]) -> Stream {
    Stream { dict: object(&format!("<<{entries}>>")).dict().unwrap(), body: Rc::new(data.to_vec()) }
}
