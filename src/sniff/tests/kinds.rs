use std::fs;
use std::path::Path;

use fapiao_sniff::{ImageFormat, Kind, decode_base64, image_format, sniff, xml_root};

const PDF: &[u8] = b"%PDF-1.4\n1 0 obj\n<< /Type /Catalog >>\nendobj\ntrailer << /Root 1 0 R >>\nstartxref\n0\n%%EOF\n";

fn specimen(name: &str) -> Vec<u8> {
    fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/specimens").join(name)).unwrap()
}

/// An archive of one stored file, with only the fields that say where things are.
fn zip(name: &str, content: &[u8]) -> Vec<u8> {
    let length = (name.len() as u16).to_le_bytes();
    let entry = [&b"PK\x03\x04"[..], &[0; 22], &length, &[0; 2], name.as_bytes(), content].concat();
    let directory = [&b"PK\x01\x02"[..], &[0; 24], &length, &[0; 16], name.as_bytes()].concat();
    let end = [&b"PK\x05\x06"[..], &[0; 8], &(directory.len() as u32).to_le_bytes(), &[0; 6]].concat();
    [entry, directory, end].concat()
}

#[test]
fn tells_files_as_they_are_delivered() {
    let cases = [
        ("vat-unembedded.pdf", Kind::Pdf),
        ("ofd-digital.ofd", Kind::Ofd),
        ("ofd-vat.expected.png", Kind::Image),
        ("as-delivered/bom-before-header.pdf", Kind::Pdf),
        ("as-delivered/html-after-eof.pdf", Kind::Pdf),
        ("as-delivered/truncated-early.pdf", Kind::Pdf),
        ("as-delivered/base64.pdf", Kind::Base64),
        ("as-delivered/empty.pdf", Kind::Empty),
        ("as-delivered/json-error.pdf", Kind::Json),
        ("as-delivered/login-page.pdf", Kind::Html),
    ];
    for (name, kind) in cases {
        assert_eq!(sniff(&specimen(name)), kind, "{name}");
    }
}

#[test]
fn tells_text_in_any_unicode_encoding() {
    let cases = [
        (" \r\n", Kind::Empty),
        ("<!DOCTYPE HTML>", Kind::Html),
        ("<!-- x --><script>location='/login'</script>", Kind::Html),
        ("<?xml version='1.0'?><html xmlns='x'>", Kind::Html),
        ("<p>Not a %PDF-1.4 file</p>", Kind::Html),
        ("<?xml version='1.0'?><title>", Kind::Xml),
        ("<EInvoice>", Kind::Xml),
        ("{ \"code\": 1 }", Kind::Json),
        ("[{}]", Kind::Json),
        ("Unauthorized", Kind::Unknown),
    ];
    for (text, kind) in cases {
        let marked = format!("\u{feff}{text}");
        let utf16 = |order: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(order).collect::<Vec<u8>>();
        for bytes in [text.into(), marked.clone().into(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
            assert_eq!(sniff(&bytes), kind, "{text} as {bytes:?}");
        }
    }
}

#[test]
fn finds_a_document_behind_junk() {
    for junk in [&b"HTTP/1.1 200 OK\r\n\r\n"[..], b"<br /><b>Warning</b>: in a.php<br />\n", b"\xEF\xBB\xBF"] {
        assert_eq!(sniff(&[junk, PDF].concat()), Kind::Pdf);
        assert_eq!(sniff(&[junk, &zip("OFD.xml", b"")].concat()), Kind::Ofd);
    }
}

#[test]
fn an_archive_is_an_ofd_only_by_its_own_entries() {
    assert_eq!(sniff(&zip("folder/ofd.XML", b"")), Kind::Ofd);
    assert_eq!(sniff(&zip("OFD.xml", b"")[..40]), Kind::Ofd);
    assert_eq!(sniff(&zip("notOFD.xml", b"")), Kind::Zip);
    assert_eq!(sniff(&zip("a.ofd", &zip("OFD.xml", b""))), Kind::Zip);
    assert_eq!(sniff(&zip("a.pdf", PDF)), Kind::Zip);
}

#[test]
fn names_pictures_and_root_elements() {
    assert_eq!(image_format(b"\xFF\xD8\xFF\xE0"), Some(ImageFormat::Jpeg));
    assert_eq!(image_format(b"RIFF\0\0\0\0WEBPVP8 "), Some(ImageFormat::Webp));
    assert_eq!(image_format(b"<?xml version='1.0'?><svg/>"), Some(ImageFormat::Svg));
    assert_eq!(image_format(b"BMW invoice"), None);
    assert_eq!(xml_root(b"<!DOCTYPE a [<!ENTITY b 'c'>]><!-- <d> --><x:Root y='1'>"), Some(b"root".to_vec()));
}

#[test]
fn decodes_base64_as_back_ends_write_it() {
    let forms = [
        "JVBERi3/+w==",
        "JVBERi3_-w",
        "JVBE\r\nRi3/\r\n+w==\r\n",
        r#""JVBE\nRi3\/\u002Bw==""#,
        "JVBERi3%2F%2Bw%3D%3D",
        "data:application/pdf;base64,JVBERi3/+w==",
        "JVA=REYt//s=",
    ];
    for form in forms {
        assert_eq!(decode_base64(form.as_bytes()).as_deref(), Some(&b"%PDF-\xFF\xFB"[..]), "{form}");
        assert_eq!(sniff(form.as_bytes()), Kind::Base64, "{form}");
    }
    assert_eq!(decode_base64(b"not base64!"), None);
}

#[test]
fn a_cut_anywhere_keeps_the_kind() {
    for (whole, shortest, kind) in [(PDF.to_vec(), 4, Kind::Pdf), (zip("OFD.xml", b"<a/>"), 37, Kind::Ofd)] {
        for length in 0..whole.len() {
            assert_eq!(sniff(&whole[..length]) == kind, length >= shortest, "{kind:?} cut at {length}");
        }
    }
}

#[test]
fn finds_the_one_document_in_a_json_answer() {
    let encoded = String::from_utf8(specimen("as-delivered/base64.pdf")).unwrap();
    let file = decode_base64(encoded.as_bytes()).unwrap();
    // As PHP escapes it.
    let pdf = encoded.replace('/', "\\/").replace('\r', "\\r").replace('\n', "\\n");
    let xml = format!("PEVJbnZvaWNlPiAg{}", "ICAg".repeat(20));
    let other = format!("JVBERi0xLjQK{}", "AAAA".repeat(20));
    let captcha = format!("iVBORw0KGgoA{}", "AAAA".repeat(20));
    for answer in [
        format!(r#"{{"code":0,"msg":"a \"quoted\" word\\","data":"{pdf}"}}"#),
        format!(r#"{{"result":{{"xml":"{xml}","file":"data:application/pdf;base64,{pdf}","again":"{pdf}"}}}}"#),
        format!(r#"["{pdf}"]"#),
    ] {
        assert_eq!(sniff(answer.as_bytes()), Kind::Base64);
        assert!(decode_base64(answer.as_bytes()).unwrap() == file);
    }
    for answer in [
        format!(r#"{{"data":["{pdf}","{other}"]}}"#),
        format!(r#"{{"code":401,"captcha":"{captcha}"}}"#),
        format!(r#"{{"cut":"{pdf}"#),
    ] {
        assert_eq!(sniff(answer.as_bytes()), Kind::Json);
    }
}

#[test]
fn tells_a_file_that_was_read_as_text() {
    for name in ["vat-unembedded.pdf", "digital-stamp.pdf", "ofd-digital.ofd"] {
        let bytes = specimen(name);
        let as_latin1: String = bytes.iter().copied().map(char::from).collect();
        assert_eq!(sniff(String::from_utf8_lossy(&bytes).as_bytes()), Kind::Garbled, "{name}");
        assert_eq!(sniff(as_latin1.as_bytes()), Kind::Garbled, "{name}");
    }
    let all_text = "%PDF-1.4\n%\u{fffd}\u{fffd}\n1 0 obj <<>> stream\nBT (a) Tj ET\nendstream endobj";
    assert_eq!(sniff(all_text.as_bytes()), Kind::Pdf);
    let one_picture_lost = all_text.repeat(3) + "stream\nx\u{fffd}\u{fffd}\nendstream";
    assert_eq!(sniff(one_picture_lost.as_bytes()), Kind::Pdf);
}

#[test]
fn an_ofd_that_is_cut_before_its_entry_point_is_still_one() {
    let whole = zip("Doc_0/Document.xml", b"<Document/>");
    assert_eq!((sniff(&whole[..55]), sniff(&whole)), (Kind::Ofd, Kind::Zip));
}

#[test]
fn a_mail_is_told_from_other_headers() {
    assert_eq!(sniff(&[b"X-Spam: no\r\n\tmore\r\nFrom: a@example.com\r\n\r\n<html>", PDF].concat()), Kind::Mail);
    assert_eq!(sniff(&[b"Content-Type: application/pdf\r\n\r\nFrom: a\r\n", PDF].concat()), Kind::Pdf);
}
