//! Invoices that are pictures: scans, photos and pasted screenshots. Only their QR codes tell what and where they are.

use fapiao_scene::{Point, Rect, Scene, Transform};
use fapiao_text::sort_by;

use crate::pictures::{Picture, contains};
use crate::printed_text::regions::{self, Head};
use crate::qr::{self, Code};

/// The sine of the tilt beyond which a straight cut would take a corner off an invoice.
const MAX_TILT: f32 = 0.035;
/// How far an invoice reaches at least, to the right of its code and below it, in sides of the code.
const REACH: (f32, f32) = (6.0, 3.5);

/// What one picture holds.
pub(crate) struct Scan {
    pub bounds: Rect,
    /// Each code, with the part of the picture that its invoice takes up.
    pub codes: Vec<(Code, Rect)>,
    /// Whether it looks like a document of its own, and not like a photo of something, a banner or a background.
    pub is_document: bool,
}

impl Scan {
    /// `bounds` is what the picture's invoices may take up.
    #[inline(never)]
    pub fn of(scene: &Scene, picture: &Picture, bounds: Rect) -> Self {
        let (codes, is_print) = qr::in_picture(scene, picture);
        let is_document = is_print && !picture.is_banner() && !picture.is_under_text(scene);
        Self { bounds, codes: with_parts(codes, bounds), is_document }
    }
}

/// Each code with the part of `bounds` that its invoice takes up: all of it, if they cannot be parted.
pub(crate) fn with_parts(mut codes: Vec<Code>, bounds: Rect) -> Vec<(Code, Rect)> {
    // Of a stack, the top sheet comes first.
    let all = codes.clone();
    sort_by(&mut codes, |code| f32::from(all.iter().any(|other| lies_beneath(code, other))));
    let parts = cut(&codes, bounds).unwrap_or_default();
    let with_part = |code: Code| {
        let part = parts.iter().copied().find(|&part| contains(part, code.centre));
        (code, part.unwrap_or(bounds))
    };
    codes.into_iter().map(with_part).collect()
}

/// Whether `other` follows so closely below `code` that its sheet must cover the rest of that one.
fn lies_beneath(code: &Code, other: &Code) -> bool {
    let (apart, unit) = (other.centre - code.centre, code.side * code.across.length());
    (0.5..3.0).contains(&(code.across.cross(apart) / unit)) && (code.across.dot(apart) / unit).abs() < 3.0
}

/// A part for each code. `None` where a cut might go through an invoice.
fn cut(codes: &[Code], bounds: Rect) -> Option<Vec<Rect>> {
    let Point { x, y } = codes.first()?.across;
    let along = if x.abs() > y.abs() { Point::from_xy(x.signum(), 0.0) } else { Point::from_xy(0.0, y.signum()) };
    let to_page = Transform::from_row(along.x, along.y, -along.y, along.x, 0.0, 0.0);
    let to_sheet = to_page.invert()?;
    let sheet = bounds.transform(to_sheet)?;
    let head = |&Code { ref facts, mut centre, across, side }: &Code| {
        to_sheet.map_point(&mut centre);
        // On the other forms the code stands in the top left corner, and is a tenth of their width.
        let is_in_corner = !facts.as_ref().and_then(|facts| facts.kind()).is_some_and(|kind| kind.row().is_ticket);
        let is_straight = across.cross(along).abs() < MAX_TILT * across.dot(along);
        let has_room = centre.x + REACH.0 * side < sheet.right() && centre.y + REACH.1 * side < sheet.bottom();
        let head = Head { centre: centre.x + 4.4 * side, top: centre.y - 0.6 * side, size: side / 3.0 };
        (is_in_corner && is_straight && has_room).then_some(head)
    };
    let parts = regions::cut(codes.iter().map(head).collect::<Option<_>>()?, &[], sheet);
    parts.into_iter().map(|part| part.transform(to_page)?.intersect(&bounds)).collect()
}
