//! CMaps in the file: a composite font's encoding, or a `ToUnicode` map. A broken entry costs only itself.

use std::rc::Rc;

use fapiao_fonts::cmap::{CodeSpace, utf16_character};
use fapiao_scene::GlyphText;

use super::code_map::CodeMap;
use super::names::text_of;
use crate::syntax::{Bytes, Lexer, Object, Stream, Token};
use crate::{filters, limits};

/// Values from here on are places in the list of clusters.
const FIRST_CLUSTER: u32 = 1 << 30;
const MAX_CLUSTERS: usize = 1 << 16;
const MAX_SPACES: usize = 100;

#[derive(Default)]
pub(super) struct CMap {
    pub(super) spaces: Vec<CodeSpace>,
    /// CIDs or characters.
    pub(super) values: CodeMap,
    clusters: Vec<Rc<str>>,
    /// The predefined CMap that it builds on.
    pub(super) base: Option<Bytes>,
    pub(super) vertical: Option<bool>,
    /// The length of the last code that was mapped.
    pub(super) code_length: u32,
}

impl CMap {
    pub(super) fn read(stream: &Stream) -> Self {
        let mut cmap = Self::default();
        cmap.add(stream, 0);
        cmap
    }

    pub(super) fn text(&self, code: u32) -> GlyphText {
        match self.values.get(code) {
            Some(value @ FIRST_CLUSTER..) => self
                .clusters
                .get((value - FIRST_CLUSTER) as usize)
                .cloned()
                .map_or(GlyphText::Unknown, GlyphText::Cluster),
            value => text_of(value.and_then(char::from_u32)),
        }
    }

    fn add(&mut self, stream: &Stream, depth: usize) {
        match stream.dict.object("UseCMap") {
            Some(Object::Stream(base)) if depth < limits::DRAWING_DEPTH => self.add(&base, depth + 1),
            other => self.base = other.and_then(|base| base.name()),
        }
        self.vertical = stream.dict.integer("WMode").map(|mode| mode == 1).or(self.vertical);
        let text = filters::decode(stream).unwrap_or_default();
        let (mut lexer, mut previous) = (Lexer::new(&text), Token::OpenArray);
        while let Some(token) = lexer.next() {
            match (previous, token) {
                (Token::Name(name), Token::Word(b"usecmap")) => self.base = Some(name.into()),
                (Token::Name(b"WMode"), Token::Number(mode)) => {
                    self.vertical = Some(mode == 1.0 || self.vertical == Some(true))
                }
                (_, Token::Word(b"begincodespacerange")) => while self.code_space(&mut lexer).is_some() {},
                (_, Token::Word(b"beginbfchar" | b"begincidchar")) => while self.entry(&mut lexer, false).is_some() {},
                (_, Token::Word(b"beginbfrange" | b"begincidrange")) => while self.entry(&mut lexer, true).is_some() {},
                _ => {}
            }
            previous = token;
        }
    }

    fn code_space(&mut self, lexer: &mut Lexer<'_>) -> Option<()> {
        let ((first, _), (last, length)) = (code(lexer)?, code(lexer)?);
        self.spaces.extend((self.spaces.len() < MAX_SPACES).then_some(CodeSpace { length, first, last }));
        Some(())
    }

    /// `None` at the end of the section.
    fn entry(&mut self, lexer: &mut Lexer<'_>, is_range: bool) -> Option<()> {
        let first;
        (first, self.code_length) = code(lexer)?;
        let last = if is_range { code(lexer)?.0 } else { first };
        match lexer.next()? {
            Token::Word(_) => return None,
            Token::OpenArray => {
                let listed = lexer.take_while(|token| !matches!(token, Token::CloseArray | Token::Word(_)));
                for (token, code) in listed.zip(first..u32::MAX).filter(|(_, code)| *code <= last) {
                    self.map(code, code, token);
                }
            }
            token => _ = self.map(first, last, token),
        }
        Some(())
    }

    fn map(&mut self, first: u32, last: u32, target: Token<'_>) -> Option<()> {
        if let Token::Number(cid) = target {
            self.values.set(first, last, cid as u32, 1);
            return None;
        }
        let bytes = target.string()?;
        let number = bytes.iter().fold(0, |value, &byte| value << 8 | u32::from(byte));
        let single = match bytes.len() {
            1 | 2 => Some(number),
            4 if matches!(number >> 16, 0 | 0xd800..0xdc00) => Some(utf16_character(number)?.into()),
            _ => None,
        };
        if let Some(value) = single {
            self.values.set(first, last, value, 1);
            return None;
        }
        let mut units: Vec<u16> = bytes.as_chunks().0.iter().take(256).map(|&pair| u16::from_be_bytes(pair)).collect();
        for code in (first..=last).take(MAX_CLUSTERS - self.clusters.len()) {
            let unit = *units.last()?;
            self.values.set(code, code, FIRST_CLUSTER + self.clusters.len() as u32, 0);
            self.clusters.push(String::from_utf16_lossy(&units).into());
            *units.last_mut()? = unit.wrapping_add(1);
        }
        None
    }
}

/// The next code and its length, unless a keyword comes first.
fn code(lexer: &mut Lexer<'_>) -> Option<(u32, u32)> {
    let bytes = lexer.take_while(|token| !matches!(token, Token::Word(_))).find_map(Token::string)?;
    Some((bytes.iter().fold(0, |value, &byte| value << 8 | u32::from(byte)), bytes.len().clamp(1, 4) as u32))
}

/// How many bytes the code at the start of `bytes` takes (ISO 32000-2, 9.7.6.2 and 9.7.6.3).
pub(super) fn code_length(spaces: &[CodeSpace], bytes: &[u8]) -> usize {
    let mut best = (0, 2);
    for space in spaces {
        let length = space.length as usize;
        let [first, last] = [space.first, space.last].map(u32::to_be_bytes);
        let bounds = first[4 - length..].iter().zip(&last[4 - length..]);
        let matched =
            bytes.iter().zip(bounds).take_while(|(byte, (first, last))| (first..=last).contains(&byte)).count();
        if matched == length {
            return length;
        } else if matched + 1 > best.0 || matched + 1 == best.0 && length < best.1 {
            best = (matched + 1, length);
        }
    }
    best.1
}
