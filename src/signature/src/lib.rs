//! Tells whether a signed PDF or OFD file was changed. All cryptography is RustCrypto's.
//!
//! The readers find the signatures ([`fapiao_scene::Signed`]). `value` takes each form of signature value apart,
//! `pdf` and `ofd` decide what it covers, and `chain` whether its certificate leads to a root.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod certificate;
mod chain;
mod hash;
mod key;
mod ofd;
mod pdf;
mod time;
mod value;

pub use chain::Roots;
pub use ofd::check_ofd;
pub use pdf::{Change, check_pdf};

use der::asn1::ObjectIdentifier;
use time::Time;
use value::Claim;

/// Signatures of one file that are checked. Any further ones are [`Status::Unknown`].
pub const MAX_SIGNATURES: usize = 64;

/// What a signature says of the document as the reader sees it, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    /// It verifies, and all that is drawn or read is what was signed.
    Intact,
    /// It cannot be parsed or checked.
    Unknown,
    /// It verifies, but something that is drawn or read was never covered.
    Partial,
    /// It fails, or a later change alters what is drawn or read.
    Altered,
}

impl Status {
    /// The name in the public API.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Intact => "intact",
            Self::Unknown => "unknown",
            Self::Partial => "partial",
            Self::Altered => "altered",
        }
    }
}

/// A signature, checked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Signature {
    /// The verdict.
    pub status: Status,
    /// Why it is not intact, in English.
    pub reason: Option<String>,
    /// `rsa`, `ecdsa` or `sm2`.
    pub algorithm: Option<&'static str>,
    /// The common name in the signer's certificate.
    pub signer: Option<String>,
    /// The common name of that certificate's issuer.
    pub issuer: Option<String>,
    /// The signer's own claim, in ISO 8601.
    pub time: Option<String>,
    /// Whether the certificate chains to a root, and the chain was in date at that time.
    pub trusted: bool,
}

const fn oid(dotted: &str) -> ObjectIdentifier {
    ObjectIdentifier::new_unwrap(dotted)
}

/// Why a signature is not intact.
struct Fault(Status, String);

impl Fault {
    fn new(status: Status, reason: &str) -> Self {
        Self(status, reason.into())
    }

    fn unreadable() -> Self {
        Self::new(Status::Unknown, "The signature value is in a form that cannot be read, or has no certificate.")
    }

    fn too_many() -> Self {
        Self(Status::Unknown, format!("Only the first {MAX_SIGNATURES} signatures of a file are checked."))
    }
}

impl Signature {
    /// `stated_time` is the one beside the value, which counts if the value has none.
    fn new(verdict: Result<(), Fault>, claim: Option<&Claim<'_>>, stated_time: &str, roots: &Roots) -> Self {
        let time = claim.and_then(|claim| claim.time).or_else(|| Time::parse(stated_time.as_bytes()));
        let signer = claim.map(|claim| &claim.signer);
        let (status, reason) =
            verdict.map_or_else(|Fault(status, why)| (status, Some(why)), |()| (Status::Intact, None));
        Self {
            status,
            reason,
            algorithm: signer.and_then(|signer| signer.key).map(key::Key::algorithm),
            signer: signer.and_then(|signer| certificate::common_name(signer.subject)),
            issuer: signer.and_then(|signer| certificate::common_name(signer.issuer)),
            time: time.map(Time::to_iso),
            trusted: claim.zip(time).is_some_and(|(claim, time)| roots.vouch_for(&claim.signer, &claim.carried, time)),
        }
    }
}
