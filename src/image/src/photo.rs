//! A photo or a scan as a document.
//!
//! An open one keeps only its file. Pixels are decoded when a page is asked for, and then belong to the engine's cache
//! of scenes, so any number of photos can be open at once.

use std::rc::Rc;

use fapiao_scene::{Document, Error, Node, PageSize, Scene, Warning, WarningCode};
use fapiao_sniff::{ImageFormat, image_format};

use crate::decode::decode;
use crate::exif::upright;
use crate::failure::{Failure, MAX_IMAGE_PIXELS, Pixels};
use crate::layout::{Frame, Layout};
use crate::{bmp, gif, jpeg, png, tiff, webp};

/// That of A4, and of a fully digital invoice. The resolution that a camera states means nothing.
const WIDTH: f32 = 595.276;
/// The longest page that a PDF can have.
const MAX_HEIGHT: f32 = 14_400.0;
const MAX_PAGES: usize = 1000;

struct Photo {
    bytes: Vec<u8>,
    layout: Layout,
}

/// Opens an image file, upright by its orientation. `None` if there is no decoder for its format.
#[inline(never)]
pub fn open_photo(bytes: Vec<u8>) -> Result<Option<Box<dyn Document>>, Error> {
    let layout = match image_format(&bytes) {
        Some(ImageFormat::Jpeg) => jpeg::layout(&bytes),
        Some(ImageFormat::Png) => png::layout(&bytes),
        Some(ImageFormat::Webp) => webp::layout(&bytes),
        Some(ImageFormat::Tiff) => tiff::layout(&bytes, MAX_PAGES + 1),
        Some(ImageFormat::Bmp) => bmp::layout(&bytes),
        Some(ImageFormat::Gif) => gif::layout(&bytes),
        Some(ImageFormat::Heic | ImageFormat::Avif | ImageFormat::Svg) | None => Err(Failure::UnknownFormat),
    };
    let layout = match layout {
        Err(Failure::UnknownFormat) => return Ok(None),
        layout => layout.map_err(explain)?,
    };
    if layout.frames.len() > MAX_PAGES {
        return Err(Error::TooLarge(format!("the picture has more than {MAX_PAGES} pages")));
    }
    for frame in &layout.frames {
        Pixels::default().claim(frame.width, frame.height).map_err(explain)?;
    }
    Ok(Some(Box::new(Photo { bytes, layout })))
}

fn explain(failure: Failure) -> Error {
    match failure {
        Failure::TooLarge => {
            Error::TooLarge(format!("the picture has more than {} million pixels", MAX_IMAGE_PIXELS / 1_000_000))
        }
        Failure::UnknownFormat => Error::Damaged("the picture uses a variant of its format that is not read".into()),
        Failure::Damaged => Error::Damaged("the picture cannot be decoded".into()),
    }
}

impl Photo {
    fn frame(&self, page: usize) -> Frame {
        self.layout.frames[page.min(self.layout.frames.len() - 1)]
    }
}

impl Document for Photo {
    fn page_count(&self) -> usize {
        self.layout.frames.len()
    }

    fn page_size(&self, page: usize) -> PageSize {
        let frame = self.frame(page);
        let (across, down) = (frame.width.max(1) as f32, frame.height.max(1) as f32 * frame.pixel_shape);
        let (across, down) = if upright(frame.orientation).sx == 0.0 { (down, across) } else { (across, down) };
        let scale = (WIDTH / across).min(MAX_HEIGHT / down);
        PageSize { width: (across * scale).max(1.0), height: (down * scale).max(1.0) }
    }

    fn scene(&mut self, page: usize) -> Result<Scene, Error> {
        let (frame, PageSize { width, height }) = (self.frame(page), self.page_size(page));
        let image = match frame.index {
            0 => decode(&self.bytes, &Pixels::default()),
            index => tiff::decode(&self.bytes, index, &Pixels::default()),
        };
        let transform = upright(frame.orientation).post_scale(width, height);
        let nodes = vec![Node::Image { image: Rc::new(image.map_err(explain)?), transform, opacity: 1.0 }];
        Ok(Scene { width, height, nodes, ..Scene::default() })
    }

    fn warnings(&self) -> Vec<Warning> {
        let warning = || Warning::new(WarningCode::Truncated, "The picture ends early: a part is missing");
        (!self.layout.is_complete).then(warning).into_iter().collect()
    }
}
