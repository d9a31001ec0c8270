//! Encryption by the standard security handler (ISO 32000-2, 7.6).

mod cipher;
mod password;

use fapiao_scene::Error;

pub(crate) use self::cipher::Cipher;
use self::password::Lock;
use crate::syntax::{Bytes, Dict, Id};

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Plain,
    Rc4,
    Aes128,
    Aes256,
}

/// An encrypted file, unlocked.
pub(crate) struct Security {
    lock: Lock,
    key: Vec<u8>,
    strings: Method,
    streams: Method,
}

impl Security {
    #[inline(never)]
    pub(crate) fn new(trailer: &Dict, password: &str) -> Result<Self, Error> {
        let damaged = || Error::Damaged("The PDF's encryption data is damaged.".into());
        let dict = trailer.dict("Encrypt").ok_or_else(damaged)?;
        if !dict.is("Filter", "Standard") {
            return Err(if dict.name("Filter").is_some() { Error::CertificateRequired } else { damaged() });
        }
        let version = dict.integer("V").unwrap_or(1);
        let named = |key| if version < 4 { Method::Rc4 } else { method(&dict, dict.name(key).as_deref()) };
        let (strings, streams) = (named("StrF"), named("StmF"));
        // Some give bytes for bits.
        let length = dict.integer("Length").unwrap_or(40);
        let stated = if length < 40 { length } else { length / 8 }.clamp(5, 16) as usize;
        let mut lock = Lock {
            revision: dict.integer("R").ok_or_else(damaged)?,
            key_bytes: if version < 2 { 5 } else { stated },
            owner: dict.string("O").ok_or_else(damaged)?,
            user: dict.string("U").ok_or_else(damaged)?,
            file_id: trailer.array("ID").and_then(|ids| ids.first()?.string()).unwrap_or_default(),
            dict,
        };
        let refusal = if password.is_empty() { Error::PasswordRequired } else { Error::PasswordWrong };
        let mut key = lock.open(password);
        if version == 4 {
            // Its key is of 128 bits whatever the file states, or else a shorter one that is filled up with zeros.
            lock.key_bytes = 16;
            key = key.or_else(|| lock.open(password));
            key.iter_mut().for_each(|key| key.resize(16, 0));
        }
        Ok(Self { key: key.ok_or(refusal)?, lock, strings, streams })
    }

    /// The encryption dictionary, whose own strings are not encrypted.
    pub(crate) fn dict(&self) -> &Dict {
        &self.lock.dict
    }

    pub(crate) fn file_id(&self) -> Bytes {
        self.lock.file_id.clone()
    }

    /// The bits of what may be done by one who gave this password (7.6.4.2). The owner has them all.
    pub(crate) fn permissions(&self, password: &str) -> i64 {
        // The second revision knows only the first six.
        let known = if self.lock.revision < 3 { 0b11_1111 } else { -1 };
        if self.lock.is_owner(password) { -1 } else { self.dict().integer("P").unwrap_or(-1) & known }
    }

    #[inline(never)]
    pub(crate) fn for_strings(&self, id: Id, generation: usize) -> Option<Cipher> {
        self.cipher(self.strings, id, generation)
    }

    #[inline(never)]
    pub(crate) fn for_stream(&self, id: Id, generation: usize, dict: &Dict) -> Option<Cipher> {
        let first = |key| dict.object(key)?.items().first().cloned();
        let method = if first("Filter").and_then(|filter| filter.name()).as_deref() == Some(b"Crypt") {
            method(self.dict(), first("DecodeParms").and_then(|it| it.dict()?.name("Name")).as_deref())
        } else if dict.is("Type", "Metadata") && self.lock.leaves_metadata_plain() {
            Method::Plain
        } else {
            self.streams
        };
        self.cipher(method, id, generation)
    }

    fn cipher(&self, method: Method, id: Id, generation: usize) -> Option<Cipher> {
        let derived = |salt: &[u8]| {
            let seed = [&self.key, &id.to_le_bytes()[..3], &generation.to_le_bytes()[..2], salt].concat();
            md5::compute(seed)[..(self.key.len() + 5).min(16)].to_vec()
        };
        match method {
            Method::Plain => None,
            Method::Rc4 => Some(Cipher::Rc4(derived(b""))),
            Method::Aes128 => Some(Cipher::Aes(derived(b"sAlT"))),
            Method::Aes256 => Some(Cipher::Aes(self.key.clone())),
        }
    }
}

/// The method of a crypt filter.
fn method(dict: &Dict, name: Option<&[u8]>) -> Method {
    match name.and_then(|name| dict.dict("CF")?.raw(name)?.dict()?.name("CFM")).as_deref() {
        Some(b"V2") => Method::Rc4,
        Some(b"AESV2") => Method::Aes128,
        Some(b"AESV3") => Method::Aes256,
        _ => Method::Plain,
    }
}
