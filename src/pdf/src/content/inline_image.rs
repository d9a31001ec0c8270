//! Images among the instructions (ISO 32000-2, 8.9.7).

use std::rc::Rc;

use super::interpreter::Interpreter;
use super::operands::is_operator;
use crate::syntax::{Dict, Lexer, Object, Parser, Stream, Token, find, is_blank};

/// Each short key, followed by what it stands for.
const SHORT_KEYS: &str = "BPC BitsPerComponent CS ColorSpace D Decode DP DecodeParms F Filter H Height I Interpolate \
    IM ImageMask L Length W Width";

impl Interpreter<'_> {
    /// Takes the image from the lexer, which stands after `BI`. `None` if it has no end.
    pub(super) fn draw_inline_image(&mut self, lexer: &mut Lexer<'_>) -> Option<()> {
        let mut parser = Parser::new(lexer.rest, None);
        let dict = parser.dict(Token::Word(b"ID"), 0);
        let rest = parser.lexer.rest;
        lexer.rest = if dict.is_some() { &[] } else { rest };
        let dict = spelt_out(&dict?);
        let size = self.unfiltered_size(&dict).or_else(|| dict.number("Length").map(|length| length as usize));
        let ends_at =
            |data: &[u8], length: usize| data.get(length..).is_some_and(|it| it.trim_ascii_start().starts_with(b"EI"));
        // One blank comes before the data, or else a line end of two bytes, if the size does not say otherwise.
        let has_long_break = rest.starts_with(b"\r\n") && size.is_none_or(|size| ends_after_blank(&rest[2..], size));
        let data = rest.get(1 + usize::from(has_long_break)..)?;
        let is_ascii85 = matches!(
            dict.object("Filter").and_then(|it| it.items().first()?.name()).as_deref(),
            Some(b"A85" | b"ASCII85Decode")
        );
        let (length, end) = match size.filter(|&size| ends_at(data, size)) {
            Some(size) => (size, data.len() - data[size..].trim_ascii_start().len()),
            None => {
                let earliest = if is_ascii85 { find(data, b"~").unwrap_or(0) } else { 0 };
                let end = (earliest..data.len()).find(|&at| is_end(&data[at..]))?;
                (end, end)
            }
        };
        lexer.rest = &data[end + 2..];
        if !self.is_hidden {
            self.draw_image(&Stream { dict, body: Rc::new(data[..length].to_vec()) }, false);
        }
        Some(())
    }

    fn unfiltered_size(&mut self, dict: &Dict) -> Option<usize> {
        if dict.object("Filter").is_some_and(|filters| !filters.items().is_empty()) {
            return None;
        }
        let bits = if dict.is_true("ImageMask") {
            1.0
        } else {
            dict.number("BitsPerComponent")? * self.space(&dict.object("ColorSpace")?)?.channels() as f64
        };
        Some(((dict.number("Width")? * bits / 8.0).ceil() * dict.number("Height")?) as usize)
    }
}

fn ends_after_blank(data: &[u8], length: usize) -> bool {
    data.get(length..).is_some_and(|rest| {
        rest.first().is_some_and(u8::is_ascii_whitespace) && rest.trim_ascii_start().starts_with(b"EI")
    })
}

/// Where both are given, the short key counts.
fn spelt_out(dict: &Dict) -> Dict {
    let (mut list, mut words) = (dict.list().to_vec(), SHORT_KEYS.split(' '));
    while let Some((short, key)) = words.next().zip(words.next()) {
        list.extend(dict.raw(short.as_bytes()).map(|value: &Object| (key.as_bytes().into(), value.clone())));
    }
    Dict::new(list)
}

/// The data has no stated length, so its end is an `EI` after which instructions go on.
fn is_end(rest: &[u8]) -> bool {
    let [b'E', b'I', after @ ..] = rest else { return false };
    let ahead = &after[..after.len().min(64)];
    let is_text = |byte: &u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
    let mut lexer = Lexer::new(ahead);
    let first_word = lexer.find_map(|token| if let Token::Word(word) = token { Some(word) } else { None });
    ahead.first().is_none_or(|&byte| is_blank(byte))
        && match first_word {
            Some(word) if is_operator(word) => {
                ahead.iter().take(10).take_while(|&&byte| byte != b'(').all(|it| is_text(it) || *it == 0)
            }
            Some(_) => lexer.rest.is_empty() && ahead.iter().all(is_text),
            None => ahead.iter().take(4).all(|it| is_text(it) || *it == 0),
        }
}
