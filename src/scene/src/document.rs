use crate::{Error, Permission, Rect, Scene, Signed, Warning};

/// An open file of any format. Pages count from 0.
pub trait Document: std::any::Any {
    /// At least 1.
    fn page_count(&self) -> usize;
    /// The size of an existing page, found without interpreting it.
    fn page_size(&self, page: usize) -> PageSize;
    /// Interprets an existing page.
    fn scene(&mut self, page: usize) -> Result<Scene, Error>;
    /// The page as it is printed, if that may differ from the screen, as layers can.
    fn print_scene(&mut self, _page: usize) -> Option<Result<Scene, Error>> {
        None
    }
    /// What is wrong with the file as a whole.
    fn warnings(&self) -> Vec<Warning>;
    /// The table of contents.
    fn outline(&self) -> Vec<Bookmark> {
        Vec::new()
    }
    /// The sticky notes and comments of an existing page.
    fn notes(&self, _page: usize) -> Result<Vec<Note>, Error> {
        Ok(Vec::new())
    }
    /// The files that this one carries.
    fn attachments(&self) -> Vec<Attachment> {
        Vec::new()
    }
    /// The content of the attachment at `index` in that list.
    fn attachment_bytes(&self, _index: usize) -> Result<Vec<u8>, Error> {
        Err(Error::Damaged("the file has no attachments".into()))
    }
    /// Values that the producer has labelled for machines, as (name, text), such as OFD's custom tags.
    fn tags(&self) -> Vec<(String, String)> {
        Vec::new()
    }
    /// Its digital signatures, if it has any.
    fn signed(&mut self) -> Option<Signed<'_>> {
        None
    }
    /// A guess at whether it is signed, which reads little of the file.
    fn looks_signed(&self) -> bool {
        false
    }
    /// A page without the annotations that a signer has allowed others to change, if the format has such.
    fn scene_without(&mut self, _page: usize, _permitted: Permission) -> Option<Scene> {
        None
    }
    /// The permissions that an OFD withholds, by their names (GB/T 33190, 7.5).
    fn withheld(&self) -> Vec<&str> {
        Vec::new()
    }
    /// The invoice's XML, if the pages were drawn from it.
    fn drawn_from(&self) -> Option<&[u8]> {
        None
    }
}

/// The size of a page as displayed, in points.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct PageSize {
    pub width: f32,
    pub height: f32,
}

/// A place in the document.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Destination {
    /// From 0.
    pub page: usize,
    /// Points down from the top of the page, if the file says.
    pub top: Option<f32>,
}

/// An entry in the table of contents.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Bookmark {
    pub title: String,
    pub destination: Option<Destination>,
    pub children: Vec<Bookmark>,
}

/// A file inside the document.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Attachment {
    /// As the document gives it: not yet safe as a file name.
    pub name: String,
    /// In bytes.
    pub size: usize,
}

/// A remark that is attached to an area of a page.
#[derive(Clone, Debug, PartialEq)]
pub struct Note {
    /// In page space.
    pub area: Rect,
    /// What it says.
    pub text: String,
    /// Empty if the file does not say.
    pub author: String,
}

/// An area of a page that leads somewhere.
#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    /// In page space.
    pub area: Rect,
    /// Where it leads.
    pub target: LinkTarget,
}

/// Where a link leads.
#[derive(Clone, Debug, PartialEq)]
pub enum LinkTarget {
    /// Within the document.
    Page(Destination),
    /// Out of it. The address is as the file gives it, of any scheme.
    Url(String),
}
