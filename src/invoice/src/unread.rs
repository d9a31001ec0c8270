//! Finds the parts of a page that may hold an invoice which could not be read.

use fapiao_scene::{GlyphText, Node, Rect, Scene};

use crate::page::{Glance, Piece};
use crate::{Field, Place, Unread, UnreadCause};

/// The shorter side of the smallest picture that may be an invoice, in points. Seals, logos and banners are smaller.
const LEAST_PICTURE_SIDE: f32 = 150.0;
/// The fewest path segments that can spell an invoice's words. A Han character takes about 40.
const LEAST_OUTLINE_SEGMENTS: usize = 2000;
/// The fewest glyphs with no Unicode that can spell them.
const LEAST_UNKNOWN_GLYPHS: usize = 50;

/// `pieces` are what was read on the page.
pub(crate) fn on_page(index: usize, scene: &Scene, glance: Glance, pieces: &[Piece]) -> Vec<Unread> {
    let cause = match glance {
        _ if pieces.iter().any(Piece::is_invoice) => None,
        Glance::Crowded => Some(UnreadCause::Limit),
        _ if pieces.iter().any(lacks_only_number) => Some(UnreadCause::Number),
        _ if is_outlined(scene, glance) => Some(UnreadCause::Outlines),
        Glance::Other => None,
        _ => has_large_picture(scene, glance).then_some(UnreadCause::Picture),
    };
    let page = Rect::from_xywh(0.0, 0.0, scene.width, scene.height).map(|rect| Place { page: index, rect });
    page.zip(cause).map(|(place, cause)| Unread { place, cause }).into_iter().collect()
}

fn lacks_only_number(Piece { text, .. }: &Piece) -> bool {
    text.facts.has(Field::Kind) && text.has_table && text.facts.has(Field::Total) && !text.is_list
}

/// Whether the page's words are shapes, or glyphs whose Unicode the file does not give.
pub(crate) fn is_outlined(scene: &Scene, glance: Glance) -> bool {
    if !matches!(glance, Glance::Mute | Glance::Sparse) {
        return false;
    }
    let (mut segments, mut unknown) = (0, 0);
    scene.for_each_mark(&mut |node| match node {
        Node::Fill { path, .. } => segments += path.len(),
        Node::Text(run) => unknown += run.glyphs.iter().filter(|glyph| glyph.text == GlyphText::Unknown).count(),
        _ => {}
    });
    segments >= LEAST_OUTLINE_SEGMENTS || unknown >= LEAST_UNKNOWN_GLYPHS
}

/// On a page with no text, any picture counts: it may be a small photo, or a strip of a scan.
fn has_large_picture(scene: &Scene, glance: Glance) -> bool {
    let mut is_found = false;
    scene.for_each_mark(&mut |node| {
        let Node::Image { transform, .. } = node else { return };
        let (width, height) = transform.get_scale();
        is_found |= glance == Glance::Mute || width.min(height) >= LEAST_PICTURE_SIDE;
    });
    is_found
}
