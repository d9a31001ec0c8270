//! Draw parameters (8.2). An object's own win over those it names, and those over its layer's or composite's.

use fapiao_scene::{Color, LineCap, LineJoin, Stroke, StrokeDash};
use fapiao_xml::Element;

use super::pen::Pen;
use crate::limits::MAX_INHERITANCE;
use crate::resources::{Kind, Resource};
use crate::values::{Values, numbers};

pub const BLACK: Color = [0, 0, 0, 255];
/// One point, in millimetres.
const DEFAULT_LINE_WIDTH: f32 = 0.353;
const DEFAULT_MITER_LIMIT: f32 = 3.528;
const LONGEST_DASH_PATTERN: usize = 32;

#[derive(Clone, Default)]
pub struct Style<'a> {
    pub fill_color: Option<&'a Element>,
    pub stroke_color: Option<&'a Element>,
    /// The ID of parameters that were named, and could not be had.
    pub missing_parameters: Option<&'a str>,
    width: Option<f32>,
    miter_limit: Option<f32>,
    cap: LineCap,
    join: LineJoin,
    dashes: Vec<f32>,
    dash_offset: f32,
}

impl<'a> Style<'a> {
    /// Takes over what `source` states.
    pub fn apply(&mut self, source: &'a Element) {
        self.fill_color = source.child("FillColor").or(self.fill_color);
        self.stroke_color = source.child("StrokeColor").or(self.stroke_color);
        self.width = source.number("LineWidth").or(self.width);
        self.miter_limit = source.number("MiterLimit").or(self.miter_limit);
        self.dash_offset = source.number("DashOffset").unwrap_or(self.dash_offset);
        if let Some(pattern) = source.attribute("DashPattern") {
            self.dashes = numbers(pattern).take(LONGEST_DASH_PATTERN).collect();
        }
        let caps = [("Butt", LineCap::Butt), ("Round", LineCap::Round), ("Square", LineCap::Square)];
        self.cap = caps.iter().find(|(name, _)| source.says("Cap", name)).map_or(self.cap, |&(_, cap)| cap);
        let joins = [("Miter", LineJoin::Miter), ("Round", LineJoin::Round), ("Bevel", LineJoin::Bevel)];
        self.join = joins.iter().find(|(name, _)| source.says("Join", name)).map_or(self.join, |&(_, join)| join);
    }

    /// The stroke, with its lengths multiplied by `scale`.
    pub fn stroke(&self, scale: f32) -> Stroke {
        let mut dashes: Vec<_> = self.dashes.iter().map(|length| length * scale).collect();
        if dashes.len() % 2 == 1 {
            dashes.extend_from_within(..);
        }
        Stroke {
            width: self.width.unwrap_or(DEFAULT_LINE_WIDTH).abs() * scale,
            miter_limit: self.miter_limit.unwrap_or(DEFAULT_MITER_LIMIT).max(1.0),
            line_cap: self.cap,
            line_join: self.join,
            dash: StrokeDash::new(dashes, self.dash_offset * scale),
        }
    }
}

impl<'a> Pen<'a> {
    /// Many genuine invoices name parameters that do not exist. The defaults are visible, so that is no loss in itself.
    pub fn style(&self, owner: &'a Element, inherited: &Style<'a>) -> Style<'a> {
        let (mut style, mut chain) = (inherited.clone(), vec![owner]);
        let mut next = owner.reference("DrawParam");
        while let Some(id) = next {
            let found = self.resource(Kind::DrawParam, id).ok().filter(|_| chain.len() <= MAX_INHERITANCE);
            let Some(Resource { element, .. }) = found else {
                style.missing_parameters = Some(id);
                break;
            };
            if chain.iter().any(|&known| std::ptr::eq(known, element)) {
                break;
            }
            chain.push(element);
            next = element.reference("Relative");
        }
        chain.into_iter().rev().for_each(|source| style.apply(source));
        style
    }
}
