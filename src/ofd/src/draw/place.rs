//! Where an object lies, and the boundary that confines it (8.5).

use fapiao_scene::{Clip, FillRule, Group, Node, PathBuilder, Rect, Transform};
use fapiao_xml::Element;

use crate::values::Values;

/// Producers round boundaries, and leave out the width of lines. In points.
const BOUNDARY_SLACK: f32 = 1.5;

/// Where an object lies.
pub struct Place {
    /// From the corner of its boundary to the scene.
    pub frame: Transform,
    /// From its own coordinates, through its `CTM`, to the scene.
    pub transform: Transform,
    /// Its boundary, within the frame.
    pub boundary: Option<Rect>,
}

impl Place {
    pub fn of(object: &Element, parent: Transform) -> Self {
        let frame = parent.pre_concat(object.offset());
        let boundary = object.area("Boundary").zip(object.point("Boundary"));
        Self {
            frame,
            transform: frame.pre_concat(object.ctm().unwrap_or_default()),
            boundary: boundary
                .and_then(|(area, corner)| area.transform(Transform::from_translate(-corner.x, -corner.y))),
        }
    }

    /// Clips marks to the boundary, unless their `bounds` in the scene show that they keep to it.
    pub fn confine(&self, nodes: Vec<Node>, bounds: Option<Rect>) -> Vec<Node> {
        let Some(boundary) = self.boundary else { return nodes };
        let room = boundary.transform(self.frame).and_then(|room| room.outset(BOUNDARY_SLACK, BOUNDARY_SLACK));
        match room.zip(bounds) {
            Some((room, bounds)) if room.intersect(&bounds) == Some(bounds) => nodes,
            _ => clipped(nodes, boundary, self.frame),
        }
    }
}

/// `nodes` as far as they lie within `area`.
pub fn clipped(nodes: Vec<Node>, area: Rect, transform: Transform) -> Vec<Node> {
    let path = PathBuilder::from_rect(area).transform(transform).filter(|_| !nodes.is_empty());
    let clip = path.map(|path| Clip { path, rule: FillRule::NonZero });
    clip.map_or(Vec::new(), |clip| vec![Node::Group(Group { nodes, clip: Some(clip), ..Group::default() })])
}

pub fn unit_square_to(area: Rect) -> Transform {
    Transform::from_row(area.width(), 0.0, 0.0, area.height(), area.x(), area.y())
}
