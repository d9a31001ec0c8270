use std::rc::Rc;

use crate::Color;

/// A decoded image. Its colour and its opacity cover the same area, each at its own resolution.
#[derive(Clone, Debug, PartialEq)]
pub enum Image {
    /// Colour samples, with their opacity if they have any.
    Picture {
        /// The colours.
        color: Raster,
        /// Opacity as [`PixelFormat::Bit`] or [`PixelFormat::Gray`], where white is opaque.
        alpha: Option<Raster>,
    },
    /// One colour, painted through a mask.
    Stencil {
        /// The ink.
        color: Color,
        /// [`PixelFormat::Bit`] or [`PixelFormat::Gray`], where white takes ink.
        coverage: Raster,
    },
}

/// Rows of samples, top first, each starting on a byte.
#[derive(Clone, Debug, PartialEq)]
pub struct Raster {
    width: u32,
    height: u32,
    format: PixelFormat,
    data: Vec<u8>,
    interpolates: bool,
    jpeg: Option<Rc<[u8]>>,
}

/// How a raster stores a pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PixelFormat {
    /// One bit, the highest of a byte first; 1 is white.
    Bit,
    /// One byte.
    Gray,
    /// Three bytes of sRGB.
    Rgb,
}

impl PixelFormat {
    /// The bytes in a row of `width` pixels.
    pub fn stride(self, width: u32) -> usize {
        match self {
            Self::Bit => width.div_ceil(8) as usize,
            Self::Gray => width as usize,
            Self::Rgb => (width as usize).saturating_mul(3),
        }
    }
}

impl Raster {
    /// Gives `None` for an empty raster, or if `data` is too short for it.
    pub fn new(width: u32, height: u32, format: PixelFormat, mut data: Vec<u8>) -> Option<Self> {
        let length = format.stride(width).checked_mul(height as usize)?;
        data.truncate(length);
        let raster = Self { width, height, format, data, interpolates: false, jpeg: None };
        (length > 0 && raster.data.len() == length).then_some(raster)
    }

    /// Says whether the file asks for smooth enlargement, as PDF's `/Interpolate` does.
    #[must_use]
    pub fn with_interpolation(self, interpolates: bool) -> Self {
        Self { interpolates, ..self }
    }

    /// Keeps the grey or colour JPEG file that decodes to just these samples, so that a writer can pass it through.
    #[must_use]
    pub fn with_jpeg(self, file: Rc<[u8]>) -> Self {
        Self { jpeg: Some(file), ..self }
    }

    /// Whether it must be smoothed when enlarged. If not, the painter judges by its content.
    pub fn interpolates(&self) -> bool {
        self.interpolates
    }

    /// The JPEG file that it was decoded from, with one component if it is grey and three otherwise.
    pub fn jpeg(&self) -> Option<&[u8]> {
        self.jpeg.as_deref()
    }

    /// Pixels in a row; at least 1.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// Rows; at least 1.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// How each pixel is stored.
    pub fn format(&self) -> PixelFormat {
        self.format
    }

    /// All rows.
    pub fn data(&self) -> &[u8] {
        &self.data
    }

    /// Row `y`, which must exist.
    pub fn row(&self, y: u32) -> &[u8] {
        let stride = self.format.stride(self.width);
        &self.data[y as usize * stride..][..stride]
    }

    fn byte_size(&self) -> usize {
        self.data.len() + self.jpeg().map_or(0, <[u8]>::len)
    }
}

impl Image {
    /// The memory that it takes.
    pub fn byte_size(&self) -> usize {
        match self {
            Self::Picture { color, alpha } => color.byte_size() + alpha.as_ref().map_or(0, Raster::byte_size),
            Self::Stencil { coverage, .. } => coverage.byte_size(),
        }
    }
}
