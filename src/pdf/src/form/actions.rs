//! What a field's actions would do (ISO 32000-2, 12.6). None of them is run.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::field::Field;
use crate::strings;
use crate::syntax::{Dict, Object};

/// For one field or widget.
const MAX_ACTIONS: usize = 64;

fn actions(owner: &Dict) -> Vec<Dict> {
    let mut all = Vec::from_iter(owner.dict("A"));
    all.extend(owner.dict("AA").unwrap_or_default().list().iter().take(MAX_ACTIONS).filter_map(|(_, it)| it.dict()));
    for at in 0..MAX_ACTIONS {
        let Some(action) = all.get(at) else { break };
        let next = action.object("Next").map(|next| next.items()).unwrap_or_default();
        all.extend(next.iter().take(MAX_ACTIONS).filter_map(Object::dict));
    }
    all
}

pub(super) fn has_script(owner: &Dict) -> bool {
    actions(owner).iter().any(|action| action.is("S", "JavaScript"))
}

/// The names of the fields that a button resets, if it is a Reset button. `names` are those of the tree's nodes.
pub(super) fn resets(button: &Field, fields: &[Field], names: &FxHashMap<usize, Rc<str>>) -> Option<Vec<String>> {
    let action = button.nodes.iter().flat_map(|node| actions(&node.own.dict)).find(|it| it.is("S", "ResetForm"))?;
    let name = |entry: &Object| match entry.dict() {
        Some(node) => Some(names.get(&node.identity())?.to_string()),
        None => strings::text(entry.clone()),
    };
    let listed: Option<FxHashSet<String>> = action.array("Fields").map(|all| all.iter().filter_map(name).collect());
    let excludes = action.integer("Flags").unwrap_or(0) & 1 != 0;
    let is_reset = |name: &&String| listed.as_ref().is_none_or(|listed| covers(listed, name) != excludes);
    Some(fields.iter().filter(|it| it.takes_value()).map(|it| &it.facts.name).filter(is_reset).cloned().collect())
}

/// Whether a field, or a node above it, is listed.
pub(super) fn covers(listed: &FxHashSet<String>, name: &str) -> bool {
    listed.contains(name) || name.match_indices('.').any(|(at, _)| listed.contains(&name[..at]))
}
