//! From bytes of any kind to a document, or to the reason why they are none.

use std::rc::Rc;

use fapiao_delivery::Archive;
use fapiao_fonts::Library;
use fapiao_scene::Document;
use fapiao_sniff::{Kind, decode_base64, sniff, xml_root};

use crate::{Failure, Received, facts};

/// What an open file is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Format {
    Pdf,
    Ofd,
    Xml,
    Image,
    /// It has no pages, only files: see [`crate::Engine::archive`].
    Zip,
}

impl Format {
    /// The name in the public API.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Pdf => "pdf",
            Self::Ofd => "ofd",
            Self::Xml => "xml",
            Self::Image => "image",
            Self::Zip => "zip",
        }
    }
}

/// Which deliveries are opened besides PDF and OFD files.
#[derive(Clone, Copy, Debug, Default)]
pub struct Accept {
    /// An invoice's XML, which is drawn as pages.
    pub xml: bool,
    /// A JPEG or PNG file.
    pub image: bool,
    /// An archive.
    pub zip: bool,
}

pub(crate) enum Opened {
    Document(Format, Box<dyn Document>),
    Archive(Archive),
}

pub(crate) fn open(bytes: Vec<u8>, password: &str, accept: Accept, library: &Rc<Library>) -> Result<Opened, Failure> {
    let (format, document) = match sniff(&bytes) {
        Kind::Pdf => (Format::Pdf, fapiao_pdf::open(bytes, password, library.clone())?),
        Kind::Ofd => (Format::Ofd, fapiao_ofd::open(bytes)?),
        Kind::Xml => (Format::Xml, open_xml(bytes, accept)?),
        Kind::Image if !matches!(bytes[..], [0xFF, 0xD8, ..] | [0x89, b'P', ..]) => {
            return refuse(Received::OtherImage);
        }
        Kind::Image if accept.image => (Format::Image, fapiao_delivery::open_photo(&bytes)?),
        Kind::Zip if accept.zip => return Ok(Opened::Archive(Archive::open(bytes)?)),
        Kind::Base64 => return open(decode_base64(&bytes).unwrap_or_default(), password, accept, library),
        Kind::Empty => return Err(Failure::Empty),
        Kind::Garbled => return refuse(Received::Garbled),
        Kind::Zip => return refuse(Received::Zip),
        Kind::Html => return refuse(Received::Html),
        Kind::Json => return refuse(Received::Json),
        Kind::Image => return refuse(Received::Image),
        Kind::Unknown => return refuse(Received::Unknown),
    };
    Ok(Opened::Document(format, document))
}

#[inline(never)]
fn open_xml(bytes: Vec<u8>, accept: Accept) -> Result<Box<dyn Document>, Failure> {
    let received = if xml_root(&bytes).is_some_and(|root| root == b"xbrl") { Received::Xbrl } else { Received::Xml };
    if accept.xml {
        return fapiao_delivery::open_xml(bytes)?.ok_or(Failure::NotADocument(received));
    }
    facts::of_xml(bytes).map_or(refuse(received), |invoice| Err(Failure::InvoiceXml(Box::new(invoice))))
}

fn refuse<T>(received: Received) -> Result<T, Failure> {
    Err(Failure::NotADocument(received))
}
