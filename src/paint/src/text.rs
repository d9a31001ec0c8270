//! Glyph runs.

use std::rc::Rc;

use fapiao_scene::{FillRule, Glyph, GlyphShape, Outline, Paint, Stroke, TextRun, TextStyle, Transform};

use crate::area::Area;
use crate::brush::{Brush, Ink};
use crate::budget::{Budget, VISIT_STEPS};
use crate::geometry::{Bounds, FAR, Matrix, Vector, most, nearest, vector};
use crate::glyph_cache::{Entry, Key};
use crate::lanes;
use crate::renderer::{Renderer, State};
use crate::shape::{self, Edges, Span, Stroked};
use crate::surface::Surface;

/// A glyph wider or taller than this many pixels is painted as a path.
const MAX_CACHED_SIZE: f64 = 160.0;
/// A named glyph reaches no further than this many ems past its advance.
const MAX_OVERHANG: f32 = 2.0;

/// Coverage to opacity. Partly covered pixels are darkened, or thin strokes would look washed out on a screen.
const CONTRAST: [u8; 256] = {
    let (mut table, mut level) = ([0; 256], 0);
    while level < 256 {
        table[level] = (level + level * (255 - level) * 40 / (255 * 256)) as u8;
        level += 1;
    }
    table
};

/// A glyph's shape and where it goes.
struct Placed<'a> {
    outline: Rc<Outline>,
    /// From the outline's space to page space.
    to_page: Transform,
    to_device: Matrix,
    stroke: Option<&'a Stroke>,
    /// What it covers in device space.
    bounds: Bounds,
}

impl Renderer<'_> {
    #[inline(never)]
    pub fn text(&mut self, surface: &mut Surface<'_>, run: &TextRun, state: &State<'_>) {
        let Some(paint) = run.style.paint() else { return };
        let is_solid = matches!(paint, Paint::Solid(_));
        let clip = if is_solid { state.clip } else { self.text_area(run, &state.view).within(state.clip) };
        if clip.is_empty() || !self.budget.spend(run.glyphs.len(), VISIT_STEPS) {
            return;
        }
        let Some(ink) = self.ink(paint, clip, state) else { return };
        let state = &State { clip, ..*state };
        let Some(from_device) = state.view.inverse() else { return };
        let margin = stroke_of(run).map_or(1.0, |stroke| shape::stroke_margin(stroke, &state.view) + 1.0);
        let visible = from_device.map_bounds(Bounds::from(clip).grown(margin));
        for glyph in &run.glyphs {
            if surroundings(glyph).meets(visible)
                && let Some(placed) = self.place(run, glyph, &state.view)
                && placed.bounds.grown(1.0).meets(clip.into())
                && self.budget.spend(1, VISIT_STEPS)
            {
                self.glyph(surface, &placed, &ink, state);
            }
        }
    }

    /// The pixels that a run can reach.
    #[inline(never)]
    pub fn text_area(&mut self, run: &TextRun, view: &Matrix) -> Area {
        if run.style.paint().is_none() || !self.budget.spend(run.glyphs.len(), VISIT_STEPS) {
            return Area::default();
        }
        let placed = run.glyphs.iter().filter_map(|glyph| self.place(run, glyph, view));
        placed.fold(Area::default(), |all, placed| all.joined(placed.bounds.grown(1.0).pixels()))
    }

    #[inline(never)]
    fn place<'a>(&mut self, run: &'a TextRun, glyph: &Glyph, view: &Matrix) -> Option<Placed<'a>> {
        let (outline, to_page) = match &glyph.shape {
            GlyphShape::Embedded(outline) => (outline.clone(), glyph.transform),
            GlyphShape::Named(character) => {
                let (outline, fit) = self.named_glyphs.outline(run, *character, glyph.advance)?;
                (outline, glyph.transform.pre_concat(fit))
            }
            GlyphShape::Blank => return None,
        };
        let stroke = stroke_of(run);
        let to_device = view.after(to_page);
        let margin = stroke.map_or(0.0, |stroke| shape::stroke_margin(stroke, view));
        let bounds = to_device.map_bounds(outline.path().bounds()).grown(margin);
        Some(Placed { outline, to_page, to_device, stroke, bounds })
    }

    fn glyph(&mut self, surface: &mut Surface<'_>, placed: &Placed<'_>, ink: &Ink, state: &State<'_>) {
        let (size, origin) = (placed.bounds.size(), placed.to_device.origin);
        let is_small = size.x <= MAX_CACHED_SIZE && size.y <= MAX_CACHED_SIZE && origin.length() < FAR;
        if !is_small || placed.stroke.is_some_and(|stroke| stroke.dash.is_some()) {
            let area = placed.bounds.pixels().within(state.clip);
            if !area.is_empty() {
                self.edges.begin(area);
                add_glyph(self.edges, placed, origin, &state.view, &mut self.budget);
                self.paint_edges(surface, FillRule::NonZero, ink, state);
            }
            return;
        }
        let snapped = snap(&placed.to_device);
        let pixel = vector(snapped.x.floor(), snapped.y.floor());
        let entry = self.coverage(placed, snapped - pixel, &state.view);
        let (x, y) = (pixel.x as i32, pixel.y as i32);
        let whole = Area::sized(entry.area.left + x, entry.area.top + y, entry.area.width(), entry.area.height());
        let (area, coverage) = (whole.within(state.clip), self.glyph_cache.coverage(&entry));
        self.budget.spend(area.count(), 1);
        if area.is_empty() {
            return;
        }
        if let (&Ink::Solid(color), None, true) = (ink, state.mask, area.width() == whole.width()) {
            let stride = surface.area.width();
            let coverage = &coverage[whole.index(area.left, area.top)..][..area.count()];
            return lanes::stencil_rows(surface.rows(area), stride, color, coverage, area.width());
        }
        let mut brush = Brush { surface, mask: state.mask, scratch: &mut self.scratch };
        for y in area.rows() {
            brush.paint(ink, area.left, y, Span::Varied(&coverage[whole.index(area.left, y)..][..area.width()]));
        }
    }

    /// The glyph's coverage when its origin is `phase` into a pixel.
    fn coverage(&mut self, placed: &Placed<'_>, phase: Vector, view: &Matrix) -> Entry {
        let key = key(placed, phase, view);
        if let Some(entry) = self.glyph_cache.find(&key) {
            return entry;
        }
        let shift = phase - placed.to_device.origin;
        let mut area = Bounds { min: placed.bounds.min + shift, max: placed.bounds.max + shift }.pixels();
        // Whole vectors for the blit.
        area.right = area.left + area.width().next_multiple_of(4) as i32;
        self.small_edges.begin(area);
        add_glyph(&mut self.small_edges, placed, phase, view, &mut self.budget);
        self.glyph_cache.insert(key, area, |coverage| {
            self.small_edges.write(&mut self.budget, coverage);
            if placed.stroke.is_none() {
                coverage.iter_mut().for_each(|level| *level = CONTRAST[usize::from(*level)]);
            }
            !self.budget.exceeded
        })
    }
}

#[inline(never)]
fn add_glyph(edges: &mut dyn Edges, placed: &Placed<'_>, origin: Vector, view: &Matrix, budget: &mut Budget) {
    let path = placed.outline.path();
    let Some(stroke) = placed.stroke else {
        return shape::add_path(edges, path, &Matrix { origin, ..placed.to_device });
    };
    // The stroke is measured in page space, so the outline goes there first.
    if let Some(path) = path.clone().transform(Transform { tx: 0.0, ty: 0.0, ..placed.to_page }) {
        let stroked = Stroked::Glyph(placed.to_device.stretch());
        shape::add_stroke(edges, &path, stroke, &Matrix { origin, ..*view }, stroked, budget);
    }
}

fn stroke_of(run: &TextRun) -> Option<&Stroke> {
    if let TextStyle::Stroke(_, stroke) = &run.style { Some(stroke) } else { None }
}

/// A generous box round a glyph in page space, found without looking up its font.
fn surroundings(glyph: &Glyph) -> Bounds {
    let ems = match &glyph.shape {
        GlyphShape::Embedded(outline) => {
            let bounds = outline.path().bounds();
            most(most(-bounds.left(), bounds.right()), most(-bounds.top(), bounds.bottom()))
        }
        _ => glyph.advance.abs() + MAX_OVERHANG,
    };
    let Transform { sx, kx, ky, sy, tx, ty } = glyph.transform;
    let reach = ems * most(sx.abs() + kx.abs(), ky.abs() + sy.abs());
    Bounds::at(vector(tx.into(), ty.into())).grown(reach.into())
}

/// Rounds a glyph's origin, so that few pictures of it are needed: along the baseline to a fraction of a pixel that
/// keeps the spacing even, and across a level or upright one to a whole pixel, which keeps a line's glyphs alike.
fn snap(matrix: &Matrix) -> Vector {
    let phases = if matrix.stretch() < 20.0 { 4.0 } else { 2.0 };
    let round = |position: f64, advance: f64| {
        if advance.abs() < 1e-3 { nearest(position) } else { nearest(position * phases) / phases }
    };
    vector(round(matrix.origin.x, matrix.x.x), round(matrix.origin.y, matrix.x.y))
}

fn key(placed: &Placed<'_>, phase: Vector, view: &Matrix) -> Key {
    let bits = |value: f64| (value as f32).to_bits();
    let Matrix { x, y, .. } = placed.to_device;
    let mut key = [0; 12];
    let phase = (phase.x * 4.0 + phase.y * 16.0) as u32;
    key[..6].copy_from_slice(&[placed.outline.id(), phase, bits(x.x), bits(x.y), bits(y.x), bits(y.y)]);
    if let Some(stroke) = placed.stroke {
        let (width, style) = (f64::from(stroke.width), 1 + stroke.line_join as u32 + 4 * stroke.line_cap as u32);
        let (x, y) = (view.x * width, view.y * width);
        key[6..].copy_from_slice(&[style, stroke.miter_limit.to_bits(), bits(x.x), bits(x.y), bits(y.x), bits(y.y)]);
    }
    key
}
