//! What all graphic objects share (8.5): a place, clips, opacity and actions. Also blocks.

use fapiao_scene::{BlendMode, Error, Group, Node, Paint, TextRun, TextStyle, Transform, WarningCode};
use fapiao_xml::Element;

use super::pen::Pen;
use super::place::Place;
use super::style::Style;
use crate::limits::MAX_NESTING;
use crate::navigation;
use crate::report::quote;
use crate::values::Values;

/// Not in the 2016 standard, but the seals of fully digital invoices use it.
const BLEND_MODES: [(&str, BlendMode); 15] = [
    ("Multiply", BlendMode::Multiply),
    ("Screen", BlendMode::Screen),
    ("Overlay", BlendMode::Overlay),
    ("Darken", BlendMode::Darken),
    ("Lighten", BlendMode::Lighten),
    ("ColorDodge", BlendMode::ColorDodge),
    ("ColorBurn", BlendMode::ColorBurn),
    ("HardLight", BlendMode::HardLight),
    ("SoftLight", BlendMode::SoftLight),
    ("Difference", BlendMode::Difference),
    ("Exclusion", BlendMode::Exclusion),
    ("Hue", BlendMode::Hue),
    ("Saturation", BlendMode::Saturation),
    ("Color", BlendMode::Color),
    ("Luminosity", BlendMode::Luminosity),
];

impl<'a> Pen<'a> {
    /// Draws the objects in a layer, a block, an appearance, a composite or a pattern's cell.
    pub fn block(&mut self, block: &'a Element, transform: Transform, style: &Style<'a>, nodes: &mut Vec<Node>) {
        let entered = self.enter(block);
        if self.report.tolerate("A part of the page", entered).is_none() {
            return;
        }
        let style = &self.style(block, style);
        for object in block.children() {
            if object.is("PageBlock") || object.is("Layer") {
                self.block(object, transform, style, nodes);
            } else {
                let drawn = self.object(object, transform, style);
                nodes.extend(self.report.tolerate("A part of the page", drawn).unwrap_or_default());
            }
            if self.budget.is_spent() {
                self.report.tolerate("A part of the page", self.budget.has_room(0));
                break;
            }
        }
        self.open_blocks.pop();
    }

    /// Draws a pattern's cell, which has no one place on the page for a link.
    pub fn cell(&mut self, content: &'a Element, transform: Transform) -> Vec<Node> {
        let (mut nodes, links) = (Vec::new(), self.links.len());
        self.block(content, transform, &Style::default(), &mut nodes);
        self.links.truncate(links);
        nodes
    }

    fn enter(&mut self, block: &'a Element) -> Result<(), Error> {
        self.budget.spend_on_element(block)?;
        if self.open_blocks.iter().any(|&open| std::ptr::eq(open, block)) {
            return Err(Error::Damaged("a composite or pattern contains itself".into()));
        }
        if self.open_blocks.len() == MAX_NESTING {
            return Err(Error::TooLarge(format!("blocks, composites and patterns nest more than {MAX_NESTING} deep")));
        }
        self.open_blocks.push(block);
        Ok(())
    }

    fn object(&mut self, object: &'a Element, parent: Transform, inherited: &Style<'a>) -> Result<Vec<Node>, Error> {
        self.budget.spend_on_tree(object)?;
        let place = Place::of(object, parent);
        let links = navigation::links(self.body, object, place.boundary, place.frame);
        self.links.extend(links);
        if object.flag("Visible") == Some(false) {
            return Ok(Vec::new());
        }
        let style = self.style(object, inherited);
        let nodes = if object.is("TextObject") {
            self.text(object, place.transform, &style)?
        } else if object.is("PathObject") {
            self.path(object, &place, &style)?
        } else if object.is("ImageObject") {
            self.image(object, &place)?
        } else if object.is("CompositeObject") {
            self.composite(object, &place, &style)?
        } else {
            if object.attribute("Boundary").is_some() && !object.has_no_area() {
                self.report.warn(WarningCode::Unsupported, format!("A {} is not drawn", quote(object.name())));
            }
            Vec::new()
        };
        let blend = BLEND_MODES.iter().find(|(name, _)| object.says("BlendMode", name));
        let nodes = blended(nodes, object.opacity(), blend.map_or(BlendMode::Normal, |&(_, mode)| mode));
        self.apply_clips(object, &place, nodes)
    }
}

/// A lone mark takes the opacity itself, which spares the painter a layer.
fn blended(mut nodes: Vec<Node>, mut opacity: f32, blend: BlendMode) -> Vec<Node> {
    match nodes.as_mut_slice() {
        [] => return nodes,
        [Node::Image { opacity: own, .. }] => *own *= std::mem::replace(&mut opacity, 1.0),
        [
            Node::Fill { paint: Paint::Solid(color), .. }
            | Node::Stroke { paint: Paint::Solid(color), .. }
            | Node::Text(TextRun { style: TextStyle::Fill(Paint::Solid(color)), .. }),
        ] => color[3] = (f32::from(color[3]) * std::mem::replace(&mut opacity, 1.0)).round() as u8,
        _ => {}
    }
    if opacity == 1.0 && blend == BlendMode::Normal {
        return nodes;
    }
    vec![Node::Group(Group { nodes, opacity, blend, ..Group::default() })]
}
