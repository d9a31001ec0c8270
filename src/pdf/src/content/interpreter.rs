//! What the operators share while one page is read: the state, the resources, the limits and the marks so far.

use std::rc::Rc;

use fapiao_fonts::cmap::CMaps;
use fapiao_scene::{BlendMode, Clip, FillRule, Group, Node, Path, WarningCode};
use kurbo::{Affine, Rect};

use super::layers::Layers;
use super::state::State;
use crate::cache::Cache;
use crate::fault::Fault;
use crate::font::Font;
use crate::optional::{self, Purpose};
use crate::report::Report;
use crate::syntax::{Dict, Object};
use crate::{geometry, limits};

/// What the document lends for a page.
pub(crate) struct Context<'a> {
    pub(crate) catalog: &'a Dict,
    pub(crate) cmaps: &'a CMaps,
    pub(crate) cache: &'a mut Cache,
    pub(crate) purpose: Purpose,
    /// The fonts whose programs are not to be used.
    pub(crate) distrusted: &'a [Dict],
}

pub(crate) struct Interpreter<'a> {
    pub(crate) context: Context<'a>,
    pub(crate) report: Report,
    /// The fonts that the page has chosen.
    pub(crate) fonts: Vec<Rc<Font>>,
    /// Those that have lost a glyph and fail their checksum.
    pub(crate) corrupt_fonts: Vec<Dict>,
    /// Whether any mark looks different on white paper than on nothing.
    pub(crate) needs_paper: bool,
    pub(super) state: State,
    pub(super) layers: Layers,
    /// Those of the page and of each form that is being drawn. The inner ones may borrow from the outer.
    pub(super) resources: Vec<Dict>,
    /// The forms that are being drawn.
    pub(super) forms: Vec<Dict>,
    /// What depends on the page as well as on an object: masks, cells and Type 3 glyphs.
    pub(super) made: Cache,
    /// Whether the content at hand is on a layer that is off.
    pub(super) is_hidden: bool,
    /// The text that will clip when its text object ends.
    pub(super) clipping_text: Vec<Node>,
    /// The font that stands for those that the file lacks, once one is needed.
    pub(super) helvetica: Option<Dict>,
    /// Whether the annotations have begun.
    pub(super) is_over_page: bool,
    /// How many more marks may be looked at to tell whether one hides another.
    pub(super) cover_steps: usize,
    pub(super) work: usize,
    pub(super) image_bytes: usize,
    drawing_depth: usize,
    marks: usize,
}

impl<'a> Interpreter<'a> {
    /// `transform` leads from the file's coordinates to page space, in which the page has these `bounds`.
    pub(crate) fn new(context: Context<'a>, resources: Dict, transform: Affine, bounds: Rect) -> Self {
        Self {
            context,
            report: Report::default(),
            fonts: Vec::new(),
            corrupt_fonts: Vec::new(),
            needs_paper: false,
            state: State::new(transform, bounds),
            layers: Layers::default(),
            resources: vec![resources],
            forms: Vec::new(),
            made: Cache::default(),
            is_hidden: false,
            clipping_text: Vec::new(),
            helvetica: None,
            is_over_page: false,
            cover_steps: limits::MARKS,
            work: 0,
            image_bytes: 0,
            drawing_depth: 0,
            marks: 0,
        }
    }

    /// Gives the nodes that `draw` makes, apart from those made so far. It leaves the state as it was.
    pub(crate) fn capture(&mut self, draw: &mut dyn FnMut(&mut Self)) -> Vec<Node> {
        if self.drawing_depth > limits::DRAWING_DEPTH {
            self.report.warn(WarningCode::TooLarge, "Patterns, masks or glyphs nested over 8 deep are left out.");
            return Vec::new();
        }
        let (layers, state) = (std::mem::take(&mut self.layers), self.state.clone());
        let (is_hidden, clipping_text) = (std::mem::take(&mut self.is_hidden), std::mem::take(&mut self.clipping_text));
        self.drawing_depth += 1;
        draw(self);
        self.drawing_depth -= 1;
        (self.state, self.is_hidden, self.clipping_text) = (state, is_hidden, clipping_text);
        std::mem::replace(&mut self.layers, layers).finish()
    }

    pub(crate) fn add(&mut self, node: Node) {
        let cost = if let Node::Text(run) = &node { run.glyphs.len() } else { 1 };
        if !self.is_hidden && self.spend(cost) {
            if self.state.is_in_doubt {
                self.check_cover(&node);
            }
            self.layers.add(node);
        }
    }

    pub(super) fn spend(&mut self, marks: usize) -> bool {
        self.marks = self.marks.saturating_add(marks);
        if self.marks > limits::MARKS {
            self.report.warn(WarningCode::TooLarge, "The page has over 2,000,000 marks; the rest are left out.");
        }
        self.marks <= limits::MARKS
    }

    /// Puts what `draw` makes in a group.
    pub(crate) fn in_group(&mut self, group: Group, draw: &mut dyn FnMut(&mut Self)) {
        let depth = self.layers.depth();
        self.open(group);
        draw(self);
        self.layers.close_to(depth);
    }

    /// Opens a group that lasts until the state is restored.
    pub(super) fn open(&mut self, group: Group) {
        self.needs_paper |= !matches!(group.blend, BlendMode::Normal | BlendMode::Multiply | BlendMode::Darken);
        if !self.layers.open(group) {
            self.report.warn(WarningCode::TooLarge, "Clips and groups nested over 200 deep are not applied.");
        }
    }

    /// `path` is in the space of the nodes.
    pub(super) fn clip(&mut self, path: Option<Path>, rule: FillRule) {
        let area = path.as_ref().map_or(Rect::ZERO, |path| {
            let area = path.bounds();
            Rect::new(area.left().into(), area.top().into(), area.right().into(), area.bottom().into())
        });
        // Many producers clip to the whole page, over and over.
        if path.as_ref().is_some_and(is_upright_rectangle) && area.inflate(1e-3, 1e-3).contains_rect(self.state.bounds)
        {
            return;
        }
        self.state.bounds = self.state.bounds.intersect(area);
        // A path that encloses nothing lets nothing through.
        let opacity = if path.is_some() { 1.0 } else { 0.0 };
        self.open(Group { clip: path.map(|path| Clip { path, rule }), opacity, ..Group::default() });
    }

    /// `area` is in the current coordinates.
    pub(super) fn clip_to(&mut self, area: Rect) {
        self.clip(geometry::quad(area, self.state.transform), FillRule::NonZero);
    }

    /// The entry for a name, which may be a reference that leads nowhere.
    pub(super) fn resource(&self, category: &str, name: &[u8]) -> Option<Object> {
        self.resources.iter().rev().find_map(|resources| resources.dict(category)?.raw(name).cloned())
    }

    /// Whether what belongs to a layer, or to a membership dictionary, is shown.
    pub(crate) fn shows(&mut self, owner: Option<Dict>) -> bool {
        let Some(owner) = owner else { return true };
        let source = Object::Dict(owner.clone());
        *self.made.get(&source, 0).unwrap_or_else(|| {
            self.made.keep(&source, 0, optional::is_visible(self.context.catalog, &owner, self.context.purpose), 0)
        })
    }

    pub(super) fn damaged(&mut self) {
        if !self.is_hidden {
            self.report.lost(Fault::Damaged);
        }
    }

    /// Whether the marks at hand are collected apart from those of the page.
    pub(super) fn is_apart(&self) -> bool {
        self.drawing_depth > 1 || self.is_over_page
    }
}

fn is_upright_rectangle(path: &Path) -> bool {
    let (&[a, b, c, d] | &[a, b, c, d, _], 5 | 6) = (path.points(), path.len()) else { return false };
    let closes = path.points().get(4).is_none_or(|&last| last == a) && path.len() == path.points().len() + 1;
    closes
        && (a.y == b.y && b.x == c.x && c.y == d.y && d.x == a.x
            || a.x == b.x && b.y == c.y && c.x == d.x && d.y == a.y)
}

/// A number that stands for these, to tell apart what is made of one object.
pub(super) fn variant(values: &[f64]) -> u64 {
    values.iter().fold(1, |hash: u64, value| {
        let mixed = (hash ^ value.to_bits()).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        (mixed ^ mixed >> 32).wrapping_mul(0xd6e8_feb8_6659_fd93).rotate_left(29)
    })
}
