//! The pictures on a page that are large enough to be invoices: scans, photos and pasted screenshots.

use fapiao_scene::{GlyphText, Image, Node, Point, Rect, Scene};
use fapiao_text::sort_by;

/// Pictures that are searched on one page. The page of any more is reported as past a limit.
pub(crate) const MAX_SEARCHED: usize = 64;
/// In points and pixels, the least that an invoice pasted beside text can be read at. Seals and logos are smaller.
const LEAST_SIDES: [f32; 2] = [90.0, 150.0];
const LEAST_PIXELS: f32 = 100_000.0;
/// An image longer than this for its width, or with fewer pixels, may be one strip or tile of a scan.
const STRIP_RATIO: f32 = 2.2;
const TILE_PIXELS: f32 = 300_000.0;
/// In points: parts of one scan lie no further apart.
const SEAM: f32 = 1.0;
/// How many of the latest pictures an image may join. The parts of a scan are drawn together.
const RECENT: usize = 48;
/// A picture under this many characters is their background, or a scan that has been recognised already.
const COVERING_GLYPHS: usize = 40;

/// One image, or several that make one picture.
#[derive(Clone, Copy)]
pub(crate) struct Picture {
    pub bounds: Rect,
    /// Its own pixels to a point.
    pub density: f32,
    is_fragment: bool,
}

/// In reading order. With `is_alone`, the page has no text, so even a small picture is all that it holds.
pub(crate) fn find(scene: &Scene, is_alone: bool) -> Vec<Picture> {
    let mut pictures: Vec<Picture> = Vec::new();
    scene.for_each_mark(&mut |node| {
        let Some(mut new) = Picture::of(node, scene) else { return };
        for index in (pictures.len().saturating_sub(RECENT)..pictures.len()).rev() {
            if let Some(joined) = pictures[index].joined(&new) {
                new = joined;
                pictures.remove(index);
            }
        }
        pictures.push(new);
    });
    let page_area = scene.width * scene.height;
    pictures.retain(|picture| picture.is_large() || is_alone && area(picture.bounds) > page_area / 2.0);
    sort_by(&mut pictures, |picture| picture.bounds.top() + 0.1 * picture.bounds.left());
    pictures
}

impl Picture {
    fn of(node: &Node, scene: &Scene) -> Option<Self> {
        let Node::Image { image, transform, .. } = node else { return None };
        let (Image::Picture { color: raster, .. } | Image::Stencil { coverage: raster, .. }) = &**image;
        let (whole, pixels) = (
            Rect::from_xywh(0.0, 0.0, 1.0, 1.0)?.transform(*transform)?,
            raster.width() as f32 * raster.height() as f32,
        );
        let bounds =
            whole.intersect(&Rect::from_xywh(0.0, 0.0, scene.width, scene.height)?).filter(|&it| area(it) > 0.0)?;
        Some(Self {
            bounds,
            density: (pixels / area(whole)).sqrt(),
            is_fragment: ratio(whole) > STRIP_RATIO || pixels < TILE_PIXELS,
        })
    }

    /// Strips and tiles that touch are one picture, and so are the layers of a compressed scan.
    fn joined(&self, other: &Self) -> Option<Self> {
        let bounds = self.bounds.join(&other.bounds)?;
        let shared = self.bounds.outset(SEAM, SEAM)?.intersect(&other.bounds)?;
        let are_parts = self.is_fragment && other.is_fragment && (0.9..1.1).contains(&(self.density / other.density));
        let are_layers = area(shared) > 0.7 * area(bounds);
        (are_parts || are_layers).then_some(Self {
            bounds,
            density: self.density.max(other.density),
            is_fragment: are_parts,
        })
    }

    fn is_large(&self) -> bool {
        let (width, height) = (self.bounds.width(), self.bounds.height());
        width.min(height) >= LEAST_SIDES[0]
            && width.max(height) >= LEAST_SIDES[1]
            && area(self.bounds) * self.density.powi(2) >= LEAST_PIXELS
    }

    /// Whether it has the shape of a banner, which no invoice has.
    pub fn is_banner(&self) -> bool {
        self.bounds.width() > 2.6 * self.bounds.height()
    }

    /// Level text only, since a watermark may cross any picture.
    pub fn is_under_text(&self, scene: &Scene) -> bool {
        let mut count = 0;
        scene.for_each_mark(&mut |node| {
            let Node::Text(run) = node else { return };
            let readable =
                run.glyphs.iter().filter(|glyph| glyph.text != GlyphText::Unknown).map(|glyph| glyph.transform);
            let level =
                readable.filter(|place| place.sx.abs().min(place.ky.abs()) < 0.1 * place.sx.abs().max(place.ky.abs()));
            count += level.filter(|place| contains(self.bounds, Point::from_xy(place.tx, place.ty))).count();
        });
        count >= COVERING_GLYPHS
    }
}

pub(crate) fn area(rect: Rect) -> f32 {
    rect.width() * rect.height()
}

fn ratio(rect: Rect) -> f32 {
    (rect.width() / rect.height()).max(rect.height() / rect.width())
}

pub(crate) fn contains(rect: Rect, point: Point) -> bool {
    (rect.left()..rect.right()).contains(&point.x) && (rect.top()..rect.bottom()).contains(&point.y)
}

/// The largest part of `rect` that lies wholly to one side of `picture` and still holds `kept`.
pub(crate) fn beside(rect: Rect, picture: Rect, kept: Point) -> Rect {
    let [left, top, right, bottom] = [rect.left(), rect.top(), rect.right(), rect.bottom()];
    let sides = [
        [left, top, right, picture.top()],
        [left, picture.bottom(), right, bottom],
        [left, top, picture.left(), bottom],
        [picture.right(), top, right, bottom],
    ];
    let parts = sides
        .into_iter()
        .filter_map(|[left, top, right, bottom]| Rect::from_ltrb(left, top, right, bottom)?.intersect(&rect));
    let largest = parts.filter(|&part| contains(part, kept)).max_by(|a, b| area(*a).total_cmp(&area(*b)));
    largest.filter(|_| rect.intersect(&picture).is_some()).unwrap_or(rect)
}
