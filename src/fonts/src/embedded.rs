//! The ways to a glyph of a font that a PDF embeds: by name, by CID, and by its own encoding.

use std::sync::Arc;

use skrifa::raw::ps::agl;
use skrifa::raw::ps::cff::CffFontRef;
use skrifa::raw::{FontRef, types::Tag};

use crate::file::FontFile;

const TYPE1_HEADER: &[u8] = b"%!PS-AdobeFont\n";

/// What a font's glyphs will be asked for by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Lookup {
    Name,
    Cid,
    Number,
}

/// The characters that Adobe's glyph list gives for a name such as `alpha`, `uni53D1` or `f_i.alt`.
#[inline(never)]
pub fn character_of_name(name: &str) -> String {
    agl::name_to_chars(name).collect()
}

impl FontFile {
    /// Opens a font by what it is, whatever the file calls it.
    pub fn parse_embedded(mut bytes: Vec<u8>, lookup: Lookup) -> Option<Self> {
        let has_table = |tag: &[u8]| {
            bytes.get(12..).is_some_and(|list| list.chunks(16).take(bytes[5].into()).any(|it| it.starts_with(tag)))
        };
        if has_table(b"glyf") || has_table(b"CFF ") {
            let is_postscript = !has_table(b"glyf");
            // An odd version would get the font refused.
            bytes[..4].copy_from_slice(if is_postscript { b"OTTO" } else { b"\0\x01\0\0" });
            return if is_postscript { Self::parse_open_type(bytes, lookup) } else { Self::parse(bytes) };
        }
        if bytes.trim_ascii_start().starts_with(b"%") || bytes.starts_with(&[0x80, 1]) {
            return Self::parse_type1(&bytes);
        }
        Self::parse(bytes)
    }

    /// Names and CIDs are looked up in the CFF table itself, which is also all that some fonts have.
    #[inline(never)]
    fn parse_open_type(bytes: Vec<u8>, lookup: Lookup) -> Option<Self> {
        let font = FontRef::new(&bytes).ok()?;
        let record = font.table_directory().table_records().iter().find(|record| record.tag() == Tag::new(b"CFF "))?;
        let table = bytes.get(record.offset() as usize..)?.to_vec();
        let offered =
            CffFontRef::new_cff(&table, 0, None).map(|cff| if cff.is_cid() { Lookup::Cid } else { Lookup::Name });
        let whole = Self::parse(bytes).filter(|_| offered.ok() != Some(lookup));
        whole.or_else(|| Self::parse(table))
    }

    /// A font may start with any comment, and be in the segments of a PFB file.
    #[inline(never)]
    fn parse_type1(mut bytes: &[u8]) -> Option<Self> {
        let mut program = TYPE1_HEADER.to_vec();
        while let [0x80, 1 | 2, a, b, c, d, rest @ ..] = bytes {
            let segment;
            (segment, bytes) = rest.split_at(rest.len().min(u32::from_le_bytes([*a, *b, *c, *d]) as usize));
            program.extend_from_slice(segment);
        }
        program.extend_from_slice(bytes);
        Self::parse_shared(Arc::new(program), 0)
    }

    /// The glyph with this name.
    pub fn glyph_of_name(&self, name: &str) -> Option<u32> {
        self.any()?.glyph_of_name(name)
    }

    /// The glyph for a CID, which is its number unless the font has a list of them.
    pub fn glyph_of_cid(&self, cid: u32) -> u32 {
        if self.is_postscript() { self.any().map_or(cid, |font| font.glyph_of_cid(cid)) } else { cid }
    }

    /// The glyph that a PostScript font's own encoding gives to a code, and its name.
    pub fn built_in(&self, code: u8) -> Option<(u32, String)> {
        self.any()?.built_in(code)
    }
}
