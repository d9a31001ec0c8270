//! Setting colours (ISO 32000-2, 8.6.8), and painting with them.

use std::rc::Rc;

use fapiao_scene::{BlendMode, Color, Group, Paint, SoftMask};

use super::interpreter::Interpreter;
use super::state::Side;
use crate::color::{Space, level};
use crate::image::map_channels;
use crate::syntax::Object;

/// What to restore after the group of a fill and its stroke.
pub(super) struct Outer {
    depth: usize,
    mask: Option<Rc<SoftMask>>,
    blend: BlendMode,
}

impl Interpreter<'_> {
    /// A colour space, or the name of one.
    pub(super) fn space(&mut self, object: &Object) -> Option<Space> {
        let Some(name) = object.name() else { return Space::read(object, self.context.cache) };
        Space::named(&name).or_else(|| Space::read(&self.resource("ColorSpace", &name)?, self.context.cache))
    }

    pub(super) fn set_space(&mut self, side: Side, name: &[u8]) {
        let space = self.space(&Object::Name(name.into()));
        let ink = &mut self.state.inks[side as usize];
        (ink.rgb, ink.pattern) = (space.as_ref().map_or([0; 3], Space::initial), None);
        ink.space = space;
    }

    pub(super) fn set_device_color(&mut self, side: Side, space: Space, numbers: &[f64]) {
        if let Some(start) = numbers.len().checked_sub(space.channels()) {
            let ink = &mut self.state.inks[side as usize];
            (ink.rgb, ink.pattern) = (space.rgb(&numbers[start..]), None);
            ink.space = Some(space);
        }
    }

    /// `None` if the colour cannot be told, so that what is painted in it may not show.
    pub(super) fn set_color(&mut self, side: Side, components: &[f64], pattern: Option<&[u8]>) -> Option<()> {
        let pattern =
            pattern.map(|name| Rc::new((self.resource("Pattern", name).unwrap_or(Object::Null), self.state.base)));
        let ink = &mut self.state.inks[side as usize];
        let space = match &ink.space {
            Some(Space::Pattern(under)) => under.as_deref(),
            other => other.as_ref(),
        };
        ink.pattern = pattern;
        // Surplus components are ignored. If there are too few, or the space is lost, their number gives the space,
        // unless there is one: that may be a grey or a tint.
        match (space, Space::device(components.len())) {
            (Some(space), _) if space.channels() <= components.len() => {
                ink.rgb = space.rgb(&components[..space.channels()])
            }
            (None, Some(Space::Gray)) => return ink.pattern.as_ref().map(drop),
            (_, Some(device)) => ink.rgb = device.rgb(components),
            _ => {}
        }
        Some(())
    }

    pub(super) fn solid(&self, side: Side) -> Color {
        let ink = self.state.ink(side);
        let mut rgb = ink.rgb;
        if let Some(transfer) = &self.state.transfer {
            map_channels(&mut rgb, &**transfer);
        }
        let is_invisible = ink.space.as_ref().is_some_and(Space::is_invisible);
        [rgb[0], rgb[1], rgb[2], if is_invisible { 0 } else { level(ink.opacity.into()) }]
    }

    /// Calls `draw` with the paint, inside the mask and the blend mode that go with it. A pattern that is lost has none.
    pub(super) fn with_paint(&mut self, side: Side, draw: &mut dyn FnMut(&mut Self, Paint)) {
        let ink = self.state.ink(side);
        match (ink.pattern.clone(), &ink.space) {
            _ if self.is_hidden => {}
            (Some(pattern), _) => self.with_pattern(&pattern.0, pattern.1, side, draw),
            (None, Some(Space::Pattern(_))) => draw(self, Paint::Solid([0; 4])),
            (None, _) => self.composited(&mut |interpreter| draw(interpreter, Paint::Solid(interpreter.solid(side)))),
        }
    }

    /// Applies the mask and the blend mode to what `draw` makes.
    pub(super) fn composited(&mut self, draw: &mut dyn FnMut(&mut Self)) {
        if self.state.mask.is_none() && self.state.blend == BlendMode::Normal {
            return draw(self);
        }
        self.in_group(Group { mask: self.state.mask.clone(), blend: self.state.blend, ..Group::default() }, draw);
    }

    /// A shape that is filled and stroked is one object, so its fill does not show through its stroke (ISO 32000-2,
    /// 11.7.4.4). Where that matters, this opens a group for the two, which takes over the mask and the blend mode.
    pub(super) fn open_fill_and_stroke(&mut self) -> Option<Outer> {
        let state = &mut self.state;
        let knockout = state.ink(Side::Stroke).opacity < 1.0;
        if !knockout && state.mask.is_none() && state.blend == BlendMode::Normal {
            return None;
        }
        let outer =
            Outer { depth: self.layers.depth(), mask: state.mask.take(), blend: std::mem::take(&mut state.blend) };
        self.open(Group { mask: outer.mask.clone(), blend: outer.blend, knockout, ..Group::default() });
        Some(outer)
    }

    pub(super) fn close_fill_and_stroke(&mut self, outer: Option<Outer>) {
        if let Some(Outer { depth, mask, blend }) = outer {
            self.layers.close_to(depth);
            (self.state.mask, self.state.blend) = (mask, blend);
        }
    }
}
