//! From a signer's certificate to one of the host's roots.

use crate::certificate::{Certificate, Purpose};
use crate::time::Time;
use crate::value::Claim;

/// Issuers' signatures that are tried for one signer. This also ends a circle of certificates.
const MAX_CHECKS: usize = 16;

/// The certificates that the host trusts. Each is an anchor, whether or not it signed itself.
#[derive(Default)]
pub struct Roots(Vec<Vec<u8>>);

impl Roots {
    /// The certificates in PEM text. Anything else in it is skipped.
    #[inline(never)]
    pub fn from_pem(text: &str) -> Self {
        let bodies = text.split("-----BEGIN CERTIFICATE-----").skip(1).filter_map(|rest| rest.split('-').next());
        Self(bodies.filter_map(|body| fapiao_sniff::decode_base64(body.as_bytes())).collect())
    }

    pub(crate) fn trust(&self, claim: &Claim<'_>, time: Time) -> bool {
        let roots: Vec<_> = self.0.iter().filter_map(|root| Certificate::read(root)).collect();
        let mut search = Search { roots: &roots, carried: &claim.carried, purpose: claim.purpose, time, checks: 0 };
        !roots.is_empty() && claim.signer.may_sign() && search.reaches_root(&claim.signer, 0)
    }
}

struct Search<'a> {
    roots: &'a [Certificate<'a>],
    carried: &'a [Certificate<'a>],
    purpose: Purpose,
    time: Time,
    checks: usize,
}

impl Search<'_> {
    /// `depth` is 0 for the signer.
    fn reaches_root(&mut self, certificate: &Certificate<'_>, depth: usize) -> bool {
        if !certificate.is_in_date(self.time) || !certificate.serves(self.purpose) {
            return false;
        }
        if self.roots.iter().any(|root| root.body.stored == certificate.body.stored) {
            return true;
        }
        let roots = self.roots.iter().filter(|root| root.is_version_1_root() || root.may_issue(depth));
        let issuers = roots.chain(self.carried.iter().filter(|issuer| issuer.may_issue(depth)));
        let mut named = issuers.filter(|issuer| {
            issuer.subject.stored == certificate.issuer.stored && issuer.body.stored != certificate.body.stored
        });
        named.any(|issuer| {
            self.checks += 1;
            self.checks <= MAX_CHECKS && certificate.is_signed_by(issuer) && self.reaches_root(issuer, depth + 1)
        })
    }
}
