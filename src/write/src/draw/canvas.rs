//! A content stream, and the objects that it names.

use std::collections::BTreeSet;

use fapiao_scene::{FillRule, LineCap, LineJoin, PageSize, Path, PathSegment, Point, Rect, Stroke, Transform};
use pdf_writer::types::{LineCapStyle, LineJoinStyle};
use pdf_writer::{Content, Name, Ref};

use crate::file::{COMPACT, File};

/// Readers take a number without a decimal point for a 32-bit integer.
const MAX_NUMBER: f32 = 1e9;

/// The sections of a resource dictionary.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Resource {
    State,
    Font,
    Pattern,
    XObject,
}

/// What is drawn here is in page space, whatever the stream belongs to.
pub struct Canvas {
    pub content: Content,
    /// Nothing shows outside this.
    pub area: Rect,
    /// From page space to the stream's own space, in which patterns are placed.
    pub base: Transform,
    resources: BTreeSet<(Resource, Ref)>,
}

/// Which of the two colours paints.
#[derive(Clone, Copy)]
pub enum Role {
    Fill,
    Stroke,
}

impl Canvas {
    pub fn new(area: Rect) -> Self {
        Self { content: Content::with_settings(COMPACT), area, base: Transform::identity(), resources: BTreeSet::new() }
    }

    /// For a page, whose own space has y pointing up.
    pub fn page(PageSize { width, height }: PageSize) -> Self {
        let area = Rect::from_xywh(0.0, 0.0, width, height).unwrap_or_else(unit_square);
        let mut canvas = Self { base: Transform::from_row(1.0, 0.0, 0.0, -1.0, 0.0, height), ..Self::new(area) };
        canvas.transform(canvas.base);
        canvas
    }

    /// Lets `write` use an object by its name.
    pub fn using(&mut self, kind: Resource, id: Ref, write: impl FnOnce(&mut Content, Name<'_>)) {
        self.resources.insert((kind, id));
        write(&mut self.content, Name(name(id).as_bytes()));
    }

    pub fn place(&mut self, object: Ref) {
        self.using(Resource::XObject, object, |content, name| _ = content.x_object(name));
    }

    pub fn transform(&mut self, transform: Transform) {
        if !transform.is_identity() {
            self.content.transform(matrix(transform));
        }
    }

    /// Whether anything within `bounds` can show.
    pub fn shows(&self, bounds: Rect, transform: Transform) -> bool {
        bounds.transform(transform).is_none_or(|bounds| bounds.intersect(&self.area).is_some())
    }

    pub fn path(&mut self, path: &Path) {
        let (mut from, content) = (Point::zero(), &mut self.content);
        let third = |end: Point, control: Point| {
            Point::from_xy((end.x + 2.0 * control.x) / 3.0, (end.y + 2.0 * control.y) / 3.0)
        };
        for segment in path.segments() {
            let (operator, points): (_, &[Point]) = match segment {
                PathSegment::MoveTo(to) => ("m", &[to]),
                PathSegment::LineTo(to) => ("l", &[to]),
                PathSegment::QuadTo(control, to) => ("c", &[third(from, control), third(to, control), to]),
                PathSegment::CubicTo(first, second, to) => ("c", &[first, second, to]),
                PathSegment::Close => ("h", &[]),
            };
            content.op(operator).operands(points.iter().flat_map(|point| [number(point.x), number(point.y)]));
            from = points.last().copied().unwrap_or(from);
        }
    }

    pub fn clip(&mut self, path: &Path, rule: FillRule) {
        self.path(path);
        if rule == FillRule::EvenOdd { self.content.clip_even_odd() } else { self.content.clip_nonzero() }.end_path();
    }

    /// Sets all of a stroke but its dashes.
    pub fn pen(&mut self, stroke: &Stroke) {
        let cap = match stroke.line_cap {
            LineCap::Butt => LineCapStyle::ButtCap,
            LineCap::Round => LineCapStyle::RoundCap,
            LineCap::Square => LineCapStyle::ProjectingSquareCap,
        };
        let join = match stroke.line_join {
            LineJoin::Miter | LineJoin::MiterClip => LineJoinStyle::MiterJoin,
            LineJoin::Round => LineJoinStyle::RoundJoin,
            LineJoin::Bevel => LineJoinStyle::BevelJoin,
        };
        self.content.set_line_width(number(stroke.width.abs())).set_line_cap(cap).set_line_join(join);
        self.content.set_miter_limit(number(stroke.miter_limit).max(1.0));
    }

    /// The stream's bytes, and its resource dictionary.
    pub fn finish(self, file: &mut File) -> (Vec<u8>, Ref) {
        let used: Vec<_> = self.resources.into_iter().collect();
        let resources = file.add(&|chunk, id| {
            let mut sections = chunk.indirect(id).dict();
            for section in used.chunk_by(|one, next| one.0 == next.0) {
                let title: &[u8] = match section[0].0 {
                    Resource::State => b"ExtGState",
                    Resource::Font => b"Font",
                    Resource::Pattern => b"Pattern",
                    Resource::XObject => b"XObject",
                };
                let mut entries = sections.insert(Name(title)).dict();
                section.iter().for_each(|&(_, id)| _ = entries.pair(Name(name(id).as_bytes()), id));
            }
        });
        (self.content.finish().into_vec(), resources)
    }
}

fn name(id: Ref) -> String {
    format!("R{}", id.get())
}

/// A value that PDF's syntax can hold.
pub fn number(value: f32) -> f32 {
    if value.abs() > 1e-12 { value.clamp(-MAX_NUMBER, MAX_NUMBER) } else { 0.0 }
}

pub fn matrix(Transform { sx, ky, kx, sy, tx, ty }: Transform) -> [f32; 6] {
    [sx, ky, kx, sy, tx, ty].map(number)
}

pub fn rectangle(area: Rect) -> pdf_writer::Rect {
    pdf_writer::Rect::new(number(area.left()), number(area.top()), number(area.right()), number(area.bottom()))
}

pub fn unit_square() -> Rect {
    Rect::from_xywh(0.0, 0.0, 1.0, 1.0).expect("its sides are finite")
}
