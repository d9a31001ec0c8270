//! Which slice holds which character. This is computed, not looked up, so that no index has to arrive first.

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use fapiao_scene::{Face, Region};

use crate::cmap::GbTables;

/// The first slice of each sheet has the coder's weights, and what nearly every page needs.
pub const HEAD: u16 = 0;
/// The first slice of [`Tier::Common`].
pub const FIRST_COMMON: u16 = 100;
/// The first slice of [`Tier::Occasional`].
pub const FIRST_OCCASIONAL: u16 = 200;
/// The first slice of [`Tier::Rare`].
pub const FIRST_RARE: u16 = 500;
/// From this number on, a slice holds a block of Unicode.
pub const FIRST_BLOCK: u16 = 1000;
/// The first slice of a mainland face's Han characters beyond GB2312. Two of compatibility forms come first.
pub const FIRST_BEYOND: u16 = 2000;
/// The first slice of a mainland face's characters beyond the basic plane.
pub const FIRST_SUPPLEMENTARY: u16 = 3000;

/// A regional face's characters that are not [frequent](super::Frequent) are sliced by this many code points.
const REGIONAL_BLOCK: u32 = 16;
const EXTENSION_A: u32 = 0x3400;
const BASIC_HAN: RangeInclusive<u32> = 0x4e00..=0x9fff;
const HEAD_SIGNS: &str = "¥￥（）：，。、；！？“”《》【】—－／％＊＜＞＋＃·×⊗ⓧ〇→";

static BUILT_IN: LazyLock<Layout> =
    LazyLock::new(|| Layout::new(GbTables::built_in(), include_bytes!("../../data/tiers.bin")));

/// One bundled typeface.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Sheet {
    /// Kai and FangSong exist only for [`Region::Simplified`].
    Han(Face, Region),
    Latin {
        face: Face,
        bold: bool,
        italic: bool,
    },
    Symbol,
}

impl Sheet {
    /// How the names of its packs start.
    pub fn name(self) -> String {
        let (face, variant) = match self {
            Self::Han(face, region) => (face, ["", "-tc", "-jp", "-kr"][region as usize]),
            Self::Latin { face, bold, italic } => {
                (face, ["", "-bold", "-italic", "-bold-italic"][usize::from(bold) + 2 * usize::from(italic)])
            }
            Self::Symbol => (Face::Symbol, ""),
        };
        [face_name(face), variant].concat()
    }

    /// Whether it has traditional, Japanese or Korean shapes.
    pub fn is_regional(self) -> bool {
        matches!(self, Self::Han(_, region) if region != Region::Simplified)
    }
}

/// The face's name in the public API.
pub fn face_name(face: Face) -> &'static str {
    ["song", "kai", "hei", "fangsong", "mono", "sans", "serif", "symbol"][face as usize]
}

/// How likely an invoice is to have a character of GB2312.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tier {
    /// It is printed on the form.
    Form,
    /// It is usual in the names of companies, places and goods.
    Common,
    /// It is in everyday use.
    Occasional,
    /// Any other.
    Rare,
}

/// The tier of each character of GB2312, and its place within that tier.
pub struct Layout(Vec<Option<(Tier, u16)>>);

impl Layout {
    /// The layout that is compiled in.
    pub fn built_in() -> &'static Self {
        &BUILT_IN
    }

    /// `tiers` has two bits for each Han character of GB2312, in its order.
    pub fn new(gb: &GbTables, tiers: &[u8]) -> Self {
        let mut places = vec![None; BASIC_HAN.count()];
        let mut counts = [0; 4];
        let tiers = tiers.iter().flat_map(|byte| [0, 2, 4, 6].map(|shift| usize::from(byte >> shift & 3)));
        for (&unit, tier) in gb.han.iter().zip(tiers) {
            if let Some(place) = places.get_mut(u32::from(unit).wrapping_sub(*BASIC_HAN.start()) as usize) {
                *place = Some(([Tier::Form, Tier::Common, Tier::Occasional, Tier::Rare][tier], counts[tier]));
                counts[tier] += 1;
            }
        }
        Self(places)
    }

    /// The slice that has the character, if the sheet has it at all and it is not [frequent](super::Frequent).
    pub fn slice(&self, sheet: Sheet, character: char) -> Option<u16> {
        let code = character as u32;
        let block = |size: u32| Some(FIRST_BLOCK + (code / size) as u16);
        match (sheet, code) {
            (_, ..0x20) => None,
            (Sheet::Symbol, ..0x400 | 0x2000..0x2700 | 0xf600..0xf900) => Some(HEAD),
            (Sheet::Symbol, 0x2700..0x27c0) => block(256),
            (Sheet::Symbol, _) => None,
            (_, ..0x7f) => Some(HEAD),
            (Sheet::Latin { .. }, _) if "¥€£°·×–—‘’“”•".contains(character) => Some(HEAD),
            (Sheet::Latin { .. }, ..0x100) => Some(2),
            (Sheet::Latin { .. }, ..0x600 | 0x1e00..0x2000) => block(256),
            (Sheet::Latin { .. }, 0x2000..0x2700 | 0xfb00..0xfb50) => Some(3),
            (Sheet::Latin { .. }, _) => None,
            (Sheet::Han(face, Region::Simplified), _) => self.simplified(face, character),
            (Sheet::Han(..), 0x3000..0x3100 | 0xff00..0xffa0) => Some(HEAD),
            (Sheet::Han(..), 0x3100..0x3200 | 0x4e00..0xa000 | 0xf900..0xfb00) => block(REGIONAL_BLOCK),
            (Sheet::Han(_, Region::Korean), 0x1100..0x1200 | 0xac00..0xd7b0) => block(REGIONAL_BLOCK),
            (Sheet::Han(..), _) => None,
        }
    }

    fn simplified(&self, face: Face, character: char) -> Option<u16> {
        let code = character as u32;
        // Characters to a slice. Names are set in Song, so its slices are the smallest, and FangSong is seldom used.
        let [common, occasional, rare, beyond] = match face {
            Face::Song => [10, 10, 16, 112],
            Face::FangSong => [20, 50, 128, 0],
            _ => [10, 20, 64, 192],
        };
        match self.0.get(code.wrapping_sub(*BASIC_HAN.start()) as usize).copied().flatten() {
            Some((Tier::Form, _)) => Some(HEAD),
            Some((Tier::Common, place)) => Some(FIRST_COMMON + place / common),
            Some((Tier::Occasional, place)) => Some(FIRST_OCCASIONAL + place / occasional),
            Some((Tier::Rare, place)) => Some(FIRST_RARE + place / rare),
            None if HEAD_SIGNS.contains(character) => Some(HEAD),
            None => match (code, face) {
                (..0x500 | 0x2000..0x2800 | 0x3000..0x3400 | 0xfe00..0x10000, _) => {
                    Some(FIRST_BLOCK + (code / 256) as u16)
                }
                (_, Face::FangSong) | (..0x4e00 | 0xa000.., Face::Kai) => None,
                (0x2900..0x3000, _) => Some(FIRST_BLOCK + (code / 256) as u16),
                (0xf900..0xfb00, _) => Some(FIRST_BEYOND + (code - 0xf900) as u16 / 256),
                (EXTENSION_A..0xa000, _) => Some(FIRST_BEYOND + 2 + (code - EXTENSION_A) as u16 / beyond),
                (0x20000..0x32400, _) => Some(FIRST_SUPPLEMENTARY + (code % 16) as u16),
                _ => None,
            },
        }
    }
}
