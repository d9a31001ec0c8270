//! Tells what a file is from its bytes. Names and media types are not trusted: servers send login pages as
//! `invoice.pdf` and invoices as `text/html`.
#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod base64;
mod containers;
mod envelope;
mod garbled;
mod image;
mod kind;
mod pdf;
mod plain;
mod search;
mod text;
mod zip;

pub use envelope::decode_base64;
pub use image::{ImageFormat, image_format};
pub use kind::Kind;
pub use text::xml_root;
pub use zip::{is_in_ofd, ofd_folder};

/// Classifies a whole file, in time linear in its length.
pub fn sniff(bytes: &[u8]) -> Kind {
    match plain::kind(bytes) {
        // Many a word is valid base64, so it counts only if a file comes out.
        kind @ (Kind::Unknown | Kind::Json) => match decode_base64(bytes).map(|decoded| plain::kind(&decoded)) {
            None | Some(Kind::Unknown | Kind::Empty | Kind::Html | Kind::Json) => kind,
            Some(_) => Kind::Base64,
        },
        kind if garbled::is_garbled(bytes, kind) => Kind::Garbled,
        kind => kind,
    }
}
