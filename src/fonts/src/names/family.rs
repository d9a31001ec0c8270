//! Which names mean the very same font.

use super::fold;
use crate::cmap::Collection;

/// Each row is one font. KaiTi_GB2312 and KaiTi are two fonts, and so have two rows.
const SAME_FONT: &str = "SimSun|宋体\nNSimSun|新宋体\nSimHei|黑体\nKaiTi|楷体|SimKai\nKaiTi_GB2312|楷体_GB2312\n\
    FangSong|仿宋|SimFang\nFangSong_GB2312|仿宋_GB2312\nMicrosoft YaHei|微软雅黑\nDengXian|等线\nLiSu|隶书\nYouYuan|幼圆\n\
    STSong|华文宋体\nSTKaiti|华文楷体\nSTFangsong|华文仿宋\nSTZhongsong|华文中宋\nSTXihei|华文细黑\n\
    Source Han Sans SC|思源黑体\nSource Han Serif SC|思源宋体\nWenQuanYi Zen Hei|文泉驿正黑\nWenQuanYi Micro Hei|文泉驿微米黑\n\
    MingLiU|細明體\nPMingLiU|新細明體\nDFKai-SB|標楷體|DFKaiShu-SB-Estd-BF\nMicrosoft JhengHei|微軟正黑體\n\
    MS Mincho|MS 明朝\nMS PMincho|MS P明朝\nMS Gothic|MS ゴシック\nMS PGothic|MS Pゴシック\n\
    Batang|바탕\nDotum|돋움\nGulim|굴림\nMalgun Gothic|맑은 고딕\n\
    Arial|ArialMT\nCourier New|CourierNewPSMT|CourierNewPS\nTimes New Roman|TimesNewRomanPSMT|TimesNewRomanPS";

const STYLES: [&str; 8] =
    ["BoldItalicMT", "BoldItalic", "BoldOblique", "BoldMT", "Bold", "ItalicMT", "Italic", "Oblique"];

/// The name without the `@` of vertical writing, an attached CMap name, or bold and italic.
pub(crate) fn family(name: &str) -> &str {
    let mut name = name.trim_start_matches('@');
    if let Some(rest) = name.strip_suffix("-H").or_else(|| name.strip_suffix("-V")) {
        let cmaps = Collection::ALL.into_iter().flat_map(Collection::families).chain(["Identity"]);
        let stems = cmaps.filter_map(|cmap| rest.strip_suffix(cmap)?.strip_suffix('-'));
        name = stems.min_by_key(|stem| stem.len()).unwrap_or(name);
    }
    name = name.split(',').next().unwrap_or(name);
    STYLES.iter().find_map(|style| name.strip_suffix(style)).unwrap_or(name).trim_end_matches(['-', ' '])
}

/// The names of a family, the one that systems know it by first.
pub(crate) fn aliases(family: &str) -> Vec<&str> {
    let folded = fold(family);
    let row = SAME_FONT.split('\n').find(|row| row.split('|').any(|name| fold(name) == folded));
    row.map_or_else(|| vec![family], |row| row.split('|').collect())
}
