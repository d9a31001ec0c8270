//! The impression of a seal on a page.

use std::rc::Rc;

use fapiao_scene::{BlendMode, Error, Group, Node, Transform};

use super::page::page;
use super::pen::Pen;
use super::place::{clipped, unit_square_to};
use crate::images;
use crate::limits::MAX_SEAL_BYTES;
use crate::ofd::Ofd;
use crate::package::FileId;
use crate::seal::{self, Stamp};

/// Even the smallest seal takes time to open, and a layer to paint.
const LEAST_COST: usize = 256 << 10;

impl Pen<'_> {
    pub fn stamp(&self, stamp: &Stamp) -> Result<Node, Error> {
        let transform = self.to_scene.pre_concat(unit_square_to(stamp.boundary));
        let mut drawn = Err(Error::Damaged("its signature value is not in the OFD".into()));
        for (index, &file) in stamp.files.iter().enumerate() {
            let draw = || self.seal(file, transform);
            // The first is the signature value, which no signature can list.
            drawn = drawn.or_else(|_| if index == 0 { self.ofd.package.aside(draw) } else { draw() });
        }
        let nodes = match stamp.clip {
            Some(area) => clipped(drawn?, area, self.to_scene.pre_translate(stamp.boundary.x(), stamp.boundary.y())),
            None => drawn?,
        };
        // Like ink, a seal leaves what is under it readable, even if its picture has a white ground.
        Ok(Node::Group(Group { nodes, blend: BlendMode::Multiply, ..Group::default() }))
    }

    /// The seal in `file`, on the unit square that `transform` places.
    fn seal(&self, file: FileId, transform: Transform) -> Result<Vec<Node>, Error> {
        let package = &self.ofd.package;
        self.budget.spend(package.size(file).max(LEAST_COST))?;
        let picture = seal::picture(package.read(file, self.report)?);
        let picture = picture.ok_or_else(|| package.damaged(file, "holds no picture of a seal"))?;
        if picture.starts_with(b"PK") {
            return self.nested_document(picture, transform);
        }
        let image = fapiao_image::decode(&picture, &self.budget.pixels)
            .map_err(|failure| images::explain(failure, package, file))?;
        Ok(vec![Node::Image { image: Rc::new(image), transform, opacity: 1.0 }])
    }

    fn nested_document(&self, bytes: Vec<u8>, transform: Transform) -> Result<Vec<Node>, Error> {
        if self.budget.inside_seal.get() {
            return Err(Error::TooLarge("it lies inside another seal".into()));
        }
        // A seal that fails to open may have been unpacked up to its limit.
        let opened = Ofd::open(bytes, MAX_SEAL_BYTES);
        self.budget.spend(opened.as_ref().map_or(MAX_SEAL_BYTES, |seal| seal.package.unpacked_size()))?;
        let seal = opened?;
        let [width, height] = seal.size(0);
        self.budget.inside_seal.set(true);
        let drawing = page(&seal, 0, transform.pre_scale(1.0 / width, 1.0 / height), self.budget, self.report);
        self.budget.inside_seal.set(false);
        self.budget.spend(seal.package.xml_read())?;
        seal.report.to_vec().into_iter().for_each(|warning| self.report.warn(warning.code, warning.message));
        Ok(drawing?.nodes)
    }
}
