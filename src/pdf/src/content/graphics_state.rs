//! Dictionaries of graphics state parameters (ISO 32000-2, 8.4.5), with their soft masks.

use std::rc::Rc;

use fapiao_scene::{BlendMode, MaskKind, SoftMask};

use super::interpreter::{Interpreter, variant};
use super::state::{EVERYWHERE, State};
use crate::color::Space;
use crate::function::Function;
use crate::image::Transfer;
use crate::syntax::{Dict, Object};

impl Interpreter<'_> {
    pub(super) fn set_parameters(&mut self, name: &[u8]) {
        let entry = self.resource("ExtGState", name);
        let Some(parameters) = entry.as_ref().and_then(Object::dict) else {
            self.state.is_in_doubt = true;
            // Producers name states that they never write, but an object that is gone is damage.
            return entry.filter(|entry| entry.resolve().is_none()).into_iter().for_each(|_| self.damaged());
        };
        for (key, value) in parameters.list() {
            self.set_parameter(key, value, &parameters);
        }
    }

    fn set_parameter(&mut self, key: &[u8], value: &Object, parameters: &Dict) -> Option<()> {
        let state = &mut self.state;
        // Any of these may have let what lies beneath show through.
        state.is_in_doubt |= matches!(key, b"ca" | b"CA" | b"BM" | b"SMask") && value.resolve().is_none();
        match key {
            b"LW" => state.line.width = value.number()?,
            b"LC" => state.line.set_cap(value.number()?),
            b"LJ" => state.line.set_join(value.number()?),
            b"ML" => state.line.miter_limit = value.number()?,
            b"D" => {
                let pair = value.array()?;
                state.line.set_dash(&pair.first()?.array()?.numbers(), pair.get(1)?.number()?);
            }
            b"ca" | b"CA" => state.inks[usize::from(key == b"CA")].opacity = value.number()?.clamp(0.0, 1.0) as f32,
            b"BM" => state.blend = value.items().iter().find_map(|mode| blend_mode(&mode.name()?)).unwrap_or_default(),
            b"Font" => {
                let pair = value.array()?;
                state.text.size = pair.get(1)?.number()?;
                self.state.text.font = pair[0].dict().map(|font| self.font(font));
            }
            b"TR" if parameters.has("TR2") => {}
            b"TR" | b"TR2" if value.name().is_some() => state.transfer = None,
            b"TR" | b"TR2" => self.state.transfer = self.transfer(&value.resolve()?),
            b"SMask" => self.state.mask = value.dict().and_then(|mask| self.soft_mask(mask)),
            _ => {}
        }
        Some(())
    }

    #[inline(never)]
    fn transfer(&mut self, functions: &Object) -> Option<Rc<Transfer>> {
        self.made.get(functions, 0).or_else(|| {
            let (each, unchanged) = (functions.items(), std::array::from_fn(|level| level as u8));
            let tables: Transfer =
                [0, 1, 2].map(|at| each.get(at).or(each.first()).and_then(Function::table).unwrap_or(unchanged));
            (tables != [unchanged; 3]).then(|| self.made.keep(functions, 0, tables, 0))
        })
    }

    #[inline(never)]
    fn soft_mask(&mut self, dict: Dict) -> Option<Rc<SoftMask>> {
        let (source, variant) = (Object::Dict(dict.clone()), variant(&self.state.transform.as_coeffs()));
        if let Some(mask) = self.made.get(&source, variant) {
            return Some(mask);
        }
        // A mask that is set inside its own drawing has no effect there.
        let Some(group) = dict.stream("G").filter(|group| !self.forms.contains(&group.dict)) else {
            self.state.is_in_doubt |= dict.stream("G").is_none();
            return None;
        };
        let nodes = self.capture(&mut |interpreter| {
            interpreter.state = State::new(interpreter.state.transform, EVERYWHERE);
            interpreter.draw_form(&group);
        });
        let backdrop = dict.numbers("BC").and_then(|components| {
            let stated = group.dict.dict("Group").and_then(|group| self.space(&group.object("CS")?));
            let fitting = stated.filter(|space| space.channels() == components.len());
            Some(fitting.or_else(|| Space::device(components.len()))?.rgb(&components))
        });
        let [red, green, blue] = backdrop.unwrap_or_default();
        let kind =
            if dict.is("S", "Alpha") { MaskKind::Alpha } else { MaskKind::Luminosity([red, green, blue, u8::MAX]) };
        let transfer = dict.object("TR").as_ref().and_then(Function::table).map(Box::new);
        Some(self.made.keep(&source, variant, SoftMask { nodes, kind, transfer }, 0))
    }
}

fn blend_mode(name: &[u8]) -> Option<BlendMode> {
    use BlendMode::*;
    const NAMES: &str = "Normal Compatible Multiply Screen Overlay Darken Lighten ColorDodge ColorBurn HardLight SoftLight \
        Difference Exclusion Hue Saturation Color Luminosity";
    const MODES: [BlendMode; 17] = [
        Normal, Normal, Multiply, Screen, Overlay, Darken, Lighten, ColorDodge, ColorBurn, HardLight, SoftLight,
        Difference, Exclusion, Hue, Saturation, Color, Luminosity,
    ];
    NAMES.split(' ').position(|known| known.as_bytes() == name).map(|at| MODES[at])
}
