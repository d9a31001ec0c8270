//! What is at hand while a page is drawn. Each kind of object adds its methods in a file of its own.

use std::collections::BTreeMap;
use std::rc::Rc;

use fapiao_scene::{Error, Image, Link, Transform};
use fapiao_xml::Element;

use super::budget::Budget;
use crate::body::Body;
use crate::images::ImageKey;
use crate::ofd::Ofd;
use crate::page_files::PageFile;
use crate::report::{Report, quote};
use crate::resources::{Kind, Resource};
use crate::text::Typeface;

/// The typefaces of one page, by their resource and whether they are bold and italic.
type Typefaces = BTreeMap<(Option<*const Resource>, bool, bool), Rc<Typeface>>;

/// What the objects of one page are drawn with.
pub struct Pen<'a> {
    pub ofd: &'a Ofd,
    pub body: &'a Body,
    pub budget: &'a Budget,
    pub report: &'a Report,
    /// From the page's millimetres to the scene.
    pub to_scene: Transform,
    pub typefaces: Typefaces,
    pub page: &'a PageFile,
    /// The page or template that is being drawn.
    pub current: &'a PageFile,
    /// Failures are kept too, so that a bad image is tried once.
    pub images: BTreeMap<ImageKey, Result<Rc<Image>, Error>>,
    pub unit_costs: BTreeMap<*const Resource, usize>,
    pub links: Vec<Link>,
    /// The blocks that are being drawn, outermost first.
    pub open_blocks: Vec<&'a Element>,
}

impl<'a> Pen<'a> {
    /// The resource with this ID: that of the template or page, or else the document's.
    pub fn resource(&self, kind: Kind, id: &str) -> Result<&'a Resource, Error> {
        let scopes = [&self.current.resources, &self.page.resources, &self.body.resources];
        let found = scopes.iter().find_map(|scope| scope.get(kind, id));
        let resource =
            found.ok_or_else(|| Error::Damaged(format!("no {} has the ID {}", kind.element_name(), quote(id))))?;
        self.budget.spend_on_element(&resource.element)?;
        Ok(resource)
    }
}
