use fapiao_invoice::{Field, Invoice, Item, in_capitals};

use crate::forms::{DIGITAL, NUMBER, VAT, Values, digital, plain, vat, write};
use crate::layouts::Layout;
use crate::page::Page;
use crate::qr::scene_of;
use crate::records::DIGITAL_XML;
use crate::{ByName, code_of, of_page, of_scenes, of_xml};

pub fn rows(items: &[Item]) -> Vec<String> {
    let row = |item: &Item| {
        item.cells()
            .into_iter()
            .chain(item.extra.iter().map(|(heading, text)| format!("{heading}={text}")))
            .collect::<Vec<_>>()
            .join("|")
    };
    items.iter().map(row).collect()
}

fn codes(invoice: &Invoice) -> Vec<&str> {
    invoice.conflicts.iter().map(code_of).collect()
}

/// Runs every seed, so that a failure shows how common it is.
pub fn for_seeds(seeds: std::ops::Range<u64>, test: fn(u64)) {
    let failed: Vec<_> = seeds.filter(|&seed| std::panic::catch_unwind(|| test(seed)).is_err()).collect();
    assert_eq!(failed, [0; 0]);
}

#[track_caller]
fn check(layout: &Layout, seed: u64) {
    let pages = layout.pages();
    let last = pages.len() - 1;
    let drawn =
        |page: Page| [page.clone(), page.clone().shuffled(seed), page.turned(90.0)][seed as usize % 3].clone().scene();
    let invoice = of_scenes(pages.into_iter().map(drawn)).unwrap();
    for (read, row) in rows(&invoice.items).iter().zip(rows(&layout.items)) {
        // A space at which a line breaks leaves no trace. All else must be there, and nothing more.
        let mut unmatched = read.chars().peekable();
        let kept: String = row.chars().filter(|c| unmatched.next_if_eq(c).is_some() || *c != ' ').collect();
        assert_eq!(*read, kept, "seed {seed}");
    }
    assert_eq!(invoice.items.len(), layout.items.len(), "seed {seed}");
    assert_eq!((invoice.get("amount"), &*invoice.conflicts), (Some(&*layout.amount()), &[][..]), "seed {seed}");
    assert_eq!((invoice.get("remark"), invoice.get("drawer")), (layout.remark, Some("王五")), "seed {seed}");
    assert_eq!(invoice.extent.unwrap().last_page, last, "seed {seed}");
    assert!(invoice.items.iter().all(|item| item.place.is_some()), "seed {seed}");
}

#[test]
fn every_cell_of_a_generated_table_is_read() {
    for_seeds(0..900, |seed| check(&Layout::new(seed, 4), seed));
}

#[test]
fn the_words_of_a_name_stay_in_its_cell() {
    for_seeds(4000..4600, |seed| check(&Layout::new(seed, 3).with_shop_names(seed), seed));
}

#[test]
fn tables_run_over_pages_and_lists() {
    for_seeds(1000..1120, |seed| {
        let mut layout = Layout::new(seed, 40);
        layout.is_listed = !layout.is_digital && seed % 2 == 0;
        check(&layout, seed);
    });
}

#[test]
fn rows_on_a_picture_of_a_form_are_known_by_their_rates() {
    for_seeds(2000..2100, |seed| {
        let mut layout = Layout::new(seed, 2);
        layout.is_bare = true;
        let [page] = &layout.pages()[..] else { return };
        let mut scene = page.clone().scene();
        scene.nodes.extend(scene_of(&format!("01,10,,{},,20260727,,", layout.number)).nodes);
        let brief =
            |items: &[Item]| items.iter().map(|item| (item.amount, item.rate.clone(), item.tax)).collect::<Vec<_>>();
        assert_eq!(brief(&of_scenes([scene]).unwrap().items), brief(&layout.items), "seed {seed}");
    });
}

#[test]
fn a_lost_page_is_a_conflict() {
    let mut lost = 0;
    for seed in 3000..3030 {
        let mut layout = Layout::new(seed, 60);
        layout.is_listed = !layout.is_digital;
        let mut pages = layout.pages();
        if pages.len() > 2 {
            pages.remove(1);
            assert_eq!(codes(&of_scenes(pages.into_iter().map(Page::scene)).unwrap()), ["items"], "seed {seed}");
            lost += 1;
        }
    }
    assert!(lost > 10);
}

/// The fully digital form, with other headings and rows.
fn table(texts: &[(u16, u16, &str)]) -> Invoice {
    let mut page = digital(DIGITAL);
    page.glyphs.retain(|glyph| !(150.0..260.0).contains(&glyph.transform.ty));
    of_page(write(page, 0.0, texts)).unwrap()
}

const HEADINGS: (u16, u16, &str) = (
    45,
    160,
    "项目名称        规格型号       单 位        数 量      单 价           金 额  税率/征收率            税 额",
);

#[test]
fn figures_that_touch_are_parted_by_their_arithmetic() {
    let invoice = table(&[
        HEADINGS,
        (13, 172, "*服务*配送费"),
        (258, 172, "1172.6415094339623"),
        (368, 172, "799.06       6%"),
        (520, 172, "47.93"),
        (13, 184, "*服务*包装费"),
        (255, 184, "1"),
        (300, 184, "101.100000000001101.1013%13.14"),
        (13, 196, "*服务*保险费"),
        (368, 196, "100.00免税"),
    ]);
    let expected = [
        "*服务*配送费|||11|72.6415094339623|799.06|6%|47.93",
        "*服务*包装费|||1|101.100000000001|101.10|13%|13.14",
        "*服务*保险费|||||100.00|免税|",
    ];
    assert_eq!(rows(&invoice.items), expected);
}

#[test]
fn a_price_that_nearly_touches_an_exempt_amount_is_parted_at_the_gap() {
    let invoice = table(&[
        HEADINGS,
        (13, 172, "*服务*门票"),
        (255, 172, "3"),
        (295, 172, "333.333333333333"),
        (369, 172, "1000.00     免税"),
    ]);
    assert_eq!(rows(&invoice.items), ["*服务*门票|||3|333.333333333333|1000.00|免税|"]);
}

#[test]
fn a_breakdown_without_rates_is_no_item_and_a_name_may_hold_a_label() {
    let invoice = table(&[
        HEADINGS,
        (13, 172, "*电信服务*合计"),
        (368, 172, "1000.00      6%"),
        (13, 184, "其中月租"),
        (368, 184, "580.00"),
    ]);
    assert_eq!((rows(&invoice.items), codes(&invoice)), (vec!["*电信服务*合计|||||1000.00|6%|".into()], vec![]));
}

#[test]
fn a_name_that_ends_in_digits_is_parted_from_the_spec_that_it_nearly_touches() {
    let invoice = table(&[
        (45, 160, "项目名称"),
        (119, 160, "规格型号"),
        (368, 160, "金 额        税率"),
        (13, 172, "*电信服务*通信服务费 20"),
        (119, 172, "10.00"),
        (368, 172, "500.00       6%"),
        (13, 184, "*医疗仪器器械*75%酒精 0"),
        (119, 184, "无"),
        (368, 184, "500.00       6%"),
    ]);
    let expected = ["*电信服务*通信服务费 20|10.00||||500.00|6%|", "*医疗仪器器械*75%酒精 0|无||||500.00|6%|"];
    assert_eq!(rows(&invoice.items), expected);
}

#[test]
fn a_name_keeps_its_words_under_a_heading_that_is_not_centred() {
    let headings = [(45, 160, "项目名称"), (150, 160, "规格型号"), (368, 160, "金 额        税率")];
    let row = [(13, 172, "*耗材*示例牌 XX-0000 深灰 一千"), (154, 172, "X-1"), (368, 172, "1000.00      6%")];
    let invoice = table(&[headings, row].concat());
    assert_eq!(rows(&invoice.items), ["*耗材*示例牌 XX-0000 深灰 一千|X-1||||1000.00|6%|"]);
}

#[test]
fn a_space_at_a_line_break_is_kept_if_the_file_drew_it() {
    let name = |first, second| {
        let row = [HEADINGS, (13, 172, first), (13, 183, second), (368, 172, "1000.00      6%")];
        table(&row).items[0].name.clone().unwrap()
    };
    assert_eq!(name("*鼠标*Example ", "Mouse"), "*鼠标*Example Mouse");
    assert_eq!(name("*鼠标*Example", " Mouse"), "*鼠标*Example Mouse");
    assert_eq!(name("*鼠标*Exam", "ple"), "*鼠标*Example");
    assert_eq!(name(" *鼠标*Exam ", " ple "), "*鼠标*Example");
}

#[test]
fn a_name_is_parted_from_the_wide_column_that_it_nearly_touches() {
    let invoice = table(&[
        (45, 160, "项目名称"),
        (165, 160, "建筑服务发生地"),
        (290, 160, "建筑项目名称"),
        (400, 160, "金 额        税率"),
        (13, 172, "*建筑服务*示例工程进度"),
        (114, 172, "示例省样本市虚构区测试街道一号地块"),
        (269, 172, "示例大厦二期工程"),
        (400, 172, "1000.00      9%"),
    ]);
    let extra = "建筑服务发生地=示例省样本市虚构区测试街道一号地块|建筑项目名称=示例大厦二期工程";
    assert_eq!(rows(&invoice.items), [format!("*建筑服务*示例工程进度|||||1000.00|9%||{extra}")]);
}

#[test]
fn a_receipts_item_code_is_no_part_of_the_name() {
    for name_at in [76, 80, 100, 190] {
        let texts = [
            (430, 80, "票据号码：0000000042"),
            (
                35,
                130,
                "项目编码                          项目名称              单位    数量    标准     金额（元）   备注",
            ),
            (30, 144, "0000001002"),
            (name_at, 144, "学费"),
            (290, 144, "元       1     41.00      41.00"),
            (30, 250, "金额合计（大写）                （小写）41.00"),
        ];
        let invoice = of_page(plain("示例省非税收入统一票据（电子）", &texts)).unwrap();
        assert_eq!(rows(&invoice.items), ["学费||元|1|41.00|41.00|||项目编码=0000001002"], "{name_at}");
    }
}

#[test]
fn a_list_without_its_invoice_is_none() {
    let mut layout = (0..).map(|seed| Layout::new(seed, 4)).find(|layout| !layout.is_digital).unwrap();
    layout.is_listed = true;
    let [form, list] = &layout.pages()[..] else { panic!() };
    assert_eq!(of_page(list.clone().at(400.0, 400.0, "填开日期：2026年07月27日")), None);
    let alone = of_page(form.clone()).unwrap();
    assert_eq!((alone.items[0].name.as_deref(), codes(&alone)), (Some("(详见销货清单)"), vec![]));
}

#[test]
fn tags_give_rows_only_if_they_come_row_by_row() {
    let items = |rows_as_tags: &str| {
        let tags = format!("InvoiceNo={NUMBER} TaxExclusiveTotalAmount=3.00 {rows_as_tags}");
        let tags: Vec<_> = tags
            .split(' ')
            .filter_map(|tag| tag.split_once('='))
            .map(|(name, text)| (name.into(), text.into()))
            .collect();
        let invoice = fapiao_invoice::read(fapiao_invoice::Evidence { tags: &tags, ..Default::default() }).unwrap();
        assert_eq!(codes(&invoice), [""; 0]);
        rows(&invoice.items)
    };
    assert_eq!(
        items("G/Item=甲 G/Amount=1.00 G/TaxScheme=6% G/Item=乙 G/Amount=2.00"),
        ["甲|||||1.00|6%|", "乙|||||2.00||"]
    );
    assert_eq!(items("Item=甲乙 Amount=1.002.00 TaxScheme=6%6%"), [""; 0]);
}

#[test]
fn special_kinds_have_columns_and_tables_of_their_own() {
    let toll = table(&[
        (
            45,
            160,
            "项目名称          车牌号     车辆类型   通行日期起   通行日期止      金 额   税率/征收率       税 额",
        ),
        (13, 172, "*经营租赁*代收通行费    测A00000      客车      20260301     20260302     1000.00      不征税"),
    ]);
    let extra = "车牌号=测A00000|车辆类型=客车|通行日期起=20260301|通行日期止=20260302";
    assert_eq!(rows(&toll.items), [format!("*经营租赁*代收通行费|||||1000.00|不征税||{extra}")]);
    let ride = table(&[
        (45, 160, "项目名称                  单 价        数 量             金 额     税率/征收率        税 额"),
        (13, 172, "*运输服务*客运服务费            500.00           2            1000.00         3%            130.05"),
        (30, 186, "出行人     有效身份证件号      出行日期     出发地      到达地     等级    交通工具类型"),
        (30, 198, "张三       000000000000       2026-03-01    示例站      样本站      1         出租车"),
    ]);
    assert_eq!(rows(&ride.items), ["*运输服务*客运服务费|||2|500.00|1000.00|3%|130.05"]);
}

#[test]
fn a_receipt_gives_its_two_tables_only_if_they_add_up() {
    let items = |total| {
        let texts = [
            (30, 80, "票据代码：00060121"),
            (430, 80, "票据号码：0000000042"),
            (
                40,
                130,
                "项目名称      数量/单位    金额（元）   备注        项目名称      数量/单位    金额（元）   备注",
            ),
            (30, 144, "诊查费            1 次         30.00                西药费            2.00        10.50"),
            (30, 156, "检查费            1 项          0.50"),
            (30, 250, "金额合计（大写）                （小写）"),
            (215, 250, total),
        ];
        let invoice = of_page(plain("示例省医疗门诊收费票据（电子）", &texts)).unwrap();
        assert_eq!(codes(&invoice), [""; 0]);
        rows(&invoice.items)
    };
    assert_eq!(items("41.00"), ["诊查费||次|1||30.00||", "检查费||项|1||0.50||", "西药费|||2.00||10.50||"]);
    assert_eq!(items("50.00"), [""; 0]);
}

#[test]
fn a_record_gives_its_rows_in_one_spelling() {
    let cells = "<Quantity>2</Quantity><UnPrice>300</UnPrice><TaxRate>0.130000</TaxRate><Amount>600.000000</Amount>";
    let invoice = of_xml(DIGITAL_XML.replace("<Amount>600.00</Amount>", cells)).unwrap();
    assert_eq!(rows(&invoice.items), ["*家具*折叠椅|||2|300|600.00|13%|78.00", "*文具*中性笔|||||400.00||52.05"]);
    assert_eq!((invoice.extent, codes(&invoice)), (None, vec![]));
    for amount in ["<Amount>60.00</Amount>", "<Amount>600,00</Amount>"] {
        let invoice = of_xml(DIGITAL_XML.replace("<Amount>600.00</Amount>", amount)).unwrap();
        assert_eq!((invoice.items.len(), codes(&invoice)), (2, vec!["items"]));
    }
}

#[test]
fn a_record_may_use_its_columns_for_other_things() {
    let row = |cells: &str| rows(&of_xml(format!("<r><Fphm>{NUMBER}</Fphm><Sph {cells}/></r>")).unwrap().items);
    assert_eq!(row("Spmc='甲' Sl='2' Je='8' Slv='0.015'"), ["甲|||2||8.00|1.5%|"]);
    assert_eq!(row("Spmc='甲' Spsl='2' Je='8' Sl='0.06'"), ["甲|||2||8.00|6%|"]);
    assert_eq!(row("Item='甲' Amount=''"), [""; 0]);
    let toll = row("Item='通行费' Specification='测A00000' Quantity='20260301' Price='20260302172851000' Amount='8'");
    assert_eq!(toll, ["通行费|||||8.00|||车牌号=测A00000|通行日期起=20260301|通行日期止=20260302"]);
}

#[test]
fn facts_from_the_xml_have_their_places_on_the_page() {
    let xml = [DIGITAL_XML.replace("增值税专用发票", "普通发票").into_bytes()];
    let pages = [digital(DIGITAL).scene().into()];
    let invoice = fapiao_invoice::read(fapiao_invoice::Evidence { xml: &xml, tags: &[], pages: &pages }).unwrap();
    let expected =
        [("number", 482, 40), ("date", 482, 57), ("seller", 345, 104), ("amount", 429, 268), ("total", 474, 287)];
    for (name, left, baseline) in expected {
        let rect = invoice.fact(Field::named(name).unwrap()).unwrap().place.unwrap().rect;
        assert_eq!((rect.left() as u32, rect.bottom() as u32), (left, baseline + 1), "{name}");
    }
}

#[test]
fn the_check_code_is_read_without_its_spaces() {
    assert_eq!(of_page(vat(VAT)).unwrap().get("checkCode"), Some("00000000000000000001"));
    assert_eq!(of_page(digital(DIGITAL)).unwrap().get("checkCode"), None);
}

#[test]
fn a_remark_is_read_without_the_seal_or_the_address_that_lie_over_it() {
    let mut page = vat(Values { remark: "订单号:0000001", ..VAT }).styled(480.0, 307.0, 14.0, 0.0, "发票专用章");
    page = write(
        page,
        0.0,
        &[(109, 349, &"示例银行样本支行".repeat(4)), (480, 330, "00000000TEST"), (300, 368, "开票人：007")],
    );
    page.glyphs
        .iter_mut()
        .filter(|glyph| (glyph.transform.tx, glyph.transform.ty) == (351.0, 328.0))
        .for_each(|glyph| glyph.transform.ty = 361.0);
    // The test form has a cipher in both of its boxes.
    page.glyphs.retain(|glyph| glyph.transform.ty != 321.0 || glyph.transform.tx < 370.0);
    let invoice = of_page(page).unwrap();
    assert_eq!((invoice.get("remark"), invoice.get("drawer")), (Some("订单号:0000001"), Some("007")));
}

#[test]
fn capitals_are_written_as_they_are_read() {
    let cases = [
        ("100003.00", "壹拾万零叁圆整"),
        ("0.98", "玖角捌分"),
        ("-10.05", "（负数）壹拾圆零伍分"),
        ("200000010.50", "贰亿零壹拾圆伍角整"),
    ];
    cases.into_iter().for_each(|(sum, words)| assert_eq!(in_capitals(sum.parse().unwrap()).as_deref(), Some(words)));
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..60 {
        let digits: String = (0..rng.usize(..11)).map(|_| if rng.bool() { '0' } else { rng.digit(10) }).collect();
        let sum = crate::layouts::sum(format!("1{digits}").parse().unwrap());
        let page = digital(Values { words: "", total: "", ..DIGITAL }).at(
            150.0,
            287.0,
            &in_capitals(sum.parse().unwrap()).unwrap(),
        );
        let invoice = of_page(page).unwrap();
        assert_eq!((invoice.get("number"), invoice.get("total")), (Some(NUMBER), Some(&*sum)));
    }
}
