//! Which parts of a page are given to recognition, and how what it finds joins the page's pieces.

use fapiao_scene::{Point, Rect, Scene, TextRun};

use crate::facts::Field::Number;
use crate::pictures::{self, contains};
use crate::piece::{self, Glance, Piece};
use crate::qr::Code;
use crate::{Place, Unread, UnreadCause, unread};

/// Pixels to a point for text that is drawn as shapes.
const OUTLINE_DENSITY: f32 = 3.0;
/// A picture with this many lines, and none of these words, has been read and is no invoice.
const LINES_OF_A_DOCUMENT: usize = 8;
const INVOICE_WORDS: &str = "发票 票据 收据 税 客票 车票 大写 金额";

/// A part of a page whose text can only be recognised.
pub struct Area {
    /// In page space.
    pub bounds: Rect,
    /// The pixels to a point that it is worth painting at.
    pub density: f32,
}

/// The whole page if its text is drawn as shapes, and else its large pictures that have no text over them.
#[inline(never)]
pub fn areas_to_recognize(scene: &Scene) -> Vec<Area> {
    let glance = piece::glance(scene);
    if unread::is_outlined(scene, glance) {
        return Vec::from_iter(
            Rect::from_xywh(0.0, 0.0, scene.width, scene.height)
                .map(|bounds| Area { bounds, density: OUTLINE_DENSITY }),
        );
    }
    let pictures = pictures::find(scene, glance == Glance::Mute).into_iter().take(pictures::MAX_SEARCHED);
    let bare =
        pictures.filter(|picture| glance == Glance::Mute || !picture.is_banner() && !picture.is_under_text(scene));
    bare.map(|picture| Area { bounds: picture.bounds, density: picture.density }).collect()
}

/// Adds the recognised `lines` to what the page's text and `codes` gave, and strikes off `unread` what they explain.
#[inline(never)]
pub(crate) fn add(
    lines: &[TextRun],
    scene: &Scene,
    page: Place,
    codes: &[Code],
    pieces: &mut Vec<Piece>,
    unread: &mut Vec<Unread>,
) {
    let areas = areas_to_recognize(scene);
    for &Area { bounds, .. } in &areas {
        let is_inside = |run: &&TextRun| {
            run.glyphs
                .get(run.glyphs.len() / 2)
                .is_some_and(|it| contains(bounds, Point::from_xy(it.transform.tx, it.transform.ty)))
        };
        let runs: Vec<_> = lines.iter().filter(is_inside).collect();
        let codes: Vec<_> = codes.iter().filter(|code| contains(bounds, code.centre)).cloned().collect();
        let shares = super::shares::read(&runs, &codes, page.page);
        let (count, mut is_explained, mut is_doubtful) = (shares.len(), !shares.is_empty(), false);
        for share in shares {
            let number = share.code.and_then(|at| codes[at].number()).or(share.reading.facts.get(Number));
            let known =
                pieces.iter().position(|piece| piece.is_invoice() && number.is_some() && piece.number() == number);
            is_doubtful |= share.is_mixed;
            match known {
                Some(at) => pieces[at].recognized = Some(share.reading),
                None if share.reading.is_invoice() => {
                    let alone =
                        if areas.len() == 1 && !pieces.iter().any(Piece::is_invoice) { page.rect } else { bounds };
                    let around = share
                        .bounds
                        .and_then(|text| text.outset(text.width() / 30.0, text.width() / 30.0)?.intersect(&bounds));
                    let place = Place { rect: around.filter(|_| count > 1).unwrap_or(alone), ..page };
                    pieces.push(Piece { recognized: Some(share.reading), ..Piece::at(place) });
                }
                None => {
                    is_explained &=
                        share.code.is_none() && runs.len() >= LINES_OF_A_DOCUMENT && !share.has_any(INVOICE_WORDS);
                    is_doubtful |= count > 1;
                }
            }
        }
        let is_here = |unread: &Unread| {
            let rect = unread.place.rect;
            contains(bounds, Point::from_xy(rect.left().midpoint(rect.right()), rect.top().midpoint(rect.bottom())))
                || areas.len() == 1 && rect == page.rect
        };
        if is_explained && !is_doubtful {
            unread.retain(|unread| {
                !is_here(unread) || !matches!(unread.cause, UnreadCause::Picture | UnreadCause::Outlines)
            });
        } else if is_doubtful && !unread.iter().any(is_here) {
            unread.push(Unread { place: Place { rect: bounds, ..page }, cause: UnreadCause::Picture });
        }
    }
}
