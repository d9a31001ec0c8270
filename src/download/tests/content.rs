use fapiao_download::{Hints, Refusal, inspect};

fn media_type(bytes: &[u8], wanted: &str) -> Result<&'static str, Refusal> {
    inspect(bytes, wanted).map(|content| content.media_type)
}

#[test]
fn each_file_gets_its_own_type_whatever_its_name() {
    assert_eq!(media_type(b"%PDF-1.7\n", "ofd"), Ok("application/pdf"));
    assert_eq!(media_type(include_bytes!("../../../tests/specimens/ofd-vat.ofd"), "pdf"), Ok("application/ofd"));
    assert_eq!(media_type(b"PK\x05\x06", "pdf"), Ok("application/zip"));
    assert_eq!(media_type(b"<?xml version='1.0'?><EInvoice/>", "pdf"), Ok("application/xml"));
    assert_eq!(media_type(b"\x89PNG\r\n", ""), Ok("image/png"));
    assert_eq!(media_type(b"\x01\x02 damaged beyond recognition", "pdf"), Ok("application/octet-stream"));
}

#[test]
fn a_spreadsheet_is_not_renamed_to_zip() {
    assert!(inspect(b"PK\x05\x06", "xlsx").unwrap().extensions.contains("xlsx"));
}

#[test]
fn an_error_is_not_saved_as_a_document() {
    for wanted in ["pdf", "ofd", ""] {
        assert_eq!(media_type(b"<!DOCTYPE html><title>Sign in</title>", wanted), Err(Refusal::Html));
        assert_eq!(media_type(br#"{"code":401}"#, wanted), Err(Refusal::Json));
        assert_eq!(media_type(b"<?xml version='1.0'?><Error><Code>Expired</Code>", wanted), Err(Refusal::XmlError));
        assert_eq!(media_type("登录已过期".as_bytes(), wanted), Err(Refusal::Message));
        assert_eq!(media_type(b"\r\n", wanted), Err(Refusal::Empty));
    }
}

#[test]
fn text_is_saved_when_it_was_asked_for_by_name() {
    assert_eq!(media_type(b"<html>", "html"), Ok("text/html"));
    assert_eq!(media_type(b"{}", "JSON"), Ok("application/json"));
    assert!(media_type(b"a,b\n1,2\n", "csv").is_ok());
}

#[test]
fn a_url_alone_does_not_ask_for_a_web_page() {
    let extension = |hints: Hints| hints.extension(|_, _| None);
    assert_eq!(extension(Hints { url: "/invoice.html", ..Hints::default() }), "");
    assert_eq!(extension(Hints { given: "invoice.html", ..Hints::default() }), "html");
}

#[test]
fn a_file_inside_json_is_taken_out_unless_the_json_is_wanted() {
    let answer = format!(r#"{{"code":0,"data":"JVBERi0xLjQK{}"}}"#, "AAAA".repeat(20));
    assert_eq!(media_type(answer.as_bytes(), "pdf"), Err(Refusal::Encoded));
    assert_eq!(media_type(answer.as_bytes(), "json"), Ok("application/json"));
}
