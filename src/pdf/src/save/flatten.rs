//! Makes the form part of the pages. Only signed signature fields stay, so that a signature never just disappears.

use fapiao_edits::Xfa;

use super::Job;
use super::artwork::Drawing;
use crate::annotations::{self, to_page};
use crate::form::Located;
use crate::optional::Purpose;
use crate::page::Page;
use crate::syntax::{Dict, Object};

impl Job<'_> {
    pub(super) fn flatten_form(&mut self) {
        let form = self.form;
        for on_page in form.placements.chunk_by(|one, next| one.page == next.page) {
            let index = on_page[0].page;
            let Some(page) = self.document.pages.get(index) else { continue };
            // In the order in which they are drawn.
            for widget in page.dict.dicts("Annots").iter().filter(|it| it.is("Subtype", "Widget")) {
                self.flatten_widget(widget, index, &page);
            }
        }
        let catalog = Located::catalog(self.document);
        let Some(root) = catalog.child("AcroForm").filter(|_| form.editability().xfa != Some(Xfa::Only)) else {
            return;
        };
        let signed = form.fields.iter().filter(|field| field.is_signed());
        let signed: Vec<Object> = signed.map(|field| field.nodes[0].holder.entry.clone()).collect();
        self.update.set(&catalog, &[("NeedsRendering", Object::Null)]);
        if signed.is_empty() {
            self.update.set(&catalog, &[("AcroForm", Object::Null)]);
        } else {
            self.update
                .set(&root, &[("Fields", Object::of_items(signed)), ("XFA", Object::Null), ("CO", Object::Null)]);
        }
    }

    fn flatten_widget(&mut self, widget: &Dict, index: usize, page: &Page) {
        let (filled, edit) = match self.form.field_of(widget) {
            Some((field, _)) if field.is_signed() => return,
            Some((field, node)) => (self.as_filled(field, node, page), self.culprit(field)),
            None => (widget.clone(), None),
        };
        let is_shown = annotations::is_shown(&self.document.catalog, widget, Purpose::Screen);
        let scene = is_shown.then(|| self.artwork.draw(&filled, page.resources())).flatten();
        let changes = self.pages.entry(index).or_default();
        changes.removed.insert(widget.identity());
        if let Some(scene) = scene.filter(|scene| !scene.nodes.is_empty() || !scene.warnings.is_empty()) {
            let (drawing, area) =
                (Drawing { scene, edit, ..Drawing::default() }, widget.rect("Rect").unwrap_or_default());
            let place = page.transform.inverse() * to_page(page, widget, area) * drawing.fit(area);
            changes.content.push((self.artwork.keep(drawing, index, &mut self.update), place));
        }
    }
}
