//! The signature of an electronic seal.
//!
//! GB/T 38540 has `{toSign, certificate, algorithm, signature}`. GM/T 0031 has `{toSign, signature}`, with the
//! certificate and the algorithm at the end of `toSign`. The certificates within the seal are not the signer's.

use fapiao_ber::{Element, tag};

use super::Claim;
use crate::certificate::{Certificate, Purpose};
use crate::hash::Hash;
use crate::key::{Key, Scheme};
use crate::time::Time;

pub fn read<'a>(outer: Element<'a>, data: &'a [u8]) -> Option<Claim<'a>> {
    let to_sign = outer.first()?.of(tag::SEQUENCE)?;
    let [_version, _seal, time, digest] = to_sign.fields()?;
    let [certificate, algorithm, signature] = match outer.fields() {
        Some([_, certificate, algorithm, signature]) => [certificate, algorithm, signature],
        None => {
            let [.., certificate, algorithm] = to_sign.fields::<7>()?;
            [certificate, algorithm, outer.fields::<2>()?[1]]
        }
    };
    let signer = Certificate::read(certificate.content)?;
    let hash = if matches!(signer.key, Some(Key::Sm2(_)) | None) { Some(Hash::Sm3) } else { Hash::of(algorithm) };
    let is_bound = |key: Key<'_>| hash.into_iter().chain([Hash::Sm3]).any(|it| key.is_digest(it, data, digest.bytes()));
    let mut messages = Vec::from_iter(signer.key.is_some_and(is_bound).then(|| to_sign.stored.into()));
    // One vendor signs the data itself.
    messages.push(data.into());
    let (time, scheme) = (Time::of(time), hash.map(Scheme::Plain));
    Some(Claim {
        signer,
        carried: Vec::new(),
        time,
        purpose: Purpose::Document,
        scheme,
        signature: signature.bytes(),
        messages,
    })
}
