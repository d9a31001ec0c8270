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
mod verdict;

pub use chain::Roots;
pub use ofd::check_ofd;
pub use pdf::{Change, check_pdf};
pub use verdict::{Cause, Status};

use der::asn1::ObjectIdentifier;
use time::Time;
use value::Claim;
use verdict::Fault;

/// Signatures of one file that are checked. Any further ones are [`Status::Unchecked`].
pub const MAX_SIGNATURES: usize = 64;

/// A signature, checked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Signature {
    /// The verdict.
    pub status: Status,
    /// Why it is not intact.
    pub cause: Option<Cause>,
    /// The same in English, with details.
    pub reason: Option<String>,
    /// `rsa`, `ecdsa` or `sm2`.
    pub algorithm: Option<&'static str>,
    /// The common name in the signer's certificate.
    pub signer: Option<String>,
    /// The common name of that certificate's issuer.
    pub issuer: Option<String>,
    /// The signer's own claim, in ISO 8601.
    pub time: Option<String>,
    /// Whether it verifies under a signing certificate that chains to a root, and the chain was valid at that time.
    pub trusted: bool,
}

const fn oid(dotted: &str) -> ObjectIdentifier {
    ObjectIdentifier::new_unwrap(dotted)
}

impl Signature {
    /// `stated_time` is the one beside the value, which counts if the value has none.
    fn new(verdict: Result<(), Fault>, claim: Option<&Claim<'_>>, stated_time: &str, roots: &Roots) -> Self {
        let time = claim.and_then(|claim| claim.time).or_else(|| Time::parse(stated_time.as_bytes()));
        let signer = claim.map(|claim| &claim.signer);
        let (cause, reason) = verdict.err().map(|Fault(cause, reason)| (cause, reason)).unzip();
        let status = cause.map_or(Status::Intact, Cause::status);
        // Anyone can copy a certificate, so it counts only beside a signature that holds.
        let verified = claim.filter(|_| matches!(status, Status::Intact | Status::Partial));
        Self {
            status,
            cause,
            reason,
            algorithm: signer.and_then(|signer| signer.key).map(key::Key::algorithm),
            signer: signer.and_then(|signer| certificate::common_name(signer.subject)),
            issuer: signer.and_then(|signer| certificate::common_name(signer.issuer)),
            time: time.map(Time::to_iso),
            trusted: verified.zip(time).is_some_and(|(claim, time)| roots.trust(claim, time)),
        }
    }
}
