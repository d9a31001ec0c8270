//! Each group of operators, on a page of 100 by 100 whose coordinates are those of the scene.

use fapiao_fonts::Library;
use fapiao_scene::{
    BlendMode, FillRule, Glyph, GlyphShape, GlyphText, Group, LineCap, Node, Paint, TextStyle, WarningCode,
};
use kurbo::{Affine, Rect};

use super::{Context, Interpreter};
use crate::cache::Cache;
use crate::optional::Purpose;
use crate::syntax::{Dict, Object};
use crate::testing::{object, stream};

const FONT: &str = "/Font<</F<</BaseFont/Courier/Subtype/Type1>>>>";

fn read(content: &str, resources: Dict) -> (Vec<Node>, Vec<WarningCode>) {
    let (catalog, library, cache) = (Dict::default(), Library::default(), &mut Cache::default());
    let context =
        Context { catalog: &catalog, cmaps: library.cmaps(), cache, purpose: Purpose::Screen, distrusted: &[] };
    let mut interpreter = Interpreter::new(context, resources, Affine::IDENTITY, Rect::new(0.0, 0.0, 100.0, 100.0));
    let nodes = interpreter.capture(&mut |interpreter| interpreter.run(content.as_bytes()));
    (nodes, interpreter.report.into_warnings().iter().map(|warning| warning.code).collect())
}

/// The nodes of instructions that lose nothing.
fn nodes(content: &str, resources: &str) -> Vec<Node> {
    let (nodes, warnings) = read(content, object(&format!("<<{resources}>>")).dict().unwrap());
    assert_eq!(warnings, []);
    nodes
}

/// The same with one stream as the resource `/X`.
fn with_stream(content: &str, category: &str, entries: &str, data: &str) -> Vec<Node> {
    let only = |key: &str, value| Dict::new(vec![(key.as_bytes().into(), value)]);
    let (nodes, warnings) =
        read(content, only(category, Object::Dict(only("X", Object::Stream(stream(entries, data.as_bytes()))))));
    assert_eq!(warnings, []);
    nodes
}

fn paint(node: &Node) -> &Paint {
    let (Node::Fill { paint, .. } | Node::Stroke { paint, .. }) = node else { panic!("{node:?} is no path") };
    paint
}

fn glyphs(content: &str) -> Vec<Glyph> {
    let runs = nodes(&format!("BT/F 10 Tf {content} ET"), FONT).into_iter();
    runs.flat_map(|node| if let Node::Text(run) = node { run.glyphs } else { Vec::new() }).collect()
}

fn origins(content: &str) -> Vec<(f32, f32)> {
    glyphs(content).iter().map(|glyph| (glyph.transform.tx.round(), glyph.transform.ty.round())).collect()
}

#[test]
fn the_short_forms_of_curves_and_rectangles_mean_the_long_ones() {
    assert_eq!(nodes("1 2 m 3 4 5 6 v 7 8 9 0 y S", ""), nodes("1 2 m 1 2 3 4 5 6 c 7 8 9 0 9 0 c S", ""));
    assert_eq!(nodes("1 2 3 4 re S", ""), nodes("1 2 m 4 2 l 4 6 l 1 6 l s", ""));
}

#[test]
fn a_path_is_filled_before_it_is_stroked() {
    let found = nodes("3 w 1 J 0 0 9 9 re B*", "");
    let [Node::Fill { rule: FillRule::EvenOdd, .. }, Node::Stroke { stroke, .. }] = &found[..] else {
        panic!("{found:?}")
    };
    assert_eq!((stroke.width, stroke.line_cap), (3.0, LineCap::Round));
}

#[test]
fn a_clip_lasts_until_the_state_is_restored_and_is_dropped_if_it_cuts_nothing() {
    let found = nodes("0 0 100 100 re W n q 0 0 5 5 re W n 0 0 9 9 re f Q Q 0 0 9 9 re f", "");
    assert!(matches!(&found[..], [Node::Group(Group { clip: Some(_), .. }), Node::Fill { .. }]), "{found:?}");
}

#[test]
fn colours_of_each_space() {
    let spaces = "/ColorSpace<</I[/Indexed/DeviceRGB 1<000000 102030>]/L[/Lab<</WhitePoint[.9642 1 .8249]>>]>>";
    for (setting, expected) in [
        (".2 g", [51, 51, 51]),
        ("1 .2 0 rg 0 G", [255, 51, 0]),
        ("0 0 0 0 k", [255; 3]),
        ("1 g /DeviceRGB cs", [0; 3]),
        ("/I cs 1 sc", [16, 32, 48]),
        ("/L cs 50 0 0 sc", [119; 3]),
    ] {
        let [red, green, blue] = expected;
        assert_eq!(
            *paint(&nodes(&format!("{setting} 0 0 9 9 re f"), spaces)[0]),
            Paint::Solid([red, green, blue, 255]),
            "{setting}"
        );
    }
}

#[test]
fn parameters_set_opacity_and_the_first_known_blend_mode() {
    let found = nodes("/G gs 0 0 9 9 re f", "/ExtGState<</G<</ca .2/CA 1/BM[/Future/Screen]>>>>");
    let [Node::Group(Group { blend: BlendMode::Screen, nodes, .. })] = &found[..] else { panic!("{found:?}") };
    assert_eq!(*paint(&nodes[0]), Paint::Solid([0, 0, 0, 51]));
}

#[test]
fn text_advances_by_width_spacing_and_shifts() {
    assert_eq!(origins("1 Tc 2 Tw (a b) Tj"), [(0.0, 0.0), (7.0, 0.0), (16.0, 0.0)]);
    assert_eq!(origins("[(a) 2 Tc -100 (b)] TJ"), [(0.0, 0.0), (9.0, 0.0)]);
    assert_eq!(origins("200 Tz 3 Ts [(a) -400 (b) 100] TJ (c) Tj"), [(0.0, 3.0), (20.0, 3.0), (30.0, 3.0)]);
}

#[test]
fn lines_start_under_each_other() {
    assert_eq!(
        origins("2 0 0 2 1 1 Tm 5 -4 TD (a) Tj T* (b) Tj (c)' 0 0 (d)\""),
        [-7.0, -15.0, -23.0, -31.0].map(|y| (11.0, y))
    );
}

#[test]
fn rendering_modes_fill_stroke_and_hide() {
    let styles = |mode| {
        let letter = |node: &Node| match node {
            Node::Text(run) if run.style == TextStyle::Invisible => 'i',
            Node::Text(run) if matches!(run.style, TextStyle::Fill(_)) => 'f',
            Node::Text(_) => 's',
            _ => '?',
        };
        nodes(&format!("BT/F 9 Tf {mode} Tr(a)Tj ET"), FONT).iter().map(letter).collect::<String>()
    };
    assert_eq!([0, 1, 2, 3, 7].map(styles), ["f", "s", "fs", "i", "i"]);
}

#[test]
fn a_code_selects_by_the_encoding() {
    let glyph = &glyphs("(')Tj")[0];
    assert_eq!((&glyph.shape, &glyph.text, glyph.advance), (&GlyphShape::Named('’'), &GlyphText::Char('’'), 0.6));
}

#[test]
fn a_form_inherits_the_state_and_gives_it_back() {
    let found = with_stream("1 0 0 rg/X Do 0 0 9 9 re f", "XObject", "/Matrix[2 0 0 2 0 0]", "0 0 9 9 re f Q 0 g");
    assert_eq!(found, nodes("1 0 0 rg q 2 0 0 2 0 0 cm 0 0 9 9 re f Q 0 0 9 9 re f", ""));
}

#[test]
fn an_inline_image_fills_the_unit_square_from_the_top() {
    let found = nodes("8 0 0 4 1 1 cm BI/W 2/H 1/BPC 8/CS/G ID EI\nEI 0 0 9 9 re f", "");
    let [Node::Image { transform, image, .. }, Node::Fill { .. }] = &found[..] else { panic!("{found:?}") };
    assert_eq!((transform.sx, transform.sy, transform.ty, image.byte_size()), (8.0, -4.0, 5.0, 2));
}

#[test]
fn a_straight_gradient_has_two_stops() {
    let found =
        nodes("/S sh", "/Shading<</S<</ShadingType 2/ColorSpace/G/Coords[0 0 9 0]/Function<</FunctionType 2/N 1>>>>>>");
    let Paint::Gradient(gradient) = paint(&found[0]) else { panic!("{found:?}") };
    assert_eq!(gradient.stops, [(0.0, [0, 0, 0, 255]), (1.0, [255; 4])]);
}

#[test]
fn a_pattern_is_placed_by_the_page_and_not_by_the_current_transform() {
    let entries = "/PatternType 1/BBox[0 0 4 4]/Matrix[1 0 0 1 3 0]";
    let found = with_stream("5 0 0 5 0 0 cm/Pattern cs/X scn 0 0 9 9 re f", "Pattern", entries, "0 0 2 2 re f");
    let Paint::Tiling(tiling) = paint(&found[0]) else { panic!("{found:?}") };
    assert_eq!((tiling.transform.sx, tiling.transform.tx, tiling.step.x, tiling.nodes.len()), (1.0, 3.0, 4.0, 1));
}

#[test]
fn a_broken_instruction_costs_only_itself() {
    for broken in ["1 m", "/X Do", "/S sh", ")", "\u{fffd}"] {
        let found = read(&format!("{broken} 0 0 9 9 re f"), Dict::default());
        assert_eq!(found, (nodes("0 0 9 9 re f", ""), vec![WarningCode::Damaged]), "{broken}");
    }
    assert_eq!(nodes("BX 1 2 future EX/P<</A[1(a)]/B true>>BDC EMC EMC", ""), []);
}

#[test]
fn no_order_of_operators_panics() {
    let words = "q Q cm re m l c v h W n f B S BT ET Tf Tj TJ ' Tr Tm BI ID EI/W/H/IM true cs scn gs sh BDC EMC d d1 [ ] \
        << >> (a) <41> /F /Pattern 0 1 -1 .5 7 99999999999 1e40";
    let (words, mut random): (Vec<_>, _) = (words.split(' ').collect(), fastrand::Rng::with_seed(13));
    let resources = object(&format!("<<{FONT}>>")).dict().unwrap();
    let mut draws = |_: &usize| {
        let content: Vec<_> = (0..200).map(|_| words[random.usize(..words.len())]).collect();
        !read(&content.join(" "), resources.clone()).0.is_empty()
    };
    assert!((0..500).filter(&mut draws).count() > 50);
}
