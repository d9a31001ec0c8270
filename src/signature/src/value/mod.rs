//! The forms of a signature value. Each is brought to one [`Claim`].

mod cms;
mod seal;
mod treasury;

use std::borrow::Cow;

use fapiao_ber::{Element, tag};

use crate::certificate::Certificate;
use crate::key::Scheme;
use crate::time::Time;
use crate::{Fault, Status};

/// Certificates of one signature that are looked at.
const MAX_CERTIFICATES: usize = 64;

/// That a signer signed some data.
pub struct Claim<'a> {
    pub signer: Certificate<'a>,
    /// The certificates that came with it.
    pub carried: Vec<Certificate<'a>>,
    pub time: Option<Time>,
    /// `None` for one that cannot be checked.
    scheme: Option<Scheme>,
    signature: &'a [u8],
    /// What the signature may be over. Each is the data, or holds its digest; with none, the data was changed.
    messages: Vec<Cow<'a, [u8]>>,
}

/// The bytes of a value that may be written as Base64 text.
pub fn decoded(value: &[u8]) -> Cow<'_, [u8]> {
    // "M" is how Base64 spells the start of a SEQUENCE.
    value.starts_with(b"M").then(|| fapiao_sniff::decode_base64(value)).flatten().map_or(value.into(), Cow::Owned)
}

impl<'a> Claim<'a> {
    /// Of a value that holds its certificate, and is said to sign `data`. The layout tells the form, as versions lie.
    pub fn read(value: &'a [u8], data: &'a [u8]) -> Option<Self> {
        let outer = Element::read(value)?.of(tag::SEQUENCE)?;
        let [first, second] = outer.fields()?;
        if first.tag != tag::OID {
            return seal::read(outer, data);
        }
        let content = second.first()?;
        if content.fields::<2>()?[1].tag == tag::SET { cms::read(content, data) } else { treasury::read(content, data) }
    }

    /// Of PDF's `adbe.x509.rsa_sha1`: a bare signature, beside certificates of which the first is the signer's.
    pub fn bare(value: &'a [u8], certificates: &'a [Vec<u8>], data: &'a [u8]) -> Option<Self> {
        Some(Self {
            signer: Certificate::read(certificates.first()?)?,
            carried: certificates.iter().take(MAX_CERTIFICATES).filter_map(|it| Certificate::read(it)).collect(),
            time: None,
            // Despite the name, a quarter of these use SHA-256.
            scheme: Some(Scheme::AnyDigest),
            signature: Element::read(value)?.of(tag::OCTET_STRING)?.content,
            messages: vec![data.into()],
        })
    }

    /// The message that the signer's key signed.
    pub fn verify(&self) -> Result<&[u8], Fault> {
        let unsupported = || Fault::new(Status::Unknown, "The signature's algorithm or key cannot be checked.");
        let (key, scheme) = self.signer.key.zip(self.scheme).ok_or_else(unsupported)?;
        for message in &self.messages {
            if key.verify(scheme, message, self.signature).ok_or_else(unsupported)? {
                return Ok(message);
            }
        }
        Err(Fault::new(Status::Altered, "The signature does not match the content."))
    }
}
