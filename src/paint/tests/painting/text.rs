use fapiao_paint::Painter;
use fapiao_scene::*;

use crate::canvas::*;
use crate::random::Random;

const INK: TextStyle = TextStyle::Fill(Paint::Solid(BLACK));

fn ring() -> Path {
    let mut path = PathBuilder::new();
    path.push_circle(0.4, 0.3, 0.4);
    path.push_path(&polyline(&[(0.2, 0.1), (0.4, 0.6), (0.6, 0.1)]));
    path.finish().unwrap()
}

fn at(x: f32, y: f32, size: f32) -> Transform {
    Transform::from_row(size, 0.0, 0.0, -size, x, y)
}

#[test]
fn glyphs_match_tiny_skia_but_for_their_contrast() {
    let shape = GlyphShape::Embedded(Outline::new(ring()));
    for place in
        [at(10.25, 40.0, 12.0), at(-9.5, 60.0, 70.0), at(30.0, 50.0, 40.0).pre_rotate(30.0), at(0.0, 90.0, 250.0)]
    {
        let expected = Picture::by_tiny_skia(&ring(), FillRule::NonZero, place);
        assert_eq!(Picture::of(&[text(&shape, &[place], INK)]).differences(&expected, 48), 0, "{place:?}");
    }
}

#[test]
fn stroked_glyphs_measure_their_stroke_on_the_page() {
    let (shape, place) = (GlyphShape::Embedded(Outline::new(ring())), at(20.0, 60.0, 60.0));
    let outline = ring().transform(place).unwrap().stroke(&pen(3.0), 4.0).unwrap();
    let actual = Picture::of(&[text(&shape, &[place], TextStyle::Stroke(Paint::Solid(BLACK), pen(3.0)))]);
    assert!(actual.differences(&Picture::by_tiny_skia(&outline, FillRule::NonZero, Transform::identity()), 48) < 10);
}

#[test]
fn named_glyphs_come_from_the_source_and_invisible_ones_leave_no_ink() {
    let places = [at(10.0, 60.0, 40.0)];
    assert_eq!(Picture::of(&[text(&GlyphShape::Named('a'), &places, INK)]).ink(), 400.0);
    assert_eq!(Picture::of(&[text(&GlyphShape::Named('a'), &places, TextStyle::Invisible)]).ink(), 0.0);
}

#[test]
fn what_was_painted_before_makes_no_difference() {
    let (shape, mut random, mut veteran) =
        (GlyphShape::Embedded(Outline::new(ring())), Random::new(3), Painter::default());
    // Enough sizes to fill the cache more than once, among a few that recur.
    for round in 0..300 {
        let mut place = |size| at(random.point().x, random.point().y, size);
        let places = [9.0, 9.0, 30.0, 100.0 + round as f32 / 4.0].map(&mut place);
        let outlined = TextStyle::Stroke(Paint::Solid(RED), pen(random.pick(&[1.5, 2.0])));
        let nodes = [text(&shape, &places, INK), text(&shape, &places, outlined)];
        assert!(
            Picture::tile(&mut veteran, &nodes, Transform::identity(), SIDE, SIDE) == Picture::of(&nodes),
            "round {round}"
        );
    }
}

#[test]
fn the_outline_of_small_text_keeps_its_thinness() {
    let square = GlyphShape::Embedded(Outline::new(rectangle(0.0, 0.0, 1.0, 1.0)));
    // Size, stated width, and the width that shows.
    for (size, stated, shown) in [(8.0, 0.3, 0.3), (8.0, 0.0, 0.2), (60.0, 0.0, 1.0)] {
        let outlined = text(&square, &[at(10.0, 80.0, size)], TextStyle::Stroke(Paint::Solid(BLACK), pen(stated)));
        let width = Picture::of(&[outlined]).ink() / (4.0 * size);
        assert!((width - shown).abs() < 0.02, "{width} at {size}");
    }
}
