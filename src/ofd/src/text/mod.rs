//! From the characters of a text object to placed glyphs (11).

mod code;
mod layout;
mod shaping;
mod typeface;

pub use code::characters;
pub use layout::Layout;
pub use typeface::{Embedded, EmbeddedFonts, Typeface};
