//! X.509 certificates (RFC 5280), read as far as a name, a key and a chain need.

use der::asn1::ObjectIdentifier;
use fapiao_ber::{Element, tag};

use crate::key::{Key, Scheme};
use crate::oid;
use crate::time::Time;

const COMMON_NAME: ObjectIdentifier = oid("2.5.4.3");
const SUBJECT_KEY_ID: ObjectIdentifier = oid("2.5.29.14");
const KEY_USAGE: ObjectIdentifier = oid("2.5.29.15");
const BASIC_CONSTRAINTS: ObjectIdentifier = oid("2.5.29.19");
const NAME_CONSTRAINTS: ObjectIdentifier = oid("2.5.29.30");
const EXTENDED_KEY_USAGE: ObjectIdentifier = oid("2.5.29.37");
const NETSCAPE_TYPE: ObjectIdentifier = oid("2.16.840.1.113730.1.1");
/// Extensions that may be marked critical: those that are checked here, and those that put no limit on signing.
const UNDERSTOOD: [ObjectIdentifier; 11] = [
    KEY_USAGE,
    BASIC_CONSTRAINTS,
    NAME_CONSTRAINTS,
    EXTENDED_KEY_USAGE,
    NETSCAPE_TYPE,
    oid("2.5.29.17"), // subjectAltName
    oid("2.5.29.31"), // cRLDistributionPoints
    oid("2.5.29.32"), // certificatePolicies
    oid("2.5.29.33"), // policyMappings
    oid("2.5.29.36"), // policyConstraints
    oid("2.5.29.54"), // inhibitAnyPolicy
];
const DOCUMENT_USAGES: &[ObjectIdentifier] = &[
    oid("1.3.6.1.5.5.7.3.4"),       // emailProtection
    oid("1.3.6.1.5.5.7.3.36"),      // documentSigning
    oid("1.3.6.1.4.1.311.10.3.12"), // Microsoft's document signing
    oid("1.2.840.113583.1.1.5"),    // Adobe's authentic documents
];
const TIMESTAMP_USAGES: &[ObjectIdentifier] = &[oid("1.3.6.1.5.5.7.3.8")];
const DIGITAL_SIGNATURE_OR_NON_REPUDIATION: u8 = 0xc0;
const KEY_CERT_SIGN: u8 = 0x04;
const NETSCAPE_CLIENT_OR_SMIME: u8 = 0xa0;

/// What a key was used to sign.
#[derive(Clone, Copy)]
pub enum Purpose {
    Document,
    Timestamp,
}

#[derive(Clone, Copy)]
pub struct Certificate<'a> {
    /// The part that the issuer signed.
    pub body: Element<'a>,
    pub serial: &'a [u8],
    pub issuer: Element<'a>,
    pub subject: Element<'a>,
    /// `None` for a kind of key that cannot be checked.
    pub key: Option<Key<'a>>,
    validity: Element<'a>,
    algorithm: Element<'a>,
    signature: &'a [u8],
}

impl<'a> Certificate<'a> {
    pub fn read(bytes: &'a [u8]) -> Option<Self> {
        let [body, algorithm, signature] = Element::read(bytes)?.of(tag::SEQUENCE)?.fields()?;
        let mut fields = body.children().skip_while(|version| version.tag == tag::CONTEXT);
        let serial = fields.next()?.of(tag::INTEGER)?.magnitude();
        let mut sequence = || fields.next()?.of(tag::SEQUENCE);
        let [_, issuer, validity, subject, key] = [sequence()?, sequence()?, sequence()?, sequence()?, sequence()?];
        Some(Self {
            body,
            serial,
            issuer,
            subject,
            key: Key::of(key),
            validity,
            algorithm,
            signature: signature.bytes(),
        })
    }

    pub fn key_id(&self) -> Option<&'a [u8]> {
        Some(self.extension(&SUBJECT_KEY_ID)?.content)
    }

    pub fn is_in_date(&self, time: Time) -> bool {
        let Some([Some(from), Some(to)]) = self.validity.fields().map(|ends| ends.map(Time::of)) else { return false };
        (from.seconds()..=to.seconds()).contains(&time.seconds())
    }

    pub fn is_signed_by(&self, issuer: &Self) -> bool {
        let verify = || issuer.key?.verify(Scheme::of(self.algorithm, None)?, self.body.stored, self.signature);
        verify() == Some(true)
    }

    /// Whether its key may sign data, and not only encrypt it or sign certificates.
    pub fn may_sign(&self) -> bool {
        self.allows(&KEY_USAGE, DIGITAL_SIGNATURE_OR_NON_REPUDIATION)
            && self.allows(&NETSCAPE_TYPE, NETSCAPE_CLIENT_OR_SMIME)
    }

    /// Whether it may stand in a chain for this purpose. A critical extension that is not understood rules that out.
    pub fn serves(&self, purpose: Purpose) -> bool {
        let wanted = match purpose {
            Purpose::Document => DOCUMENT_USAGES,
            Purpose::Timestamp => TIMESTAMP_USAGES,
        };
        let is_among = |known: &[ObjectIdentifier], id: Element<'_>| known.iter().any(|it| id.is(it));
        let mut critical = self.extensions().filter(|it| it.child(tag::BOOLEAN).is_some_and(is_true));
        critical.all(|extension| extension.first().is_some_and(|id| is_among(&UNDERSTOOD, id)))
            && self.extension(&EXTENDED_KEY_USAGE).is_none_or(|usages| usages.children().any(|id| is_among(wanted, id)))
    }

    /// Whether an extension of flags is absent, or has one of these in its first byte.
    fn allows(&self, extension: &ObjectIdentifier, flags: u8) -> bool {
        self.extension(extension).is_none_or(|bits| bits.bytes().first().is_some_and(|first| first & flags != 0))
    }

    /// Whether it may issue certificates, with `authorities_below` others between it and the signer.
    pub fn may_issue(&self, authorities_below: usize) -> bool {
        let Some(constraints) = self.extension(&BASIC_CONSTRAINTS) else { return false };
        let allows_path = |limit: Element<'_>| match limit.magnitude() {
            [] => authorities_below == 0,
            [most] => authorities_below <= usize::from(*most),
            _ => true,
        };
        constraints.child(tag::BOOLEAN).is_some_and(is_true)
            && constraints.child(tag::INTEGER).is_none_or(allows_path)
            && self.allows(&KEY_USAGE, KEY_CERT_SIGN)
            // Name constraints are not evaluated, so a chain cannot pass through an authority that has them.
            && self.extension(&NAME_CONSTRAINTS).is_none()
    }

    /// Whether it is a root from before certificates could say that they are an authority's.
    pub fn is_version_1_root(&self) -> bool {
        self.body.child(tag::CONTEXT).is_none() && self.subject.stored == self.issuer.stored
    }

    fn extensions(&self) -> impl Iterator<Item = Element<'a>> + use<'a> {
        self.body.child(tag::CONTEXT + 3).and_then(Element::first).into_iter().flat_map(Element::children)
    }

    fn extension(&self, identifier: &ObjectIdentifier) -> Option<Element<'a>> {
        let extension = self.extensions().find(|extension| extension.first().is_some_and(|it| it.is(identifier)))?;
        Element::read(extension.child(tag::OCTET_STRING)?.content)
    }
}

fn is_true(boolean: Element<'_>) -> bool {
    !boolean.magnitude().is_empty()
}

pub fn common_name(name: Element<'_>) -> Option<String> {
    let mut attributes = name.children().flat_map(Element::children).filter_map(Element::fields);
    let [_, value] = attributes.find(|[kind, _]| kind.is(&COMMON_NAME))?;
    let text: String = match value.tag {
        tag::BMP_STRING => {
            let units = value.content.as_chunks().0.iter().map(|&unit| u16::from_be_bytes(unit));
            char::decode_utf16(units).flatten().collect()
        }
        tag::UNIVERSAL_STRING => {
            value.content.as_chunks().0.iter().filter_map(|&unit| char::from_u32(u32::from_be_bytes(unit))).collect()
        }
        // Chinese authorities write GBK into the older string types.
        _ => fapiao_charset::decode(value.content).into_owned(),
    };
    // The name is shown inside a sentence, so bidirectional overrides are dropped.
    let is_shown = |it: &char| !it.is_control() && !matches!(it, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    Some(text.chars().filter(is_shown).collect::<String>()).filter(|name| !name.is_empty())
}
