//! Any bytes as a ZIP, a photo and an invoice's XML.
#![no_main]

use fapiao_delivery::{Archive, open_photo, open_xml};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(archive) = Archive::open(bytes.to_vec()) {
        for index in archive.candidates() {
            assert!(archive.read(index).ok().is_none_or(|file| file.len() == archive.entries()[index].size));
        }
    }
    for mut document in [open_photo(bytes).ok(), open_xml(bytes.to_vec()).ok().flatten()].into_iter().flatten() {
        assert!(document.scene(document.page_count() - 1).is_ok());
    }
});
