use fapiao_scene::{Face, GlyphShape, GlyphText, Node, Scene, TextRun, TextStyle};

use crate::support::*;

const NAMED: &str = r#"Font="1""#;
/// Glyph 1 is A, a square of one em; glyph 2 is its lower half.
const EMBEDDED: &str = r#"Font="2""#;

fn with_fonts(sample: Sample) -> Sample {
    let fonts = r#"<Font ID="1" FontName="楷体"/><Font ID="2" FontName="Boxes"><FontFile>boxes.ttf</FontFile></Font>"#;
    sample.resource("Fonts", fonts).file("Doc_0/Res/boxes.ttf", fixture("boxes.ttf"))
}

fn text(attributes: &str, inside: &str) -> Sample {
    with_fonts(Sample::of(&format!(
        r#"<TextObject Boundary="0 0 100 100" Size="10" {attributes}>{inside}</TextObject>"#
    )))
}

fn code(attributes: &str, characters: &str) -> String {
    format!(r#"<TextCode X="50" Y="50" {attributes}>{characters}</TextCode>"#)
}

fn transform(position: usize, count: usize, glyphs: &str) -> String {
    format!(r#"<CGTransform CodePosition="{position}" CodeCount="{count}"><Glyphs>{glyphs}</Glyphs></CGTransform>"#)
}

fn runs(scene: &Scene) -> Vec<&TextRun> {
    let mut runs = Vec::new();
    scene.for_each_mark(&mut |node| runs.extend(if let Node::Text(run) = node { Some(run) } else { None }));
    runs
}

/// Each glyph as its text and its origin in millimetres.
fn placed(sample: &Sample) -> String {
    let scene = sample.scene();
    let glyphs = runs(&scene).into_iter().flat_map(|run| &run.glyphs).map(|glyph| {
        let text = match &glyph.text {
            GlyphText::Char(character) => character.to_string(),
            GlyphText::Cluster(text) => text.to_string(),
            GlyphText::Unknown => "?".into(),
        };
        format!("{text}({:.0},{:.0})", glyph.transform.tx / POINTS_PER_MM, glyph.transform.ty / POINTS_PER_MM)
    });
    glyphs.collect()
}

#[test]
fn offsets_place_each_glyph() {
    for (attributes, expected) in [
        (r#"DeltaX="g 2 7 -14" DeltaY="0 0 12""#, "甲(50,50)乙(57,50)丙(64,50)丁(50,62)"),
        (r#"DeltaY="g 3 11""#, "甲(50,50)乙(50,61)丙(50,72)丁(50,83)"),
        (r#"DeltaX="3 7""#, "甲(50,50)乙(53,50)丙(60,50)丁(67,50)"),
        (r#"DeltaX="g 99999999999 1""#, "甲(50,50)乙(51,50)丙(52,50)丁(53,50)"),
        ("", "甲(50,50)乙(60,50)丙(70,50)丁(80,50)"),
    ] {
        assert_eq!(placed(&text(NAMED, &code(attributes, "甲乙丙丁"))), expected, "{attributes}");
    }
}

#[test]
fn a_code_without_a_coordinate_takes_that_of_the_one_before() {
    assert_eq!(placed(&text(NAMED, &(code("", "甲") + r#"<TextCode Y="70">乙</TextCode>"#))), "甲(50,50)乙(50,70)");
}

#[test]
fn spaces_and_escapes_count_but_formatting_does_not() {
    assert_eq!(placed(&text(NAMED, &code("", "\n\t 1 2\n "))), "1(50,50) (55,50)2(60,50)");
    assert_eq!(
        placed(&text(NAMED, &code(r#"DeltaX="1 1""#, r" \4E2D\D850\DDFE"))),
        " (50,50)中(51,50)\u{241fe}(52,50)"
    );
    assert!(placed(&text(NAMED, &code(r#"DeltaX="g 4 1""#, r"\2024"))).starts_with(r"\(50,50)2(51,50)"));
}

#[test]
fn directions_turn_the_line_and_the_glyphs() {
    for (direction, second) in [(90, "(50,60)"), (180, "(40,50)"), (270, "(50,40)")] {
        let sample = text(&format!(r#"{NAMED} ReadDirection="{direction}""#), &code("", "甲乙"));
        assert_eq!(placed(&sample), format!("甲(50,50)乙{second}"));
        assert_eq!(runs(&sample.scene())[0].vertical, direction == 90);
    }
    for (direction, x, y) in [(0, 55, 45), (90, 55, 55), (180, 45, 55), (270, 45, 45)] {
        let sample = text(&format!(r#"{EMBEDDED} CharDirection="{direction}""#), &code("", "A"));
        sample.shows(&[(x, y, BLACK), (100 - x, y, WHITE), (x, 100 - y, WHITE)]);
    }
}

#[test]
fn a_horizontal_scale_narrows_glyphs_but_not_offsets() {
    text(&format!(r#"{EMBEDDED} HScale="0.5""#), &code(r#"DeltaX="10""#, "AA")).shows(&[
        (53, 45, BLACK),
        (57, 45, WHITE),
        (63, 45, BLACK),
    ]);
}

#[test]
fn transforms_choose_glyphs_and_keep_the_text() {
    let ligature = text(EMBEDDED, &(transform(0, 2, "2") + &code(r#"DeltaX="20""#, "fiA")));
    assert_eq!(placed(&ligature), "fi(50,50)A(70,50)");
    ligature.shows(&[(55, 48, BLACK), (55, 42, WHITE), (75, 42, BLACK)]);
    let split = text(EMBEDDED, &(transform(0, 1, "2 1") + &code(r#"DeltaX="12 12""#, "éA")));
    assert_eq!(placed(&split), "é(50,50)(62,50)A(74,50)");
}

#[test]
fn a_transform_counts_from_its_code_or_from_the_object() {
    let second = r#"<TextCode Y="70">AA</TextCode>"#;
    for inside in [
        [code("", "AA"), transform(1, 1, "2"), second.into()],
        [code("", "AA"), transform(3, 1, "2"), second.into()],
        [transform(3, 1, "2"), code("", "AA"), second.into()],
    ] {
        text(EMBEDDED, &inside.concat()).shows(&[(65, 42, BLACK), (55, 62, BLACK), (65, 62, WHITE), (65, 68, BLACK)]);
    }
}

#[test]
fn glyph_numbers_of_a_named_font_give_way_to_the_characters() {
    let sample = text(NAMED, &(transform(0, 2, "191") + &code(r#"DeltaX="20""#, "fix")));
    assert_eq!(placed(&sample), "f(50,50)i(55,50)x(70,50)");
}

#[test]
fn a_placeholder_stands_for_a_glyph_or_for_nothing() {
    let glyph = text(EMBEDDED, &(transform(1, 1, "2") + &code(r#"DeltaX="20""#, "A¤")));
    assert_eq!(placed(&glyph), "A(50,50)\u{fffd}(70,50)");
    glyph.shows(&[(75, 48, BLACK), (75, 42, WHITE)]);
    assert!(matches!(runs(&text(NAMED, &code("", "¤")).scene())[0].glyphs[0].shape, GlyphShape::Blank));
    assert_eq!(placed(&text(NAMED, &code("", "5¤"))), "5(50,50)¤(55,50)");
}

#[test]
fn named_fonts_follow_the_font_rules() {
    let scene = text(&format!(r#"{NAMED} Weight="700" Italic="true""#), &code("", "甲")).scene();
    let substitute = runs(&scene)[0].font.substitute.unwrap();
    assert_eq!((substitute.face, substitute.bold, substitute.italic), (Face::Kai, true, true));
    let labelled =
        text(r#"Font="3""#, &code("", "甲")).resource("Fonts", r#"<Font ID="3" FontName="F1" FamilyName="黑体"/>"#);
    let font = runs(&labelled.scene())[0].font.clone();
    assert_eq!((&*font.name, font.substitute.unwrap().face), ("F1", Face::Hei));
}

#[test]
fn what_an_embedded_font_lacks_comes_from_a_substitute() {
    let is_named =
        |run: &&TextRun| run.font.substitute.is_some() && matches!(run.glyphs[0].shape, GlyphShape::Named(_));
    let sample = text(EMBEDDED, &code("", "A甲"));
    assert_eq!(runs(&sample.scene()).iter().map(is_named).collect::<Vec<_>>(), [false, true]);
    let scene = sample.file("Doc_0/Res/boxes.ttf", "broken").warns("font", "Boxes");
    assert_eq!(runs(&scene).iter().map(is_named).collect::<Vec<_>>(), [true]);
}

#[test]
fn text_is_filled_stroked_or_only_there_to_be_found() {
    let outlined = format!(r#"{}<StrokeColor Value="0 0 255"/>{}"#, fill(RED), code("", "A"));
    text(&format!(r#"{EMBEDDED} Stroke="true" LineWidth="3""#), &outlined).shows(&[(55, 45, RED), (49, 45, BLUE)]);
    let hidden = text(&format!(r#"{EMBEDDED} Fill="false""#), &code("", "A")).scene();
    assert!(matches!(runs(&hidden)[0].style, TextStyle::Invisible));
}

#[test]
fn text_can_be_a_clip() {
    let clips =
        format!(r#"<Clips><Clip><Area><Text {EMBEDDED} Size="10">{}</Text></Area></Clip></Clips>"#, code("", "A"));
    with_fonts(Sample::of(&rectangle([0, 0, 100, 100], "", &(fill(RED) + &clips))))
        .shows(&[(55, 45, RED), (45, 45, WHITE)]);
}

fn in_font(name: &str, code: &str) -> Scene {
    Sample::of(&format!(r#"<TextObject Boundary="0 0 100 100" Size="10" Font="1">{code}</TextObject>"#))
        .resource("Fonts", &format!(r#"<Font ID="1" FontName="{name}"/>"#))
        .scene()
}

#[test]
fn the_codes_of_a_symbol_font_are_its_symbols() {
    for (font, written, meant) in
        [("Wingdings", "\u{f06c}", '●'), ("Wingdings", "þ", '☑'), ("Symbol", "\u{f061}", 'α'), ("Symbol", "×", '×')]
    {
        let scene = in_font(font, &code("", written));
        let glyph = &runs(&scene)[0].glyphs[0];
        assert_eq!((&glyph.shape, &glyph.text), (&GlyphShape::Named(meant), &GlyphText::Char(meant)));
    }
}

#[test]
fn a_substitute_for_latin_letters_takes_no_more_room_than_the_offsets_give() {
    for (font, is_half_width) in [("等线", false), ("宋体", true)] {
        let scene = in_font(font, &code(r#"DeltaX="5 2.2""#, "7.4"));
        let run = runs(&scene)[0];
        assert_eq!(run.font.substitute.unwrap().half_width, is_half_width);
        assert!((run.glyphs[1].advance - 0.22).abs() < 0.001, "{font}");
    }
}
