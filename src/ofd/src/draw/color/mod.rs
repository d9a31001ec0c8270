//! Colours (8.3): plain ones in their colour spaces, gradients, meshes and patterns.

mod gradient;
mod mesh;
mod pattern;

use fapiao_scene::{Color, Error, Paint, Transform};
use fapiao_xml::Element;

use super::pen::Pen;
use crate::resources::Kind;
use crate::values::{Values, numbers};

const TRANSPARENT: Color = [0; 4];

impl<'a> Pen<'a> {
    /// The paint for a `FillColor` or the like, if there is one. `transform` places the object that uses it.
    pub fn paint(&mut self, color: Option<&'a Element>, transform: Transform) -> Result<Option<Paint>, Error> {
        let Some(color) = color else { return Ok(None) };
        self.budget.spend_on_tree(color)?;
        let opacity = color.opacity();
        let paint = match color.children().first() {
            Some(kind) if kind.is("Pattern") => self.pattern(kind, transform, opacity),
            Some(kind) if kind.is("AxialShd") || kind.is("RadialShd") => self.gradient(kind, transform, opacity),
            // The standard's text and its schema spell the lattice differently.
            Some(kind) if ["GouraudShd", "LaGouraudShd", "LaGourandShd"].iter().any(|name| kind.is(name)) => {
                self.mesh(kind, transform, opacity)
            }
            _ => return Ok(Some(Paint::Solid(self.plain_color(color, 1.0)))),
        };
        let plain = || {
            Paint::Solid(if color.attribute("Value").is_some() { self.plain_color(color, 1.0) } else { TRANSPARENT })
        };
        Ok(Some(self.report.tolerate("A gradient or pattern", paint).unwrap_or_else(plain)))
    }

    fn plain_color(&self, color: &Element, opacity: f32) -> Color {
        let id = color.attribute("ColorSpace").or(self.body.default_color_space.as_deref());
        // The number of channels tells the space well enough, so one that is missing loses nothing.
        let space = id.and_then(|id| self.resource(Kind::ColorSpace, id).ok()).map(|space| &space.element);
        let from_palette = || {
            let entry = space?.child("Palette")?.children().get(color.number("Index")? as usize)?;
            self.budget.spend_on_element(entry).ok().map(|()| entry.text())
        };
        let value = color.attribute("Value").filter(|value| !value.is_empty()).or_else(from_palette);
        let [red, green, blue] = rgb(&channels(value.unwrap_or_default()), space);
        [red, green, blue, color.opacity() * opacity].map(|level| (level * 255.0).round() as u8)
    }
}

/// Channels are decimal, or hexadecimal after `#`. Some producers write all three as in CSS.
fn channels(value: &str) -> Vec<f32> {
    let hexadecimal = |digits| u32::from_str_radix(digits, 16).ok();
    if let Some(packed) = value.strip_prefix('#').filter(|digits| digits.len() == 6).and_then(hexadecimal) {
        return packed.to_be_bytes()[1..].iter().map(|&level| level.into()).collect();
    }
    let channel = |word| match str::strip_prefix(word, '#') {
        Some(digits) => hexadecimal(digits).map(|level| level as f32),
        None => numbers(word).next(),
    };
    value.split(|c: char| c.is_whitespace() || c == ',').filter_map(channel).take(4).collect()
}

/// Red, green and blue from 0 to 1. ICC profiles are not applied.
fn rgb(channels: &[f32], space: Option<&Element>) -> [f32; 3] {
    let bits = space.and_then(|space| space.number("BitsPerComponent")).filter(|bits| (1.0..=16.0).contains(bits));
    let full = ((1u32 << bits.map_or(8, |bits| bits as u32)) - 1) as f32;
    let level = |channel: f32| (channel / full).clamp(0.0, 1.0);
    match *channels {
        [cyan, magenta, yellow, black] if !space.is_some_and(|space| space.says("Type", "RGB")) => {
            [cyan, magenta, yellow].map(|ink| (1.0 - level(ink)) * (1.0 - level(black)))
        }
        [red, green, blue, ..] => [red, green, blue].map(level),
        [gray, ..] => [level(gray); 3],
        [] => [0.0; 3],
    }
}

fn incomplete(kind: &Element) -> Error {
    Error::Damaged(format!("a {} lacks what it needs", kind.name()))
}
