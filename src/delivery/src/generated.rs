//! A document whose pages we make ourselves, and which so has no outline, attachments or tags.

use fapiao_scene::{Document, Error, Node, PageSize, Scene, Warning};

pub(crate) struct Generated {
    pub sizes: Vec<PageSize>,
    /// Gives the marks of a page.
    pub draw: Box<dyn Fn(usize) -> Vec<Node>>,
    pub warning: Option<Warning>,
    pub xml: Vec<u8>,
}

impl Document for Generated {
    fn page_count(&self) -> usize {
        self.sizes.len()
    }

    fn page_size(&self, page: usize) -> PageSize {
        self.sizes[page.min(self.sizes.len() - 1)]
    }

    fn scene(&mut self, page: usize) -> Result<Scene, Error> {
        let PageSize { width, height } = self.page_size(page);
        Ok(Scene { width, height, nodes: (self.draw)(page), ..Scene::default() })
    }

    fn warnings(&self) -> Vec<Warning> {
        self.warning.iter().cloned().collect()
    }

    fn drawn_from(&self) -> Option<&[u8]> {
        Some(&self.xml)
    }
}
