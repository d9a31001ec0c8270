//! Optional content, in its default configuration (ISO 32000-2, 8.11).

use crate::syntax::{Array, Dict, Object};

/// Terms in one visibility expression.
const MAX_TERMS: usize = 200;

/// What a page is read for. Some layers and annotations are meant for only one of the two.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Purpose {
    Screen,
    Print,
    /// As the screen, but fitted to its box: text shrinks until all of it shows, and an icon fills it.
    Saving,
}

/// Whether content that belongs to a group, or to a membership dictionary, is shown.
#[inline(never)]
pub(crate) fn is_visible(catalog: &Dict, owner: &Dict, purpose: Purpose) -> bool {
    let Some(properties) = catalog.dict("OCProperties") else { return true };
    let config = properties.dict("D").unwrap_or_default();
    let is_on = |group: &Dict| is_on(&config, group, purpose);
    if !owner.is("Type", "OCMD") && !owner.has("OCGs") {
        return is_on(owner);
    }
    if let Some(value) = owner.array("VE").and_then(|terms| evaluate(&terms, &is_on, &mut { MAX_TERMS })) {
        return value;
    }
    let states: Vec<bool> =
        owner.object("OCGs").map(|it| it.items().dicts()).unwrap_or_default().iter().map(is_on).collect();
    states.is_empty()
        || match owner.name("P").as_deref() {
            Some(b"AllOn") => !states.contains(&false),
            Some(b"AnyOff") => states.contains(&false),
            Some(b"AllOff") => !states.contains(&true),
            _ => states.contains(&true),
        }
}

fn is_on(config: &Dict, group: &Dict, purpose: Purpose) -> bool {
    let lists = |owner: &Dict, key| owner.dicts(key).contains(group);
    let is_configured = !lists(config, "OFF") && (lists(config, "ON") || !config.is("BaseState", "OFF"));
    let (event, key) = if purpose == Purpose::Print { ("Print", "PrintState") } else { ("View", "ViewState") };
    let is_automatic = || config.dicts("AS").iter().any(|rule| rule.is("Event", event) && lists(rule, "OCGs"));
    match group.dict("Usage").and_then(|usage| usage.dict(event)?.name(key)).as_deref() {
        Some(b"OFF") => false,
        Some(b"ON") => is_configured || is_automatic(),
        _ => is_configured,
    }
}

fn evaluate(expression: &Array, is_on: &dyn Fn(&Dict) -> bool, budget: &mut usize) -> Option<bool> {
    let (operator, terms) = expression.split_first()?;
    let mut values = Vec::new();
    for term in terms {
        *budget = budget.checked_sub(1)?;
        values.push(match term.resolve()? {
            Object::Array(inner) => evaluate(&inner, is_on, budget)?,
            group => is_on(&group.dict()?),
        });
    }
    match &*operator.name()? {
        b"And" => Some(!values.contains(&false)),
        b"Or" => Some(values.contains(&true)),
        b"Not" => values.first().map(|value| !value),
        _ => None,
    }
}
