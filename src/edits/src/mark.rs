//! One mark of the stored format. A property that is not known is ignored, so a host may add its own.

use std::ops::Range;

use kurbo::{Point, Rect};
use serde_json::Value as Json;

use crate::{Rgb, check_text};

const BLACK: Rgb = Rgb([0; 3]);
const YELLOW: Rgb = Rgb([255, 255, 0]);
/// In points. No page is nearly as large.
const MAX_COORDINATE: f64 = 1e7;
const MIN_SIDE: f64 = 0.05;
/// Points or rectangles in one mark.
const MAX_ITEMS: usize = 100_000;
const RECT: &str = "[left, top, right, bottom], with left < right and top < bottom";

#[derive(Debug)]
pub struct Mark {
    /// From 0.
    pub page: usize,
    pub shape: Shape,
}

/// `turns` are clockwise quarter turns.
#[derive(Debug)]
pub enum Shape {
    Image { rect: Rect, source: Range<usize>, turns: u8 },
    Ink { strokes: Vec<Vec<Point>>, width: f64, color: Rgb },
    Text { rect: Rect, text: String, size: f64, color: Rgb, turns: u8 },
    Note { rect: Rect, text: String, color: Rgb },
    Highlight { rects: Vec<Rect>, color: Rgb },
}

impl Mark {
    pub(crate) fn parse(json: &Json) -> Result<Self, String> {
        let mark = Properties(json);
        let rect = || mark.get("rect", RECT, None, &|it| rect(it).filter(has_area));
        let color = |usual| mark.get("color", "#rrggbb", Some(usual), &|it| Rgb::parse(it.as_str()?));
        let turns = || mark.get("rotation", "0, 90, 180 or 270", Some(0), &turns);
        let size = |key, usual| mark.get(key, "a number from 0.05 to 1000", Some(usual), &size);
        let text = |is_drawn| {
            let text = mark.get("text", "a string", None, &|it| Some(it.as_str()?.to_owned()))?;
            check_text(&text, is_drawn).map(|()| text)
        };
        let shape = match json["type"].as_str() {
            Some("image") => {
                Shape::Image { rect: rect()?, source: mark.get("source", "a picture", None, &range)?, turns: turns()? }
            }
            Some("ink") => Shape::Ink {
                strokes: mark.get("strokes", "arrays of [x, y], with 1 to 100,000 points in all", None, &strokes)?,
                width: size("width", 2.0)?,
                color: color(BLACK)?,
            },
            Some("text") => Shape::Text {
                rect: rect()?,
                text: text(true)?,
                size: size("fontSize", 12.0)?,
                color: color(BLACK)?,
                turns: turns()?,
            },
            Some("note") => Shape::Note { rect: rect()?, text: text(false)?, color: color(YELLOW)? },
            Some("highlight") => Shape::Highlight {
                rects: mark.get("rects", &format!("an array of 1 to 100,000 {RECT}"), None, &rects)?,
                color: color(YELLOW)?,
            },
            _ => return Err("needs `type` to be image, ink, text, note or highlight".into()),
        };
        let index = |page: &Json| usize::try_from(page.as_u64()?).ok()?.checked_sub(1);
        Ok(Self { page: mark.get("page", "a whole number from 1", None, &index)?, shape })
    }
}

struct Properties<'a>(&'a Json);

impl Properties<'_> {
    fn get<T>(&self, key: &str, form: &str, usual: Option<T>, read: &dyn Fn(&Json) -> Option<T>) -> Result<T, String> {
        let value = if self.0[key].is_null() { usual } else { read(&self.0[key]) };
        value.ok_or_else(|| format!("needs `{key}` to be {form}"))
    }
}

fn coordinates<const COUNT: usize>(json: &Json) -> Option<[f64; COUNT]> {
    let coordinate = |item: &Json| item.as_f64().filter(|value| value.abs() <= MAX_COORDINATE);
    json.as_array()?.iter().map(coordinate).collect::<Option<Vec<f64>>>()?.try_into().ok()
}

fn rect(json: &Json) -> Option<Rect> {
    let [left, top, right, bottom] = coordinates(json)?;
    (left <= right && top <= bottom).then(|| Rect::new(left, top, right, bottom))
}

fn has_area(rect: &Rect) -> bool {
    rect.width().min(rect.height()) >= MIN_SIDE
}

/// A selection may have an empty rectangle at the end of a line.
fn rects(json: &Json) -> Option<Vec<Rect>> {
    let mut rects: Vec<Rect> = json.as_array()?.iter().map(rect).collect::<Option<_>>()?;
    rects.retain(has_area);
    (1..=MAX_ITEMS).contains(&rects.len()).then_some(rects)
}

fn strokes(json: &Json) -> Option<Vec<Vec<Point>>> {
    let point = |json| coordinates(json).map(|[x, y]| Point::new(x, y));
    let strokes = json.as_array()?.iter().map(|stroke| stroke.as_array()?.iter().map(point).collect());
    let mut strokes: Vec<Vec<Point>> = strokes.collect::<Option<_>>()?;
    strokes.retain(|stroke| !stroke.is_empty());
    (1..=MAX_ITEMS).contains(&strokes.iter().map(Vec::len).sum()).then_some(strokes)
}

fn turns(json: &Json) -> Option<u8> {
    json.as_i64().filter(|degrees| degrees % 90 == 0).map(|degrees| (degrees / 90).rem_euclid(4) as u8)
}

fn size(json: &Json) -> Option<f64> {
    json.as_f64().filter(|size| (MIN_SIDE..=1000.0).contains(size))
}

fn range(json: &Json) -> Option<Range<usize>> {
    Some(json[0].as_u64()? as usize..json[1].as_u64()? as usize)
}
