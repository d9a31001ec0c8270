//! Walks the nodes of a page, and paints those that are paths.

use fapiao_scene::{BlendMode, FillRule, Node, Paint, Path, Stroke};

use crate::brush::Ink;
use crate::budget::{MAX_DEPTH, VISIT_STEPS};
use crate::geometry::Matrix;
use crate::lanes;
use crate::renderer::{Renderer, State};
use crate::shape::{self, Stroked, path_area};
use crate::surface::{Surface, WHITE};

impl Renderer<'_> {
    /// Paints a page on a white surface. Marks blend with each other and not with the paper (ISO 32000-2, 11.4.7), so
    /// the paper goes in last if there is a blend mode to which that makes a difference.
    pub fn page(&mut self, surface: &mut Surface<'_>, nodes: &[Node], view: Matrix) {
        let paper_last = self.blends(nodes, &[BlendMode::Normal, BlendMode::Multiply, BlendMode::Darken], 0);
        let area = surface.area;
        if paper_last {
            surface.rows(area).fill([0; 4]);
        }
        self.draw(surface, nodes, &State { view, clip: area, mask: None, alpha: 255, depth: 0 });
        if paper_last {
            surface.rows(area).iter_mut().for_each(|pixel| *pixel = lanes::over(*pixel, WHITE));
        }
    }

    #[inline(never)]
    pub fn draw(&mut self, surface: &mut Surface<'_>, nodes: &[Node], state: &State<'_>) {
        if state.depth >= MAX_DEPTH {
            self.budget.exceeded = true;
            return;
        }
        let state = &State { depth: state.depth + 1, ..*state };
        for node in nodes {
            if !self.budget.spend(1, VISIT_STEPS) {
                return;
            }
            match node {
                Node::Fill { path, transform, rule, paint } => {
                    self.fill(surface, path, &state.view.after(*transform), *rule, paint, state);
                }
                Node::Stroke { path, transform, stroke, paint } => {
                    self.stroke(surface, path, &state.view.after(*transform), stroke, paint, state);
                }
                Node::Text(run) => self.text(surface, run, state),
                Node::Image { image, transform, opacity } => {
                    let alpha = lanes::multiply(lanes::alpha(*opacity), state.alpha);
                    self.image(surface, image, &state.view.after(*transform), &State { alpha, ..*state });
                }
                Node::Group(group) => self.group(surface, group, state),
            }
        }
    }

    #[inline(never)]
    fn fill(
        &mut self,
        surface: &mut Surface<'_>,
        path: &Path,
        matrix: &Matrix,
        rule: FillRule,
        paint: &Paint,
        state: &State<'_>,
    ) {
        let area = path_area(path, matrix, None).within(state.clip);
        if area.is_empty() || !self.budget.spend(path.len(), 10) {
            return;
        }
        let Some(ink) = self.ink(paint, area, state) else { return };
        if let Some(rectangle) = shape::as_rectangle(path, matrix) {
            let area = shape::filled_area(rectangle, state.view.stretch()).within(area);
            // Many producers start with a white ground.
            let changes_nothing = area.is_empty() || matches!(ink, Ink::Solid(WHITE)) && surface.is_bare(area);
            if !changes_nothing && self.budget.spend(area.count(), 1) {
                self.brush(surface, state).fill(&ink, area);
            }
        } else {
            self.edges.begin(area);
            shape::add_fill(self.edges, path, matrix, state.view.stretch());
            self.paint_edges(surface, rule, &ink, state);
        }
    }

    #[inline(never)]
    fn stroke(
        &mut self,
        surface: &mut Surface<'_>,
        path: &Path,
        matrix: &Matrix,
        stroke: &Stroke,
        paint: &Paint,
        state: &State<'_>,
    ) {
        let area = path_area(path, matrix, Some(stroke)).within(state.clip);
        if !area.is_empty()
            && self.budget.spend(path.len(), 10)
            && let Some(ink) = self.ink(paint, area, state)
        {
            self.edges.begin(area);
            shape::add_stroke(self.edges, path, stroke, matrix, Stroked::Path, &mut self.budget);
            self.paint_edges(surface, FillRule::NonZero, &ink, state);
        }
    }
}
