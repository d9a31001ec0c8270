//! What a PDF's signatures cover (ISO 32000-2, 12.8): the file as it then was, but for the value itself.

use std::ops::Range;

use fapiao_ber::{Element, tag};
use fapiao_scene::{PdfSignature, Permission, SignedPdf};
use memchr::memmem;

use crate::value::{self, Claim};
use crate::verdict::{Cause, Fault};
use crate::{MAX_SIGNATURES, Roots, Signature};

/// A merged file's stale signatures that are read for their names. They need no hashing.
const MAX_STALE_SIGNATURES: usize = 1024;
const BARE_RSA: &str = "adbe.x509.rsa_sha1";
const TIMESTAMP: &str = "ETSI.RFC3161";
/// The values of `SubFilter` whose signature value must be ASN.1.
const ASN1_FORMS: [&str; 6] =
    ["adbe.pkcs7.detached", "adbe.pkcs7.sha1", "ETSI.CAdES.detached", TIMESTAMP, "GM.sm2cms.detached", "GM.sm2seal"];

/// How the whole file differs from the revision that was signed.
pub enum Change {
    /// In nothing that is drawn or read.
    Harmless,
    /// Only in fields or annotations that the signer allowed to change, first on this page.
    Permitted(usize),
    /// In this, such as "page 2".
    In(String),
    /// They cannot be compared, for this reason.
    Unknown(String),
}

/// Checks the signatures of a PDF, and gives them in the order of their place in the file.
///
/// If more follows what a signature covers, `compare` is given the signature and the length of its revision.
pub fn check_pdf<E>(
    pdf: &SignedPdf,
    roots: &Roots,
    compare: &mut dyn FnMut(&PdfSignature, usize) -> Result<Change, E>,
) -> Result<Vec<Signature>, E> {
    let file = &pdf.bytes[..];
    let mut ordered: Vec<_> = pdf.signatures.iter().collect();
    ordered.sort_by_key(|signature| signature.byte_range.get(1).copied().unwrap_or(usize::MAX));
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
        let verdict = match verified_length(file, signature, &claim, coverage.as_ref()) {
            Ok(end) if is_blank(&file[end..]) => Ok(()),
            Ok(end) => compare(signature, end)?.verdict().and_then(|()| check_certification(pdf, signature, end)),
            Err(fault) => Err(fault),
        };
        checked.push(Signature::new(verdict, claim.as_ref().ok(), &signature.time, roots));
    }
    Ok(checked)
}

/// The length of the revision that the signature holds for.
fn verified_length(
    file: &[u8],
    signature: &PdfSignature,
    claim: &Result<Claim<'_>, Fault>,
    coverage: Option<&Coverage>,
) -> Result<usize, Fault> {
    let reaches_past_end = match signature.byte_range[..] {
        [_, _, resume, length] => resume.saturating_add(length) > file.len(),
        _ => true,
    };
    match (claim, coverage) {
        (Err(blank @ Fault(Cause::Blank, _)), _) => Err(blank.clone()),
        _ if reaches_past_end && !file.trim_ascii_end().ends_with(b"%%EOF") => Err(Fault::truncated()),
        _ if signature.is_removed => Err(Fault::removed()),
        (_, None) => Err(Fault::new(
            Cause::Mismatch,
            "The signature's byte range does not fit the file, as after merging it or saving it again.",
        )),
        (Ok(claim), Some(coverage)) => claim.verify().map(|_| coverage.end),
        (Err(fault), _) => Err(fault.clone()),
    }
}

/// A signer who allows no changes allows only timestamps and validation data to follow, however harmless the rest.
fn check_certification(pdf: &SignedPdf, signature: &PdfSignature, end: usize) -> Result<(), Fault> {
    if signature.permission != Some(Permission::Nothing) || memmem::find(&pdf.bytes[end..], b"startxref").is_none() {
        return Ok(());
    }
    let mut later = pdf.signatures.iter().filter(|other| other.byte_range.get(1) >= Some(&end)).peekable();
    if (pdf.has_validation_data || later.peek().is_some()) && later.all(|other| other.sub_filter == TIMESTAMP) {
        return Ok(());
    }
    Err(Fault::new(Cause::Updated, "The file was updated after a signature that allows no changes."))
}

fn is_blank(bytes: &[u8]) -> bool {
    bytes.iter().all(|byte| b"\0\t\n\r ".contains(byte))
}

impl Change {
    fn verdict(self) -> Result<(), Fault> {
        let (cause, how) = match self {
            Self::Harmless => return Ok(()),
            Self::Permitted(page) => (Cause::Amended, format!("adds to page {page}, as the signer allowed")),
            Self::In(what) => (Cause::Updated, format!("changes {what}")),
            Self::Unknown(why) => (Cause::Limit, format!("cannot be compared: {why}")),
        };
        Err(Fault(cause, format!("An update after the signature {how}.")))
    }
}

/// Vendors make up their own `SubFilter` for standard values, so every value is tried.
fn claim<'a>(signature: &'a PdfSignature, value: &'a [u8], data: &'a [u8]) -> Result<Claim<'a>, Fault> {
    if !value.is_empty() && value.iter().all(|&byte| byte == 0) {
        return Err(Fault::blank());
    }
    if signature.sub_filter == BARE_RSA {
        return Claim::bare(value, &signature.certificates, data).ok_or_else(Fault::broken);
    }
    let is_well_formed = || Element::read(value).and_then(|it| it.of(tag::SEQUENCE)?.first()).is_some();
    Claim::read(value, data).map_err(|fault| {
        let should_parse = ASN1_FORMS.contains(&signature.sub_filter.as_str()) && !is_well_formed();
        if fault.0 == Cause::Unsupported && should_parse { Fault::broken() } else { fault }
    })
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
