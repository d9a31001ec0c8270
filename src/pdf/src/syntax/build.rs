//! Makes objects, for what is drawn or written but is not in the file.

use std::rc::Rc;

use kurbo::Rect;

use super::{Array, Dict, Object};

impl Object {
    pub(crate) fn of_name(name: &str) -> Self {
        Self::Name(name.as_bytes().into())
    }

    /// A text string (ISO 32000-2, 7.9.2.2).
    pub(crate) fn of_text(text: &str) -> Self {
        let utf16 = || [0xfeff].into_iter().chain(text.encode_utf16()).flat_map(u16::to_be_bytes).collect();
        Self::String(if text.is_ascii() { text.as_bytes().into() } else { utf16() })
    }

    pub(crate) fn of_items(items: Vec<Self>) -> Self {
        Self::Array(Array(Rc::new(items)))
    }

    /// To a ten-thousandth, which is finer than any device.
    pub(crate) fn of_numbers(numbers: &[f64]) -> Self {
        Self::of_items(numbers.iter().map(|number| Self::Number((number * 1e4).round() / 1e4)).collect())
    }

    pub(crate) fn of_rect(Rect { x0, y0, x1, y1 }: Rect) -> Self {
        Self::of_numbers(&[x0, y0, x1, y1])
    }

    pub(crate) fn of_entries(entries: &[(&str, Self)]) -> Self {
        Self::Dict(Dict::of(entries))
    }
}

impl Dict {
    pub(crate) fn of(entries: &[(&str, Object)]) -> Self {
        Self::default().with(entries)
    }

    /// A copy in which these entries replace any of the same key. A null stands for no entry.
    pub(crate) fn with(&self, entries: &[(&str, Object)]) -> Self {
        let kept = self.list().iter().filter(|(key, _)| entries.iter().all(|(new, _)| **key != *new.as_bytes()));
        Self::new(
            kept.cloned().chain(entries.iter().map(|(key, value)| (key.as_bytes().into(), value.clone()))).collect(),
        )
    }

    /// See [`Object::identity`].
    pub(crate) fn identity(&self) -> usize {
        Object::Dict(self.clone()).identity().unwrap_or_default()
    }
}
