//! Marks that are painted in a graphics state that the file does not define.
//!
//! The lost state may have let what lies under them show through. Producers name such states on pages that are
//! complete, so there is a warning only if something does lie under them.

use fapiao_scene::{Node, Rect};

use super::interpreter::Interpreter;
use crate::geometry::{bounds, unit_square};

/// In points: a line up to this wide, and text up to this size, hide nothing.
const THIN_LINE: f32 = 2.0;
const SMALL_TEXT: f32 = 24.0;

impl Interpreter<'_> {
    /// Call before the mark is added.
    #[inline(never)]
    pub(super) fn check_cover(&mut self, mark: &Node) {
        let scale = self.state.scale() as f32;
        let area = match mark {
            Node::Stroke { stroke, .. } if stroke.width * scale <= THIN_LINE => None,
            Node::Stroke { stroke, .. } => {
                bounds(mark).and_then(|area| area.outset(stroke.width * scale / 2.0, stroke.width * scale / 2.0))
            }
            Node::Text(run) if run.style.paint().is_none() => None,
            Node::Text(run)
                if run.glyphs.iter().all(|it| it.transform.kx.abs() + it.transform.sy.abs() <= SMALL_TEXT) =>
            {
                None
            }
            _ => bounds(mark),
        };
        let Some(area) = area.filter(|area| area.width().min(area.height()) > THIN_LINE) else { return };
        // An annotation or a pattern's cell is made apart from what it will lie on.
        let mut steps = self.cover_steps;
        if self.is_apart() || self.layers.marks().any(|nodes| lies_under(nodes, area, &mut steps)) {
            self.damaged();
        }
        self.cover_steps = steps;
    }
}

/// Whether the middle of any mark or glyph is in the area. Once the `steps` are used up, that is taken to be so.
fn lies_under(nodes: &[Node], area: Rect, steps: &mut usize) -> bool {
    let has_middle = |of: Rect| {
        (area.left()..area.right()).contains(&of.left().midpoint(of.right()))
            && (area.top()..area.bottom()).contains(&of.top().midpoint(of.bottom()))
    };
    nodes.iter().any(|node| {
        *steps = steps.saturating_sub(if let Node::Text(run) = node { run.glyphs.len() } else { 1 });
        *steps == 0
            || match node {
                Node::Group(group) => lies_under(&group.nodes, area, steps),
                Node::Text(run) => run.glyphs.iter().filter_map(|glyph| unit_square(glyph.transform)).any(has_middle),
                mark => bounds(mark).is_some_and(has_middle),
            }
    })
}
