//! A document's form, and saving it with values and marks.

use std::ops::Range;
use std::rc::Rc;

use fapiao_edits::{Editability, Edits, Refusal};
use fapiao_pdf::{Form, Saved, Stop};
use fapiao_scene::{Error, Scene};

use crate::{DocumentId, Engine, Failure};

impl Engine {
    /// `None` for a document that is no PDF.
    #[inline(never)]
    pub fn form(&mut self, id: DocumentId) -> Result<Option<Rc<Form>>, Failure> {
        let form = Form::of(self.document(id)?)?;
        self.warnings.extend(form.as_ref().and_then(|form| Some((None, form.warning()?))));
        Ok(form)
    }

    /// What may be changed in a document, and what saving does to it.
    #[inline(never)]
    pub fn editability(&mut self, id: DocumentId) -> Result<Editability, Failure> {
        Ok(match self.form(id)? {
            Some(form) => form.editability().clone(),
            None => {
                let document = self.document(id)?;
                Editability::of_copy(document.signed().is_some(), &document.withheld())
            }
        })
    }

    /// Applies edits to a PDF. `pictures` holds the files that their image marks point into.
    #[inline(never)]
    pub fn save(&mut self, id: DocumentId, edits: &Edits, pictures: &[u8]) -> Result<Result<Saved, Refusal>, Failure> {
        let decode = |source: Range<usize>| picture(pictures.get(source).unwrap_or_default());
        match fapiao_pdf::save(self.document(id)?, edits, &decode) {
            Ok(saved) => {
                self.warnings.extend(saved.warnings.iter().map(|(page, warning)| (Some(*page), warning.clone())));
                Ok(Ok(saved))
            }
            Err(Stop::Refused(refusal)) => Ok(Err(refusal)),
            Err(Stop::Needs(needs)) => Err(Failure::Needs(needs)),
            Err(Stop::Unreadable(error)) => Err(error.into()),
        }
    }
}

fn picture(file: &[u8]) -> Result<Scene, String> {
    let explain = |error| match error {
        Error::Damaged(cause) | Error::TooLarge(cause) => format!("has a `source` that cannot be used: {cause}"),
        _ => "has a `source` that cannot be used".to_owned(),
    };
    let photo = fapiao_image::open_photo(file.to_vec()).map_err(explain)?;
    let mut photo = photo.ok_or("needs `source` to be a PNG, JPEG, WebP, GIF, BMP or TIFF picture")?;
    if !photo.warnings().is_empty() {
        return Err("has a `source` that is cut short".into());
    }
    photo.scene(0).map_err(explain)
}
