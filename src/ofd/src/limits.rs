//! Every size, count and depth that a file controls. XML, images and ZIP members have theirs in their own crates.

const MIB: usize = 1 << 20;

/// Files in a package.
pub const MAX_ENTRIES: usize = 100_000;
/// Unpacked bytes of a package.
pub const MAX_PACKAGE_BYTES: usize = 1024 * MIB;
/// Unpacked bytes of the OFD inside a seal.
pub const MAX_SEAL_BYTES: usize = 16 * MIB;
/// XML that is parsed for one task: opening the file, drawing a page, or reading the tags.
pub const MAX_XML_BYTES: usize = 64 * MIB;
/// Pages in a package.
pub const MAX_PAGES: usize = 100_000;
/// The longer side of a page, in millimetres.
pub const MAX_PAGE_SIDE: f32 = 100_000.0;
/// Templates under one page.
pub const MAX_TEMPLATES: usize = 64;
/// Resource files of one document, or of one page.
pub const MAX_RESOURCE_FILES: usize = 64;
/// What is drawn on one page, in about the bytes that it takes. A resource counts each time it is used.
pub const MAX_PAGE_CONTENT: usize = 256 * MIB;
/// Embedded fonts of a package.
pub const MAX_FONT_BYTES: usize = 256 * MIB;
/// Clips on one object.
pub const MAX_CLIPS: usize = 16;
/// Blocks, composites, patterns and clips inside each other.
pub const MAX_NESTING: usize = 32;
/// Draw parameters that inherit from each other.
pub const MAX_INHERITANCE: usize = 16;
/// Triangles in one Gouraud shading.
pub const MAX_TRIANGLES: usize = 32_768;
/// Triangles of a Gouraud shading around one point.
pub const MAX_OVERLAP: usize = 256;
/// ASN.1 values inside each other in a seal.
pub const MAX_SEAL_DEPTH: usize = 16;
/// Text that the custom tags resolve to.
pub const MAX_TAG_BYTES: usize = 4 * MIB;
/// Different warnings about one page, or about the package.
pub const MAX_WARNINGS: usize = 32;
