/// A document's signatures as its reader finds them. Nothing in here has been checked.
pub enum Signed<'a> {
    /// Of a PDF.
    Pdf(SignedPdf),
    /// Of an OFD.
    Ofd(SignedOfd<'a>),
}

/// A PDF with at least one signature.
pub struct SignedPdf {
    /// The file, from where its offsets count, and without any repair.
    pub bytes: Vec<u8>,
    /// What opens it.
    pub password: String,
    /// Each signature dictionary, once.
    pub signatures: Vec<PdfSignature>,
    /// Whether the catalog has a `DSS`: certificates and revocation lists, which may be added after any signature.
    pub has_validation_data: bool,
}

/// The entries of a signature dictionary (ISO 32000-2, 12.8.1). One that is absent is empty.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct PdfSignature {
    /// `ByteRange`.
    pub byte_range: Vec<usize>,
    /// `SubFilter`.
    pub sub_filter: String,
    /// `Contents`.
    pub contents: Vec<u8>,
    /// `Cert`.
    pub certificates: Vec<Vec<u8>>,
    /// `M`.
    pub time: String,
    /// What the signer allows afterwards, if this is a certification signature.
    pub permission: Option<Permission>,
    /// Whether it is still in the file, but no field refers to it any more.
    pub is_removed: bool,
}

/// The changes that a certification signature allows (DocMDP, ISO 32000-2, 12.8.2.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Permission {
    /// None.
    Nothing,
    /// Filling in fields, and signing.
    Fields,
    /// Those, and annotations.
    Annotations,
}

/// An entry of a package. Two entries of one name have two numbers.
pub type FileNumber = usize;

/// The entries of a package.
pub trait PackageFiles {
    /// An entry's content, unless it cannot be unpacked.
    fn read(&self, file: FileNumber) -> Option<Vec<u8>>;
    /// An entry's name.
    fn path(&self, file: FileNumber) -> &str;
}

/// An OFD with at least one signature.
pub struct SignedOfd<'a> {
    /// Its entries.
    pub files: &'a dyn PackageFiles,
    /// In the order of their list.
    pub signatures: Vec<OfdSignature>,
    /// The entries that the pages, the tags and the attachments come from, but for those of signatures.
    pub used: Vec<FileNumber>,
    /// Whether something is not shown because its file is absent.
    pub lacks_a_file: bool,
    /// False if a limit kept the reader from some of the document, so that `used` may be short.
    pub is_fully_read: bool,
    /// Whether the package is cut short, which explains any entry that is missing.
    pub is_truncated: bool,
}

/// What a Signature.xml says (GB/T 33190, 18.2).
#[derive(Default)]
pub struct OfdSignature {
    /// Signature.xml itself, unless it is missing or unreadable.
    pub description: Option<FileNumber>,
    /// The signature value.
    pub value: Option<FileNumber>,
    /// `SignatureDateTime`.
    pub time: String,
    /// `CheckMethod`.
    pub digest_method: String,
    /// The files that it signs.
    pub references: Vec<SignedFile>,
    /// Whether it puts a seal on a page.
    pub is_drawn: bool,
    /// The picture that is drawn from the value.
    pub picture: Option<Vec<u8>>,
}

/// A `Reference`.
pub struct SignedFile {
    /// As it is written.
    pub path: String,
    /// The entry that this leads to.
    pub file: Option<FileNumber>,
    /// In Base64.
    pub digest: String,
}
