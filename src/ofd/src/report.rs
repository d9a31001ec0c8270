//! Collects what is lost while a file is read.

use std::cell::RefCell;

use fapiao_scene::{Error, Warning, WarningCode};

use crate::limits::MAX_WARNINGS;

/// How much of a name from the file a message repeats.
const QUOTED_CHARACTERS: usize = 120;

/// Warnings, each noted once.
#[derive(Default)]
pub struct Report(RefCell<Vec<Warning>>);

impl Report {
    pub fn warn(&self, code: WarningCode, message: impl Into<String>) {
        self.add(Warning::new(code, message));
    }

    fn add(&self, warning: Warning) {
        let mut warnings = self.0.borrow_mut();
        if warnings.len() < MAX_WARNINGS && !warnings.contains(&warning) {
            warnings.push(warning);
        }
    }

    /// Turns the failure of one part into a warning that says what goes missing with it.
    pub fn tolerate<T>(&self, lost: &str, result: Result<T, Error>) -> Option<T> {
        result.map_err(|error| self.lose(WarningCode::Damaged, lost, error)).ok()
    }

    /// Notes that `lost` is left out because of `error`.
    pub fn lose(&self, code: WarningCode, lost: &str, error: Error) {
        let (code, cause) = match error {
            Error::TooLarge(cause) => (WarningCode::TooLarge, cause),
            Error::Damaged(cause) => (code, cause),
            Error::PasswordRequired | Error::PasswordWrong | Error::CertificateRequired => {
                (code, "it is encrypted".into())
            }
        };
        self.warn(code, format!("{lost} is left out: {cause}"));
    }

    pub fn to_vec(&self) -> Vec<Warning> {
        self.0.borrow().clone()
    }
}

/// A name from the file, cut to a length that suits a message.
pub fn quote(name: &str) -> String {
    let end = name.char_indices().nth(QUOTED_CHARACTERS).map_or(name.len(), |(at, _)| at);
    format!("\"{}\"", &name[..end])
}
