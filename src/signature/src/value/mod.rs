//! The forms of a signature value. Each is brought to one [`Claim`].

mod cms;
mod seal;
mod treasury;

use std::borrow::Cow;

use fapiao_ber::{Element, tag};
use memchr::memmem;

use crate::certificate::{Certificate, Purpose};
use crate::hash::Hash;
use crate::key::Scheme;
use crate::time::Time;
use crate::verdict::{Cause, Fault};

/// Certificates of one signature that are looked at.
const MAX_CERTIFICATES: usize = 64;
/// Bytes that show a value to be in a known form: the identifiers of SignedData, and the header of a seal.
const KNOWN_MARKERS: [&[u8]; 3] =
    [b"\x2a\x86\x48\x86\xf7\x0d\x01\x07\x02", b"\x2a\x81\x1c\xcf\x55\x06\x01\x04\x02\x02", b"\x16\x02ES"];

/// A signature value taken apart: who claims to have signed what. Nothing is verified yet.
pub struct Claim<'a> {
    pub signer: Certificate<'a>,
    /// The certificates that came with it.
    pub carried: Vec<Certificate<'a>>,
    pub time: Option<Time>,
    pub purpose: Purpose,
    /// `None` if the algorithm is not supported.
    scheme: Option<Scheme>,
    signature: &'a [u8],
    /// Candidates for the signed message: the data itself, or a structure with its digest. Empty if that digest differs.
    messages: Vec<Cow<'a, [u8]>>,
}

/// The bytes of a value that may be written as Base64 text.
pub fn decoded(value: &[u8]) -> Cow<'_, [u8]> {
    // "M" is how Base64 spells the start of a SEQUENCE.
    value.starts_with(b"M").then(|| fapiao_sniff::decode_base64(value)).flatten().map_or(value.into(), Cow::Owned)
}

impl<'a> Claim<'a> {
    /// Reads a value that holds its certificate and is said to sign `data`.
    pub fn read(value: &'a [u8], data: &'a [u8]) -> Result<Self, Fault> {
        Self::by_layout(value, data).ok_or_else(|| why_unreadable(value))
    }

    /// The layout tells the form, since version numbers are often wrong.
    fn by_layout(value: &'a [u8], data: &'a [u8]) -> Option<Self> {
        let outer = Element::read(value)?.of(tag::SEQUENCE)?;
        let [first, second] = outer.fields()?;
        if first.tag != tag::OID {
            return seal::read(outer, data);
        }
        let content = second.first()?;
        if content.fields::<2>()?[1].tag == tag::SET { cms::read(content, data) } else { treasury::read(content, data) }
    }

    /// Reads PDF's `adbe.x509.rsa_sha1`: a bare signature, beside certificates of which the first is the signer's.
    pub fn bare(value: &'a [u8], certificates: &'a [Vec<u8>], data: &'a [u8]) -> Option<Self> {
        Some(Self {
            signer: Certificate::read(certificates.first()?)?,
            carried: certificates.iter().take(MAX_CERTIFICATES).filter_map(|it| Certificate::read(it)).collect(),
            time: None,
            purpose: Purpose::Document,
            // Despite the name, a quarter of these use SHA-256.
            scheme: Some(Scheme::AnyDigest),
            signature: Element::read(value)?.of(tag::OCTET_STRING)?.content,
            messages: vec![data.into()],
        })
    }

    /// The message that the signer's key signed.
    pub fn verify(&self) -> Result<&[u8], Fault> {
        let unsupported = || Fault::new(Cause::Unsupported, "The signature's algorithm or key is not supported.");
        let scheme = self.scheme.ok_or_else(unsupported)?;
        for message in &self.messages {
            let key = self.signer.key.ok_or_else(|| match scheme {
                // These go only with keys that are supported.
                Scheme::AnyDigest | Scheme::Pss(_) | Scheme::Plain(Hash::Sm3) => Fault::broken(),
                Scheme::Plain(_) => unsupported(),
            })?;
            if key.verify(scheme, message, self.signature).ok_or_else(unsupported)? {
                return Ok(message);
            }
        }
        Err(Fault::new(Cause::Mismatch, "The signature does not match the content."))
    }
}

fn why_unreadable(value: &[u8]) -> Fault {
    if value.iter().all(|&byte| byte == 0) {
        Fault::removed()
    } else if Element::read(value).is_some_and(has_no_certificate) {
        Fault::new(Cause::NoCertificate, "The signature carries no certificate to check it with.")
    } else if KNOWN_MARKERS.iter().any(|marker| memmem::find(value, marker).is_some()) {
        Fault::broken()
    } else {
        Fault::new(Cause::Unsupported, "The signature is in a format that is not supported.")
    }
}

/// Whether it is a bare `{r, s}`, or a SignedData whose signers follow straight after its content.
fn has_no_certificate(value: Element<'_>) -> bool {
    let has_tags = |sequence: Element<'_>, tags: &[u8]| sequence.children().map(|it| it.tag).eq(tags.iter().copied());
    let signed_data = value.child(tag::CONTEXT).and_then(Element::first);
    has_tags(value, &[tag::INTEGER; 2])
        || signed_data.is_some_and(|it| has_tags(it, &[tag::INTEGER, tag::SET, tag::SEQUENCE, tag::SET]))
}
