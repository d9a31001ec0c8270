//! Image objects (10).

use std::rc::Rc;

use fapiao_scene::{Error, Image, Node, Paint, Path, PathBuilder, Rect, Transform, WarningCode};
use fapiao_xml::Element;

use super::pen::Pen;
use super::place::{Place, unit_square_to};
use super::style::{BLACK, Style};
use crate::images::{self, ImageKey};
use crate::package::FileId;
use crate::resources::Kind;
use crate::values::Values;

impl<'a> Pen<'a> {
    pub fn image(&mut self, object: &'a Element, place: &Place) -> Result<Vec<Node>, Error> {
        let mut nodes = Vec::new();
        let found = self.picture(object, "ResourceID");
        match found.or_else(|error| self.picture(object, "Substitution").map_err(|_| error)) {
            Ok(image) => {
                // Without a CTM the image would be one millimetre wide, which nobody means.
                let fitted = place.boundary.filter(|_| object.ctm().is_none());
                let transform = fitted.map_or(place.transform, |area| place.frame.pre_concat(unit_square_to(area)));
                let bounds = Rect::from_xywh(0.0, 0.0, 1.0, 1.0).and_then(|square| square.transform(transform));
                nodes = place.confine(vec![Node::Image { image, transform, opacity: 1.0 }], bounds);
            }
            Err(_) if object.reference("ResourceID").is_none() || object.has_no_area() || object.opacity() == 0.0 => {}
            Err(error) => self.report.lose(WarningCode::Image, "An image", error),
        }
        if let Some((border, boundary)) = object.child("Border").zip(place.boundary) {
            nodes.extend(self.border(border, boundary, place.frame)?);
        }
        Ok(nodes)
    }

    fn picture(&mut self, object: &Element, reference: &str) -> Result<Rc<Image>, Error> {
        let file = self.media_file(object.attribute(reference).unwrap_or_default())?;
        let mask = object.reference("ImageMask");
        let key = (file, mask.and_then(|id| self.report.tolerate("The mask of an image", self.media_file(id))));
        self.cached_image(key, &|pen| {
            let image = pen.decode(file)?;
            let mask = key.1.and_then(|mask| pen.report.tolerate("The mask of an image", pen.decode(mask)));
            Ok(match mask {
                Some(mask) => fapiao_image::masked(image, mask),
                None => image,
            })
        })
    }

    fn cached_image(
        &mut self,
        key: ImageKey,
        make: &dyn Fn(&Self) -> Result<Image, Error>,
    ) -> Result<Rc<Image>, Error> {
        if let Some(known) = self.images.get(&key) {
            return known.clone();
        }
        let image = self.ofd.images.get(key).map_or_else(|| make(self).map(Rc::new), Ok);
        if let Ok(image) = &image {
            self.ofd.images.keep(key, image);
        }
        self.images.insert(key, image.clone());
        image
    }

    fn media_file(&self, id: &str) -> Result<FileId, Error> {
        let file = self.resource(Kind::Media, id)?.file(&self.ofd.package, "MediaFile");
        file.unwrap_or_else(|| Err(Error::Damaged("its MultiMedia names no file".into())))
    }

    fn decode(&self, file: FileId) -> Result<Image, Error> {
        let package = &self.ofd.package;
        let bytes = package.read(file, self.report)?;
        self.budget.spend(bytes.len())?;
        fapiao_image::decode(&bytes, &self.budget.pixels).map_err(|failure| images::explain(failure, package, file))
    }

    fn border(&mut self, border: &'a Element, boundary: Rect, transform: Transform) -> Result<Option<Node>, Error> {
        let mut style = Style::default();
        style.apply(border);
        let stroke = style.stroke(1.0);
        // "Horizonal" is how the standard spells it.
        let across = border.number("HorizonalCornerRadius").or_else(|| border.number("HorizontalCornerRadius"));
        let radii = [across, border.number("VerticalCornerRadius")].map(|radius| radius.unwrap_or(0.0).max(0.0));
        let paint = self.paint(border.child("BorderColor"), transform)?.unwrap_or(Paint::Solid(BLACK));
        let path = rounded(boundary, radii).filter(|_| stroke.width > 0.0);
        Ok(path.map(|path| Node::Stroke { path, transform, stroke, paint }))
    }
}

fn rounded(area: Rect, [x_radius, y_radius]: [f32; 2]) -> Option<Path> {
    // Where the control points of a quarter ellipse lie, from the corner, as a share of the radius.
    const HANDLE: f32 = 0.447_715;
    let (x, y) = (x_radius.min(area.width() / 2.0), y_radius.min(area.height() / 2.0));
    if x == 0.0 || y == 0.0 {
        return Some(PathBuilder::from_rect(area));
    }
    let (left, top, right, bottom) = (area.left(), area.top(), area.right(), area.bottom());
    let mut path = PathBuilder::new();
    path.move_to(left + x, top);
    // Each corner, with the ways from it to the start and to the end of its curve.
    for ([cx, cy], [ax, ay], [bx, by]) in [
        ([right, top], [-x, 0.0], [0.0, y]),
        ([right, bottom], [0.0, -y], [-x, 0.0]),
        ([left, bottom], [x, 0.0], [0.0, -y]),
        ([left, top], [0.0, y], [x, 0.0]),
    ] {
        path.line_to(cx + ax, cy + ay);
        path.cubic_to(cx + ax * HANDLE, cy + ay * HANDLE, cx + bx * HANDLE, cy + by * HANDLE, cx + bx, cy + by);
    }
    path.close();
    path.finish()
}
