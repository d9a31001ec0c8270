use std::fmt;
use std::rc::Rc;

use crate::{Node, Point, Rect, Transform};

/// An sRGB colour as red, green, blue and alpha, not premultiplied.
pub type Color = [u8; 4];

/// What a shape is filled or stroked with.
#[derive(Clone)]
pub enum Paint {
    /// One colour.
    Solid(Color),
    /// An axial or radial gradient.
    Gradient(Rc<Gradient>),
    /// A repeated drawing.
    Tiling(Rc<Tiling>),
    /// The colour at any point of page space: meshes, function shadings and the like.
    Shader(Rc<dyn Fn(Point) -> Color>),
}

/// Functions cannot be compared, so a shader equals only itself.
impl PartialEq for Paint {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Solid(one), Self::Solid(other)) => one == other,
            (Self::Gradient(one), Self::Gradient(other)) => one == other,
            (Self::Tiling(one), Self::Tiling(other)) => Rc::ptr_eq(one, other) || one == other,
            (Self::Shader(one), Self::Shader(other)) => Rc::ptr_eq(one, other),
            _ => false,
        }
    }
}

impl fmt::Debug for Paint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Solid(color) => color.fmt(f),
            Self::Gradient(gradient) => gradient.fmt(f),
            Self::Tiling(tiling) => tiling.fmt(f),
            Self::Shader(_) => f.write_str("Shader"),
        }
    }
}

/// Colours that change along one parameter.
#[derive(Clone, Debug, PartialEq)]
pub struct Gradient {
    /// Where the parameter is 0 and where it is 1.
    pub shape: GradientShape,
    /// Colours at rising positions from 0 to 1.
    pub stops: Vec<(f32, Color)>,
    /// Whether the first and the last colour go on past their ends.
    pub extend: [bool; 2],
    /// From the shape's space to page space.
    pub transform: Transform,
}

/// The geometry of a gradient.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum GradientShape {
    /// Along a line.
    Axial { start: Point, end: Point },
    /// From one circle to another.
    Radial { start: Point, start_radius: f32, end: Point, end_radius: f32 },
}

/// A cell that repeats across the plane.
#[derive(Clone, Debug, PartialEq)]
pub struct Tiling {
    /// The cell's drawing, for which pattern space stands in for page space.
    pub nodes: Vec<Node>,
    /// The drawing is clipped to this.
    pub cell: Rect,
    /// The distance from one cell to the next.
    pub step: Point,
    /// From pattern space to page space.
    pub transform: Transform,
    /// From 0 to 1.
    pub opacity: f32,
}

/// The blend modes of ISO 32000-2, 11.3.5.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum BlendMode {
    #[default]
    Normal,
    Multiply,
    Screen,
    Overlay,
    Darken,
    Lighten,
    ColorDodge,
    ColorBurn,
    HardLight,
    SoftLight,
    Difference,
    Exclusion,
    Hue,
    Saturation,
    Color,
    Luminosity,
}
