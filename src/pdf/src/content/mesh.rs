//! Mesh shadings (ISO 32000-2, 8.7.4.5.5 to 8.7.4.5.8), all as triangles.

use fapiao_shading::{Mesh, Triangle, lattice, strips};
use kurbo::Vec2;

use crate::color::Space;
use crate::fault::Fault;
use crate::syntax::{Bits, Stream};
use crate::{filters, geometry, limits};

/// A patch is cut into at most this many strips each way, and fewer when there are many patches.
const PATCH_STEPS: usize = 24;
const FINE_TRIANGLES: usize = 100_000;
/// Where each of a patch's control points stands in the file, row by row.
const GRID: [[usize; 4]; 4] = [[0, 1, 2, 3], [11, 12, 13, 4], [10, 15, 14, 5], [9, 8, 7, 6]];

/// Red, green and blue from 0 to 255, or in the first place the share of the way through a function.
type Values = [f32; 3];

pub(super) struct ColoredMesh {
    mesh: Mesh,
    values: Vec<Values>,
}

struct Reader<'a> {
    bits: Bits<'a>,
    /// Of a flag, a coordinate and a component.
    widths: [usize; 3],
    ranges: &'a [[f64; 2]],
    space: Option<&'a Space>,
}

#[derive(Clone, Copy, Default)]
struct Patch {
    points: [Vec2; 16],
    corners: [Values; 4],
}

impl ColoredMesh {
    /// Without a `space` the vertices have the input of a function. `None` if there is no triangle.
    pub(super) fn read(stream: &Stream, kind: i64, space: Option<&Space>) -> Result<Option<Self>, Fault> {
        let (data, decode) = (filters::decode(stream)?, stream.dict.numbers("Decode").unwrap_or_default());
        let widths = ["BitsPerFlag", "BitsPerCoordinate", "BitsPerComponent"]
            .map(|key| stream.dict.number(key).unwrap_or(0.0) as usize);
        let ranges = decode.as_chunks().0.get(..2 + space.map_or(1, Space::channels));
        let ranges =
            ranges.filter(|_| widths[1..].iter().all(|width| (1..=32).contains(width))).ok_or(Fault::Damaged)?;
        let widths = [if kind == 5 { 0 } else { widths[0].min(32) }, widths[1], widths[2]];
        let mut reader = Reader { bits: Bits::new(&data), widths, ranges, space };
        let (mut vertices, mut flags) = (Vec::new(), Vec::new());
        let triangles = if kind <= 5 {
            while let Some((flag, vertex)) = reader.vertex().filter(|_| flags.len() <= 3 * limits::TRIANGLES + 3) {
                flags.push(flag as u8);
                vertices.push(vertex);
            }
            if kind == 4 {
                strips(&flags)
            } else {
                lattice(flags.len(), stream.dict.number("VerticesPerRow").unwrap_or(0.0) as usize)
            }
        } else {
            let mut patches = Vec::new();
            while let Some(patch) =
                reader.patch(patches.last(), kind == 7).filter(|_| patches.len() <= limits::TRIANGLES / 8)
            {
                patches.push(patch);
            }
            divide(&patches, &mut vertices)
        };
        if triangles.len() > limits::TRIANGLES {
            return Err(Fault::TooLarge);
        }
        let (points, values) =
            vertices.into_iter().map(|(point, values)| (geometry::point(point.to_point()), values)).unzip();
        Ok(Mesh::new(points, triangles).map(|mesh| Self { mesh, values }))
    }

    /// As how many marks it counts.
    pub(super) fn size(&self) -> usize {
        self.values.len() / 4
    }

    pub(super) fn values_at(&self, point: fapiao_scene::Point) -> Option<Values> {
        Some(mix(&self.mesh.locate(point)?.map(|(weight, vertex)| (weight, self.values[vertex]))))
    }
}

fn mix(parts: &[(f32, Values)]) -> Values {
    std::array::from_fn(|at| parts.iter().map(|(weight, values)| weight * values[at]).sum())
}

impl Reader<'_> {
    fn flag(&mut self) -> Option<usize> {
        self.bits.align();
        Some(self.bits.read(self.widths[0])? as usize & 3)
    }

    fn decoded(&mut self, width: usize, place: usize) -> Option<f64> {
        let [low, high] = self.ranges[place];
        Some(low + (high - low) * self.bits.share(width)?)
    }

    fn point(&mut self) -> Option<Vec2> {
        Some(Vec2::new(self.decoded(self.widths[1], 0)?, self.decoded(self.widths[1], 1)?))
    }

    fn values(&mut self) -> Option<Values> {
        let Some(space) = self.space else { return Some([self.bits.share(self.widths[2])? as f32; 3]) };
        let components: Option<Vec<f64>> =
            (2..self.ranges.len()).map(|place| self.decoded(self.widths[2], place)).collect();
        Some(space.rgb(&components?).map(f32::from))
    }

    fn vertex(&mut self) -> Option<(usize, (Vec2, Values))> {
        Some((self.flag()?, (self.point()?, self.values()?)))
    }

    /// A flag above 0 says which edge of the patch before this one starts with.
    fn patch(&mut self, previous: Option<&Patch>, is_tensor: bool) -> Option<Patch> {
        let (edge, previous) = (self.flag()?, previous.copied().unwrap_or_default());
        let mut patch = Patch::default();
        for at in 0..if is_tensor { 16 } else { 12 } {
            patch.points[at] = if edge > 0 && at < 4 { previous.points[(3 * edge + at) % 12] } else { self.point()? };
        }
        for at in 0..4 {
            patch.corners[at] = if edge > 0 && at < 2 { previous.corners[(edge + at) % 4] } else { self.values()? };
        }
        // Each inner point of a Coons patch follows from the border, which is counted round from the nearest corner.
        for corner in (0..4).filter(|_| !is_tensor) {
            let at = |step: usize| patch.points[(3 * corner + step) % 12];
            let sum = -4.0 * at(0) + 6.0 * (at(1) + at(11)) - 2.0 * (at(3) + at(9)) + 3.0 * (at(4) + at(8)) - at(6);
            patch.points[12 + corner] = sum / 9.0;
        }
        Some(patch)
    }
}

fn divide(patches: &[Patch], vertices: &mut Vec<(Vec2, Values)>) -> Vec<Triangle> {
    let steps = (FINE_TRIANGLES / 2 / patches.len().max(1)).isqrt().clamp(2, PATCH_STEPS);
    let (side, mut triangles) = (steps + 1, Vec::new());
    let own = lattice(side * side, side);
    for patch in patches {
        triangles.extend(own.iter().map(|triangle| triangle.map(|vertex| vertices.len() + vertex)));
        for at in 0..side * side {
            let [u, v] = [at % side, at / side].map(|step| step as f64 / steps as f64);
            let point = on_curve(GRID.map(|row| on_curve(row.map(|at| patch.points[at]), v)), u);
            let weights = [(1.0 - u) * (1.0 - v), (1.0 - u) * v, u * v, u * (1.0 - v)];
            vertices.push((point, mix(&[0, 1, 2, 3].map(|corner| (weights[corner] as f32, patch.corners[corner])))));
        }
    }
    triangles
}

fn on_curve([a, b, c, d]: [Vec2; 4], t: f64) -> Vec2 {
    let s = 1.0 - t;
    s * s * s * a + 3.0 * s * t * (s * b + t * c) + t * t * t * d
}
