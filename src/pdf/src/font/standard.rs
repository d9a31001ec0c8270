//! The widths of a font that is neither embedded nor measured, as the 14 standard ones need not be.

use fapiao_fonts::standard_advance;
use fapiao_scene::{Face, Font};

use super::encoding::Base;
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
    let base = Base::of_signs(&font.name);
    let row = [Base::Symbol, Base::Dingbats].iter().position(|&known| known == base)?;
    SIGN_WIDTHS[row].get(usize::from(base.code_of(character)? - 0x20)).copied()
}
