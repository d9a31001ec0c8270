//! The front, as a Rust program uses it.

use std::error::Error;
use std::fs;

use fapiao_engine::scene::WarningCode;
use fapiao_engine::{Failure, Reader};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

fn specimen(name: &str) -> Vec<u8> {
    fs::read(format!("{ROOT}/tests/specimens/{name}")).unwrap()
}

#[test]
fn one_reader_opens_file_after_file() {
    let mut reader = Reader::new(ROOT);
    for name in ["vat-unembedded.pdf", "ofd-vat.ofd"] {
        let mut document = reader.open(specimen(name)).unwrap();
        let picture = document.render(0, 400).unwrap();
        assert!(picture.rgba.chunks(4).any(|pixel| pixel[0] > 200 && pixel[1] < 100), "{name} has a red seal");
        assert!(document.text(0).unwrap().contains("发票号码"));
        assert_eq!(document.warnings(), []);
        assert!(matches!(document.size(document.page_count()), Err(Failure::NoSuchPage)));
    }
}

#[test]
fn a_folder_without_fonts_is_a_warning() {
    let mut reader = Reader::new(env!("CARGO_MANIFEST_DIR"));
    let mut document = reader.open(specimen("ofd-vat.ofd")).unwrap();
    document.render(0, 100).unwrap();
    assert!(document.warnings().iter().any(|(_, warning)| warning.code == WarningCode::Asset));
}

#[test]
fn a_failure_is_an_error_that_names_its_cause() {
    let error: Box<dyn Error + Send + Sync> = Reader::new(ROOT).open(Vec::new()).err().unwrap().into();
    assert!(error.to_string().starts_with("The file is empty"));
}
