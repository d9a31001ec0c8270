use fapiao_scene::{Scene, Transform};

/// A rectangle of pixels, on a page that has been scaled and turned.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub struct Tile {
    /// Pixels per point.
    pub scale: f32,
    /// Clockwise quarter turns.
    pub turns: i32,
    pub x: i32,
    pub y: i32,
    pub width: u32,
    pub height: u32,
    pub purpose: Purpose,
}

/// What a page is drawn for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// With the layers and annotations that are meant for the screen.
    Screen,
    /// With those that are meant for print.
    Print,
    /// As for the screen, but with no value in the fields that can be filled.
    Filling,
}

impl From<u32> for Purpose {
    fn from(number: u32) -> Self {
        match number {
            1 => Self::Print,
            2 => Self::Filling,
            _ => Self::Screen,
        }
    }
}

impl Tile {
    /// From page space to the tile's pixels.
    pub(crate) fn transform(&self, scene: &Scene) -> Transform {
        let scale = self.scale;
        let (width, height) = (scene.width * scale, scene.height * scale);
        let turned = match self.turns.rem_euclid(4) {
            0 => Transform::from_scale(scale, scale),
            1 => Transform::from_row(0.0, scale, -scale, 0.0, height, 0.0),
            2 => Transform::from_row(-scale, 0.0, 0.0, -scale, width, height),
            _ => Transform::from_row(0.0, -scale, scale, 0.0, 0.0, width),
        };
        turned.post_translate(-self.x as f32, -self.y as f32)
    }
}

#[cfg(test)]
mod tests {
    use fapiao_scene::Point;

    use super::*;

    #[test]
    fn the_top_left_corner_goes_round_clockwise() {
        let scene = Scene { width: 100.0, height: 50.0, ..Scene::default() };
        for (turns, x, y) in [(0, 0.0, 0.0), (1, 100.0, 0.0), (2, 200.0, 100.0), (3, 0.0, 200.0), (-1, 0.0, 200.0)] {
            let mut corner = Point::zero();
            Tile { scale: 2.0, turns, x: 3, y: 7, width: 1, height: 1, purpose: Purpose::Screen }
                .transform(&scene)
                .map_point(&mut corner);
            assert_eq!(corner, Point::from_xy(x - 3.0, y - 7.0));
        }
    }
}
