//! What the engine wants from outside. It does no I/O, so it leaves a list for its host.

use std::cell::RefCell;
use std::ops::Range;
use std::path::Path;

use fapiao_scene::{Warning, WarningCode};

/// Why a file is not at hand.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Unavailable {
    /// It has been asked for.
    Pending,
    /// The file at this path did not load.
    Failed(String),
}

impl Unavailable {
    /// What to tell the user, if there is no more point in waiting.
    pub fn warning(&self) -> Option<Warning> {
        let Self::Failed(path) = self else { return None };
        let message = ["The viewer's file ", path, " did not load, so some text is missing or in another typeface."];
        Some(Warning::new(WarningCode::Asset, message.concat()))
    }
}

/// The file that a need names, and which of its bytes if not all: `PATH#START-END`, where the end is not included.
pub(crate) fn split_need(need: &str) -> (&str, Option<Range<usize>>) {
    let (path, range) = need.split_once('#').unwrap_or((need, ""));
    (path, range.split_once('-').and_then(|(start, end)| Some(start.parse().ok()?..end.parse().ok()?)))
}

/// The answer to a need, for a native host that has the package at `root`.
pub fn read_need(root: impl AsRef<Path>, need: &str) -> Option<Vec<u8>> {
    let (path, range) = split_need(need);
    let file = std::fs::read(root.as_ref().join(path)).ok()?;
    file.get(range.unwrap_or(0..file.len())).map(<[u8]>::to_vec)
}

#[derive(Default)]
pub(crate) struct Requests {
    wanted: RefCell<Vec<String>>,
    failed: RefCell<Vec<String>>,
}

impl Requests {
    pub(crate) fn ask(&self, need: String) -> Unavailable {
        if self.has_failed(&need) {
            return Unavailable::Failed(need);
        }
        let mut wanted = self.wanted.borrow_mut();
        if !wanted.contains(&need) {
            wanted.push(need);
        }
        Unavailable::Pending
    }

    pub(crate) fn has_failed(&self, need: &str) -> bool {
        self.failed.borrow().iter().any(|failed| failed == need)
    }

    pub(crate) fn any_failed(&self) -> bool {
        !self.failed.borrow().is_empty()
    }

    pub(crate) fn take(&self) -> Vec<String> {
        self.wanted.take()
    }

    /// The whole file counts as failed.
    pub(crate) fn fail(&self, need: &str) {
        self.failed.borrow_mut().push(split_need(need).0.to_owned());
    }

    pub(crate) fn forget_failures(&self) {
        self.failed.take();
    }
}
