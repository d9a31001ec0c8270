//! The geometry of gradients and triangle meshes, which PDF and OFD share.
//!
//! A reader builds a [`fapiao_scene::Paint::Shader`] from these, for what the scene's own gradients cannot express.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod gradient;
mod mesh;

pub use gradient::{color_between, position_along};
pub use mesh::{Mesh, Triangle, lattice, strips};

use fapiao_scene::Color;

/// The sum of colours, each with its weight.
pub fn mix(parts: &[(f32, Color)]) -> Color {
    std::array::from_fn(|at| {
        (parts.iter().map(|(weight, color)| weight * f32::from(color[at])).sum::<f32>() + 0.5) as u8
    })
}
