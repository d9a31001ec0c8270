//! Which entries the document is made from. A signature is held to these, not to the paths that the XML spells.

use std::cell::{Cell, RefCell};

use fapiao_scene::{FileNumber, PackageFiles};

use super::{FileId, Package};

pub(super) struct Usage {
    was_read: RefCell<Vec<bool>>,
    any_missing: Cell<bool>,
    is_paused: Cell<bool>,
}

impl Usage {
    pub fn new(entries: usize) -> Self {
        Self { was_read: vec![false; entries].into(), any_missing: false.into(), is_paused: false.into() }
    }

    pub fn note_read(&self, file: FileId) {
        self.was_read.borrow_mut()[file.0] |= !self.is_paused.get();
    }

    pub fn note_missing(&self) {
        self.any_missing.set(self.any_missing.get() || !self.is_paused.get());
    }
}

impl FileId {
    pub fn number(self) -> FileNumber {
        self.0
    }
}

impl Package {
    /// Reads the files of signatures, which do not count as used.
    pub fn aside<T>(&self, work: impl FnOnce() -> T) -> T {
        let was_paused = self.usage.is_paused.replace(true);
        let outcome = work();
        self.usage.is_paused.set(was_paused);
        outcome
    }

    /// The entries that were read so far.
    pub fn used(&self) -> impl Iterator<Item = FileId> {
        self.files().filter(|file| self.usage.was_read.borrow()[file.0])
    }

    /// Whether a path has led nowhere.
    pub fn any_missing(&self) -> bool {
        self.usage.any_missing.get()
    }
}

impl PackageFiles for Package {
    fn read(&self, file: FileNumber) -> Option<Vec<u8>> {
        self.aside(|| self.read_start(FileId(file), usize::MAX).ok())
    }

    fn path(&self, file: FileNumber) -> &str {
        &self.entries[file].path
    }
}
