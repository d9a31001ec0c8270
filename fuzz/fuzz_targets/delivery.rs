//! Any bytes as an archive, a photo and an invoice's XML.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(archive) = fapiao_archive::Archive::open(bytes.to_vec(), "password") {
        for index in archive.candidates() {
            _ = archive.read(index);
        }
    }
    if let Ok(Some(mut photo)) = fapiao_image::open_photo(bytes.to_vec()) {
        _ = photo.scene(photo.page_count() - 1);
    }
    if let Ok(Some(mut drawing)) = fapiao_delivery::open_xml(bytes.to_vec()) {
        assert!(drawing.scene(drawing.page_count() - 1).is_ok());
    }
});
