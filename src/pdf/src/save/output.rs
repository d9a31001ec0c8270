//! Objects as bytes, encrypted as the file is, and the cross-reference that lists them (ISO 32000-2, 7.3 and 7.5).

use std::io::Write;

use super::update::{Update, stream};
use crate::security::{Cipher, Security};
use crate::syntax::{Dict, Id, Object};

/// An object's number and generation.
pub(super) type Number = (Id, usize);

pub(super) struct Output<'a> {
    pub(super) bytes: Vec<u8>,
    /// The offset of the first of those bytes.
    start: usize,
    update: &'a Update,
    security: Option<&'a Security>,
    /// What a reference to an object is written as.
    number_of: &'a dyn Fn(Id) -> Number,
    /// Each object that was written, with its offset, in the order of their numbers.
    listed: Vec<(Number, usize)>,
}

impl<'a> Output<'a> {
    pub(super) fn new(
        start: usize,
        update: &'a Update,
        security: Option<&'a Security>,
        number_of: &'a dyn Fn(Id) -> Number,
    ) -> Self {
        Self { bytes: Vec::new(), start, update, security, number_of, listed: Vec::new() }
    }

    pub(super) fn indirect(&mut self, number: Number, object: &Object) {
        self.indirect_with(self.security, number, object);
    }

    /// For the few objects that are never encrypted.
    pub(super) fn indirect_in_clear(&mut self, number: Number, object: &Object) {
        self.indirect_with(None, number, object);
    }

    fn indirect_with(&mut self, security: Option<&Security>, (id, generation): Number, object: &Object) {
        self.listed.push(((id, generation), self.offset()));
        _ = writeln!(self.bytes, "{id} {generation} obj");
        let for_strings = security.and_then(|security| security.for_strings(id, generation));
        if let Object::Stream(stream) = object {
            let cipher = security.and_then(|security| security.for_stream(id, generation, &stream.dict));
            let data = cipher.map_or_else(|| stream.raw(), |cipher| cipher.encrypt(&stream.raw()).into());
            self.dict(&stream.dict.with(&[("Length", Object::Number(data.len() as f64))]), for_strings.as_ref());
            self.bytes.extend(b"\nstream\n");
            self.bytes.extend_from_slice(&data);
            self.bytes.extend(b"\nendstream");
        } else {
            self.object(object, for_strings.as_ref());
        }
        self.bytes.extend(b"\nendobj\n");
    }

    fn object(&mut self, object: &Object, cipher: Option<&Cipher>) {
        match object {
            Object::Boolean(value) => _ = write!(self.bytes, "{value}"),
            Object::Number(value) if value.is_finite() => _ = write!(self.bytes, "{}", value + 0.0),
            Object::Name(name) => self.name(name),
            Object::String(text) => self.string(cipher.map(|cipher| cipher.encrypt(text)).as_deref().unwrap_or(text)),
            Object::Array(items) => {
                self.bytes.push(b'[');
                for (at, item) in items.iter().enumerate() {
                    self.bytes.extend((at > 0).then_some(b' '));
                    self.object(item, cipher);
                }
                self.bytes.push(b']');
            }
            Object::Dict(dict) => self.dict(&self.update.current(dict), cipher),
            Object::Reference(id, _) => {
                let (id, generation) = (self.number_of)(*id);
                _ = write!(self.bytes, "{id} {generation} R");
            }
            Object::Null | Object::Number(_) | Object::Stream(_) => self.bytes.extend(b"null"),
        }
    }

    fn dict(&mut self, dict: &Dict, cipher: Option<&Cipher>) {
        self.bytes.extend(b"<<");
        for (key, value) in dict.list() {
            let counts = dict.raw(key).is_some_and(|last| std::ptr::eq(last, value));
            if counts && !matches!(value, Object::Null) {
                self.name(key);
                self.bytes.push(b' ');
                self.object(value, cipher);
            }
        }
        self.bytes.extend(b">>");
    }

    fn name(&mut self, name: &[u8]) {
        self.bytes.push(b'/');
        for &byte in name {
            if byte.is_ascii_graphic() && !b"#%()/<>[]{}".contains(&byte) {
                self.bytes.push(byte);
            } else {
                _ = write!(self.bytes, "#{byte:02X}");
            }
        }
    }

    fn string(&mut self, text: &[u8]) {
        let is_plain = text.iter().all(|byte| matches!(byte, b' '..=b'~') && !b"()\\".contains(byte));
        if is_plain {
            self.bytes.extend([b"(", text, b")"].concat());
        } else {
            self.bytes.push(b'<');
            text.iter().for_each(|byte| _ = write!(self.bytes, "{byte:02X}"));
            self.bytes.push(b'>');
        }
    }

    fn offset(&self) -> usize {
        self.start + self.bytes.len()
    }

    /// Lists the objects of an update.
    pub(super) fn end_with_table(mut self, trailer: &Dict) -> Vec<u8> {
        let offset = self.offset();
        self.bytes.extend(b"xref\n0 1\n0000000000 65535 f \n");
        for run in self.listed.chunk_by(|one, next| one.0.0 + 1 == next.0.0) {
            _ = writeln!(self.bytes, "{} {}", run[0].0.0, run.len());
            run.iter().for_each(|((_, generation), at)| _ = writeln!(self.bytes, "{at:010} {generation:05} n "));
        }
        self.end_with_trailer(trailer, offset)
    }

    /// Lists all numbers below `size`, as a file's first table must.
    pub(super) fn end_with_whole_table(mut self, trailer: &Dict, size: Id) -> Vec<u8> {
        let (offset, mut listed) = (self.offset(), self.listed.iter().peekable());
        _ = writeln!(self.bytes, "xref\n0 {size}");
        for id in 0..size {
            _ = match listed.next_if(|((next, _), _)| *next == id) {
                Some((_, at)) => writeln!(self.bytes, "{at:010} 00000 n "),
                None => writeln!(self.bytes, "0000000000 65535 f "),
            };
        }
        self.end_with_trailer(trailer, offset)
    }

    /// Lists the objects of an update in a stream, which gets the number `id`.
    pub(super) fn end_with_stream(mut self, trailer: &Dict, id: Id) -> Vec<u8> {
        let (offset, mut index, mut rows) = (self.offset(), Vec::new(), Vec::new());
        self.listed.push(((id, 0), offset));
        for run in self.listed.chunk_by(|one, next| one.0.0 + 1 == next.0.0) {
            index.extend([f64::from(run[0].0.0), run.len() as f64]);
            for &((_, generation), at) in run {
                rows.extend([&[1][..], &(at as u32).to_be_bytes(), &(generation as u16).to_be_bytes()].concat());
            }
        }
        let dict = trailer.with(&[
            ("Type", Object::of_name("XRef")),
            ("W", Object::of_numbers(&[1.0, 4.0, 2.0])),
            ("Index", Object::of_numbers(&index)),
        ]);
        self.indirect_in_clear((id, 0), &stream(dict, rows));
        self.end(offset)
    }

    fn end_with_trailer(mut self, trailer: &Dict, offset: usize) -> Vec<u8> {
        self.bytes.extend(b"trailer\n");
        self.dict(trailer, None);
        self.bytes.push(b'\n');
        self.end(offset)
    }

    fn end(mut self, offset: usize) -> Vec<u8> {
        _ = writeln!(self.bytes, "startxref\n{offset}\n%%EOF");
        self.bytes
    }
}
