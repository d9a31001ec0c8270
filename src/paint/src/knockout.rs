//! Knockout groups (ISO 32000-2, 11.4.6). Each member is laid on what was there before the group, and within its shape
//! that replaces the earlier members.

use std::rc::Rc;
use std::slice;

use fapiao_scene::{Gradient, Group, Node, Paint, TextStyle, Tiling};

use crate::area::Layer;
use crate::budget::{Budget, MAX_DEPTH, VISIT_STEPS};
use crate::lanes::multiply;
use crate::renderer::{Renderer, State};

impl Renderer<'_> {
    #[inline(never)]
    pub fn knock_out(&mut self, layer: &mut Layer, members: &[Node], state: &State<'_>) {
        let Some(mut backdrop) = self.copy_of(&mut layer.surface(), state.clip) else { return };
        for member in members {
            let clip = self.extent(slice::from_ref(member), &state.view, state.clip, state.depth);
            if !clip.is_empty() && self.budget.spend(clip.count(), 10) {
                self.replace_with(member, layer, &mut backdrop, &state.apart(clip));
            }
        }
        self.budget.release(&backdrop);
    }

    fn replace_with(&mut self, member: &Node, layer: &mut Layer, backdrop: &mut Layer, state: &State<'_>) {
        let (area, width) = (state.clip, state.clip.width());
        let Some(mut alone) = self.copy_of(&mut backdrop.surface(), area) else { return };
        self.draw(&mut alone.surface(), slice::from_ref(member), state);
        if let Some(mut shape) = self.budget.grid(area) {
            let silhouette = silhouette(member, state.depth, &mut self.budget);
            self.draw(&mut Layer::surface(&mut shape), &[silhouette], state);
            for y in area.rows() {
                let sources = alone.row(y).iter().zip(shape.row(y)).zip(backdrop.span(area.left, y, width));
                for (pixel, ((alone, shape), before)) in layer.span_mut(area.left, y, width).iter_mut().zip(sources) {
                    // Outside the shape, what the earlier members changed stays.
                    let outside = |level: u8| i32::from(multiply(level, !shape[3]));
                    let level = |at: usize| i32::from(alone[at]) + outside(pixel[at]) - outside(before[at]);
                    let alpha = level(3).clamp(0, 255);
                    *pixel = [0, 1, 2, 3].map(|at| level(at).clamp(0, alpha) as u8);
                }
            }
            self.budget.release(&shape);
        }
        self.budget.release(&alone);
    }
}

/// The node with all its opacities at 1, so that its alpha is its shape. A mask counts as shape, as text that clips is one.
fn silhouette(node: &Node, depth: u32, budget: &mut Budget) -> Node {
    if depth >= MAX_DEPTH || !budget.spend(1, 4 * VISIT_STEPS) {
        return Node::Group(Group::default());
    }
    if let Node::Group(group) = node {
        let nodes = group.nodes.iter().map(|member| silhouette(member, depth + 1, budget)).collect();
        return Node::Group(Group { nodes, clip: group.clip.clone(), mask: group.mask.clone(), ..Group::default() });
    }
    let mut mark = node.clone();
    match &mut mark {
        Node::Fill { paint, .. } | Node::Stroke { paint, .. } => make_opaque(paint, budget),
        Node::Text(run) => match &mut run.style {
            TextStyle::Fill(paint) | TextStyle::Stroke(paint, _) => make_opaque(paint, budget),
            TextStyle::Invisible => {}
        },
        Node::Image { opacity, .. } => *opacity = 1.0,
        Node::Group(_) => {}
    }
    mark
}

fn make_opaque(paint: &mut Paint, budget: &mut Budget) {
    const SOLID: [u8; 4] = [255; 4];
    *paint = match paint.clone() {
        Paint::Solid(_) => Paint::Solid(SOLID),
        Paint::Gradient(gradient) => Paint::Gradient(Rc::new(Gradient { stops: vec![(0.0, SOLID)], ..*gradient })),
        Paint::Shader(shader) => Paint::Shader(Rc::new(move |at| if shader(at)[3] == 0 { [0; 4] } else { SOLID })),
        Paint::Tiling(tiling) if tiling.opacity < 1.0 => {
            budget.spend(tiling.nodes.len(), 4 * VISIT_STEPS);
            let nodes = tiling.nodes.clone();
            Paint::Tiling(Rc::new(Tiling { nodes, opacity: 1.0, ..*tiling }))
        }
        opaque @ Paint::Tiling(_) => opaque,
    };
}
