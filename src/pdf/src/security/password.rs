//! From a password to the key of the file (ISO 32000-2, 7.6.4).

use encoding_rs::{BIG5, EUC_KR, GBK, SHIFT_JIS, WINDOWS_1252};
use sha2::{Digest, Sha256, Sha384, Sha512};

use super::cipher::{aes_decrypt, aes128_encrypt, rc4};
use crate::strings;
use crate::syntax::{Bytes, Dict};

/// What a short password is filled up with.
const PADDING: [u8; 32] = [
    0x28, 0xbf, 0x4e, 0x5e, 0x4e, 0x75, 0x8a, 0x41, 0x64, 0x00, 0x4e, 0x56, 0xff, 0xfa, 0x01, 0x08, 0x2e, 0x2e, 0x00,
    0xb6, 0xd0, 0x68, 0x3e, 0x80, 0x2f, 0x0c, 0xa9, 0xfe, 0x64, 0x53, 0x69, 0x7a,
];

/// What the standard security handler stores.
pub(super) struct Lock {
    pub(super) dict: Dict,
    pub(super) revision: i64,
    pub(super) key_bytes: usize,
    pub(super) owner: Bytes,
    pub(super) user: Bytes,
    pub(super) file_id: Bytes,
}

impl Lock {
    /// The key, if the password is the user's or the owner's, or the file needs none.
    pub(super) fn open(&self, password: &str) -> Option<Vec<u8>> {
        let others = || if password.is_ascii() { Vec::new() } else { spellings(password) };
        self.try_bytes(password.as_bytes())
            .or_else(|| others().iter().find_map(|spelling| self.try_bytes(spelling)))
            .or_else(|| self.try_bytes(b""))
    }

    /// No password at all makes nobody the owner.
    pub(super) fn is_owner(&self, password: &str) -> bool {
        let others = if password.is_ascii() { Vec::new() } else { spellings(password) };
        let fits = |password: &[u8]| match (self.revision, self.owner.get(..40), self.user.get(..48)) {
            (5.., Some(owner), Some(user)) => {
                self.hash(&password[..password.len().min(127)], &owner[32..], user) == owner[..32]
            }
            _ => self.revision < 5 && self.as_user(&self.user_password(password)).is_some(),
        };
        !password.is_empty() && (fits(password.as_bytes()) || others.iter().any(|spelling| fits(spelling)))
    }

    pub(super) fn leaves_metadata_plain(&self) -> bool {
        self.revision >= 4 && self.dict.boolean("EncryptMetadata") == Some(false)
    }

    fn try_bytes(&self, password: &[u8]) -> Option<Vec<u8>> {
        if self.revision >= 5 {
            return self.unwrap_key(&password[..password.len().min(127)]);
        }
        self.as_user(password).or_else(|| self.as_user(&self.user_password(password)))
    }

    fn as_user(&self, password: &[u8]) -> Option<Vec<u8>> {
        let permissions = (self.dict.integer("P")? as u32).to_le_bytes();
        let ending: &[u8] = if self.leaves_metadata_plain() { &[0xff; 4] } else { &[] };
        let seed = [&padded(password), self.owner.get(..32)?, &permissions, &self.file_id, ending].concat();
        let key = self.stretch(&seed, self.key_bytes);
        let expected = match self.revision {
            2 => PADDING.to_vec(),
            _ => md5::compute([&PADDING[..], &self.file_id].concat()).to_vec(),
        };
        (self.undo_passes(&key, self.user.get(..16)?) == expected[..16]).then_some(key)
    }

    /// The file keeps it, encrypted with the owner's.
    fn user_password(&self, owner: &[u8]) -> Vec<u8> {
        self.undo_passes(&self.stretch(&padded(owner), 16), &self.owner)
    }

    /// Hashes over and over, each time the first `fed` bytes of the hash before.
    fn stretch(&self, seed: &[u8], fed: usize) -> Vec<u8> {
        let rounds = if self.revision == 2 { 0 } else { 50 };
        (0..rounds).fold(md5::compute(seed), |digest, _| md5::compute(&digest[..fed]))[..self.key_bytes].to_vec()
    }

    fn undo_passes(&self, key: &[u8], data: &[u8]) -> Vec<u8> {
        let passes = if self.revision == 2 { 1 } else { 20 };
        let undo = |data: Vec<u8>, pass| rc4(&Vec::from_iter(key.iter().map(|byte| byte ^ pass)), &data);
        (0..passes).rev().fold(data.to_vec(), undo)
    }

    /// AES-256 keeps the key twice, encrypted with each password.
    #[inline(never)]
    fn unwrap_key(&self, password: &[u8]) -> Option<Vec<u8>> {
        let (user, owner) = (self.user.get(..48)?, self.owner.get(..48)?);
        [(user, &[][..], "UE"), (owner, user, "OE")].into_iter().find_map(|(stored, extra, wrapped)| {
            let hash = |salt| self.hash(password, salt, extra);
            let wrapped = self.dict.string(wrapped).filter(|_| hash(&stored[32..40]) == stored[..32])?;
            Some(aes_decrypt(&hash(&stored[40..]), &[0; 16], wrapped.get(..32)?))
        })
    }

    #[inline(never)]
    fn hash(&self, password: &[u8], salt: &[u8], extra: &[u8]) -> Vec<u8> {
        let mut hash = Sha256::digest([password, salt, extra].concat()).to_vec();
        for round in (1..).take_while(|_| self.revision > 5) {
            let mut data = [password, &hash, extra].concat().repeat(64);
            aes128_encrypt(&hash[..16], &hash[16..32], &mut data);
            hash = match data[..16].iter().map(|&byte| u32::from(byte)).sum::<u32>() % 3 {
                0 => Sha256::digest(&data).to_vec(),
                1 => Sha384::digest(&data).to_vec(),
                _ => Sha512::digest(&data).to_vec(),
            };
            if round >= 64 && u32::from(data[data.len() - 1]) + 32 <= round {
                break;
            }
        }
        hash[..32].to_vec()
    }
}

fn padded(password: &[u8]) -> Vec<u8> {
    password.iter().copied().chain(PADDING).take(PADDING.len()).collect()
}

/// Before AES-256 a password is bytes, in whatever encoding the producer had. Java's tools cut each character to a byte.
#[inline(never)]
fn spellings(password: &str) -> Vec<Vec<u8>> {
    let mut spellings = vec![password.encode_utf16().map(|unit| unit as u8).collect()];
    spellings.extend(password.chars().map(strings::pdf_doc_byte).collect::<Option<Vec<u8>>>());
    for encoding in [GBK, BIG5, SHIFT_JIS, EUC_KR, WINDOWS_1252] {
        if let (bytes, _, false) = encoding.encode(password) {
            spellings.push(bytes.into_owned());
        }
    }
    spellings
}
