//! Collects marks into a tree of groups, leaving out the groups that would change nothing.

use std::rc::Rc;

use fapiao_scene::{BlendMode, Group, Node, Paint, TextRun, TextStyle};

use crate::limits;

#[derive(Default)]
pub(super) struct Layers {
    nodes: Vec<Node>,
    /// Each open group, holding the marks that came before it, and the count of blends by then.
    open: Vec<(Group, usize)>,
    blends: usize,
}

impl Layers {
    pub(super) fn add(&mut self, node: Node) {
        match (self.nodes.last_mut(), node) {
            // Many producers show one glyph at a time.
            (Some(Node::Text(last)), Node::Text(mut run)) if continues(last, &run) => {
                last.glyphs.append(&mut run.glyphs)
            }
            (_, node) => self.nodes.push(node),
        }
    }

    /// All the marks so far.
    pub(super) fn marks(&self) -> impl Iterator<Item = &[Node]> {
        self.open.iter().map(|(group, _)| &group.nodes[..]).chain([&self.nodes[..]])
    }

    /// What to give [`Self::close_to`] to end all the groups that are opened from now on.
    pub(super) fn depth(&self) -> usize {
        self.open.len()
    }

    /// Opens a group. Past the limit on nesting it has no effect, and the answer is false.
    pub(super) fn open(&mut self, mut group: Group) -> bool {
        if self.open.len() >= limits::LAYER_DEPTH {
            return false;
        }
        // A clip does not make one object of the marks under it, so they go on knocking each other out.
        group.knockout |= group.clip.is_some() && self.open.last().is_some_and(|(outer, _)| outer.knockout);
        self.blends += usize::from(group.blend != BlendMode::Normal);
        group.nodes = std::mem::take(&mut self.nodes);
        self.open.push((group, self.blends));
        true
    }

    /// Drops what the innermost group holds.
    pub(super) fn discard(&mut self) {
        self.nodes.clear();
    }

    pub(super) fn close_to(&mut self, depth: usize) {
        while self.open.len() > depth
            && let Some((mut group, blends)) = self.open.pop()
        {
            std::mem::swap(&mut self.nodes, &mut group.nodes);
            group.isolated &= self.blends > blends;
            group.knockout &= group.nodes.len() > 1;
            let only_fades = group.clip.is_none() && group.blend == BlendMode::Normal && group.mask.is_none();
            let is_element = self.open.last().is_some_and(|(outer, _)| outer.knockout);
            let is_plain = only_fades && group.opacity >= 1.0 && !group.isolated && !group.knockout && !is_element;
            match group.nodes.as_mut_slice() {
                [] => {}
                [Node::Image { opacity, .. }] if only_fades => {
                    *opacity *= group.opacity;
                    self.nodes.append(&mut group.nodes);
                }
                _ if is_plain => self.nodes.append(&mut group.nodes),
                _ => self.nodes.push(Node::Group(group)),
            }
        }
    }

    pub(super) fn finish(mut self) -> Vec<Node> {
        self.close_to(0);
        self.nodes
    }
}

fn continues(last: &TextRun, next: &TextRun) -> bool {
    let same_style = match (&last.style, &next.style) {
        (TextStyle::Fill(Paint::Solid(a)), TextStyle::Fill(Paint::Solid(b))) => a == b,
        (TextStyle::Invisible, TextStyle::Invisible) => true,
        _ => false,
    };
    same_style && last.vertical == next.vertical && Rc::ptr_eq(&last.font, &next.font)
}
