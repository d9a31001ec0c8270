//! Annotations and form fields. Seals are often nowhere else.

mod appearance;
pub(crate) mod comments;
mod field;
pub(crate) mod flags;
mod generate;
mod layout;
mod lettering;
mod markup;
mod notes;
mod pen;
mod subject;

use fapiao_scene::Node;

use self::appearance::{Appearance, place};
use self::generate::generate;
pub(crate) use self::{appearance::to_page, layout::LEADING, lettering::Style, pen::color_entry};
use crate::content::Interpreter;
use crate::fault::Fault;
use crate::optional::{self, Purpose};
use crate::page::Page;
use crate::syntax::{Dict, Object};

const HIDDEN: i64 = 1 << 1;
const PRINT: i64 = 1 << 2;
const NO_VIEW: i64 = 1 << 5;

/// What the page's annotations show.
pub(crate) fn draw(interpreter: &mut Interpreter<'_>, page: &Page) -> Vec<Node> {
    let mut nodes = Vec::new();
    // A list that is lost counts as one lost annotation.
    for entry in page.dict.raw(b"Annots").map(Object::items).unwrap_or_default().iter() {
        match entry.resolve() {
            Some(Object::Dict(annotation))
                if is_shown(interpreter.context.catalog, &annotation, interpreter.context.purpose) =>
            {
                nodes.append(&mut interpreter.capture(&mut |interpreter| draw_one(interpreter, page, &annotation)));
            }
            None => interpreter.report.lost(Fault::Damaged),
            Some(_) => {}
        }
    }
    nodes
}

fn draw_one(interpreter: &mut Interpreter<'_>, page: &Page, annotation: &Dict) {
    let (is_link, is_field) = (annotation.is("Subtype", "Link"), annotation.is("Subtype", "Widget"));
    // An invisible signature has no area, and loses nothing with its appearance.
    let has_area = annotation.rect("Rect").is_some_and(|area| area.area() > 0.0);
    if is_field && !has_area {
        return;
    }
    let form = is_field.then(|| interpreter.context.catalog.dict("AcroForm")).flatten().unwrap_or_default();
    let can_be_made = !is_link && annotation.inherited("FT").and_then(|kind| kind.name()).as_deref() != Some(b"Sig");
    let may_be_stale = can_be_made && form.is_true("NeedAppearances");
    match Appearance::of(annotation) {
        Appearance::Stream(stream) => match place(page, annotation, stream, &form) {
            placed if may_be_stale => generate(interpreter, page, annotation, placed),
            placed => placed.iter().for_each(|placed| interpreter.draw_placed(placed)),
        },
        Appearance::Blank if may_be_stale => generate(interpreter, page, annotation, None),
        Appearance::Absent if can_be_made => {
            generate(interpreter, page, annotation, generate::icon(page, annotation, &form))
        }
        Appearance::Lost if has_area => interpreter.report.lost(Fault::Damaged),
        Appearance::Absent | Appearance::Blank | Appearance::Lost => {}
    }
}

/// All that shows on the screen is printed too, whatever its flags say, so that no seal is missing on paper.
pub(crate) fn is_shown(catalog: &Dict, annotation: &Dict, purpose: Purpose) -> bool {
    let flags = annotation.integer("F").unwrap_or(0);
    flags & HIDDEN == 0
        && (flags & NO_VIEW == 0 || purpose == Purpose::Print && flags & PRINT != 0)
        && !annotation.is("Subtype", "Popup")
        && annotation.dict("OC").is_none_or(|group| optional::is_visible(catalog, &group, purpose))
}

pub(crate) fn has_print_only(page: &Page) -> bool {
    page.dict.dicts("Annots").iter().any(|it| it.integer("F").unwrap_or(0) & (NO_VIEW | PRINT) == NO_VIEW | PRINT)
}
