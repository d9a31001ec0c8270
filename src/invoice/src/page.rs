//! The documents on one page, each with its printed text and its QR code.

use fapiao_scene::{Point, Rect, Scene, TextRun, Transform};
use fapiao_text::{Placed, sort_by};

use crate::pictures::contains;
use crate::piece::{Glance, Piece};
use crate::printed_text::{self, Rules, regions};
use crate::{Place, Unread, codes, recognized, unread};

/// The pieces in reading order, and what could not be read. `lines` were recognised in its pictures.
/// With `is_expected`, the text is read even if it does not look like an invoice's.
#[inline(never)]
pub(crate) fn read(
    index: usize,
    scene: &Scene,
    glance: Glance,
    is_expected: bool,
    lines: &[TextRun],
) -> (Vec<Piece>, Vec<Unread>) {
    let has_text = glance == Glance::Promising || is_expected && glance != Glance::Crowded;
    let Some(mut page) = Page::new(index, scene, has_text.then_some(0)) else { return Default::default() };
    let whole = Place { page: index, rect: page.rect };
    let turned = page.turned_invoices(scene);
    if !turned.is_empty() {
        page.crop_to_text();
    }
    let mut pieces = page.pieces(printed_text::heads(&page.letters));
    if !turned.is_empty() {
        pieces.extend(turned);
        sort_by(&mut pieces, |piece| piece.place.rect.top() + 0.3 * piece.place.rect.left());
    }
    let (codes, mut unread) = codes::add(&mut pieces, scene, whole, glance);
    if let Some(whole_page) = unread::on_page(index, scene, glance, &pieces) {
        unread.retain(|picture| picture.place != whole_page.place);
        unread.insert(0, whole_page);
    }
    if !lines.is_empty() {
        recognized::add(lines, scene, whole, &codes, &mut pieces, &mut unread);
    }
    (pieces, unread)
}

/// Letters and regions are measured on the page turned so that its text is upright.
struct Page {
    index: usize,
    rect: Rect,
    upright_rect: Rect,
    letters: Vec<Placed>,
    rules: Rules,
    to_page: Transform,
}

impl Page {
    /// Without `quarter_turns` the text is left unread.
    fn new(index: usize, scene: &Scene, quarter_turns: Option<usize>) -> Option<Self> {
        let (letters, to_page) = quarter_turns.map(|turns| fapiao_text::placed(scene, turns)).unwrap_or_default();
        let rect = Rect::from_xywh(0.0, 0.0, scene.width, scene.height)?;
        let rules = if letters.is_empty() { Rules::default() } else { Rules::of(scene, to_page) };
        Some(Self { index, rect, upright_rect: rect.transform(to_page.invert()?)?, letters, rules, to_page })
    }

    /// Printing tools turn some documents on their side, to fit them beside others.
    fn turned_invoices(&self, scene: &Scene) -> Vec<Piece> {
        let is_turned = |character| self.letters.iter().any(|letter| !letter.level && letter.character == character);
        let turns = if "票号码".chars().all(is_turned) { 1..4 } else { 0..0 };
        let read = |mut page: Self| {
            page.crop_to_text();
            page.pieces(printed_text::heads(&page.letters))
        };
        turns
            .filter_map(|turns| Self::new(self.index, scene, Some(turns)))
            .flat_map(read)
            .filter(Piece::is_invoice)
            .collect()
    }

    /// Keeps what lies around the level text, with room for a form's frame and its QR code.
    fn crop_to_text(&mut self) {
        let around = |&Placed { left, right, middle, size, .. }: &Placed| {
            Rect::from_ltrb(left - size, middle - 1.5 * size, right + size, middle + 1.5 * size)
        };
        let boxes = self.letters.iter().filter(|letter| letter.level).filter_map(around);
        self.upright_rect = boxes.reduce(|a, b| a.join(&b).unwrap_or(a)).unwrap_or(self.upright_rect);
    }

    fn pieces(&self, heads: Vec<regions::Head>) -> Vec<Piece> {
        let regions = regions::cut(heads, &self.letters, self.upright_rect);
        let piece = |region: &Rect| {
            let is_inside =
                |letter: &&Placed| regions.len() == 1 || contains(*region, Point::from_xy(letter.left, letter.middle));
            let letters: Vec<_> = self.letters.iter().filter(is_inside).copied().collect();
            let rect = region.transform(self.to_page).and_then(|rect| rect.intersect(&self.rect));
            let place = Place { page: self.index, rect: rect.unwrap_or(self.rect) };
            Piece {
                text: printed_text::read(letters, self.rules.within(*region), self.index, self.to_page),
                ..Piece::at(place)
            }
        };
        regions.iter().map(piece).collect()
    }
}
