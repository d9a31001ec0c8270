//! The widths of a font that is neither embedded nor measured, as the 14 standard ones need not be.

use fapiao_fonts::{SymbolFont, standard_advance};
use fapiao_scene::{Face, Font};

use super::names::latin;
use super::tables::{LATIN_WIDTHS, SIGN_WIDTHS};

/// In ems.
pub(super) fn width(font: &Font, character: char) -> f32 {
    let listed = font.substitute.and_then(|style| {
        let row = match style.face {
            Face::Sans => 0,
            Face::Serif => 2 + 2 * usize::from(style.italic),
            Face::Symbol => return sign_width(font, character),
            _ => return None,
        };
        Some(LATIN_WIDTHS[row + usize::from(style.bold)][latin().position(|known| known == character)?])
    });
    listed.map_or_else(|| standard_advance(font, character), |width| f32::from(width) / 1000.0)
}

#[inline(never)]
fn sign_width(font: &Font, character: char) -> Option<u16> {
    let symbols = SymbolFont::named(&font.name);
    let row = [SymbolFont::Symbol, SymbolFont::Dingbats].iter().position(|&known| known == symbols)?;
    SIGN_WIDTHS[row].get((b' '..=u8::MAX).position(|code| symbols.character(code) == Some(character))?).copied()
}
