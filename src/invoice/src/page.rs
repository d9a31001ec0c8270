//! The documents on one page, each with its printed text and its QR code.

use fapiao_scene::{GlyphText, Node, Point, Rect, Scene, Transform};
use fapiao_text::{Placed, sort_by};

use crate::facts::Facts;
use crate::facts::Field::Number;
use crate::printed_text::{self, PrintedText, Rules, regions};
use crate::qr::{self, Code};
use crate::{Place, scans};

/// A page with more glyphs is no invoice. A full one has about 3,000.
const MAX_GLYPHS: usize = 30_000;
/// Scanned invoices on one sheet.
const MAX_SCANS: usize = 4;

/// One document's share of a page.
pub(crate) struct Piece {
    pub place: Place,
    pub text: PrintedText,
    /// What its QR code says.
    pub code: Option<Facts>,
}

impl Piece {
    pub fn is_invoice(&self) -> bool {
        self.code.is_some() || self.text.is_invoice()
    }

    pub fn number(&self) -> Option<&str> {
        self.text.facts.get(Number).or_else(|| self.code.as_ref()?.get(Number))
    }
}

/// What a glance at a page's glyphs tells.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Glance {
    /// It has 票, as every invoice's title does, or a ¥.
    Promising,
    /// It has nothing that can be read: a scan, or text drawn as outlines.
    Mute,
    /// It has a few words: a cover sheet, or a scan with a caption.
    Sparse,
    Other,
    Crowded,
}

pub(crate) fn glance(scene: &Scene) -> Glance {
    let (mut glyphs, mut readable, mut is_promising) = (0, 0, false);
    scene.for_each_mark(&mut |node| {
        let Node::Text(run) = node else { return };
        glyphs += run.glyphs.len();
        for glyph in &run.glyphs {
            is_promising |= matches!(glyph.text, GlyphText::Char('票' | '¥' | '￥'));
            readable += usize::from(glyph.text != GlyphText::Unknown);
        }
    });
    match () {
        () if glyphs > MAX_GLYPHS => Glance::Crowded,
        () if is_promising => Glance::Promising,
        () if readable == 0 => Glance::Mute,
        () if readable < 400 => Glance::Sparse,
        () => Glance::Other,
    }
}

/// The pieces in reading order. With `is_expected`, the text is read even if it does not look like an invoice's.
#[inline(never)]
pub(crate) fn read(index: usize, scene: &Scene, glance: Glance, is_expected: bool) -> Vec<Piece> {
    let has_text = glance == Glance::Promising || is_expected && glance != Glance::Crowded;
    let Some(mut page) = Page::new(index, scene, has_text.then_some(0)) else { return Vec::new() };
    let turned = page.turned_invoices(scene);
    if !turned.is_empty() {
        page.crop_to_text();
    }
    let mut pieces = page.pieces(printed_text::heads(&page.letters));
    if !turned.is_empty() {
        pieces.extend(turned);
        sort_by(&mut pieces, |piece| piece.place.rect.top() + 0.3 * piece.place.rect.left());
    }
    let printed: Vec<_> = pieces.iter().filter(|piece| piece.text.is_invoice()).filter_map(Piece::number).collect();
    let most_scans = match glance {
        Glance::Mute | Glance::Sparse => MAX_SCANS,
        // A scan may have a layer of recognised text.
        Glance::Promising => usize::from(printed.is_empty()),
        _ => 0,
    };
    let mut codes = qr::read(scene, &printed, most_scans);
    if printed.is_empty()
        && codes.len() > 1
        && let Some((to_page, heads)) = scans::heads(&codes, page.rect)
    {
        page.turn(to_page);
        pieces = page.pieces(heads);
    }
    // A code goes with the piece that bears its number, and else with the one that it lies in.
    for by_number in [true, false] {
        for piece in pieces.iter_mut().filter(|piece| piece.code.is_none()) {
            let is_own = |code: &Code| match by_number {
                true => piece.text.is_invoice() && piece.number() == code.facts.get(Number),
                false => contains(piece.place.rect, code.centre),
            };
            piece.code = codes.iter().position(is_own).map(|at| codes.remove(at).facts);
        }
    }
    for code in codes {
        if pieces
            .iter()
            .all(|piece| piece.code.as_ref().is_none_or(|known| known.get(Number) != code.facts.get(Number)))
        {
            let place = Place { page: index, rect: page.rect };
            pieces.push(Piece { place, text: PrintedText::default(), code: Some(code.facts) });
        }
    }
    pieces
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

    /// Letters that were measured another way up are of no more use.
    fn turn(&mut self, to_page: Transform) {
        if to_page != self.to_page {
            self.upright_rect =
                to_page.invert().and_then(|to_sheet| self.rect.transform(to_sheet)).unwrap_or(self.rect);
            (self.letters, self.to_page) = (Vec::new(), to_page);
        }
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
                place,
                text: printed_text::read(letters, self.rules.within(*region), self.index, self.to_page),
                code: None,
            }
        };
        regions.iter().map(piece).collect()
    }
}

fn contains(rect: Rect, point: Point) -> bool {
    (rect.left()..rect.right()).contains(&point.x) && (rect.top()..rect.bottom()).contains(&point.y)
}
