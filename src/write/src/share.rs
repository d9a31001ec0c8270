//! Several writers, each in a thread of its own, that make the sheets of one file together.
//!
//! They number their objects in turn, so their bytes need only be joined. The first takes in what the others hand
//! over, and lays out the sheets.

use fapiao_scene::Rect;
use pdf_writer::Ref;
use serde::{Deserialize, Serialize};

use crate::{Figure, Piece, Writer};

/// Which of the writers one is.
#[derive(Clone, Copy, Debug)]
pub struct Share {
    /// From 0.
    pub index: usize,
    /// At least 1.
    pub count: usize,
}

impl Share {
    /// Of a writer that works alone.
    pub const WHOLE: Self = Self { index: 0, count: 1 };
}

/// What the first writer must know of another's work.
#[derive(Serialize, Deserialize)]
pub struct Handover {
    objects: Objects,
    pieces: Vec<PlainPiece>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Objects {
    /// Of all of the share's bytes.
    pub length: u64,
    pub digest: u32,
    pub offsets: Vec<Option<u64>>,
}

/// The figure's number and area, and the rest of a [`Piece`].
#[derive(Serialize, Deserialize)]
struct PlainPiece(i32, [f32; 4], [f32; 4], bool, bool, usize);

impl Writer {
    /// The rest of the bytes of a share other than the first, and what it hands over.
    #[inline(never)]
    pub fn hand_over(mut self, pieces: &[Piece]) -> (Vec<u8>, Handover) {
        self.fonts.write(&mut self.file);
        let edges = |area: Rect| [area.left(), area.top(), area.right(), area.bottom()];
        let plain = |&Piece { figure, ink, is_ticket, continues, rank }: &Piece| {
            PlainPiece(figure.form.get(), edges(figure.area), edges(ink), is_ticket, continues, rank)
        };
        let bytes = self.file.take_bytes();
        (bytes, Handover { objects: self.file.into_objects(), pieces: pieces.iter().map(plain).collect() })
    }

    /// Gives the pieces of another share. Its bytes must follow those that have been taken from this writer so far.
    #[inline(never)]
    pub fn adopt(&mut self, Handover { objects, pieces }: Handover) -> Option<Vec<Piece>> {
        self.file.adopt(objects);
        let area = |[left, top, right, bottom]: [f32; 4]| Rect::from_ltrb(left, top, right, bottom);
        let piece = |PlainPiece(form, whole, ink, is_ticket, continues, rank)| {
            let figure = Figure { form: Ref::new(form), area: area(whole)? };
            Some(Piece { figure, ink: area(ink)?, is_ticket, continues, rank })
        };
        pieces.into_iter().map(piece).collect()
    }
}
