//! The objects of a file, as a stream of bytes. pdf-writer's own `Pdf` would keep them all until the end.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::Write;

use flate2::Compression;
use flate2::write::ZlibEncoder;
use pdf_writer::{Chunk, Filter, Ref, Settings};

use crate::share::{Objects, Share};

pub const COMPACT: Settings = Settings { pretty: false };
const HEADER: &[u8] = b"%PDF-1.7\n%\x80\x80\x80\x80\n";
/// Past this, thorough compression takes longer than anybody waits.
const THOROUGH_BYTES: usize = 2 << 20;

/// Writes one object under the number that it is given.
pub type Object<'a> = &'a dyn Fn(&mut Chunk, Ref);

pub struct File {
    bytes: Vec<u8>,
    taken: u64,
    share: Share,
    /// Of each object, from number 1 on. `None` for a number that is another share's.
    offsets: Vec<Option<u64>>,
    by_fingerprint: HashMap<u64, Ref>,
    /// Sums up the content, for the file's identifier.
    digest: DefaultHasher,
}

impl Default for File {
    fn default() -> Self {
        Self::new(Share::WHOLE)
    }
}

impl File {
    pub fn new(share: Share) -> Self {
        let (offsets, by_fingerprint, digest) = Default::default();
        let bytes = if share.index == 0 { HEADER.to_vec() } else { Vec::new() };
        Self { bytes, taken: 0, share, offsets, by_fingerprint, digest }
    }

    /// A number for an object that [`File::put`] will write.
    pub fn reserve(&mut self) -> Ref {
        let others = self.offsets.len().next_multiple_of(self.share.count) + self.share.index;
        self.offsets.resize(others + 1, None);
        Ref::new(self.offsets.len() as i32)
    }

    pub fn put(&mut self, id: Ref, object: Object<'_>) {
        self.offsets[id.get() as usize - 1] = Some(self.length());
        self.bytes.extend(serialize(id, object).as_bytes());
    }

    /// Writes an object, unless the file has one just like it.
    pub fn add(&mut self, object: Object<'_>) -> Ref {
        let key = fingerprint(serialize(Ref::new(1), object).as_bytes());
        self.add_once(key, object)
    }

    /// Writes an object, unless one was written under this key.
    pub fn add_once(&mut self, key: u64, object: Object<'_>) -> Ref {
        if let Some(&known) = self.by_fingerprint.get(&key) {
            return known;
        }
        let id = self.reserve();
        self.put(id, object);
        self.by_fingerprint.insert(key, id);
        self.digest.write_u64(key);
        id
    }

    /// Adds a compressed stream that has no other entries.
    pub fn add_stream(&mut self, data: &[u8]) -> Ref {
        self.add_once(fingerprint(("stream", data)), &|chunk, id| {
            chunk.stream(id, &deflate(data)).filter(Filter::FlateDecode);
        })
    }

    pub fn take_bytes(&mut self) -> Vec<u8> {
        self.taken = self.length();
        std::mem::take(&mut self.bytes)
    }

    pub fn into_objects(self) -> Objects {
        Objects { length: self.length(), digest: self.digest.finish() as u32, offsets: self.offsets }
    }

    /// Takes in another share, whose bytes the caller puts right after those that it has taken from this one.
    pub fn adopt(&mut self, Objects { length, digest, offsets }: Objects) {
        self.offsets.resize(self.offsets.len().max(offsets.len()), None);
        for (own, other) in self.offsets.iter_mut().zip(offsets) {
            *own = own.or(other.map(|offset| self.taken + offset));
        }
        self.taken += length;
        self.digest.write_u32(digest);
    }

    /// Ends the file with its cross-reference table (ISO 32000-2, 7.5.4).
    pub fn finish(mut self, catalog: Ref, info: Ref) -> Vec<u8> {
        let (start, size) = (self.length(), self.offsets.len() + 1);
        _ = write!(self.bytes, "\nxref\n0 {size}\n0000000000 65535 f \n");
        for offset in &self.offsets {
            _ = match offset {
                Some(offset) => writeln!(self.bytes, "{offset:010} 00000 n "),
                None => writeln!(self.bytes, "0000000000 65535 f "),
            };
        }
        let (catalog, info) = (catalog.get(), info.get());
        let id = format!("<{:016x}{start:016x}>", self.digest.finish());
        _ = writeln!(self.bytes, "trailer\n<</Size {size}/Root {catalog} 0 R/Info {info} 0 R/ID[{id}{id}]>>");
        _ = writeln!(self.bytes, "startxref\n{}\n%%EOF", start + 1);
        self.bytes
    }

    fn length(&self) -> u64 {
        self.taken + self.bytes.len() as u64
    }
}

fn serialize(id: Ref, object: Object<'_>) -> Chunk {
    let mut chunk = Chunk::with_settings(COMPACT);
    object(&mut chunk, id);
    chunk
}

pub fn fingerprint(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

pub fn deflate(data: &[u8]) -> Vec<u8> {
    let level = if data.len() > THOROUGH_BYTES { 2 } else { 6 };
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::new(level));
    // Writing to memory cannot fail.
    encoder.write_all(data).and_then(|()| encoder.finish()).unwrap_or_default()
}
