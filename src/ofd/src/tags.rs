//! Values labelled for machines: `CustomData` in OFD.xml, and custom tags (16), which point at text on the pages.

use std::collections::BTreeMap;

use fapiao_scene::WarningCode;
use fapiao_xml::Element;

use crate::body::Body;
use crate::limits::MAX_TAG_BYTES;
use crate::lists::read_lists;
use crate::ofd::Ofd;
use crate::values::{listed, location};
use crate::{page_files, text};

/// The tags of the first document only: those of several invoices in one package must not mix.
#[inline(never)]
pub fn read(ofd: &Ofd) -> Vec<(String, String)> {
    let Some(body) = ofd.bodies.first() else { return Vec::new() };
    let mut reader = Reader { ofd, body, texts: BTreeMap::new(), tags: Vec::new(), bytes: 0 };
    for (list, folder) in read_lists(&ofd.package, &body.root, "CustomTags", &body.folder, &ofd.report) {
        for file in list.children_named("CustomTag").filter_map(|tag| location(tag, "FileLoc")) {
            let found = ofd.package.find_xml(&[folder, &body.folder], file, &ofd.report);
            if let Some((root, _)) = ofd.report.tolerate("A file of custom tags", found) {
                reader.add_children(&root, "");
            }
        }
    }
    for data in body.header.children_named("DocInfo").flat_map(|info| listed(info, "CustomDatas", "CustomData")) {
        reader.add(format!("CustomData/{}", data.attribute("Name").unwrap_or_default()), data.text());
    }
    reader.tags
}

struct Reader<'a> {
    ofd: &'a Ofd,
    body: &'a Body,
    /// The text of each object, by page number and ID.
    texts: BTreeMap<usize, BTreeMap<String, String>>,
    tags: Vec<(String, String)>,
    bytes: usize,
}

impl Reader<'_> {
    fn add_children(&mut self, parent: &Element, prefix: &str) {
        for tag in parent.children().iter().filter(|child| !child.is("ObjectRef") && !child.is("ObjectData")) {
            if !self.afford(prefix.len() + tag.name().len()) {
                return;
            }
            let path = format!("{prefix}{}", tag.name());
            let text = self.resolve(tag);
            self.add(path.clone(), text.as_deref().unwrap_or_default());
            self.add_children(tag, &(path + "/"));
        }
    }

    /// `None` if an object is missing, since the rest would pass for the whole value. The field is then read from the page.
    fn resolve(&mut self, tag: &Element) -> Option<String> {
        if tag.child("ObjectRef").is_none() {
            // Some producers wrap a value that points at no object in `ObjectData`.
            return Some(tag.child_text("ObjectData").unwrap_or(tag.text()).into());
        }
        let (ofd, body) = (self.ofd, self.body);
        let mut value = String::new();
        for reference in tag.children_named("ObjectRef") {
            let page = reference.attribute("PageRef").and_then(|id| body.page_numbers.get(id)).map_or(0, |&page| page);
            let texts = self.texts.entry(page).or_insert_with(|| texts_of_page(ofd, body, page).unwrap_or_default());
            let text = texts.get(reference.text())?;
            value.push_str(text);
            let length = text.len();
            self.afford(length).then_some(())?;
        }
        Some(value)
    }

    fn add(&mut self, path: String, text: &str) {
        if !text.trim().is_empty() {
            self.tags.push((path, text.trim().into()));
        }
    }

    fn afford(&mut self, bytes: usize) -> bool {
        if self.bytes <= MAX_TAG_BYTES {
            self.bytes += bytes;
            if self.bytes > MAX_TAG_BYTES {
                let message = format!("Custom tags past the first {} MiB are left out", MAX_TAG_BYTES >> 20);
                self.ofd.report.warn(WarningCode::TooLarge, message);
            }
        }
        self.bytes <= MAX_TAG_BYTES
    }
}

fn texts_of_page(ofd: &Ofd, body: &Body, page: usize) -> Option<BTreeMap<String, String>> {
    // A page that cannot be loaded is reported when it is drawn, so not here.
    let files =
        page_files::load(&ofd.package, body, ofd.pages.get(page)?.file.clone().ok()?, &Default::default()).ok()?;
    let mut texts = BTreeMap::new();
    for object in files.iter().flat_map(|file| file.root.descendants()).filter(|object| !object.is("Layer")) {
        if let Some(id) = object.attribute("ID") {
            let members = if object.is("PageBlock") { object.children() } else { std::slice::from_ref(object) };
            let codes = members.iter().flat_map(|member| member.children_named("TextCode"));
            texts.insert(id.into(), codes.flat_map(text::characters).collect());
        }
    }
    Some(texts)
}
