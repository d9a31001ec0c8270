//! One page: its size, its resources and its content.

use fapiao_scene::{self as scene, Node, PageSize};
use kurbo::{Affine, Rect};

use crate::fault::Fault;
use crate::geometry::{self, anticlockwise, bounds};
use crate::report::Report;
use crate::syntax::{Array, Bytes, Dict, Object};
use crate::{filters, limits};

/// For a page that gives no size: US Letter, as in other readers.
pub(crate) const DEFAULT_BOX: Rect = Rect::new(0.0, 0.0, 612.0, 792.0);

/// What a page takes from the nodes above it.
#[derive(Clone, Default)]
pub(crate) struct Inherited {
    media_box: Option<Rect>,
    crop_box: Option<Rect>,
    rotation: i64,
    resources: Option<Object>,
}

impl Inherited {
    pub(crate) fn with(&self, node: &Dict) -> Self {
        Self {
            media_box: node.rect("MediaBox").or(self.media_box),
            crop_box: node.rect("CropBox").or(self.crop_box),
            rotation: node.integer("Rotate").unwrap_or(self.rotation),
            resources: node.raw(b"Resources").or(self.resources.as_ref()).cloned(),
        }
    }
}

pub(crate) struct Page {
    pub(crate) dict: Dict,
    pub(crate) size: PageSize,
    /// From the file's coordinates to page space.
    pub(crate) transform: Affine,
    /// Clockwise.
    pub(crate) quarter_turns: u8,
    /// The whole sheet in page space, of which the crop box may show less. `None` if the file does not give it.
    sheet: Option<Rect>,
    resources: Option<Object>,
}

impl Page {
    pub(crate) fn new(dict: Dict, above: &Inherited) -> Self {
        let own = above.with(&dict);
        let has_area = |area: &Rect| area.width().min(area.height()) > 0.01 && area.area() < f32::MAX.into();
        let stated = own.media_box.filter(has_area);
        let media = stated.unwrap_or(DEFAULT_BOX);
        let area = own.crop_box.map(|crop| crop.intersect(media)).filter(has_area).unwrap_or(media);
        let unit = dict.number("UserUnit").filter(|unit| (0.001..=75_000.0).contains(unit)).unwrap_or(1.0);
        let quarter_turns = if own.rotation % 90 == 0 { (own.rotation / 90).rem_euclid(4) as u8 } else { 0 };
        let upright = Affine::scale_non_uniform(unit, -unit) * anticlockwise(4 - quarter_turns);
        let shown = upright.transform_rect_bbox(area);
        let size = PageSize { width: shown.width() as f32, height: shown.height() as f32 };
        let transform = upright.then_translate(-shown.origin().to_vec2());
        let sheet = stated.map(|media| transform.transform_rect_bbox(media));
        Self { dict, size, transform, quarter_turns, sheet, resources: above.resources.clone() }
    }

    /// Its own, with those of the nodes above it for the kinds that it has none of.
    pub(crate) fn resources(&self) -> Dict {
        let [above, own] = [self.resources.as_ref().and_then(Object::dict), self.dict.dict("Resources")];
        Dict::new([above.unwrap_or_default().list(), own.unwrap_or_default().list()].concat())
    }

    /// Points to one unit of the file's coordinates.
    pub(crate) fn unit(&self) -> f64 {
        self.transform.determinant().abs().sqrt()
    }

    fn parts(&self) -> Array {
        self.dict.raw(b"Contents").map(Object::items).unwrap_or_default()
    }

    /// Whether it has content, and none of that is in the file.
    pub(crate) fn is_lost(&self) -> bool {
        let parts = self.parts();
        !parts.is_empty() && parts.iter().all(|part| part.resolve().is_none())
    }

    /// Whether a damaged media box keeps marks from showing: all of them, or any if the size had to be assumed.
    pub(crate) fn misses(&self, nodes: &[Node]) -> bool {
        let assumed = Rect::new(0.0, 0.0, self.size.width.into(), self.size.height.into());
        let Some(sheet) = geometry::rect(self.sheet.unwrap_or(assumed)) else { return false };
        let is_off = |area: scene::Rect| area.outset(1.0, 1.0).is_some_and(|area| area.intersect(&sheet).is_none());
        match self.sheet {
            Some(_) => !any_mark(nodes, &|area| !is_off(area)) && any_mark(nodes, &is_off),
            None => any_mark(nodes, &is_off),
        }
    }

    /// A page may be blank on purpose. It is not if its entries are garbled, or a stream hangs on an unknown key.
    fn has_lost_contents_entry(&self) -> bool {
        let is_stray = |(key, value): &(Bytes, Object)| {
            !matches!(&**key, b"Thumb" | b"Metadata") && value.items().first().is_some_and(|it| it.stream().is_some())
        };
        !self.dict.has("Contents") && (self.dict.is_malformed() || self.dict.list().iter().any(is_stray))
    }

    /// The page's streams as one.
    pub(crate) fn content(&self, report: &mut Report) -> Vec<u8> {
        if self.has_lost_contents_entry() {
            report.lost(Fault::Damaged);
        }
        let mut content = Vec::new();
        for part in self.parts().iter() {
            let decoded = match (part.id(), part.resolve()) {
                (_, Some(Object::Stream(stream))) => filters::decode_checked(&stream),
                (_, Some(Object::Null)) => continue,
                _ => Err(Fault::Damaged),
            };
            let Ok(mut output) = decoded.map_err(|fault| report.lost(fault)) else { continue };
            if !output.is_whole {
                report.lost(Fault::Damaged);
            }
            if content.len() + output.data.len() > limits::STREAM_BYTES {
                report.lost(Fault::TooLarge);
                break;
            } else if content.is_empty() {
                content = output.data;
            } else {
                content.push(b'\n');
                content.append(&mut output.data);
            }
        }
        content
    }
}

fn any_mark(nodes: &[Node], test: &dyn Fn(scene::Rect) -> bool) -> bool {
    nodes.iter().any(|node| match node {
        Node::Group(group) => any_mark(&group.nodes, test),
        mark => bounds(mark).is_some_and(test),
    })
}
