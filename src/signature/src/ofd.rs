//! What an OFD's signatures cover (GB/T 33190, 18): the value signs Signature.xml, which lists digests of files.

use std::collections::BTreeSet;

use fapiao_scene::{FileNumber, OfdSignature, SignedOfd};
use memchr::memmem;

use crate::hash::Hash;
use crate::key::Key;
use crate::value::{self, Claim};
use crate::verdict::{Cause, Fault};
use crate::{MAX_SIGNATURES, Roots, Signature};

/// Bytes that are hashed for all signatures of a package together.
const MAX_HASHED_BYTES: usize = 1 << 30;

/// Checks the signatures of a package, in the order of its list.
#[inline(never)]
pub fn check_ofd(ofd: &SignedOfd<'_>, roots: &Roots) -> Vec<Signature> {
    let mut package = Package { ofd, hashed: 0 };
    let check = |(index, signature): (usize, &OfdSignature)| {
        if index >= MAX_SIGNATURES {
            return Signature::new(Err(Fault::too_many()), None, &signature.time, roots);
        }
        let [description, value] = [signature.description, signature.value].map(|file| ofd.files.read(file?));
        let value = value::decoded(value.as_deref().unwrap_or_default());
        let claim = description.as_deref().ok_or_else(Fault::removed).and_then(|it| Claim::read(&value, it));
        let verdict = match &claim {
            Ok(claim) => package.judge(index, claim),
            Err(fault) => Err(package.without_value(signature, fault)),
        };
        Signature::new(verdict, claim.as_ref().ok(), &signature.time, roots)
    };
    ofd.signatures.iter().enumerate().map(check).collect()
}

struct Package<'a> {
    ofd: &'a SignedOfd<'a>,
    hashed: usize,
}

impl Package<'_> {
    fn judge(&mut self, index: usize, claim: &Claim<'_>) -> Result<(), Fault> {
        let signature = &self.ofd.signatures[index];
        let message = claim.verify().map_err(|fault| self.without_value(signature, &fault))?;
        // The seal's picture is inside the value, and not every byte of the value is signed.
        let mut picture = signature.picture.as_deref().filter(|picture| memmem::find(message, picture).is_none());
        let covered = self.covered_files(signature, claim.signer.key, &mut |bytes| {
            picture = picture.filter(|picture| memmem::find(bytes, picture).is_none());
        })?;

        let others = self.ofd.signatures.iter().enumerate().filter(|&(other, it)| other != index && it.is_drawn);
        let other_seals = others.flat_map(|(_, other)| [other.description, other.value]).flatten();
        let own_seal = signature.value.filter(|_| picture.is_some());
        let mut used = self.ofd.used.iter().copied().chain(other_seals).chain(own_seal);
        if let Some(file) = used.find(|file| !covered.contains(file)) {
            let path = self.ofd.files.path(file);
            return Err(Fault(Cause::Uncovered, format!("\"{path}\" is drawn or read, but was not signed.")));
        }
        if self.ofd.lacks_a_file {
            return Err(Fault::new(Cause::Uncovered, "A file that the document uses is missing, and was not signed."));
        }
        if !self.ofd.is_fully_read {
            return Err(Fault::new(Cause::Limit, "The document is too large to learn which files it draws."));
        }
        Ok(())
    }

    /// The verdict when the value failed. If it is only unsupported, the listed digests can still show a change.
    fn without_value(&mut self, signature: &OfdSignature, fault: &Fault) -> Fault {
        let is_zeros = |digest: &str| digest.bytes().all(|digit| b"A=".contains(&digit));
        let references = &signature.references;
        match fault.0 {
            _ if !references.is_empty() && references.iter().all(|it| is_zeros(&it.digest)) => Fault::blank(),
            Cause::Removed | Cause::Broken if self.ofd.is_truncated => Fault::truncated(),
            // Digests of this method start with the signer's key, which is not known.
            _ if signature.digest_method.ends_with(".401.2") => fault.clone(),
            Cause::Unsupported | Cause::NoCertificate => match self.covered_files(signature, None, &mut |_| {}) {
                Err(changed @ Fault(Cause::Mismatch, _)) => changed,
                _ => fault.clone(),
            },
            _ => fault.clone(),
        }
    }

    /// The files that the signature lists, if each is as it was. `visit` sees their bytes.
    fn covered_files(
        &mut self,
        signature: &OfdSignature,
        key: Option<Key<'_>>,
        visit: &mut dyn FnMut(&[u8]),
    ) -> Result<BTreeSet<FileNumber>, Fault> {
        let unsupported = || Fault::new(Cause::Unsupported, "The digest method of the signed files is not supported.");
        let hash = Hash::named(&signature.digest_method).ok_or_else(unsupported)?;
        let mut covered = BTreeSet::new();
        for reference in &signature.references {
            let altered = |how| Fault(Cause::Mismatch, format!("The signed file \"{}\" {how}.", reference.path));
            let missing = || if self.ofd.is_truncated { Fault::truncated() } else { altered("is missing") };
            let file = reference.file.ok_or_else(missing)?;
            let unreadable = || Fault(Cause::Truncated, format!("\"{}\" cannot be unpacked.", reference.path));
            let bytes = self.ofd.files.read(file).ok_or_else(unreadable)?;
            self.hashed += bytes.len();
            if self.hashed > MAX_HASHED_BYTES {
                return Err(Fault::new(Cause::Limit, "The signatures cover more than the limit of 1 GiB together."));
            }
            let digest = fapiao_sniff::decode_base64(reference.digest.as_bytes()).unwrap_or_default();
            if !key.map_or_else(|| hash.digest(&bytes) == digest, |key| key.is_digest(hash, &bytes, &digest)) {
                return Err(altered("was changed"));
            }
            if self.is_dropped_seal(file, &bytes) {
                return Err(altered("holds a seal that is no longer drawn"));
            }
            visit(&bytes);
            covered.insert(file);
        }
        Ok(covered)
    }

    /// Signatures.xml is seldom signed, so an earlier signer's seal can be deleted from it.
    fn is_dropped_seal(&self, file: FileNumber, bytes: &[u8]) -> bool {
        memmem::find(bytes, b"StampAnnot").is_some()
            && self.ofd.signatures.iter().all(|signature| signature.description != Some(file))
            && !self.ofd.used.contains(&file)
            && fapiao_xml::parse(bytes).is_ok_and(|tree| tree.root.is("Signature"))
    }
}
