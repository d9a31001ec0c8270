//! Seeded scenes with every kind of node.

use std::rc::Rc;

use fapiao_scene::*;

use crate::canvas::{SIDE, group, rectangle, text};

pub const BLEND_MODES: [BlendMode; 16] = {
    use BlendMode::*;
    [
        Normal, Multiply, Screen, Overlay, Darken, Lighten, ColorDodge, ColorBurn, HardLight, SoftLight, Difference,
        Exclusion, Hue, Saturation, Color, Luminosity,
    ]
};

pub struct Random {
    pub numbers: fastrand::Rng,
    /// Whether numbers are now and then huge, tiny or not numbers at all.
    pub wild: bool,
}

impl Random {
    pub fn new(seed: u64) -> Self {
        Self { numbers: fastrand::Rng::with_seed(seed), wild: false }
    }

    pub fn between(&mut self, low: f32, high: f32) -> f32 {
        if self.wild && self.numbers.u8(..12) == 0 {
            return self.pick(&[0.0, -1.0, 1e-30, 1e-6, 1e5, 3e9, -3e9, 1e30, f32::MAX, f32::INFINITY, f32::NAN]);
        }
        low + (high - low) * self.numbers.f32()
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.numbers.usize(..choices.len())]
    }

    /// On the page or a little outside it.
    pub fn point(&mut self) -> Point {
        Point::from_xy(self.between(-15.0, SIDE as f32 + 15.0), self.between(-15.0, SIDE as f32 + 15.0))
    }

    pub fn color(&mut self) -> Color {
        [self.numbers.u8(..), self.numbers.u8(..), self.numbers.u8(..), self.pick(&[255, 255, 140])]
    }

    pub fn rule(&mut self) -> FillRule {
        self.pick(&[FillRule::NonZero, FillRule::EvenOdd])
    }

    /// Lines and curves that may cross.
    pub fn scribble(&mut self) -> Path {
        let (mut path, start) = (PathBuilder::new(), self.point());
        path.move_to(start.x, start.y);
        for _ in 0..self.numbers.u8(2..5) {
            let [a, b, c] = [self.point(), self.point(), self.point()];
            match self.numbers.u8(..4) {
                0 => path.quad_to(a.x, a.y, b.x, b.y),
                1 => path.cubic_to(a.x, a.y, b.x, b.y, c.x, c.y),
                _ => path.line_to(a.x, a.y),
            }
        }
        if self.numbers.bool() {
            path.close();
        }
        path.finish().unwrap_or_else(|| self.scribble())
    }

    pub fn rect(&mut self) -> Rect {
        let (corner, most) = (self.point(), self.pick(&[1.0, 70.0, 70.0]));
        Rect::from_xywh(corner.x, corner.y, self.between(0.1, 70.0), self.between(0.1, most))
            .unwrap_or_else(|| self.rect())
    }

    fn path(&mut self) -> Path {
        if self.numbers.bool() { self.scribble() } else { PathBuilder::from_rect(self.rect()) }
    }

    pub fn stroke(&mut self, widest: f32) -> Stroke {
        Stroke {
            width: self.between(widest / 8.0, widest),
            miter_limit: self.between(1.0, 10.0),
            line_cap: self.pick(&[LineCap::Butt, LineCap::Round, LineCap::Square]),
            line_join: self.pick(&[LineJoin::Miter, LineJoin::Round, LineJoin::Bevel]),
            dash: StrokeDash::new(vec![self.between(9.0, 30.0), 14.0], 3.0).filter(|_| self.numbers.u8(..4) == 0),
        }
    }

    /// Takes the unit square to somewhere on the page.
    fn placement(&mut self, size: f32) -> Transform {
        let (at, width, height) = (self.point(), self.between(0.2, 1.0) * size, self.between(0.2, 1.0) * size);
        let angle = self.between(0.0, 360.0);
        let turned = Transform::from_rotate(self.pick(&[0.0, 0.0, 90.0, 180.0, angle]));
        turned.pre_scale(width, height * self.pick(&[1.0, -1.0])).post_translate(at.x, at.y)
    }

    fn raster(&mut self, formats: &[PixelFormat]) -> Raster {
        let ((width, height), format) = (self.pick(&[(1, 1), (9, 14), (9, 14), (170, 131)]), self.pick(formats));
        let mut data = vec![0; format.stride(width) * height as usize];
        self.numbers.fill(&mut data);
        Raster::new(width, height, format, data).unwrap()
    }

    fn image(&mut self) -> Image {
        use PixelFormat::{Bit, Gray, Rgb};
        let alpha = self.raster(&[Bit, Gray]);
        match self.numbers.u8(..4) {
            0 => Image::Stencil { color: self.color(), coverage: alpha },
            kind => Image::Picture { color: self.raster(&[Bit, Gray, Rgb]), alpha: (kind == 1).then_some(alpha) },
        }
    }

    fn paint(&mut self, depth: u32) -> Paint {
        let (start, end) = (self.point(), self.point());
        let shape = match self.numbers.u8(..9) {
            0 => GradientShape::Axial { start, end },
            1 => GradientShape::Radial {
                start,
                start_radius: self.between(0.0, 9.0),
                end,
                end_radius: self.between(0.0, 90.0),
            },
            2 => return Paint::Shader(Rc::new(|point| [point.x as u8, point.y as u8, 90, 200])),
            3 if depth > 0 => {
                let step = Point::from_xy(self.between(60.0, 120.0), self.between(60.0, 120.0));
                let (cell, transform) = (Rect::from_ltrb(0.0, 0.0, 90.0, 80.0).unwrap(), self.placement(0.5));
                return Paint::Tiling(Rc::new(Tiling {
                    nodes: self.nodes(2, depth - 1),
                    cell,
                    step,
                    transform,
                    opacity: 0.9,
                }));
            }
            _ => return Paint::Solid(self.color()),
        };
        let stops = vec![(0.0, self.color()), (self.between(0.2, 0.8), self.color()), (1.0, self.color())];
        let extend = [self.numbers.bool(), self.numbers.bool()];
        Paint::Gradient(Rc::new(Gradient { shape, stops, extend, transform: Transform::identity() }))
    }

    fn group(&mut self, depth: u32) -> Group {
        let (count, backdrop) = (self.numbers.usize(1..4), MaskKind::Luminosity(self.color()));
        let mask = SoftMask { nodes: self.nodes(3, 0), kind: self.pick(&[MaskKind::Alpha, backdrop]), transfer: None };
        // The other modes magnify a difference of one level.
        let gentle = [BlendMode::Normal, BlendMode::Normal, BlendMode::Multiply, BlendMode::Darken, BlendMode::Screen];
        Group {
            clip: self.numbers.bool().then(|| Clip { path: self.path(), rule: self.rule() }),
            opacity: self.pick(&[1.0, 0.6]),
            blend: self.pick(if self.wild { &BLEND_MODES } else { &gentle }),
            mask: (self.numbers.u8(..4) == 0).then(|| Rc::new(mask)),
            isolated: self.numbers.bool(),
            knockout: self.wild && count == 2,
            ..group(&self.nodes(count, depth - 1))
        }
    }

    pub fn nodes(&mut self, count: usize, depth: u32) -> Vec<Node> {
        (0..count).map(|_| self.node(depth)).collect()
    }

    fn node(&mut self, depth: u32) -> Node {
        let transform = Transform::from_scale(self.between(0.8, 1.2), self.between(0.8, 1.2));
        match self.numbers.u8(..if depth == 0 { 4 } else { 6 }) {
            0 => Node::Fill { path: self.path(), transform, rule: self.rule(), paint: self.paint(depth) },
            1 => Node::Stroke { path: self.path(), transform, stroke: self.stroke(4.0), paint: self.paint(depth) },
            2 => Node::Image {
                image: Rc::new(self.image()),
                transform: self.placement(90.0),
                opacity: self.pick(&[1.0, 0.7]),
            },
            3 => {
                let path = self.scribble().transform(Transform::from_scale(0.01, 0.01));
                let shape = GlyphShape::Embedded(Outline::new(path.unwrap_or(rectangle(0.0, 0.0, 1.0, 1.0))));
                let paint = self.paint(depth);
                let style = if self.numbers.bool() {
                    TextStyle::Fill(paint)
                } else {
                    TextStyle::Stroke(paint, self.stroke(1.0))
                };
                text(&shape, &[self.placement(20.0), self.placement(20.0), self.placement(60.0)], style)
            }
            _ => Node::Group(self.group(depth)),
        }
    }
}
