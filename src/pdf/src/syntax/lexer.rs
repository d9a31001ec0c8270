//! Divides bytes into tokens. It serves files, drawing instructions, CMaps and calculator functions alike.

use std::borrow::Cow;

/// Names and strings are as written, without their delimiters.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Token<'a> {
    Number(f64),
    Name(&'a [u8]),
    Literal(&'a [u8]),
    Hex(&'a [u8]),
    /// A keyword or an operator.
    Word(&'a [u8]),
    OpenArray,
    CloseArray,
    OpenDict,
    CloseDict,
    /// A brace, a bracket that closes nothing, or the opening of a string that never ends.
    Stray(u8),
}

impl<'a> Token<'a> {
    /// The bytes of a string of either spelling.
    pub(crate) fn string(self) -> Option<Cow<'a, [u8]>> {
        match self {
            Self::Literal(text) => Some(unescape_literal(text)),
            Self::Hex(digits) => Some(unhex(digits).into()),
            _ => None,
        }
    }
}

#[derive(Clone)]
pub(crate) struct Lexer<'a> {
    /// What has not been read yet.
    pub(crate) rest: &'a [u8],
    /// Once a string has run to the end, further ones are not followed there again.
    has_open_string: bool,
}

pub(crate) fn is_blank(byte: u8) -> bool {
    byte <= b' '
}

fn is_regular(byte: u8) -> bool {
    byte > b' ' && !matches!(byte, b'(' | b')' | b'<' | b'>' | b'[' | b']' | b'{' | b'}' | b'/' | b'%')
}

impl<'a> Lexer<'a> {
    pub(crate) fn new(bytes: &'a [u8]) -> Self {
        Self { rest: bytes, has_open_string: false }
    }

    /// The next token, if it is a number that can count or place something in a file.
    pub(crate) fn natural(&mut self) -> Option<usize> {
        if let Token::Number(value @ 0.0..) = self.next()? { Some(value as usize) } else { None }
    }

    fn take(&mut self, wanted: impl Fn(u8) -> bool) -> &'a [u8] {
        let taken;
        (taken, self.rest) =
            self.rest.split_at(self.rest.iter().position(|&it| !wanted(it)).unwrap_or(self.rest.len()));
        taken
    }

    /// Reads `--5`, `1.2.3`, `0,5` and `1.0E-4` as their producers meant them.
    fn number(&mut self) -> f64 {
        let bytes = self.rest;
        let (mut at, mut digits, mut divisor, mut is_negative) = (0, 0.0, 1.0, false);
        while let Some(sign @ (b'+' | b'-')) = bytes.get(at) {
            is_negative |= *sign == b'-';
            at += 1;
        }
        while let Some(digit @ b'0'..=b'9') = bytes.get(at) {
            digits = digits * 10.0 + f64::from(digit - b'0');
            at += 1;
        }
        if let Some(b'.' | b',') = bytes.get(at) {
            at += 1;
            while let Some(digit @ b'0'..=b'9') = bytes.get(at) {
                if divisor < 1e18 {
                    digits = digits * 10.0 + f64::from(digit - b'0');
                    divisor *= 10.0;
                }
                at += 1;
            }
        }
        self.rest = &bytes[at..];
        if matches!(self.rest, [b'+'..=b'.' | b'e' | b'E', ..]) {
            divisor /= self.suffix();
        }
        let size = if digits / divisor < 1e18 { digits / divisor } else { 1e18 };
        if is_negative { -size } else { size }
    }

    /// Skips what is left of a misspelt number, and gives the factor that its exponent stands for.
    fn suffix(&mut self) -> f64 {
        let mut factor = 1.0;
        if let [b'e' | b'E', sign @ (b'+' | b'-'), b'0'..=b'9', ..] | [b'e' | b'E', sign @ b'0'..=b'9', ..] = self.rest
        {
            self.rest = &self.rest[if sign.is_ascii_digit() { 1 } else { 2 }..];
            let digits = self.take(|byte| byte.is_ascii_digit());
            for _ in 0..digits.iter().fold(0, |sum, digit| (sum * 10 + u32::from(digit - b'0')).min(40)) {
                factor *= if *sign == b'-' { 0.1 } else { 10.0 };
            }
        }
        self.take(|byte| matches!(byte, b'+'..=b'.' | b'0'..=b'9'));
        factor
    }

    fn literal(&mut self) -> Token<'a> {
        let (mut at, mut depth) = (0, 1);
        while let Some(&byte) = self.rest.get(at).filter(|_| !self.has_open_string) {
            depth += isize::from(byte == b'(') - isize::from(byte == b')');
            if depth == 0 {
                let text = &self.rest[..at];
                self.rest = &self.rest[at + 1..];
                return Token::Literal(text);
            }
            at += 1 + usize::from(byte == b'\\');
        }
        self.has_open_string = true;
        Token::Stray(b'(')
    }

    fn skip(&mut self, byte: u8) -> bool {
        self.rest.strip_prefix(&[byte]).map(|rest| self.rest = rest).is_some()
    }
}

impl<'a> Iterator for Lexer<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        loop {
            let (&first, after) = self.rest.split_first()?;
            if is_blank(first) {
                self.rest = after;
                continue;
            } else if matches!(first, b'0'..=b'9' | b'+' | b'-' | b'.') {
                return Some(Token::Number(self.number()));
            } else if is_regular(first) {
                return Some(Token::Word(self.take(is_regular)));
            }
            self.rest = after;
            return Some(match first {
                b'%' => {
                    self.take(|byte| byte != b'\n' && byte != b'\r');
                    continue;
                }
                b'/' => Token::Name(self.take(is_regular)),
                b'(' => self.literal(),
                b'[' => Token::OpenArray,
                b']' => Token::CloseArray,
                b'<' if self.skip(b'<') => Token::OpenDict,
                b'>' if self.skip(b'>') => Token::CloseDict,
                b'<' => {
                    let digits = self.take(|byte| byte != b'>');
                    if self.skip(b'>') { Token::Hex(digits) } else { Token::Stray(b'<') }
                }
                other => Token::Stray(other),
            });
        }
    }
}

fn hex_digit(byte: u8) -> Option<u8> {
    char::from(byte).to_digit(16).map(|digit| digit as u8)
}

/// Passes over anything but digits. A last digit on its own is the high half of its byte.
pub(crate) fn unhex(text: &[u8]) -> Vec<u8> {
    let mut digits = text.iter().filter_map(|&byte| hex_digit(byte));
    let mut bytes = Vec::with_capacity(text.len().div_ceil(2));
    while let Some(high) = digits.next() {
        bytes.push(high << 4 | digits.next().unwrap_or(0));
    }
    bytes
}

pub(crate) fn unescape_name(mut text: &[u8]) -> Cow<'_, [u8]> {
    if text.iter().all(|&byte| byte != b'#') {
        return text.into();
    }
    let mut bytes = Vec::new();
    while let Some(&byte) = text.split_off_first() {
        match text {
            [high, low, rest @ ..] if byte == b'#' && high.is_ascii_hexdigit() && low.is_ascii_hexdigit() => {
                bytes.push(unhex(&text[..2])[0]);
                text = rest;
            }
            _ => bytes.push(byte),
        }
    }
    bytes.into()
}

/// Line ends stay as they are, since producers write the bytes of codes and ciphers without escaping them.
fn unescape_literal(mut text: &[u8]) -> Cow<'_, [u8]> {
    if text.iter().all(|&byte| byte != b'\\') {
        return text.into();
    }
    let mut bytes = Vec::with_capacity(text.len());
    while let Some(&byte) = text.split_off_first() {
        if byte != b'\\' {
            bytes.push(byte);
            continue;
        }
        let octal = text.iter().take(3).take_while(|digit| matches!(digit, b'0'..=b'7')).count();
        let (length, meant) = match text {
            _ if octal > 0 => (octal, Some(text[..octal].iter().fold(0, |sum, digit| sum << 3 | digit & 7))),
            [] => break,
            [b'\r', b'\n', ..] => (2, None),
            [b'\r' | b'\n', ..] => (1, None),
            [letter, ..] => {
                let control = b"nrtbf".iter().position(|known| known == letter);
                (1, Some(control.map_or(*letter, |at| b"\n\r\t\x08\x0c"[at])))
            }
        };
        bytes.extend(meant);
        text = &text[length..];
    }
    bytes.into()
}

/// Where `word` first stands in `bytes`.
pub(crate) fn find(bytes: &[u8], word: &[u8]) -> Option<usize> {
    bytes.windows(word.len()).position(|window| window[0] == word[0] && window == word)
}

/// Where it last does.
pub(crate) fn rfind(bytes: &[u8], word: &[u8]) -> Option<usize> {
    bytes.windows(word.len()).rposition(|window| window[0] == word[0] && window == word)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_read_as_meant() {
        let found: Vec<_> = Lexer::new(b"-.5 +7 4. --80 1.5.3 0,5 1.0E2 25e-2 0.-5 9re").collect();
        let expected = [-0.5, 7.0, 4.0, -80.0, 1.5, 0.5, 100.0, 0.25, 0.0, 9.0];
        for (token, expected) in found.iter().zip(expected) {
            assert!(matches!(token, Token::Number(value) if (value - expected).abs() < 1e-12), "{token:?}");
        }
        assert_eq!(found[expected.len()..], [Token::Word(b"re")]);
    }

    #[test]
    fn strings_and_names_lose_their_escapes() {
        let strings: Vec<_> =
            Lexer::new(b"(a(b)\\)\\101\\n\\\r\nc) %(no)\n<4 1 4>").filter_map(Token::string).collect();
        assert_eq!(strings, [&b"a(b))A\nc"[..], b"A@"]);
        assert_eq!(*unescape_name(b"#CB#ce#x#"), *b"\xcb\xce#x#");
    }
}
