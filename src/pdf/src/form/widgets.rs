//! Where widgets lie, how they look, and the order that Tab takes through them (ISO 32000-2, 12.5.1).

use std::cell::LazyCell;

use fapiao_edits::{Align, Rgb, Widget};
use fapiao_scene::Color;
use kurbo::Rect;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Located;
use crate::annotations::{self, Style, color_entry, to_page};
use crate::document::PdfDocument;
use crate::optional::Purpose;
use crate::page::Page;
use crate::strings;
use crate::syntax::{Dict, Object};

/// A widget on a page.
pub(crate) struct Placement {
    pub(crate) widget: Located,
    pub(crate) page: usize,
    /// In page space.
    pub(crate) area: Rect,
}

/// Every page's widgets, in its tab order.
pub(super) fn placements(document: &PdfDocument) -> Vec<Placement> {
    let structure = LazyCell::new(|| structure_order(&document.catalog));
    let mut all = Vec::new();
    for index in 0..document.pages.count() {
        let Some((located, page)) = Located::with_page(document, index) else { continue };
        let place = |widget: Located| {
            let area = widget.dict.rect("Rect").unwrap_or_default();
            Placement { area: to_page(&page, &widget.dict, area).transform_rect_bbox(area), page: index, widget }
        };
        let widgets = located.children("Annots").into_iter().flatten().filter(|it| it.dict.is("Subtype", "Widget"));
        let mut widgets: Vec<Placement> = widgets.map(place).collect();
        match page.dict.name("Tabs").as_deref() {
            Some(b"R") => sort_in_bands(&mut widgets, &|area| area),
            Some(b"C") => sort_in_bands(&mut widgets, &|area| Rect::new(area.y0, area.x0, area.y1, area.x1)),
            Some(b"S") => sort_by(&mut widgets, &|it| {
                structure.get(&it.widget.dict.identity()).map_or(f64::MAX, |&position| position as f64)
            }),
            _ => {}
        }
        all.append(&mut widgets);
    }
    all
}

fn sort_by(widgets: &mut [Placement], key: &dyn Fn(&Placement) -> f64) {
    widgets.sort_by(|one, other| key(one).total_cmp(&key(other)));
}

/// Row by row, as `view` shows them. A row holds those that start above the middle of its first.
fn sort_in_bands(mut widgets: &mut [Placement], view: &dyn Fn(Rect) -> Rect) {
    sort_by(widgets, &|it| view(it.area).y0);
    while let Some(middle) = widgets.first().map(|first| view(first.area).center().y) {
        let length = widgets.iter().take_while(|it| view(it.area).y0 <= middle).count();
        let (row, rest) = widgets.split_at_mut(length.max(1));
        sort_by(row, &|it| view(it.area).x0);
        widgets = rest;
    }
}

/// The place of each annotation in the structure tree, by its identity.
fn structure_order(catalog: &Dict) -> FxHashMap<usize, usize> {
    let (mut order, mut seen) = (FxHashMap::default(), FxHashSet::default());
    let mut waiting = Vec::from_iter(catalog.object("StructTreeRoot"));
    while let Some(node) = waiting.pop() {
        match node.resolve().filter(|node| node.identity().is_some_and(|identity| seen.insert(identity))) {
            Some(Object::Array(kids)) => waiting.extend(kids.iter().rev().cloned()),
            Some(Object::Dict(element)) => {
                order.extend(element.dict("Obj").map(|annotation| (annotation.identity(), seen.len())));
                waiting.extend(element.object("K"));
            }
            _ => {}
        }
    }
    order
}

impl Placement {
    /// `None` if it does not show. `dict` has what the widget inherits.
    pub(super) fn describe(&self, catalog: &Dict, page: &Page, dict: &Dict, tab_index: usize) -> Option<Widget> {
        if self.area.area() <= 0.0 || !annotations::is_shown(catalog, dict, Purpose::Screen) {
            return None;
        }
        let (form, looks) = (catalog.dict("AcroForm").unwrap_or_default(), dict.dict("MK").unwrap_or_default());
        let style = Style::of(page, dict, &form);
        let rgb = |[red, green, blue, _]: Color| Rgb([red, green, blue]);
        let rounded = |length: f64| (length * 1000.0).round() / 1000.0;
        let page_turns = if to_page(page, dict, Rect::ZERO) == page.transform { page.quarter_turns } else { 0 };
        let is_push_button = dict.integer("Ff").unwrap_or(0) & annotations::flags::PUSH_BUTTON != 0;
        Some(Widget {
            page: self.page + 1,
            rect: [self.area.x0, self.area.y0, self.area.x1, self.area.y1].map(rounded),
            on_value: None,
            rotation: (i64::from(page_turns) - looks.integer("R").unwrap_or(0) / 90).rem_euclid(4) * 90,
            tab_index,
            font_size: rounded(style.size * page.unit()),
            align: match dict.integer("Q").or_else(|| form.integer("Q")) {
                Some(1) => Align::Center,
                Some(2) => Align::Right,
                _ => Align::Left,
            },
            color: rgb(style.color),
            background: color_entry(&looks, "BG").map(rgb),
            border_color: color_entry(&looks, "BC").map(rgb),
            caption: looks.object("CA").and_then(strings::text).filter(|_| is_push_button),
        })
    }
}
