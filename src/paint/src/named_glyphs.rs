//! Remembers, for one call, the outlines of glyphs that are only named. Finding one costs more than painting it.

use std::rc::Rc;

use fapiao_scene::{Font, GlyphSource, Outline, TextRun, Transform};

const SLOTS: usize = 256;

type Fitted = Option<(Rc<Outline>, Transform)>;
/// The font, whether it runs down the page, the character, and the bits of its advance.
type Key = (*const Font, bool, char, u32);

pub struct NamedGlyphs<'a> {
    source: &'a dyn GlyphSource,
    /// The scene outlives these, so no other font can come to have the address of one.
    slots: Vec<Option<(Key, Fitted)>>,
}

impl<'a> NamedGlyphs<'a> {
    pub fn new(source: &'a dyn GlyphSource) -> Self {
        Self { source, slots: Vec::new() }
    }

    pub fn outline(&mut self, run: &TextRun, character: char, advance: f32) -> Fitted {
        self.slots.resize_with(SLOTS, || None);
        let key = (Rc::as_ptr(&run.font), run.vertical, character, advance.to_bits());
        match &mut self.slots[(character as usize ^ key.0.addr() >> 3) % SLOTS] {
            Some((known, fitted)) if *known == key => fitted.clone(),
            slot => slot.insert((key, self.source.outline(run, character, advance))).1.clone(),
        }
    }
}
