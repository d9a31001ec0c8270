//! Colours, gradients and patterns.

use std::rc::Rc;

use fapiao_scene::{
    Color, FillRule, Gradient, GradientShape, Image, MaskKind, Node, Paint, PathBuilder, PixelFormat, Point, Raster,
    Rect, SoftMask, Tiling, Transform,
};
use pdf_writer::types::{ColorSpaceOperand, FunctionShadingType, PaintType, TilingType};
use pdf_writer::{Name, Ref};

use super::canvas::{Resource, Role, rectangle};
use super::group::{ISOLATED, sampled_function, use_state};
use super::{Canvas, Job, matrix, number, place_image};
use crate::image;

/// The colours in a gradient's table.
const LEVELS: usize = 1024;
/// A shader has no form in PDF, so it becomes an image of two pixels to a point, within these limits on a side.
const SHADER_PIXELS: std::ops::RangeInclusive<f32> = 16.0..=1200.0;

impl Job<'_> {
    /// Sets the paint for a mark that lies within `area`. The canvas must be in page space.
    pub(super) fn ink(&mut self, canvas: &mut Canvas, role: Role, paint: &Paint, area: Rect) {
        let pattern = match paint {
            Paint::Solid(color) => {
                self.set_opacity(canvas, role, f32::from(color[3]) / 255.0);
                return set_color(canvas, role, *color);
            }
            Paint::Gradient(gradient) => self.gradient(canvas, role, gradient, area),
            Paint::Tiling(tiling) => {
                self.set_opacity(canvas, role, tiling.opacity);
                let cell = self.once(tiling, |job| job.form(&tiling.nodes, tiling.cell, None));
                self.repeat(cell, tiling.cell, step(tiling), canvas.base.pre_concat(tiling.transform))
            }
            Paint::Shader(shader) => self.shader(shader.as_ref(), area, canvas.base),
        };
        canvas.using(Resource::Pattern, pattern, |content, name| match role {
            Role::Fill => _ = content.set_fill_color_space(ColorSpaceOperand::Pattern).set_fill_pattern(None, name),
            Role::Stroke => {
                _ = content.set_stroke_color_space(ColorSpaceOperand::Pattern).set_stroke_pattern(None, name)
            }
        });
    }

    #[inline(never)]
    fn gradient(&mut self, canvas: &mut Canvas, role: Role, gradient: &Gradient, area: Rect) -> Ref {
        let alpha = gradient.stops.first().map_or(0, |(_, color)| color[3]);
        if gradient.stops.iter().all(|(_, color)| color[3] == alpha) {
            self.set_opacity(canvas, role, f32::from(alpha) / 255.0);
        } else {
            use_state(canvas, self.soft_mask(&opacity_of(gradient, area), area));
        }
        let colors = sampled_function(self.file, &color_table(&gradient.stops), 3);
        let (kind, coordinates) = match gradient.shape {
            GradientShape::Axial { start, end } => (FunctionShadingType::Axial, vec![start.x, start.y, end.x, end.y]),
            GradientShape::Radial { start, start_radius, end, end_radius } => {
                (FunctionShadingType::Radial, vec![start.x, start.y, start_radius, end.x, end.y, end_radius])
            }
        };
        self.file.add(&|chunk, id| {
            let mut pattern = chunk.shading_pattern(id);
            let mut shading = pattern.matrix(matrix(canvas.base.pre_concat(gradient.transform))).function_shading();
            shading.shading_type(kind).function(colors).coords(coordinates.iter().copied().map(number));
            shading.extend(gradient.extend).color_space().device_rgb();
        })
    }

    #[inline(never)]
    fn shader(&mut self, shader: &dyn Fn(Point) -> Color, area: Rect, base: Transform) -> Ref {
        let area = area.outset(1.0, 1.0).unwrap_or(area);
        let placement = Transform::from_row(area.width(), 0.0, 0.0, area.height(), area.left(), area.top());
        let mut cell = Canvas::new(area);
        if let Some(picture) = sample(shader, placement) {
            place_image(&mut cell, image::write(self.file, &picture), placement);
        }
        let cell = self.form_of(cell, ISOLATED);
        self.repeat(cell, area, Point::from_xy(2.0 * area.width(), 2.0 * area.height()), base)
    }

    /// A pattern that repeats a form.
    fn repeat(&mut self, form: Ref, cell: Rect, step: Point, transform: Transform) -> Ref {
        let mut canvas = Canvas::new(cell);
        canvas.place(form);
        let (content, resources) = canvas.finish(self.file);
        self.file.add(&|chunk, id| {
            let mut pattern = chunk.tiling_pattern(id, &content);
            pattern.paint_type(PaintType::Colored).tiling_type(TilingType::ConstantSpacing).bbox(rectangle(cell));
            let [across, down] = [step.x, step.y].map(|step| number(step).max(1e-6));
            pattern.x_step(across).y_step(down).matrix(matrix(transform)).pair(Name(b"Resources"), resources);
        })
    }
}

pub fn set_color(canvas: &mut Canvas, role: Role, color: Color) {
    // Rounded up, as some readers cut the fraction off when they go back to 8 bits.
    let [red, green, blue, _] = color.map(|level| (f32::from(level) / 0.255).ceil().min(1000.0) / 1000.0);
    // Printers make grey of black ink alone, which keeps small text and QR codes sharp.
    match (role, red == green && green == blue) {
        (Role::Fill, true) => canvas.content.set_fill_gray(red),
        (Role::Fill, false) => canvas.content.set_fill_rgb(red, green, blue),
        (Role::Stroke, true) => canvas.content.set_stroke_gray(red),
        (Role::Stroke, false) => canvas.content.set_stroke_rgb(red, green, blue),
    };
}

fn color_table(stops: &[(f32, Color)]) -> Vec<u8> {
    let color = |level: usize| {
        let position = level as f32 / (LEVELS - 1) as f32;
        let next = stops.partition_point(|&(at, _)| at <= position);
        let (from, before) = stops.get(next.saturating_sub(1)).copied().unwrap_or_default();
        let (to, after) = stops.get(next).copied().unwrap_or((from, before));
        let share = if to > from { (position - from) / (to - from) } else { 0.0 };
        [0, 1, 2].map(|at| (f32::from(before[at]) * (1.0 - share) + f32::from(after[at]) * share).round() as u8)
    };
    (0..LEVELS).flat_map(color).collect()
}

/// A shading has no alpha, so that goes into a mask as shades of grey.
fn opacity_of(gradient: &Gradient, area: Rect) -> SoftMask {
    let stops = gradient.stops.iter().map(|&(at, [.., alpha])| (at, [alpha, alpha, alpha, 255])).collect();
    let paint = Paint::Gradient(Rc::new(Gradient { stops, ..*gradient }));
    let (path, transform) = (PathBuilder::from_rect(area), Transform::identity());
    let nodes = vec![Node::Fill { path, transform, rule: FillRule::NonZero, paint }];
    SoftMask { nodes, kind: MaskKind::Luminosity([0, 0, 0, 255]), transfer: None }
}

/// A step of zero is invalid, and stands for the cell's size.
fn step(Tiling { step, cell, .. }: &Tiling) -> Point {
    let or = |step: f32, side: f32| if step == 0.0 { side } else { step.abs() };
    Point::from_xy(or(step.x, cell.width()), or(step.y, cell.height()))
}

/// The shader's colours on the unit square that `placement` puts on the page.
fn sample(shader: &dyn Fn(Point) -> Color, placement: Transform) -> Option<Image> {
    let pixels = |side: f32| (2.0 * side).clamp(*SHADER_PIXELS.start(), *SHADER_PIXELS.end()) as u32;
    let (width, height) = (pixels(placement.sx), pixels(placement.sy));
    let (mut colors, mut alphas) = (Vec::new(), Vec::new());
    for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
        let mut point = Point::from_xy((x as f32 + 0.5) / width as f32, (y as f32 + 0.5) / height as f32);
        placement.map_point(&mut point);
        let [red, green, blue, alpha] = shader(point);
        // Viewers smooth colour and alpha apart, so black under a clear pixel would show as a dark fringe.
        colors.extend(if alpha == 0 { [255; 3] } else { [red, green, blue] });
        alphas.push(alpha);
    }
    let color = Raster::new(width, height, PixelFormat::Rgb, colors)?.with_interpolation(true);
    Some(Image::Picture { color, alpha: Raster::new(width, height, PixelFormat::Gray, alphas) })
}
