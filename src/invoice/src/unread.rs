//! Tells when the text of a page may be an invoice that could not be read. `codes` does the same for its pictures.

use fapiao_scene::{GlyphText, Node, Rect, Scene, WarningCode};

use crate::piece::{Glance, Piece};
use crate::{Field, Place, Unread, UnreadCause};

/// The fewest path segments that can spell an invoice's words. A Han character takes about 40.
const LEAST_OUTLINE_SEGMENTS: usize = 2000;
/// The fewest glyphs with no Unicode that can spell them.
const LEAST_UNKNOWN_GLYPHS: usize = 50;

/// `pieces` are what was read on the page.
pub(crate) fn on_page(index: usize, scene: &Scene, glance: Glance, pieces: &[Piece]) -> Option<Unread> {
    let cause = match glance {
        _ if pieces.iter().any(Piece::is_invoice) => None,
        Glance::Crowded => Some(UnreadCause::Limit),
        _ if pieces.iter().any(lacks_only_number) => Some(UnreadCause::Number),
        _ if is_outlined(scene, glance) => Some(UnreadCause::Outlines),
        _ if has_lost_content(scene) && pieces.iter().all(|piece| piece.text.items.is_empty()) => {
            Some(UnreadCause::Damaged)
        }
        _ => None,
    };
    let page = Rect::from_xywh(0.0, 0.0, scene.width, scene.height).map(|rect| Place { page: index, rect });
    page.zip(cause).map(|(place, cause)| Unread { place, cause })
}

/// What is missing from the page, such as a picture that could not be decoded, may have been the invoice.
fn has_lost_content(scene: &Scene) -> bool {
    use WarningCode::*;
    scene.warnings.iter().any(|warning| matches!(warning.code, Image | Damaged | Truncated | TooLarge | Asset))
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
