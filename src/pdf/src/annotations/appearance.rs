//! The appearance that an annotation brings, and its place on the page (ISO 32000-2, 12.5.5).

use kurbo::{Affine, Rect};

use crate::content::Placed;
use crate::geometry::anticlockwise;
use crate::page::Page;
use crate::syntax::{Dict, Object, Stream};

const NO_ROTATE: i64 = 1 << 4;

pub(super) enum Appearance {
    Stream(Stream),
    /// It is in a state that shows nothing.
    Blank,
    Absent,
    Lost,
}

impl Appearance {
    pub(super) fn of(annotation: &Dict) -> Self {
        let absent_unless_lost = |dict: &Dict, key| if dict.has_lost(key) { Self::Lost } else { Self::Absent };
        let Some(all) = annotation.dict("AP") else { return absent_unless_lost(annotation, "AP") };
        match all.object("N") {
            Some(Object::Stream(stream)) => Self::Stream(stream),
            Some(Object::Dict(states)) => {
                let value = || annotation.name("V").or_else(|| annotation.dict("Parent")?.name("V"));
                let state = annotation.name("AS").or_else(|| value().filter(|state| states.raw(state).is_some()));
                match states.raw(state.as_deref().unwrap_or(b"Off")).map(Object::resolve) {
                    Some(Some(Object::Stream(stream))) => Self::Stream(stream),
                    Some(None) => Self::Lost,
                    _ => Self::Blank,
                }
            }
            _ => absent_unless_lost(&all, "N"),
        }
    }
}

/// Fits an appearance to its annotation's rectangle. `form` holds the defaults of a field.
pub(super) fn place(page: &Page, annotation: &Dict, stream: Stream, form: &Dict) -> Option<Placed> {
    let (dict, target) = (&stream.dict, annotation.rect("Rect")?);
    let clip = dict.rect("BBox").unwrap_or(Rect::from_origin_size((0.0, 0.0), target.size()));
    let matrix = dict.matrix("Matrix");
    let source = matrix.transform_rect_bbox(clip);
    if source.area() == 0.0 || target.area() == 0.0 {
        return None;
    }
    let fit = Affine::translate(-source.origin().to_vec2())
        .then_scale_non_uniform(target.width() / source.width(), target.height() / source.height())
        .then_translate(target.origin().to_vec2());
    Some(Placed {
        stream,
        borrowed: form.dict("DR"),
        transform: to_page(page, annotation, target) * fit * matrix,
        clip,
    })
}

/// From the file's coordinates to page space. Some annotations stay upright, hanging from their top left corner.
pub(crate) fn to_page(page: &Page, annotation: &Dict, area: Rect) -> Affine {
    if annotation.integer("F").unwrap_or(0) & NO_ROTATE == 0 {
        return page.transform;
    }
    let turn = anticlockwise(page.quarter_turns);
    page.transform * Affine::translate((area.x0, area.y1)) * turn * Affine::translate((-area.x0, -area.y1))
}
