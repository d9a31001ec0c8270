//! Gives widgets appearances that show their values.

use fapiao_edits::FieldType;
use fapiao_scene::{BlendMode, Group, Node, Scene};
use kurbo::Rect;

use super::Job;
use super::artwork::Drawing;
use super::values::Entry;
use crate::annotations::{LEADING, Style};
use crate::form::Located;
use crate::form::field::{Field, OFF, states_of};
use crate::geometry;
use crate::page::Page;
use crate::syntax::{Bytes, Dict, Object};

/// The annotations that marks are saved as.
const MARKS: [&str; 5] = ["Stamp", "Ink", "FreeText", "Text", "Highlight"];

/// A widget on its page.
struct Site<'a> {
    field: &'a Field,
    node: usize,
    index: usize,
    page: &'a Page,
    /// Whether the file says that no appearance is up to date.
    is_stale: bool,
    is_under_mark: bool,
}

impl Job<'_> {
    pub(super) fn refresh_widgets(&mut self) {
        let form = self.form;
        let lies_under = |marks: &[Rect], area: Rect| marks.iter().any(|mark| mark.intersect(area).area() > 0.0);
        let is_marked = |page, area| self.pages.get(&page).is_some_and(|changes| lies_under(&changes.marked, area));
        let marked: Vec<bool> = form.placements.iter().map(|it| is_marked(it.page, it.area)).collect();
        if self.entries.is_empty() && !marked.contains(&true) {
            return;
        }
        let root = Located::catalog(self.document).child("AcroForm");
        let is_stale = root.as_ref().is_some_and(|root| root.dict.is_true("NeedAppearances"));
        let mut marked = marked.into_iter();
        for on_page in form.placements.chunk_by(|one, next| one.page == next.page) {
            let Some(page) = self.document.pages.get(on_page[0].page) else { continue };
            let earlier = earlier_marks(&page);
            for (placement, is_marked) in on_page.iter().zip(&mut marked) {
                let Some((field, node)) = form.field_of(&placement.widget.dict) else { continue };
                let is_redrawn = is_stale || self.culprit(field).is_some();
                let is_under_mark = is_marked || is_redrawn && lies_under(&earlier, placement.area);
                let is_locked = field.facts.read_only && form.editability().signature_effects.is_some();
                if !field.is_signed() && (is_stale || !is_locked) {
                    self.refresh(&Site { field, node, index: placement.page, page: &page, is_stale, is_under_mark });
                }
            }
        }
        if let Some(root) = root {
            // It would make other readers draw the fields anew, in fonts that have no Chinese.
            self.update.set(&root, &[("NeedAppearances", Object::Null)]);
        }
    }

    /// A widget with its field's new value, and without an appearance that cannot show it.
    pub(super) fn as_filled(&self, field: &Field, node: usize, page: &Page) -> Dict {
        let dict = &field.nodes[node].dict;
        let Some(entry) = self.entries.get(field.facts.name.as_str()) else { return dict.clone() };
        let filled = dict.with(&[("V", entry.spelled(field))]);
        match (field.switches.get(node), entry) {
            (Some(switch), _) => in_state(&filled, &switch.state, entry.state_of(switch)),
            (None, Entry::Chosen(chosen)) if field.facts.kind == FieldType::List => {
                let top = self.top_row(dict, page, chosen.first().copied().unwrap_or(0));
                filled.with(&[("AP", Object::Null), ("TI", Object::Number(top as f64))])
            }
            (None, _) => filled.with(&[("AP", Object::Null)]),
        }
    }

    /// Where a list must be scrolled to, for an option to show.
    fn top_row(&self, list: &Dict, page: &Page, option: usize) -> usize {
        let size = Style::of(page, list, &self.document.catalog.dict("AcroForm").unwrap_or_default()).size;
        let (area, turn) = (list.rect("Rect").unwrap_or_default(), list.dict("MK").and_then(|it| it.integer("R")));
        let height = if turn.unwrap_or(0) % 180 == 0 { area.height() } else { area.width() };
        let rows = ((height - 2.0) / (LEADING * if size > 0.0 { size } else { 12.0 })).max(1.0) as usize;
        let count = list.array("Opt").map_or(0, |options| options.len());
        if option < rows { 0 } else { option.min(count.saturating_sub(rows)) }
    }

    /// Draws a widget anew if its appearance is absent or out of date, or would hide a mark.
    fn refresh(&mut self, &Site { field, node, index, page, is_stale, is_under_mark }: &Site<'_>) {
        let (own, edit) = (&field.nodes[node].own, self.culprit(field));
        let (filled, old) = (self.as_filled(field, node, page), own.dict.dict("AP"));
        let switch = field.switches.get(node);
        let can_show_edit = switch.is_some_and(|switch| has_state(&filled, &switch.state));
        let is_current = field.facts.kind == FieldType::Signature
            || !is_stale && if edit.is_some() { can_show_edit } else { old.is_some() };
        if is_current && !is_under_mark {
            return;
        }
        let looks = match switch {
            Some(switch) => Vec::from(
                [switch.state.clone(), OFF.into()].map(|it| (it.clone(), in_state(&filled, &switch.state, it))),
            ),
            None => vec![(Bytes::default(), filled.clone())],
        };
        let draw = |(state, dict): &(Bytes, Dict)| Some((state.clone(), self.artwork.draw(dict, page.resources())?));
        let Some(scenes) = looks.iter().map(draw).collect::<Option<Vec<_>>>() else { return };
        let any = |test: &dyn Fn(&Scene) -> bool| scenes.iter().any(|(_, scene)| test(scene));
        let hides_mark = is_under_mark && any(&has_background);
        let is_no_better =
            if old.is_some() { any(&|it| !it.warnings.is_empty()) } else { !any(&|it| !it.nodes.is_empty()) };
        if is_current && !hides_mark || edit.is_none() && is_no_better {
            return;
        }
        let has_variable_text = switch.is_none() && field.takes_value();
        let keep = |(state, scene)| {
            let scene = if hides_mark { see_through(scene) } else { scene };
            let drawing = Drawing { scene, has_variable_text, edit: edit.clone(), ..Drawing::default() };
            (state, self.artwork.keep(drawing, index, &mut self.update))
        };
        let forms: Vec<(Bytes, Object)> = scenes.into_iter().map(keep).collect();
        let normal = if switch.is_some() { Object::Dict(Dict::new(forms)) } else { forms[0].1.clone() };
        // A button's pressed look holds for any value.
        let others = old.filter(|_| !has_variable_text).unwrap_or_default();
        self.update.set(own, &[("AP", Object::Dict(others.with(&[("N", normal)])))]);
        if let Some(switch) = switch.filter(|_| edit.is_none() && !own.dict.has("AS")) {
            let is_on = filled.name("V").as_ref() == Some(&switch.state);
            self.update.set(own, &[("AS", Object::Name(if is_on { switch.state.clone() } else { OFF.into() }))]);
        } else if let Some(top) = filled.object("TI").filter(|_| edit.is_some()) {
            self.update.set(&field.nodes[node].holder, &[("TI", top)]);
        }
    }
}

fn has_state(widget: &Dict, state: &[u8]) -> bool {
    states_of(widget).raw(state).and_then(Object::stream).is_some()
}

/// A check box or radio button in a state. It keeps its appearances only if they can show it `on`.
fn in_state(widget: &Dict, on: &[u8], state: Bytes) -> Dict {
    let widget = widget.with(&[("AS", Object::Name(state))]);
    if has_state(&widget, on) { widget } else { widget.with(&[("AP", Object::Null)]) }
}

/// In page space.
fn earlier_marks(page: &Page) -> Vec<Rect> {
    let marks = page.dict.dicts("Annots").into_iter().filter(|it| MARKS.iter().any(|kind| it.is("Subtype", kind)));
    marks.filter_map(|mark| Some(page.transform.transform_rect_bbox(mark.rect("Rect")?))).collect()
}

fn has_background(scene: &Scene) -> bool {
    let mut found = false;
    scene.for_each_mark(&mut |mark| {
        let area = geometry::bounds(mark).filter(|_| matches!(mark, Node::Fill { .. } | Node::Image { .. }));
        found |= area.is_some_and(|area| area.width() * area.height() > scene.width * scene.height / 2.0);
    });
    found
}

/// Other readers draw fields over all marks, whatever their order. One that multiplies lets a seal beneath it show.
fn see_through(scene: Scene) -> Scene {
    let group = Group { nodes: scene.nodes, blend: BlendMode::Multiply, ..Group::default() };
    Scene { nodes: vec![Node::Group(group)], ..scene }
}
