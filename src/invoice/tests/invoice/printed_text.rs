use crate::ByName;
use crate::forms::{DIGITAL, NUMBER, PARTIES, VAT, Values, digital, plain, vat, write};
use crate::page::Page;
use crate::qr::{PAYLOAD, scene_of};
use crate::{of_page, of_scenes, summary};

const SUMS: &str = "1000.00 | 130.05 | 1130.05";

/// The page gives `expected` however it is drawn.
#[track_caller]
fn check(page: Page, expected: &str) {
    let ways = [page.clone(), page.clone().shuffled(1), page.clone().struck_twice(), page.turned(90.0).shuffled(2)];
    for (way, page) in ways.into_iter().enumerate() {
        assert_eq!(summary(of_page(page)), expected, "way {way}");
    }
}

fn older(kind: &str, parties: &str, sums: &str) -> String {
    format!("{kind} | 000001900111 | 00000042 | 2021-09-05 | {parties} | {sums}")
}

fn newer(kind: &str, parties: &str, sums: &str) -> String {
    format!("{kind} | - | {NUMBER} | 2026-07-27 | {parties} | {sums}")
}

#[test]
fn values_may_stray_from_their_labels() {
    for drift in [-5.0, -3.0, -1.0, 0.0, 1.5, 3.5, 5.0] {
        check(vat(Values { drift, ..VAT }), &older("vat-ordinary", PARTIES, SUMS));
        check(digital(Values { drift, ..DIGITAL }), &newer("digital-ordinary", PARTIES, SUMS));
    }
}

#[test]
fn the_title_gives_the_kind() {
    let titles = [
        ("示例增值税电子专用发票", "vat-special"),
        ("深圳电子普通发票", "blockchain"),
        ("深圳增值税电子普通发票", "vat-ordinary"),
        ("示例通用（电子）发票", "general"),
    ];
    for (title, kind) in titles {
        check(vat(Values { title, remark: "不得换开专用发票", ..VAT }), &older(kind, PARTIES, SUMS));
    }
    check(vat(VAT).styled(100.0, 45.0, 14.0, 0.0, "通行费"), &older("toll", PARTIES, SUMS));
    check(digital(Values { title: "电子发票（增值税专用发票）", ..DIGITAL }), &newer("digital-special", PARTIES, SUMS));
}

#[test]
fn a_red_letter_invoice_is_negative_and_keeps_its_own_number() {
    let red = Values {
        amount: "¥-1,000.00",
        tax: "-¥130.05",
        words: "（负数）壹仟壹佰叁拾圆零伍分",
        total: "￥-1130.05",
        ..VAT
    };
    let sums = "-1000.00 | -130.05 | -1130.05";
    check(
        vat(Values { remark: "对应正数发票代码:000001900999号码:00000007", ..red }),
        &older("vat-ordinary", PARTIES, sums),
    );
    let red = Values { title: DIGITAL.title, remark: "发票号码：26000000000000000007", ..red };
    check(digital(red), &newer("digital-ordinary", PARTIES, sums));
}

#[test]
fn what_is_not_printed_is_null() {
    let exempt = Values { buyer: "个人", buyer_id: "", tax: "***", words: "壹仟圆整", total: "¥1000.00", ..VAT };
    let parties = "个人 | - | 示例商贸有限公司 | 91000000TEST00001S";
    check(vat(exempt), &older("vat-ordinary", parties, "1000.00 | - | 1000.00"));
    let blank = Values { buyer: "", buyer_id: "", amount: "", ..DIGITAL };
    check(digital(blank), &newer("digital-ordinary", &parties.replace("个人", "-"), "- | 130.05 | 1130.05"));
}

#[test]
fn names_are_read_whole() {
    let named = |name: &str| newer("digital-ordinary", &PARTIES.replace(VAT.buyer, name), SUMS);
    let long = "示例省样本市虚构区测试街道综合计量与信息技术服务中心";
    for buyer in [long, "Example Trading Co., Ltd.", "示例ABC名称备注公司"] {
        check(digital(Values { buyer, ..DIGITAL }), &named(buyer));
    }
    let wrapped = write(digital(Values { buyer: long, ..DIGITAL }), 0.0, &[(60, 114, "第二分中心")]);
    check(wrapped, &named(&format!("{long}第二分中心")));
    let centred = write(digital(Values { buyer: "", ..DIGITAL }), 0.0, &[(60, 99, long), (60, 109, "第二分中心")]);
    check(centred, &named(&format!("{long}第二分中心")));
    check(digital(Values { buyer: "示例\u{FFFD}公司", ..DIGITAL }), &named("-"));
}

#[test]
fn names_and_ids_may_flow_on_under_their_labels() {
    let long = "示例省样本市虚构区测试街道综合计量与信息技术";
    let page = write(digital(Values { buyer: long, buyer_id: "", ..DIGITAL }), 0.0, &[(33, 116, "服务中心")]);
    let parties = PARTIES.replace(VAT.buyer, &format!("{long}服务中心"));
    check(page.clone(), &newer("digital-ordinary", &parties.replace(VAT.buyer_id, "-"), SUMS));
    check(write(page, 0.0, &[(33, 146, VAT.buyer_id)]), &newer("digital-ordinary", &parties, SUMS));
}

#[test]
fn a_value_may_be_drawn_one_font_at_a_time() {
    let mut page = write(digital(Values { buyer: "", ..DIGITAL }), 0.0, &[(60, 104, "艾力"), (81, 104, "示例")]);
    page = write(page, 0.0, &[(78, 104, "·")]);
    page.glyphs.last_mut().unwrap().advance = 0.33;
    assert_eq!(of_page(page).unwrap().get("buyer"), Some("艾力·示例"));
}

#[test]
fn parties_are_found_when_their_headings_are_a_picture() {
    let mut page = digital(DIGITAL);
    page.glyphs.retain(|glyph| ![17.0, 302.0].contains(&glyph.transform.tx));
    check(page, &newer("digital-ordinary", PARTIES, SUMS));
    let mut page = vat(VAT);
    page.glyphs.retain(|glyph| glyph.transform.tx != 26.0);
    check(page, &older("vat-ordinary", PARTIES, SUMS));
}

#[test]
fn an_id_printed_too_high_is_no_part_of_a_name() {
    for (buyer, expected) in [("", None), (VAT.buyer, Some(VAT.buyer))] {
        assert_eq!(of_page(vat(Values { buyer, drift: -6.5, ..VAT })).unwrap().get("buyer"), expected);
    }
}

#[test]
fn values_beside_a_picture_of_a_form_give_the_sums_that_add_up() {
    let sums = |total| {
        let mut scene = plain("", &[(425, 268, "¥934.08"), (545, 268, "¥106.64"), (470, 287, total)]).scene();
        scene.nodes.extend(scene_of(PAYLOAD).nodes);
        let invoice = of_scenes([scene]).unwrap();
        ["tax", "total"].map(|field| invoice.get(field).unwrap_or("-").to_owned())
    };
    assert_eq!(sums("¥1040.72"), ["106.64", "1040.72"]);
    assert_eq!(sums("¥1000.00"), ["-", "-"]);
}

#[test]
fn a_watermark_changes_nothing() {
    let mut page = (0..60).fold(Page::default(), |page, row| page.at(0.0, 12.0 * row as f32, &"样票1.00 ".repeat(2)));
    page = page.turned(20.0);
    page.glyphs.truncate(300);
    page.glyphs.extend(vat(VAT).glyphs);
    check(page, &older("vat-ordinary", PARTIES, SUMS));
}

#[test]
fn sums_that_do_not_fit_are_reported() {
    check(vat(Values { tax: "¥130.00", ..VAT }), &older("vat-ordinary", PARTIES, "1000.00 | 130.00 | 1130.05 | sum"));
    check(vat(Values { words: "壹佰圆整", ..VAT }), &older("vat-ordinary", PARTIES, &format!("{SUMS} | disagreement")));
}

#[test]
fn the_total_may_be_in_capitals_only() {
    let cases = [
        ("壹拾万零叁圆整", "100003.00"),
        ("贰亿零伍佰万元伍角", "205000000.50"),
        ("玖角捌分", "0.98"),
        ("拾贰圆", "12.00"),
    ];
    for (words, total) in cases {
        assert_eq!(of_page(vat(Values { words, total: "", ..VAT })).unwrap().get("total"), Some(total));
    }
    assert_eq!(of_page(vat(Values { words: "壹仟壹佰", total: "", ..VAT })).unwrap().get("total"), None);
}

#[test]
fn a_long_invoice_has_its_sums_on_its_last_page() {
    let first = || digital(Values { amount: "¥400.00", tax: "¥52.00", words: "", total: "", ..DIGITAL }).scene();
    let mut last = digital(DIGITAL);
    last.glyphs.retain(|glyph| glyph.transform.ty != 256.0);
    let last = write(last, 0.0, &[(23, 256, "*文具*中性笔"), (430, 256, "600.00"), (485, 256, "13%")]);
    assert_eq!(summary(of_scenes([first(), last.scene()])), newer("digital-ordinary", PARTIES, SUMS));
    let with_another = of_scenes([first(), vat(VAT).scene()]);
    assert_eq!(summary(with_another), newer("digital-ordinary", PARTIES, "400.00 | 52.00 | -"));
}

#[test]
fn the_subtotal_of_a_page_is_not_the_amount() {
    let subtotal = [(68, 256, "小          计"), (425, 256, "¥600.00"), (545, 256, "¥78.05")];
    let mut page = digital(DIGITAL);
    page.glyphs.retain(|glyph| glyph.transform.ty != 256.0);
    check(write(page, 0.0, &subtotal), &newer("digital-ordinary", PARTIES, SUMS));
}

#[test]
fn a_railway_ticket_states_only_its_fare() {
    for fare in ["票价:￥184.50", "退票费: ￥184.50"] {
        let texts = [
            (28, 94, "发票号码:26000000000000000042"),
            (463, 94, "开票日期:2026年07月27日"),
            (45, 190, "2026年05月20日 08:30开"),
            (45, 220, fare),
            (34, 325, "购买方名称:示例公司 统一社会信用代码:91000000TEST00001B"),
        ];
        let expected = newer("rail", "示例公司 | 91000000TEST00001B | - | -", "- | - | 184.50");
        check(plain("电子发票（铁路电子客票）", &texts), &expected);
    }
}

#[test]
fn an_air_ticket_has_its_figures_under_their_headings() {
    let texts = [
        (430, 70, "发票号码:26000000000000000042"),
        (90, 220, "票价        燃油附加费   增值税税率 增值税税额    民航发展基金    其他税费         合计"),
        (80, 234, "CNY 917.43    CNY 45.87      9%      CNY 86.70      CNY 50.00     CNY 0.00     CNY 1100.00"),
        (30, 280, "填开单位:示例旅行社"),
        (430, 280, "填开日期:2026年07月27日"),
        (30, 300, "购买方名称:示例公司"),
        (300, 300, "统一社会信用代码/纳税人识别号:91000000TEST00001B"),
    ];
    let expected = newer("air", "示例公司 | 91000000TEST00001B | - | -", "- | 86.70 | 1100.00");
    check(plain("电子发票（航空运输电子客票行程单）", &texts), &expected);
    // Some airlines leave the other levies blank.
    let blanked = texts[2].2.replace("CNY 0.00", "        ");
    let mut texts = texts;
    texts[2].2 = &blanked;
    check(plain("电子发票（航空运输电子客票行程单）", &texts), &expected);
}

#[test]
fn a_vehicle_invoice_has_labels_on_two_lines() {
    let texts = [
        (430, 60, "发票号码：26000000000000000042"),
        (430, 76, "开票日期：2026年07月27日"),
        (30, 110, "购买方名称      示例文化（样本）有限公司"),
        (300, 105, "统一社会信用代码/纳税"),
        (300, 115, "人识别号/身份证号码"),
        (410, 110, "91000000TEST00001B"),
        (30, 200, "价 税 合 计     壹仟壹佰叁拾圆零伍分              小写 1130.05"),
        (30, 225, "销货单位名称    示例商贸有限公司                  电话 000-0000"),
        (30, 250, "纳税人识别号    91000000TEST00001S                账号 000000000001"),
        (30, 285, "增值税税率               增值税"),
        (30, 295, "或 征 收 率              税  额"),
        (100, 290, "13%                  ¥130.05"),
        (30, 320, "不 含 税 价     小写 ¥1000.00"),
    ];
    check(plain("电子发票（机动车销售统一发票）", &texts), &newer("vehicle", PARTIES, SUMS));
}

#[test]
fn a_fiscal_receipt_has_a_payer_and_a_payee() {
    let texts = [
        (30, 80, "票据代码：00060121"),
        (430, 80, "票据号码：0000000042"),
        (30, 94, "交款人统一社会信用代码：000000********0001"),
        (30, 108, "交款人：张三"),
        (430, 108, "开票日期：2026-07-27"),
        (30, 250, "金额合计（大写）肆拾壹元整                （小写）41.00"),
        (30, 350, "收款单位（章）：示例医院        复核人：李四      收款人：王五"),
    ];
    let expected =
        "fiscal | 00060121 | 0000000042 | 2026-07-27 | 张三 | 000000********0001 | 示例医院 | - | - | - | 41.00";
    check(plain("示例省医疗门诊收费票据（电子）", &texts), expected);
    check(plain("示例省非税收入一般缴款书（电子）", &texts), expected);
}

#[test]
fn documents_about_invoices_are_none() {
    let claim = [(30, 80, "发票号码：00000042"), (30, 100, "开票日期：2026-07-27"), (30, 120, "合计 ¥41.00")];
    check(plain("费用报销单", &claim), "no invoice");
    let quoted = [(30, 140, "销售方名称：示例商贸有限公司"), (30, 160, "价税合计（小写）¥41.00")];
    let claim = [&claim[..], &quoted].concat();
    assert_ne!(summary(of_page(plain("", &claim))), "no invoice");
    for kind in ["", "发票类型：增值税专用发票"] {
        let claim = write(plain("", &claim), 0.0, &[(30, 180, kind)]);
        for title in ["差旅费报销单", "付款申请（对公）", "增值税专用发票交接表"] {
            check(claim.clone().styled(150.0, 42.0, 17.0, 0.0, title), "no invoice");
        }
        check(write(claim, 0.0, &[(30, 60, "报销人：张三")]), "no invoice");
    }
    let untitled = vat(Values { title: "", remark: "报销人：张三", ..VAT });
    check(write(untitled, 0.0, &[(300, 364, "开票人：王五")]), &older("vat-ordinary", PARTIES, SUMS));
    check(plain("如何开具增值税专用发票", &[(30, 80, "发票号码：由系统生成")]), "no invoice");
    check(plain("Invoice", &[(30, 80, "Total ¥41.00")]), "no invoice");
    check(Page::default(), "no invoice");
}
