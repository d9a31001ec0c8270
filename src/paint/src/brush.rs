//! Lays ink on a surface, through the clip.

use crate::area::{Area, Mask, Pixel};
use crate::lanes;
use crate::shape::Span;
use crate::surface::Surface;

/// Writes the colours of a row of pixels, given the position of the first.
pub type Shade = Box<dyn Fn(i32, i32, &mut [Pixel])>;

pub enum Ink {
    Solid(Pixel),
    Varied(Shade),
}

/// Rows to work in, kept from one mark to the next.
#[derive(Default)]
pub struct Scratch {
    coverage: Vec<u8>,
    colors: Vec<Pixel>,
}

/// Everything given to it must lie inside the surface and the mask.
pub struct Brush<'a, 'b> {
    pub surface: &'a mut Surface<'b>,
    pub mask: Option<&'a Mask>,
    pub scratch: &'a mut Scratch,
}

impl Brush<'_, '_> {
    #[inline(never)]
    pub fn paint(&mut self, ink: &Ink, x: i32, y: i32, span: Span<'_>) {
        let length = match span {
            Span::Even(length, _) => length,
            Span::Varied(coverage) => coverage.len(),
        };
        let (row, Scratch { coverage, colors }) = (self.surface.span(x, y, length), &mut *self.scratch);
        let span = match (self.mask.map(|mask| mask.span(x, y, length)), span) {
            (None, _) => span,
            (Some(mask), Span::Even(_, 255)) => Span::Varied(mask),
            (Some(mask), _) => {
                coverage.clear();
                match span {
                    Span::Even(_, covered) => coverage.resize(length, covered),
                    Span::Varied(covered) => coverage.extend_from_slice(covered),
                }
                lanes::attenuate(coverage, mask);
                Span::Varied(coverage)
            }
        };
        match (ink, span) {
            (&Ink::Solid(color), Span::Even(_, covered)) => lanes::fill(row, lanes::faded(color, covered)),
            (&Ink::Solid(color), Span::Varied(covered)) => lanes::stencil_rows(row, length, color, covered, length),
            (Ink::Varied(shade), _) => {
                colors.resize(length, [0; 4]);
                shade(x, y, colors);
                match span {
                    Span::Even(_, covered) => fade_evenly(colors, covered),
                    Span::Varied(covered) => lanes::fade(colors, covered),
                }
                lanes::compose(row, colors);
            }
        }
    }

    pub fn fill(&mut self, ink: &Ink, area: Area) {
        for y in area.rows() {
            self.paint(ink, area.left, y, Span::Even(area.width(), 255));
        }
    }

    /// Lays down a row of colours, which it may change.
    #[inline(never)]
    pub fn compose(&mut self, x: i32, y: i32, colors: &mut [Pixel], alpha: u8) {
        self.fade(x, y, colors, alpha);
        lanes::compose(self.surface.span(x, y, colors.len()), colors);
    }

    /// Applies `alpha` and the mask to a row of colours.
    pub fn fade(&self, x: i32, y: i32, colors: &mut [Pixel], alpha: u8) {
        fade_evenly(colors, alpha);
        if let Some(mask) = self.mask {
            lanes::fade(colors, mask.span(x, y, colors.len()));
        }
    }
}

#[inline(never)]
pub fn fade_evenly(colors: &mut [Pixel], alpha: u8) {
    if alpha != 255 {
        for part in colors.chunks_mut(64) {
            lanes::fade(part, &[alpha; 64][..part.len()]);
        }
    }
}
