//! The bytes of the file. Everything that reads them comes through here, and says where it wants to start.

use std::borrow::Cow;
use std::rc::Rc;

use super::pieces::Pieces;
use crate::security::Cipher;
use crate::syntax::{Body, Dict, Lexer, Token, find, is_blank, rfind};

/// A reader that stops this near the end of a piece may have been cut short by it.
const MARGIN: usize = 256;
/// Where the header and `startxref` are looked for, in a file that is not all here.
const END_BYTES: usize = 1024;

pub(super) struct Source(pub(super) Pieces);

impl Source {
    /// From `offset` on. A reader takes no more of it than the object that starts there.
    pub(super) fn at(&self, offset: usize) -> &[u8] {
        self.0.at_least(offset, MARGIN)
    }

    /// From `offset` to the end of the file.
    pub(super) fn all_from(&self, offset: usize) -> &[u8] {
        self.0.at_least(offset, usize::MAX)
    }

    /// Where a reader has stopped that began [`Self::at`] `offset` and has left `rest`. Every such reader must ask.
    pub(super) fn stopped_at(&self, offset: usize, rest: &[u8]) -> usize {
        let given = self.0.at(offset).len();
        if rest.len() < MARGIN {
            self.0.at_least(offset, given.saturating_mul(4));
        }
        offset + given - rest.len()
    }

    /// How much junk comes before the document.
    pub(super) fn header(&self) -> usize {
        find(self.0.at_least(0, END_BYTES), b"%PDF-").unwrap_or(0)
    }

    /// The offset that the file gives for its last cross-reference section.
    pub(super) fn last_section(&self) -> Option<usize> {
        Lexer::new(self.after_last(b"startxref")?).natural()
    }

    /// Whether objects follow the end of the last complete revision.
    pub(super) fn is_truncated(&self) -> bool {
        let Some(tail) = self.after_last(b"startxref").or_else(|| self.after_last(b"%%EOF")) else { return true };
        let mut tail = rfind(tail, b"%%EOF").map_or(tail, |end| &tail[end..]);
        while let Some(at) = find(tail, b" obj") {
            let mut words = tail[..at].rsplit(u8::is_ascii_whitespace).take(2);
            if words.all(|word| !word.is_empty() && word.iter().all(u8::is_ascii_digit)) {
                return true;
            }
            tail = &tail[at + 4..];
        }
        false
    }

    fn after_last(&self, keyword: &[u8]) -> Option<&[u8]> {
        let whole = Some(self.0.at(0)).filter(|start| start.len() == self.0.length());
        let end = whole.unwrap_or_else(|| self.all_from(self.0.length().saturating_sub(END_BYTES)));
        rfind(end, keyword).map(|at| &end[at + keyword.len()..])
    }

    /// The data of a stream whose keyword ends at `offset`, and what follows it.
    pub(super) fn stream(&self, offset: usize, stated: Option<f64>) -> (&[u8], &[u8]) {
        let after = self.0.at_least(offset, (stated.unwrap_or(0.0) as usize).saturating_add(MARGIN));
        let data = match &after[after.iter().take_while(|&&byte| byte == b' ' || byte == b'\t').count()..] {
            [b'\r', b'\n', data @ ..] | [b'\n' | b'\r', data @ ..] => data,
            _ => after.strip_prefix(b" ").unwrap_or(after),
        };
        let by_length = stated.and_then(|length| data.split_at_checked(length as usize));
        by_length.filter(|(_, rest)| ends_stream(rest)).unwrap_or_else(|| {
            let is_end = |&at: &usize| {
                data[at] == b'e' && [&b"endstream"[..], b"endobj"].iter().any(|it| data[at..].starts_with(it))
            };
            let (data, rest) = data.split_at((0..data.len()).find(is_end).unwrap_or(data.len()));
            if !after.is_empty() {
                self.stopped_at(offset, rest);
            }
            let data = data.strip_suffix(b"\n").unwrap_or(data);
            (data.strip_suffix(b"\r").unwrap_or(data), rest)
        })
    }
}

/// A stream that lacks its closing keywords is followed by the next object, or by the cross-reference.
fn ends_stream(rest: &[u8]) -> bool {
    let rest = &rest[rest.iter().take_while(|&&byte| is_blank(byte)).count()..];
    let third = || Lexer::new(&rest[..rest.len().min(32)]).nth(2);
    rest.starts_with(b"ends")
        || rest.starts_with(b"endo")
        || rest.starts_with(b"xref")
        || third() == Some(Token::Word(b"obj"))
}

/// A stream's place in the file.
pub(super) struct Stored {
    pub(super) source: Rc<Source>,
    pub(super) offset: usize,
    pub(super) cipher: Option<Cipher>,
}

impl Body for Stored {
    fn bytes(&self, dict: &Dict) -> Cow<'_, [u8]> {
        let (data, _) = self.source.stream(self.offset, dict.number("Length"));
        self.cipher.as_ref().map_or(data.into(), |cipher| cipher.decrypt(data).into())
    }

    fn stored_length(&self, dict: &Dict) -> usize {
        self.source.stream(self.offset, dict.number("Length")).0.len()
    }
}
