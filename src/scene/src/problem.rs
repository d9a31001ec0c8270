use std::fmt;

/// Why a document or a page cannot be shown. Messages name the cause, in English.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Error {
    /// Too little of it can be read.
    Damaged(String),
    /// It is past a stated limit.
    TooLarge(String),
    /// It is encrypted, and no password was given.
    PasswordRequired,
    /// It is encrypted, and the password does not open it.
    PasswordWrong,
    /// It is encrypted for a certificate or a plug-in, so no password opens it.
    CertificateRequired,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Damaged(message) | Self::TooLarge(message) => message,
            Self::PasswordRequired => "The file is encrypted. Give its password.",
            Self::PasswordWrong => "The password does not open the file. Try another.",
            Self::CertificateRequired => "The file is locked with a certificate or a plug-in, not with a password.",
        })
    }
}

impl std::error::Error for Error {}

/// Something that is missing from what is shown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    /// The kind of loss.
    pub code: WarningCode,
    /// What was lost and why, in English.
    pub message: String,
}

impl Warning {
    /// A warning of this kind.
    pub fn new(code: WarningCode, message: impl Into<String>) -> Self {
        Self { code, message: message.into() }
    }
}

/// The kinds of loss.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WarningCode {
    /// The file ends early.
    Truncated,
    /// A part of the file cannot be read.
    Damaged,
    /// An image cannot be decoded.
    Image,
    /// A font in the file cannot be used.
    Font,
    /// No font has a character, so a box stands for it.
    MissingGlyph,
    /// One of the package's own fonts or CMaps did not load.
    Asset,
    /// The file uses something that is not drawn.
    Unsupported,
    /// A part of the page is past a stated limit.
    TooLarge,
}

impl WarningCode {
    /// The code in the public API.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Truncated => "truncated",
            Self::Damaged => "damaged",
            Self::Image => "image",
            Self::Font => "font",
            Self::MissingGlyph => "missing-glyph",
            Self::Asset => "asset",
            Self::Unsupported => "unsupported",
            Self::TooLarge => "too-large",
        }
    }
}
