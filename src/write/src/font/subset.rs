//! One font of the file: the glyphs that have been used, numbered in the order of their first use.

use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Filter, Name, Rect, Ref, Str};

use super::truetype::{self, ASCENT, DESCENT, Shape, UNITS_PER_EM};
use crate::file::{File, deflate, fingerprint};

const IDENTITY: SystemInfo<'_> = SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };
const UNICODE: SystemInfo<'_> = SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"UCS"), supplement: 0 };
const MAX_NAME: usize = 48;

#[derive(Default, Hash)]
pub struct Member {
    pub shape: Shape,
    /// In thousandths of an em.
    pub width: u16,
    pub text: String,
}

pub struct Subset {
    pub id: Ref,
    name: String,
    /// The first is the glyph for a missing character, which no text uses.
    pub members: Vec<Member>,
}

impl Subset {
    pub fn new(id: Ref, name: &str) -> Self {
        let name: String = name.chars().filter(|&c| c.is_alphanumeric() || c == '-').take(MAX_NAME).collect();
        Self { id, name: if name.is_empty() { "Font".into() } else { name }, members: vec![Member::default()] }
    }

    pub fn write(&self, file: &mut File) {
        let name = self.tagged_name();
        let name = Name(name.as_bytes());
        let descriptor = self.write_descriptor(file, name);
        let descendant = file.add(&|chunk, id| {
            let mut font = chunk.cid_font(id);
            font.subtype(CidFontType::Type2).base_font(name).system_info(IDENTITY).font_descriptor(descriptor);
            font.cid_to_gid_map_predefined(Name(b"Identity"));
            font.widths().consecutive(0, self.members.iter().map(|member| f32::from(member.width)));
        });
        let mut texts = UnicodeCmap::new(Name(b"Adobe-Identity-UCS"), UNICODE);
        for (code, member) in (0..).zip(&self.members).skip(1) {
            texts.pair_with_multiple(code as u16, member.text.chars());
        }
        let texts = file.add_stream(&texts.finish());
        file.put(self.id, &|chunk, id| {
            let mut font = chunk.type0_font(id);
            font.base_font(name).encoding_predefined(Name(b"Identity-H")).descendant_font(descendant).to_unicode(texts);
        });
    }

    /// A subset's name starts with six capitals that tell it from other subsets.
    fn tagged_name(&self) -> String {
        let bytes = fingerprint((self.id, &self.members)).to_le_bytes();
        let tag: String = bytes[..6].iter().map(|byte| char::from(b'A' + byte % 26)).collect();
        [&tag, "+", &self.name].concat()
    }

    fn write_descriptor(&self, file: &mut File, name: Name<'_>) -> Ref {
        let advance = |member: &Member| (f32::from(member.width) * UNITS_PER_EM / 1000.0).round() as i16;
        let glyphs: Vec<_> = self.members.iter().map(|member| (&member.shape, advance(member))).collect();
        let program = truetype::assemble(&glyphs);
        let stream = file.add_once(fingerprint(("font", &program)), &|chunk, id| {
            chunk
                .stream(id, &deflate(&program))
                .filter(Filter::FlateDecode)
                .pair(Name(b"Length1"), program.len() as i32);
        });
        let thousandths = |units: i16| (f32::from(units) * 1000.0 / UNITS_PER_EM).round();
        let [left, bottom, right, top] = truetype::bounds(&glyphs).map(thousandths);
        file.add(&|chunk, id| {
            let mut descriptor = chunk.font_descriptor(id);
            descriptor.name(name).flags(FontFlags::SYMBOLIC).bbox(Rect::new(left, bottom, right, top));
            descriptor.ascent(thousandths(ASCENT)).descent(thousandths(DESCENT)).cap_height(700.0);
            descriptor.italic_angle(0.0).stem_v(80.0).font_file2(stream);
        })
    }
}
