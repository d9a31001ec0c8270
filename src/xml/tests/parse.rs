use fapiao_xml::{Error, MAX_DEPTH, MAX_NODES, Tree, parse};

const RECORD: &str = r#"<发票 号码="007"><Buyer>示例公司</Buyer></发票>"#;

fn tree(text: &str) -> Tree {
    parse(text.as_bytes()).unwrap()
}

fn declared(encoding: &str) -> String {
    format!(r#"<?xml version="1.0" encoding="{encoding}"?>{RECORD}"#)
}

#[test]
fn the_bytes_decide_the_encoding_whatever_is_declared() {
    for text in [RECORD.into(), declared("UTF-8"), declared("GBK"), declared("UTF-16")] {
        let mut files = vec![encoding_rs::GBK.encode(&text).0.into_owned()];
        for text in [format!("\u{feff}{text}"), text] {
            files.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
            files.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
            files.push(text.chars().map(u32::from).flat_map(u32::to_le_bytes).collect());
            files.push(text.chars().map(u32::from).flat_map(u32::to_be_bytes).collect());
            files.push(text.into_bytes());
        }
        for file in files {
            assert_eq!(parse(&file), Ok(tree(RECORD)), "{file:x?}");
        }
    }
}

#[test]
fn other_declared_encodings_are_followed() {
    let file = encoding_rs::BIG5.encode("<?xml version='1.0' encoding='Big5'?><a>發票</a>").0;
    assert_eq!(parse(&file).unwrap().root.text(), "發票");
}

#[test]
fn a_character_cut_in_half_does_not_spoil_the_rest() {
    let tree = parse(&["<a><b>示例分公司</b><c>".as_bytes(), &"票".as_bytes()[..2], b"</c></a>"].concat()).unwrap();
    assert_eq!((tree.root.child_text("b"), tree.damaged), (Some("示例分公司"), true));
}

#[test]
fn a_cut_character_does_not_turn_the_rest_into_gbk() {
    let tree = parse(&["<a><b>发票</b><c>".as_bytes(), &"票".as_bytes()[..2], b"</c></a>"].concat()).unwrap();
    assert_eq!((tree.root.child_text("b"), tree.damaged), (Some("发票"), true));
}

#[test]
fn prefixes_and_letter_case_do_not_matter() {
    let tree = tree(r#"<x:A xmlns:y="u" y:Id=" 1 "><:b>2</:B></x:A>"#);
    assert!(tree.root.is("a") && !tree.damaged);
    assert_eq!(tree.root.attributes().collect::<Vec<_>>(), [("Id", "1")]);
    assert_eq!((tree.root.attribute("ID"), tree.root.child_text("B")), (Some("1"), Some("2")));
}

#[test]
fn references_are_resolved_and_stray_ampersands_kept() {
    let content = "&lt;&#x4e2d;&#25991;&e; A&B &unknown;";
    let root =
        tree(&format!(r#"<!DOCTYPE a [<!ENTITY e "&amp;e">]><a b="{content}">{content}<![CDATA[&lt;]]></a>"#)).root;
    assert_eq!(root.attribute("b"), Some("<中文&e A&B &unknown;"));
    assert_eq!(root.text(), "<中文&e A&B &unknown;&lt;");
}

#[test]
fn external_entities_stay_as_written() {
    assert_eq!(tree(r#"<!DOCTYPE a [<!ENTITY e SYSTEM "Cargo.toml">]><a>&e;</a>"#).root.text(), "&e;");
}

#[test]
fn line_ends_are_unified_and_invisible_marks_trimmed() {
    let root = tree("<a>\u{200b} 1\r\n2\r3\u{a0}</a>").root;
    assert_eq!((root.text(), root.raw_text()), ("1\n2\n3", "\u{200b} 1\n2\n3\u{a0}"));
}

#[test]
fn no_cut_gives_a_part_of_a_value() {
    let whole = "<a><b>1250.00</b><c>x</c></a>";
    for length in 3..whole.len() {
        let cut = tree(&whole[..length]);
        assert!(cut.damaged && matches!(cut.root.child_text("b"), None | Some("1250.00")), "{length}");
    }
}

#[test]
fn an_element_left_open_is_closed_with_its_parent() {
    let tree = tree("<a><b><c></b><d/></a>");
    assert_eq!(tree.root.descendants().map(|element| element.name()).collect::<String>(), "abcd");
    assert!(tree.damaged && tree.root.child("d").is_some());
}

#[test]
fn limits_hold_exactly() {
    assert_eq!(parse(b"plain text"), Err(Error::NotXml));
    assert!(parse("<a>".repeat(MAX_DEPTH).as_bytes()).is_ok());
    assert_eq!(parse("<a>".repeat(MAX_DEPTH + 1).as_bytes()), Err(Error::TooDeep));
    assert_eq!(parse(format!("<a {}/>", "b='' ".repeat(MAX_NODES)).as_bytes()), Err(Error::TooManyNodes));
    assert_eq!(parse(br#"<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>"#), Err(Error::TooManyEntities));
    let repeated =
        |times| format!(r#"<!DOCTYPE a [<!ENTITY e "{}">]><a>{}</a>"#, "x".repeat(1024), "&e;".repeat(times));
    assert_eq!(tree(&repeated(64)).root.text().len(), 64 << 10);
    assert_eq!(parse(repeated(65).as_bytes()), Err(Error::TooManyEntities));
}
