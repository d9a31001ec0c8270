//! Type 3 fonts, whose glyphs are drawings (ISO 32000-2, 9.6.4).

use std::rc::Rc;

use fapiao_scene::{
    BlendMode, Color, FillRule, GlyphShape, Image, Node, Outline, Paint, TextRun, TextStyle, Transform,
};
use kurbo::Affine;

use super::interpreter::Interpreter;
use super::state::{EVERYWHERE, Side, State};
use crate::font::{Drawings, Font, Letter, Look};
use crate::syntax::{Object, Stream};

/// A glyph in ems.
enum Drawing {
    Blank,
    /// One shape in the colour of the text, which the painter caches like any glyph.
    Outline(Rc<Outline>),
    /// One image, as in bitmap fonts.
    Image(Rc<Image>, Transform),
    /// Anything else, which is run wherever it is shown.
    Complex,
}

impl Interpreter<'_> {
    #[inline(never)]
    pub(super) fn draw_type3(&mut self, font: &Font, letters: &[(Rc<Letter>, Transform)], paint: Paint) {
        let Some(drawings) = font.drawings() else { return };
        let mut glyphs = Vec::with_capacity(letters.len());
        for (letter, place) in letters {
            letter.add_glyphs(*place, &mut glyphs);
            let (Look::Drawing(stream), Some(glyph)) = (&letter.look, glyphs.last_mut()) else { continue };
            let ink = if let Paint::Solid(ink) = paint { Some(ink) } else { None };
            match ink.map(|ink| self.simplified(stream, drawings, ink)).as_deref() {
                Some(Drawing::Blank) => {}
                Some(Drawing::Outline(outline)) => glyph.shape = GlyphShape::Embedded(outline.clone()),
                Some(Drawing::Image(image, transform)) => {
                    self.add(Node::Image {
                        image: image.clone(),
                        transform: place.pre_concat(*transform),
                        opacity: 1.0,
                    });
                }
                Some(Drawing::Complex) | None => {
                    let to_page =
                        Affine::new([place.sx, place.ky, place.kx, place.sy, place.tx, place.ty].map(f64::from));
                    self.glyph_nodes(stream, drawings, to_page).into_iter().for_each(|node| self.layers.add(node));
                }
            }
        }
        self.add(Node::Text(TextRun {
            font: font.typeface.embedded.clone(),
            glyphs,
            style: TextStyle::Fill(paint),
            vertical: false,
        }));
    }

    fn simplified(&mut self, stream: &Stream, drawings: &Drawings, ink: Color) -> Rc<Drawing> {
        let values = [&drawings.matrix.as_coeffs()[..], &[u32::from_le_bytes(ink).into()]].concat();
        let (source, variant) = (Object::Stream(stream.clone()), super::interpreter::variant(&values));
        self.made.get(&source, variant).unwrap_or_else(|| {
            let drawing = match self.glyph_nodes(stream, drawings, Affine::IDENTITY).as_slice() {
                [] => Drawing::Blank,
                [Node::Fill { path, transform, rule: FillRule::NonZero, paint: Paint::Solid(color) }]
                    if *color == ink =>
                {
                    path.clone().transform(*transform).map(Outline::new).map_or(Drawing::Blank, Drawing::Outline)
                }
                [Node::Image { image, transform, opacity: 1.0 }] => Drawing::Image(image.clone(), *transform),
                _ => Drawing::Complex,
            };
            self.made.keep(&source, variant, drawing, 0)
        })
    }

    /// A glyph that shows itself shows nothing there.
    fn glyph_nodes(&mut self, stream: &Stream, drawings: &Drawings, from_ems: Affine) -> Vec<Node> {
        if self.forms.contains(&stream.dict) {
            return Vec::new();
        }
        self.capture(&mut |interpreter| {
            let (outer, fresh) = (&interpreter.state, State::new(from_ems * drawings.matrix, EVERYWHERE));
            let (ink, transfer) = (outer.ink(Side::Fill).clone(), outer.transfer.clone());
            // The mask and the blend mode already hold for the text as a whole.
            interpreter.state = State { inks: [ink.clone(), ink], transfer, blend: BlendMode::Normal, ..fresh };
            interpreter.run_stream(stream, stream.dict.dict("Resources").or_else(|| drawings.resources.clone()));
        })
    }
}
