//! The annotation that an appearance is being made for.

use kurbo::Rect;

use super::layout::TextBox;
use super::lettering::{Letter, Style};
use super::pen::Pen;
use crate::syntax::{Dict, Object};

/// Characters that are set for one annotation.
const MAX_LETTERS: usize = 100_000;

pub(super) struct Subject<'a> {
    pub(super) dict: &'a Dict,
    pub(super) area: Rect,
    pub(super) style: Style,
    /// The document's AcroForm dictionary, which holds the defaults of its fields.
    pub(super) form: Dict,
}

impl Subject<'_> {
    pub(super) fn inherited(&self, key: &str) -> Option<Object> {
        self.dict.inherited(key)
    }

    pub(super) fn number(&self, key: &str) -> Option<f64> {
        self.inherited(key)?.number()
    }

    pub(super) fn letters(&self, pen: &mut Pen<'_, '_>, text: &str) -> Vec<Letter> {
        let text = text.replace("\r\n", "\n").replace('\r', "\n").replace('\t', " ");
        let text: String = text.chars().filter(|&it| it == '\n' || !it.is_control()).take(MAX_LETTERS).collect();
        self.style.letters(pen.interpreter, &text)
    }

    pub(super) fn text_box(&self, area: Rect) -> TextBox {
        let quadding = self.number("Q").or_else(|| self.form.number("Q")).unwrap_or(0.0);
        TextBox { area, size: self.style.size, color: self.style.color, alignment: quadding.clamp(0.0, 2.0) / 2.0 }
    }
}
