//! The QR codes of a page. Likely areas are painted and then scanned, so it does not matter how a code is drawn.

mod areas;
pub(crate) mod payload;
mod shades;

use fapiao_qr::{Expect, Gray};
use fapiao_scene::{Point, Rect, Scene};

use crate::facts::{Facts, Field};
use crate::pictures::{Picture, area};

/// Pixels along the side of a code that is painted by itself: 5 to a module for the longest payloads.
const CODE_PIXELS: f32 = 360.0;
/// The most pixels in which a picture is searched, which is A4 at 250 dpi, and the most along a side.
const PICTURE_PIXELS: f32 = 6e6;
const MAX_SIDE: f32 = 16_000.0;
/// A picture that could be enlarged by less than this is first searched as it is. That is enough if its codes are this
/// many pixels wide, which is 3 to a module.
const SLIGHT_ENLARGEMENT: f32 = 1.5;
const PLAIN_CODE_PIXELS: f32 = 110.0;

/// An invoice's code, or a code that cannot be read and so may be one.
#[derive(Clone)]
pub(crate) struct Code {
    /// `None` if it cannot be read.
    pub facts: Option<Facts>,
    /// In page space.
    pub centre: Point,
    /// The direction of its rows.
    pub across: Point,
    /// In points.
    pub side: f32,
}

impl Code {
    pub fn number(&self) -> Option<&str> {
        self.facts.as_ref()?.get(Field::Number)
    }
}

/// The readable codes that are marks of their own. The search ends when there is one for each of the `printed` numbers.
#[inline(never)]
pub(crate) fn in_marks(scene: &Scene, printed: &[&str]) -> Vec<Code> {
    let mut codes: Vec<Code> = Vec::new();
    for bounds in areas::find(scene) {
        for code in read_closely(scene, bounds).into_iter().filter(|code| code.facts.is_some()) {
            if codes.iter().all(|known| known.centre.distance(code.centre) > code.side / 2.0) {
                codes.push(code);
            }
        }
        let is_found = |number: &&str| codes.iter().any(|code| code.number() == Some(number));
        if !printed.is_empty() && codes.len() >= printed.len() && printed.iter().all(is_found) {
            break;
        }
    }
    codes
}

/// The codes in a picture, and whether it looks like print on paper.
#[inline(never)]
pub(crate) fn in_picture(scene: &Scene, &Picture { bounds, density, .. }: &Picture) -> (Vec<Code>, bool) {
    let longer = bounds.width().max(bounds.height());
    let scale = (2.0 * density).min((PICTURE_PIXELS / area(bounds)).sqrt()).min(MAX_SIDE / longer);
    let is_plain = |code: &Code| code.facts.is_some() && code.side * density >= PLAIN_CODE_PIXELS;
    (density < scale && scale < SLIGHT_ENLARGEMENT * density)
        .then(|| search(scene, bounds, density))
        .filter(|(codes, _)| !codes.is_empty() && codes.iter().all(is_plain))
        .unwrap_or_else(|| search(scene, bounds, scale))
}

fn search(scene: &Scene, bounds: Rect, scale: f32) -> (Vec<Code>, bool) {
    let gray = shades::paint(scene, bounds, scale);
    // A code that cannot be read gets a second look, at a scale that suits it.
    let again = |code: Code| {
        let around = Rect::from_xywh(
            code.centre.x - 0.8 * code.side,
            code.centre.y - 0.8 * code.side,
            1.6 * code.side,
            1.6 * code.side,
        );
        around
            .filter(|_| code.facts.is_none())
            .and_then(|around| read_closely(scene, around).pop())
            .filter(|it| it.facts.is_some())
            .unwrap_or(code)
    };
    (codes(&gray, bounds, scale, Expect::Page).into_iter().map(again).collect(), shades::is_document(&gray))
}

fn read_closely(scene: &Scene, bounds: Rect) -> Vec<Code> {
    let scale = CODE_PIXELS / bounds.width().max(bounds.height());
    codes(&shades::paint(scene, bounds, scale), bounds, scale, Expect::OneCode)
}

/// A code that says something else, such as a shop's address, is left out.
fn codes(gray: &Gray, bounds: Rect, scale: f32, expect: Expect) -> Vec<Code> {
    let code = |fapiao_qr::Symbol { text, centre, across, side }| {
        let facts = match text {
            Some(text) => Some(payload::parse(&text)?),
            None => None,
        };
        let centre = Point::from_xy(bounds.left() + centre.x / scale, bounds.top() + centre.y / scale);
        Some(Code { facts, centre, across, side: side / scale })
    };
    fapiao_qr::scan(gray, expect).into_iter().filter_map(code).collect()
}
