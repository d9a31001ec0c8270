//! The basic types of GB/T 33190, 7.3: numbers, arrays, boxes and matrices.

use fapiao_scene::{Point, Rect, Transform};
use fapiao_xml::Element;

/// OFD measures in millimetres, and scenes in points.
pub const POINTS_PER_MM: f32 = 72.0 / 25.4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token {
    Number(f32),
    Letter(u8),
}

/// The numbers and letters of an array or a path. Anything else separates them.
#[derive(Clone)]
pub struct Tokens<'a>(&'a [u8]);

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        Self(text.as_bytes())
    }

    /// The next token, if it is a number.
    pub fn number(&mut self) -> Option<f32> {
        let mut ahead = self.clone();
        let Token::Number(number) = ahead.next()? else { return None };
        *self = ahead;
        Some(number)
    }

    /// The next `N` tokens, if they are all numbers.
    pub fn numbers<const N: usize>(&mut self) -> Option<[f32; N]> {
        let mut numbers = [0.0; N];
        for number in &mut numbers {
            *number = self.number()?;
        }
        Some(numbers)
    }

    fn eat(&mut self, byte: u8) -> bool {
        self.0.strip_prefix(&[byte]).inspect(|rest| self.0 = rest).is_some()
    }

    fn sign(&mut self) -> f64 {
        if !self.eat(b'+') && self.eat(b'-') { -1.0 } else { 1.0 }
    }

    /// Appends digits to `value`, and counts them.
    fn digits(&mut self, value: &mut f64) -> usize {
        let (digits, rest) = self.0.split_at(self.0.iter().take_while(|byte| byte.is_ascii_digit()).count());
        *value = digits.iter().fold(*value, |value, digit| value * 10.0 + f64::from(digit - b'0'));
        self.0 = rest;
        digits.len()
    }

    fn decimal(&mut self) -> Option<f32> {
        let sign = self.sign();
        let (mut mantissa, mut exponent) = (0.0, 0.0);
        let whole = self.digits(&mut mantissa);
        let fraction = if self.eat(b'.') { self.digits(&mut mantissa) } else { 0 };
        if whole + fraction == 0 {
            return None;
        }
        if self.eat(b'e') || self.eat(b'E') {
            let sign = self.sign();
            self.digits(&mut exponent);
            exponent *= sign;
        }
        let number = (sign * mantissa * 10f64.powi((exponent - fraction as f64) as i32)) as f32;
        Some(if number.is_finite() { number } else { 0.0 })
    }
}

impl Iterator for Tokens<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        loop {
            let (&byte, rest) = self.0.split_first()?;
            if !matches!(byte, b'0'..=b'9' | b'-' | b'+' | b'.') {
                self.0 = rest;
                if byte.is_ascii_alphabetic() {
                    return Some(Token::Letter(byte));
                }
            } else if let Some(number) = self.decimal() {
                return Some(Token::Number(number));
            }
        }
    }
}

/// The leading numbers of an array.
pub fn numbers(text: &str) -> impl Iterator<Item = f32> {
    let mut tokens = Tokens::new(text);
    std::iter::from_fn(move || tokens.number())
}

/// Typed attributes. One that cannot be read counts as absent.
pub trait Values {
    fn array<const N: usize>(&self, name: &str) -> Option<[f32; N]>;
    /// Whether the attribute has this value, in any letter case.
    fn says(&self, name: &str, value: &str) -> bool;
    /// The ID that an attribute refers to. IDs start at 1; producers write 0, or nothing, for none.
    fn reference(&self, name: &str) -> Option<&str>;

    fn number(&self, name: &str) -> Option<f32> {
        self.array(name).map(|[number]| number)
    }

    fn flag(&self, name: &str) -> Option<bool> {
        let either = |word, digit| self.says(name, word) || self.says(name, digit);
        either("true", "1").then_some(true).or_else(|| either("false", "0").then_some(false))
    }

    fn point(&self, name: &str) -> Option<Point> {
        self.array(name).map(|[x, y]| Point::from_xy(x, y))
    }

    /// A box that has an area. Negative sides, which some producers write, count backwards.
    fn area(&self, name: &str) -> Option<Rect> {
        let [x, y, width, height] = self.array(name)?;
        Rect::from_xywh(x.min(x + width), y.min(y + height), width.abs(), height.abs())
            .filter(|area| area.width() > 0.0 && area.height() > 0.0)
    }

    /// Whether its `Boundary` says that it is not to be seen, as that of a hidden signature does.
    fn has_no_area(&self) -> bool {
        self.array("Boundary").is_some_and(|[_, _, width, height]| width == 0.0 || height == 0.0)
    }

    /// The move to the corner of its `Boundary`.
    fn offset(&self) -> Transform {
        self.array("Boundary").map_or(Transform::identity(), |[x, y]| Transform::from_translate(x, y))
    }

    fn ctm(&self) -> Option<Transform> {
        self.array("CTM").map(|[a, b, c, d, e, f]| Transform::from_row(a, b, c, d, e, f))
    }

    /// Its `Alpha`, from 0 to 1.
    fn opacity(&self) -> f32 {
        self.number("Alpha").map_or(1.0, |alpha| (alpha / 255.0).clamp(0.0, 1.0))
    }
}

impl Values for Element {
    fn array<const N: usize>(&self, name: &str) -> Option<[f32; N]> {
        Tokens::new(self.attribute(name)?).numbers()
    }

    fn says(&self, name: &str, value: &str) -> bool {
        self.attribute(name).is_some_and(|found| found.eq_ignore_ascii_case(value))
    }

    fn reference(&self, name: &str) -> Option<&str> {
        self.attribute(name).filter(|id| !matches!(*id, "" | "0"))
    }
}

/// The members of a list, such as each `Action` in `Actions`.
pub fn listed<'a>(parent: &'a Element, list: &'a str, member: &'a str) -> impl Iterator<Item = &'a Element> {
    parent.children_named(list).flat_map(move |list| list.children_named(member))
}

/// A location, which producers write as an attribute or as a child, whichever the schema asks for.
pub fn location<'a>(element: &'a Element, name: &str) -> Option<&'a str> {
    element.attribute(name).or_else(|| element.child_text(name))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_read_as_std_reads_them() {
        for text in ["0", "-0.353", "+12.", ".5", "1.0585090489150204", "1.0E-4", "2e3", "-6.1e-17", "297.0036"] {
            assert_eq!(numbers(text).collect::<Vec<_>>(), [text.parse::<f32>().unwrap()], "{text}");
        }
    }

    #[test]
    fn separators_may_be_anything_or_nothing() {
        use Token::{Letter, Number};
        let expected = [Letter(b'M'), Number(1.0), Number(-2.0), Letter(b'L'), Number(3.0), Number(4.0)];
        for text in ["M 1 -2 L 3 4", "M1-2L3,4", " M\t1\u{3000}-2\r\nL 3，4 - "] {
            assert_eq!(Tokens::new(text).collect::<Vec<_>>(), expected, "{text}");
        }
    }
}
