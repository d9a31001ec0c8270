//! The attachments of a saved mail (.eml), or of all the mails in a mailbox (.mbox).

use std::rc::Rc;

use fapiao_scene::Error;
use mailparse::{DispositionType, MailHeaderMap, ParsedMail};

use crate::entry::{Content, Entry};

/// A picture in the text that is smaller than this is a logo or an icon. A screenshot of an invoice is larger.
const MAX_DECORATION_BYTES: usize = 12 << 10;
const MAILBOX_SEPARATOR: &[u8] = b"\nFrom ";

/// At most about `limit` of them.
#[inline(never)]
pub(crate) fn entries(bytes: &[u8], limit: usize) -> Result<Vec<Entry>, Error> {
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes).trim_ascii_start();
    let mut entries = Vec::new();
    for message in messages(bytes) {
        let mail = mailparse::parse_mail(message).map_err(|_| Error::Damaged("the mail cannot be parsed".into()))?;
        for part in mail.parts().filter(|part| !part.ctype.mimetype.starts_with("multipart/")) {
            entries.extend(attachment(part, entries.len() + 1));
            if entries.len() >= limit {
                return Ok(entries);
            }
        }
        if mail.ctype.params.get("boundary").is_some_and(|boundary| !is_closed(message, boundary)) {
            entries.push(Entry::missing_rest("the mail breaks off, and any attachments past that place are missing"));
        }
    }
    Ok(entries)
}

/// A mailbox starts each mail with a line `From …` (RFC 4155).
fn messages(bytes: &[u8]) -> Vec<&[u8]> {
    if !bytes.starts_with(&MAILBOX_SEPARATOR[1..]) {
        return vec![bytes];
    }
    let windows = bytes.windows(MAILBOX_SEPARATOR.len()).enumerate();
    let ends = windows.filter(|(_, window)| *window == MAILBOX_SEPARATOR).map(|(at, _)| at + 1).chain([bytes.len()]);
    let mut start = 0;
    ends.filter_map(|end| bytes[std::mem::replace(&mut start, end)..end].splitn(2, |&byte| byte == b'\n').nth(1))
        .collect()
}

fn is_closed(message: &[u8], boundary: &str) -> bool {
    let end = format!("--{boundary}--");
    message.rsplit(|&byte| byte == b'\n').any(|line| line.starts_with(end.as_bytes()))
}

/// `None` for the mail's own text and its decoration.
fn attachment(part: &ParsedMail<'_>, number: usize) -> Option<Entry> {
    let (disposition, media_type) = (part.get_content_disposition(), part.ctype.mimetype.as_str());
    let name = disposition.params.get("filename").or(part.ctype.params.get("name")).filter(|name| !name.is_empty());
    let is_inline = disposition.disposition != DispositionType::Attachment;
    if is_inline && name.is_none() && matches!(media_type, "text/plain" | "text/html") {
        return None;
    }
    let is_in_text =
        is_inline && media_type.starts_with("image/") && part.headers.get_first_header("Content-ID").is_some();
    let content = match part.get_body_raw() {
        Ok(body) if is_in_text && body.len() < MAX_DECORATION_BYTES => return None,
        Ok(body) => {
            let range = 0..body.len();
            Content::Stored(Rc::new(body), range)
        }
        Err(_) => Content::Lost("this attachment of the mail is cut short or wrongly encoded"),
    };
    let ending = match media_type.split_once('/') {
        Some(("message", "rfc822")) => ".eml".into(),
        Some((_, subtype)) if subtype.bytes().all(|byte| byte.is_ascii_alphanumeric()) => format!(".{subtype}"),
        _ => String::new(),
    };
    Some(Entry::new(&name.cloned().unwrap_or_else(|| format!("attachment-{number}{ending}")), content))
}
