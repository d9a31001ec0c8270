//! Simple drawing, in an annotation's own coordinates.

use crate::syntax::{Dict, Object};
use fapiao_scene::{Color, FillRule, Group, Node, Paint, PathBuilder, Stroke};
use kurbo::{Affine, Point, Rect};

use crate::content::Interpreter;
use crate::geometry;

pub(super) const BLACK: Color = [0, 0, 0, 255];

pub(super) struct Pen<'p, 'r> {
    pub(super) interpreter: &'p mut Interpreter<'r>,
    /// To page space.
    pub(super) transform: Affine,
}

impl Pen<'_, '_> {
    pub(super) fn add(&mut self, nodes: Vec<Node>) {
        nodes.into_iter().for_each(|node| self.interpreter.add(node));
    }

    pub(super) fn in_group(&mut self, group: Group, draw: &mut dyn FnMut(&mut Pen<'_, '_>)) {
        let transform = self.transform;
        self.interpreter.in_group(group, &mut |interpreter| draw(&mut Pen { interpreter, transform }));
    }

    pub(super) fn fill(&mut self, shape: &PathBuilder, color: Option<Color>) {
        if let (Some(path), Some(color)) = (shape.clone().finish(), color) {
            let transform = geometry::transform(self.transform);
            self.interpreter.add(Node::Fill { path, transform, rule: FillRule::NonZero, paint: Paint::Solid(color) });
        }
    }

    /// A stroke of no width is no stroke here.
    pub(super) fn stroke(&mut self, shape: &PathBuilder, color: Option<Color>, stroke: &Stroke) {
        if let (Some(path), Some(color), true) = (shape.clone().finish(), color, stroke.width > 0.0) {
            let transform = geometry::transform(self.transform);
            self.interpreter.add(Node::Stroke { path, transform, stroke: stroke.clone(), paint: Paint::Solid(color) });
        }
    }
}

/// Grey, RGB or CMYK by the number of components. None at all means transparent.
pub(super) fn color(components: &[f64]) -> Option<Color> {
    let [red, green, blue] = match *components {
        [gray] => [gray; 3],
        [red, green, blue] => [red, green, blue],
        [cyan, magenta, yellow, black] => [cyan, magenta, yellow].map(|ink| (1.0 - ink) * (1.0 - black)),
        _ => return None,
    };
    Some([red, green, blue, 1.0].map(|level| (level * 255.0 + 0.5) as u8))
}

pub(crate) fn color_entry(dict: &Dict, key: &str) -> Option<Color> {
    color(&dict.numbers(key)?)
}

pub(super) fn solid_line(width: f64) -> Stroke {
    Stroke { width: width as f32, ..Stroke::default() }
}

/// The line that the annotation's BS entry describes, or else its older Border entry.
pub(super) fn border(annotation: &Dict) -> Stroke {
    let (width, dashes) = if let Some(style) = annotation.dict("BS") {
        (style.number("W"), style.is("S", "D").then(|| style.numbers("D").unwrap_or(vec![3.0])))
    } else {
        let items = annotation.array("Border").unwrap_or_default();
        (items.get(2).and_then(Object::number), items.get(3).and_then(Object::array).map(|it| it.numbers()))
    };
    let dash = dashes.and_then(|lengths| geometry::dash(&lengths, 0.0, 1.0));
    Stroke { dash, ..solid_line(width.unwrap_or(1.0)) }
}

/// The area that is left inside a margin, which is never less than none.
pub(super) fn inside(area: Rect, margin: f64) -> Rect {
    area.inflate(-margin.min(area.width() / 2.0), -margin.min(area.height() / 2.0))
}

pub(super) fn rectangle(area: Rect) -> PathBuilder {
    let mut shape = PathBuilder::new();
    geometry::rect(area).into_iter().for_each(|area| shape.push_rect(area));
    shape
}

pub(super) fn oval(area: Rect) -> PathBuilder {
    let mut shape = PathBuilder::new();
    geometry::rect(area).into_iter().for_each(|area| shape.push_oval(area));
    shape
}

pub(super) fn polyline(points: &[Point]) -> PathBuilder {
    let mut shape = PathBuilder::new();
    for (index, point) in points.iter().enumerate() {
        let add = if index == 0 { PathBuilder::move_to } else { PathBuilder::line_to };
        add(&mut shape, point.x as f32, point.y as f32);
    }
    shape
}

pub(super) fn polygon(points: &[Point]) -> PathBuilder {
    let mut shape = polyline(points);
    shape.close();
    shape
}

/// Points given as shares of the area's width and height.
pub(super) fn within(area: Rect, shares: &[(f64, f64)]) -> Vec<Point> {
    shares.iter().map(|(x, y)| Point::new(area.x0 + x * area.width(), area.y0 + y * area.height())).collect()
}
