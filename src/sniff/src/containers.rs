//! Containers other than ZIP. Most can store a PDF as it is, and must not be taken for one with junk around it.

use crate::kind::Kind;
use crate::search::has_at;
use crate::text::trim_start;

/// Relays add headers in front of the sender's, but not this many.
const MAX_HEADER_LINES: usize = 1000;

pub(crate) fn kind(bytes: &[u8]) -> Option<Kind> {
    Some(match bytes {
        [b'7', b'z', 0xBC, 0xAF, ..]
        | [b'R', b'a', b'r', b'!', 0x1A, ..]
        | [0x1F, 0x8B, 8, ..]
        | [b'B', b'Z', b'h', _, b'1', b'A', b'Y', ..]
        | [0xFD, b'7', b'z', b'X', ..]
        | [0x28, 0xB5, 0x2F, 0xFD, ..] => Kind::OtherArchive,
        [0xD0, 0xCF, 0x11, 0xE0, ..] => Kind::Office,
        _ if has_at(bytes, 257, b"ustar\0") || has_at(bytes, 257, b"ustar  ") => Kind::Tar,
        _ if is_mail(trim_start(bytes)) => Kind::Mail,
        _ => return None,
    })
}

/// Whether it starts with a block of headers, of which one is particular to mail (RFC 5322).
fn is_mail(bytes: &[u8]) -> bool {
    const MAIL_HEADERS: [&[u8]; 4] = [b"mime-version", b"from", b"received", b"message-id"];
    // A mailbox puts a line of its own before each mail.
    let lines = bytes.split(|&byte| byte == b'\n').skip(bytes.starts_with(b"From ").into());
    for line in lines.take(MAX_HEADER_LINES).filter(|line| !matches!(line, [b' ' | b'\t', ..])) {
        let length = line.iter().take_while(|&&byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte)).count();
        let (name, [b':', ..]) = line.split_at(length) else { return false };
        if MAIL_HEADERS.iter().any(|header| header.eq_ignore_ascii_case(name)) {
            return true;
        }
    }
    false
}
