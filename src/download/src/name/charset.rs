//! From the bytes of a name to its text.

use percent_encoding::percent_decode;

/// Decodes bytes in the encoding with this label, or gives `None` if they are not valid in it. The browser does
/// this, which keeps the tables out of the module.
pub type Decode = fn(label: &str, bytes: &[u8]) -> Option<String>;

/// Undoes the encoding of forms, where `+` is a space.
pub(super) fn form_decode(text: &[u8]) -> Vec<u8> {
    let spaced: Vec<u8> = text.iter().map(|&byte| if byte == b'+' { b' ' } else { byte }).collect();
    percent_decode(&spaced).collect()
}

/// Believes the label as long as the bytes fit it.
pub(super) fn with_label(label: &[u8], bytes: &[u8], decode: Decode) -> String {
    str::from_utf8(label).ok().and_then(|label| decode(label, bytes)).unwrap_or_else(|| unlabelled(bytes, decode))
}

/// UTF-8, or else GBK, as a Chinese browser reads a name that has no label. What is neither is Latin-1, as in HTTP.
pub(super) fn unlabelled(bytes: &[u8], decode: Decode) -> String {
    let text = str::from_utf8(bytes).map(String::from).ok().or_else(|| decode("gbk", bytes));
    text.unwrap_or_else(|| bytes.iter().copied().map(char::from).collect())
}
