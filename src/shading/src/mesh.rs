//! Triangles that can be looked up by position, at any zoom.

use fapiao_scene::{Point, Rect};

/// How far outside a triangle a point may lie, as a share of its size, so that rounding leaves no seams.
const SEAM: f32 = 0.001;
const MAX_SIDE: usize = 256;
/// Triangles that each cover much of the mesh would fill a fine grid many times over.
const MAX_ENTRIES_PER_TRIANGLE: usize = 32;

/// The indices of three vertices.
pub type Triangle = [usize; 3];

/// The triangles of a free-form mesh, from each vertex's edge flag: 1 or 2 builds on an edge of the triangle before,
/// and any other starts afresh.
pub fn strips(edge_flags: &[u8]) -> Vec<Triangle> {
    let (mut triangles, mut next) = (Vec::<Triangle>::new(), 0);
    while let Some(flag) = edge_flags.get(next) {
        let triangle = match (triangles.last(), flag) {
            (Some(&[_, b, c]), 1) => [b, c, next],
            (Some(&[a, _, c]), 2) => [a, c, next],
            _ if next + 2 < edge_flags.len() => [next, next + 1, next + 2],
            _ => break,
        };
        triangles.push(triangle);
        next = triangle[2] + 1;
    }
    triangles
}

/// The triangles between the whole rows of `count` vertices.
pub fn lattice(count: usize, per_row: usize) -> Vec<Triangle> {
    let per_row = per_row.max(2);
    let corners = (per_row..count - count % per_row).filter(|corner| corner % per_row != 0);
    corners.flat_map(|at| [[at - per_row - 1, at - per_row, at - 1], [at - per_row, at - 1, at]]).collect()
}

/// Triangles, listed in each cell of a square grid that they may touch, so that a point tries only a few.
pub struct Mesh {
    points: Vec<Point>,
    triangles: Vec<Triangle>,
    bounds: Rect,
    side: usize,
    cells: Vec<Vec<u32>>,
}

impl Mesh {
    /// `None` if there is no triangle, a point is not finite, or an index names no point.
    pub fn new(points: Vec<Point>, triangles: Vec<Triangle>) -> Option<Self> {
        triangles.as_flattened().iter().max().filter(|&&highest| highest < points.len())?;
        let (bounds, side) = (Rect::from_points(&points)?, triangles.len().isqrt().min(MAX_SIDE));
        let mut mesh = Self { points, triangles, bounds, side, cells: Vec::new() };
        while mesh.entries() > mesh.triangles.len() as u64 * MAX_ENTRIES_PER_TRIANGLE as u64 {
            mesh.side /= 2;
        }
        let mut cells = vec![Vec::new(); mesh.side * mesh.side];
        for (index, triangle) in mesh.triangles.iter().enumerate() {
            let [(left, right), (top, bottom)] = mesh.reach(triangle);
            for row in cells.chunks_exact_mut(mesh.side).take(bottom + 1).skip(top) {
                row[left..=right].iter_mut().for_each(|cell| cell.push(index as u32));
            }
        }
        Some(Self { cells, ..mesh })
    }

    /// The vertices of the last triangle that covers `point`, as (weight, index). The weights add up to 1.
    pub fn locate(&self, point: Point) -> Option<[(f32, usize); 3]> {
        let [column, row] = self.cell(point);
        self.cells[row * self.side + column].iter().rev().find_map(|&index| {
            let [a, b, c] = self.triangles[index as usize];
            let [to_b, to_c, to_point] = [self.points[b], self.points[c], point].map(|to| to - self.points[a]);
            let area = to_b.cross(to_c);
            let (of_b, of_c) = (to_point.cross(to_c) / area, to_b.cross(to_point) / area);
            let weights = [(1.0 - of_b - of_c, a), (of_b, b), (of_c, c)];
            weights.iter().all(|(weight, _)| *weight >= -SEAM).then_some(weights)
        })
    }

    /// The most triangles that [`Self::locate`] may have to try.
    pub fn overlap(&self) -> usize {
        self.cells.iter().map(Vec::len).max().unwrap_or(0)
    }

    /// About the memory that it takes.
    pub fn byte_size(&self) -> usize {
        let grid: usize = self.cells.iter().map(|cell| size_of_val(cell) + size_of_val(cell.as_slice())).sum();
        grid + size_of_val(self.points.as_slice()) + size_of_val(self.triangles.as_slice())
    }

    /// The column and row of the cell nearest to `point`.
    fn cell(&self, point: Point) -> [usize; 2] {
        let shares =
            [(point.x - self.bounds.x()) / self.bounds.width(), (point.y - self.bounds.y()) / self.bounds.height()];
        shares.map(|share| ((share * self.side as f32) as usize).min(self.side - 1))
    }

    /// The first and last column, and row, of a triangle.
    fn reach(&self, triangle: &Triangle) -> [(usize, usize); 2] {
        let [a, b, c] = triangle.map(|vertex| self.cell(self.points[vertex]));
        [0, 1].map(|axis| (a[axis].min(b[axis]).min(c[axis]), a[axis].max(b[axis]).max(c[axis])))
    }

    fn entries(&self) -> u64 {
        let reaches = self.triangles.iter().map(|triangle| self.reach(triangle));
        reaches.map(|[(left, right), (top, bottom)]| ((right - left + 1) * (bottom - top + 1)) as u64).sum()
    }
}
