//! What an OFD's signatures cover (GB/T 33190, 18): the value signs Signature.xml, which lists digests of files.

use std::collections::BTreeSet;

use fapiao_scene::{FileNumber, OfdSignature, SignedOfd};
use memchr::memmem;

use crate::hash::Hash;
use crate::value::{self, Claim};
use crate::{Fault, MAX_SIGNATURES, Roots, Signature, Status};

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
        let claim = description.as_deref().and_then(|description| Claim::read(&value, description));
        let verdict = claim.as_ref().ok_or_else(Fault::unreadable).and_then(|claim| package.judge(index, claim));
        Signature::new(verdict, claim.as_ref(), &signature.time, roots)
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
        let message = claim.verify()?;
        // A seal's picture lies in the value, whose every byte need not be signed.
        let mut picture = signature.picture.as_deref().filter(|picture| memmem::find(message, picture).is_none());
        let covered = self.covered_files(signature, claim, &mut |bytes| {
            picture = picture.filter(|picture| memmem::find(bytes, picture).is_none());
        })?;

        let others = self.ofd.signatures.iter().enumerate().filter(|&(other, it)| other != index && it.is_drawn);
        let other_seals = others.flat_map(|(_, other)| [other.description, other.value]).flatten();
        let own_seal = signature.value.filter(|_| picture.is_some());
        let mut used = self.ofd.used.iter().copied().chain(other_seals).chain(own_seal);
        if let Some(file) = used.find(|file| !covered.contains(file)) {
            let path = self.ofd.files.path(file);
            return Err(Fault(Status::Partial, format!("\"{path}\" is drawn or read, but was not signed.")));
        }
        if self.ofd.lacks_a_file {
            return Err(Fault::new(Status::Partial, "A file that the document uses is missing, and was not signed."));
        }
        if !self.ofd.is_fully_read {
            return Err(Fault::new(Status::Unknown, "The document is too large to learn which files it draws."));
        }
        Ok(())
    }

    /// The files that the signature lists, if each is as it was. `visit` sees their bytes.
    fn covered_files(
        &mut self,
        signature: &OfdSignature,
        claim: &Claim<'_>,
        visit: &mut dyn FnMut(&[u8]),
    ) -> Result<BTreeSet<FileNumber>, Fault> {
        let unsupported = || Fault::new(Status::Unknown, "The digest method of the signed files cannot be checked.");
        let (key, hash) = claim.signer.key.zip(Hash::named(&signature.digest_method)).ok_or_else(unsupported)?;
        let mut covered = BTreeSet::new();
        for reference in &signature.references {
            let altered = |how| Fault(Status::Altered, format!("The signed file \"{}\" {how}.", reference.path));
            let file = reference.file.ok_or_else(|| altered("is missing"))?;
            let unreadable = || Fault(Status::Unknown, format!("\"{}\" cannot be unpacked.", reference.path));
            let bytes = self.ofd.files.read(file).ok_or_else(unreadable)?;
            self.hashed += bytes.len();
            if self.hashed > MAX_HASHED_BYTES {
                return Err(Fault::new(Status::Unknown, "The signatures cover more than the limit of 1 GiB together."));
            }
            let digest = fapiao_sniff::decode_base64(reference.digest.as_bytes()).unwrap_or_default();
            if !key.is_digest(hash, &bytes, &digest) {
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

    /// The list of signatures is seldom signed, so an earlier signer's seal can be struck from it.
    fn is_dropped_seal(&self, file: FileNumber, bytes: &[u8]) -> bool {
        memmem::find(bytes, b"StampAnnot").is_some()
            && self.ofd.signatures.iter().all(|signature| signature.description != Some(file))
            && !self.ofd.used.contains(&file)
            && fapiao_xml::parse(bytes).is_ok_and(|tree| tree.root.is("Signature"))
    }
}
