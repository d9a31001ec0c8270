//! Public keys, and the check of a signature under one.

use der::asn1::ObjectIdentifier;
use fapiao_ber::{Element, tag};
use primeorder::PrimeCurveParams;
use rsa::signature::Verifier;
use rsa::signature::hazmat::PrehashVerifier;
use rsa::{BoxedUint, Pkcs1v15Sign, Pss};
use sha1::Sha1;
use sha2::{Digest, Sha256, Sha384, Sha512};
use sm2::Sm2;
use sm3::Sm3;

use crate::hash::Hash;
use crate::oid;

const RSA: ObjectIdentifier = oid("1.2.840.113549.1.1.1");
const RSA_PSS: ObjectIdentifier = oid("1.2.840.113549.1.1.10");
const P256: ObjectIdentifier = oid("1.2.840.10045.3.1.7");
const P384: ObjectIdentifier = oid("1.3.132.0.34");
const SM2: ObjectIdentifier = oid("1.2.156.10197.1.301");

/// Old generators leave a 1024-bit modulus a bit or two short.
const RSA_BITS: std::ops::RangeInclusive<usize> = 1020..=8192;
/// The default of GM/T 0009. No signature value has a place for another.
const SM2_USER_ID: &str = "1234567812345678";
/// Zero bytes that an encoder may have dropped from the end of a signature's BIT STRING.
const MAX_DROPPED_ZEROS: usize = 4;

#[derive(Clone, Copy)]
pub enum Key<'a> {
    Rsa { modulus: &'a [u8], exponent: &'a [u8] },
    P256(&'a [u8]),
    P384(&'a [u8]),
    Sm2(&'a [u8]),
}

/// How a message was signed, beyond what the key says.
#[derive(Clone, Copy)]
pub enum Scheme {
    Plain(Hash),
    Pss(Hash),
    /// PKCS #1 v1.5, with whichever digest the signature itself names.
    AnyDigest,
}

impl Scheme {
    /// `digest` is the one that CMS names beside the signature algorithm.
    pub fn of(algorithm: Element<'_>, digest: Option<Hash>) -> Option<Self> {
        if !algorithm.first().is_some_and(|identifier| identifier.is(&RSA_PSS)) {
            return digest.or_else(|| Hash::of(algorithm)).map(Self::Plain);
        }
        let parameter = |number| algorithm.child(tag::SEQUENCE)?.child(tag::CONTEXT + number)?.first();
        let hash = parameter(0).map_or(Some(Hash::Sha1), Hash::of)?;
        let mask = parameter(1).map_or(Some(Hash::Sha1), |mask| Hash::of(mask.child(tag::SEQUENCE)?))?;
        (hash == mask).then_some(Self::Pss(hash))
    }
}

impl<'a> Key<'a> {
    /// Reads a SubjectPublicKeyInfo.
    pub fn of(info: Element<'a>) -> Option<Self> {
        let [algorithm, key] = info.fields()?;
        let names = |identifier| algorithm.children().any(|field| field.is(identifier));
        if names(&RSA) || names(&RSA_PSS) {
            let [modulus, exponent] = Element::read(key.bytes())?.fields()?.map(Element::magnitude);
            return Some(Self::Rsa { modulus, exponent });
        }
        let curves =
            [(&SM2, Self::Sm2(key.bytes())), (&P256, Self::P256(key.bytes())), (&P384, Self::P384(key.bytes()))];
        curves.into_iter().find(|(curve, _)| names(curve)).map(|(_, key)| key)
    }

    pub fn algorithm(self) -> &'static str {
        match self {
            Self::Rsa { .. } => "rsa",
            Self::P256(_) | Self::P384(_) => "ecdsa",
            Self::Sm2(_) => "sm2",
        }
    }

    /// `None` if the key's size, or this scheme with this key, is not supported. A malformed key or signature fails.
    pub fn verify(self, scheme: Scheme, message: &[u8], signature: &[u8]) -> Option<bool> {
        match (self, scheme) {
            (Self::Rsa { modulus, exponent }, _) => verify_rsa(modulus, exponent, scheme, message, signature),
            (Self::P256(point), Scheme::Plain(hash)) => {
                verify_p256(point, &hash.digest(message), signature).or(Some(false))
            }
            (Self::P384(point), Scheme::Plain(hash)) => {
                verify_p384(point, &hash.digest(message), signature).or(Some(false))
            }
            (Self::Sm2(point), Scheme::Plain(Hash::Sm3) | Scheme::AnyDigest) => {
                verify_sm2(point, message, signature).or(Some(false))
            }
            _ => None,
        }
    }

    /// Whether `digest` is that of `data`. Some SM2 signers put the key's Z (GB/T 32918.2, 5.5) in front of all data.
    pub fn is_digest(self, hash: Hash, data: &[u8], digest: &[u8]) -> bool {
        let after_z = |point: &[u8]| {
            let curve = [Sm2::EQUATION_A, Sm2::EQUATION_B, Sm2::GENERATOR.0, Sm2::GENERATOR.1];
            let mut z = Sm3::new_with_prefix((8 * SM2_USER_ID.len() as u16).to_be_bytes()).chain_update(SM2_USER_ID);
            curve.iter().for_each(|number| z.update(number.to_bytes()));
            z.update(point.get(1..).unwrap_or_default());
            Sm3::new_with_prefix(z.finalize()).chain_update(data).finalize()
        };
        equals_padded(&hash.digest(data), digest)
            || matches!((self, hash), (Self::Sm2(point), Hash::Sm3) if equals_padded(&after_z(point), digest))
    }
}

/// Whether `stored` is `whole`, but for any zeros at its end. Some encoders drop those from a BIT STRING.
fn equals_padded(whole: &[u8], stored: &[u8]) -> bool {
    whole.strip_prefix(stored).is_some_and(|rest| rest.iter().all(|&byte| byte == 0))
}

#[inline(never)]
fn verify_rsa(modulus: &[u8], exponent: &[u8], scheme: Scheme, message: &[u8], signature: &[u8]) -> Option<bool> {
    let number =
        |bytes: &[u8]| (1..=RSA_BITS.end() / 8).contains(&bytes.len()).then(|| BoxedUint::from_be_slice_vartime(bytes));
    if !(RSA_BITS.start() / 8..=RSA_BITS.end() / 8).contains(&modulus.len()) {
        return None;
    }
    let key = || rsa::PublicKey::new_with_size_limits(number(modulus)?, number(exponent)?, RSA_BITS).ok();
    let Some((key, signature)) = key().zip(widened(signature, modulus.len())) else { return Some(false) };
    let pkcs1 = |hash: Hash| {
        let padding = match hash {
            Hash::Sha1 => Pkcs1v15Sign::new::<Sha1>(),
            Hash::Sha256 => Pkcs1v15Sign::new::<Sha256>(),
            Hash::Sha384 => Pkcs1v15Sign::new::<Sha384>(),
            Hash::Sha512 => Pkcs1v15Sign::new::<Sha512>(),
            Hash::Sm3 => return None,
        };
        Some(key.verify(padding, &hash.digest(message), &signature).is_ok())
    };
    // The length of the salt is read from the signature.
    fn pss<D: Digest>() -> Pss<D> {
        Pss { salt_len: None, ..Pss::new() }
    }
    let verified = match scheme {
        Scheme::Plain(hash) => return pkcs1(hash),
        Scheme::AnyDigest => {
            let hashes = [Hash::Sha1, Hash::Sha256, Hash::Sha384, Hash::Sha512];
            return Some(hashes.into_iter().any(|hash| pkcs1(hash) == Some(true)));
        }
        Scheme::Pss(hash @ Hash::Sha1) => key.verify(pss::<Sha1>(), &hash.digest(message), &signature),
        Scheme::Pss(hash @ Hash::Sha256) => key.verify(pss::<Sha256>(), &hash.digest(message), &signature),
        Scheme::Pss(hash @ Hash::Sha384) => key.verify(pss::<Sha384>(), &hash.digest(message), &signature),
        Scheme::Pss(hash @ Hash::Sha512) => key.verify(pss::<Sha512>(), &hash.digest(message), &signature),
        Scheme::Pss(Hash::Sm3) => return None,
    };
    Some(verified.is_ok())
}

#[inline(never)]
fn verify_p256(point: &[u8], digest: &[u8], signature: &[u8]) -> Option<bool> {
    let signature = p256::ecdsa::Signature::from_slice(&scalars(signature, 32)?).ok()?;
    Some(p256::ecdsa::VerifyingKey::from_sec1_bytes(point).ok()?.verify_prehash(digest, &signature).is_ok())
}

#[inline(never)]
fn verify_p384(point: &[u8], digest: &[u8], signature: &[u8]) -> Option<bool> {
    let signature = p384::ecdsa::Signature::from_slice(&scalars(signature, 48)?).ok()?;
    Some(p384::ecdsa::VerifyingKey::from_sec1_bytes(point).ok()?.verify_prehash(digest, &signature).is_ok())
}

#[inline(never)]
fn verify_sm2(point: &[u8], message: &[u8], signature: &[u8]) -> Option<bool> {
    let signature = sm2::dsa::Signature::from_slice(&scalars(signature, 32)?).ok()?;
    Some(sm2::dsa::VerifyingKey::from_sec1_bytes(SM2_USER_ID, point).ok()?.verify(message, &signature).is_ok())
}

/// r and s side by side, from a SEQUENCE of the two or from that same form, with any dropped zeros put back.
fn scalars(signature: &[u8], width: usize) -> Option<Vec<u8>> {
    let padded = [signature, &[0; MAX_DROPPED_ZEROS]].concat();
    let from_sequence = || {
        let [r, s] = Element::read(&padded)?.of(tag::SEQUENCE)?.fields()?;
        Some([widened(r.of(tag::INTEGER)?.content, width)?, widened(s.of(tag::INTEGER)?.content, width)?].concat())
    };
    from_sequence().or_else(|| padded.get(..2 * width).filter(|_| signature.len() <= 2 * width).map(<[u8]>::to_vec))
}

fn widened(number: &[u8], width: usize) -> Option<Vec<u8>> {
    let digits = fapiao_ber::without_leading_zeros(number);
    Some([&vec![0; width.checked_sub(digits.len())?], digits].concat())
}
