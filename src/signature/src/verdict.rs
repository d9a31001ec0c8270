//! The outcomes of a check.

/// What a signature says of the document as the reader sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// It verifies, and everything that is drawn or read is what was signed.
    Intact,
    /// It verifies, but does not cover everything that is drawn or read.
    Partial,
    /// It is in a form that this crate cannot check.
    Unknown,
    /// The check could not be finished.
    Unchecked,
    /// It fails, is broken or was removed, or the document was changed after it.
    Altered,
}

impl Status {
    /// The name in the public API.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Intact => "intact",
            Self::Partial => "partial",
            Self::Unknown => "unknown",
            Self::Unchecked => "unchecked",
            Self::Altered => "altered",
        }
    }
}

/// Why a signature is not intact.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// A digest or the signature differs from the content.
    Mismatch,
    /// The value is in a known form, but malformed.
    Broken,
    /// The file shows that it was signed, but the signature is gone.
    Removed,
    /// A later update changes the document.
    Updated,
    /// A file that is drawn or read was not signed.
    Uncovered,
    /// Fields were filled in or annotations added, as the signer allowed.
    Amended,
    /// The format or algorithm is not supported.
    Unsupported,
    /// The value carries no certificate, so there is no key to check it with.
    NoCertificate,
    /// A placeholder of zeros.
    Blank,
    /// Signed bytes are missing because the file is cut short or cannot be unpacked.
    Truncated,
    /// The check reached a limit, or met content that it cannot compare.
    Limit,
}

impl Cause {
    fn row(self) -> (&'static str, Status) {
        match self {
            Self::Mismatch => ("mismatch", Status::Altered),
            Self::Broken => ("broken", Status::Altered),
            Self::Removed => ("removed", Status::Altered),
            Self::Updated => ("updated", Status::Altered),
            Self::Uncovered => ("uncovered", Status::Partial),
            Self::Amended => ("amended", Status::Partial),
            Self::Unsupported => ("unsupported", Status::Unknown),
            Self::NoCertificate => ("no-certificate", Status::Unknown),
            Self::Blank => ("blank", Status::Unknown),
            Self::Truncated => ("truncated", Status::Unchecked),
            Self::Limit => ("limit", Status::Unchecked),
        }
    }

    /// The name in the public API.
    pub fn as_str(self) -> &'static str {
        self.row().0
    }

    pub(crate) fn status(self) -> Status {
        self.row().1
    }
}

/// A cause, and a sentence that gives the details.
#[derive(Clone)]
pub(crate) struct Fault(pub Cause, pub String);

impl Fault {
    pub fn new(cause: Cause, reason: &str) -> Self {
        Self(cause, reason.into())
    }

    pub fn broken() -> Self {
        Self::new(Cause::Broken, "The signature value is damaged.")
    }

    pub fn blank() -> Self {
        Self::new(Cause::Blank, "The signature is a placeholder of zeros.")
    }

    pub fn removed() -> Self {
        Self::new(Cause::Removed, "The file was signed, but the signature has been removed.")
    }

    pub fn truncated() -> Self {
        Self::new(Cause::Truncated, "The file is cut short, so its signature cannot be checked.")
    }

    pub fn too_many() -> Self {
        Self(Cause::Limit, format!("Only the first {} signatures of a file are checked.", crate::MAX_SIGNATURES))
    }
}
