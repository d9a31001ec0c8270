//! The format of the glyph files.

use fapiao_fonts::bundle::{FIRST_COMMON, Frequent, GridPoint, Model, Pack, Record, SLICE_UNIT, Shape, Sheet, Slice};
use fapiao_scene::{Face, Region};
use fastrand::Rng;

fn random_bytes(random: &mut Rng, count: usize) -> Vec<u8> {
    (0..count).map(|_| random.u8(..)).collect()
}

fn random_model(random: &mut Rng) -> Model {
    let count = 1 << random.usize(..10);
    Model { grid: random.u32(1..2048), weights: random_bytes(random, count) }
}

fn random_shape(random: &mut Rng) -> Shape {
    let reach = 1 << random.u32(..14);
    let contours = (0..random.usize(..6)).map(|_| {
        let length = random.usize(1..30);
        let point =
            |_| GridPoint { x: random.i32(-reach..reach), y: random.i32(-reach..reach), is_control: random.bool() };
        (0..length).map(point).collect()
    });
    Shape { contours: contours.collect() }
}

#[test]
fn any_shape_reads_back_under_any_weights() {
    let mut random = Rng::with_seed(2);
    for _ in 0..1000 {
        let (model, shape) = (random_model(&mut random), random_shape(&mut random));
        assert_eq!(model.decode(&model.encode(&shape)), shape);
    }
}

#[test]
fn any_bytes_decode_to_a_shape_of_bounded_size() {
    let mut random = Rng::with_seed(3);
    for length in 0..500 {
        let model = random_model(&mut random);
        let shape = model.decode(&random_bytes(&mut random, length));
        assert!(shape.contours.iter().map(Vec::len).sum::<usize>() <= 2048);
        assert!(shape.path(model.grid).is_none_or(|path| path.points().iter().all(|point| point.is_finite())));
    }
}

#[test]
fn control_points_in_a_row_imply_the_points_between_them() {
    let corners = [(0, 0), (4, 0), (4, 4), (0, 4)].map(|(x, y)| GridPoint { x, y, is_control: true });
    let path = Shape { contours: vec![corners.to_vec()] }.path(4).unwrap();
    let on_outline: Vec<_> = path.points().iter().step_by(2).map(|point| (point.x, point.y)).collect();
    assert_eq!(on_outline, [(0.5, 0.0), (1.0, 0.5), (0.5, 1.0), (0.0, 0.5), (0.5, 0.0)]);
}

#[test]
fn a_file_reads_back_whole_or_not_at_all() {
    let mut random = Rng::with_seed(4);
    for _ in 0..300 {
        let record = |character| Record { character, advance: random.u32(..), coded: random_bytes(&mut random, 9) };
        let records = ['A', '¥', '税', '𤇾'].map(record).to_vec();
        let slice = Slice { notice: b"(c)".to_vec(), model: random.bool().then(|| random_model(&mut random)), records };
        let mut bytes = slice.to_bytes();
        assert_eq!(Slice::parse(&bytes), Some(slice));
        assert_eq!(Slice::parse(&bytes[..random.usize(..bytes.len())]), None);
        let at = random.usize(..bytes.len());
        bytes[at] ^= random.u8(1..);
        assert_eq!(Slice::parse(&bytes), None);
    }
    assert_eq!(Slice::parse(b"<!doctype html><title>Not found</title>"), None);
}

#[test]
fn an_index_reads_back_whole_or_not_at_all() {
    let offsets: Vec<_> = [&[0][..], &[3; 600], &[700, 700]].concat().iter().map(|units| units * SLICE_UNIT).collect();
    let packs = [("song-head", 0), ("hei-kr-all2", 4000)].map(|(name, first)| Pack {
        name: name.into(),
        first,
        offsets: offsets.clone(),
    });
    let index = Pack::write_index(&packs);
    assert_eq!(Pack::parse_index(&index), Some(packs.to_vec()));
    assert!((0..index.len()).all(|length| Pack::parse_index(&index[..length]).is_none()));
    assert_eq!(Pack::parse_index(b"<!doctype html><title>Not found</title>"), None);
}

#[test]
fn frequent_characters_are_sliced_by_rank_in_their_own_region() {
    let frequent = Frequent::new([vec![], ('一'..'亀').rev().collect(), vec!['가']]);
    let slice = |region, character| frequent.slice(Sheet::Han(Face::Song, region), character);
    assert_eq!(slice(Region::Japanese, '乿'), Some(FIRST_COMMON));
    assert_eq!(slice(Region::Japanese, '一'), Some(FIRST_COMMON + 3));
    assert_eq!(slice(Region::Korean, '가'), Some(FIRST_COMMON));
    assert_eq!([Region::Simplified, Region::Traditional, Region::Korean].map(|region| slice(region, '一')), [None; 3]);
    let index = frequent.write_index(&[]);
    assert!((0..index.len()).all(|length| Frequent::parse_index(&index[..length]).is_none()));
    assert_eq!(Frequent::parse_index(&index), Some((frequent, Vec::new())));
}
