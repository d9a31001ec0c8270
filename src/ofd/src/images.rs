//! The decoded images of a package.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::{Rc, Weak};

use fapiao_image::{Failure, MAX_IMAGE_PIXELS, MAX_PAGE_PIXELS};
use fapiao_scene::{Error, Image};

use crate::package::{FileId, Package};

/// An image's file, and that of its mask.
pub type ImageKey = (FileId, Option<FileId>);

/// Lets pages share an image for as long as some scene holds it.
#[derive(Default)]
pub struct Images(RefCell<BTreeMap<ImageKey, Weak<Image>>>);

impl Images {
    pub fn get(&self, key: ImageKey) -> Option<Rc<Image>> {
        self.0.borrow().get(&key)?.upgrade()
    }

    pub fn keep(&self, key: ImageKey, image: &Rc<Image>) {
        self.0.borrow_mut().insert(key, Rc::downgrade(image));
    }
}

/// The error for an image in `file` that could not be decoded.
pub fn explain(failure: Failure, package: &Package, file: FileId) -> Error {
    match failure {
        Failure::UnknownFormat => package.damaged(file, "is in an image format that cannot be read"),
        Failure::Damaged => package.damaged(file, "is a damaged image"),
        Failure::TooLarge => {
            let (image, page) = (MAX_IMAGE_PIXELS / 1_000_000, MAX_PAGE_PIXELS / 1_000_000);
            package.too_large(file, &format!("goes past {image} million pixels an image or {page} million a page"))
        }
    }
}
