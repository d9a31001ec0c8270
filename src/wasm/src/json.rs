//! Writes JSON. serde_json and the standard library's float printing would add a tenth to the first download.

use std::fmt::Write;

use fapiao_engine::Failure;

/// JSON text. Empty, it stands for `null`.
#[derive(Default)]
pub struct Json(String);

pub trait ToJson {
    fn to_json(&self, json: &mut Json);
}

impl Json {
    /// Writes a value through serde, which only the parts may use.
    pub fn serialize(&mut self, value: &impl serde::Serialize) {
        self.0 += &serde_json::to_string(value).expect("every key is a string");
    }

    pub fn as_str(&self) -> &str {
        if self.0.is_empty() { "null" } else { &self.0 }
    }

    /// Writes the value of a call. Never fails, but can so be the call's last expression.
    pub fn write(&mut self, value: &impl ToJson) -> Result<(), Failure> {
        value.to_json(self);
        Ok(())
    }
}

/// An object whose fields are being written.
pub struct Object<'a>(&'a mut Json);

impl<'a> Object<'a> {
    pub fn new(json: &'a mut Json) -> Self {
        json.0.push('{');
        Self(json)
    }

    pub fn field(mut self, name: &str, value: &(impl ToJson + ?Sized)) -> Self {
        self.name(name);
        value.to_json(self.0);
        self
    }

    /// Leaves the field out if there is no value.
    pub fn optional(self, name: &str, value: Option<impl ToJson>) -> Self {
        match value {
            Some(value) => self.field(name, &value),
            None => self,
        }
    }

    pub fn end(self) {
        self.0.0.push('}');
    }

    #[inline(never)]
    fn name(&mut self, name: &str) {
        if !self.0.0.ends_with('{') {
            self.0.0.push(',');
        }
        name.to_json(self.0);
        self.0.0.push(':');
    }
}

impl ToJson for Json {
    fn to_json(&self, json: &mut Json) {
        json.0.push_str(self.as_str());
    }
}

impl ToJson for str {
    fn to_json(&self, json: &mut Json) {
        json.0.push('"');
        for character in self.chars() {
            match character {
                '"' | '\\' | ..' ' => _ = write!(json.0, "\\u{:04x}", u32::from(character)),
                _ => json.0.push(character),
            }
        }
        json.0.push('"');
    }
}

impl ToJson for String {
    fn to_json(&self, json: &mut Json) {
        self.as_str().to_json(json);
    }
}

impl ToJson for bool {
    fn to_json(&self, json: &mut Json) {
        json.0.push_str(if *self { "true" } else { "false" });
    }
}

impl ToJson for usize {
    fn to_json(&self, json: &mut Json) {
        _ = write!(json.0, "{self}");
    }
}

/// To a thousandth, which is finer than any screen shows a point.
impl ToJson for f32 {
    fn to_json(&self, json: &mut Json) {
        _ = write!(json.0, "{}e-3", (f64::from(*self) * 1000.0).round() as i64);
    }
}

impl<T: ToJson + ?Sized> ToJson for &T {
    fn to_json(&self, json: &mut Json) {
        (**self).to_json(json);
    }
}

impl<T: ToJson> ToJson for Option<T> {
    fn to_json(&self, json: &mut Json) {
        match self {
            Some(value) => value.to_json(json),
            None => json.0.push_str("null"),
        }
    }
}

impl<T: ToJson> ToJson for [T] {
    fn to_json(&self, json: &mut Json) {
        json.0.push('[');
        for (index, item) in self.iter().enumerate() {
            if index > 0 {
                json.0.push(',');
            }
            item.to_json(json);
        }
        json.0.push(']');
    }
}

impl<T: ToJson, const N: usize> ToJson for [T; N] {
    fn to_json(&self, json: &mut Json) {
        self.as_slice().to_json(json);
    }
}

impl<T: ToJson> ToJson for Vec<T> {
    fn to_json(&self, json: &mut Json) {
        self.as_slice().to_json(json);
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    fn parsed(write: impl FnOnce(&mut Json)) -> Value {
        let mut json = Json::default();
        write(&mut json);
        serde_json::from_str(json.as_str()).unwrap()
    }

    #[test]
    fn any_text_stays_text() {
        let text: String = ('\0'..'\u{180}').chain("发票𠮷\u{2028}\"},{".chars()).collect();
        assert_eq!(parsed(|json| text.to_json(json)), json!(text));
    }

    #[test]
    fn every_float_is_a_number() {
        let numbers = vec![595.276_f32, -0.5, f32::NAN];
        assert_eq!(parsed(|json| numbers.to_json(json)), json!([595.276, -0.5, 0.0]));
        assert!(parsed(|json| f32::INFINITY.to_json(json)).is_number());
    }

    #[test]
    fn objects_tell_null_from_absent() {
        let value = parsed(|json| {
            Object::new(json)
                .optional("a", None::<usize>)
                .field("b", &None::<usize>)
                .field("c", "{")
                .field("d", &1)
                .end();
        });
        assert_eq!(value, json!({ "b": null, "c": "{", "d": 1 }));
    }
}
