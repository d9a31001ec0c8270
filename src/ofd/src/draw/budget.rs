//! Bounds the work of one page. Resources can use each other, so a small file could describe a vast drawing.

use std::cell::Cell;

use fapiao_image::Pixels;
use fapiao_scene::Error;
use fapiao_xml::Element;

use crate::limits::MAX_PAGE_CONTENT;

const ELEMENT_COST: usize = 128;

#[derive(Default)]
pub struct Budget {
    spent: Cell<usize>,
    pub pixels: Pixels,
    /// Whether the OFD inside a seal is being drawn.
    pub inside_seal: Cell<bool>,
}

impl Budget {
    pub fn spend(&self, bytes: usize) -> Result<(), Error> {
        self.spent.set(self.spent.get().saturating_add(bytes));
        self.has_room(0)
    }

    /// Fails if `bytes` more would be too many, and spends nothing.
    pub fn has_room(&self, bytes: usize) -> Result<(), Error> {
        if self.spent.get().saturating_add(bytes) > MAX_PAGE_CONTENT {
            return Err(Error::TooLarge(format!("the page draws more than {} MiB of content", MAX_PAGE_CONTENT >> 20)));
        }
        Ok(())
    }

    pub fn is_spent(&self) -> bool {
        self.spent.get() > MAX_PAGE_CONTENT
    }

    pub fn spend_on_element(&self, element: &Element) -> Result<(), Error> {
        self.spend(cost(element))
    }

    /// Pays for reading an element and all inside it.
    pub fn spend_on_tree(&self, element: &Element) -> Result<(), Error> {
        self.spend_on_element(element)?;
        element.children().iter().try_for_each(|child| self.spend_on_tree(child))
    }
}

/// What reading an element and passing over its children costs.
pub fn cost(element: &Element) -> usize {
    let attributes: usize = element.attributes().map(|(name, value)| name.len() + value.len()).sum();
    ELEMENT_COST + attributes + element.raw_text().len() + element.children().len()
}
