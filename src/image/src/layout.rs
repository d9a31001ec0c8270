//! What the headers of an image file say, which is all that opening it reads.

/// The pages of an image file.
pub(crate) struct Layout {
    /// At least one.
    pub frames: Vec<Frame>,
    /// False if the file is seen to break off.
    pub is_complete: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Frame {
    /// Its place among the file's images.
    pub index: usize,
    pub width: u32,
    pub height: u32,
    /// The height of a pixel over its width. A fax has pixels that are twice as high as wide.
    pub pixel_shape: f32,
    /// As EXIF numbers it, from 1 to 8.
    pub orientation: Option<u32>,
}

impl Layout {
    pub fn single(width: u32, height: u32, orientation: Option<u32>) -> Self {
        Self { frames: vec![Frame { index: 0, width, height, pixel_shape: 1.0, orientation }], is_complete: true }
    }
}
