//! Scene to pixels.
//!
//! Every mark becomes rows of coverage (`shape`, `text`) and an ink (`ink`, `image`), which a `brush` lays on the target
//! or on a group's layer. All positions are worked out for the page as a whole, and a target only chooses which pixels
//! are wanted. That is why tiles join without seams.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod area;
mod blend;
mod brush;
mod budget;
mod geometry;
mod glyph_cache;
mod group;
mod image;
mod ink;
mod knockout;
mod lanes;
mod marks;
mod named_glyphs;
mod pattern_cache;
mod renderer;
mod sampling;
mod shape;
mod surface;
mod text;

use fapiao_scene::{GlyphSource, Scene, Transform};

use area::Area;
use budget::{Budget, MAX_STEPS};
use geometry::{FAR, Matrix, vector};
use glyph_cache::GlyphCache;
use named_glyphs::NamedGlyphs;
use renderer::Renderer;
use shape::Rasterizer;
pub use surface::Patch;
use surface::{Surface, WHITE};

/// The pixels to paint: rows of red, green, blue and alpha, top first.
pub struct Target<'a> {
    /// Pixels in a row.
    pub width: u32,
    /// Rows.
    pub height: u32,
    /// Four bytes for each pixel.
    pub rgba: &'a mut [u8],
}

/// Paints scenes, and keeps up to about 3 MB of glyph pictures from one call to the next.
pub struct Painter {
    glyph_cache: GlyphCache,
    steps: u64,
    left_out: bool,
}

impl Default for Painter {
    fn default() -> Self {
        Self::with_limit(MAX_STEPS)
    }
}

impl Painter {
    /// A painter that gives up on a call after about the work of blending `steps` pixels.
    pub fn with_limit(steps: u64) -> Self {
        Self { glyph_cache: GlyphCache::default(), steps, left_out: false }
    }

    /// Paints `scene` on white. `view` leads from page space to the target's pixels.
    ///
    /// Targets whose views differ by a move of whole pixels show parts of the same picture.
    pub fn paint(&mut self, scene: &Scene, glyphs: &dyn GlyphSource, view: Transform, target: Target<'_>) {
        let mut surface = self.paint_marks(scene, glyphs, view, target);
        surface.rows(surface.area);
    }

    /// Paints the same picture, but leaves out the bare paper. The target then starts with the pixels of each patch.
    pub fn paint_ink(
        &mut self,
        scene: &Scene,
        glyphs: &dyn GlyphSource,
        view: Transform,
        target: Target<'_>,
    ) -> Vec<Patch> {
        self.paint_marks(scene, glyphs, view, target).into_patches()
    }

    #[inline(never)]
    fn paint_marks<'a>(
        &mut self,
        scene: &Scene,
        glyphs: &dyn GlyphSource,
        view: Transform,
        target: Target<'a>,
    ) -> Surface<'a> {
        let (width, height, pixels) = (target.width as usize, target.height as usize, target.rgba.as_chunks_mut().0);
        let view = Matrix::from(view);
        let corner = vector(view.origin.x.floor(), view.origin.y.floor());
        self.left_out = !(corner.length() < FAR / 2.0 && width.saturating_mul(height) <= pixels.len());
        if self.left_out || width * height == 0 {
            lanes::fill(pixels, WHITE);
            return Surface::paper(Area::default(), pixels);
        }
        let area = Area::sized(-corner.x as i32, -corner.y as i32, width, height);
        let (mut surface, view) = (Surface::paper(area, pixels), Matrix { origin: view.origin - corner, ..view });
        let mut renderer = Renderer {
            named_glyphs: NamedGlyphs::new(glyphs),
            glyph_cache: &mut self.glyph_cache,
            edges: &mut Rasterizer::default(),
            small_edges: Default::default(),
            scratch: Default::default(),
            patterns: Default::default(),
            budget: Budget::new(self.steps, area),
        };
        renderer.page(&mut surface, &scene.nodes, view);
        self.left_out = renderer.budget.exceeded;
        surface
    }

    /// Whether the last call left marks out, because they were past the limits on work, memory or nesting.
    pub fn left_marks_out(&self) -> bool {
        self.left_out
    }
}
