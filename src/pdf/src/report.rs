//! What a page lost.

use fapiao_scene::{Warning, WarningCode};

use crate::fault::Fault;

/// Warnings, each said once.
#[derive(Default)]
pub(crate) struct Report(Vec<Warning>);

impl Report {
    pub(crate) fn warn(&mut self, code: WarningCode, message: &str) {
        if !self.0.iter().any(|warning| warning.message == message) {
            self.0.push(Warning::new(code, message));
        }
    }

    /// Says that some of the page's content is not drawn.
    pub(crate) fn lost(&mut self, fault: Fault) {
        match fault {
            Fault::Damaged => self.warn(WarningCode::Damaged, "A part of the page is damaged or missing in the file."),
            Fault::TooLarge => self.warn(WarningCode::TooLarge, "A part of the page is too large to draw."),
        }
    }

    pub(crate) fn into_warnings(self) -> Vec<Warning> {
        self.0
    }
}
