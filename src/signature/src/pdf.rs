//! What a PDF's signatures cover (ISO 32000-2, 12.8): the file as it then was, but for the value itself.

use std::ops::Range;

use fapiao_scene::PdfSignature;

use crate::value::{self, Claim};
use crate::{Fault, MAX_SIGNATURES, Roots, Signature, Status};

/// Names of a merged file's stale signatures that are read. They cost no arithmetic unless there are roots.
const MAX_STALE_SIGNATURES: usize = 1024;

/// How the whole file differs from the revision that was signed.
pub enum Change {
    /// In nothing that is drawn or read.
    Harmless,
    /// In this, such as "page 2".
    In(String),
    /// They cannot be compared, for this reason.
    Untold(String),
}

/// Checks the signatures in `file`, and gives them by their place in it.
///
/// If more follows what a signature covers, `compare` is given the signature and the length of its revision.
pub fn check_pdf<E>(
    file: &[u8],
    signatures: &[PdfSignature],
    roots: &Roots,
    compare: &mut dyn FnMut(&PdfSignature, usize) -> Result<Change, E>,
) -> Result<Vec<Signature>, E> {
    let mut ordered: Vec<_> = signatures.iter().collect();
    ordered.sort_by_key(|signature| signature.byte_range.get(1));
    let mut checked = Vec::new();
    let mut hashed = 0;
    for signature in ordered {
        if hashed == MAX_SIGNATURES || checked.len() >= MAX_STALE_SIGNATURES {
            checked.push(Signature::new(Err(Fault::too_many()), None, &signature.time, roots));
            continue;
        }
        let coverage = Coverage::of(file, &signature.byte_range);
        let data = coverage.as_ref().map(|it| [&file[..it.gap.start], &file[it.gap.end..it.end]].concat());
        hashed += usize::from(data.is_some());
        let value = value::decoded(coverage.as_ref().map_or(&signature.contents, |coverage| &coverage.value));
        let claim = claim(signature, &value, data.as_deref().unwrap_or_default());
        let verdict = match (&claim, &coverage) {
            (None, _) => Err(Fault::unreadable()),
            (_, None) => Err(Fault::new(
                Status::Altered,
                "The signature's byte range does not fit the file, as after merging it or saving it anew.",
            )),
            (Some(claim), Some(Coverage { end, .. })) => match claim.verify() {
                Ok(_) if file[*end..].iter().all(|byte| b"\0\t\n\r ".contains(byte)) => Ok(()),
                Ok(_) => compare(signature, *end)?.verdict(),
                Err(fault) => Err(fault),
            },
        };
        checked.push(Signature::new(verdict, claim.as_ref(), &signature.time, roots));
    }
    Ok(checked)
}

impl Change {
    fn verdict(self) -> Result<(), Fault> {
        match self {
            Self::Harmless => Ok(()),
            Self::In(what) => Err(Fault(Status::Altered, format!("An update after the signature changes {what}."))),
            Self::Untold(why) => {
                Err(Fault(Status::Unknown, format!("An update after the signature cannot be compared: {why}.")))
            }
        }
    }
}

fn claim<'a>(signature: &'a PdfSignature, value: &'a [u8], data: &'a [u8]) -> Option<Claim<'a>> {
    match signature.sub_filter.as_str() {
        "adbe.x509.rsa_sha1" => Claim::bare(value, &signature.certificates, data),
        "adbe.pkcs7.detached" | "adbe.pkcs7.sha1" | "ETSI.CAdES.detached" | "ETSI.RFC3161" => Claim::read(value, data),
        _ => None,
    }
}

/// The bytes from the start of the file to `end` are signed, but for `gap`, which holds `value` and nothing else.
struct Coverage {
    gap: Range<usize>,
    end: usize,
    /// Read from the gap, because it alone is not encrypted in an encrypted file.
    value: Vec<u8>,
}

impl Coverage {
    fn of(file: &[u8], byte_range: &[usize]) -> Option<Self> {
        let &[0, start, resume, length] = byte_range else { return None };
        let end = resume.checked_add(length).filter(|&end| end <= file.len())?;
        // Some signers leave out only the digits, and sign the brackets around them.
        let brackets = usize::from(file.get(start) != Some(&b'<'));
        let (before, string) =
            file.get(..resume.checked_add(brackets)?)?.split_at_checked(start.checked_sub(brackets)?)?;
        let text = string.strip_prefix(b"<")?.strip_suffix(b">")?;
        before.trim_ascii_end().ends_with(b"/Contents").then_some(())?;
        let digits = text.iter().filter(|byte| !byte.is_ascii_whitespace());
        let digits: Vec<u8> =
            digits.map(|&digit| Some(char::from(digit).to_digit(16)? as u8)).collect::<Option<_>>()?;
        let value = digits.chunks(2).map(|pair| pair[0] << 4 | pair.get(1).unwrap_or(&0)).collect();
        Some(Self { gap: start..resume, end, value })
    }
}
