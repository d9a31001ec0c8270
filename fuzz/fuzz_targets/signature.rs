//! Any bytes as a signature value, as a certificate beside one, as a root and as a time.
#![no_main]

use fapiao_scene::{PdfSignature, SignedPdf};
use fapiao_signature::{Change, Roots, check_pdf};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let hex: String = bytes.iter().map(|byte| format!("{byte:02x}")).collect();
    let file = format!("/Contents<{hex}>>>");
    let signatures = ["adbe.pkcs7.detached", "adbe.x509.rsa_sha1"].map(|sub_filter| PdfSignature {
        byte_range: vec![0, 9, file.len() - 2, 2],
        sub_filter: sub_filter.into(),
        contents: bytes.into(),
        // A bare signature is as long as its key.
        certificates: vec![bytes.get(131..).unwrap_or_default().into()],
        time: String::from_utf8_lossy(bytes).into(),
        ..PdfSignature::default()
    });
    let roots = [include_str!("../../tests/specimens/signed/issuers.pem"), &signatures[0].time].concat();
    let (bytes, signatures) = (file.into_bytes(), signatures.into());
    let pdf = SignedPdf { bytes, password: String::new(), signatures, has_validation_data: false };
    _ = check_pdf(&pdf, &Roots::from_pem(&roots), &mut |_, _| Err::<Change, ()>(()));
});
