//! Characters with their places and no order, for those who read a form by its geometry.

use fapiao_scene::{Scene, Transform};

use crate::layout;
use crate::letter::{self, Gap, project, unproject};

/// A character and its place, in points, on the page turned so that most of its text runs from left to right.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Placed {
    pub character: char,
    pub left: f32,
    pub right: f32,
    /// Halfway between its top and its bottom.
    pub middle: f32,
    pub size: f32,
    /// Whether it runs from left to right, unlike vertical writing, watermarks and the rims of seals.
    pub level: bool,
    /// Its index in drawing order.
    pub index: usize,
    /// The file drew a space right before it.
    pub follows_space: bool,
    /// The file drew one space right after it, and ended the line there.
    pub has_trailing_space: bool,
}

/// The characters of a scene in drawing order, without spaces and without overprinted copies; and the transform from their
/// space to the page's. With `quarter_turns`, text that runs so many right angles from the main way is the level one.
#[inline(never)]
pub fn placed(scene: &Scene, quarter_turns: usize) -> (Vec<Placed>, Transform) {
    let letters = letter::collect(scene);
    let upright = (0..quarter_turns).fold(layout::upright(&letters), |direction, _| unproject(0.0, 1.0, direction));
    let place = |letter: &letter::Letter| {
        let centre = project(letter.middle(), upright);
        Placed {
            character: letter.character,
            left: centre.x - letter.length / 2.0,
            right: centre.x + letter.length / 2.0,
            middle: centre.y,
            size: letter.size,
            level: letter.direction.dot(upright) > layout::PARALLEL,
            index: letter.index,
            follows_space: letter.gap == Gap::Space,
            has_trailing_space: letter.has_trailing_space,
        }
    };
    (letters.iter().map(place).collect(), Transform::from_row(upright.x, upright.y, -upright.y, upright.x, 0.0, 0.0))
}
