//! A scene's glyphs as characters with a place, each of them once.

use fapiao_scene::{Glyph, GlyphShape, GlyphText, Node, Point, Rect, Scene, TextRun};

use crate::sort::sort_by;
use crate::unicode;

/// A character's box runs from 0.88 em above the baseline to 0.12 em below.
const ASCENT: f32 = 0.88;
/// The most characters that one glyph may stand for.
const MAX_CLUSTER: usize = 256;

/// A character in page space.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Letter {
    pub character: char,
    /// The middle of the edge where it begins.
    pub start: Point,
    /// Of length 1.
    pub direction: Point,
    pub length: f32,
    pub size: f32,
    /// The gap before it. Until lines are made, this only records a space that the file drew.
    pub gap: Gap,
    /// The file drew one space right after it, and ended the line there.
    pub has_trailing_space: bool,
    /// Its index in drawing order.
    pub index: usize,
}

/// What lies between two letters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Gap {
    None,
    Space,
    /// As between the cells of a table.
    Wide,
    Line,
}

/// The coordinates of `point` along `direction`, and across it towards the next line.
pub(crate) fn project(point: Point, direction: Point) -> Point {
    Point::from_xy(point.dot(direction), direction.cross(point))
}

/// The point that has these coordinates along and across `direction`.
pub(crate) fn unproject(along: f32, across: f32, direction: Point) -> Point {
    Point::from_xy(along * direction.x - across * direction.y, along * direction.y + across * direction.x)
}

impl Letter {
    pub fn at(&self, along: f32, across: f32) -> Point {
        self.start + unproject(along, across, self.direction)
    }

    pub fn middle(&self) -> Point {
        self.at(self.length / 2.0, 0.0)
    }

    /// From this letter's end to the start of `next`, along and across the writing.
    pub fn step_to(&self, next: &Self) -> Point {
        project(next.start - self.at(self.length, 0.0), self.direction)
    }

    /// Makes an upright letter part of a line that runs down.
    pub fn turn_downward(&mut self) {
        self.start = self.at(self.length / 2.0, -self.size / 2.0);
        self.direction = unproject(0.0, 1.0, self.direction);
        self.length = self.size;
    }
}

/// The upright box around some letters.
pub(crate) fn bounds(letters: &[Letter]) -> Option<Rect> {
    let corners = letters.iter().flat_map(|letter| {
        let half = letter.size / 2.0;
        [(0.0, -half), (0.0, half), (letter.length, -half), (letter.length, half)].map(|(x, y)| letter.at(x, y))
    });
    Rect::from_points(&corners.collect::<Vec<_>>())
}

/// The letters on the page in drawing order, without spaces and without overprinted copies.
pub(crate) fn collect(scene: &Scene) -> Vec<Letter> {
    let mut letters: Vec<Letter> = Vec::new();
    let mut space: Option<Letter> = None;
    let mut add = |mut letter: Letter| {
        if letter.character.is_whitespace() {
            if let Some(last) = letters.last_mut() {
                last.has_trailing_space = space.is_none() && last.step_to(&letter).length() < last.size / 2.0;
            }
            space = Some(letter);
        } else if is_on_page(&letter, scene) {
            if let Some(space) = space.take().filter(|space| space.step_to(&letter).length() < letter.size) {
                letter.gap = Gap::Space;
                if let Some(last) = letters.last_mut() {
                    last.has_trailing_space = false;
                    end_at_space(last, &space, &letter);
                }
            }
            letters.push(letter);
        }
    };
    let mut characters = Vec::new();
    scene.for_each_mark(&mut |node| {
        let Node::Text(run) = node else { return };
        let downward = runs_downward(run);
        for glyph in &run.glyphs {
            let Some(whole) = place(glyph, downward) else { continue };
            spell(glyph, &mut characters);
            let length = whole.length / characters.len() as f32;
            for (index, &character) in characters.iter().enumerate() {
                add(Letter { character, start: whole.at(length * index as f32, 0.0), length, ..whole });
            }
        }
    });
    drop_overprinted_copies(&mut letters);
    letters.iter_mut().enumerate().for_each(|(index, letter)| letter.index = index);
    letters
}

/// A width that is too great, as an estimated one may be, would swallow the space after its letter.
fn end_at_space(last: &mut Letter, space: &Letter, next: &Letter) {
    let room = project(space.start - last.start, last.direction);
    let is_overlapped = last.step_to(next).x < -0.01 * last.size;
    let has_moved_on = project(next.start - space.start, last.direction).x > 0.15 * last.size;
    if is_overlapped
        && has_moved_on
        && room.y.abs() < 0.1 * last.size
        && (0.2 * last.size..last.length).contains(&room.x)
    {
        last.length = room.x;
    }
}

/// In a vertical run the glyphs may lie on their side, and then they advance as horizontal ones do.
fn runs_downward(run: &TextRun) -> bool {
    let [first, second, ..] = run.glyphs.as_slice() else { return run.vertical };
    let (from, to) = (first.transform, second.transform);
    let step = project(Point::from_xy(to.tx - from.tx, to.ty - from.ty), Point::from_xy(from.sx, from.ky));
    run.vertical && step.x <= step.y.abs()
}

fn place(glyph: &Glyph, downward: bool) -> Option<Letter> {
    let matrix = glyph.transform;
    let mut direction = Point::from_xy(matrix.sx, matrix.ky);
    let width = direction.length();
    if !direction.normalize() {
        return None;
    }
    // Negative for mirrored text. Measuring across the writing leaves out the slant of italics.
    let height = -direction.cross(Point::from_xy(matrix.kx, matrix.sy));
    let origin = Point::from_xy(matrix.tx, matrix.ty);
    let start = origin + unproject(glyph.advance.min(0.0) * width, (0.5 - ASCENT) * height, direction);
    let length = glyph.advance.abs() * width;
    let (size, gap) = (height.abs(), Gap::None);
    let mut letter =
        Letter { character: ' ', start, direction, length, size, gap, has_trailing_space: false, index: 0 };
    if downward {
        letter.turn_downward();
    }
    (letter.size > 0.0 && letter.at(letter.length, letter.size).is_finite()).then_some(letter)
}

/// Puts the glyph's characters into `characters`, in the order in which they stand on the page.
fn spell(glyph: &Glyph, characters: &mut Vec<char>) {
    let unknown = match glyph.shape {
        GlyphShape::Named(character) if !character.is_control() => character,
        GlyphShape::Embedded(_) => char::REPLACEMENT_CHARACTER,
        _ => ' ',
    };
    characters.clear();
    let mut add = |character: char| match character {
        '\u{200B}'..='\u{200F}' | '\u{FEFF}' => {}
        _ if character.is_control() => characters.push(unknown),
        _ => unicode::spell(character, &mut |plain| characters.push(plain)),
    };
    match &glyph.text {
        GlyphText::Unknown => add(unknown),
        GlyphText::Char(character) => add(*character),
        GlyphText::Cluster(cluster) => cluster.chars().take(MAX_CLUSTER).for_each(add),
    }
    if characters.first().is_some_and(|&first| unicode::is_right_to_left(first)) {
        characters.reverse();
    }
}

fn is_on_page(letter: &Letter, scene: &Scene) -> bool {
    let (middle, reach) = (letter.middle(), letter.size / 2.0);
    (-reach..scene.width + reach).contains(&middle.x) && (-reach..scene.height + reach).contains(&middle.y)
}

/// Bold, shadows, and fill with stroke all draw a character again in nearly the same place.
fn drop_overprinted_copies(letters: &mut Vec<Letter>) {
    /// How many of its nearest neighbours a letter is compared with.
    const NEIGHBOURS: usize = 6;
    let mut order: Vec<usize> = (0..letters.len()).collect();
    sort_by(&mut order, |&index| letters[index].start.y);
    sort_by(&mut order, |&index| letters[index].character as u32 as f32);
    let mut repeated = vec![false; letters.len()];
    let level = |a: &Letter, b: &Letter| a.character == b.character && b.start.y - a.start.y < 0.2 * a.size;
    for band in order.chunk_by(|&a, &b| level(&letters[a], &letters[b])).filter(|band| band.len() > 1) {
        let mut band = band.to_vec();
        sort_by(&mut band, |&index| letters[index].start.x);
        for (position, &a) in band.iter().enumerate() {
            for &b in band[position + 1..].iter().take(NEIGHBOURS) {
                repeated[a.max(b)] |= coincide(&letters[a], &letters[b]);
            }
        }
    }
    let mut repeated = repeated.into_iter();
    letters.retain(|_| repeated.next() == Some(false));
}

fn coincide(a: &Letter, b: &Letter) -> bool {
    let offset = project(b.start - a.start, a.direction);
    offset.x.abs() < (0.4 * a.length).min(0.2 * a.size)
        && offset.y.abs() < 0.2 * a.size
        && (a.size - b.size).abs() < 0.2 * a.size
        && a.direction.dot(b.direction) > 0.99
}
