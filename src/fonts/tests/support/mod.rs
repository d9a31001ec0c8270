use std::path::Path;

use fapiao_fonts::{Library, read_need};

/// Meets the library's needs from the checkout, as a device without fonts would, and lists the files that it read.
pub fn serve(library: &Library) -> Option<Vec<(String, usize)>> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let needs = library.take_needs();
    let mut files = Vec::new();
    for need in &needs {
        let bytes = (!need.starts_with("device:")).then(|| read_need(&root, need).expect(need));
        files.extend(bytes.as_ref().map(|bytes| (need.clone(), bytes.len())));
        library.provide(need, bytes);
    }
    (!needs.is_empty()).then_some(files)
}
