//! From names, as files give them, to kinds of typeface.

use encoding_rs::{BIG5, EUC_KR, Encoding, GBK, SHIFT_JIS, UTF_8};
use fapiao_fonts::{FontHints, classify};
use fapiao_scene::{Face, Region, Substitute};

const KNOWN: [(&str, &Encoding, Face, Region); 30] = [
    ("宋体", GBK, Face::Song, Region::Simplified),
    ("新宋体", GBK, Face::Song, Region::Simplified),
    ("楷体", GBK, Face::Kai, Region::Simplified),
    ("华文楷体", GBK, Face::Kai, Region::Simplified),
    ("黑体", GBK, Face::Hei, Region::Simplified),
    ("微软雅黑", GBK, Face::Hei, Region::Simplified),
    ("仿宋", GBK, Face::FangSong, Region::Simplified),
    ("方正小标宋简体", GBK, Face::Song, Region::Simplified),
    ("新細明體", BIG5, Face::Song, Region::Traditional),
    ("標楷體", BIG5, Face::Kai, Region::Traditional),
    ("微軟正黑體", BIG5, Face::Hei, Region::Traditional),
    ("ＭＳ 明朝", SHIFT_JIS, Face::Song, Region::Japanese),
    ("ＭＳ Ｐゴシック", SHIFT_JIS, Face::Hei, Region::Japanese),
    ("바탕", EUC_KR, Face::Song, Region::Korean),
    ("맑은 고딕", EUC_KR, Face::Hei, Region::Korean),
    ("STSong-Light", UTF_8, Face::Song, Region::Simplified),
    ("AdobeKaitiStd-Regular", UTF_8, Face::Kai, Region::Simplified),
    ("AdobeFangsongStd-Regular", UTF_8, Face::FangSong, Region::Simplified),
    ("MicrosoftYaHei", UTF_8, Face::Hei, Region::Simplified),
    ("PMingLiU", UTF_8, Face::Song, Region::Traditional),
    ("HeiseiMin-W3", UTF_8, Face::Song, Region::Japanese),
    ("HeiseiKakuGo-W5", UTF_8, Face::Hei, Region::Japanese),
    ("HYSMyeongJo-Medium", UTF_8, Face::Song, Region::Korean),
    ("CourierNewPSMT", UTF_8, Face::Mono, Region::Simplified),
    ("DejaVuSansMono", UTF_8, Face::Mono, Region::Simplified),
    ("CenturyGothic", UTF_8, Face::Sans, Region::Simplified),
    ("Helvetica", UTF_8, Face::Sans, Region::Simplified),
    ("Times-Roman", UTF_8, Face::Serif, Region::Simplified),
    ("SymbolMT", UTF_8, Face::Symbol, Region::Simplified),
    ("ZapfDingbats", UTF_8, Face::Symbol, Region::Simplified),
];

fn substitute(name: &[u8], hints: FontHints) -> Substitute {
    classify(name, hints).substitute.unwrap()
}

#[test]
fn no_encoding_or_decoration_changes_a_known_name() {
    for (name, legacy, face, region) in KNOWN {
        for (encoding, prefix) in
            [legacy, UTF_8].into_iter().flat_map(|encoding| ["", "ABCDEF+", "@"].map(|p| (encoding, p)))
        {
            for suffix in ["", ",Bold", ",BoldItalic", "_GB2312", "-GBK-EUC-H", "-Identity-H"] {
                let whole = [prefix, name, suffix].concat();
                let font = classify(&encoding.encode(&whole).0, FontHints::default());
                let found = font.substitute.unwrap();
                assert_eq!(font.name, whole.trim_start_matches("ABCDEF+"), "in {}", encoding.name());
                assert_eq!((found.face, found.region), (face, region), "{whole} in {}", encoding.name());
                assert_eq!((found.bold, found.italic), (suffix.contains("Bold"), suffix.contains("Italic")), "{whole}");
            }
        }
    }
}

#[test]
fn the_mainland_vendors_names_are_simplified_chinese() {
    let names = [
        (
            Face::Hei,
            "方正黑体 方正黑体_GBK 方正黑体简体 方正正黑简体 方正兰亭黑_GBK 方正中等线简体 方正准圆_GBK 华文细黑",
        ),
        (
            Face::Hei,
            "汉仪旗黑 汉仪中黑简 思源黑体 文泉驿正黑 文泉驿微米黑 文泉驿等宽正黑 等线 等线Light 阿里巴巴普惠体",
        ),
        (Face::Hei, "FZHTK--GBK1-0 FZLTXHJW--GB1-0 HYQiHei-55S SourceHanSansCN-Regular WenQuanYiZenHei DengXian-Light"),
        (Face::Song, "方正书宋_GBK 方正报宋简体 方正姚体 华文中宋 华文琥珀 汉仪书宋二简 汉仪菱心 思源宋体 文鼎报宋"),
        (Face::Song, "FZSSK--GBK1-0 FZDBSJW--GB1-0 HYShuSongErKW STZhongsong SourceHanSerifSC-Regular"),
        (
            Face::Kai,
            "方正楷体_GBK 方正隶变简体 方正舒体 华文行楷 华文新魏 汉仪中楷简 隶书 FZKTJW--GB1-0 STXingkai LiSu",
        ),
        (Face::FangSong, "方正仿宋_GBK 华文仿宋 汉仪仿宋简 FZFSK--GBK1-0"),
    ];
    for (face, name) in names.iter().flat_map(|(face, names)| names.split(' ').map(|name| (*face, name))) {
        for encoding in [GBK, UTF_8] {
            let font = classify(&encoding.encode(name).0, FontHints::default());
            let found = font.substitute.unwrap();
            assert_eq!((font.name.as_str(), found.face, found.region), (name, face, Region::Simplified));
        }
    }
}

#[test]
fn unknown_names_go_by_the_hints() {
    let none = FontHints::default();
    assert_eq!(substitute(b"F1", none).face, Face::Sans);
    assert_eq!(substitute(b"F1", FontHints { serif: true, ..none }).face, Face::Serif);
    assert_eq!(substitute(b"F1", FontHints { serif: true, fixed_pitch: true, ..none }).face, Face::Mono);
    let japanese = substitute(b"F1", FontHints { region: Some(Region::Japanese), bold: true, ..none });
    assert_eq!((japanese.face, japanese.region, japanese.bold), (Face::Song, Region::Japanese, true));
}

#[test]
fn western_names_are_not_taken_for_chinese() {
    assert_eq!(classify(b"Caf\xe9Noir", FontHints::default()).name, "CaféNoir");
    assert_eq!(classify("CaféNoir".as_bytes(), FontHints::default()).name, "CaféNoir");
    for name in ["SamsungOne", "Flamingo", "Kaiser", "Heimat", "MonotypeCorsiva"] {
        assert_eq!(substitute(name.as_bytes(), FontHints::default()).face, Face::Sans, "{name}");
    }
}

#[test]
fn any_bytes_give_a_name_that_reads_the_same_again() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..3000 {
        let bytes: Vec<u8> = (0..random.usize(1..14)).map(|_| random.u8(..)).collect();
        let font = classify(&bytes, FontHints::default());
        assert!(font.substitute.is_some());
        assert_eq!(classify(font.name.as_bytes(), FontHints::default()).name, font.name, "{bytes:x?}");
    }
}
