//! Members that may need a password: ZipCrypto (6.1) and WinZip's AES.

use std::io::Read;

use aes::cipher::{KeyIvInit, StreamCipher};
use aes::{Aes128, Aes192, Aes256};
use ctr::Ctr128LE;
use hmac::{Hmac, KeyInit, Mac};
use rawzip::zipcrypto::Decryptor;
use sha1::Sha1;

use super::member::{Encryption, Fault, Member};

const KEY_ROUNDS: u32 = 1000;
const AUTHENTICATION_BYTES: usize = 10;

/// The whole content of a member, decrypted if need be, and checked.
pub(crate) fn read(member: &Member, archive: &[u8], password: &str) -> Result<Vec<u8>, Fault> {
    let data = member.data(archive)?;
    match member.encryption {
        None => member.unpack(data),
        Some(Encryption::Unknown) => Err(Fault::UnknownEncryption),
        Some(_) if password.is_empty() => Err(Fault::Locked),
        Some(encryption) => match unlock(member, encryption, data, password.as_bytes()) {
            // The format does not say how a password is encoded, and Chinese Windows uses GBK.
            Err(Fault::Locked) if !password.is_ascii() => {
                unlock(member, encryption, data, &fapiao_charset::to_gbk(password))
            }
            outcome => outcome,
        },
    }
}

#[inline(never)]
fn unlock(member: &Member, encryption: Encryption, data: &[u8], password: &[u8]) -> Result<Vec<u8>, Fault> {
    match encryption {
        Encryption::Aes { key_bytes } => member.unpack(&aes(data, password, key_bytes)?),
        // One wrong password in 256 passes the check byte, and then fails the checksum.
        Encryption::ZipCrypto { check } => member
            .unpack(&zip_crypto(data, password, check)?)
            .map_err(|fault| if fault == Fault::Damaged { Fault::Locked } else { fault }),
        Encryption::Unknown => Err(Fault::UnknownEncryption),
    }
}

fn zip_crypto(data: &[u8], password: &[u8], check: u8) -> Result<Vec<u8>, Fault> {
    let mut decryptor = Decryptor::new(data, password).map_err(|_| Fault::Damaged)?;
    if decryptor.check_byte() != check {
        return Err(Fault::Locked);
    }
    let mut plain = Vec::with_capacity(data.len());
    decryptor.read_to_end(&mut plain).map_err(|_| Fault::Damaged)?;
    Ok(plain)
}

/// The data is a salt, two bytes that verify the password, the cipher text and its authentication code.
fn aes(data: &[u8], password: &[u8], key_bytes: usize) -> Result<Vec<u8>, Fault> {
    let (salt, data) = data.split_at_checked(key_bytes / 2).ok_or(Fault::Damaged)?;
    let (verifier, data) = data.split_first_chunk::<2>().ok_or(Fault::Damaged)?;
    let (data, code) = data.split_last_chunk::<AUTHENTICATION_BYTES>().ok_or(Fault::Damaged)?;
    let mut keys = vec![0; 2 * key_bytes + verifier.len()];
    pbkdf2::pbkdf2_hmac::<Sha1>(password, salt, KEY_ROUNDS, &mut keys);
    if !keys.ends_with(verifier) {
        return Err(Fault::Locked);
    }
    let (key, mac_key) = keys[..2 * key_bytes].split_at(key_bytes);
    let mac = Hmac::<Sha1>::new_from_slice(mac_key).map_err(|_| Fault::Damaged)?;
    mac.chain_update(data).verify_truncated_left(code).map_err(|_| Fault::Damaged)?;
    match key_bytes {
        16 => apply::<Ctr128LE<Aes128>>(key, data),
        24 => apply::<Ctr128LE<Aes192>>(key, data),
        _ => apply::<Ctr128LE<Aes256>>(key, data),
    }
}

fn apply<Cipher: KeyIvInit + StreamCipher>(key: &[u8], data: &[u8]) -> Result<Vec<u8>, Fault> {
    let mut plain = data.to_vec();
    Cipher::new_from_slices(key, &1_u128.to_le_bytes()).map_err(|_| Fault::Damaged)?.apply_keystream(&mut plain);
    Ok(plain)
}
