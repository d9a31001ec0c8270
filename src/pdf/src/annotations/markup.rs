//! Shapes, ink and marks on text (ISO 32000-2, 12.5.6).

use crate::syntax::{Dict, Object};
use fapiao_scene::{Color, LineCap, LineJoin, Stroke};
use kurbo::{Affine, Point, Rect, Vec2};

use super::pen::{self, BLACK, Pen};

const HIGHLIGHT_YELLOW: Color = [255, 255, 0, 255];
const CARET: [(f64, f64); 5] = [(0.0, 0.0), (0.4, 0.3), (0.5, 1.0), (0.6, 0.3), (1.0, 0.0)];
/// Strokes in one squiggle.
const MAX_ZIGZAGS: usize = 2000;

struct Ink {
    line: Stroke,
    outline: Option<Color>,
    interior: Option<Color>,
}

pub(super) fn draw(kind: &[u8], dict: &Dict, area: Rect, pen: &mut Pen<'_, '_>) {
    let usual = if kind == b"Highlight" { HIGHLIGHT_YELLOW } else { BLACK };
    let outline = dict.numbers("C").map_or(Some(usual), |components| pen::color(&components));
    let ink = Ink { line: pen::border(dict), outline, interior: pen::color_entry(dict, "IC") };
    let inner = pen::inside(without_fringe(dict, area), f64::from(ink.line.width) / 2.0);
    match kind {
        b"Square" => ink.shape(&pen::rectangle(inner), pen),
        b"Circle" => ink.shape(&pen::oval(inner), pen),
        b"Polygon" => ink.shape(&pen::polygon(&points(dict.numbers("Vertices"))), pen),
        b"PolyLine" => ink.open_line(&points(dict.numbers("Vertices")), dict, pen),
        b"Line" => ink.open_line(&points(dict.numbers("L")), dict, pen),
        b"Caret" => pen.fill(&pen::polygon(&pen::within(inner, &CARET)), outline),
        b"Ink" => {
            let line = Stroke { line_cap: LineCap::Round, line_join: LineJoin::Round, ..ink.line };
            for path in dict.array("InkList").unwrap_or_default().iter().filter_map(Object::array) {
                pen.stroke(&pen::polyline(&points(Some(path.numbers()))), outline, &line);
            }
        }
        b"Highlight" | b"Underline" | b"StrikeOut" | b"Squiggly" => {
            let mut corners = points(dict.numbers("QuadPoints"));
            if corners.len() < 4 {
                corners = pen::within(area, &[(0.0, 1.0), (1.0, 1.0), (0.0, 0.0), (1.0, 0.0)]);
            }
            corners.as_chunks().0.iter().for_each(|&quad| mark_text(kind, quad, outline, pen));
        }
        _ => {}
    }
}

pub(super) fn points(coordinates: Option<Vec<f64>>) -> Vec<Point> {
    coordinates.unwrap_or_default().as_chunks().0.iter().map(|&[x, y]| Point::new(x, y)).collect()
}

/// The rectangle less the margins that the RD entry gives.
pub(super) fn without_fringe(dict: &Dict, area: Rect) -> Rect {
    let [left, bottom, right, top] = dict.numbers("RD").and_then(|it| it.first_chunk().copied()).unwrap_or_default();
    Rect::new(area.x0 + left, area.y0 + bottom, area.x1 - right, area.y1 - top).abs()
}

fn mark_text(kind: &[u8], [a, b, c, d]: [Point; 4], color: Option<Color>, pen: &mut Pen<'_, '_>) {
    // The standard has the corners go round from the bottom left. Most producers give the top edge, then the bottom.
    let goes_round = (b - a).dot(d - c) < 0.0;
    let [start, end, top_start, top_end] = if goes_round { [a, b, d, c] } else { [c, d, a, b] };
    let up = top_start - start;
    let at = |along: f64, above: f64| start.lerp(end, along) + up * above;
    let line = pen::solid_line((up.length() / 16.0).max(0.5));
    match kind {
        b"Highlight" => pen.fill(&pen::polygon(&[start, end, top_end, top_start]), color),
        b"Underline" => pen.stroke(&pen::polyline(&[at(0.0, 0.1), at(1.0, 0.1)]), color, &line),
        b"StrikeOut" => pen.stroke(&pen::polyline(&[at(0.0, 0.46), at(1.0, 0.46)]), color, &line),
        _ => {
            let steps = ((start.distance(end) / up.length() * 7.0) as usize).clamp(1, MAX_ZIGZAGS);
            let zigzag: Vec<_> = (0..=steps).map(|n| at(n as f64 / steps as f64, (n % 2) as f64 / 7.0)).collect();
            pen.stroke(&pen::polyline(&zigzag), color, &line);
        }
    }
}

impl Ink {
    fn shape(&self, shape: &fapiao_scene::PathBuilder, pen: &mut Pen<'_, '_>) {
        pen.fill(shape, self.interior);
        pen.stroke(shape, self.outline, &self.line);
    }

    fn open_line(&self, points: &[Point], dict: &Dict, pen: &mut Pen<'_, '_>) {
        pen.stroke(&pen::polyline(points), self.outline, &self.line);
        let (Some(&[first, second]), Some(&[before_last, last])) = (points.first_chunk(), points.last_chunk()) else {
            return;
        };
        let endings = dict.array("LE").unwrap_or_default();
        for (ending, (tip, from)) in endings.iter().filter_map(Object::name).zip([(first, second), (last, before_last)])
        {
            self.ending(&ending, tip, (tip - from).normalize(), pen);
        }
    }

    /// Drawn with the tip at the origin and x leading out of the line.
    fn ending(&self, kind: &[u8], tip: Point, outward: Vec2, pen: &mut Pen<'_, '_>) {
        let Vec2 { x, y } = outward * f64::from(self.line.width).max(1.0) * 3.0;
        let place = Affine::new([x, y, -y, x, tip.x, tip.y]);
        let (corners, is_closed): (&[(f64, f64)], _) = match kind {
            b"OpenArrow" | b"ClosedArrow" => (&[(-2.0, 1.0), (0.0, 0.0), (-2.0, -1.0)], kind == b"ClosedArrow"),
            b"ROpenArrow" | b"RClosedArrow" => (&[(2.0, 1.0), (0.0, 0.0), (2.0, -1.0)], kind == b"RClosedArrow"),
            b"Square" => (&[(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)], true),
            b"Diamond" => (&[(-1.0, 0.0), (0.0, -1.0), (1.0, 0.0), (0.0, 1.0)], true),
            b"Butt" => (&[(0.0, -1.0), (0.0, 1.0)], false),
            b"Slash" => (&[(-0.5, -0.87), (0.5, 0.87)], false),
            b"Circle" => {
                let diameter = 2.0 * Vec2::new(x, y).length();
                return self.shape(&pen::oval(Rect::from_center_size(tip, (diameter, diameter))), pen);
            }
            _ => return,
        };
        let corners: Vec<Point> = corners.iter().map(|&corner| place * Point::from(corner)).collect();
        if is_closed {
            self.shape(&pen::polygon(&corners), pen);
        } else {
            pen.stroke(&pen::polyline(&corners), self.outline, &self.line);
        }
    }
}
