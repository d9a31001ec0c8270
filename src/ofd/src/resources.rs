//! Resource files (7.9): fonts, images, colour spaces, draw parameters and composite drawings, by their IDs.

use std::collections::BTreeMap;
use std::rc::Rc;

use fapiao_scene::{Error, WarningCode};
use fapiao_xml::Element;

use crate::limits::MAX_RESOURCE_FILES;
use crate::package::{FileId, Package, join};
use crate::report::Report;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    ColorSpace,
    DrawParam,
    Font,
    Media,
    Composite,
}

/// The element for each kind, in the order of [`Kind`].
const ELEMENTS: [&str; 5] = ["ColorSpace", "DrawParam", "Font", "MultiMedia", "CompositeGraphicUnit"];

impl Kind {
    pub fn element_name(self) -> &'static str {
        ELEMENTS[self as usize]
    }
}

pub struct Resource {
    pub element: Element,
    /// Where its file may be, the likeliest first.
    folders: Rc<[String; 3]>,
}

impl Resource {
    /// The file that the child `name` points to, if there is such a child.
    pub fn file(&self, package: &Package, name: &str) -> Option<Result<FileId, Error>> {
        let location = crate::values::location(&self.element, name).filter(|location| !location.is_empty())?;
        Some(package.find(&self.folders.each_ref().map(String::as_str), location))
    }
}

/// Kinds are kept apart, because some producers number each from 1.
#[derive(Default)]
pub struct Resources([BTreeMap<String, Resource>; 5]);

impl Resources {
    /// Reads the files that the children of `owner` point to: `PublicRes`, `DocumentRes` or `PageRes`.
    pub fn load(package: &Package, owner: &Element, folders: &[&str], report: &Report) -> Self {
        let mut resources = Self::default();
        let mut references = owner.children().iter().filter(|child| {
            ["PublicRes", "DocumentRes", "PageRes"].iter().any(|name| child.is(name)) && !child.text().is_empty()
        });
        for reference in references.by_ref().take(MAX_RESOURCE_FILES) {
            // Producers name resource files that they never write. A resource that is missed gets its own warning.
            let Ok(file) = package.find(folders, reference.text()) else { continue };
            if let Some(root) = report.tolerate("A resource file", package.list(file, report)) {
                resources.add(root, package.folder(file));
            }
        }
        if references.next().is_some() {
            report.warn(
                WarningCode::TooLarge,
                format!("Resource files past the first {MAX_RESOURCE_FILES} are left out"),
            );
        }
        resources
    }

    fn add(&mut self, root: Element, folder: &str) {
        let base = join(folder, root.attribute("BaseLoc").unwrap_or_default());
        let folders = Rc::new([base, folder.into(), join(folder, "Res")]);
        for element in root.into_children().into_iter().flat_map(Element::into_children) {
            if let Some(kind) = ELEMENTS.iter().position(|name| element.is(name))
                && let Some(id) = element.attribute("ID")
            {
                self.0[kind].insert(id.into(), Resource { element, folders: folders.clone() });
            }
        }
    }

    pub fn get(&self, kind: Kind, id: &str) -> Option<&Resource> {
        self.0[kind as usize].get(id)
    }
}
