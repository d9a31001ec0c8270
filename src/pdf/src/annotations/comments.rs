//! The text of sticky notes and comments, which is not drawn on the page.

use fapiao_scene::{Error, Note};

use super::{is_shown, to_page};
use crate::optional::Purpose;
use crate::page::Page;
use crate::syntax::Dict;
use crate::{geometry, strings};

/// For one page. Any number of annotations can share one long string.
const MAX_NOTES: usize = 2000;
const MAX_BYTES: usize = 4 << 20;
/// On other kinds, `Contents` is drawn already, or describes a picture such as a seal.
const COMMENTED: [&str; 12] = [
    "Text",
    "Highlight",
    "Underline",
    "Squiggly",
    "StrikeOut",
    "Caret",
    "Square",
    "Circle",
    "Line",
    "Polygon",
    "PolyLine",
    "Ink",
];

pub(crate) fn notes(catalog: &Dict, page: &Page) -> Result<Vec<Note>, Error> {
    let (mut notes, mut bytes) = (Vec::new(), 0);
    for annotation in page.dict.dicts("Annots") {
        let is_comment = COMMENTED.iter().any(|kind| annotation.is("Subtype", kind));
        if !is_comment || !is_shown(catalog, &annotation, Purpose::Screen) {
            continue;
        }
        let [text, author] =
            ["Contents", "T"].map(|key| annotation.object(key).and_then(strings::text).unwrap_or_default());
        bytes += text.len() + author.len();
        if bytes > MAX_BYTES || notes.len() == MAX_NOTES {
            return Err(Error::TooLarge("A page has over 2,000 notes, or over 4 MB of text in them.".into()));
        }
        let area = annotation.rect("Rect").map(|area| to_page(page, &annotation, area).transform_rect_bbox(area));
        let area = area.and_then(geometry::rect);
        if let Some(area) = area.filter(|_| !text.trim_ascii().is_empty()) {
            notes.push(Note { area, text, author });
        }
    }
    Ok(notes)
}
