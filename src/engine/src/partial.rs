//! PDF files of which only pieces have arrived.
//!
//! After any call, [`Engine::take_lacking`] says whether it missed a piece. If so its result is void: the caller brings
//! the pieces to [`Engine::add_piece`] and calls again.

use std::ops::Range;

use fapiao_pdf::Pieces;

use crate::{DocumentId, Engine, Failure};

pub(crate) struct PartialFile {
    pub(crate) id: DocumentId,
    pieces: Pieces,
    password: String,
    /// Whether the document that is open under `id` has seen all the pieces, and has missed none.
    is_current: bool,
}

impl Engine {
    /// Opens a PDF of this length under `id`, from the pieces that have been added.
    #[inline(never)]
    pub fn open_partial(&mut self, id: DocumentId, length: usize, password: &str) -> Result<(), Failure> {
        if !self.partial_files.iter().any(|file| file.id == id) {
            let (pieces, password) = (Pieces::new(length), password.into());
            self.partial_files.push(PartialFile { id, pieces, password, is_current: false });
        }
        let warnings = self.document(id)?.warnings();
        self.warnings.extend(warnings.into_iter().map(|warning| (None, warning)));
        Ok(())
    }

    /// Adds the bytes from `start` on to a file that [`Self::open_partial`] has been called for.
    #[inline(never)]
    pub fn add_piece(&mut self, id: DocumentId, start: usize, bytes: Vec<u8>) {
        if let Some(file) = self.partial_files.iter_mut().find(|file| file.id == id) {
            file.pieces.add(start, bytes);
            file.is_current = false;
        }
    }

    /// The ranges of its file that the last call missed.
    pub fn take_lacking(&mut self) -> Vec<Range<usize>> {
        let Some(file) = self.partial_files.iter_mut().find(|file| file.pieces.is_lacking()) else { return Vec::new() };
        file.is_current = false;
        file.pieces.take_lacking()
    }

    /// Keeps a result that was made without one of its pieces out of the caches.
    pub(crate) fn check_pieces(&self) -> Result<(), Failure> {
        if self.partial_files.iter().any(|file| file.pieces.is_lacking()) {
            Err(Failure::Needs(Vec::new()))
        } else {
            Ok(())
        }
    }

    /// Opens a partial file anew if it must be. That costs only its cross-reference: its finished scenes stay.
    #[inline(never)]
    pub(crate) fn refresh_partial(&mut self, id: DocumentId) -> Result<(), Failure> {
        let Some(file) = self.partial_files.iter_mut().find(|file| file.id == id && !file.is_current) else {
            return Ok(());
        };
        self.documents.retain(|(known, _)| *known != id);
        let document = fapiao_pdf::open_pieces(file.pieces.clone(), &file.password, self.library.clone())?;
        self.documents.push((id, document));
        file.is_current = true;
        self.check_pieces()
    }
}
