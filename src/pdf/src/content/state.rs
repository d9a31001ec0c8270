//! The graphics state (ISO 32000-2, 8.4).

use std::rc::Rc;

use fapiao_scene::{BlendMode, LineCap, LineJoin, SoftMask, Stroke};
use kurbo::{Affine, Rect};

use crate::color::{Rgb, Space};
use crate::font::Font;
use crate::geometry;
use crate::image::Transfer;
use crate::syntax::Object;

pub(super) const EVERYWHERE: Rect = Rect::new(-1e7, -1e7, 1e7, 1e7);

#[derive(Clone)]
pub(super) struct State {
    /// To the space of the nodes, which is page space except in a pattern's cell or a glyph.
    pub(super) transform: Affine,
    /// What that was at the start of the page or the form. Patterns are placed by it.
    pub(super) base: Affine,
    /// Nothing shows outside this.
    pub(super) bounds: Rect,
    /// For filling and for stroking.
    pub(super) inks: [Ink; 2],
    /// Whether the colour is given from outside, as in an uncoloured pattern or glyph.
    pub(super) has_fixed_ink: bool,
    pub(super) line: Line,
    pub(super) blend: BlendMode,
    pub(super) mask: Option<Rc<SoftMask>>,
    pub(super) transfer: Option<Rc<Transfer>>,
    /// Whether parameters were set by a name that the file does not define.
    pub(super) is_in_doubt: bool,
    pub(super) text: Text,
}

/// Which of the two inks paints.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Fill,
    Stroke,
}

#[derive(Clone)]
pub(super) struct Ink {
    /// `None` if it cannot be read.
    pub(super) space: Option<Space>,
    pub(super) rgb: Rgb,
    /// With the space that it is placed in. It is null if the file lacks it.
    pub(super) pattern: Option<Rc<(Object, Affine)>>,
    pub(super) opacity: f32,
}

#[derive(Clone)]
pub(super) struct Line {
    pub(super) width: f64,
    pub(super) cap: LineCap,
    pub(super) join: LineJoin,
    pub(super) miter_limit: f64,
    /// The lengths and the offset.
    pub(super) dash: Option<Rc<(Vec<f64>, f64)>>,
}

#[derive(Clone, Default)]
pub(super) struct Text {
    /// `None` if the file lacks it.
    pub(super) font: Option<Rc<Font>>,
    pub(super) size: f64,
    pub(super) character_spacing: f64,
    pub(super) word_spacing: f64,
    /// 1 is the usual width.
    pub(super) stretch: f64,
    pub(super) leading: f64,
    pub(super) rise: f64,
    pub(super) mode: u8,
    /// The standard keeps these two out of the state, but producers count on `Q` to restore them.
    pub(super) matrix: Affine,
    pub(super) line_matrix: Affine,
}

impl State {
    pub(super) fn new(transform: Affine, bounds: Rect) -> Self {
        let ink = Ink { space: Some(Space::Gray), rgb: [0; 3], pattern: None, opacity: 1.0 };
        Self {
            transform,
            base: transform,
            bounds,
            inks: [ink.clone(), ink],
            has_fixed_ink: false,
            line: Line { width: 1.0, cap: LineCap::Butt, join: LineJoin::Miter, miter_limit: 10.0, dash: None },
            blend: BlendMode::Normal,
            mask: None,
            transfer: None,
            is_in_doubt: false,
            text: Text { stretch: 1.0, ..Text::default() },
        }
    }

    pub(super) fn ink(&self, side: Side) -> &Ink {
        &self.inks[side as usize]
    }

    /// How much the transform enlarges lengths, on average.
    pub(super) fn scale(&self) -> f64 {
        self.transform.determinant().abs().sqrt()
    }
}

impl Line {
    pub(super) fn set_cap(&mut self, style: f64) {
        self.cap = *[LineCap::Butt, LineCap::Round, LineCap::Square].get(style as usize).unwrap_or(&LineCap::Butt);
    }

    pub(super) fn set_join(&mut self, style: f64) {
        self.join =
            *[LineJoin::Miter, LineJoin::Round, LineJoin::Bevel].get(style as usize).unwrap_or(&LineJoin::Miter);
    }

    pub(super) fn set_dash(&mut self, lengths: &[f64], offset: f64) {
        // Each stroke takes a copy.
        self.dash = (!lengths.is_empty()).then(|| Rc::new((lengths[..lengths.len().min(64)].to_vec(), offset)));
    }

    pub(super) fn starts_in_gap(&self) -> bool {
        let Some((lengths, offset)) = self.dash.as_deref() else { return false };
        // Twice through, since in an odd list each length serves as a dash and then as a gap.
        let mut left = offset.rem_euclid(2.0 * lengths.iter().sum::<f64>());
        let start = lengths.iter().chain(lengths).position(|length| {
            left -= length;
            left <= 0.0
        });
        start.is_some_and(|index| index % 2 == 1)
    }

    /// The stroke with its lengths multiplied by `scale`.
    pub(super) fn stroke(&self, scale: f64) -> Stroke {
        Stroke {
            width: (self.width.abs() * scale) as f32,
            miter_limit: self.miter_limit.max(1.0) as f32,
            line_cap: self.cap,
            line_join: self.join,
            dash: self.dash.as_deref().and_then(|(lengths, offset)| geometry::dash(lengths, *offset, scale)),
        }
    }
}
