//! From bytes of any kind to a document, or to the reason why they are none.

use std::rc::Rc;

use fapiao_archive::Archive;
use fapiao_fonts::Library;
use fapiao_scene::Document;
use fapiao_sniff::{Kind, decode_base64, sniff, xml_root};

use crate::{Failure, Received};

/// What an open file is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Format {
    Pdf,
    Ofd,
    Xml,
    Image,
    /// A ZIP, a tar or a mail. It has no pages, only files: see [`crate::Engine::archive`].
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
#[derive(Clone, Copy, Debug)]
pub struct Accept {
    /// An invoice's XML, which is drawn as pages.
    pub xml: bool,
    /// A photo or a scan.
    pub image: bool,
    /// A ZIP, a tar or a saved mail.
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
        Kind::Xml if accept.xml => (Format::Xml, open_xml(bytes)?),
        Kind::Image if accept.image => {
            (Format::Image, fapiao_image::open_photo(bytes)?.ok_or(Failure::NotADocument(Received::OtherImage))?)
        }
        kind @ (Kind::Zip | Kind::Tar | Kind::Mail) if accept.zip => {
            let archive = Archive::open(bytes, password)?;
            let is_bare_mail = kind == Kind::Mail && archive.entries().is_empty();
            return if is_bare_mail { refuse(Received::MailWithoutFiles) } else { Ok(Opened::Archive(archive)) };
        }
        Kind::Base64 => return open(decode_base64(&bytes).unwrap_or_default(), password, accept, library),
        Kind::Empty => return Err(Failure::Empty),
        Kind::Garbled => return refuse(Received::Garbled),
        Kind::Xml => return refuse(Received::RefusedXml),
        Kind::Image => return refuse(Received::RefusedImage),
        Kind::Zip | Kind::Tar | Kind::Mail => return refuse(Received::RefusedArchive),
        Kind::OtherArchive => return refuse(Received::OtherArchive),
        Kind::Office => return refuse(Received::Office),
        Kind::Html => return refuse(Received::Html),
        Kind::Json => return refuse(Received::Json),
        Kind::Unknown => return refuse(Received::Unknown),
    };
    Ok(Opened::Document(format, document))
}

#[inline(never)]
fn open_xml(bytes: Vec<u8>) -> Result<Box<dyn Document>, Failure> {
    let received = if xml_root(&bytes).is_some_and(|root| root == b"xbrl") { Received::Xbrl } else { Received::Xml };
    fapiao_delivery::open_xml(bytes)?.ok_or(Failure::NotADocument(received))
}

fn refuse<T>(received: Received) -> Result<T, Failure> {
    Err(Failure::NotADocument(received))
}
