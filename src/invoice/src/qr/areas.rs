//! Where on a page a QR code may be drawn as marks of its own.

use fapiao_scene::{Image, Node, Paint, Rect, Scene};
use fapiao_text::sort_by;

/// The sides of a code, in points. It is about 57.
const SIDE: std::ops::Range<f32> = 18.0..220.0;
/// The fewest path segments or pixels that can draw one.
const LEAST_DETAIL: usize = 200;
const MAX_AREAS: usize = 64;
/// How many of the latest clusters a mark may join. The marks of a code are drawn together.
const RECENT: usize = 48;

/// Marks that lie close together.
struct Cluster {
    bounds: Rect,
    detail: usize,
}

/// Squarish images and clusters of small marks, top first.
pub(super) fn find(scene: &Scene) -> Vec<Rect> {
    let (mut whole, mut pieces) = (Vec::new(), Vec::new());
    scene.for_each_mark(&mut |node| match measure(node) {
        Some(mark) if is_code_like(&mark) => whole.push(mark),
        Some(mark) if longer_side(mark.bounds) < SIDE.end => gather(&mut pieces, mark),
        _ => {}
    });
    whole.extend(pieces.into_iter().filter(is_code_like));
    sort_by(&mut whole, |cluster| cluster.bounds.top());
    whole.into_iter().take(MAX_AREAS).map(|cluster| cluster.bounds).collect()
}

fn measure(node: &Node) -> Option<Cluster> {
    let (bounds, transform, detail) = match node {
        Node::Image { image, transform, .. } => {
            let (Image::Picture { color: raster, .. } | Image::Stencil { coverage: raster, .. }) = &**image;
            let pixels = (raster.width() as usize).saturating_mul(raster.height() as usize);
            (Rect::from_xywh(0.0, 0.0, 1.0, 1.0)?, transform, pixels.max(4))
        }
        Node::Fill { path, transform, paint: Paint::Solid(_), .. } => (path.bounds(), transform, path.len()),
        Node::Stroke { path, transform, stroke, paint: Paint::Solid(_) } => {
            (path.bounds().outset(stroke.width / 2.0, stroke.width / 2.0)?, transform, path.len())
        }
        _ => return None,
    };
    Some(Cluster { bounds: bounds.transform(*transform)?, detail })
}

/// Joins `mark` with the recent clusters that it touches.
fn gather(clusters: &mut Vec<Cluster>, mut mark: Cluster) {
    /// Wider than most light stretches within a code, in points.
    const REACH: f32 = 3.0;
    for index in (clusters.len().saturating_sub(RECENT)..clusters.len()).rev() {
        let (a, b) = (mark.bounds, clusters[index].bounds);
        let gap = (a.left() - b.right()).max(b.left() - a.right()).max(a.top() - b.bottom()).max(b.top() - a.bottom());
        if gap < REACH
            && let Some(bounds) = a.join(&b).filter(|&joined| longer_side(joined) < SIDE.end)
        {
            mark = Cluster { bounds, detail: mark.detail.saturating_add(clusters.remove(index).detail) };
        }
    }
    clusters.push(mark);
}

fn is_code_like(cluster: &Cluster) -> bool {
    let (long, short) = (longer_side(cluster.bounds), cluster.bounds.width().min(cluster.bounds.height()));
    SIDE.contains(&long) && long < 1.35 * short && cluster.detail >= LEAST_DETAIL
}

fn longer_side(bounds: Rect) -> f32 {
    bounds.width().max(bounds.height())
}
