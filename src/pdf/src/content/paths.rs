//! Building, painting and clipping by paths (ISO 32000-2, 8.5).

use fapiao_scene::{FillRule, Node, Path, PathBuilder, Stroke};

use super::interpreter::Interpreter;
use super::state::Side;
use crate::geometry;

/// In points: less than this is only an error of rounding.
const NO_LENGTH: f64 = 0.0002;

/// The path that is being built.
#[derive(Default)]
pub(super) struct Outline {
    path: PathBuilder,
    /// The rule by which it clips, once it has been painted.
    pub(super) clips: Option<FillRule>,
}

impl Outline {
    pub(super) fn move_to(&mut self, [x, y]: [f64; 2]) {
        self.path.move_to(x as f32, y as f32);
    }

    /// A path that starts with a line starts at its end.
    pub(super) fn line_to(&mut self, [x, y]: [f64; 2]) {
        if self.path.is_empty() { self.move_to([x, y]) } else { self.path.line_to(x as f32, y as f32) }
    }

    pub(super) fn curve_to(&mut self, [x1, y1, x2, y2, x, y]: [f64; 6]) {
        if self.path.is_empty() {
            self.move_to([x1, y1]);
        }
        self.path.cubic_to(x1 as f32, y1 as f32, x2 as f32, y2 as f32, x as f32, y as f32);
    }

    pub(super) fn curve_from_here(&mut self, [x2, y2, x, y]: [f64; 4]) {
        let [x1, y1] = self.path.last_point().map_or([x2, y2], |here| [here.x.into(), here.y.into()]);
        self.curve_to([x1, y1, x2, y2, x, y]);
    }

    pub(super) fn rectangle(&mut self, [x, y, width, height]: [f64; 4]) {
        self.move_to([x, y]);
        self.line_to([x + width, y]);
        self.line_to([x + width, y + height]);
        self.line_to([x, y + height]);
        self.close();
    }

    pub(super) fn close(&mut self) {
        self.path.close();
    }
}

impl Interpreter<'_> {
    /// Ends the path.
    pub(super) fn paint_path(&mut self, outline: &mut Outline, fill: Option<FillRule>, strokes: bool) {
        let Outline { path, clips } = std::mem::take(outline);
        let (is_empty, mut path) = (path.is_empty(), path.finish());
        let transform = geometry::transform(self.state.transform);
        let clip =
            clips.filter(|_| !is_empty).map(|rule| (path.clone().and_then(|path| path.transform(transform)), rule));
        let outer = (strokes && fill.is_some()).then(|| self.open_fill_and_stroke()).flatten();
        if let Some((rule, path)) =
            fill.and_then(|rule| Some((rule, if strokes { path.clone() } else { path.take() }?)))
        {
            // A fill of no area is how some producers draw a rule.
            let is_nil = |length: f32| f64::from(length) * self.state.scale() < NO_LENGTH;
            let is_flat = is_nil(path.bounds().width()) != is_nil(path.bounds().height());
            let mut path = Some(path);
            self.with_paint(Side::Fill, &mut |interpreter, paint| match path.take() {
                Some(path) if is_flat => interpreter.add(Node::Stroke {
                    path,
                    transform,
                    stroke: Stroke { width: 0.0, ..Stroke::default() },
                    paint,
                }),
                Some(path) => interpreter.add(Node::Fill { path, transform, rule, paint }),
                None => {}
            });
        }
        if let Some(bounds) = path.as_ref().filter(|_| strokes).map(Path::bounds) {
            self.with_paint(Side::Stroke, &mut |interpreter, paint| {
                let mut stroke = interpreter.state.line.stroke(1.0);
                // A dot has no length to be cut into dashes.
                if bounds.width() + bounds.height() == 0.0 && !interpreter.state.line.starts_in_gap() {
                    stroke.dash = None;
                }
                path.take().into_iter().for_each(|path| {
                    interpreter.add(Node::Stroke { path, transform, stroke: stroke.clone(), paint: paint.clone() })
                });
            });
        }
        self.close_fill_and_stroke(outer);
        if let Some((path, rule)) = clip {
            self.clip(path, rule);
        }
    }
}
