//! A field's kind, options and value (ISO 32000-2, 12.7.5).

use fapiao_edits::{FieldOption, FieldType, FormField, Value};
use rustc_hash::FxHashMap;

use super::actions;
use super::tree::Node;
use crate::annotations::flags;
use crate::strings;
use crate::syntax::{Bytes, Dict, Object};

pub(crate) const OFF: &[u8] = b"Off";

pub(crate) struct Field {
    pub(crate) facts: FormField,
    /// All that bear its name. Most are widgets.
    pub(crate) nodes: Vec<Node>,
    /// Of a check box or radio button, for each node.
    pub(crate) switches: Vec<Switch>,
    /// Of a list or combo box, each option's value as the file spells it.
    pub(crate) stored_options: Vec<Object>,
}

/// The state in which a check box or radio button is on, and the value that this stands for.
pub(crate) struct Switch {
    pub(crate) state: Bytes,
    pub(crate) option: FieldOption,
}

pub(super) fn kind_of(dict: &Dict) -> Option<FieldType> {
    let has = |flag| dict.integer("Ff").unwrap_or(0) & flag != 0;
    Some(match &*dict.name("FT")? {
        b"Tx" => FieldType::Text,
        b"Btn" if has(flags::PUSH_BUTTON) => FieldType::Button,
        b"Btn" if has(flags::RADIO) => FieldType::Radio,
        b"Btn" => FieldType::Checkbox,
        b"Ch" if has(flags::COMBO) => FieldType::Combo,
        b"Ch" => FieldType::List,
        b"Sig" => FieldType::Signature,
        _ => return None,
    })
}

impl Field {
    /// There is at least one node. Its widgets, and what it resets, are left to be filled in.
    pub(super) fn new(name: String, kind: FieldType, nodes: Vec<Node>) -> Self {
        let dict = nodes[0].dict.clone();
        let has = |only_for, flag| kind == only_for && dict.integer("Ff").unwrap_or(0) & flag != 0;
        let max_length = dict.integer("MaxLen").filter(|&length| length > 0 && kind == FieldType::Text);
        let is_switch = matches!(kind, FieldType::Checkbox | FieldType::Radio);
        let switches = if is_switch { switches(kind, &nodes) } else { Vec::new() };
        let (stored_options, options) = match kind {
            FieldType::Combo | FieldType::List => {
                dict.array("Opt").unwrap_or_default().iter().filter_map(option).unzip()
            }
            _ => (Vec::new(), options_of_switches(kind, &switches)),
        };
        let (multiline, password) = (has(FieldType::Text, flags::MULTILINE), has(FieldType::Text, flags::PASSWORD));
        let facts = FormField {
            name,
            label: dict.object("TU").and_then(strings::text).filter(|label| !label.trim().is_empty()),
            kind,
            value: Value::Flag(false),
            default_value: Value::Flag(false),
            options,
            read_only: has(kind, flags::READ_ONLY),
            required: has(kind, flags::REQUIRED),
            multiline,
            comb: has(FieldType::Text, flags::COMB) && max_length.is_some() && !multiline,
            password,
            max_length: max_length.map(|length| length as usize),
            multiple: has(FieldType::List, flags::MULTIPLE),
            editable: has(FieldType::Combo, flags::EDITABLE),
            scripted: nodes
                .iter()
                .any(|node| actions::has_script(&node.own.dict) || actions::has_script(&node.holder.dict)),
            resets: None,
            widgets: Vec::new(),
        };
        let mut field = Self { facts, nodes, switches, stored_options };
        (field.facts.value, field.facts.default_value) = (field.value("V"), field.value("DV"));
        field
    }

    /// Whether it is of a kind that takes a value.
    pub(crate) fn takes_value(&self) -> bool {
        !matches!(self.facts.kind, FieldType::Button | FieldType::Signature)
    }

    pub(crate) fn is_signed(&self) -> bool {
        self.facts.kind == FieldType::Signature && self.facts.value == Value::Flag(true)
    }

    /// The length of all its texts.
    pub(super) fn text_bytes(&self) -> usize {
        let FormField { label, value, default_value, options, .. } = &self.facts;
        let length = |value: &Value| match value {
            Value::Text(text) => text.len(),
            Value::List(texts) => texts.iter().map(String::len).sum(),
            Value::Flag(_) => 0,
        };
        let listed: usize = options.iter().map(|option| option.value.len() + option.label.len()).sum();
        label.as_ref().map_or(0, String::len) + length(value) + length(default_value) + listed
    }

    fn value(&self, key: &str) -> Value {
        let stored = self.nodes.iter().find_map(|node| node.dict.object(key));
        let mut texts: Vec<String> =
            stored.iter().flat_map(|value| value.items().to_vec()).filter_map(strings::text).collect();
        match self.facts.kind {
            FieldType::Button => Value::Text(String::new()),
            FieldType::Signature => Value::Flag(stored.and_then(|it| it.dict()).is_some_and(|it| it.has("Contents"))),
            FieldType::Checkbox | FieldType::Radio => {
                let named = self.switches.iter().find(|switch| texts.contains(&strings::decode(&switch.state)));
                let is_on = |(node, switch): &(&Node, &Switch)| node.dict.name("AS").as_ref() == Some(&switch.state);
                let shown = self.nodes.iter().zip(&self.switches).find(is_on).filter(|_| key == "V");
                match shown.map(|(_, switch)| switch).or(named) {
                    on if self.facts.options.is_empty() => Value::Flag(on.is_some()),
                    on => Value::Text(on.map(|switch| switch.option.value.clone()).unwrap_or_default()),
                }
            }
            _ if self.facts.multiple => {
                texts.retain(|text| !text.is_empty());
                Value::List(texts)
            }
            _ => Value::Text(texts.first().map(|it| it.replace("\r\n", "\n").replace('\r', "\n")).unwrap_or_default()),
        }
    }
}

/// An option is a text, or a value and the text that is shown for it.
fn option(entry: &Object) -> Option<(Object, FieldOption)> {
    let items = entry.items();
    let (stored, label) = (items.first()?.resolve()?, strings::text(items.last()?.clone())?);
    Some((stored.clone(), FieldOption { value: strings::text(stored)?, label }))
}

/// The states for which a widget has a normal appearance.
pub(crate) fn states_of(widget: &Dict) -> Dict {
    widget.dict("AP").and_then(|all| all.dict("N")).unwrap_or_default()
}

fn switches(kind: FieldType, nodes: &[Node]) -> Vec<Switch> {
    let state_and_export = |(index, node): (usize, &Node)| {
        let is_on = |state: &Bytes| **state != *OFF && !state.is_empty();
        let pressed = node.dict.dict("AP").and_then(|all| all.dict("D")).unwrap_or_default();
        let drawn = [states_of(&node.dict), pressed]
            .into_iter()
            .flat_map(|states| Vec::from_iter(states.list().iter().take(2).cloned()));
        let value = node.dict.name("V").filter(|_| kind == FieldType::Checkbox);
        let state = drawn.map(|(state, _)| state).chain(node.dict.name("AS")).chain(value).find(is_on);
        let usual = || if kind == FieldType::Checkbox { "Yes".into() } else { index.to_string() };
        let state = state.unwrap_or_else(|| usual().as_bytes().into());
        let exported = node.dict.array("Opt").and_then(|all| strings::text(all.get(node.position)?.clone()));
        (state, exported.filter(|it| !it.is_empty()))
    };
    let found: Vec<(Bytes, Option<String>)> = nodes.iter().enumerate().map(state_and_export).collect();
    let names = strings::decode_states(&Vec::from_iter(found.iter().map(|(state, _)| &**state)));
    let switch = |((state, exported), name): ((Bytes, Option<String>), &String)| {
        let value = exported.unwrap_or_else(|| name.clone());
        Switch { state, option: FieldOption { label: value.clone(), value } }
    };
    let mut switches: Vec<Switch> = found.into_iter().zip(&names).map(switch).collect();

    // Buttons that export one value, and yet do not turn on together, are told apart by their states.
    let mut states = FxHashMap::default();
    let is_ambiguous = switches.iter().any(|it| *states.entry(&it.option.value).or_insert(&it.state) != &it.state);
    if is_ambiguous && nodes[0].dict.integer("Ff").unwrap_or(0) & flags::IN_UNISON == 0 {
        switches.iter_mut().zip(names).for_each(|(switch, name)| switch.option.value = name);
    }
    switches
}

/// A check box has options only if its widgets exclude each other.
fn options_of_switches(kind: FieldType, switches: &[Switch]) -> Vec<FieldOption> {
    let mut seen = rustc_hash::FxHashSet::default();
    let options = switches.iter().map(|switch| &switch.option).filter(|option| seen.insert(&option.value));
    let options: Vec<FieldOption> = options.cloned().collect();
    if kind == FieldType::Checkbox && options.len() == 1 { Vec::new() } else { options }
}
