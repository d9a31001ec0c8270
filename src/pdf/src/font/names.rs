//! Glyph names. The Latin ones are at hand, and the rest load Adobe's whole list.

use fapiao_fonts::SymbolFont;
use fapiao_scene::GlyphText;

use super::tables::{DINGBAT_NUMBERS, LATIN, LATIN_NAMES};

const TEX_SIZES: &str = "big Big bigg Bigg text display wide wider widest";
/// Each name, followed by its character.
const TEX_NAMES: &str = "circlecopyrt© angbracketleft⟨ angbracketright⟩ bardbl‖ prime′ lscriptℓ epsilon1ϵ rho1ϱ pi1ϖ star⋆ \
    dotlessjȷ floorleft⌊ floorright⌋ ceilingleft⌈ ceilingright⌉ lessmuch≪ greatermuch≫ similarequal≃ equivasymptotic≍ \
    mapsto↦ owner∋ triangle△ turnstileleft⊢ turnstileright⊣ circledot⊙ circleminus⊖ diamondmath⋄ square□ squaresolid■ \
    check✓ latticetop⊤ contintegral∮ coproduct∐ visiblespace␣ Rfracturℜ Ifracturℑ";

/// The characters of [`LATIN_NAMES`].
pub(super) fn latin() -> impl Iterator<Item = char> {
    (' '..='~').chain(LATIN.chars())
}

/// The word at `index` in a list.
pub(super) fn word(list: &'static str, index: usize) -> Option<&'static str> {
    list.split_ascii_whitespace().nth(index)
}

pub(super) fn name_of(character: char) -> Option<&'static str> {
    match character {
        'π' => Some("pi"),
        'Ω' => Some("Omega"),
        '∞' => Some("infinity"),
        '∏' => Some("product"),
        '∫' => Some("integral"),
        '≈' => Some("approxequal"),
        '−' => Some("minus"),
        _ => word(LATIN_NAMES, latin().position(|known| known == character)?),
    }
}

/// The characters that producers write for "none" are none.
pub(super) fn text_of(character: Option<char>) -> GlyphText {
    character.filter(|it| !matches!(it, '\0' | '\u{fffd}' | '\u{ffff}')).map_or(GlyphText::Unknown, GlyphText::Char)
}

pub(super) fn text_of_name(name: &str) -> GlyphText {
    let known = LATIN_NAMES.split_ascii_whitespace().position(|known| known == name).and_then(|at| latin().nth(at));
    let spelt_out =
        || char::from_u32(u32::from_str_radix(name.strip_prefix("uni").filter(|it| it.len() == 4)?, 16).ok()?);
    if let Some(character) = known.or_else(spelt_out) {
        return text_of(Some(character));
    } else if name == ".notdef" || name.is_empty() || number_in(name).is_some() {
        return GlyphText::Unknown;
    }
    text_of_rare_name(name)
}

#[inline(never)]
fn text_of_rare_name(name: &str) -> GlyphText {
    let mut text = fapiao_fonts::character_of_name(name);
    if text.is_empty() {
        // TeX's fonts have names of their own, and a glyph for each size of a bracket or an operator.
        let stem = TEX_SIZES.split(' ').find_map(|size| name.strip_suffix(size)).unwrap_or(name);
        let own =
            TEX_NAMES.split(' ').find_map(|entry| entry.strip_prefix(stem).filter(|sign| sign.chars().count() == 1));
        text = own.map_or_else(|| fapiao_fonts::character_of_name(stem), String::from);
    }
    if text.chars().count() > 1 { GlyphText::Cluster(text.into()) } else { text_of(text.chars().next()) }
}

/// The number in a name that subsetters make up, such as `g12` or `glyph12`.
pub(super) fn number_in(name: &str) -> Option<u32> {
    let digits = name.trim_start_matches(|letter: char| letter.is_ascii_alphabetic());
    let prefix = &name[..name.len() - digits.len()];
    digits
        .parse()
        .ok()
        .filter(|_| prefix != "u" && prefix.len() < 2 || matches!(prefix, "glyph" | "gid" | "cid" | "index"))
}

/// The character of a name in ZapfDingbats.
pub(super) fn dingbat(name: &str) -> Option<char> {
    let number = name.strip_prefix('a')?.parse::<u8>().ok().filter(|&number| number > 0)?;
    SymbolFont::Dingbats.character(b' ' + DINGBAT_NUMBERS.iter().position(|&known| known == number)? as u8)
}
