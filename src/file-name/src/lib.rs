//! Names that every file system takes, and that hide nothing.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

/// File systems allow 255 bytes, and a browser adds " (1)" and a temporary suffix.
const MAX_NAME_BYTES: usize = 200;
const WINDOWS_DEVICES: &[&[u8; 3]] = &[b"con", b"prn", b"aux", b"nul"];

/// The last segment of a path, without what is invisible or reserved. `None` if nothing is left.
pub fn clean(path: &str) -> Option<String> {
    let mut name = String::new();
    for character in path.chars() {
        match character {
            '/' | '\\' => name.clear(),
            '<' | '>' | ':' | '"' | '|' | '?' | '*' => name.push('_'),
            _ if is_invisible(character) => {}
            _ => name.push(character),
        }
    }
    // A dot in front stays for now: ".pdf" is an extension with no name.
    let name = name.trim_end_matches(is_padding).trim_start();
    (!name.is_empty()).then(|| name.into())
}

/// Joins the parts of a cleaned name, shortening the stem if need be.
pub fn join(stem: &str, extension: &str) -> String {
    join_with(stem, "", extension)
}

/// The same, with a `suffix` that tells names apart and is never cut. The extension may be empty.
pub fn join_with(stem: &str, suffix: &str, extension: &str) -> String {
    let stem = stem.trim_start_matches(is_padding);
    let mut name = String::new();
    if stem.is_empty() || is_device(stem) {
        name.push('_');
    }
    for character in stem.chars() {
        if name.len() + character.len_utf8() + suffix.len() + 1 + extension.len() > MAX_NAME_BYTES {
            break;
        }
        name.push(character);
    }
    name + suffix + if extension.is_empty() { "" } else { "." } + extension
}

/// An extension is up to five letters and digits, and not a number such as the end of a date or an amount.
pub fn split_extension(name: &str) -> (&str, &str) {
    match name.rsplit_once('.') {
        Some((stem, extension))
            if extension.len() <= 5
                && extension.bytes().all(|byte| byte.is_ascii_alphanumeric())
                && extension.bytes().any(|byte| byte.is_ascii_alphabetic()) =>
        {
            (stem, extension)
        }
        _ => (name, ""),
    }
}

/// Windows drops these from the end of a name, and a dot in front hides a file.
fn is_padding(character: char) -> bool {
    character == '.' || character.is_whitespace()
}

/// Controls, and the marks that can make `fdp.exe` read as `exe.pdf`.
fn is_invisible(character: char) -> bool {
    character.is_control()
        || matches!(
            character,
            '\u{ad}' | '\u{61c}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}'
        )
}

fn is_device(stem: &str) -> bool {
    let lists = |list: &[&[u8; 3]], word: &[u8]| list.iter().any(|listed| listed.eq_ignore_ascii_case(word));
    match stem.as_bytes().split(|&byte| byte == b'.').next().unwrap_or_default().trim_ascii_end() {
        [port @ .., b'0'..=b'9'] => lists(&[b"com", b"lpt"], port),
        word => lists(WINDOWS_DEVICES, word),
    }
}
