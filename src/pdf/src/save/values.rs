//! Checks a field's new value, and spells it as the file does (ISO 32000-2, 12.7.5).

use fapiao_edits::{FieldType, Value, check_text};

use crate::form::field::{Field, OFF, Switch};
use crate::strings;
use crate::syntax::{Bytes, Object};

/// How many options a refusal lists.
const LISTED_OPTIONS: usize = 8;

pub(super) enum Entry {
    Text(String),
    /// The indices of options, in their order.
    Chosen(Vec<usize>),
    /// The value of the buttons that are on.
    Switched(Option<String>),
}

impl Entry {
    /// A fault goes on from the field's name.
    pub(super) fn of(field: &Field, value: &Value) -> Result<Self, String> {
        let facts = &field.facts;
        let index = |value: &String| facts.options.iter().position(|option| option.value == *value);
        let listed = |value| index(value).ok_or_else(|| not_an_option(field, value));
        match (facts.kind, value) {
            (FieldType::Button, _) => Err("is a button, and takes no value".into()),
            (FieldType::Signature, _) => {
                Err("is for a digital signature. Place an image or ink over it instead".into())
            }
            _ if facts.read_only => Err("is read-only".into()),
            (FieldType::Text, Value::Text(text)) => match (text.chars().count(), facts.max_length) {
                (length, Some(most)) if length > most => Err(format!("takes at most {most} characters, not {length}")),
                _ => check_text(text, !facts.password).map(|()| Self::Text(text.clone())),
            },
            (FieldType::Text, _) => Err("takes a string".into()),

            (FieldType::Combo | FieldType::List, Value::Text(text)) => match listed(text) {
                Ok(index) => Ok(Self::Chosen(vec![index])),
                Err(_) if text.is_empty() => Ok(Self::Chosen(Vec::new())),
                Err(_) if facts.editable => check_text(text, true).map(|()| Self::Text(text.clone())),
                Err(fault) => Err(fault),
            },
            (FieldType::Combo | FieldType::List, Value::List(values)) if facts.multiple || values.len() < 2 => {
                let chosen: Result<std::collections::BTreeSet<usize>, _> = values.iter().map(listed).collect();
                Ok(Self::Chosen(chosen?.into_iter().collect()))
            }
            (FieldType::List, _) if facts.multiple => Err("takes an array of its options' values".into()),

            (FieldType::Checkbox | FieldType::Radio, Value::Flag(false)) => Ok(Self::Switched(None)),
            (FieldType::Checkbox, Value::Flag(true)) => {
                Ok(Self::Switched(Some(field.switches[0].option.value.clone())))
            }
            (FieldType::Checkbox | FieldType::Radio, Value::Text(text)) => {
                let by_value = field.switches.iter().find(|switch| switch.option.value == *text);
                match by_value.or_else(|| field.switches.iter().find(|it| strings::decode(&it.state) == *text)) {
                    Some(switch) => Ok(Self::Switched(Some(switch.option.value.clone()))),
                    None if text.is_empty() || text.as_bytes() == OFF => Ok(Self::Switched(None)),
                    None if facts.options.is_empty() => Err("takes true or false".into()),
                    None => Err(not_an_option(field, text)),
                }
            }
            (FieldType::Checkbox, _) => Err("takes true or false".into()),
            _ => Err("takes the value of one of its options".into()),
        }
    }

    /// As the field's V entry. That of a password is only as long as it is, and is for drawing alone.
    pub(super) fn spelled(&self, field: &Field) -> Object {
        match self {
            Self::Text(text) if field.facts.password => Object::of_text(&"*".repeat(text.chars().count())),
            Self::Text(text) => Object::of_text(text),
            Self::Chosen(indices) => match indices[..] {
                [] if !field.facts.multiple => Object::of_text(""),
                [only] => field.stored_options[only].clone(),
                _ => Object::of_items(indices.iter().map(|&index| field.stored_options[index].clone()).collect()),
            },
            Self::Switched(_) => {
                let on = field.switches.iter().map(|switch| self.state_of(switch)).find(|state| **state != *OFF);
                Object::Name(on.unwrap_or(OFF.into()))
            }
        }
    }

    pub(super) fn state_of(&self, switch: &Switch) -> Bytes {
        match self {
            Self::Switched(Some(value)) if *value == switch.option.value => switch.state.clone(),
            _ => OFF.into(),
        }
    }
}

fn not_an_option(field: &Field, value: &str) -> String {
    let options = &field.facts.options;
    let mut listed: Vec<String> = options.iter().take(LISTED_OPTIONS).map(|it| format!("\"{}\"", it.value)).collect();
    listed.extend((options.len() > LISTED_OPTIONS).then(|| "and others".into()));
    listed.extend(options.is_empty().then(|| "none".into()));
    format!("has no option \"{value}\". Its values are: {}", listed.join(", "))
}
