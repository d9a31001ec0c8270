//! SignedData, of RFC 5652 and of GB/T 35275, which differ only in their identifiers.

use std::borrow::Cow;

use der::asn1::ObjectIdentifier;
use fapiao_ber::{Element, tag};

use super::{Claim, MAX_CERTIFICATES};
use crate::certificate::{Certificate, Purpose};
use crate::hash::Hash;
use crate::key::Scheme;
use crate::oid;
use crate::time::Time;

const MESSAGE_DIGEST: ObjectIdentifier = oid("1.2.840.113549.1.9.4");
const SIGNING_TIME: ObjectIdentifier = oid("1.2.840.113549.1.9.5");
const TIMESTAMP: ObjectIdentifier = oid("1.2.840.113549.1.9.16.1.4");

pub fn read<'a>(signed_data: Element<'a>, data: &'a [u8]) -> Option<Claim<'a>> {
    let [_version, digests, encapsulated] = signed_data.fields()?;
    let listed = signed_data.child(tag::CONTEXT)?.children().take(MAX_CERTIFICATES);
    let carried: Vec<_> = listed.filter_map(|certificate| Certificate::read(certificate.stored)).collect();

    let mut fields = signed_data.children().last()?.of(tag::SET)?.first()?.children().skip(1).peekable();
    let signer = find_signer(&carried, fields.next()?)?;
    // The digest is named twice, so damage to one name does not pass for an unknown algorithm.
    let hash = Hash::of(fields.next()?).or_else(|| Hash::of(digests.first()?));
    let attributes = fields.next_if(|field| field.tag == tag::CONTEXT);
    let (algorithm, signature) = (fields.next()?, fields.next()?.bytes());
    let attribute = |identifier| {
        let mut pairs = attributes?.children().filter_map(Element::fields);
        pairs.find(|[kind, _]| kind.is(identifier))?[1].first()
    };

    let content = encapsulated.child(tag::CONTEXT).and_then(Element::first).and_then(Element::octets);
    let is_timestamp = encapsulated.first()?.is(&TIMESTAMP);
    let timestamp = content.as_deref().filter(|_| is_timestamp).and_then(|info| Element::read(info)?.fields::<5>());
    let time = timestamp.map(|[.., time]| time).or_else(|| attribute(&SIGNING_TIME)).and_then(Time::of);

    let mut messages = Vec::new();
    if let Some(hash) = hash {
        let is_digest = |hash: Hash, data: &[u8], digest: &[u8]| match signer.key {
            Some(key) => key.is_digest(hash, data, digest),
            None => hash.digest(data) == digest,
        };
        let is_bound = match timestamp {
            Some([_, _, imprint, ..]) => {
                let [algorithm, digest] = imprint.fields()?;
                Hash::of(algorithm)?.digest(data) == digest.content
            }
            // `adbe.pkcs7.sha1` encapsulates the data's SHA-1, and OFD signers its SM3, some of them as Base64 text.
            None => content.as_deref().is_some_and(|content| {
                let matches = |digest: &[u8]| [hash, Hash::Sha1].into_iter().any(|it| is_digest(it, data, digest));
                matches(content) || fapiao_sniff::decode_base64(content).is_some_and(|digest| matches(&digest))
            }),
        };
        // With no usable key, an encapsulated digest of other data is the only evidence, and it shows a change.
        let is_refuted = signer.key.is_none() && content.as_deref().is_some_and(|it| !it.is_empty() && it != data);
        messages.extend(content.filter(|_| is_bound));
        if !is_refuted {
            messages.push(Cow::Borrowed(data));
        }
        if let Some(attributes) = attributes {
            let digest = attribute(&MESSAGE_DIGEST)?.content;
            let matches = messages.iter().any(|message| is_digest(hash, message, digest));
            // As they are stored, since signers leave them unsorted, but under the tag of a SET.
            messages = Vec::from_iter(matches.then(|| [&[tag::SET], &attributes.stored[1..]].concat().into()));
        }
    }
    let scheme = hash.and_then(|hash| Scheme::of(algorithm, Some(hash)));
    let purpose = if is_timestamp { Purpose::Timestamp } else { Purpose::Document };
    Some(Claim { signer, carried, time, purpose, scheme, signature, messages })
}

/// By issuer and serial number, or by the identifier of its key. It need not come first.
fn find_signer<'a>(certificates: &[Certificate<'a>], id: Element<'_>) -> Option<Certificate<'a>> {
    let Some([issuer, serial]) = id.fields() else {
        return certificates.iter().find(|certificate| certificate.key_id() == Some(id.content)).copied();
    };
    let mut numbered = certificates.iter().filter(|certificate| certificate.serial == serial.magnitude());
    // Some signers encode the issuer's name anew.
    numbered.clone().find(|certificate| certificate.issuer.stored == issuer.stored).or_else(|| numbered.next()).copied()
}
