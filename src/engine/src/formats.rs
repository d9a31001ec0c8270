//! From bytes of any kind to a document, or to the reason why they are none.

use std::rc::Rc;

use fapiao_fonts::Library;
use fapiao_scene::Document;
use fapiao_sniff::{Kind, decode_base64, sniff, xml_root};

use crate::{Failure, Received, facts};

/// A format that has pages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Format {
    Pdf,
    Ofd,
}

impl Format {
    /// The name in the public API.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Pdf => "pdf",
            Self::Ofd => "ofd",
        }
    }
}

pub(crate) fn open(
    bytes: Vec<u8>,
    password: &str,
    library: &Rc<Library>,
) -> Result<(Format, Box<dyn Document>), Failure> {
    let received = match sniff(&bytes) {
        Kind::Pdf => return Ok((Format::Pdf, fapiao_pdf::open(bytes, password, library.clone())?)),
        Kind::Ofd => return Ok((Format::Ofd, fapiao_ofd::open(bytes)?)),
        Kind::Base64 => return open(decode_base64(&bytes).unwrap_or_default(), password, library),
        Kind::Empty => return Err(Failure::Empty),
        Kind::Xml => {
            let is_xbrl = xml_root(&bytes).is_some_and(|root| root == b"xbrl");
            match facts::of_xml(&bytes) {
                Some(invoice) => return Err(Failure::InvoiceXml(Box::new(invoice))),
                None if is_xbrl => Received::Xbrl,
                None => Received::Xml,
            }
        }
        Kind::Garbled => Received::Garbled,
        Kind::Zip => Received::Zip,
        Kind::Html => Received::Html,
        Kind::Json => Received::Json,
        Kind::Image => Received::Image,
        Kind::Unknown => Received::Unknown,
    };
    Err(Failure::NotADocument(received))
}
