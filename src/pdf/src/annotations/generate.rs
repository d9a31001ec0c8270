//! Draws an annotation from its properties, when it brings no appearance.

use fapiao_scene::{BlendMode, Group};
use kurbo::Affine;

use super::appearance::{place, to_page};
use super::lettering::Style;
use super::pen::Pen;
use super::subject::Subject;
use super::{field, markup, notes};
use crate::content::{Interpreter, Placed};
use crate::page::Page;
use crate::syntax::Dict;

/// `old` is an appearance that the file says may be out of date, or a button's icon.
#[inline(never)]
pub(super) fn generate(interpreter: &mut Interpreter<'_>, page: &Page, dict: &Dict, old: Option<Placed>) {
    let Some(area) = dict.rect("Rect") else { return };
    let form = interpreter.context.catalog.dict("AcroForm").unwrap_or_default();
    let subject = Subject { dict, area, style: Style::of(page, dict, &form), form };
    let blend = if dict.is("Subtype", "Highlight") { BlendMode::Multiply } else { BlendMode::Normal };
    let group = Group { opacity: dict.number("CA").unwrap_or(1.0).clamp(0.0, 1.0) as f32, blend, ..Group::default() };
    let mut pen = Pen { interpreter, transform: to_page(page, dict, area) };
    pen.in_group(group, &mut |pen| match dict.name("Subtype").as_deref().unwrap_or_default() {
        b"Widget" => {
            let old = old.as_ref().map(|old| pen.interpreter.capture(&mut |interpreter| interpreter.draw_placed(old)));
            field::draw(&subject, old, pen);
        }
        b"FreeText" => notes::free_text(&subject, pen),
        b"Stamp" => notes::stamp(&subject, pen),
        b"Text" | b"FileAttachment" => notes::icon(&subject, pen),
        other => markup::draw(other, dict, area, pen),
    });
}

/// A push button's picture, centred and as large as it fits. Form fillers put seals and QR codes there.
#[inline(never)]
pub(super) fn icon(page: &Page, button: &Dict, form: &Dict) -> Option<Placed> {
    let looks = button.dict("MK")?;
    let icon = looks.stream("I").filter(|_| looks.integer("TP").is_some_and(|position| position != 0))?;
    let mut content = place(page, button, icon, form)?;
    if !looks.dict("IF").is_some_and(|fit| fit.is("S", "A")) {
        let (area, source) =
            (button.rect("Rect")?, content.stream.dict.matrix("Matrix").transform_rect_bbox(content.clip));
        let stretch = area.width() / source.width() * source.height() / area.height();
        let centred = to_page(page, button, area) * Affine::translate(area.center().to_vec2());
        let squeeze = Affine::scale_non_uniform(stretch.recip().min(1.0), stretch.min(1.0));
        content.transform = centred * squeeze * centred.inverse() * content.transform;
    }
    Some(content)
}
