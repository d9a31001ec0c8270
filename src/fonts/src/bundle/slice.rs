//! A few glyphs, which are fetched together.
//!
//! It holds a checksum; a notice of its origin; the grid and the coder's weights, if it is the first of its sheet; and for each glyph in
//! rising order its character, its advance and its coded shape.

use super::coder::{Decoder, Encoder};
use super::shape::Shape;
use crate::varint::{Reader, Writer};

/// How the glyphs of one sheet are coded.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Model {
    /// Steps to the em.
    pub grid: u32,
    /// Signed bytes, a power of two in number.
    pub weights: Vec<u8>,
}

impl Model {
    /// The shape, coded.
    pub fn encode(&self, shape: &Shape) -> Vec<u8> {
        let mut encoder = Encoder::new(&self.weights);
        shape.code(&mut encoder);
        encoder.finish()
    }

    /// The shape that the bytes stand for. Any bytes stand for one.
    pub fn decode(&self, bytes: &[u8]) -> Shape {
        Shape::default().code(&mut Decoder::new(&self.weights, bytes))
    }
}

/// A glyph as stored.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Record {
    pub character: char,
    /// In steps of the grid.
    pub advance: u32,
    pub coded: Vec<u8>,
}

/// The content of one slice.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Slice {
    /// The Arphic Public License wants one in each modified file. Spaces in it pad the slice.
    pub notice: Vec<u8>,
    pub model: Option<Model>,
    pub records: Vec<Record>,
}

impl Slice {
    /// Gives `None` for anything else, such as the HTML with which a server answers for a missing file.
    pub fn parse(bytes: &[u8]) -> Option<Self> {
        let (stated, body) = bytes.split_first_chunk()?;
        (*stated == checksum(body)).then(|| Self::parse_body(body))?
    }

    /// Reads what follows the checksum.
    pub fn parse_body(body: &[u8]) -> Option<Self> {
        let mut reader = Reader(body);
        let length = reader.unsigned()? as usize;
        let mut slice = Self { notice: reader.bytes(length)?.to_vec(), ..Self::default() };
        if let grid @ 1.. = reader.unsigned()? {
            let count = reader.unsigned().filter(|count| count.is_power_of_two())?;
            slice.model = Some(Model { grid, weights: reader.bytes(count as usize)?.to_vec() });
        }
        let (mut code, mut advance) = (0_u32, 0);
        while !reader.0.is_empty() {
            code = code.checked_add(reader.unsigned()?)?;
            advance = reader.after(advance)?;
            let length = reader.unsigned()? as usize;
            slice.records.push(Record {
                character: char::from_u32(code)?,
                advance,
                coded: reader.bytes(length)?.to_vec(),
            });
        }
        Some(slice)
    }

    /// The bytes that [`Slice::parse`] reads. The records must be in the order of their characters.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut writer = Writer::default();
        writer.unsigned(self.notice.len() as u32);
        writer.0.extend(&self.notice);
        writer.unsigned(self.model.as_ref().map_or(0, |model| model.grid));
        if let Some(model) = &self.model {
            writer.unsigned(model.weights.len() as u32);
            writer.0.extend(&model.weights);
        }
        let (mut code, mut advance) = (0, 0);
        for record in &self.records {
            writer.unsigned(record.character as u32 - code);
            writer.after(advance, record.advance);
            writer.unsigned(record.coded.len() as u32);
            writer.0.extend(&record.coded);
            (code, advance) = (record.character as u32, record.advance);
        }
        [&checksum(&writer.0), &writer.0[..]].concat()
    }
}

/// FNV-1a.
fn checksum(bytes: &[u8]) -> [u8; 4] {
    bytes.iter().fold(0x811c_9dc5_u32, |hash, &byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193)).to_le_bytes()
}
