//! Clips, opacity, blending and soft masks. A layer is made only where one changes the picture, and only as large as
//! what is on it.

use fapiao_scene::{BlendMode, Clip, FillRule, Group, MaskKind, Node, SoftMask};

use crate::area::{Area, Layer, Mask};
use crate::budget::{MAX_DEPTH, VISIT_STEPS};
use crate::geometry::{Bounds, Matrix, least};
use crate::renderer::{Renderer, State};
use crate::shape::{self, Span, path_area};
use crate::surface::Surface;
use crate::{blend, lanes};

/// An upright clip keeps every pixel that it reaches further into than this, so a rule along its edge survives.
const CLIP_SLACK: f64 = 0.01;

impl Renderer<'_> {
    #[inline(never)]
    pub fn group(&mut self, surface: &mut Surface<'_>, group: &Group, state: &State<'_>) {
        let mut state = *state;
        let mut outline = None;
        if let Some(clip) = &group.clip {
            let rectangle = shape::as_rectangle(&clip.path, &state.view);
            state.clip = state.clip.within(clip_area(clip, &state.view));
            outline = rectangle.is_none().then_some(clip);
        }
        state.alpha = lanes::multiply(state.alpha, lanes::alpha(group.opacity));
        if state.clip.is_empty() || state.alpha == 0 {
            return;
        }
        let is_single = matches!(group.nodes[..], [Node::Fill { .. } | Node::Stroke { .. } | Node::Image { .. }]);
        let as_a_whole = !is_single && (state.alpha != 255 || group.mask.is_some() || group.knockout);
        let blends_inside =
            (as_a_whole || group.isolated) && self.blends(&group.nodes, &[BlendMode::Normal], state.depth);
        let layered = as_a_whole || blends_inside || group.blend != BlendMode::Normal;
        if layered || outline.is_some() || group.mask.is_some() {
            state.clip = self.extent(&group.nodes, &state.view, state.clip, state.depth);
            if state.clip.is_empty() {
                return;
            }
        }

        let mut mask = None;
        if let Some(clip) = outline {
            self.edges.begin(state.clip);
            shape::add_path(self.edges, &clip.path, &state.view);
            let Some(made) = self.mask_of_edges(clip.rule, state.clip) else { return };
            mask = Some(self.narrowed(made, state.mask));
        }
        if let Some(soft) = &group.mask {
            let made = self.soft_mask(soft, &state);
            let made = made.map(|made| self.narrowed(made, mask.as_ref().or(state.mask)));
            self.release_mask(mask);
            let Some(made) = made else { return };
            mask = Some(made);
        }
        let state = State { mask: mask.as_ref().or(state.mask), ..state };
        if !layered {
            self.draw(surface, &group.nodes, &state);
        } else if blends_inside && !group.isolated && group.blend == BlendMode::Normal {
            self.draw_on_backdrop(surface, group, &state);
        } else if let Some(mut layer) = self.layer(group, &state) {
            blend::merge(&mut self.brush(surface, &state), &mut layer, state.alpha, group.blend);
            self.budget.spend(layer.values.len(), blend::steps(group.blend));
            self.budget.release(&layer);
        }
        self.release_mask(mask);
    }

    /// The members on their own, over the state's clip area.
    fn layer(&mut self, group: &Group, state: &State<'_>) -> Option<Layer> {
        let mut layer: Layer = self.budget.grid(state.clip)?;
        self.draw_members(&mut layer, group, state);
        Some(layer)
    }

    fn draw_members(&mut self, layer: &mut Layer, group: &Group, state: &State<'_>) {
        let state = state.apart(layer.area);
        if group.knockout {
            self.knock_out(layer, &group.nodes, &state);
        } else {
            self.draw(&mut layer.surface(), &group.nodes, &state);
        }
    }

    /// A layer that starts as a part of `surface`.
    pub fn copy_of(&mut self, surface: &mut Surface<'_>, area: Area) -> Option<Layer> {
        let mut layer: Layer = self.budget.grid(area)?;
        for y in area.rows() {
            layer.span_mut(area.left, y, area.width()).copy_from_slice(surface.span(area.left, y, area.width()));
        }
        Some(layer)
    }

    /// For a group that is not isolated: its members blend with what is behind it, and the result is faded in.
    #[inline(never)]
    fn draw_on_backdrop(&mut self, surface: &mut Surface<'_>, group: &Group, state: &State<'_>) {
        let (area, width) = (state.clip, state.clip.width());
        let Some(mut layer) = self.copy_of(surface, area) else { return };
        self.draw_members(&mut layer, group, state);
        for y in area.rows() {
            let mask = state.mask.map(|mask| mask.span(area.left, y, width));
            for (x, (pixel, &top)) in surface.span(area.left, y, width).iter_mut().zip(layer.row(y)).enumerate() {
                let alpha = mask.map_or(state.alpha, |mask| lanes::multiply(mask[x], state.alpha));
                *pixel = lanes::between(*pixel, top, alpha);
            }
        }
        self.budget.release(&layer);
    }

    /// The coverage of the shape that the rasterizer has been given.
    fn mask_of_edges(&mut self, rule: FillRule, area: Area) -> Option<Mask> {
        let mut mask: Mask = self.budget.grid(area)?;
        self.edges.sweep(rule, &mut self.budget, &mut |x, y, span| match span {
            Span::Even(length, covered) => mask.span_mut(x, y, length).fill(covered),
            Span::Varied(coverage) => mask.span_mut(x, y, coverage.len()).copy_from_slice(coverage),
        });
        Some(mask)
    }

    #[inline(never)]
    fn narrowed(&mut self, mut mask: Mask, outer: Option<&Mask>) -> Mask {
        let (area, width) = (mask.area, mask.area.width());
        if let Some(outer) = outer {
            for y in area.rows() {
                lanes::attenuate(mask.span_mut(area.left, y, width), outer.span(area.left, y, width));
            }
        }
        mask
    }

    fn release_mask(&mut self, mask: Option<Mask>) {
        if let Some(mask) = mask {
            self.budget.release(&mask);
        }
    }

    #[inline(never)]
    fn soft_mask(&mut self, soft: &SoftMask, state: &State<'_>) -> Option<Mask> {
        let mut layer: Layer = self.budget.grid(state.clip)?;
        if let MaskKind::Luminosity([red, green, blue, _]) = soft.kind {
            layer.values.fill([red, green, blue, 255]);
        }
        self.draw(&mut layer.surface(), &soft.nodes, &state.apart(state.clip));
        let mut mask: Option<Mask> = self.budget.grid(state.clip);
        for (value, &pixel) in mask.iter_mut().flat_map(|mask| &mut mask.values).zip(&layer.values) {
            let level = if soft.kind == MaskKind::Alpha { pixel[3] } else { lanes::brightness(pixel) };
            *value = soft.transfer.as_ref().map_or(level, |transfer| transfer[usize::from(level)]);
        }
        self.budget.release(&layer);
        mask
    }

    /// Whether any of the nodes blends with what is behind them in a mode that is not `plain`.
    pub fn blends(&mut self, nodes: &[Node], plain: &[BlendMode], depth: u32) -> bool {
        depth < MAX_DEPTH
            && self.budget.spend(nodes.len(), 2)
            && nodes.iter().any(|node| match node {
                Node::Group(group) => {
                    !plain.contains(&group.blend) || !group.isolated && self.blends(&group.nodes, plain, depth + 1)
                }
                _ => false,
            })
    }

    /// The part of `limit` that the nodes can reach.
    #[inline(never)]
    pub fn extent(&mut self, nodes: &[Node], view: &Matrix, limit: Area, depth: u32) -> Area {
        let mut all = Area::default();
        for node in nodes {
            if depth >= MAX_DEPTH || all == limit || !self.budget.spend(1, VISIT_STEPS) {
                return limit;
            }
            let area = match node {
                Node::Fill { path, transform, .. } => path_area(path, &view.after(*transform), None),
                Node::Stroke { path, transform, stroke, .. } => path_area(path, &view.after(*transform), Some(stroke)),
                Node::Text(run) => self.text_area(run, view),
                Node::Image { transform, .. } => view.after(*transform).map_bounds(Bounds::UNIT).grown(1.0).pixels(),
                Node::Group(Group { clip: Some(clip), .. }) => clip_area(clip, view),
                Node::Group(group) => self.extent(&group.nodes, view, limit, depth + 1),
            };
            all = all.joined(area.within(limit));
        }
        all
    }
}

fn clip_area(clip: &Clip, view: &Matrix) -> Area {
    let bounds = view.map_bounds(clip.path.bounds());
    let is_sliver = least(bounds.size().x, bounds.size().y) <= 2.0 * CLIP_SLACK;
    if bounds.size().x * bounds.size().y == 0.0 {
        return Area::default();
    }
    bounds.grown(if is_sliver { 0.0 } else { -CLIP_SLACK }).pixels()
}
