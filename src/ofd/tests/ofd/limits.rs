use fapiao_scene::Error;

use crate::support::*;

#[track_caller]
fn assert_too_large(bytes: Vec<u8>, words: &str) {
    let error = open(bytes).and_then(|mut document| document.scene(0)).err();
    assert!(matches!(&error, Some(Error::TooLarge(cause)) if cause.contains(words)), "{error:?}");
}

/// A page that uses composite 0, where each composite holds what `content` gives for its ID.
fn composites(count: usize, content: impl Fn(usize) -> String) -> Sample {
    let unit =
        |id| format!(r#"<CompositeGraphicUnit ID="{id}"><Content>{}</Content></CompositeGraphicUnit>"#, content(id));
    Sample::of(&using(0)).resource("CompositeGraphicUnits", &(0..count).map(unit).collect::<String>())
}

fn using(id: usize) -> String {
    format!(r#"<CompositeObject ResourceID="{id}"/>"#)
}

#[test]
fn sizes_past_a_limit_are_refused_before_unpacking() {
    let claiming = |mib: u32| Sample::of("").zip_claiming(&|path, size| if path == PAGE { mib << 20 } else { size });
    assert_too_large(claiming(1025), "more than 1024 MiB");
    assert_too_large(claiming(65), "64 MiB of XML");
}

#[test]
fn an_entry_is_never_unpacked_past_its_stated_size() {
    let sample = Sample::of(&" ".repeat(1 << 20));
    let mut document = open(sample.zip_claiming(&|path, size| if path == PAGE { 30 } else { size })).unwrap();
    assert_warns(&document.scene(0).unwrap().warnings, "damaged", "checksum");
}

#[test]
fn entities_and_depth_of_xml_are_bounded() {
    let entities: String =
        (1..9).map(|n| format!(r#"<!ENTITY e{n} "{}">"#, format!("&e{};", n - 1).repeat(10))).collect();
    let page = format!(r#"<!DOCTYPE Page [<!ENTITY e0 "ha">{entities}]><Page>&e8;</Page>"#);
    assert_too_large(Sample::of("").file(PAGE, page).zip(), "entities");
    assert_too_large(Sample::of(&"<PageBlock>".repeat(200)).zip(), "128 deep");
}

#[test]
fn resources_that_use_themselves_end() {
    let red = rectangle([0, 0, 9, 9], "", &fill(RED));
    assert_shows(&composites(1, |_| using(0).repeat(2) + &red).warns("damaged", "contains itself"), &[(5, 5, RED)]);
    Sample::of(&red)
        .append(PAGE, "Page", r#"<Template TemplateID="1"/>"#)
        .append(DOCUMENT, "CommonData", r#"<TemplatePage ID="1" BaseLoc="Pages/1.xml"/>"#)
        .shows(&[(5, 5, RED)]);
}

#[test]
fn nesting_and_multiplying_are_bounded() {
    composites(40, |id| using(id + 1)).warns("too-large", "more than 32 deep");
    let multiplying = composites(20, |id| if id < 19 { using(id + 1).repeat(10) } else { String::new() });
    let followed = multiplying.append(PAGE, "Layer", &rectangle([0, 0, 9, 9], "", &fill(RED)));
    assert_shows(&followed.warns("too-large", "256 MiB"), &[(5, 5, RED)]);
}

#[test]
fn a_resource_counts_each_time_it_is_used() {
    let heavy = format!(r#"<DrawParam ID="1" Name="{}"/>"#, "x".repeat(1 << 20));
    Sample::of(&rectangle([0, 0, 9, 9], r#"DrawParam="1""#, "").repeat(300))
        .resource("DrawParams", &heavy)
        .warns("too-large", "256 MiB");
}
