//! Draws a page: its templates and layers (7.7), then its annotations (15), then its seals.

use std::collections::BTreeMap;

use fapiao_scene::{Error, Link, Node, Rect, Transform};
use fapiao_xml::Element;

use super::budget::Budget;
use super::pen::Pen;
use super::style::Style;
use crate::navigation;
use crate::ofd::Ofd;
use crate::page_files::{self, Level, PageFile};
use crate::report::Report;
use crate::values::{Values, listed};

pub struct Drawing {
    pub nodes: Vec<Node>,
    pub links: Vec<Link>,
}

pub fn page(ofd: &Ofd, number: usize, to_scene: Transform, budget: &Budget, report: &Report) -> Result<Drawing, Error> {
    let page = &ofd.pages[number];
    let body = &ofd.bodies[page.body];
    let files = page_files::load(&ofd.package, body, page.file.clone()?, report)?;
    let read = |file: &Result<_, Error>| file.clone().and_then(|file| ofd.package.list(file, report));
    let annotation_files = body.annotations.get(&page.id).into_iter().flatten();
    let annotations: Vec<_> =
        annotation_files.filter_map(|file| report.tolerate("An annotation", read(file))).collect();

    let own = &files[files.len() - 1];
    let [width, height] = ofd.size(number);
    let mut pen = Pen {
        ofd,
        body,
        budget,
        report,
        to_scene,
        typefaces: BTreeMap::new(),
        page: own,
        current: own,
        images: BTreeMap::new(),
        unit_costs: BTreeMap::new(),
        links: navigation::links(body, &own.root, Rect::from_xywh(0.0, 0.0, width, height), to_scene),
        open_blocks: Vec::new(),
    };
    let mut nodes = Vec::new();
    for level in Level::ALL {
        for template in files.iter().filter(|file| file.template_level == Some(level)) {
            Level::ALL.into_iter().for_each(|level| pen.layers(template, level, &mut nodes));
        }
        pen.layers(own, level, &mut nodes);
    }
    for annotation in annotations.iter().flat_map(|file| file.children_named("Annot")) {
        pen.annotation(annotation, &mut nodes);
    }
    for stamp in body.stamps.get(&page.id).into_iter().flatten() {
        nodes.extend(report.tolerate("A seal", pen.stamp(stamp)));
    }
    Ok(Drawing { nodes, links: pen.links })
}

impl<'a> Pen<'a> {
    fn layers(&mut self, file: &'a PageFile, level: Level, nodes: &mut Vec<Node>) {
        self.current = file;
        // Some producers put their objects straight into `Content`.
        let bare = file.root.children_named("Content").filter(|content| content.child("Layer").is_none());
        for layer in listed(&file.root, "Content", "Layer").chain(bare) {
            if Level::parse(layer.attribute("Type").unwrap_or_default()) == level
                && layer.flag("Visible") != Some(false)
            {
                self.block(layer, self.to_scene, &Style::default(), nodes);
            }
        }
    }

    fn annotation(&mut self, annotation: &'a Element, nodes: &mut Vec<Node>) {
        if annotation.flag("Visible") == Some(false) {
            return;
        }
        for appearance in annotation.children_named("Appearance") {
            self.block(appearance, self.to_scene.pre_concat(appearance.offset()), &Style::default(), nodes);
        }
        let area = annotation.child("Appearance").and_then(|appearance| appearance.area("Boundary"));
        self.links.extend(navigation::links(self.body, annotation, area, self.to_scene));
    }
}
