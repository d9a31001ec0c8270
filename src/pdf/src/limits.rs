//! Every depth and size that a file controls.

/// Objects in a file, and items in one of them.
pub(crate) const OBJECTS: usize = 8_388_607;
pub(crate) const OBJECT_ITEMS: usize = 4_000_000;
/// Cross-reference sections. A file with more is scanned instead.
pub(crate) const REVISIONS: usize = 4096;
/// Object streams that stay decoded.
pub(crate) const KEPT_PACKS: usize = 1024;
/// Filters on one stream.
pub(crate) const FILTERS: usize = 16;
/// Bytes in a decoded stream that is not an image: page content, an object stream, a font, an attachment.
pub(crate) const STREAM_BYTES: usize = 128 << 20;
/// Pixels in one image.
pub(crate) const IMAGE_PIXELS: u64 = 150_000_000;
/// Bytes in the inflated samples of one image.
pub(crate) const IMAGE_BYTES: usize = 256 << 20;
/// Bytes in the decoded images of one page.
pub(crate) const PAGE_IMAGE_BYTES: usize = 512 << 20;
/// Marks and glyphs on one page.
pub(crate) const MARKS: usize = 2_000_000;
/// Bytes of instructions that one page runs, counting a form each time that it is drawn.
pub(crate) const WORK: usize = 256 << 20;
/// Operands of one operator, and saved graphics states.
pub(crate) const OPERANDS: usize = 1 << 18;
pub(crate) const SAVED_STATES: usize = 1 << 16;
/// Forms inside each other.
pub(crate) const FORM_DEPTH: usize = 48;
/// Clips and groups inside each other.
pub(crate) const LAYER_DEPTH: usize = 200;
/// Patterns, soft masks and Type 3 glyphs inside each other. Likewise colour spaces, functions and CMaps.
pub(crate) const DRAWING_DEPTH: usize = 8;
/// Levels in an object, the page tree, the outline, name trees and fields.
pub(crate) const TREE_DEPTH: usize = 100;
/// Entries in the outline.
pub(crate) const BOOKMARKS: usize = 100_000;
/// Triangles in the mesh of one shading.
pub(crate) const TRIANGLES: usize = 500_000;
/// Components of a colour, and inputs of a function.
pub(crate) const COMPONENTS: usize = 32;
/// The parts of one function, and the samples or the bytes of program in each.
pub(crate) const FUNCTIONS: usize = 4096;
pub(crate) const FUNCTION_SAMPLES: usize = 1 << 22;
