//! Faults that cost the reader nothing raise no warning. `shows` and `scene` check that there is none.

use crate::support::*;

fn red() -> String {
    rectangle([0, 0, 50, 50], "", &fill(RED))
}

#[test]
fn draw_parameters_may_be_missing_unless_a_shape_vanishes_with_them() {
    let in_layer =
        |objects: &str| Sample::of("").file(PAGE, page_of(objects).replace("<Layer>", r#"<Layer DrawParam="4">"#));
    let line = r#"<PathObject Boundary="0 70 90 10" LineWidth="4" Fill="true" DrawParam="5">
        <AbbreviatedData>M 0 5 L 90 5</AbbreviatedData></PathObject>"#;
    in_layer(&(red() + line)).shows(&[(20, 20, RED), (20, 75, BLACK)]);
    in_layer(&rectangle([0, 0, 50, 50], "", "")).warns("damaged", "DrawParam \"4\"");
}

#[test]
fn draw_parameters_that_inherit_in_a_circle_all_apply() {
    let circle = format!(r#"<DrawParam ID="1" Relative="2"/><DrawParam ID="2" Relative="1">{}</DrawParam>"#, fill(RED));
    let sample = Sample::of(&rectangle([0, 0, 50, 50], r#"DrawParam="1""#, ""));
    sample.resource("DrawParams", &circle).shows(&[(20, 20, RED)]);
}

#[test]
fn only_glyph_numbers_need_a_font_that_exists() {
    let text = |inside: &str| {
        Sample::of(&format!(r#"<TextObject Font="7">{inside}<TextCode X="0" Y="9">甲</TextCode></TextObject>"#))
    };
    assert_eq!(text("").scene().nodes.len(), 1);
    text("<CGTransform><Glyphs>5</Glyphs></CGTransform>").warns("damaged", "no Font has the ID");
}

#[test]
fn what_could_not_be_seen_is_not_missed() {
    let unseen = r#"<ImageObject ResourceID="0" Boundary="0 0 9 9"/><ImageObject ResourceID="3" Boundary="5 5 0 0"/>
        <ImageObject ResourceID="3" Boundary="0 0 9 9" Alpha="0"/><VideoObject Boundary="0 0 0 0"/>"#;
    Sample::of(&(red() + unseen)).append(PAGE, "Page", r#"<Template TemplateID="0"/>"#).shows(&[(5, 5, RED)]);
}

#[test]
fn a_list_of_nothing_may_be_an_empty_file() {
    let lists = "<Annotations>Empty.xml</Annotations><Attachments>Empty.xml</Attachments>";
    let sample = Sample::of(&red()).append(DOCUMENT, "Document", lists);
    sample.file("Doc_0/Empty.xml", "").file("Doc_0/Res.xml", "").shows(&[(5, 5, RED)]);
}

#[test]
fn a_path_may_end_in_a_stray_letter() {
    for end in ["Z", "C S", "CM"] {
        Sample::of(&red().replace(" C<", &format!(" {end}<"))).shows(&[(5, 5, RED)]);
    }
}

#[test]
fn a_part_may_be_padded_after_its_end() {
    for padding in ["\0\0\0", "\r\n\u{1a}"] {
        Sample::of("").file(PAGE, page_of(&red()) + padding).shows(&[(5, 5, RED)]);
    }
}
