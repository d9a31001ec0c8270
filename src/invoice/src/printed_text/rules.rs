//! The ruled lines of a form. They give its boxes and columns exactly, so they take precedence over estimates.

use fapiao_scene::{Node, Paint, Path, PathSegment, Point, Rect, Scene, Transform};

use super::form::Run;

/// The thickest rule, in points.
const MAX_THICKNESS: f32 = 2.0;
/// The shortest rule, in points. Shorter lines are dashes, or modules of a QR code.
const MIN_LENGTH: f32 = 5.0;
/// A page with more lines is a drawing. It is read as a form without rules.
const MAX_RULES: usize = 4096;
/// Rules this close together, in ems, are one: a double rule, or the borders of two cells.
const SAME_RULE: f32 = 0.5;
/// A rule between two cells reaches at least this far above and below the middle of their text, in ems.
const CELL_REACH: f32 = 0.5;
/// Values are printed onto the form separately, and may lie this far over a rule, in ems.
pub(super) const OVERPRINT: f32 = 0.3;

/// A horizontal or vertical line that lies at `at` and runs from `from` to `to`.
#[derive(Clone, Copy)]
struct Rule {
    at: f32,
    from: f32,
    to: f32,
}

#[derive(Default)]
pub(crate) struct Rules {
    horizontal: Vec<Rule>,
    vertical: Vec<Rule>,
}

impl Rules {
    /// The visible rules of a page, in the space that `to_page` leads from.
    #[inline(never)]
    pub fn of(scene: &Scene, to_page: Transform) -> Self {
        let mut rules = Self::default();
        let to_upright = to_page.invert().unwrap_or_default();
        scene.for_each_mark(&mut |node| {
            if let Node::Stroke { path, transform, paint, .. } | Node::Fill { path, transform, paint, .. } = node
                && !is_white(paint)
            {
                rules.add_path(path, transform.post_concat(to_upright), matches!(node, Node::Stroke { .. }));
            }
        });
        if rules.is_full() { Self::default() } else { rules }
    }

    fn is_full(&self) -> bool {
        self.horizontal.len() + self.vertical.len() > MAX_RULES
    }

    /// A rule is one straight segment of a stroked path, or one thin shape of a filled path.
    fn add_path(&mut self, path: &Path, transform: Transform, is_stroked: bool) {
        let mut points: Vec<Point> = Vec::new();
        let mut segments = path.segments();
        segments.set_auto_close(true);
        for segment in segments {
            let (mut point, is_straight) = match segment {
                PathSegment::LineTo(end) => (end, true),
                PathSegment::MoveTo(end) | PathSegment::QuadTo(_, end) | PathSegment::CubicTo(_, _, end) => {
                    (end, false)
                }
                PathSegment::Close => continue,
            };
            transform.map_point(&mut point);
            if matches!(segment, PathSegment::MoveTo(_)) || is_stroked && !is_straight {
                self.add(&std::mem::take(&mut points));
            }
            points.push(point);
            if is_stroked && points.len() == 2 {
                self.add(&points);
                points.remove(0);
            }
        }
        self.add(&points);
    }

    fn add(&mut self, points: &[Point]) {
        let Some(shape) = Rect::from_points(points).filter(|_| !self.is_full()) else { return };
        let (left, top, right, bottom) = (shape.left(), shape.top(), shape.right(), shape.bottom());
        if shape.height() < MAX_THICKNESS && shape.width() > MIN_LENGTH {
            self.horizontal.push(Rule { at: (top + bottom) / 2.0, from: left, to: right });
        } else if shape.width() < MAX_THICKNESS && shape.height() > MIN_LENGTH {
            self.vertical.push(Rule { at: (left + right) / 2.0, from: top, to: bottom });
        }
    }

    /// The rules that enter `region`, which holds one document of a sheet.
    pub fn within(&self, region: Rect) -> Self {
        let (across, down) = (region.left()..region.right(), region.top()..region.bottom());
        let horizontal = self.horizontal.iter().filter(|rule| down.contains(&rule.at));
        let vertical = self.vertical.iter().filter(|rule| across.contains(&rule.at));
        Self { horizontal: horizontal.copied().collect(), vertical: vertical.copied().collect() }
    }

    /// The x of each vertical rule between `left` and `right` that crosses the line of `text`.
    pub(super) fn beside(&self, text: &Run, left: f32, right: f32) -> Vec<f32> {
        let reach = CELL_REACH * text.size;
        crossing(&self.vertical, [text.middle - reach, text.middle + reach], [left, right], text.size)
    }

    /// The y of each horizontal rule between `top` and `bottom` that passes over or under the middle of `text`.
    pub(super) fn along(&self, text: &Run, top: f32, bottom: f32) -> Vec<f32> {
        crossing(&self.horizontal, [text.centre(); 2], [top, bottom], text.size)
    }

    /// The y of the nearest rule above `text`, and of the nearest below it.
    pub(super) fn around(&self, text: &Run) -> Option<(f32, f32)> {
        let (above, below) = (self.along(text, f32::MIN, text.middle), self.along(text, text.middle, f32::MAX));
        above.last().copied().zip(below.first().copied())
    }
}

/// In ascending order, the places between `low` and `high` of the rules that cover `from..to`.
fn crossing(rules: &[Rule], [from, to]: [f32; 2], [low, high]: [f32; 2], em: f32) -> Vec<f32> {
    let crosses = |rule: &&Rule| rule.from <= from && rule.to >= to && (low..high).contains(&rule.at);
    let mut places: Vec<_> = rules.iter().filter(crosses).map(|rule| rule.at).collect();
    fapiao_text::sort_by(&mut places, |&at| at);
    places.dedup_by(|next, kept| *next - *kept < SAME_RULE * em);
    places
}

/// Layout programs give borderless cells a white border.
fn is_white(paint: &Paint) -> bool {
    matches!(paint, Paint::Solid(color) if color[..3] == [255; 3])
}
