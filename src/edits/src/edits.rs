//! Reads the stored format. It is read by hand, so that each fault names its place and what belongs there.

use serde_json::Value as Json;

use crate::{Culprit, Mark, Refusal, Value};

/// The latest version of the format.
const VERSION: u64 = 1;
const MAX_MARKS: usize = 10_000;
/// In one value or mark.
const MAX_CHARACTERS: usize = 100_000;

/// What is to be saved.
#[derive(Debug, Default)]
pub struct Edits {
    pub fields: Vec<(String, Value)>,
    pub marks: Vec<Mark>,
    pub flatten: bool,
}

impl Edits {
    /// An image's `source` is here the start and the end of its file, among the bytes that come with the JSON.
    pub fn parse(json: &str) -> Result<Self, Refusal> {
        let invalid = |message: &str| Refusal::new("invalid-edits", message);
        let all: Json = serde_json::from_str(json)
            .map_err(|_| invalid("The edits hold half of a surrogate pair, or are nested too deeply."))?;
        let version = &all["version"];
        if version.as_u64() > Some(VERSION) {
            return Err(invalid(&format!("The edits are of version {version}. Update fapiao-viewer to save them.")));
        } else if !version.is_null() && version.as_u64() != Some(VERSION) {
            return Err(invalid("The edits' `version` must be the number 1."));
        }
        let fields = match &all["fields"] {
            Json::Null => Vec::new(),
            Json::Object(fields) => fields.iter().map(|(name, value)| field(name, value)).collect::<Result<_, _>>()?,
            _ => return Err(invalid("`fields` must be an object of names and values.")),
        };
        let mark = |(index, mark)| Mark::parse(mark).map_err(|fault| Culprit::Mark(index).refuse(&fault));
        let marks = match &all["marks"] {
            Json::Null => Vec::new(),
            Json::Array(marks) if marks.len() > MAX_MARKS => {
                return Err(Refusal::new("too-large", "There are over 10,000 marks. Save them in several steps."));
            }
            Json::Array(marks) => marks.iter().enumerate().map(mark).collect::<Result<_, _>>()?,
            _ => return Err(invalid("`marks` must be an array.")),
        };
        Ok(Self { fields, marks, flatten: all["flatten"] == true })
    }
}

fn field(name: &str, value: &Json) -> Result<(String, Value), Refusal> {
    let value = match value {
        Json::String(text) => Some(Value::Text(text.clone())),
        Json::Bool(is_on) => Some(Value::Flag(*is_on)),
        Json::Array(items) => {
            items.iter().map(|item| Some(item.as_str()?.into())).collect::<Option<_>>().map(Value::List)
        }
        _ => None,
    };
    let refusal = || Culprit::Field(name.into()).refuse("takes a string, a boolean or an array of strings");
    Ok((name.into(), value.ok_or_else(refusal)?))
}

/// Refuses text that would not be saved as it was given. `is_drawn` is false for text that is only stored.
pub fn check_text(text: &str, is_drawn: bool) -> Result<(), String> {
    if text.chars().count() > MAX_CHARACTERS {
        return Err("has over 100,000 characters".into());
    }
    // Hebrew, Arabic, the scripts of India, Tibetan, Myanmar, Khmer and Mongolian.
    let needs_shaping = |character| {
        matches!(character, '\u{590}'..='\u{dff}' | '\u{f00}'..='\u{109f}' | '\u{1780}'..='\u{18af}')
            || matches!(character, '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}')
    };
    for character in text.chars() {
        let code = u32::from(character);
        if character.is_control() && !matches!(character, '\t' | '\n' | '\r') {
            return Err(format!("has a control character (U+{code:04X})"));
        } else if is_drawn && needs_shaping(character) {
            return Err(format!("has {character} (U+{code:04X}), of a script whose letters cannot be laid out here"));
        }
    }
    Ok(())
}
