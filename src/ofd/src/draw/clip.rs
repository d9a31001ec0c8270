//! Clips (8.4).

use std::rc::Rc;

use fapiao_scene::{Clip, Error, Group, MaskKind, Node, Paint, Rect, SoftMask, Transform};
use fapiao_xml::Element;

use super::path::fill_rule;
use super::pen::Pen;
use super::place::Place;
use super::style::BLACK;
use crate::limits::MAX_CLIPS;
use crate::values::Values;

impl<'a> Pen<'a> {
    /// An object shows where all its clips meet, and each clip is the union of its areas.
    pub fn apply_clips(
        &mut self,
        object: &'a Element,
        place: &Place,
        mut nodes: Vec<Node>,
    ) -> Result<Vec<Node>, Error> {
        let Some(clips) = object.child("Clips").filter(|_| !nodes.is_empty()) else { return Ok(nodes) };
        if clips.children().len() > MAX_CLIPS {
            return Err(Error::TooLarge(format!("an object has more than {MAX_CLIPS} clips")));
        }
        for clip in clips.children_named("Clip") {
            let follows_ctm = match clips.flag("TransFlag") {
                Some(stated) => stated,
                None => self.seems_to_follow_ctm(clip, object, place)?,
            };
            let shapes = self.clip_shapes(clip, if follows_ctm { place.transform } else { place.frame })?;
            let group = match shapes.as_slice() {
                [] => continue,
                [Node::Fill { path, transform, rule, .. }] => {
                    let Some(path) = path.clone().transform(*transform) else { continue };
                    Group { clip: Some(Clip { path, rule: *rule }), ..Group::default() }
                }
                _ => {
                    let mask = SoftMask { nodes: shapes, kind: MaskKind::Alpha, transfer: None };
                    Group { mask: Some(Rc::new(mask)), ..Group::default() }
                }
            };
            nodes = vec![Node::Group(Group { nodes, ..group })];
        }
        Ok(nodes)
    }

    /// Producers disagree on whether an object's `CTM` moves its clips, and only later ones say so in `TransFlag`.
    /// It does, unless the clip would then miss the object, or is in millimetres on an image's unit square.
    fn seems_to_follow_ctm(&mut self, clip: &'a Element, object: &Element, place: &Place) -> Result<bool, Error> {
        let Some((ctm, boundary)) = object.ctm().zip(place.boundary) else { return Ok(true) };
        let shapes = self.clip_shapes(clip, Transform::identity())?;
        let Some(Node::Fill { path, transform, .. }) = shapes.first() else { return Ok(true) };
        let Some(bounds) = path.bounds().transform(*transform) else { return Ok(true) };
        let meets = |bounds: Rect| bounds.intersect(&boundary).is_some();
        let is_in_millimetres = object.is("ImageObject")
            && bounds.width().min(bounds.height()) > 2.0
            && clip.children().iter().all(|area| area.ctm().is_none());
        Ok(!meets(bounds) || (bounds.transform(ctm).is_some_and(meets) && !is_in_millimetres))
    }

    fn clip_shapes(&mut self, clip: &'a Element, parent: Transform) -> Result<Vec<Node>, Error> {
        let mut shapes = Vec::new();
        for area in clip.children_named("Area") {
            for shape in area.children() {
                let transform = Place::of(shape, parent.pre_concat(area.ctm().unwrap_or_default())).transform;
                if shape.is("Text") {
                    shapes.extend(self.text_as_mask(shape, transform)?);
                } else if let Some(path) = self.shape(shape)? {
                    shapes.push(Node::Fill { path, transform, rule: fill_rule(shape), paint: Paint::Solid(BLACK) });
                }
            }
        }
        Ok(shapes)
    }
}
