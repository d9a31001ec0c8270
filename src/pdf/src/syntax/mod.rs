//! Tokens and objects (ISO 32000-2, 7.2 and 7.3).

mod bits;
mod build;
mod lexer;
mod object;
mod parser;

pub(crate) use bits::Bits;
pub(crate) use lexer::{Lexer, Token, find, is_blank, rfind, unescape_name, unhex};
pub(crate) use object::{Array, Body, Bytes, Dict, Id, Object, Objects, Stream};
pub(crate) use parser::Parser;
