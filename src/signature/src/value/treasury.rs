//! The form on the Ministry of Finance's receipts. It has SignedData's identifier, but holds
//! `{0, [0] certificate, digest algorithm, signature algorithm, info, {r, s}, [2]}`. No specification is public.

use fapiao_ber::{Element, tag};

use super::Claim;
use crate::certificate::{Certificate, Purpose};
use crate::hash::Hash;
use crate::key::Scheme;
use crate::time::Time;

pub fn read<'a>(content: Element<'a>, data: &[u8]) -> Option<Claim<'a>> {
    let [_version, certificate, digest, _algorithm, info, signature] = content.fields()?;
    let hash = Hash::of(digest).filter(|&hash| hash == Hash::Sm3)?;
    Some(Claim {
        signer: Certificate::read(certificate.of(tag::CONTEXT)?.content)?,
        carried: Vec::new(),
        time: info.children().last().and_then(Time::of),
        purpose: Purpose::Document,
        scheme: Some(Scheme::Plain(hash)),
        signature: signature.stored,
        messages: vec![[hash.digest(data), hash.digest(info.stored)].concat().into()],
    })
}
