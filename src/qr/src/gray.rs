//! A greyscale picture.

use fapiao_scene::Point;

/// Rows of one byte to a pixel, in which 255 is white.
#[derive(Clone)]
#[allow(missing_docs)]
pub struct Gray {
    pub width: usize,
    pub height: usize,
    pub shades: Vec<u8>,
}

impl Gray {
    /// Adds RGBA pixels to its shades. Red counts double, so that a seal over a code leans towards paper.
    pub fn extend(&mut self, rgba: &[u8]) {
        let shade = |pixel: u32| ((2 * (pixel & 255) + (pixel >> 8 & 255) + (pixel >> 16 & 255)) / 4) as u8;
        self.shades.extend(rgba.as_chunks().0.iter().map(|&pixel| shade(u32::from_le_bytes(pixel))));
    }

    /// The shade between the four nearest pixels, or `None` outside the picture.
    pub(crate) fn at(&self, Point { x, y }: Point) -> Option<f32> {
        if !(0.0..self.width as f32).contains(&x) || !(0.0..self.height as f32).contains(&y) {
            return None;
        }
        let (x, y) = ((x - 0.5).max(0.0), (y - 0.5).max(0.0));
        let (left, top) = (x as usize, y as usize);
        let right = (left + 1).min(self.width - 1);
        let along = |row: usize| {
            let [from, to] = [left, right].map(|column| f32::from(self.shades[row * self.width + column]));
            from + (to - from) * (x - left as f32)
        };
        let (upper, lower) = (along(top), along((top + 1).min(self.height - 1)));
        Some(upper + (lower - upper) * (y - top as f32))
    }

    pub(crate) fn inverted(&self) -> Self {
        Self { shades: self.shades.iter().map(|shade| !shade).collect(), ..*self }
    }

    /// Half as wide and high, which runs a printer's dots together and averages out grain.
    pub(crate) fn halved(&self) -> Self {
        let (width, height) = (self.width / 2, self.height / 2);
        let mut shades = Vec::with_capacity(width * height);
        for rows in self.shades.chunks_exact(2 * self.width.max(1)) {
            let (upper, lower) = rows.split_at(self.width);
            // As one word, a pair is something that the compiler can vectorise.
            let across = |pair: &[u8; 2]| ((u16::from_le_bytes(*pair) & 255) + (u16::from_le_bytes(*pair) >> 8)) / 2;
            let mean = |(above, below)| ((across(above) + across(below)) / 2) as u8;
            shades.extend(upper.as_chunks().0.iter().zip(lower.as_chunks().0).map(mean));
        }
        Self { width, height, shades }
    }
}
