//! A TrueType file of only the six tables that a PDF's CID font needs (ISO 32000-2, 9.9).
//!
//! Subsetters start from a font file, and a scene has only outlines.

use fapiao_scene::{Path, PathSegment, Point, Transform};
use kurbo::CubicBez;

pub const UNITS_PER_EM: f32 = 2048.0;
/// Within this, the step between any two points fits 16 bits.
const MAX_COORDINATE: f64 = 16_000.0;
const MAX_POINTS: usize = 16_000;
/// How far a quadratic curve may stray from the cubic one that it stands for, in units.
const TOLERANCE: f64 = 1.0;
pub const ASCENT: i16 = 1802;
pub const DESCENT: i16 = -246;

const ON_CURVE: u8 = 1;

#[derive(Clone, Copy, PartialEq)]
struct Vertex {
    at: [i16; 2],
    on_curve: bool,
}

/// One glyph's entry in the `glyf` table.
#[derive(Default, Hash)]
pub struct Shape {
    data: Vec<u8>,
    /// Left, bottom, right and top.
    bounds: [i16; 4],
    points: u16,
    contours: u16,
}

impl Shape {
    /// `None` if the outline is too large or too intricate for the format.
    pub fn new(path: &Path, fit: Transform) -> Option<Self> {
        let contours = contours(path, fit.post_scale(UNITS_PER_EM, UNITS_PER_EM))?;
        let vertices = contours.concat();
        let along = |axis: usize| vertices.iter().map(move |vertex| vertex.at[axis]);
        if vertices.is_empty() || vertices.len() > MAX_POINTS {
            return vertices.is_empty().then(Self::default);
        }
        let bounds = [along(0).min()?, along(1).min()?, along(0).max()?, along(1).max()?];
        let mut data = words(&[contours.len() as i16]);
        data.extend(words(&bounds));
        let mut last = -1;
        for contour in &contours {
            last += contour.len() as i16;
            data.extend(last.to_be_bytes());
        }
        // There are no instructions.
        data.extend([0, 0]);
        data.extend(pack(&vertices));
        data.resize(data.len().next_multiple_of(2), 0);
        Some(Self { data, bounds, points: vertices.len() as u16, contours: contours.len() as u16 })
    }

    pub fn byte_size(&self) -> usize {
        self.data.len()
    }
}

fn contours(path: &Path, transform: Transform) -> Option<Vec<Vec<Vertex>>> {
    let place = |mut point: Point| {
        transform.map_point(&mut point);
        kurbo::Point::new(point.x.into(), point.y.into())
    };
    let mut contours: Vec<Vec<(kurbo::Point, bool)>> = Vec::new();
    for segment in path.segments() {
        if let PathSegment::MoveTo(_) = segment {
            contours.push(Vec::new());
        }
        let contour = contours.last_mut()?;
        match segment {
            PathSegment::MoveTo(to) | PathSegment::LineTo(to) => contour.push((place(to), true)),
            PathSegment::QuadTo(control, to) => contour.extend([(place(control), false), (place(to), true)]),
            PathSegment::CubicTo(first, second, to) => {
                let cubic = CubicBez::new(contour.last()?.0, place(first), place(second), place(to));
                [cubic.p0, cubic.p1, cubic.p2, cubic.p3].into_iter().all(is_in_range).then_some(())?;
                for (_, _, quad) in cubic.to_quads(TOLERANCE) {
                    contour.extend([(quad.p1, false), (quad.p2, true)]);
                }
            }
            PathSegment::Close => {}
        }
    }
    let vertex = |&(point, on_curve): &(kurbo::Point, bool)| {
        is_in_range(point).then(|| Vertex { at: [point.x.round() as i16, point.y.round() as i16], on_curve })
    };
    let closed = contours.iter().filter(|contour| contour.len() > 2);
    closed.map(|contour| Some(without_implied(&contour.iter().map(vertex).collect::<Option<Vec<_>>>()?))).collect()
}

fn is_in_range(point: kurbo::Point) -> bool {
    point.x.abs() < MAX_COORDINATE && point.y.abs() < MAX_COORDINATE
}

/// The format implies a contour's return to its start, and the point halfway between two control points.
fn without_implied(contour: &[Vertex]) -> Vec<Vertex> {
    let is_implied = |at: usize| match contour.get(at.wrapping_sub(1)..at + 2) {
        Some([before, this, after]) => {
            let is_halfway =
                |axis: usize| (before.at[axis] - this.at[axis]).abs_diff(this.at[axis] - after.at[axis]) <= 1;
            this.on_curve && !before.on_curve && !after.on_curve && is_halfway(0) && is_halfway(1)
        }
        _ => at > 0 && contour[at] == contour[0],
    };
    (0..contour.len()).filter(|&at| !is_implied(at)).map(|at| contour[at]).collect()
}

/// The flags of all points, then their steps across, then their steps up.
fn pack(vertices: &[Vertex]) -> Vec<u8> {
    let mut packed: Vec<u8> = vertices.iter().map(|vertex| if vertex.on_curve { ON_CURVE } else { 0 }).collect();
    for (axis, short, same_or_positive) in [(0, 0x02, 0x10), (1, 0x04, 0x20)] {
        let mut previous = 0;
        for (index, vertex) in vertices.iter().enumerate() {
            let step = vertex.at[axis] - std::mem::replace(&mut previous, vertex.at[axis]);
            match u8::try_from(step.abs()) {
                Ok(0) => packed[index] |= same_or_positive,
                Ok(length) => {
                    packed[index] |= if step > 0 { short | same_or_positive } else { short };
                    packed.push(length);
                }
                Err(_) => packed.extend(step.to_be_bytes()),
            }
        }
    }
    packed
}

/// The box round all the shapes: left, bottom, right and top.
pub fn bounds(glyphs: &[(&Shape, i16)]) -> [i16; 4] {
    glyphs.iter().fold([0, DESCENT, 1, ASCENT], |all, (Shape { bounds, .. }, _)| {
        [all[0].min(bounds[0]), all[1].min(bounds[1]), all[2].max(bounds[2]), all[3].max(bounds[3])]
    })
}

/// The file for these shapes, each with its advance in units.
pub fn assemble(glyphs: &[(&Shape, i16)]) -> Vec<u8> {
    let (mut glyf, mut loca, mut hmtx) = (Vec::new(), vec![0; 4], Vec::new());
    let (mut points, mut contours, mut widest) = (0, 0, 0);
    for &(shape, advance) in glyphs {
        glyf.extend(&shape.data);
        loca.extend((glyf.len() as u32).to_be_bytes());
        hmtx.extend(words(&[advance, shape.bounds[0]]));
        (points, contours, widest) = (points.max(shape.points), contours.max(shape.contours), widest.max(advance));
    }
    let ([left, bottom, right, top], count) = (bounds(glyphs), glyphs.len() as i16);
    let (version, checksum, magic, flags, dates) = ([1, 0], [0, 0], [0x5f0f, 0x3cf5], 3, [0; 8]);
    let (style, least_size, direction, long_offsets) = (0, 6, 2, 1);
    let head: [&[i16]; 7] = [
        &version,
        &version,
        &checksum,
        &magic,
        &[flags, UNITS_PER_EM as i16],
        &dates,
        &[left, bottom, right, top, style, least_size, direction, long_offsets, 0],
    ];
    let hhea = [1, 0, ASCENT, DESCENT, 0, widest, left, 0, right, 1, 0, 0, 0, 0, 0, 0, 0, count];
    let maxp = [1, 0, count, points as i16, contours as i16, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0];
    let (head, hhea, maxp) = (words(&head.concat()), words(&hhea), words(&maxp));
    // Some readers refuse an empty table.
    glyf.extend([0; 4]);
    join(&[(b"glyf", glyf), (b"head", head), (b"hhea", hhea), (b"hmtx", hmtx), (b"loca", loca), (b"maxp", maxp)])
}

fn join(tables: &[(&[u8; 4], Vec<u8>); 6]) -> Vec<u8> {
    // The version, the count, and three aids to a binary search that follow from the count.
    let mut file = words(&[1, 0, 6, 64, 2, 32]);
    let (start, mut body, mut head) = (file.len() + 16 * tables.len(), Vec::new(), 0);
    for (tag, table) in tables {
        let offset = body.len();
        body.extend(table);
        body.resize(body.len().next_multiple_of(4), 0);
        file.extend(*tag);
        file.extend(
            [checksum(&body[offset..]), (start + offset) as u32, table.len() as u32].map(u32::to_be_bytes).concat(),
        );
        if *tag == b"head" {
            head = start + offset;
        }
    }
    file.extend(body);
    let adjustment = 0xb1b0_afba_u32.wrapping_sub(checksum(&file));
    file[head + 8..head + 12].copy_from_slice(&adjustment.to_be_bytes());
    file
}

fn checksum(data: &[u8]) -> u32 {
    data.as_chunks().0.iter().fold(0, |sum, &word| sum.wrapping_add(u32::from_be_bytes(word)))
}

fn words(values: &[i16]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_be_bytes()).collect()
}
