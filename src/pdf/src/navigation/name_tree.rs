//! Name trees (ISO 32000-2, 7.9.6).

use rustc_hash::FxHashSet;

use crate::syntax::{Bytes, Dict, Object};

/// All the entries of one of the catalog's trees. Files often get the order and the limits wrong, so neither is used.
pub(crate) fn entries(catalog: &Dict, tree: &str) -> Vec<(Bytes, Object)> {
    let (mut entries, mut seen) = (Vec::new(), FxHashSet::default());
    let mut pending = Vec::from_iter(catalog.dict("Names").and_then(|names| names.object(tree)));
    while let Some(node) = pending.pop() {
        let Some(node) = node.resolve().filter(|node| seen.insert(node.identity())).and_then(|node| node.dict()) else {
            continue;
        };
        let pairs = node.array("Names").unwrap_or_default();
        entries.extend(pairs.as_chunks().0.iter().filter_map(|[key, value]| Some((key.string()?, value.clone()))));
        pending.extend(node.array("Kids").unwrap_or_default().iter().rev().cloned());
    }
    entries
}
