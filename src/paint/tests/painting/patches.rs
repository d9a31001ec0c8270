use fapiao_paint::{Painter, Patch, Target};
use fapiao_scene::*;

use crate::canvas::*;
use crate::random::Random;

/// The patches, and the picture that they give on white.
fn ink_of(nodes: &[Node], view: Transform, width: u32, height: u32) -> (Vec<Patch>, Picture) {
    let (mut packed, scene) =
        (vec![7; (width * height * 4) as usize], Scene { nodes: nodes.to_vec(), ..Scene::default() });
    let patches = Painter::default().paint_ink(&scene, &Boxes, view, Target { width, height, rgba: &mut packed });
    let (mut rgba, mut rest) = (vec![255; packed.len()], packed.as_slice());
    for &[left, top, across, down] in &patches {
        for y in top..top + down {
            rgba[(y * width as usize + left) * 4..][..across * 4]
                .copy_from_slice(rest.split_off(..across * 4).unwrap());
        }
    }
    (patches, Picture { width, rgba })
}

#[test]
fn the_patches_on_white_give_the_whole_picture() {
    for seed in 0..150 {
        let nodes = Random::new(seed).nodes(1 + seed as usize % 4, 2);
        let (view, width) = (Transform::from_row(3.0, 0.0, 0.0, 2.0, seed as f32 - 40.0, -9.0), 180 + 2 * seed as u32);
        let whole = Picture::tile(&mut Painter::default(), &nodes, view, width, 170);
        assert!(ink_of(&nodes, view, width, 170).1 == whole, "seed {seed}");
    }
}

#[test]
fn bare_paper_is_left_out_and_a_full_page_is_one_patch() {
    let patches = |nodes: &[Node]| ink_of(nodes, Transform::identity(), 1000, 100).0;
    let ground = |color| fill(rectangle(0.0, 0.0, 1000.0, 100.0), color);
    let dot = |x: f32| fill(rectangle(x, 40.0, x + 2.0, 42.0), BLACK);
    assert!(patches(&[ground(WHITE)]).is_empty());
    assert_eq!(patches(&[ground(WHITE), dot(40.0), dot(100.0), dot(995.0)]), [[32, 32, 96, 32], [992, 32, 8, 32]]);
    assert_eq!(patches(&[ground(RED)]), [[0, 0, 1000, 100]]);
    Picture::of(&[dot(40.0), ground(WHITE)]).expect(41, 41, WHITE);
}
