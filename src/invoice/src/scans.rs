//! Where the invoices lie on a scanned sheet, which has only their QR codes to go by.

use fapiao_scene::{Point, Rect, Transform};

use crate::printed_text::regions::Head;
use crate::qr::Code;

/// The sine of the tilt beyond which a straight cut would take a corner off an invoice.
const MAX_TILT: f32 = 0.035;
/// How far an invoice reaches at least, to the right of its code and below it, in sides of the code.
const REACH: (f32, f32) = (6.0, 3.5);

/// From the upright sheet to the page, and the invoices' heads on that sheet. `None` where a cut might go through one.
pub(crate) fn heads(codes: &[Code], page: Rect) -> Option<(Transform, Vec<Head>)> {
    let Point { x, y } = codes.first()?.across;
    let along = if x.abs() > y.abs() { Point::from_xy(x.signum(), 0.0) } else { Point::from_xy(0.0, y.signum()) };
    let to_page = Transform::from_row(along.x, along.y, -along.y, along.x, 0.0, 0.0);
    let to_sheet = to_page.invert()?;
    let sheet = page.transform(to_sheet)?;
    let head = |&Code { ref facts, mut centre, across, side }: &Code| {
        to_sheet.map_point(&mut centre);
        // On the other forms the code stands in the top left corner, and is a tenth of their width.
        let is_in_corner = !facts.kind().is_some_and(|kind| kind.row().is_ticket);
        let is_straight = across.cross(along).abs() < MAX_TILT * across.dot(along);
        let has_room = centre.x + REACH.0 * side < sheet.right() && centre.y + REACH.1 * side < sheet.bottom();
        let head = Head { centre: centre.x + 4.4 * side, top: centre.y - 0.6 * side, size: side / 3.0 };
        (is_in_corner && is_straight && has_room).then_some(head)
    };
    Some((to_page, codes.iter().map(head).collect::<Option<_>>()?))
}
