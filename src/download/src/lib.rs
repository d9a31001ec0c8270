//! Host detection, download strategies, file names and saving.
//!
//! This is a wasm module of its own, so that saving a file needs no engine. Everything but `web` is pure.
#![warn(missing_docs)]

mod content;
mod host;
mod name;
mod plan;
mod web;

pub use content::{Content, Refusal, inspect};
pub use host::{App, Family, Host, Os, Page, detect};
pub use name::{Decode, Hints, choose_name, keeps_name};
pub use plan::{Link, Means, Plan, Sandbox, Strategy, plan};

fn contains(text: &[u8], token: &[u8]) -> bool {
    text.windows(token.len()).any(|window| window == token)
}

/// Whether a list of words, separated by spaces, has `word` in either case.
fn lists(list: &str, word: &[u8]) -> bool {
    list.as_bytes().split(|&byte| byte == b' ').any(|listed| listed.eq_ignore_ascii_case(word))
}
