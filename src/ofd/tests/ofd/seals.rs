use crate::support::*;

const WHOLE: &str = r#"<StampAnnot PageRef="1" Boundary="10 10 80 40"/>"#;

fn value(tag: u8, parts: &[&[u8]]) -> Vec<u8> {
    let content = parts.concat();
    let length = match content.len() {
        short @ ..0x80 => vec![short as u8],
        medium @ ..0x100 => vec![0x81, medium as u8],
        long => vec![0x82, (long >> 8) as u8, long as u8],
    };
    [&[tag], &length[..], &content].concat()
}

fn sequence(parts: &[&[u8]]) -> Vec<u8> {
    value(0x30, parts)
}

/// An `SES_Seal` of GM/T 0031 (version 1) or GB/T 38540 (version 4).
fn seal(version: u8, kind: &str, picture: &[u8]) -> Vec<u8> {
    let (text, size) = (|text: &str| value(0x16, &[text.as_bytes()]), value(2, &[&[40]]));
    let header = sequence(&[&text("ES"), &value(2, &[&[version]]), &text("vendor")]);
    let property =
        sequence(&[&value(2, &[&[1]]), &value(12, &["样章".as_bytes()]), &sequence(&[&value(4, &[b"cert"])])]);
    let picture = sequence(&[&text(kind), &value(4, &[picture]), &size, &size]);
    let info = sequence(&[&header, &text("id"), &property, &picture]);
    let signed = [value(4, &[b"cert"]), value(6, &[&[42, 3]]), value(3, &[&[0, 0]])].concat();
    sequence(&[&info, &if version == 1 { sequence(&[&signed]) } else { signed }])
}

/// An `SES_Signature`.
fn signature(version: u8, kind: &str, picture: &[u8]) -> Vec<u8> {
    let bits = value(3, &[&[0, 0]]);
    sequence(&[&sequence(&[&value(2, &[&[version]]), &seal(version, kind, picture), &bits]), &bits])
}

fn signed(sample: Sample, info: &str, signed_value: Vec<u8>) -> Sample {
    let signature =
        format!("<Signature><SignedInfo>{info}</SignedInfo><SignedValue>Value.dat</SignedValue></Signature>");
    sample
        .append("OFD.xml", "DocBody", "<Signatures>Doc_0/Signs/List.xml</Signatures>")
        .file("Doc_0/Signs/List.xml", r#"<Signatures><Signature BaseLoc="0/Signature.xml"/></Signatures>"#)
        .file("Doc_0/Signs/0/Signature.xml", signature)
        .file("Doc_0/Signs/0/Value.dat", signed_value)
}

#[test]
fn both_versions_hold_a_picture_or_a_document() {
    let halves = rectangle([0, 0, 50, 100], "", &fill(RED)) + &rectangle([50, 0, 50, 100], "", &fill(BLUE));
    for version in [1, 4] {
        for (kind, picture) in [("png", fixture("red-blue.png")), ("ofd", Sample::of(&halves).zip())] {
            signed(Sample::of(""), WHOLE, signature(version, kind, &picture)).shows(&[
                (15, 45, RED),
                (85, 15, BLUE),
                (50, 55, WHITE),
            ]);
        }
    }
}

#[test]
fn wrappers_padding_and_a_separate_seal_file_are_accepted() {
    let picture = fixture("red-blue.png");
    let plain = signature(4, "png", &picture);
    let wrapped = [&[0x30, 0x80], &value(0xa0, &[&value(4, &[&plain])])[..], &[0, 0]].concat();
    for signed_value in [wrapped, [&plain[..], &[0; 99]].concat()] {
        signed(Sample::of(""), WHOLE, signed_value).shows(&[(15, 45, RED)]);
    }
    signed(Sample::of(""), &format!("{WHOLE}<Seal><BaseLoc>Seal.esl</BaseLoc></Seal>"), sequence(&[]))
        .file("Doc_0/Signs/0/Seal.esl", seal(4, "png", &picture))
        .shows(&[(15, 45, RED)]);
}

#[test]
fn a_seal_across_pages_shows_a_slice_on_each() {
    let slices = r#"<StampAnnot PageRef="1" Boundary="50 10 80 40" Clip="0 0 40 40"/>
                    <StampAnnot PageRef="2" Boundary="10 10 80 40" Clip="40 0 40 40"/>"#;
    let two_pages = Sample::of("").append(DOCUMENT, "Pages", r#"<Page ID="2" BaseLoc="Pages/1.xml"/>"#);
    let mut document = signed(two_pages, slices, signature(4, "png", &fixture("red-blue.png"))).open();
    assert_shows(&document.scene(0).unwrap(), &[(70, 30, RED), (95, 30, WHITE)]);
    assert_shows(&document.scene(1).unwrap(), &[(70, 30, BLUE), (30, 30, WHITE)]);
}

#[test]
fn a_white_ground_does_not_hide_the_page() {
    let page = Sample::of(&rectangle([0, 0, 100, 100], "", &fill(GREEN)));
    signed(page, WHOLE, signature(4, "bmp", &fixture("black-white.bmp"))).shows(&[(20, 30, BLACK), (80, 30, GREEN)]);
}

#[test]
fn a_seal_that_is_lost_is_reported() {
    let whole = signature(4, "png", &fixture("red-blue.png"));
    signed(Sample::of(""), WHOLE, whole[..60].into()).warns("damaged", "A seal is left out");
    signed(Sample::of(""), &WHOLE.replace("\"1\"", "\"9\""), whole).warns("damaged", "its page is not in the document");
    let inner = signed(Sample::of(""), WHOLE, signature(4, "ofd", &Sample::of("").zip()));
    signed(Sample::of(""), WHOLE, signature(4, "ofd", &inner.zip())).warns("too-large", "inside another seal");
}

#[test]
fn lengths_may_be_padded_or_indefinite_and_bytes_may_come_in_chunks() {
    type Writer = fn(u8, &[u8]) -> Vec<u8>;
    let padded: Writer = |tag, content| [&[tag, 0x88][..], &(content.len() as u64).to_be_bytes(), content].concat();
    let indefinite: Writer = |tag, content| [&[tag, 0x80], content, &[0, 0]].concat();
    for write in [padded, indefinite] {
        let chunked =
            |bytes: &[u8]| write(0x24, &bytes.chunks(40).flat_map(|part| padded(4, part)).collect::<Vec<_>>());
        let (png, size) = (fixture("red-blue.png"), padded(2, &[40]));
        for data in [padded(4, &png), chunked(&png), write(0x24, &chunked(&png))] {
            let picture = write(0x30, &[padded(0x16, b"png"), data, size.clone(), size.clone()].concat());
            let seal = write(0x30, &[write(0x30, &size), picture].concat());
            for container in [write(0x30, &write(0xa0, &chunked(&seal))), seal] {
                signed(Sample::of(""), WHOLE, container).shows(&[(15, 45, RED), (85, 15, BLUE)]);
            }
        }
    }
}

#[test]
fn a_hidden_signature_is_no_lost_seal() {
    signed(Sample::of(""), r#"<StampAnnot PageRef="0" Boundary="0 0 0 0"/>"#, vec![0; 64]).shows(&[(5, 5, WHITE)]);
}
