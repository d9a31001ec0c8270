//! The ciphers of strings and streams.

use aes::{Aes128, Aes256};
use cbc::cipher::{Array, BlockModeDecrypt, BlockModeEncrypt, KeyIvInit};

const BLOCK: usize = 16;

/// A cipher with the key for one object.
pub(crate) enum Cipher {
    Rc4(Vec<u8>),
    Aes(Vec<u8>),
}

impl Cipher {
    #[inline(never)]
    pub(crate) fn decrypt(&self, stored: &[u8]) -> Vec<u8> {
        match self {
            Self::Rc4(key) => rc4(key, stored),
            Self::Aes(key) => {
                let Some((vector, blocks)) = stored.split_at_checked(BLOCK) else { return Vec::new() };
                let mut data = aes_decrypt(key, vector, blocks);
                let padding = data.last().map(|&last| usize::from(last)).filter(|&count| count <= BLOCK);
                data.truncate(data.len() - padding.unwrap_or(0));
                data
            }
        }
    }

    #[inline(never)]
    pub(crate) fn encrypt(&self, plain: &[u8]) -> Vec<u8> {
        match self {
            Self::Rc4(key) => rc4(key, plain),
            Self::Aes(key) => {
                // The engine has no source of randomness. Without the key, this vector cannot be foreseen either.
                let vector = md5::compute([key, plain, key].concat()).0;
                let padding = BLOCK - plain.len() % BLOCK;
                let mut data = [&vector, plain, &[padding as u8; BLOCK][..padding]].concat();
                match cbc::Encryptor::<Aes256>::new_from_slices(key, &vector) {
                    Ok(mut cipher) => cipher.encrypt_blocks(Array::slice_as_chunks_mut(&mut data[BLOCK..]).0),
                    Err(_) => aes128_encrypt(key, &vector, &mut data[BLOCK..]),
                }
                data
            }
        }
    }
}

/// AES in CBC mode, of as many whole blocks as there are.
pub(super) fn aes_decrypt(key: &[u8], vector: &[u8], stored: &[u8]) -> Vec<u8> {
    let mut data = stored[..stored.len() / BLOCK * BLOCK].to_vec();
    let (blocks, _) = Array::slice_as_chunks_mut(&mut data);
    if let Ok(mut cipher) = cbc::Decryptor::<Aes256>::new_from_slices(key, vector) {
        cipher.decrypt_blocks(blocks);
    } else if let Ok(mut cipher) = cbc::Decryptor::<Aes128>::new_from_slices(key, vector) {
        cipher.decrypt_blocks(blocks);
    }
    data
}

pub(super) fn aes128_encrypt(key: &[u8], vector: &[u8], data: &mut [u8]) {
    if let Ok(mut cipher) = cbc::Encryptor::<Aes128>::new_from_slices(key, vector) {
        cipher.encrypt_blocks(Array::slice_as_chunks_mut(data).0);
    }
}

pub(super) fn rc4(key: &[u8], data: &[u8]) -> Vec<u8> {
    let mut state: [u8; 256] = std::array::from_fn(|at| at as u8);
    let mut other = 0;
    for (at, &byte) in (0..256).zip(key.iter().cycle()) {
        other = (other + usize::from(state[at]) + usize::from(byte)) % 256;
        state.swap(at, other);
    }
    other = 0;
    let next = |(at, byte): (usize, &u8)| {
        let at = (at + 1) % 256;
        other = (other + usize::from(state[at])) % 256;
        state.swap(at, other);
        byte ^ state[usize::from(state[at].wrapping_add(state[other]))]
    };
    data.iter().enumerate().map(next).collect()
}
