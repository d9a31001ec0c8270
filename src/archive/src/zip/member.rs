//! One file in a ZIP: its name, and its content.

use std::borrow::Cow;
use std::ops::Range;

use flate2::{Decompress, FlushDecompress};
use rawzip::CompressionMethod;

pub(super) const LOCAL_HEADER: &[u8] = b"PK\x03\x04";
/// The most that one file may unpack to.
pub const MAX_MEMBER_BYTES: usize = 128 << 20;
/// Deflate cannot compress more than this, whatever size the directory claims.
const BEST_RATIO: usize = 1032;

/// A file or a folder in a ZIP.
pub struct Member {
    /// Its path as stored, or that of its Unicode Path field.
    pub raw_name: Vec<u8>,
    /// Unpacked, in bytes, as the archive states it.
    pub size: usize,
    /// Where its data lies in the archive. `None` if its local header is lost.
    pub packed: Option<Range<usize>>,
    /// Whether the archive says that the name is in the code page of a DOS or Windows system.
    pub(super) has_code_page_name: bool,
    pub(super) method: CompressionMethod,
    pub(super) encryption: Option<Encryption>,
    pub(super) crc: Option<u32>,
}

#[derive(Clone, Copy)]
pub(super) enum Encryption {
    /// With the byte that the right password decrypts its header to.
    ZipCrypto { check: u8 },
    /// WinZip's AES.
    Aes { key_bytes: usize },
    /// PKWARE's strong encryption, or any other.
    Unknown,
}

/// Why a member cannot be unpacked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// It is over [`MAX_MEMBER_BYTES`].
    TooLarge,
    /// It needs a password, or another one.
    Locked,
    /// Its encryption is neither ZipCrypto nor AES.
    UnknownEncryption,
    /// Its compression method is neither Store nor Deflate.
    UnknownMethod,
    /// Its data is cut short, or fails its checksum.
    Damaged,
}

impl Fault {
    /// The cause, worded to follow the name of the file.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::TooLarge => "unpacks to more than 128 MiB",
            Self::Locked => "is encrypted",
            Self::UnknownEncryption => "is encrypted with a method other than ZipCrypto or AES",
            Self::UnknownMethod => "is packed with a method other than Deflate",
            Self::Damaged => "is damaged",
        }
    }
}

impl Member {
    /// Its path as text.
    pub fn name(&self) -> Cow<'_, str> {
        if self.has_code_page_name {
            fapiao_charset::decode_code_page(&self.raw_name)
        } else {
            fapiao_charset::decode(&self.raw_name)
        }
    }

    /// Up to `length` bytes from its start, and never more than its stated size. Of damaged data it gives what comes
    /// before the fault: see [`Member::matches_checksum`].
    pub fn read_start(&self, archive: &[u8], length: usize) -> Result<Vec<u8>, Fault> {
        if self.encryption.is_some() {
            return Err(Fault::Locked);
        }
        self.decompress(self.data(archive)?, length)
    }

    /// Whether `content` has the checksum that the archive states, if it states one.
    pub fn matches_checksum(&self, content: &[u8]) -> bool {
        self.crc.is_none_or(|expected| expected == crc(content))
    }

    /// All of it, checked against its size and its checksum.
    pub(super) fn unpack(&self, packed: &[u8]) -> Result<Vec<u8>, Fault> {
        let content = self.decompress(packed, usize::MAX)?;
        if content.len() == self.size && self.matches_checksum(&content) { Ok(content) } else { Err(Fault::Damaged) }
    }

    pub(super) fn data<'a>(&self, archive: &'a [u8]) -> Result<&'a [u8], Fault> {
        if self.size > MAX_MEMBER_BYTES {
            return Err(Fault::TooLarge);
        }
        self.packed.clone().and_then(|range| archive.get(range)).ok_or(Fault::Damaged)
    }

    fn decompress(&self, packed: &[u8], length: usize) -> Result<Vec<u8>, Fault> {
        let length = length.min(self.size);
        match self.method {
            CompressionMethod::STORE => Ok(packed[..length.min(packed.len())].to_vec()),
            CompressionMethod::DEFLATE => {
                let mut bytes = vec![0; length.min(packed.len().saturating_mul(BEST_RATIO))];
                let mut inflater = Decompress::new(false);
                // The checksum reports any fault.
                _ = inflater.decompress(packed, &mut bytes, FlushDecompress::None);
                bytes.truncate(inflater.total_out() as usize);
                Ok(bytes)
            }
            _ => Err(Fault::UnknownMethod),
        }
    }
}

/// With the PNG decoder's table, which an OFD loads anyway.
pub(super) fn crc(bytes: &[u8]) -> u32 {
    crc32fast::hash(bytes)
}
