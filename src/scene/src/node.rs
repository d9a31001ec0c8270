use std::rc::Rc;

use crate::{BlendMode, Color, Image, Link, Paint, Path, Stroke, TextRun, Transform, Warning};

/// One page, interpreted.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    /// Width in points, after cropping and rotation.
    pub width: f32,
    /// Height in points, after cropping and rotation.
    pub height: f32,
    /// The marks on the page, back to front.
    pub nodes: Vec<Node>,
    /// The areas that lead somewhere.
    pub links: Vec<Link>,
    /// What could not be carried over from the file.
    pub warnings: Vec<Warning>,
}

/// A mark, or a group of marks. Every transform leads to page space; groups add none of their own.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Node {
    /// A filled path.
    Fill { path: Path, transform: Transform, rule: FillRule, paint: Paint },
    /// A stroked path. The stroke is in the path's own space; width 0 is the thinnest visible line.
    Stroke { path: Path, transform: Transform, stroke: Stroke, paint: Paint },
    /// Glyphs of one font.
    Text(TextRun),
    /// An image. The transform places the unit square, whose (0, 0) is the top left of the first row.
    Image { image: Rc<Image>, transform: Transform, opacity: f32 },
    /// Marks that are clipped, masked or blended together.
    Group(Group),
}

/// Which points a path encloses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FillRule {
    /// Those with a winding number other than zero.
    #[default]
    NonZero,
    /// Those with an odd winding number.
    EvenOdd,
}

/// Marks that share a clip, an opacity, a blend mode or a mask.
#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    /// The members, back to front.
    pub nodes: Vec<Node>,
    /// Nothing is drawn outside this.
    pub clip: Option<Clip>,
    /// Applies to the group as a whole, from 0 to 1.
    pub opacity: f32,
    /// How the finished group meets what is behind it.
    pub blend: BlendMode,
    /// Applies to the group as a whole.
    pub mask: Option<Rc<SoftMask>>,
    /// Whether members blend only with each other, even if nothing else calls for a layer.
    pub isolated: bool,
    /// Whether each member replaces the earlier ones where it lies, instead of being laid over them.
    pub knockout: bool,
}

impl Default for Group {
    fn default() -> Self {
        Self {
            nodes: Vec::new(),
            clip: None,
            opacity: 1.0,
            blend: BlendMode::Normal,
            mask: None,
            isolated: false,
            knockout: false,
        }
    }
}

/// A clipping path in page space.
#[derive(Clone, Debug, PartialEq)]
pub struct Clip {
    /// The outline.
    pub path: Path,
    /// Which side of it stays.
    pub rule: FillRule,
}

/// A drawing that serves as the opacity of a group.
#[derive(Clone, Debug, PartialEq)]
pub struct SoftMask {
    /// The drawing, in page space.
    pub nodes: Vec<Node>,
    /// What of the drawing counts.
    pub kind: MaskKind,
    /// Maps each value of the mask to the opacity that is used.
    pub transfer: Option<Box<[u8; 256]>>,
}

/// What of a soft mask's drawing gives the opacity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MaskKind {
    /// Its alpha.
    Alpha,
    /// Its brightness over this backdrop.
    Luminosity(Color),
}

impl Scene {
    /// Visits the marks on the page in painting order, without entering masks or patterns.
    pub fn for_each_mark<'a>(&'a self, visit: &mut dyn FnMut(&'a Node)) {
        walk(&self.nodes, false, visit);
    }

    /// Visits every mark that painting can reach, those of masks and patterns too.
    pub fn for_each_painted<'a>(&'a self, visit: &mut dyn FnMut(&'a Node)) {
        walk(&self.nodes, true, visit);
    }
}

fn walk<'a>(nodes: &'a [Node], deep: bool, visit: &mut dyn FnMut(&'a Node)) {
    // Masks and patterns are shared by many marks, so each is entered once.
    let mut entered = std::collections::BTreeSet::new();
    let mut stack = vec![nodes.iter()];
    while let Some(top) = stack.last_mut() {
        let Some(node) = top.next() else {
            stack.pop();
            continue;
        };
        match node {
            Node::Group(group) => stack.push(group.nodes.iter()),
            mark => visit(mark),
        }
        if deep
            && let Some(shared) = node.shared_drawing()
            && entered.insert(shared.as_ptr())
        {
            stack.push(shared.iter());
        }
    }
}

impl Node {
    fn shared_drawing(&self) -> Option<&[Node]> {
        let paint = match self {
            Self::Group(group) => return group.mask.as_ref().map(|mask| mask.nodes.as_slice()),
            Self::Fill { paint, .. } | Self::Stroke { paint, .. } => paint,
            Self::Text(run) => run.style.paint()?,
            Self::Image { .. } => return None,
        };
        match paint {
            Paint::Tiling(tiling) => Some(&tiling.nodes),
            _ => None,
        }
    }
}
