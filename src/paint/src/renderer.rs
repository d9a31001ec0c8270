//! What is at hand during one call of the painter. Each kind of node adds its methods in a file of its own.

use fapiao_scene::FillRule;

use crate::area::{Area, Mask};
use crate::brush::{Brush, Ink, Scratch};
use crate::budget::Budget;
use crate::geometry::Matrix;
use crate::glyph_cache::GlyphCache;
use crate::named_glyphs::NamedGlyphs;
use crate::pattern_cache::PatternCache;
use crate::shape::{Rasterizer, SmallRasterizer};
use crate::surface::Surface;

/// What the groups round a node mean for it.
#[derive(Clone, Copy)]
pub struct State<'a> {
    /// From page space to device space.
    pub view: Matrix,
    /// Nothing is painted outside it. It lies within the surface and the mask.
    pub clip: Area,
    pub mask: Option<&'a Mask>,
    /// The opacity of a group of one mark, which needs no layer.
    pub alpha: u8,
    pub depth: u32,
}

impl State<'_> {
    /// For painting on a fresh layer.
    pub fn apart(&self, clip: Area) -> State<'static> {
        State { view: self.view, clip, mask: None, alpha: 255, depth: self.depth }
    }
}

pub struct Renderer<'a> {
    pub named_glyphs: NamedGlyphs<'a>,
    pub glyph_cache: &'a mut GlyphCache,
    pub edges: &'a mut Rasterizer,
    pub small_edges: SmallRasterizer,
    pub scratch: Scratch,
    pub patterns: PatternCache,
    pub budget: Budget,
}

impl Renderer<'_> {
    /// Paints the shape that the rasterizer has been given.
    pub fn paint_edges(&mut self, surface: &mut Surface<'_>, rule: FillRule, ink: &Ink, state: &State<'_>) {
        let mut brush = Brush { surface, mask: state.mask, scratch: &mut self.scratch };
        self.edges.sweep(rule, &mut self.budget, &mut |x, y, span| brush.paint(ink, x, y, span));
    }

    pub fn brush<'a, 'b>(&'a mut self, surface: &'a mut Surface<'b>, state: &State<'a>) -> Brush<'a, 'b> {
        Brush { surface, mask: state.mask, scratch: &mut self.scratch }
    }
}
