//! Stores the fields' values.

use fapiao_edits::Culprit;
use rustc_hash::FxHashSet;

use super::Job;
use super::values::Entry;
use crate::form::Located;
use crate::form::field::Field;
use crate::syntax::Object;

impl Job<'_> {
    pub(super) fn fill(&mut self) {
        if self.entries.is_empty() {
            return;
        }
        let (form, catalog) = (self.form, Located::catalog(self.document));
        form.fields.iter().for_each(|field| self.store(field));
        let root = catalog.child("AcroForm");
        self.enlist_strays(root.as_ref());
        if let Some(root) = root {
            // Readers that know XFA would show its old data instead.
            self.update.set(&root, &[("XFA", Object::Null)]);
            self.update.set(&catalog, &[("NeedsRendering", Object::Null)]);
        }
    }

    /// `None` for a field that is not edited.
    pub(super) fn culprit(&self, field: &Field) -> Option<Culprit> {
        self.entries.contains_key(field.facts.name.as_str()).then(|| Culprit::Field(field.facts.name.clone()))
    }

    /// Merging often drops fields from the form and keeps their widgets. Most programs then overlook their values.
    fn enlist_strays(&mut self, root: Option<&Located>) {
        let listed = root.and_then(|root| root.dict.array("Fields")).unwrap_or_default();
        let (mut all, mut known) = (listed.to_vec(), FxHashSet::from_iter(listed.iter().filter_map(Object::id)));
        for node in self.form.fields.iter().flat_map(|field| &field.nodes) {
            let is_listed =
                [&node.own, &node.holder].iter().any(|it| it.entry.id().is_some_and(|id| known.contains(&id)));
            if !is_listed && node.root.id().is_some_and(|id| known.insert(id)) {
                all.push(node.root.clone());
            }
        }
        if all.len() > listed.len() {
            let fields = [("Fields", Object::of_items(all))];
            match root {
                Some(root) => self.update.set(root, &fields),
                None => self.update.set(&Located::catalog(self.document), &[("AcroForm", Object::of_entries(&fields))]),
            }
        }
    }

    fn store(&mut self, field: &Field) {
        let Some(entry) = self.entries.get(field.facts.name.as_str()) else { return };
        let value = if field.facts.password { Object::Null } else { entry.spelled(field) };
        let indices = match entry {
            Entry::Chosen(chosen) if !chosen.is_empty() => {
                Object::of_numbers(&Vec::from_iter(chosen.iter().map(|&index| index as f64)))
            }
            _ => Object::Null,
        };
        let entries = [("V", value), ("I", indices), ("RV", Object::Null)];
        for (index, node) in field.nodes.iter().enumerate() {
            self.update.set(&node.holder, &entries);
            // Some producers repeat the value in each widget, and some readers look there first.
            if node.own.dict.has("V") {
                self.update.set(&node.own, &entries);
            }
            if let Some(switch) = field.switches.get(index) {
                self.update.set(&node.own, &[("AS", Object::Name(entry.state_of(switch)))]);
            }
        }
    }
}
