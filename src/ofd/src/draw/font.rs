//! Font resources (11.1): embedded, or named and left to the library of substitutes.

use std::rc::Rc;

use fapiao_fonts::{FontHints, classify, has_proportional_latin};
use fapiao_scene::{Font, Region, WarningCode};
use fapiao_xml::Element;

use super::pen::Pen;
use crate::report::quote;
use crate::resources::{Kind, Resource};
use crate::text::{Embedded, Typeface};
use crate::values::Values;

const DEFAULT_FONT: &str = "宋体";
const LIGHTEST_BOLD: f32 = 600.0;

impl Pen<'_> {
    pub(super) fn typeface(&mut self, text: &Element) -> Rc<Typeface> {
        let resource = self.resource(Kind::Font, text.attribute("Font").unwrap_or_default());
        // Any font can show characters. Only glyph numbers need their own.
        let has_glyph_numbers = text.child("CGTransform").is_some();
        let resource = if has_glyph_numbers { self.report.tolerate("A font", resource) } else { resource.ok() };
        let bold = text.number("Weight").is_some_and(|weight| weight >= LIGHTEST_BOLD);
        let italic = text.flag("Italic") == Some(true);
        let key = (resource.map(std::ptr::from_ref), bold, italic);
        if !self.typefaces.contains_key(&key) {
            self.typefaces.insert(key, Rc::new(self.load_typeface(resource, bold, italic)));
        }
        self.typefaces[&key].clone()
    }

    fn load_typeface(&self, resource: Option<&Resource>, bold: bool, italic: bool) -> Typeface {
        let nothing = Element::default();
        let described = resource.map_or(&nothing, |resource| &resource.element);
        let own = hints(described);
        let mut named =
            named_font(described, FontHints { bold: own.bold || bold, italic: own.italic || italic, ..own });
        // An OFD lists no widths, so only the name can tell.
        named.substitute.iter_mut().for_each(|it| it.half_width &= !has_proportional_latin(&named.name));

        let package = &self.ofd.package;
        let file = resource.and_then(|resource| resource.file(package, "FontFile"));
        let embedded = match file.map(|file| self.ofd.fonts.get(package, file?, self.report)) {
            Some(Ok(file)) => {
                let plain = named_font(described, own);
                Some(Embedded {
                    embolden: bold && !plain.substitute.is_some_and(|face| face.bold),
                    slant: italic && !plain.substitute.is_some_and(|face| face.italic),
                    font: Rc::new(Font { substitute: None, ..plain }),
                    file,
                })
            }
            Some(Err(error)) => {
                self.report.lose(WarningCode::Font, &format!("The embedded font {}", quote(&named.name)), error);
                None
            }
            None => None,
        };
        Typeface { named: Rc::new(named), embedded }
    }
}

/// `FontName` may be a mere label such as F1, so `FamilyName` has a say in the face.
fn named_font(font: &Element, hints: FontHints) -> Font {
    let [name, family] = ["FontName", "FamilyName"].map(|name| font.attribute(name).filter(|name| !name.is_empty()));
    let own = classify(name.or(family).unwrap_or(DEFAULT_FONT).as_bytes(), hints);
    match family.filter(|&family| Some(family) != name) {
        Some(family) => {
            Font { substitute: classify(format!("{family} {}", own.name).as_bytes(), hints).substitute, ..own }
        }
        None => own,
    }
}

fn hints(font: &Element) -> FontHints {
    let is = |name| font.flag(name) == Some(true);
    let charsets = [
        ("prc", Region::Simplified),
        ("big5", Region::Traditional),
        ("shift-jis", Region::Japanese),
        ("wansung", Region::Korean),
        ("johab", Region::Korean),
    ];
    let region = charsets.iter().find(|(name, _)| font.says("Charset", name)).map(|&(_, region)| region);
    FontHints {
        // Few producers state it, and a Chinese reader expects Song for a font that it does not know.
        serif: font.flag("Serif") != Some(false),
        fixed_pitch: is("FixedWidth"),
        bold: is("Bold"),
        italic: is("Italic"),
        region,
    }
}
