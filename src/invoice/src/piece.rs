//! One document's share of a page, and the first glance that decides how the page is read.

use fapiao_scene::{GlyphText, Node, Scene};

use crate::Place;
use crate::facts::Facts;
use crate::facts::Field::Number;
use crate::printed_text::PrintedText;
use crate::recognized::reading::Recognized;

/// A page with more glyphs is no invoice. A full one has about 3,000.
const MAX_GLYPHS: usize = 30_000;

/// One document's share of a page.
pub(crate) struct Piece {
    pub place: Place,
    pub text: PrintedText,
    /// What its QR code says.
    pub code: Option<Facts>,
    /// What was recognised in its picture.
    pub recognized: Option<Recognized>,
}

impl Piece {
    pub fn at(place: Place) -> Self {
        Self { place, text: PrintedText::default(), code: None, recognized: None }
    }

    pub fn is_invoice(&self) -> bool {
        self.code.is_some() || self.recognized.is_some() || self.text.is_invoice()
    }

    pub fn number(&self) -> Option<&str> {
        self.text
            .facts
            .get(Number)
            .or_else(|| self.code.as_ref()?.get(Number))
            .or_else(|| self.recognized.as_ref()?.facts.get(Number))
    }
}

/// What a glance at a page's glyphs tells.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Glance {
    /// It has 票, as every invoice's title does, or a ¥.
    Promising,
    /// It has nothing that can be read: a scan, or text drawn as outlines.
    Mute,
    /// It has a few words: a cover sheet, or a scan with a caption.
    Sparse,
    Other,
    Crowded,
}

pub(crate) fn glance(scene: &Scene) -> Glance {
    let (mut glyphs, mut readable, mut is_promising) = (0, 0, false);
    scene.for_each_mark(&mut |node| {
        let Node::Text(run) = node else { return };
        glyphs += run.glyphs.len();
        for glyph in &run.glyphs {
            is_promising |= matches!(glyph.text, GlyphText::Char('票' | '¥' | '￥'));
            readable += usize::from(glyph.text != GlyphText::Unknown);
        }
    });
    match () {
        () if glyphs > MAX_GLYPHS => Glance::Crowded,
        () if is_promising => Glance::Promising,
        () if readable == 0 => Glance::Mute,
        () if readable < 400 => Glance::Sparse,
        () => Glance::Other,
    }
}
