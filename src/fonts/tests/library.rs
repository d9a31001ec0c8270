//! The bundled faces as the painter gets them.

mod support;

use std::rc::Rc;

use fapiao_fonts::{FontHints, Library, classify, standard_advance};
use fapiao_scene::{
    Glyph, GlyphShape, GlyphSource, GlyphText, Node, Paint, Rect, Scene, TextRun, TextStyle, Transform, WarningCode,
};

const LABELS: &str = "增值税电子普通发票代码号开票日期校验机器编购买方名称纳人识别地址话户行及账密区货物或应劳务服规格型单位数量价金额率合计（大写）小销售备注收款复核章：";

/// The characters of the 通用规范汉字表 beyond the basic plane, by Unihan's kTGH.
const STANDARD_SUPPLEMENTARY: &str = "\
    𠅤𠙶𠳐𡎚𡐓𣗋𣲗𣲘𣸣𤧛𤩽𤫉𥔲𥕢𥖨𥻗𦈡𦒍𦙶𦝼𦭜𦰡𧿹𨐈𨙸𨚕𨟠𨭉𨱇𨱏𨱑𨱔𨺙𩽾𩾃𩾌𪟝𪣻𪤗𪨰𪨶𪩘𪾢𫄧𫄨𫄷𫄸𫇭𫌀\
    𫍣𫍯𫍲𫍽𫐄𫐐𫐓𫑡𫓧𫓯𫓶𫓹𫔍𫔎𫔶𫖮𫖯𫖳𫗧𫗴𫘜𫘝𫘦𫘧𫘨𫘪𫘬𫚕𫚖𫚭𫛭𫞩𫟅𫟦𫟹𫟼𫠆𫠊𫠜𫢸𫫇𫭟𫭢𫭼𫮃𫰛𫵷𫶇𫷷\
    𫸩𬀩𬀪𬂩𬃊𬇕𬇙𬇹𬉼𬊈𬊤𬌗𬍛𬍡𬍤𬒈𬒔𬒗𬕂𬘓𬘘𬘡𬘩𬘫𬘬𬘭𬘯𬙂𬙊𬙋𬜬𬜯𬞟𬟁𬟽𬣙𬣞𬣡𬣳𬤇𬤊𬤝𬨂𬨎𬩽𬪩𬬩𬬭𬬮\
    𬬱𬬸𬬹𬬻𬬿𬭁𬭊𬭎𬭚𬭛𬭤𬭩𬭬𬭯𬭳𬭶𬭸𬭼𬮱𬮿𬯀𬯎𬱖𬱟𬳵𬳶𬳽𬳿𬴂𬴃𬴊𬶋𬶍𬶏𬶐𬶟𬶠𬶨𬶭𬶮𬷕𬸘𬸚𬸣𬸦𬸪𬹼𬺈𬺓";

fn run(font: &str, text: &str) -> TextRun {
    let font = Rc::new(classify(font.as_bytes(), FontHints::default()));
    let glyph = |c| Glyph {
        transform: Transform::identity(),
        advance: standard_advance(&font, c),
        shape: GlyphShape::Named(c),
        text: GlyphText::Char(c),
    };
    TextRun {
        glyphs: text.chars().map(glyph).collect(),
        font,
        style: TextStyle::Fill(Paint::Solid([0, 0, 0, 255])),
        vertical: false,
    }
}

fn scene(runs: &[(&str, &str)]) -> Scene {
    Scene { nodes: runs.iter().map(|(font, text)| Node::Text(run(font, text))).collect(), ..Scene::default() }
}

/// The files fetched in each round.
fn load(library: &Library, scene: &Scene) -> Vec<Vec<(String, usize)>> {
    let round = || {
        library.prepare(scene);
        support::serve(library)
    };
    std::iter::from_fn(round).filter(|files| !files.is_empty()).collect()
}

fn ink(library: &Library, run: &TextRun, advance: Option<f32>) -> Rect {
    let mut run = run.clone();
    run.glyphs[0].advance = advance.unwrap_or(run.glyphs[0].advance);
    load(library, &Scene { nodes: vec![Node::Text(run.clone())], ..Scene::default() });
    let Glyph { shape: GlyphShape::Named(character), advance, .. } = run.glyphs[0] else { unreachable!() };
    let (outline, fit) = library.outline(&run, character, advance).unwrap();
    outline.path().clone().transform(fit).unwrap().compute_tight_bounds().unwrap()
}

#[test]
fn every_character_of_gb18030s_han_blocks_draws_in_every_face() {
    let han: String = ('\u{3400}'..='\u{4db5}').chain('\u{4e00}'..='\u{9fef}').collect();
    let others = ["¥￥⊗ⓧ〇℃№㎡①Ⅻ※√×·—…€", STANDARD_SUPPLEMENTARY].concat();
    let library = Library::default();
    for font in ["SimSun", "KaiTi", "SimHei", "FangSong"] {
        let page = scene(&[(font, &han), (font, &others)]);
        load(&library, &page);
        assert_eq!(library.warnings(&page), [], "{font}");
    }
}

#[test]
fn every_file_that_can_be_asked_for_is_there() {
    let text: String = ('\0'..'\u{10000}').step_by(61).chain(('\u{20000}'..).take(32)).collect();
    let library = Library::default();
    for family in [
        "KaiTi",
        "FangSong",
        "MingLiU",
        "MHei",
        "MS-Mincho",
        "Meiryo",
        "Batang",
        "Dotum",
        "Symbol",
        "Arial",
        "Times",
        "Courier",
    ] {
        for style in ["", ",Bold", ",Italic", ",BoldItalic"] {
            let page = scene(&[(&[family, style].concat(), &text)]);
            load(&library, &page);
            assert!(library.warnings(&page).iter().all(|warning| warning.code == WarningCode::MissingGlyph));
        }
    }
}

#[test]
fn invoices_with_other_names_take_one_round_of_at_most_200_kb() {
    let fillings = [
        "芜湖鸠江区澄泓餐饮管理有限公司 安徽省芜湖市赭山东路18号 徽商银行镜湖支行 *餐饮服务*餐费 欧阳婧 邵琨 覃淼",
        "衢州柯城骐骏机电设备经营部 浙江省衢州市荷花中路 *电线电缆*铜芯聚氯乙烯绝缘软线 *金属制品*不锈钢螺栓 卷 颗 褚玥 郦堃",
        "昆山沐曦生鲜连锁超市 *果类加工品*芒果干 *熟肉制品*酱鸭脖 *焙烤食品*蛋黄酥 *酒*精酿啤酒 罐 翟喆 闫蕾 管理员",
    ];
    for filling in fillings {
        let values = [filling, "北京云杉软件股份有限公司 壹佰贰拾叁圆整 2026年12月 ¥123.00 ⊗"].concat();
        let rounds =
            load(&Library::default(), &scene(&[("KaiTi", LABELS), ("SimSun", &values), ("Courier", "91<>*+-/")]));
        let bytes: usize = rounds[0].iter().map(|(_, length)| length).sum();
        assert!(rounds.len() == 1 && bytes <= 200_000, "{bytes} bytes: {rounds:?}");
    }
}

#[test]
fn a_page_in_a_latin_font_fetches_one_small_file() {
    let rounds = load(&Library::default(), &scene(&[("Helvetica", "Total: €1,234.50 – “paid”")]));
    assert!(matches!(&rounds[..], [files] if matches!(files[..], [(_, ..7000)])), "{rounds:?}");
}

#[test]
fn a_file_that_does_not_load_is_named_and_another_face_stands_in() {
    for answer in [None, Some(b"<!doctype html>".to_vec())] {
        let (library, page) = (Library::default(), scene(&[("KaiTi", "税")]));
        library.set_device_fonts(false);
        library.prepare(&page);
        let [need] = &library.take_needs()[..] else { panic!("one file holds it") };
        library.provide(need, answer);
        assert!(load(&library, &page)[0][0].0.contains("/song-"));
        let [warning] = &library.warnings(&page)[..] else { panic!("one warning") };
        assert!(warning.code == WarningCode::Asset && warning.message.contains(need));
        library.forget_failures();
        assert_eq!(&load(&library, &page)[0][0].0, need);
        assert_eq!(library.warnings(&page), []);
    }
}

#[test]
fn a_face_that_the_build_leaves_out_gives_way_without_a_warning() {
    for font in ["FangSong", "MingLiU"] {
        let (library, page) = (Library::default(), scene(&[(font, "税")]));
        library.set_device_fonts(false);
        library.prepare(&page);
        library.take_needs().iter().for_each(|need| library.provide(need, Some(Vec::new())));
        assert!(load(&library, &page)[0][0].0.ends_with("/song-head.bin"));
        assert_eq!(library.warnings(&page), []);
    }
}

#[test]
fn what_is_on_its_way_is_asked_for_in_the_same_words() {
    let (library, page) =
        (Library::default(), scene(&[("MingLiU", LABELS), ("SimSun", "云杉软件股份有限公司北京上海")]));
    library.prepare(&page);
    support::serve(&library);
    library.prepare(&page);
    let all = library.take_needs();
    library.prepare(&scene(&[("MingLiU", "票校验")]));
    let some = library.take_needs();
    assert!(all.len() > 20 && some.len() > 1 && some.iter().all(|need| all.contains(need)), "{some:?} of {all:?}");
}

#[test]
fn a_character_that_no_font_has_is_a_box_with_a_warning() {
    let (library, page) = (Library::default(), scene(&[("SimSun", "\u{e123}\u{200b} ")]));
    load(&library, &page);
    let [warning] = &library.warnings(&page)[..] else { panic!("one warning") };
    assert!(warning.code == WarningCode::MissingGlyph && warning.message.ends_with("(U+E123)."));
    assert!(ink(&library, &run("SimSun", "\u{e123}"), None).height() > 0.8);
    assert!(library.outline(&run("SimSun", ""), '\u{200b}', 1.0).is_none());
}

#[test]
fn glyphs_keep_within_the_files_widths() {
    let library = Library::default();
    for font in ["SimSun", "KaiTi", "SimHei", "FangSong", "MS-Mincho", "Arial", "Georgia", "Courier"] {
        for (text, advance) in [("W", 0.5), ("¥", 0.5), ("“", 0.5), ("税", 1.0), ("税", 0.8)] {
            let ink = ink(&library, &run(font, text), Some(advance));
            assert!(ink.left() > -0.03 && ink.right() < advance + 0.03, "{text} in {font}: {ink:?}");
        }
    }
}

#[test]
fn bold_italic_and_vertical_forms_are_imitated() {
    let library = Library::default();
    for font in ["SimSun", "SimHei"] {
        let styled = |style: &str, text| ink(&library, &run(&[font, style].concat(), text), None);
        assert!(styled(",Bold", "一").height() > styled("", "一").height() + 0.012, "{font}");
        assert!(styled(",Italic", "丨").width() > styled("", "丨").width() + 0.1, "{font}");
        let downward = |text| ink(&library, &TextRun { vertical: true, ..run(font, text) }, None);
        assert!(downward("（").width() > 2.0 * downward("（").height() && downward("（").bottom() < 0.38, "{font}");
        assert!(downward("。").left() > 0.5 && downward("。").top() > 0.38, "{font}");
    }
}
