//! An invoice's XML as pages. They have no seal and no QR code, and say where they come from.

mod content;
mod form;
mod pen;
mod plain;
mod table;

use fapiao_invoice::Evidence;
use fapiao_scene::{Document, Error, Warning, WarningCode};

use crate::generated::Generated;
use content::Content;

/// An invoice of 2,000 lines is about 1 MB.
const MAX_BYTES: usize = 16 << 20;
/// The tax system allows 450 characters in a remark, and fewer elsewhere. Signatures are longer, but are not drawn.
const MAX_TEXT_BYTES: usize = 30_000;

/// Gives `None` if the file is not the record of an invoice.
#[inline(never)]
pub fn open_xml(bytes: Vec<u8>) -> Result<Option<Box<dyn Document>>, Error> {
    if bytes.len() > MAX_BYTES {
        return Err(Error::TooLarge(format!("the XML is over {} MiB", MAX_BYTES >> 20)));
    }
    let xml = [bytes];
    let Some(invoice) = fapiao_invoice::read(Evidence { xml: &xml, ..Evidence::default() }) else {
        let several = Error::TooLarge("the XML lists several invoices, and only one to a file can be read".into());
        return if fapiao_invoice::lists_several(&xml[0]) { Err(several) } else { Ok(None) };
    };
    let Ok(tree) = fapiao_xml::parse(&xml[0]) else { return Ok(None) };
    let content = Content::new(invoice, &tree.root);
    if content.longest_text() > MAX_TEXT_BYTES {
        return Err(Error::TooLarge(format!("a value in the XML is over {MAX_TEXT_BYTES} bytes")));
    }
    let (sizes, draw) = if content.has_official_form() { form::lay_out(content) } else { plain::lay_out(&content) };
    let warning =
        tree.damaged.then(|| Warning::new(WarningCode::Damaged, "The XML is damaged: some of it may be missing"));
    let [xml] = xml;
    Ok(Some(Box::new(Generated { sizes, draw, warning, xml })))
}
