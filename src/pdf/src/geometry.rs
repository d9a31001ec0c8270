//! From the file's geometry, which is kept in double precision, to the scene's.

use fapiao_scene as scene;
use fapiao_scene::{Node, Path, PathBuilder, StrokeDash, Transform};
use kurbo::{Affine, Point, Rect};

pub(crate) fn transform(affine: Affine) -> Transform {
    let [a, b, c, d, e, f] = affine.as_coeffs().map(|value| value as f32);
    Transform::from_row(a, b, c, d, e, f)
}

pub(crate) fn point(point: Point) -> scene::Point {
    scene::Point::from_xy(point.x as f32, point.y as f32)
}

pub(crate) fn rect(rect: Rect) -> Option<scene::Rect> {
    scene::Rect::from_ltrb(rect.x0 as f32, rect.y0 as f32, rect.x1 as f32, rect.y1 as f32)
}

/// The outline of a rectangle after `affine`.
pub(crate) fn quad(area: Rect, affine: Affine) -> Option<Path> {
    PathBuilder::from_rect(rect(area)?).transform(transform(affine))
}

/// An exact rotation, with y pointing up.
pub(crate) fn anticlockwise(quarter_turns: u8) -> Affine {
    let (cos, sin) = [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)][usize::from(quarter_turns % 4)];
    Affine::new([cos, sin, -sin, cos, 0.0, 0.0])
}

pub(crate) fn dash(lengths: &[f64], offset: f64, scale: f64) -> Option<StrokeDash> {
    // In an odd list each length serves as a dash and then as a gap.
    let lengths = lengths.iter().cycle().take(lengths.len() << (lengths.len() % 2));
    StrokeDash::new(lengths.map(|length| (length * scale) as f32).collect(), (offset * scale) as f32)
}

/// Of a group, those of its first mark.
pub(crate) fn bounds(mark: &Node) -> Option<scene::Rect> {
    match mark {
        Node::Fill { path, transform, .. } | Node::Stroke { path, transform, .. } => {
            path.bounds().transform(*transform)
        }
        Node::Image { transform, .. } => unit_square(*transform),
        Node::Text(run) => {
            let squares = run.glyphs.iter().filter_map(|glyph| unit_square(glyph.transform));
            let corners = squares.flat_map(|it| {
                [scene::Point::from_xy(it.left(), it.top()), scene::Point::from_xy(it.right(), it.bottom())]
            });
            scene::Rect::from_points(&Vec::from_iter(corners))
        }
        Node::Group(group) => bounds(group.nodes.first()?),
    }
}

pub(crate) fn unit_square(transform: Transform) -> Option<scene::Rect> {
    scene::Rect::from_xywh(0.0, 0.0, 1.0, 1.0)?.transform(transform)
}
