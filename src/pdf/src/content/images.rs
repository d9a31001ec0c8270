//! Places pictures and stencils.

use std::rc::Rc;

use fapiao_scene::{FillRule, Group, MaskKind, Node, PathBuilder, Rect, SoftMask, WarningCode};

use super::interpreter::Interpreter;
use super::state::Side;
use crate::fault::Fault;
use crate::image::{self, Decoded};
use crate::syntax::{Object, Stream};
use crate::{geometry, limits};

impl Interpreter<'_> {
    /// An inline image is not `shared`, so it is not kept.
    pub(super) fn draw_image(&mut self, stream: &Stream, shared: bool) {
        if ["Width", "Height"].iter().any(|side| stream.dict.number(side) == Some(0.0)) {
            return;
        }
        let is_stencil = stream.dict.is_true("ImageMask");
        let has_pattern = is_stencil && self.state.ink(Side::Fill).pattern.is_some();
        let ink = is_stencil.then(|| if has_pattern { [0, 0, 0, u8::MAX] } else { self.solid(Side::Fill) });
        let Decoded { image, height_share, is_harmed } = match self.decode(stream, ink, shared) {
            Ok(decoded) => decoded,
            Err(Fault::Damaged) => return self.report.warn(WarningCode::Image, "An image cannot be decoded."),
            Err(Fault::TooLarge) => return self.report.warn(WarningCode::TooLarge, "An image is too large to draw."),
        };
        if is_harmed {
            self.report.warn(WarningCode::Image, "An image is damaged, and is shown in part.");
        }
        let transform = geometry::transform(self.state.transform).pre_translate(0.0, 1.0).pre_scale(1.0, -height_share);
        let opacity = if is_stencil { 1.0 } else { self.state.ink(Side::Fill).opacity };
        let node = Node::Image { image, transform, opacity };
        if has_pattern {
            return self.fill_stencil(node);
        }
        // An image's own soft mask overrides that of the graphics state (ISO 32000-2, 11.6.4.3).
        let has_own_mask = stream.dict.stream("SMask").is_some() || stream.dict.integer("SMaskInData") > Some(0);
        let overridden = self.state.mask.take_if(|_| has_own_mask && !is_stencil);
        self.composited(&mut |interpreter| interpreter.add(node.clone()));
        self.state.mask = overridden.or(self.state.mask.take());
    }

    fn decode(&mut self, stream: &Stream, ink: Option<[u8; 4]>, shared: bool) -> Result<Decoded, Fault> {
        let (source, variant) =
            (Object::Stream(stream.clone()), ink.map_or(1, |ink| 2 + u64::from(u32::from_le_bytes(ink))));
        let (transfer, named) =
            (self.state.transfer.clone().filter(|_| ink.is_none()), stream.dict.object("ColorSpace"));
        let borrows_space = named.as_ref().and_then(Object::name).is_some_and(|name| !name.starts_with(b"Device"));
        // Then it follows from more than its own object.
        let shared = shared && transfer.is_none();
        if let Some(known) = self.made.get::<Result<Decoded, Fault>>(&source, variant).filter(|_| shared) {
            return Result::clone(&known);
        } else if self.image_bytes > limits::PAGE_IMAGE_BYTES {
            return Err(Fault::TooLarge);
        }
        let kept = self.context.cache.get::<Result<Decoded, Fault>>(&source, variant).filter(|_| shared);
        let decoded = kept.as_deref().cloned().unwrap_or_else(|| match ink {
            Some(ink) => image::stencil(stream, ink),
            None => image::picture(stream, named.and_then(|space| self.space(&space)), transfer.as_deref()),
        });
        let bytes = decoded.as_ref().map_or(0, |decoded| decoded.image.byte_size());
        self.image_bytes += bytes;
        if shared {
            self.made.keep(&source, variant, decoded.clone(), bytes);
        }
        if shared && !borrows_space {
            self.context.cache.keep(&source, variant, decoded.clone(), bytes);
        }
        decoded
    }

    #[inline(never)]
    fn fill_stencil(&mut self, stencil: Node) {
        let Some(square) = Rect::from_xywh(0.0, 0.0, 1.0, 1.0) else { return };
        let mask = Rc::new(SoftMask { nodes: vec![stencil], kind: MaskKind::Alpha, transfer: None });
        self.with_paint(Side::Fill, &mut |interpreter, paint| {
            let (path, transform) = (PathBuilder::from_rect(square), geometry::transform(interpreter.state.transform));
            let nodes = vec![Node::Fill { path, transform, rule: FillRule::NonZero, paint }];
            interpreter.add(Node::Group(Group { nodes, mask: Some(mask.clone()), ..Group::default() }));
        });
    }
}
