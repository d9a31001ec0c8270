//! Nodes to operators. Each mark saves and restores the graphics state, so none depends on the one before.

mod appearance;
mod canvas;
mod group;
mod ink;
mod text;

use std::collections::HashMap;
use std::rc::Rc;

use fapiao_scene::{FillRule, GlyphSource, Image, Node, Paint, Path, PixelFormat, Rect, Stroke, Transform};
use pdf_writer::Ref;

use crate::file::File;
use crate::font::Fonts;
use crate::image;
pub use canvas::{Canvas, matrix, number};
use canvas::{Role, unit_square};

/// Groups, masks and patterns inside one another.
const MAX_DEPTH: u32 = 400;

/// The writing of one scene.
pub struct Job<'a> {
    file: &'a mut File,
    fonts: &'a mut Fonts,
    glyphs: &'a dyn GlyphSource,
    /// The images, masks and patterns that have been written, by their address in the scene.
    written: HashMap<usize, Ref>,
    depth: u32,
    pub left_out: bool,
}

impl<'a> Job<'a> {
    pub fn new(file: &'a mut File, fonts: &'a mut Fonts, glyphs: &'a dyn GlyphSource) -> Self {
        Self { file, fonts, glyphs, written: HashMap::new(), depth: 0, left_out: false }
    }

    pub fn draw(&mut self, canvas: &mut Canvas, nodes: &[Node]) {
        if self.depth >= MAX_DEPTH {
            self.left_out = true;
            return;
        }
        self.depth += 1;
        let mut nodes = nodes.iter().peekable();
        while let Some(node) = nodes.next() {
            canvas.content.save_state();
            match node {
                Node::Fill { path, transform, rule, paint } => self.fill(canvas, path, *transform, *rule, paint),
                Node::Stroke { path, transform, stroke, paint } => self.stroke(canvas, path, *transform, stroke, paint),
                Node::Image { image, transform, opacity } => self.image(canvas, image, *transform, *opacity),
                Node::Group(group) => self.group(canvas, group),
                Node::Text(run) => {
                    let edge = nodes.peek().and_then(|next| text::edge_of(run, next));
                    nodes.next_if(|_| edge.is_some());
                    self.text(canvas, run, edge);
                }
            }
            canvas.content.restore_state();
        }
        self.depth -= 1;
    }

    /// Writes a part of the scene that many marks share, the first time that it is met.
    fn once<T>(&mut self, shared: &Rc<T>, write: impl FnOnce(&mut Self) -> Ref) -> Ref {
        let address = Rc::as_ptr(shared).addr();
        let id = self.written.get(&address).copied().unwrap_or_else(|| write(self));
        self.written.insert(address, id);
        id
    }

    #[inline(never)]
    fn fill(&mut self, canvas: &mut Canvas, path: &Path, transform: Transform, rule: FillRule, paint: &Paint) {
        if self.trace(canvas, Role::Fill, paint, Some(path.bounds()), transform) {
            canvas.path(path);
            if rule == FillRule::EvenOdd {
                canvas.content.fill_even_odd()
            } else {
                canvas.content.fill_nonzero()
            };
        }
    }

    #[inline(never)]
    fn stroke(&mut self, canvas: &mut Canvas, path: &Path, transform: Transform, stroke: &Stroke, paint: &Paint) {
        let reach = stroke.width.abs() * stroke.miter_limit.max(1.0);
        if self.trace(canvas, Role::Stroke, paint, path.bounds().outset(reach, reach), transform) {
            // tiny-skia does not give a dash pattern back, so each dash is written as a path.
            let precision = 4.0 * transform.get_scale().0.max(transform.get_scale().1);
            let dashes = stroke.dash.as_ref().and_then(|dash| path.dash(dash, precision));
            canvas.pen(stroke);
            canvas.path(dashes.as_ref().unwrap_or(path));
            canvas.content.stroke();
        }
    }

    /// Readies the canvas for a path within `bounds`, and tells whether the path can show.
    fn trace(
        &mut self,
        canvas: &mut Canvas,
        role: Role,
        paint: &Paint,
        bounds: Option<Rect>,
        transform: Transform,
    ) -> bool {
        let on_page = bounds.and_then(|bounds| bounds.transform(transform)?.outset(1.0, 1.0));
        let Some(visible) = on_page.unwrap_or(canvas.area).intersect(&canvas.area) else { return false };
        self.ink(canvas, role, paint, visible);
        canvas.transform(transform);
        true
    }

    #[inline(never)]
    fn image(&mut self, canvas: &mut Canvas, image: &Rc<Image>, transform: Transform, mut opacity: f32) {
        if !canvas.shows(unit_square(), transform) {
            return;
        }
        if let Image::Stencil { color, coverage } = &**image {
            opacity *= f32::from(color[3]) / 255.0;
            if coverage.format() == PixelFormat::Bit {
                ink::set_color(canvas, Role::Fill, *color);
            }
        }
        self.set_opacity(canvas, Role::Fill, opacity);
        let id = self.once(image, |job| image::write(job.file, image));
        place_image(canvas, id, transform);
    }
}

fn place_image(canvas: &mut Canvas, image: Ref, transform: Transform) {
    // A PDF has an image's first row at y = 1.
    canvas.transform(transform.pre_concat(Transform::from_row(1.0, 0.0, 0.0, -1.0, 0.0, 1.0)));
    canvas.place(image);
}
