//! From a font's name to the kind of typeface that stands in for it.

mod decode;
mod family;
mod keywords;

use fapiao_scene::{Face, Font, Region, Substitute};

pub(crate) use family::{aliases, family};
pub(crate) use keywords::fold;

/// What a file says about a font besides its name. The name counts for more.
#[derive(Clone, Copy, Debug, Default)]
#[allow(missing_docs)]
pub struct FontHints {
    pub serif: bool,
    pub fixed_pitch: bool,
    pub bold: bool,
    pub italic: bool,
    /// From the font's character collection or character set.
    pub region: Option<Region>,
}

/// Decodes a font's name, and chooses the typeface for it should it not be embedded.
pub fn classify(name: &[u8], hints: FontHints) -> Font {
    let (name, encoded_for) = decode::decode(without_subset_prefix(name), hints.region);
    let folded = fold(&name);
    let east_asian = keywords::east_asian_face(&fold(family(&name)));
    let named_region = east_asian.and_then(|_| keywords::region(&folded));
    let region = hints.region.or(named_region).or(encoded_for);
    let is_cjk = region.is_some() || name.chars().any(|c| c >= '\u{2e80}');
    let face = east_asian.unwrap_or(match keywords::western_face(&folded) {
        Some(Face::Sans) if is_cjk && folded.contains("gothic") => Face::Hei,
        Some(face) => face,
        // Producers of CJK files seldom set the serif flag, and Song is what their readers expect.
        None if is_cjk => Face::Song,
        None if hints.fixed_pitch => Face::Mono,
        None if hints.serif => Face::Serif,
        None => Face::Sans,
    });
    let substitute = Substitute {
        face,
        region: region.unwrap_or_default(),
        bold: hints.bold || keywords::mentions(&folded, "bold black heavy 粗") || name.ends_with("Demi"),
        italic: hints.italic || keywords::mentions(&folded, "italic oblique") || name.ends_with("It"),
        half_width: is_east_asian(face),
    };
    Font { name, substitute: Some(substitute) }
}

/// Whether the face is one of the four for Han characters.
pub fn is_east_asian(face: Face) -> bool {
    matches!(face, Face::Song | Face::Kai | Face::Hei | Face::FangSong)
}

/// Whether a Chinese font with this name gives its Latin letters their own widths, and not half an em each.
pub fn has_proportional_latin(name: &str) -> bool {
    keywords::mentions(
        &fold(name),
        "dengxian 等线 yahei 雅黑 jhenghei pingfang 苹方 hansans sanscjk 思源黑 普惠 puhuiti",
    )
}

fn without_subset_prefix(mut name: &[u8]) -> &[u8] {
    while name.get(6) == Some(&b'+') && name[..6].iter().all(u8::is_ascii_alphanumeric) {
        name = &name[7..];
    }
    name
}
