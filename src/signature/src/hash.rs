//! The digests in use, and their names.

use der::asn1::ObjectIdentifier;
use fapiao_ber::{Element, tag};
use sha1::{Digest, Sha1};
use sha2::{Sha256, Sha384, Sha512};
use sm3::Sm3;

use crate::oid;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Hash {
    Sha1,
    Sha256,
    Sha384,
    Sha512,
    Sm3,
}

/// Each digest, and then the signature algorithms that use it. Signers put either where the other belongs.
const IDENTIFIERS: &[(ObjectIdentifier, Hash)] = &[
    (oid("1.3.14.3.2.26"), Hash::Sha1),
    (oid("1.3.14.3.2.29"), Hash::Sha1),
    (oid("1.2.840.113549.1.1.5"), Hash::Sha1),
    (oid("1.2.840.10045.4.1"), Hash::Sha1),
    (oid("2.16.840.1.101.3.4.2.1"), Hash::Sha256),
    (oid("1.2.840.113549.1.1.11"), Hash::Sha256),
    (oid("1.2.840.10045.4.3.2"), Hash::Sha256),
    (oid("2.16.840.1.101.3.4.2.2"), Hash::Sha384),
    (oid("1.2.840.113549.1.1.12"), Hash::Sha384),
    (oid("1.2.840.10045.4.3.3"), Hash::Sha384),
    (oid("2.16.840.1.101.3.4.2.3"), Hash::Sha512),
    (oid("1.2.840.113549.1.1.13"), Hash::Sha512),
    (oid("1.2.840.10045.4.3.4"), Hash::Sha512),
    (oid("1.2.156.10197.1.401"), Hash::Sm3),
    (oid("1.2.156.10197.1.401.1"), Hash::Sm3),
    (oid("1.2.156.10197.1.401.2"), Hash::Sm3),
    (oid("1.2.156.10197.1.501"), Hash::Sm3),
    (oid("1.2.156.10197.1.301.1"), Hash::Sm3),
];

impl Hash {
    /// Reads an OID, bare or inside an AlgorithmIdentifier.
    pub fn of(algorithm: Element<'_>) -> Option<Self> {
        Self::identified(algorithm.first().unwrap_or(algorithm).of(tag::OID)?.content)
    }

    /// Reads a dotted OID, or a name such as `SHA-256`.
    pub fn named(name: &str) -> Option<Self> {
        match name.to_ascii_lowercase().replace('-', "").as_str() {
            "sha1" => Some(Self::Sha1),
            "sha256" => Some(Self::Sha256),
            "sha384" => Some(Self::Sha384),
            "sha512" => Some(Self::Sha512),
            "sm3" => Some(Self::Sm3),
            dotted => Self::identified(ObjectIdentifier::new(dotted).ok()?.as_bytes()),
        }
    }

    fn identified(identifier: &[u8]) -> Option<Self> {
        IDENTIFIERS.iter().find(|(known, _)| known.as_bytes() == identifier).map(|&(_, hash)| hash)
    }

    pub fn digest(self, bytes: &[u8]) -> Vec<u8> {
        match self {
            Self::Sha1 => Sha1::digest(bytes).to_vec(),
            Self::Sha256 => Sha256::digest(bytes).to_vec(),
            Self::Sha384 => Sha384::digest(bytes).to_vec(),
            Self::Sha512 => Sha512::digest(bytes).to_vec(),
            Self::Sm3 => Sm3::digest(bytes).to_vec(),
        }
    }
}
