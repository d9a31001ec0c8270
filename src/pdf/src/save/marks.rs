//! Marks as annotations (ISO 32000-2, 12.5.6).

use fapiao_edits::{Culprit, Mark, Refusal, Rgb, Shape};
use kurbo::{Affine, BezPath, PathEl, Point, Rect};

use super::Job;
use super::artwork::Drawing;
use crate::page::Page;
use crate::syntax::{Dict, Object};

const PRINT: u8 = 1 << 2;
const NO_ROTATE: u8 = 1 << 4;
/// In points.
const TEXT_PADDING: f64 = 2.0;
/// How far the lines that stand for a curve may stray from it.
const TOLERANCE: f64 = 0.02;

impl Job<'_> {
    pub(super) fn mark(&mut self, index: usize, mark: &Mark) -> Result<(), Refusal> {
        let (culprit, count) = (Culprit::Mark(index), self.document.pages.count());
        let page = self.document.pages.get(mark.page).ok_or_else(|| {
            let why =
                if mark.page < count { "which is damaged".into() } else { format!("but the document has {count}") };
            culprit.refuse(&format!("is on page {}, {why}", mark.page + 1))
        })?;
        let bounds = bounds(&mark.shape);
        if bounds.intersect(Rect::new(0.0, 0.0, page.size.width.into(), page.size.height.into())).area() <= 0.0 {
            return Err(culprit.refuse("lies outside its page"));
        }
        let (to_file, is_note) = (page.transform.inverse(), matches!(mark.shape, Shape::Note { .. }));
        let (area, flags) = if is_note {
            // Readers never turn a note with its page, but hang it from its top left corner.
            let (corner, size) = (to_file * bounds.origin(), bounds.size() / page.unit());
            (Rect::from_origin_size(corner - (0.0, size.height), size), PRINT | NO_ROTATE)
        } else {
            (to_file.transform_rect_bbox(bounds), PRINT)
        };
        let annotation = annotation(&mark.shape, &page).with(&[
            ("Type", Object::of_name("Annot")),
            ("Rect", Object::of_rect(area)),
            ("F", Object::Number(flags.into())),
        ]);
        let drawing = self.draw_mark(&mark.shape, &annotation, &page);
        let drawing = Drawing { edit: Some(culprit.clone()), ..drawing.ok_or_else(|| culprit.refuse("is too small"))? };
        let fit = drawing.fit(area);
        let form = self.artwork.keep(drawing, mark.page, &mut self.update);
        let additions = self.pages.entry(mark.page).or_default();
        additions.marked.push(bounds);
        // A note stays one, since its text has no place on the page.
        if self.flatten && !is_note {
            additions.content.push((form, fit));
        } else {
            additions.annotations.push(annotation.with(&[("AP", Object::of_entries(&[("N", form)]))]));
        }
        Ok(())
    }

    /// What has an up and a down is drawn in a box of its own, and then turned to be upright as the page is displayed.
    fn draw_mark(&mut self, shape: &Shape, annotation: &Dict, page: &Page) -> Option<Drawing> {
        let mut draw = |entries: &[(&str, Object)]| self.artwork.draw(&annotation.with(entries), Dict::default());
        Some(match shape {
            Shape::Ink { .. } | Shape::Highlight { .. } | Shape::Note { .. } => {
                Drawing { scene: draw(&[])?, ..Drawing::default() }
            }
            Shape::Text { rect, turns, .. } => {
                let size = if turns.is_multiple_of(2) { rect.size() } else { (rect.height(), rect.width()).into() };
                let scene = draw(&[("Rect", Object::of_rect((size / page.unit()).to_rect()))])?;
                Drawing { scene, turns: turns_in_file(page, *turns), ..Drawing::default() }
            }
            Shape::Image { source, turns, .. } => Drawing::of_picture(source.clone(), turns_in_file(page, *turns)),
        })
    }
}

/// Anticlockwise in the file's coordinates, for what is turned so many times clockwise on the screen.
fn turns_in_file(page: &Page, turns: u8) -> u8 {
    (page.quarter_turns + 4 - turns) % 4
}

/// In page space.
fn bounds(shape: &Shape) -> Rect {
    match shape {
        Shape::Image { rect, .. } | Shape::Text { rect, .. } | Shape::Note { rect, .. } => *rect,
        Shape::Highlight { rects, .. } => rects.iter().fold(rects[0], |all, rect| all.union(*rect)),
        Shape::Ink { strokes, width, .. } => {
            let first = Rect::from_points(strokes[0][0], strokes[0][0]);
            let reach = width / 2.0 + 1.0;
            strokes.iter().flatten().fold(first, |all, point| all.union_pt(*point)).inflate(reach, reach)
        }
    }
}

/// The entries that are special to the mark's kind. With them other editors can change it, and draw it again.
fn annotation(shape: &Shape, page: &Page) -> Dict {
    let (to_file, unit) = (page.transform.inverse(), page.unit());
    let kind = |name| ("Subtype", Object::of_name(name));
    let levels = |color: &Rgb| color.0.map(|level| f64::from(level) / 255.0);
    let color_of = |color| ("C", Object::of_numbers(&levels(color)));
    let line = |width: f64| ("BS", Object::of_entries(&[("W", Object::Number(width / unit))]));
    match shape {
        Shape::Image { .. } => Dict::of(&[kind("Stamp")]),
        Shape::Ink { strokes, width, color } => {
            let paths = strokes.iter().map(|stroke| coordinates(to_file, &smoothed(stroke))).collect();
            Dict::of(&[kind("Ink"), ("InkList", Object::of_items(paths)), color_of(color), line(*width)])
        }
        Shape::Text { rect, text, size, color, turns } => {
            let [red, green, blue] = levels(color);
            let style = format!("/Helv {:.3} Tf {red:.4} {green:.4} {blue:.4} rg", size / unit);
            let padding = TEXT_PADDING.min(rect.width().min(rect.height()) / 4.0);
            Dict::of(&[
                kind("FreeText"),
                ("Contents", Object::of_text(text)),
                ("DA", Object::of_text(&style)),
                ("Q", Object::Number(0.0)),
                ("RD", Object::of_numbers(&[padding / unit; 4])),
                ("Rotate", Object::Number(f64::from(turns_in_file(page, *turns)) * 90.0)),
                line(0.0),
            ])
        }
        Shape::Note { text, color, .. } => Dict::of(&[
            kind("Text"),
            ("Contents", Object::of_text(text)),
            ("Name", Object::of_name("Note")),
            color_of(color),
        ]),
        Shape::Highlight { rects, color } => {
            let corners = |it: &Rect| [(it.x0, it.y0), (it.x1, it.y0), (it.x0, it.y1), (it.x1, it.y1)].map(Point::from);
            let quads = coordinates(to_file, &Vec::from_iter(rects.iter().flat_map(corners)));
            Dict::of(&[kind("Highlight"), ("QuadPoints", quads), ("BM", Object::of_name("Multiply")), color_of(color)])
        }
    }
}

fn coordinates(to_file: Affine, points: &[Point]) -> Object {
    let in_file = points.iter().map(|&point| to_file * point);
    Object::of_numbers(&Vec::from_iter(in_file.flat_map(|point| [point.x, point.y])))
}

/// Points along the curve that runs through the middles between the stroke's own. A tap is a line too short to see.
fn smoothed(stroke: &[Point]) -> Vec<Point> {
    let (mut curve, last) = (BezPath::new(), stroke[stroke.len() - 1]);
    curve.move_to(stroke[0]);
    stroke[1..].windows(2).for_each(|pair| curve.quad_to(pair[0], pair[0].midpoint(pair[1])));
    curve.line_to(if stroke.iter().all(|&point| point == last) { last + (0.01, 0.0) } else { last });
    let mut points = Vec::new();
    let extent = kurbo::Shape::bounding_box(&curve).size().max_side();
    // A stroke far larger than any page would otherwise take thousands of lines for each point.
    kurbo::flatten(curve, TOLERANCE.max(extent / 50_000.0), |step: PathEl| points.extend(step.end_point()));
    points
}
