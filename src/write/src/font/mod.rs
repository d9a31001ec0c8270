//! The fonts of the file, made from the outlines that its scenes use. Documents that use the same glyph share it.

mod subset;
mod truetype;

use std::collections::HashMap;
use std::rc::Rc;

use fapiao_scene::{Font, Outline, Path, PathBuilder, Rect, Transform};
use pdf_writer::Ref;

use crate::file::{File, fingerprint};
use subset::{Member, Subset};
use truetype::Shape;

/// With this much waiting, the fonts are written and new ones begun.
const MAX_WAITING_BYTES: usize = 8 << 20;
/// Half of what the format allows, as some readers take the count to be signed.
const MAX_GLYPHS: usize = 32_000;
/// In thousandths of an em.
const MAX_WIDTH: f32 = 8000.0;

/// What a glyph looks like.
#[derive(Clone, Copy)]
pub enum Look<'a> {
    /// An outline, and the transform that fits it within glyph space.
    Outline(&'a Rc<Outline>, Transform),
    Space,
    /// Text that is not drawn. It gets a box, since readers pass over text that has no extent.
    Hidden,
}

impl Look<'_> {
    /// `width` is in thousandths of an em.
    fn shape(self, width: u16) -> Option<Shape> {
        match self {
            Self::Outline(outline, fit) => Shape::new(outline.path(), fit),
            Self::Space => Some(Shape::default()),
            Self::Hidden => {
                let area = Rect::from_ltrb(0.0, -0.12, f32::from(width.max(100)) / 1000.0, 0.88)?;
                Shape::new(&PathBuilder::from_rect(area), Transform::from_scale(0.95, 1.0))
            }
        }
    }
}

fn content_of(path: &Path) -> (Vec<u8>, Vec<u64>) {
    let points = path.points().iter().map(|point| u64::from(point.x.to_bits()) << 32 | u64::from(point.y.to_bits()));
    (path.verbs().iter().map(|&verb| verb as u8).collect(), points.collect())
}

/// A glyph's place among the file's fonts.
#[derive(Clone, Copy)]
pub struct Code {
    pub font: Ref,
    pub number: u16,
    /// In thousandths of an em.
    pub width: f32,
}

#[derive(Default)]
pub struct Fonts {
    subsets: Vec<Subset>,
    /// The subset that is being filled, by the fingerprint of its font's name.
    current: HashMap<u64, usize>,
    /// Saves converting an outline that an earlier document had too.
    by_content: HashMap<u64, Code>,
    /// Saves going through an outline's points again. Its keys hold for one scene.
    by_outline: HashMap<(u64, Option<u32>), Code>,
    waiting_bytes: usize,
}

impl Fonts {
    /// `None` if no font can hold the outline.
    pub fn code(&mut self, file: &mut File, font: &Font, look: Look<'_>, advance: f32, text: &str) -> Option<Code> {
        let width = (advance * 1000.0).round().clamp(0.0, MAX_WIDTH) as u16;
        let (kind, outline, fit) = match look {
            Look::Outline(outline, fit) => (0, Some(outline), crate::draw::matrix(fit).map(f32::to_bits)),
            Look::Space => (1, None, [0; 6]),
            Look::Hidden => (2, None, [0; 6]),
        };
        let setting = fingerprint((&font.name, kind, fit, width, text));
        let quick_key = (setting, outline.map(|outline| outline.id()));
        if let Some(&code) = self.by_outline.get(&quick_key) {
            return Some(code);
        }
        let key = fingerprint((setting, outline.map(|outline| content_of(outline.path()))));
        let code = match self.by_content.get(&key) {
            Some(&code) => code,
            None => self.enrol(file, &font.name, Member { shape: look.shape(width)?, width, text: text.to_owned() }),
        };
        self.by_content.insert(key, code);
        self.by_outline.insert(quick_key, code);
        Some(code)
    }

    fn enrol(&mut self, file: &mut File, name: &str, member: Member) -> Code {
        let index = self.current.entry(fingerprint(name)).or_insert(usize::MAX);
        if self.subsets.get(*index).is_none_or(|subset| subset.members.len() >= MAX_GLYPHS) {
            *index = self.subsets.len();
            self.subsets.push(Subset::new(file.reserve(), name));
        }
        let subset = &mut self.subsets[*index];
        let code = Code { font: subset.id, number: subset.members.len() as u16, width: member.width.into() };
        self.waiting_bytes += size_of::<Member>() + member.shape.byte_size();
        subset.members.push(member);
        code
    }

    pub fn end_scene(&mut self, file: &mut File) {
        self.by_outline.clear();
        if self.waiting_bytes > MAX_WAITING_BYTES {
            self.write(file);
        }
    }

    /// Writes the fonts that are waiting.
    pub fn write(&mut self, file: &mut File) {
        std::mem::take(self).subsets.iter().for_each(|subset| subset.write(file));
    }
}
