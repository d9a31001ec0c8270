//! The words in a font's name that tell its kind. All are matched in lower case, without spaces or punctuation.

use fapiao_scene::{Face, Region};

/// The first row with a match wins, so 仿宋 comes before 宋. A word after `^` must start the name,
/// and with `$` after it, it must be the whole.
const EAST_ASIAN: [(Face, &str); 4] = [
    (Face::FangSong, "fangsong fangsung simfang stfang ^fzfs ^fs2312 仿宋"),
    (
        Face::Kai,
        "kaiti simkai stkai kaishu dfkai biaukai ukai wenkai ^kai$ ^kaigb ^fzkt ^fzkai ^gkai kaisho gungs 楷 궁서 \
         xingkai xinwei weibei lishu ^lisu ^simli ^stliti ^fzxk ^fzls ^fzlb ^fzwb ^fzshuti ^fzstk 隶 魏 舒体",
    ),
    (
        Face::Hei,
        "simhei heiti yahei jhenghei stxihei ^hei$ ^heigb ^mhei ^fzht ^fzhei ^fzlth lihei zenhei microhei dengxian pingfang \
         youyuan ^simyou hansans sanscjk ^notosanssc ^notosanstc ^notosansjp ^notosanskr sansfallback hiraginosans \
         qihei zhonghei dahei cuhei xihei lantinghei ^fzdht ^fzxh ^fzltxh ^fzltzh ^fzltch ^fzzdx ^fzxdx ^fzy1 ^fzy3 ^fzy4 \
         ^wqy wenquanyi ^deng$ harmonyossanssc puhuiti \
         ^msgothic ^mspgothic ^msuigothic ^yugothic ^ipagothic ^ipapgothic ^ipaexgothic gothicbbb kakugo \
         marugo ^kozgo ^hirakaku meiryo ^osaka ^hygothic ^hygo malgun dotum gulim nanumgothic ^applegothic \
         adobegothic ^arialunicode 黑 等线 普惠 圆 圓 苹方 ゴシック ｺﾞｼｯｸ メイリオ 고딕 돋움 굴림",
    ),
    (
        Face::Song,
        "simsun song ^sung ^msung stsung lisung sungti mingliu ^ming$ uming mingti adobeming ^fzss ^fzxbs ^fzdbs ^fzbs ^fzyt ^fzyaoti \
         ^gbsn hanserif serifcjk ^notoserifsc \
         ^notoseriftc ^notoserifjp ^notoserifkr mincho heiseimin ^kozmin ^hiramin ryumin myeongjo myungjo batang \
         宋 明 명조 바탕",
    ),
];

const WESTERN: [(Face, &str); 4] = [
    (Face::Symbol, "^symbol dingbats wingdings webdings"),
    (Face::Mono, "courier consol menlo monaco typewriter lettergothic ^ocr ^cmtt sansmono monospace nimbusmon"),
    (Face::Sans, "arial helvetica sans verdana tahoma calibri segoe trebuchet gothic futura frutiger univers myriad"),
    (
        Face::Serif,
        "times serif roman georgia garamond cambria palatino bookman antiqua century minion baskerville caslon bodoni",
    ),
];

const REGIONS: [(Region, &str); 3] = [
    (
        Region::Korean,
        "myeongjo myungjo batang dotum gulim gungs malgun nanum ^hygo cjkkr sanskr serifkr 명조 바탕 고딕 돋움 굴림 궁서",
    ),
    (
        Region::Japanese,
        "mincho heisei ^koz ^hiramin ^hirakaku ryumin meiryo ^msgothic ^mspgothic ^msuigothic ^yugothic ^ipa gothicbbb \
         cjkjp sansjp serifjp 明朝 ゴシック ｺﾞｼｯｸ メイリオ",
    ),
    (Region::Traditional, "ming ^msung ^mhei jhenghei dfkai biaukai cjktc sanstc seriftc pingfangtc 體 軟正黑"),
];

/// Lower case, with full-width letters made plain, and only letters and digits kept.
pub(crate) fn fold(name: &str) -> String {
    let plain = |c: char| if ('！'..='～').contains(&c) { char::from((c as u32 - 0xfee0) as u8) } else { c };
    name.chars()
        .map(plain)
        .filter(|c| !c.is_ascii() || c.is_ascii_alphanumeric())
        .map(|c| c.to_ascii_lowercase())
        .collect()
}

pub(super) fn mentions(folded: &str, words: &str) -> bool {
    words.split(' ').any(|word| match word.strip_prefix('^') {
        Some(start) => start.strip_suffix('$').map_or_else(|| folded.starts_with(start), |whole| folded == whole),
        None => folded.contains(word),
    })
}

fn first_match<T: Copy>(folded: &str, rows: &[(T, &str)]) -> Option<T> {
    rows.iter().find(|(_, words)| mentions(folded, words)).map(|&(value, _)| value)
}

pub(super) fn east_asian_face(folded: &str) -> Option<Face> {
    first_match(folded, &EAST_ASIAN)
}

pub(super) fn western_face(folded: &str) -> Option<Face> {
    // Not a row of its own, because of Monotype.
    let mono = folded.contains("mono") && !folded.contains("monotype");
    if mono { Some(Face::Mono) } else { first_match(folded, &WESTERN) }
}

pub(super) fn region(folded: &str) -> Option<Region> {
    first_match(folded, &REGIONS)
}

/// Whether a reading of a name's bytes makes sense as the name of a CJK font.
pub(super) fn is_east_asian(name: &str) -> bool {
    let native: String = name.chars().filter(|c| !c.is_ascii()).collect();
    east_asian_face(&native).is_some() || mentions(&native, "体 體 书 方正 华文 汉仪 思源 文泉 文鼎")
}
