//! The page model that every format is turned into.
//!
//! A [`Scene`] no longer refers to its file. Painting, zooming, text and search all work from it.
//! *Page space* is in points, from the top left of the page as displayed, with y pointing down.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod document;
mod image;
mod node;
mod paint;
mod problem;
mod signed;
mod text;

pub use document::{Attachment, Bookmark, Destination, Document, Link, LinkTarget, Note, PageSize};
pub use image::{Image, PixelFormat, Raster};
pub use node::{Clip, FillRule, Group, MaskKind, Node, Scene, SoftMask};
pub use paint::{BlendMode, Color, Gradient, GradientShape, Paint, Tiling};
pub use problem::{Error, Warning, WarningCode};
pub use signed::{
    FileNumber, OfdSignature, PackageFiles, PdfSignature, Permission, Signed, SignedFile, SignedOfd, SignedPdf,
};
pub use text::{
    Face, Font, Glyph, GlyphShape, GlyphSource, GlyphText, Outline, Region, Substitute, TextRun, TextStyle,
};
pub use tiny_skia_path::{
    LineCap, LineJoin, Path, PathBuilder, PathSegment, Point, Rect, Stroke, StrokeDash, Transform,
};
