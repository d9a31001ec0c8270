//! Bytes to text, for formats that state no encoding or state it loosely. Chinese software writes UTF-8 or GBK.
//!
//! This is the only way to the tables of legacy encodings, so that they load only for a file that needs them.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

use std::borrow::Cow;

/// UTF-8, or else GB18030, which contains GBK. What is neither is read as UTF-8 with U+FFFD for its faults.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    str::from_utf8(bytes).map_or_else(|_| legacy::gb18030(bytes), Cow::from)
}

/// Bytes that are stated to be in a Windows code page. Some GBK, such as 专票, is valid UTF-8 too.
pub fn decode_code_page(bytes: &[u8]) -> Cow<'_, str> {
    if bytes.is_ascii() { decode(bytes) } else { legacy::gb18030(bytes) }
}

pub use legacy::{decode_labelled, to_gbk};

mod legacy {
    use std::borrow::Cow;

    use encoding_rs::{Encoding, GB18030, GBK};

    #[inline(never)]
    pub(crate) fn gb18030(bytes: &[u8]) -> Cow<'_, str> {
        GB18030.decode_without_bom_handling_and_without_replacement(bytes).unwrap_or(String::from_utf8_lossy(bytes))
    }

    /// Bytes in the encoding with this label, such as `Big5`. `None` if there is no such encoding.
    #[inline(never)]
    pub fn decode_labelled<'a>(bytes: &'a [u8], label: &[u8]) -> Option<Cow<'a, str>> {
        Some(Encoding::for_label_no_replacement(label)?.decode_without_bom_handling(bytes).0)
    }

    /// Text as Chinese Windows stores it.
    #[inline(never)]
    pub fn to_gbk(text: &str) -> Cow<'_, [u8]> {
        GBK.encode(text).0
    }
}
