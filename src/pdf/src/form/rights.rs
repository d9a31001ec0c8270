//! What a file's permissions and signatures allow (ISO 32000-2, 7.6.4.2 and 12.8.2).

use fapiao_edits::{Editability, Restriction, SavedAs, SignatureEffect, SignatureEffects, Xfa};
use fapiao_scene::{Error, Permission};
use rustc_hash::FxHashSet;

use super::field::Field;
use super::{Budget, Located, actions};
use crate::document::PdfDocument;
use crate::syntax::Dict;
use crate::{signatures, strings};

const MODIFY: i64 = 1 << 3;
const ANNOTATE: i64 = 1 << 5;
const FILL: i64 = 1 << 8;

/// The signature dictionaries, each with its field's lock.
fn signed(fields: &[Field]) -> Vec<(Dict, Option<Dict>)> {
    let nodes = fields.iter().filter(|field| field.is_signed()).flat_map(|field| &field.nodes);
    nodes.filter_map(|node| Some((node.dict.dict("V")?, node.holder.dict.dict("Lock")))).collect()
}

/// Makes the fields that a signature has locked read-only.
pub(super) fn apply_locks(fields: &mut [Field], budget: &mut Budget) -> Result<(), Error> {
    for (signature, lock) in signed(fields) {
        for lock in lock.into_iter().chain(signatures::transform(&signature, "FieldMDP")) {
            let listed = lock.array("Fields").unwrap_or_default();
            budget.spend(fields.len() + listed.len())?;
            let listed: FxHashSet<String> = listed.iter().cloned().filter_map(strings::text).collect();
            for field in fields.iter_mut() {
                let is_listed = actions::covers(&listed, &field.facts.name);
                field.facts.read_only |=
                    lock.is("Action", "All") || lock.is("Action", if is_listed { "Include" } else { "Exclude" });
            }
        }
    }
    Ok(())
}

pub(super) fn editability(document: &PdfDocument, fields: &[Field]) -> Editability {
    let mut signed = signed(fields);
    signed.extend(document.catalog.dict("Perms").and_then(|all| Some((all.dict("DocMDP")?, None))));
    let certified = |signature| signatures::transform(signature, "DocMDP").map(|it| signatures::permission(&it));
    let locked =
        signed.iter().filter_map(|(_, lock)| lock.as_ref().filter(|it| it.has("P")).map(signatures::permission));
    let limit = signed.iter().filter_map(|(signature, _)| certified(signature)).chain(locked).min();
    let signers_allow = |needed| limit.is_none_or(|limit| limit >= needed);

    let granted = document.file.security().map_or(-1, |security| security.permissions(&document.password));
    let [may_fill, may_mark, may_modify] = [FILL | ANNOTATE, ANNOTATE, MODIFY].map(|bits| granted & bits != 0);

    let has_xfa = document.catalog.dict("AcroForm").is_some_and(|form| form.has("XFA"));
    let xfa = has_xfa.then(|| if fields.iter().any(Field::takes_value) { Xfa::Hybrid } else { Xfa::Only });
    let is_sound = is_sound(document);
    // As the signature check judges it: only a certification can allow what changes a page.
    let allows_changes = is_sound && signed.iter().all(|(signature, _)| certified(signature).is_some());
    let effect =
        |is_allowed| if allows_changes && is_allowed { SignatureEffect::Amended } else { SignatureEffect::Invalidated };
    Editability {
        can_fill: may_fill && signers_allow(Permission::Fields),
        can_mark: may_mark && signers_allow(Permission::Annotations),
        can_flatten: may_modify && limit.is_none(),
        restricted_by: match limit {
            Some(_) if may_fill && may_mark => Some(Restriction::Signature),
            _ => (!(may_fill && may_mark && may_modify)).then_some(Restriction::Permissions),
        },
        saved_as: if is_sound { SavedAs::Update } else { SavedAs::Rewrite },
        signature_effects: (!signed.is_empty()).then(|| SignatureEffects {
            fields: effect(signers_allow(Permission::Fields) && !has_xfa),
            marks: effect(signers_allow(Permission::Annotations)),
            flatten: SignatureEffect::Invalidated,
        }),
        scripted_fields: fields.iter().filter(|it| it.facts.scripted).map(|it| it.facts.name.clone()).collect(),
        xfa,
    }
}

/// Whether other readers find all that we found, without the repairs that would make them overlook an update.
fn is_sound(document: &PdfDocument) -> bool {
    let is_numbered = |index| Located::page(document, index).is_none_or(|page| page.owner.is_some());
    !document.lost_tree
        && document.file.last_section().is_some()
        && Located::catalog(document).owner.is_some()
        && (0..document.pages.count()).all(is_numbered)
        && document.file.lists_objects_rightly()
}
