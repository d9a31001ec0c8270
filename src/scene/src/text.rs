use std::rc::Rc;
use std::sync::atomic::{AtomicU32, Ordering};

use crate::{Paint, Path, Stroke, Transform};

/// Glyphs of one font, drawn in one style.
#[derive(Clone, Debug, PartialEq)]
pub struct TextRun {
    /// The font, as the file names it.
    pub font: Rc<Font>,
    /// In the order of the file.
    pub glyphs: Vec<Glyph>,
    /// How they are drawn.
    pub style: TextStyle,
    /// Whether the writing goes down the page.
    pub vertical: bool,
}

/// How glyphs are drawn. Text that is both filled and stroked stands in the scene twice.
#[derive(Clone, Debug, PartialEq)]
pub enum TextStyle {
    /// Filled.
    Fill(Paint),
    /// Outlined, with a stroke measured in page space.
    Stroke(Paint, Stroke),
    /// Not drawn, but there to be selected and found.
    Invisible,
}

impl TextStyle {
    /// The paint, unless the text is invisible.
    pub fn paint(&self) -> Option<&Paint> {
        match self {
            Self::Fill(paint) | Self::Stroke(paint, _) => Some(paint),
            Self::Invisible => None,
        }
    }
}

/// A glyph in its place.
#[derive(Clone, Debug, PartialEq)]
pub struct Glyph {
    /// From *glyph space* to page space. Glyph space is in ems, from the left end of the baseline, with y up.
    pub transform: Transform,
    /// The width that the file gives the glyph, in ems.
    pub advance: f32,
    /// What it looks like.
    pub shape: GlyphShape,
    /// What it says.
    pub text: GlyphText,
}

/// Where a glyph's outline comes from.
#[derive(Clone, Debug, PartialEq)]
pub enum GlyphShape {
    /// From a font in the file.
    Embedded(Rc<Outline>),
    /// From a [`GlyphSource`], since the file only names the font.
    Named(char),
    /// Nowhere: it is a space, or other nodes draw it, as for Type 3 fonts.
    Blank,
}

/// The Unicode of a glyph.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum GlyphText {
    /// The file does not say.
    Unknown,
    /// One character.
    Char(char),
    /// Several, as for a ligature.
    Cluster(Rc<str>),
}

/// A glyph's shape in glyph space, filled by the non-zero rule.
#[derive(Debug)]
pub struct Outline {
    id: u32,
    path: Path,
}

/// By shape, so that the glyphs of two documents can be compared.
impl PartialEq for Outline {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id || self.path == other.path
    }
}

impl Outline {
    /// Gives the path an identity under which its pictures can be cached.
    pub fn new(path: Path) -> Rc<Self> {
        static NEXT_ID: AtomicU32 = AtomicU32::new(0);
        Rc::new(Self { id: NEXT_ID.fetch_add(1, Ordering::Relaxed), path })
    }

    /// Differs for each outline.
    pub fn id(&self) -> u32 {
        self.id
    }

    /// The shape.
    pub fn path(&self) -> &Path {
        &self.path
    }
}

/// A font as a file names it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Font {
    /// Decoded, and without its subset prefix.
    pub name: String,
    /// What stands in for it; `None` if it is embedded.
    pub substitute: Option<Substitute>,
}

/// The kind of typeface that stands in for a font that is not embedded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[allow(missing_docs)]
pub struct Substitute {
    pub face: Face,
    pub region: Region,
    pub bold: bool,
    pub italic: bool,
    /// Whether its Latin letters are all half an em wide, as SimSun's are.
    pub half_width: bool,
}

/// A family of typefaces. Mincho, Ming and Myeongjo count as Song, and Gothic as Hei.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[allow(missing_docs)]
pub enum Face {
    Song,
    Kai,
    Hei,
    FangSong,
    Mono,
    Sans,
    Serif,
    Symbol,
}

/// Whose shapes of the Han characters are meant.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[allow(missing_docs)]
pub enum Region {
    #[default]
    Simplified,
    Traditional,
    Japanese,
    Korean,
}

/// Supplies the outlines of [`GlyphShape::Named`] glyphs.
pub trait GlyphSource {
    /// The outline for `character`, and the transform within glyph space that fits it to `advance`.
    /// `None` means that it leaves no ink.
    fn outline(&self, run: &TextRun, character: char, advance: f32) -> Option<(Rc<Outline>, Transform)>;
}
