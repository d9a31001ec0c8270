use std::rc::Rc;

use fapiao_scene::*;

use crate::canvas::*;
use crate::random::{BLEND_MODES, Random};

type Rgb = [f32; 3];

fn luminosity([red, green, blue]: Rgb) -> f32 {
    0.3 * red + 0.59 * green + 0.11 * blue
}

fn range(color: Rgb) -> (f32, f32) {
    (color.into_iter().fold(f32::MAX, f32::min), color.into_iter().fold(f32::MIN, f32::max))
}

fn with_luminosity(color: Rgb, of: Rgb) -> Rgb {
    let level = luminosity(of);
    let color = color.map(|channel| channel + level - luminosity(color));
    let (low, high) = range(color);
    let squeeze = if low < 0.0 {
        level / (level - low)
    } else if high > 1.0 {
        (1.0 - level) / (high - level)
    } else {
        1.0
    };
    color.map(|channel| level + (channel - level) * squeeze)
}

fn with_saturation(color: Rgb, of: Rgb) -> Rgb {
    let ((low, high), (other_low, other_high)) = (range(color), range(of));
    color.map(|channel| (channel - low) * (other_high - other_low) / (high - low))
}

/// ISO 32000-2, tables 134 and 135.
fn blended(mode: BlendMode, below: Rgb, above: Rgb) -> Rgb {
    let each = |formula: &dyn Fn(f32, f32) -> f32| [0, 1, 2].map(|at| formula(below[at], above[at]));
    let hard = |b: f32, s: f32| if s <= 0.5 { 2.0 * b * s } else { 1.0 - 2.0 * (1.0 - b) * (1.0 - s) };
    let lifted = |b: f32| if b <= 0.25 { ((16.0 * b - 12.0) * b + 4.0) * b } else { b.sqrt() };
    match mode {
        BlendMode::Normal => above,
        BlendMode::Multiply => each(&|b, s| b * s),
        BlendMode::Screen => each(&|b, s| b + s - b * s),
        BlendMode::Overlay => each(&|b, s| hard(s, b)),
        BlendMode::Darken => each(&f32::min),
        BlendMode::Lighten => each(&f32::max),
        BlendMode::ColorDodge => each(&|b, s| (b / (1.0 - s)).min(1.0)),
        BlendMode::ColorBurn => each(&|b, s| 1.0 - ((1.0 - b) / s).min(1.0)),
        BlendMode::HardLight => each(&hard),
        BlendMode::SoftLight => {
            each(&|b, s| b + (2.0 * s - 1.0) * if s <= 0.5 { b * (1.0 - b) } else { lifted(b) - b })
        }
        BlendMode::Difference => each(&|b, s| (b - s).abs()),
        BlendMode::Exclusion => each(&|b, s| b + s - 2.0 * b * s),
        BlendMode::Hue => with_luminosity(with_saturation(above, below), below),
        BlendMode::Saturation => with_luminosity(with_saturation(below, above), below),
        BlendMode::Color => with_luminosity(above, below),
        BlendMode::Luminosity => with_luminosity(below, above),
    }
}

#[test]
fn blend_modes_follow_the_specification() {
    let mut random = Random::new(1);
    for (blend, opacity) in
        BLEND_MODES.into_iter().flat_map(|mode| [1.0, 0.6].repeat(15).into_iter().map(move |opacity| (mode, opacity)))
    {
        // Vivid colours, since rounding turns the hue of a nearly grey one.
        let [below, above] = [(); 2].map(|()| {
            let mut color = [20..80, 20..236, 176..236].map(|range| random.numbers.u8(range));
            random.numbers.shuffle(&mut color);
            color
        });
        let solid = |[red, green, blue]: [u8; 3]| page(Paint::Solid([red, green, blue, 255]));
        let actual =
            Picture::of(&[solid(below), Node::Group(Group { blend, opacity, ..group(&[solid(above)]) })]).at(9, 9);
        let [below, above] = [below, above].map(|color| color.map(|channel| f32::from(channel) / 255.0));
        let mixed = blended(blend, below, above);
        let expected = [0, 1, 2].map(|at| ((below[at] + (mixed[at] - below[at]) * opacity) * 255.0).round() as u8);
        assert!(distance(&actual[..3], &expected) <= 5 && actual[3] == 255, "{blend:?}: {actual:?}, not {expected:?}");
    }
}

#[test]
fn marks_do_not_blend_with_the_paper() {
    for blend in BLEND_MODES {
        let picture =
            Picture::of(&[Node::Group(Group { blend, ..group(&[fill(rectangle(0.0, 0.0, 50.0, 50.0), RED)]) })]);
        picture.expect(9, 9, RED);
        picture.expect(70, 70, WHITE);
    }
}

#[test]
fn opacity_applies_to_the_group_as_a_whole() {
    let marks = [fill(rectangle(0.0, 0.0, 60.0, 60.0), RED), fill(rectangle(30.0, 30.0, 90.0, 90.0), BLUE)];
    let picture = Picture::of(&[Node::Group(Group { opacity: 0.5, ..group(&marks) })]);
    picture.expect(10, 10, [255, 127, 127, 255]);
    picture.expect(45, 45, [127, 127, 255, 255]);
}

#[test]
fn members_blend_with_the_backdrop_unless_the_group_is_isolated() {
    let member = [Node::Group(Group { blend: BlendMode::Multiply, ..group(&[page(Paint::Solid(BLUE))]) })];
    let cases =
        [(false, 1.0, BLACK), (false, 0.5, [127, 0, 0, 255]), (true, 1.0, BLUE), (true, 0.5, [127, 0, 128, 255])];
    for (isolated, opacity, expected) in cases {
        Picture::of(&[page(Paint::Solid(RED)), Node::Group(Group { isolated, opacity, ..group(&member) })])
            .expect(9, 9, expected);
    }
}

#[test]
fn soft_masks_use_alpha_or_brightness_and_their_transfer() {
    let inverse = Box::new(std::array::from_fn(|level| 255 - level as u8));
    let cases = [
        (MaskKind::Alpha, None, 0, 255),
        (MaskKind::Alpha, Some(inverse), 255, 0),
        (MaskKind::Luminosity(BLACK), None, 255 - 77, 255),
        (MaskKind::Luminosity(gray(200)), None, 255 - 77, 55),
    ];
    for (kind, transfer, inside, outside) in cases {
        let mask = Some(Rc::new(SoftMask { nodes: vec![fill(rectangle(0.0, 0.0, 50.0, 50.0), RED)], kind, transfer }));
        for marks in [1, 2] {
            let picture = Picture::of(&[Node::Group(Group {
                mask: mask.clone(),
                ..group(&vec![page(Paint::Solid(BLACK)); marks])
            })]);
            picture.expect(20, 20, gray(inside));
            picture.expect(70, 70, gray(outside));
        }
    }
}

#[test]
fn a_member_of_a_knockout_group_replaces_the_earlier_ones() {
    let half_blue = [0, 0, 255, 128];
    let (under, ground) = (fill(rectangle(0.0, 0.0, 60.0, 60.0), RED), page(Paint::Solid([255, 255, 0, 255])));
    let corner = || rectangle(30.0, 30.0, 90.0, 90.0);
    let nested = |group| Node::Group(Group { nodes: vec![fill(corner(), BLUE)], ..group });
    let members = [
        (fill(corner(), half_blue), [127, 127, 128, 255]),
        (fill(corner(), [0; 4]), [255, 255, 0, 255]),
        (nested(Group { opacity: 0.5, ..Group::default() }), [127, 127, 128, 255]),
        (nested(Group { blend: BlendMode::Difference, ..Group::default() }), WHITE),
    ];
    for (member, expected) in members {
        let knockout = Node::Group(Group { knockout: true, ..group(&[under.clone(), member]) });
        let picture = Picture::of(&[ground.clone(), knockout]);
        picture.expect(10, 10, RED);
        picture.expect(45, 45, expected);
        picture.expect(80, 80, expected);
        picture.expect(80, 10, [255, 255, 0, 255]);
    }
}

#[test]
fn opaque_members_look_the_same_in_a_knockout_group() {
    let triangle = fill(polyline(&[(5.3, 9.1), (90.0, 30.0), (40.0, 88.8)]), BLUE);
    let marks = [fill(polyline(&[(0.0, 0.0), (80.0, 9.0), (20.0, 70.0)]), RED), triangle];
    let knockout = Picture::of(&[Node::Group(Group { knockout: true, ..group(&marks) })]);
    assert_eq!(knockout.differences(&Picture::of(&marks), 2), 0);
}
