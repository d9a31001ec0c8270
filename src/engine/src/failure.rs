use std::fmt;

use fapiao_scene::Error;

/// Why a call has no result.
#[derive(Debug)]
pub enum Failure {
    /// It will have one once these are provided.
    Needs(Vec<String>),
    /// The file has no content.
    Empty,
    /// The file is something else.
    NotADocument(Received),
    /// The file is a document, but cannot be shown.
    Unreadable(Error),
    /// No document is open under that name.
    Closed,
    /// The page is past the document's end.
    NoSuchPage,
}

/// What came in place of a document.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Received {
    Html,
    Json,
    Xml,
    Xbrl,
    /// A picture in a format that has no decoder here.
    OtherImage,
    /// 7z, RAR and the like.
    OtherArchive,
    MailWithoutFiles,
    Office,
    /// These three would open if they were accepted.
    RefusedXml,
    RefusedImage,
    RefusedArchive,
    Garbled,
    Unknown,
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message())
    }
}

impl std::error::Error for Failure {}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Unreadable(error)
    }
}

impl Failure {
    /// The code in the public API.
    pub fn code(&self) -> &'static str {
        match self {
            Self::Needs(_) => "asset",
            Self::Empty => "empty",
            Self::NotADocument(_) => "not-a-document",
            Self::Unreadable(Error::Damaged(_)) | Self::NoSuchPage => "damaged",
            Self::Unreadable(Error::TooLarge(_)) => "too-large",
            Self::Unreadable(Error::PasswordRequired) => "password-required",
            Self::Unreadable(Error::PasswordWrong) => "password-wrong",
            Self::Unreadable(Error::CertificateRequired) => "certificate-required",
            Self::Closed => "aborted",
        }
    }

    /// The cause, and what to do about it.
    pub fn message(&self) -> String {
        match self {
            Self::Needs(_) => "A font or a CMap has not been provided.",
            Self::Empty => "The file is empty. Check that the server sends its content.",
            Self::NotADocument(received) => received.message(),
            Self::Unreadable(Error::Damaged(cause)) => return advise(cause, "Ask for a new copy of the file."),
            Self::Unreadable(Error::TooLarge(cause)) => return advise(cause, "Open the file in another program."),
            Self::Unreadable(Error::PasswordRequired) => "The file is encrypted. Give its password.",
            Self::Unreadable(Error::PasswordWrong) => "The password does not open the file. Try another.",
            Self::Unreadable(Error::CertificateRequired) => {
                "The file is locked with a certificate or a plug-in. Open it in the program that has its key."
            }
            Self::Closed => "The document is closed. Open it again to use it.",
            Self::NoSuchPage => "The document has no such page.",
        }
        .into()
    }
}

fn advise(cause: &str, advice: &str) -> String {
    let mut sentence = cause.strip_suffix('.').unwrap_or(cause).to_owned();
    if let Some(initial) = sentence.get_mut(..1) {
        initial.make_ascii_uppercase();
    }
    sentence + ". " + advice
}

impl Received {
    /// The name in the public API.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Html => "html",
            Self::Json => "json",
            Self::Xml | Self::Xbrl | Self::RefusedXml => "xml",
            Self::OtherImage | Self::RefusedImage => "image",
            Self::RefusedArchive => "zip",
            Self::OtherArchive => "archive",
            Self::MailWithoutFiles => "mail",
            Self::Office => "office",
            Self::Garbled | Self::Unknown => "unknown",
        }
    }

    fn message(self) -> &'static str {
        match self {
            Self::Html => "This is a web page, not a document. If a server sent it, check the session and the address.",
            Self::Json => "JSON came in place of the document, most likely a server's error. Check the request.",
            Self::Xml => "XML came in place of the document, perhaps a server's error. Check the address.",
            Self::Xbrl => "This is XBRL, a voucher's data for accounting software. Open its PDF or OFD to see it.",
            Self::Garbled => "The file was read as text, which ruined it. Request it with responseType: 'blob'.",
            Self::OtherImage => "This picture's format cannot be read here. Convert it to JPEG or PNG.",
            Self::OtherArchive => "This archive is not a ZIP or a plain tar. Unpack it first.",
            Self::MailWithoutFiles => "This mail has no attachments. If it links to an invoice, download that.",
            Self::Office => "This is a Word, Excel or other Office file. Save it as a PDF first.",
            Self::RefusedXml => {
                "This is XML, not a PDF or OFD file. Add 'xml' to the accept option to draw an invoice's."
            }
            Self::RefusedImage => "This is a picture, not a PDF or OFD file. Add 'image' to the accept option.",
            Self::RefusedArchive => "This is an archive. Unpack it, or add 'zip' to the accept option.",
            Self::Unknown => "This is not a PDF or OFD file. Check the address, and that it is sent as binary data.",
        }
    }
}
