/// What a file turned out to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Nothing, or only white space.
    Empty,
    /// A PDF, perhaps with something before its header.
    Pdf,
    /// A ZIP archive that holds one OFD package and no other document.
    Ofd,
    /// A file of Word, Excel, Outlook or the like, whether it is a ZIP or in the older compound format.
    Office,
    /// Any other ZIP archive.
    Zip,
    /// A tar archive that is not compressed.
    Tar,
    /// A saved mail (.eml), or a mailbox of several.
    Mail,
    /// 7z, RAR, gzip, bzip2, xz or Zstandard.
    OtherArchive,
    /// XML that is neither HTML nor SVG.
    Xml,
    /// A web page, or a piece of one.
    Html,
    /// A JSON object or array.
    Json,
    /// A picture; [`image_format`](crate::image_format) says which sort.
    Image,
    /// One of the other kinds written as text, perhaps inside JSON; [`decode_base64`](crate::decode_base64) gives it.
    Base64,
    /// A PDF or archive that was read as text on its way, which lost its binary data.
    Garbled,
    /// None of these.
    Unknown,
}
