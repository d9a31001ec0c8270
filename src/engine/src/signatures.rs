//! Checks a document's signatures, and compares a PDF with the revision that was signed.

use fapiao_scene::{Node, Paint, PdfSignature, Permission, Scene, Signed, SignedPdf, WarningCode};
use fapiao_signature::{Change, Roots, Signature, check_ofd, check_pdf};

use crate::{DocumentId, Engine, Failure};

/// The two revisions are opened afresh, so that no earlier repair or cached result makes them differ.
const THEN: DocumentId = DocumentId::MAX;
const NOW: DocumentId = DocumentId::MAX - 1;
/// For all signatures of a file together.
const MAX_COMPARED_PAGES: usize = 500;

impl Engine {
    /// The signatures of a document. `roots` is PEM text.
    #[inline(never)]
    pub fn signatures(&mut self, id: DocumentId, roots: &str) -> Result<Vec<Signature>, Failure> {
        match self.document(id)?.signed() {
            None => Ok(Vec::new()),
            Some(Signed::Ofd(ofd)) => Ok(check_ofd(&ofd, &Roots::from_pem(roots))),
            Some(Signed::Pdf(pdf)) => self.check_signed_pdf(&pdf, &Roots::from_pem(roots)),
        }
    }

    /// A guess at whether a PDF is signed, without reading all of it.
    pub fn looks_signed(&mut self, id: DocumentId) -> Result<bool, Failure> {
        Ok(self.document(id)?.looks_signed())
    }

    #[inline(never)]
    fn check_signed_pdf(&mut self, pdf: &SignedPdf, roots: &Roots) -> Result<Vec<Signature>, Failure> {
        let mut pages_left = MAX_COMPARED_PAGES;
        check_pdf(pdf, roots, &mut |signature, length| {
            let warnings = self.warnings.len();
            let change = self.compare_revision(pdf, signature, length, &mut pages_left);
            self.close(THEN);
            self.close(NOW);
            self.warnings.truncate(warnings);
            change
        })
    }

    fn compare_revision(
        &mut self,
        pdf: &SignedPdf,
        signature: &PdfSignature,
        length: usize,
        pages_left: &mut usize,
    ) -> Result<Change, Failure> {
        for (id, bytes) in [(THEN, &pdf.bytes[..length]), (NOW, &pdf.bytes)] {
            match fapiao_pdf::open(bytes.to_vec(), &pdf.password, self.library.clone()) {
                Ok(document) => self.documents.push((id, document)),
                Err(_) => return Ok(Change::Unknown("the signed revision does not open".into())),
            }
        }
        // The time and the certificates were read from the latest revision.
        if !matches!(self.document(THEN)?.signed(), Some(Signed::Pdf(then)) if then.signatures.contains(signature)) {
            return Ok(Change::In("the signature's own entries".into()));
        }
        let pages = self.document(NOW)?.page_count();
        if self.document(THEN)?.page_count() != pages {
            return Ok(Change::In("the number of pages".into()));
        }
        let (mut doubt, mut amended) = (None, None);
        for index in 0..pages {
            let Some(left) = pages_left.checked_sub(1) else {
                doubt = Some(format!("that takes more than the limit of {MAX_COMPARED_PAGES} pages"));
                break;
            };
            *pages_left = left;
            match self.page_is_alike(index)? {
                Some(true) => {}
                Some(false) if self.is_permitted(index, signature.permission)? => amended = amended.or(Some(index + 1)),
                Some(false) => return Ok(Change::In(format!("page {}", index + 1))),
                None => doubt = Some(format!("page {} is not fully read", index + 1)),
            }
        }
        Ok(if !self.have_same_attachments()? {
            Change::In("the attachments".into())
        } else if !self.have_same_facts()? {
            Change::In("the invoice's facts".into())
        } else {
            doubt.map(Change::Unknown).or(amended.map(Change::Permitted)).unwrap_or(Change::Harmless)
        })
    }

    /// On the screen and on paper. `None` if it cannot be told.
    fn page_is_alike(&mut self, index: usize) -> Result<Option<bool>, Failure> {
        let (then, now) = (self.document(THEN)?.scene(index), self.document(NOW)?.scene(index));
        let printed = (self.document(THEN)?.print_scene(index), self.document(NOW)?.print_scene(index));
        self.check_needs()?;
        let compare = |then: &Result<Scene, _>, now: &Result<Scene, _>| match (then, now) {
            (Ok(then), Ok(now)) => look_alike(then, now),
            (Err(_), Err(_)) => None,
            _ => Some(false),
        };
        let on_screen = compare(&then, &now);
        let on_paper = match &printed {
            (None, None) => on_screen,
            (first, second) => compare(first.as_ref().unwrap_or(&then), second.as_ref().unwrap_or(&now)),
        };
        Ok(if on_paper == Some(false) { on_paper } else { on_screen.filter(|&alike| !alike || on_paper.is_some()) })
    }

    /// Whether a page differs only in the fields or annotations that a certification signature allows to change.
    fn is_permitted(&mut self, index: usize, permission: Option<Permission>) -> Result<bool, Failure> {
        let Some(permission) = permission.filter(|&it| it != Permission::Nothing) else { return Ok(false) };
        let then = self.document(THEN)?.scene_without(index, permission);
        let now = self.document(NOW)?.scene_without(index, permission);
        self.check_needs()?;
        // With layers, a change may show only on paper, which these scenes leave out.
        let prints_alike = self.document(NOW)?.print_scene(index).is_none();
        Ok(prints_alike && then.zip(now).is_some_and(|(then, now)| look_alike(&then, &now) == Some(true)))
    }

    fn have_same_attachments(&mut self) -> Result<bool, Failure> {
        let listed = self.document(NOW)?.attachments();
        let mut same = self.document(THEN)?.attachments() == listed;
        for index in 0..listed.len() {
            same = same && self.document(THEN)?.attachment_bytes(index) == self.document(NOW)?.attachment_bytes(index);
        }
        Ok(same)
    }

    /// With the pages and attachments alike, only the tags can differ. Every save changes some, such as the date.
    fn have_same_facts(&mut self) -> Result<bool, Failure> {
        Ok(self.document(THEN)?.tags() == self.document(NOW)?.tags() || self.invoice(THEN)? == self.invoice(NOW)?)
    }
}

/// `None` if it cannot be told.
fn look_alike(then: &Scene, now: &Scene) -> Option<bool> {
    if (then.width, then.height, &then.nodes, &then.links) == (now.width, now.height, &now.nodes, &now.links) {
        let mut warnings = then.warnings.iter().chain(&now.warnings);
        return (!warnings.any(|it| matches!(it.code, WarningCode::Asset | WarningCode::TooLarge))).then_some(true);
    }
    // A shader is a function, which equals only itself. The other marks can still tell of a change.
    let (then, now) = (plain_marks(then), plain_marks(now));
    (then != now || !then.contains(&None)).then_some(false)
}

/// Each mark, with `None` in place of one that a shader paints.
fn plain_marks(scene: &Scene) -> Vec<Option<&Node>> {
    let mut marks = Vec::new();
    scene.for_each_painted(&mut |node| {
        let paint = match node {
            Node::Fill { paint, .. } | Node::Stroke { paint, .. } => Some(paint),
            Node::Text(run) => run.style.paint(),
            _ => None,
        };
        marks.push(Some(node).filter(|_| !matches!(paint, Some(Paint::Shader(_)))));
    });
    marks
}
