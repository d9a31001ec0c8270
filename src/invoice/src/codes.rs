//! Gives each QR code of a page to the document that it belongs to, and makes documents of those in pictures.

use fapiao_scene::{Point, Rect, Scene};
use fapiao_text::sort_by;

use crate::facts::Field::Number;
use crate::pictures::{self, Picture, beside, contains};
use crate::piece::{Glance, Piece};
use crate::qr::{self, Code};
use crate::scans::{self, Scan};
use crate::{Place, Unread, UnreadCause};

/// `pieces` are what the text of the `page` gave. The answer is all of its codes, read or not, and what may be an
/// invoice and has no readable code.
pub(crate) fn add(pieces: &mut Vec<Piece>, scene: &Scene, page: Place, glance: Glance) -> (Vec<Code>, Vec<Unread>) {
    let printed: Vec<_> = pieces.iter().filter(|piece| piece.text.is_invoice()).filter_map(Piece::number).collect();
    let (has_printed, marks) = (!printed.is_empty(), qr::in_marks(scene, &printed));
    let mut pictures = pictures::find(scene, glance == Glance::Mute);
    pictures.retain(|picture| !is_background(picture, pieces, &marks));
    let bounds = |picture: &Picture| if pictures.len() == 1 && !has_printed { page.rect } else { picture.bounds };
    let scans: Vec<_> =
        pictures.iter().take(pictures::MAX_SEARCHED).map(|picture| Scan::of(scene, picture, bounds(picture))).collect();

    let place = |rect| Place { rect, ..page };
    let mut unread = Vec::from_iter(
        (pictures.len() > pictures::MAX_SEARCHED).then_some(Unread { place: page, cause: UnreadCause::Limit }),
    );
    let mut codes: Vec<(Code, Option<Rect>)> = Vec::new();
    let mut all: Vec<_> = scans.iter().flat_map(|scan| &scan.codes).map(|(code, _)| code.clone()).collect();
    for Scan { bounds, codes: found, is_document } in scans {
        let is_read = |rect: Rect| {
            printed_numbers(pieces).any(|at| contains(rect, at)) || marks.iter().any(|code| contains(rect, code.centre))
        };
        // Where the page has little else, any picture may be a poor photo of an invoice.
        let is_known = has_printed || pieces.iter().any(|piece| piece.text.itinerary.is_some());
        let is_suspect = is_document || !is_known && matches!(glance, Glance::Mute | Glance::Sparse);
        let lost = found.iter().filter(|(code, _)| code.facts.is_none()).map(|&(_, part)| part);
        let lost = lost.chain((found.is_empty() && is_suspect).then_some(bounds)).filter(|&rect| !is_read(rect));
        unread.extend(lost.map(|rect| Unread { place: place(rect), cause: UnreadCause::Picture }));
        codes.extend(found.into_iter().filter(|(code, _)| code.facts.is_some()).map(|(code, part)| (code, Some(part))));
    }
    let is_new = |mark: &Code| codes.iter().all(|(known, _)| known.centre.distance(mark.centre) > mark.side / 2.0);
    let marks: Vec<_> = marks.into_iter().filter(is_new).collect();
    all.extend_from_slice(&marks);
    if has_printed || marks.len() < 2 {
        codes.splice(..0, marks.into_iter().map(|code| (code, None)));
    } else {
        codes.splice(..0, scans::with_parts(marks, page.rect).into_iter().map(|(code, part)| (code, Some(part))));
    }

    give_to_pieces(&mut codes, pieces, page.rect);
    let count = pieces.len();
    for (code, part) in codes {
        if pieces.iter().all(|piece| piece.code.as_ref().is_none_or(|known| known.get(Number) != code.number())) {
            pieces.push(Piece { code: code.facts, ..Piece::at(place(part.unwrap_or(page.rect))) });
        }
    }
    if pieces.len() > count || !unread.is_empty() {
        let (texts, pasted) = pieces.split_at_mut(count);
        let taken = pasted.iter().map(|piece| piece.place.rect).chain(unread.iter().map(|unread| unread.place.rect));
        for (rect, piece) in taken.flat_map(|rect| (0..count).map(move |at| (rect, at))) {
            let piece = &mut texts[piece];
            piece.place.rect =
                number_place(piece).map_or(piece.place.rect, |kept| beside(piece.place.rect, rect, kept));
        }
    }
    if has_printed && pieces.len() > count {
        sort_by(pieces, |piece| piece.place.rect.top() + 0.3 * piece.place.rect.left());
    }
    (all, unread)
}

/// A code goes with the piece that bears its number, and else with the one that it lies in, unless its picture is apart.
fn give_to_pieces(codes: &mut Vec<(Code, Option<Rect>)>, pieces: &mut [Piece], page: Rect) {
    for by_number in [true, false] {
        for piece in pieces.iter_mut().filter(|piece| piece.code.is_none()) {
            let is_own = |(code, part): &(Code, Option<Rect>)| match by_number {
                true => piece.text.is_invoice() && piece.number() == code.number(),
                false => {
                    let is_with_text =
                        |part: Rect| part == page || number_place(piece).is_some_and(|at| contains(part, at));
                    contains(piece.place.rect, code.centre) && part.is_none_or(is_with_text)
                }
            };
            piece.code = codes.iter().position(is_own).and_then(|at| codes.remove(at).0.facts);
        }
    }
}

/// The artwork of a typeset invoice, whose code has been found, holds nothing more.
fn is_background(picture: &Picture, pieces: &[Piece], marks: &[Code]) -> bool {
    let has_code = |piece: &&Piece| marks.iter().any(|code| code.number() == piece.number());
    pieces.iter().filter(has_code).filter_map(number_place).any(|at| contains(picture.bounds, at))
}

fn printed_numbers(pieces: &[Piece]) -> impl Iterator<Item = Point> {
    pieces.iter().filter_map(number_place)
}

/// Where a typeset invoice prints its number.
fn number_place(Piece { text, .. }: &Piece) -> Option<Point> {
    let Place { rect, .. } = text.place(Number, text.facts.get(Number).filter(|_| text.is_invoice())?, false)?;
    Some(Point::from_xy(rect.left(), rect.top()))
}
