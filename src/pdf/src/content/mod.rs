//! Runs drawing instructions straight into nodes of the scene.
//!
//! `operators` is the loop. Each other file holds one group of operators, or the state that they share.

mod colors;
mod cover;
mod forms;
mod graphics_state;
mod images;
mod inline_image;
mod interpreter;
mod layers;
mod mesh;
mod operands;
mod operators;
mod paths;
mod patterns;
mod shading;
mod state;
#[cfg(test)]
mod tests;
mod text;
mod type3;

pub(crate) use self::forms::Placed;
pub(crate) use self::interpreter::{Context, Interpreter};
