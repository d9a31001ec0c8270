//! A drawing that pages and sheets share.

use fapiao_scene::Rect;
use pdf_writer::Ref;

/// A drawing that is stored once, and can be placed any number of times.
#[derive(Clone, Copy, Debug)]
pub struct Figure {
    pub(crate) form: Ref,
    /// In the page space of its scene.
    pub(crate) area: Rect,
}
