//! The painter from outside, against tiny-skia and the formulas of ISO 32000-2.

mod canvas;
mod clips;
mod groups;
mod images;
mod limits;
mod paints;
mod patches;
mod random;
mod rules;
mod shapes;
mod text;
mod tiles;
