//! Composite objects (13).

use fapiao_scene::{Error, Node};
use fapiao_xml::Element;

use super::budget::cost;
use super::pen::Pen;
use super::place::Place;
use super::style::Style;
use crate::limits::MAX_NESTING;
use crate::resources::{Kind, Resource};

impl<'a> Pen<'a> {
    pub fn composite(&mut self, object: &Element, place: &Place, style: &Style<'a>) -> Result<Vec<Node>, Error> {
        let unit = self.unit(object)?;
        // Composites that multiply each other are refused at once, and leave the budget to the rest of the page.
        self.budget.has_room(self.unit_cost(unit, 0))?;
        let mut nodes = Vec::new();
        for content in unit.element.children_named("Content") {
            self.block(content, place.transform, style, &mut nodes);
        }
        Ok(place.confine(nodes, None))
    }

    fn unit(&self, object: &Element) -> Result<&'a Resource, Error> {
        self.resource(Kind::Composite, object.attribute("ResourceID").unwrap_or_default())
    }

    /// What reading a unit costs, with each use of another unit. Each is worked out once.
    fn unit_cost(&mut self, unit: &Resource, depth: usize) -> usize {
        let key = std::ptr::from_ref(unit);
        if let Some(&known) = self.unit_costs.get(&key) {
            return known;
        }
        // A unit that contains itself is not drawn again.
        self.unit_costs.insert(key, 0);
        let mut total = 0usize;
        for element in unit.element.descendants() {
            total = total.saturating_add(cost(element));
            if element.is("CompositeObject")
                && depth < MAX_NESTING
                && let Ok(inner) = self.unit(element)
            {
                total = total.saturating_add(self.unit_cost(inner, depth + 1));
            }
        }
        self.unit_costs.insert(key, total);
        total
    }
}
