//! Functions that are given as a PostScript program.

use crate::syntax::{Lexer, Stream, Token};
use crate::{filters, limits};

/// The standard asks for 100.
const MAX_STACK: usize = 1000;

/// A program can only jump ahead, so it always ends.
pub(super) struct Program(Vec<Step>);

#[derive(Clone, Copy)]
enum Step {
    Push(Value),
    Unary(fn(f64) -> f64),
    Binary(fn(f64, f64) -> f64),
    Compare(fn(&f64, &f64) -> bool),
    Bitwise(fn(i32, i32) -> i32),
    Not,
    Pop,
    Dup,
    Exchange,
    Copy,
    Index,
    Roll,
    Skip(usize),
    SkipUnless(usize),
}

/// Truth is 1 or 0. Only `not` treats it otherwise than a number.
#[derive(Clone, Copy)]
struct Value {
    number: f64,
    is_boolean: bool,
}

fn number(number: f64) -> Value {
    Value { number, is_boolean: false }
}

fn boolean(truth: bool) -> Value {
    Value { number: u8::from(truth).into(), is_boolean: true }
}

impl Program {
    pub(super) fn read(stream: &Stream) -> Option<Self> {
        let text = filters::decode(stream).ok().filter(|text| text.len() <= limits::FUNCTION_SAMPLES)?;
        let mut lexer = Lexer::new(&text);
        lexer.find(|&token| token == Token::Stray(b'{'))?;
        block(&mut lexer, 0).map(Self)
    }

    /// The last `outputs` values that it leaves. A program that fails gives what it had by then.
    pub(super) fn run(&self, inputs: Vec<f64>, outputs: usize) -> Vec<f64> {
        let (mut stack, mut at) = (inputs.into_iter().map(number).collect(), 0);
        while let Some(skipped) = self.0.get(at).and_then(|step| step.apply(&mut stack)) {
            at += 1 + skipped;
        }
        stack[stack.len().saturating_sub(outputs)..].iter().map(|value| value.number).collect()
    }
}

fn block(lexer: &mut Lexer<'_>, depth: usize) -> Option<Vec<Step>> {
    let (mut steps, mut branches) = (Vec::new(), Vec::new());
    loop {
        match lexer.next().unwrap_or(Token::Stray(b'}')) {
            Token::Number(value) => steps.push(Step::Push(number(value))),
            Token::Stray(b'{') if depth < limits::TREE_DEPTH => branches.push(block(lexer, depth + 1)?),
            Token::Stray(b'}') => return Some(steps),
            Token::Word(word @ (b"if" | b"ifelse")) => {
                let otherwise = if word == b"if" { Vec::new() } else { branches.pop()? };
                let then = branches.pop()?;
                steps.push(Step::SkipUnless(then.len() + 1));
                steps.extend(then);
                steps.push(Step::Skip(otherwise.len()));
                steps.extend(otherwise);
            }
            Token::Word(word) => steps.push(operator(word)?),
            _ => return None,
        }
    }
}

fn operator(word: &[u8]) -> Option<Step> {
    use Step::*;
    Some(match word {
        b"true" | b"false" => Push(boolean(word == b"true")),
        b"abs" => Unary(f64::abs),
        b"neg" => Unary(|x| -x),
        b"ceiling" => Unary(f64::ceil),
        b"floor" => Unary(f64::floor),
        b"round" => Unary(|x| (x + 0.5).floor()),
        b"truncate" | b"cvi" => Unary(f64::trunc),
        b"cvr" => Unary(|x| x),
        b"sqrt" => Unary(f64::sqrt),
        b"sin" => Unary(|x| x.to_radians().sin()),
        b"cos" => Unary(|x| x.to_radians().cos()),
        b"ln" => Unary(f64::ln),
        b"log" => Unary(f64::log10),
        b"add" => Binary(|a, b| a + b),
        b"sub" => Binary(|a, b| a - b),
        b"mul" => Binary(|a, b| a * b),
        b"div" => Binary(|a, b| a / b),
        b"idiv" => Binary(|a, b| (a.trunc() / b.trunc()).trunc()),
        b"mod" => Binary(|a, b| a.trunc() % b.trunc()),
        b"exp" => Binary(f64::powf),
        b"atan" => Binary(|a, b| a.atan2(b).to_degrees().rem_euclid(360.0)),
        b"eq" => Compare(f64::eq),
        b"ne" => Compare(f64::ne),
        b"gt" => Compare(f64::gt),
        b"ge" => Compare(f64::ge),
        b"lt" => Compare(f64::lt),
        b"le" => Compare(f64::le),
        b"and" => Bitwise(|a, b| a & b),
        b"or" => Bitwise(|a, b| a | b),
        b"xor" => Bitwise(|a, b| a ^ b),
        b"bitshift" => {
            Bitwise(|a, by| if by < 0 { a.unbounded_shr(by.unsigned_abs()) } else { a.unbounded_shl(by as u32) })
        }
        b"not" => Not,
        b"pop" => Pop,
        b"dup" => Dup,
        b"exch" => Exchange,
        b"copy" => Copy,
        b"index" => Index,
        b"roll" => Roll,
        _ => return None,
    })
}

impl Step {
    /// How many of the next steps are skipped.
    fn apply(self, stack: &mut Vec<Value>) -> Option<usize> {
        let top = match self {
            _ if stack.len() > MAX_STACK => return None,
            Self::Skip(count) => return Some(count),
            Self::Push(value) => value,
            _ => stack.pop()?,
        };
        let below = |stack: &[Value], count: f64| stack.len().checked_sub(count as usize);
        let result = match self {
            Self::SkipUnless(count) if top.number == 0.0 => return Some(count),
            Self::SkipUnless(_) | Self::Skip(_) | Self::Pop => None,
            Self::Push(_) => Some(top),
            Self::Unary(apply) => Some(number(apply(top.number))),
            Self::Binary(apply) => Some(number(apply(stack.pop()?.number, top.number))),
            Self::Compare(holds) => Some(boolean(holds(&stack.pop()?.number, &top.number))),
            Self::Bitwise(apply) => {
                Some(Value { number: apply(stack.pop()?.number as i32, top.number as i32).into(), ..top })
            }
            Self::Not if top.is_boolean => Some(boolean(top.number == 0.0)),
            Self::Not => Some(number((!(top.number as i32)).into())),
            Self::Dup => {
                stack.push(top);
                Some(top)
            }
            Self::Exchange => Some(std::mem::replace(stack.last_mut()?, top)),
            Self::Index => Some(*stack.get(below(stack, top.number + 1.0)?)?),
            Self::Copy => {
                stack.extend_from_within(below(stack, top.number)?..);
                None
            }
            Self::Roll => {
                let count = stack.pop()?.number;
                let start = below(stack, count)?;
                stack[start..]
                    .rotate_right((top.number as i64).checked_rem_euclid((count as i64).max(0)).unwrap_or(0) as usize);
                None
            }
        };
        stack.extend(result);
        Some(0)
    }
}
