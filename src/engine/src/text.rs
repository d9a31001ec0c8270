use std::rc::Rc;

use fapiao_text::PageText;

use crate::{DocumentId, Engine, Failure};

impl Engine {
    /// The text of a page, in reading order.
    #[inline(never)]
    pub fn text(&mut self, id: DocumentId, index: usize) -> Result<Rc<PageText>, Failure> {
        let page = self.page(id, index)?;
        let scene = self.with_recognized(id, index, &page.scene)?;
        if !Rc::ptr_eq(&scene, &page.scene) {
            return Ok(Rc::new(PageText::of(&scene)));
        }
        Ok(page.text.get_or_init(|| Rc::new(PageText::of(&page.scene))).clone())
    }
}
