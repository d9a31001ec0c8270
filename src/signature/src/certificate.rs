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
const KEY_CERT_SIGN: u8 = 0x04;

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

    /// Whether it may issue certificates, with `authorities_below` others between it and the signer.
    pub fn may_issue(&self, authorities_below: usize) -> bool {
        let Some(constraints) = self.extension(&BASIC_CONSTRAINTS) else { return false };
        let allows_path = |limit: Element<'_>| match limit.magnitude() {
            [] => authorities_below == 0,
            [most] => authorities_below <= usize::from(*most),
            _ => true,
        };
        let signs_certificates = |usage: Element<'_>| usage.bytes().first().is_some_and(|it| it & KEY_CERT_SIGN != 0);
        constraints.child(tag::BOOLEAN).is_some_and(|is_authority| !is_authority.magnitude().is_empty())
            && constraints.child(tag::INTEGER).is_none_or(allows_path)
            && self.extension(&KEY_USAGE).is_none_or(signs_certificates)
            // These are not worked out, so such an authority vouches for nobody.
            && self.extension(&NAME_CONSTRAINTS).is_none()
    }

    /// Whether it is a root from before certificates could say that they are an authority's.
    pub fn is_version_1_root(&self) -> bool {
        self.body.child(tag::CONTEXT).is_none() && self.subject.stored == self.issuer.stored
    }

    fn extension(&self, identifier: &ObjectIdentifier) -> Option<Element<'a>> {
        let mut extensions = self.body.child(tag::CONTEXT + 3)?.first()?.children();
        let extension = extensions.find(|extension| extension.first().is_some_and(|it| it.is(identifier)))?;
        Element::read(extension.child(tag::OCTET_STRING)?.content)
    }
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
        _ => fapiao_xml::decode_name(value.content).into_owned(),
    };
    // The name is shown within a sentence, whose order it must not turn.
    let is_shown = |it: &char| !it.is_control() && !matches!(it, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    Some(text.chars().filter(is_shown).collect::<String>()).filter(|name| !name.is_empty())
}
