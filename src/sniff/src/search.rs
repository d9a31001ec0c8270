/// What follows the first `needle`.
pub(crate) fn after<'a>(haystack: &'a [u8], needle: &[u8]) -> Option<&'a [u8]> {
    let at = haystack.windows(needle.len()).position(|window| window[0] == needle[0] && window == needle)?;
    haystack.get(at + needle.len()..)
}

/// Whether `magic` stands at offset `at`.
pub(crate) fn has_at(bytes: &[u8], at: usize, magic: &[u8]) -> bool {
    bytes.get(at..).is_some_and(|rest| rest.starts_with(magic))
}
