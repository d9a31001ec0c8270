use fapiao_scene::Error;

use crate::support::*;

fn red_page() -> Sample {
    Sample::of(&rectangle([0, 0, 100, 100], "", &fill(RED)))
}

#[track_caller]
fn assert_damaged(bytes: Vec<u8>, words: &str) {
    let error = open(bytes).err();
    assert!(matches!(&error, Some(Error::Damaged(cause)) if cause.contains(words)), "{error:?}");
}

#[test]
fn entry_names_may_be_spelled_in_many_ways() {
    let renames: [fn(&str) -> String; 5] = [
        |path| path.replace('/', "\\"),
        |path| path.to_uppercase(),
        |path| format!("/{path}"),
        |path| format!("./{path}"),
        |path| format!("发票/{path}"),
    ];
    for rename in renames {
        Sample(red_page().0.into_iter().map(|(path, content)| (rename(&path), content)).collect())
            .shows(&[(50, 50, RED)]);
    }
}

#[test]
fn so_may_references() {
    let document = String::from_utf8(red_page().0[DOCUMENT].clone()).unwrap();
    for path in
        ["/Doc_0/Pages/1.xml", "Doc_0/Pages/1.xml", "/Pages/1.xml", r".\pages\\1.XML", "../../Doc_0/Pages/1.xml"]
    {
        red_page().file(DOCUMENT, document.replace("Pages/1.xml", path)).shows(&[(50, 50, RED)]);
    }
}

#[test]
fn gbk_names_and_parts_are_read() {
    let mut document = open(fixture("untidy.ofd")).unwrap();
    assert_eq!(document.outline()[0].title, "目录");
    let scene = document.scene(0).unwrap();
    assert_shows(&scene, &[(5, 5, RED), (35, 5, BLUE), (5, 40, BLACK)]);
    assert_warns(&scene.warnings, "image", "丢失.png");
}

#[test]
fn bytes_around_the_archive_are_ignored() {
    let mut document = open([b"\xef\xbb\xbf\r\n", &red_page().zip()[..], b"\r\n<!-- sent -->"].concat()).unwrap();
    assert_eq!(document.warnings(), []);
    assert_shows(&document.scene(0).unwrap(), &[(50, 50, RED)]);
}

#[test]
fn no_cut_of_a_download_passes_for_the_whole() {
    let whole = test_file("specimens/ofd-vat.ofd");
    let mut opened = 0;
    for length in (40..whole.len()).step_by(97) {
        match open(whole[..length].into()) {
            Ok(document) => {
                assert_warns(&document.warnings(), "truncated", "ends early");
                opened += 1;
            }
            Err(error) => assert!(matches!(&error, Error::Damaged(cause) if cause.contains("truncated")), "{error:?}"),
        }
    }
    assert!(opened > 0);
}

#[test]
fn a_page_that_breaks_off_shows_what_came_before() {
    let page = page_of(&(rectangle([0, 0, 100, 100], "", &fill(RED)) + "<PathObject Boun"));
    let cut = page.split("</Layer>").next().unwrap();
    assert_shows(&red_page().file(PAGE, cut).warns("damaged", "damaged XML"), &[(50, 50, RED)]);
}

#[test]
fn a_missing_page_costs_only_itself() {
    let mut document = red_page().append(DOCUMENT, "Pages", r#"<Page ID="2" BaseLoc="gone.xml"/>"#).open();
    assert_warns(&document.warnings(), "damaged", "gone.xml");
    assert!(document.scene(0).is_ok() && document.scene(1).is_err());
}

#[test]
fn a_package_with_nothing_to_show_names_the_cause() {
    assert_damaged(red_page().file(DOCUMENT, "<Document/>").zip(), "no pages");
    assert_damaged(red_page().file(DOCUMENT, "?").zip(), "is not XML");
    let encrypted = red_page().file(DOCUMENT, "?").file("Encryptions.xml", "<Encryptions/>").zip();
    assert_eq!(open(encrypted).err(), Some(Error::CertificateRequired));
}
