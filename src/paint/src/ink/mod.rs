//! The colour of a paint at each pixel.

mod shading;
mod tiling;

use fapiao_scene::Paint;

use crate::area::Area;
use crate::brush::Ink;
use crate::lanes;
use crate::renderer::{Renderer, State};

impl Renderer<'_> {
    /// The ink for the pixels of `area`; `None` if it would leave no mark.
    #[inline(never)]
    pub fn ink(&mut self, paint: &Paint, area: Area, state: &State<'_>) -> Option<Ink> {
        let (shade, steps) = match paint {
            Paint::Solid(color) => {
                let color = lanes::faded(lanes::premultiplied(*color), state.alpha);
                return (color[3] != 0).then_some(Ink::Solid(color));
            }
            Paint::Gradient(gradient) => {
                (shading::gradient(gradient, &state.view, state.alpha, area, &mut self.budget)?, 4)
            }
            Paint::Shader(shader) => (shading::function(shader, &state.view, state.alpha)?, 20),
            Paint::Tiling(tiling) => (tiling::shade(self, tiling, area, state)?, 4),
        };
        self.budget.spend(area.count(), steps).then_some(Ink::Varied(shade))
    }
}
