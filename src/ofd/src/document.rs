//! An open package, as the engine sees any format.

use fapiao_scene::{Attachment, Bookmark, Document, Error, PageSize, Scene, Signed, Transform, Warning};
use fapiao_xml::Element;

use crate::body::AttachedFile;
use crate::draw::{self, Budget};
use crate::ofd::Ofd;
use crate::report::Report;
use crate::values::POINTS_PER_MM;
use crate::{navigation, signed, tags};

impl Document for Ofd {
    fn page_count(&self) -> usize {
        self.pages.len()
    }

    fn page_size(&self, page: usize) -> PageSize {
        let [width, height] = self.size(page).map(|side| side * POINTS_PER_MM);
        PageSize { width, height }
    }

    fn scene(&mut self, page: usize) -> Result<Scene, Error> {
        self.package.begin_task();
        let PageSize { width, height } = self.page_size(page);
        let (report, budget) = (Report::default(), Budget::default());
        let to_points = Transform::from_scale(POINTS_PER_MM, POINTS_PER_MM);
        let drawing = draw::page(self, page, to_points, &budget, &report).map_err(|error| self.explain(error))?;
        Ok(Scene { width, height, nodes: drawing.nodes, links: drawing.links, warnings: report.to_vec() })
    }

    fn warnings(&self) -> Vec<Warning> {
        self.report.to_vec()
    }

    fn outline(&self) -> Vec<Bookmark> {
        self.bodies.iter().flat_map(navigation::outline).collect()
    }

    fn attachments(&self) -> Vec<Attachment> {
        let describe = |attached: &AttachedFile| Attachment {
            name: attached.name.clone(),
            size: self.package.size(attached.file),
        };
        self.attachments.iter().map(describe).collect()
    }

    fn attachment_bytes(&self, index: usize) -> Result<Vec<u8>, Error> {
        let attached =
            self.attachments.get(index).ok_or_else(|| Error::Damaged("there is no such attachment".into()))?;
        let report = Report::default();
        let bytes = self.package.read(attached.file, &report)?;
        report.to_vec().pop().map_or(Ok(bytes), |warning| Err(Error::Damaged(warning.message)))
    }

    fn tags(&self) -> Vec<(String, String)> {
        self.package.begin_task();
        tags::read(self)
    }

    fn withheld(&self) -> Vec<&str> {
        let stated = self.bodies.iter().filter_map(|body| body.root.child("Permissions")).flat_map(Element::children);
        stated.filter(|permission| matches!(permission.text(), "false" | "0")).map(Element::name).collect()
    }

    fn signed(&mut self) -> Option<Signed<'_>> {
        signed::find(self).map(Signed::Ofd)
    }
}
