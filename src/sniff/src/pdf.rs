//! PDFs that do not start with their header.

use crate::search::after;

/// For a file that starts as nothing known, such as one behind HTTP headers or a multipart boundary.
pub(crate) fn follows_junk(bytes: &[u8]) -> bool {
    match after(bytes, b"%PDF") {
        Some(body) => has_objects(body) || after(body, b" 0 obj").is_some(),
        // Readers open a file that has lost its header, too.
        None => has_objects(bytes) && after(bytes, b"/Root").is_some(),
    }
}

/// A message may mention or quote a PDF. Only the real thing has a header on a line's end, objects and a trailer.
pub(crate) fn is_whole_inside(mut bytes: &[u8]) -> bool {
    while let Some(body) = after(bytes, b"%PDF-") {
        if body.iter().take(6).any(|byte| matches!(byte, b'\r' | b'\n')) {
            return has_objects(body) && after(body, b"startxref").or_else(|| after(body, b"%%EOF")).is_some();
        }
        bytes = body;
    }
    false
}

fn has_objects(bytes: &[u8]) -> bool {
    after(bytes, b"endobj").is_some()
}
