//! Why an image cannot be decoded, and the limits on its size.

use std::cell::Cell;

/// Pixels in one image. A phone's "50 MP" photo has up to 50.3 million, and a "64 MP" one 64.2 million.
pub const MAX_IMAGE_PIXELS: u64 = 65_000_000;
/// Pixels in all the images of one page.
pub const MAX_PAGE_PIXELS: u64 = 100_000_000;

/// Why there is no image.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// There is no decoder for the format, or for this variant of it.
    UnknownFormat,
    /// The decoder met a fault.
    Damaged,
    /// Past [`MAX_IMAGE_PIXELS`] or [`MAX_PAGE_PIXELS`].
    TooLarge,
}

/// The pixels that a page has decoded so far.
#[derive(Default)]
pub struct Pixels(Cell<u64>);

impl Pixels {
    /// To be called before a decoder allocates anything of the image's size.
    pub(crate) fn claim(&self, width: u32, height: u32) -> Result<(), Failure> {
        let pixels = u64::from(width) * u64::from(height);
        if pixels > MAX_IMAGE_PIXELS || self.0.get() + pixels > MAX_PAGE_PIXELS {
            return Err(Failure::TooLarge);
        }
        self.0.set(self.0.get() + pixels);
        Ok(())
    }
}

/// Any fault of a decoder means a damaged image.
pub(crate) fn damaged<E>(_: E) -> Failure {
    Failure::Damaged
}
