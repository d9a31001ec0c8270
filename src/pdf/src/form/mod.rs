//! A document's interactive form (ISO 32000-2, 12.7).

mod actions;
pub(crate) mod field;
mod located;
mod rights;
pub(crate) mod tree;
mod widgets;

use std::any::Any;
use std::rc::Rc;

use fapiao_edits::{Editability, FieldType, FormField};
use fapiao_scene::{Document, Error, Scene, Warning, WarningCode};
use rustc_hash::FxHashMap;

use self::field::Field;
pub(crate) use self::located::Located;
use self::tree::{Node, Tree};
pub(crate) use self::widgets::Placement;
use crate::document::PdfDocument;
use crate::optional::Purpose;
use crate::syntax::{Dict, Object};

/// A PDF's fields, and what may be changed in it.
pub struct Form {
    pub(crate) fields: Vec<Field>,
    pub(crate) placements: Vec<Placement>,
    /// The field and the node that each widget is, by its identity.
    by_widget: FxHashMap<usize, (usize, usize)>,
    editability: Editability,
    has_lost_fields: bool,
}

/// Bounds the work, and the size of the answer: any number of fields can share one long name or list.
struct Budget(usize);

impl Budget {
    const UNITS: usize = 8 << 20;

    fn spend(&mut self, units: usize) -> Result<(), Error> {
        let too_large = || Error::TooLarge("The form has more fields, options or text than can be read.".into());
        self.0 = self.0.checked_sub(units).ok_or_else(too_large)?;
        Ok(())
    }

    fn spend_on(&mut self, text: &str) -> Result<(), Error> {
        self.spend(4 + text.len() / 4)
    }
}

pub(crate) fn as_pdf(document: &mut dyn Document) -> Option<&mut PdfDocument> {
    (document as &mut dyn Any).downcast_mut()
}

impl Form {
    /// `None` for a document that is no PDF.
    pub fn of(document: &mut dyn Document) -> Result<Option<Rc<Self>>, Error> {
        as_pdf(document).map(|document| Self::kept_by(document)).transpose()
    }

    pub(crate) fn kept_by(document: &PdfDocument) -> Result<Rc<Self>, Error> {
        if let Some(form) = document.form.get().and_then(|kept| kept.clone().downcast().ok()) {
            return Ok(form);
        }
        let form = Rc::new(Self::read(document)?);
        document.form.get_or_init(|| form.clone());
        Ok(form)
    }

    /// In the form's own order.
    pub fn fields(&self) -> Vec<&FormField> {
        self.fields.iter().map(|field| &field.facts).collect()
    }

    /// What may be changed, and what saving does to the file.
    pub fn editability(&self) -> &Editability {
        &self.editability
    }

    /// Says so if fields are missing from the list.
    pub fn warning(&self) -> Option<Warning> {
        let message = "Some fields of the form are damaged or missing in the file.";
        self.has_lost_fields.then(|| Warning::new(WarningCode::Damaged, message))
    }

    /// The field that a widget belongs to, and its index among that field's nodes.
    pub(crate) fn field_of(&self, widget: &Dict) -> Option<(&Field, usize)> {
        self.by_widget.get(&widget.identity()).map(|&(field, node)| (&self.fields[field], node))
    }

    fn read(document: &PdfDocument) -> Result<Self, Error> {
        let (placements, mut budget) = (widgets::placements(document), Budget(Budget::UNITS));
        let widgets: Vec<Located> = placements.iter().map(|placement| placement.widget.clone()).collect();
        let root = Located::catalog(document).child("AcroForm");
        let Tree { leaves, names, has_lost_nodes, .. } = Tree::read(root.as_ref(), &widgets, &mut budget)?;
        let (mut fields, mut by_widget) = (Vec::new(), FxHashMap::default());
        for (name, kind, nodes) in by_name(leaves) {
            by_widget.extend(nodes.iter().enumerate().map(|(at, node)| (node.own.dict.identity(), (fields.len(), at))));
            let field = Field::new(name, kind, nodes);
            budget.spend(field.text_bytes() / 4 + 4 * field.facts.options.len())?;
            fields.push(field);
        }
        rights::apply_locks(&mut fields, &mut budget)?;
        for index in 0..fields.len() {
            if fields[index].facts.kind == FieldType::Button
                && let Some(names) = actions::resets(&fields[index], &fields, &names)
            {
                budget.spend(fields.len() + names.iter().map(String::len).sum::<usize>() / 4)?;
                fields[index].facts.resets = Some(names);
            }
        }
        for on_page in placements.chunk_by(|one, next| one.page == next.page) {
            let Some(page) = document.pages.get(on_page[0].page) else { continue };
            for (tab_index, placement) in on_page.iter().enumerate() {
                let Some(&(field, node)) = by_widget.get(&placement.widget.dict.identity()) else { continue };
                let Field { facts, nodes, switches, .. } = &mut fields[field];
                if let Some(mut widget) = placement.describe(&document.catalog, &page, &nodes[node].dict, tab_index) {
                    widget.on_value = switches.get(node).map(|switch| switch.option.value.clone());
                    budget.spend_on(widget.caption.as_deref().unwrap_or_default())?;
                    facts.widgets.push(widget);
                }
            }
        }
        let has_lost_fields = has_lost_nodes || document.catalog.has_lost("AcroForm");
        Ok(Self { editability: rights::editability(document, &fields), fields, placements, by_widget, has_lost_fields })
    }

    /// An annotation as it shows beneath an input.
    fn emptied(&self, entry: &Object) -> Option<Object> {
        let (field, node) = self.field_of(&entry.dict()?)?;
        let dict = &field.nodes[node].dict;
        let is_fillable = self.editability.can_fill && field.takes_value() && !field.facts.read_only;
        is_fillable.then(|| {
            Object::Dict(match field.facts.kind {
                FieldType::Checkbox | FieldType::Radio => dict.with(&[("AS", Object::of_name("Off"))]),
                _ => dict.with(&[("AP", Object::Null), ("V", Object::of_text("")), ("Opt", Object::of_items(vec![]))]),
            })
        })
    }
}

/// Nodes of one name are one field, wherever they stand. One without a name, or of another kind, is given a number.
fn by_name(leaves: Vec<Node>) -> Vec<(String, FieldType, Vec<Node>)> {
    let (mut fields, mut known) = (Vec::<(String, FieldType, Vec<Node>)>::new(), FxHashMap::<String, usize>::default());
    for node in leaves {
        let Some(kind) = field::kind_of(&node.dict) else { continue };
        let mut name = node.name.to_string();
        while name.is_empty() || known.get(&name).is_some_and(|&at| fields[at].1 != kind) {
            name = format!("{name}#{}", node.holder.entry.id().map_or(fields.len(), |id| id as usize));
        }
        let at = *known.entry(name.clone()).or_insert(fields.len());
        if at == fields.len() {
            fields.push((name, kind, Vec::new()));
        }
        fields[at].2.push(node);
    }
    fields
}

/// A page whose fillable fields show no value. `None` if it has none.
#[inline(never)]
pub fn scene_for_filling(document: &mut dyn Document, index: usize) -> Option<Scene> {
    let document = as_pdf(document)?;
    let (form, mut page) = (Form::kept_by(document).ok()?, document.pages.get(index)?);
    let annotations = page.dict.array("Annots")?;
    annotations.iter().find_map(|entry| form.emptied(entry))?;
    let emptied = annotations.iter().map(|entry| form.emptied(entry).unwrap_or_else(|| entry.clone())).collect();
    page.dict = page.dict.with(&[("Annots", Object::of_items(emptied))]);
    Some(document.draw(&page, Purpose::Screen, &[]).0)
}
