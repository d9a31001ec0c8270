//! What a form's lines tell, where the labels alone mislead.

use fapiao_invoice::Invoice;
use fapiao_scene::{FillRule, Node, Paint, PathBuilder, Rect, Scene, Transform};

use crate::forms::{DIGITAL, VAT, Values, digital, grid, write};
use crate::items::rows;
use crate::page::Page;
use crate::{ByName, of_page, of_scenes};

/// The fully digital form without what it has between two baselines.
fn cleared(top: f32, bottom: f32) -> Page {
    let mut page = digital(DIGITAL);
    page.glyphs.retain(|glyph| !(top..bottom).contains(&glyph.transform.ty));
    page
}

/// The page with its rules drawn as thin filled shapes of one shade of grey.
fn filled(mut page: Page, shade: u8) -> Scene {
    let mut path = PathBuilder::new();
    for [from, to] in std::mem::take(&mut page.rules) {
        path.push_rect(Rect::from_ltrb(from.x - 0.3, from.y - 0.3, to.x + 0.3, to.y + 0.3).unwrap());
    }
    let (mut scene, paint) = (page.scene(), Paint::Solid([shade, shade, shade, 255]));
    let (path, transform) = (path.finish().unwrap(), Transform::identity());
    scene.nodes.push(Node::Fill { path, transform, rule: FillRule::NonZero, paint });
    scene
}

/// `value` is `expected` however the rules are drawn, and is not when they cannot be seen.
#[track_caller]
fn check(page: Page, value: fn(&Invoice) -> String, expected: &str) {
    for scene in [page.clone().scene(), page.clone().turned(90.0).scene(), filled(page.clone(), 0)] {
        assert_eq!(value(&of_scenes([scene]).unwrap()), expected);
    }
    assert_ne!(value(&of_scenes([filled(page, 255)]).unwrap()), expected);
}

fn items(invoice: &Invoice) -> String {
    rows(&invoice.items).join("\n")
}

#[test]
fn a_word_belongs_to_the_column_that_holds_it() {
    let texts = [
        (15, 160, "项目名称"),
        (230, 160, "规格型号"),
        (380, 160, "金额"),
        (480, 160, "税率"),
        (15, 172, "*家具*椅"),
        (103, 172, "大"),
        (380, 172, "1000.00               6%"),
    ];
    let page = grid(write(cleared(150.0, 260.0), 0.0, &texts), &[12.0, 100.0, 370.0, 470.0, 589.0], &[149.0, 272.0]);
    check(page, items, "*家具*椅|大||||1000.00|6%|");
}

#[test]
fn a_line_belongs_to_the_row_that_holds_it() {
    // The figures stand on the first line of one row, and on the last line of the other.
    let texts = [
        (45, 160, "项目名称"),
        (380, 160, "金额                  税率"),
        (15, 174, "折叠椅"),
        (15, 185, "加厚"),
        (15, 196, "示例牌"),
        (15, 207, "会议桌"),
        (380, 174, "600.00                6%"),
        (380, 207, "400.00                6%"),
    ];
    let page = grid(write(cleared(150.0, 260.0), 0.0, &texts), &[12.0, 589.0], &[149.0, 164.0, 187.0, 210.0]);
    check(page, items, "折叠椅加厚|||||600.00|6%|\n示例牌会议桌|||||400.00|6%|");
}

#[test]
fn a_remark_fills_its_box_and_no_more() {
    let texts =
        [(17, 305, "备"), (17, 316, "注"), (35, 305, "订单号:0000001"), (35, 345, "示例项目"), (596, 345, "第一联")];
    let page = grid(write(cleared(300.0, 400.0), 0.0, &texts), &[12.0, 30.0, 589.0], &[295.0, 353.0]);
    check(page, |invoice| invoice.get("remark").unwrap().into(), "订单号:0000001\n示例项目");
}

#[test]
fn an_id_belongs_to_the_party_whose_box_holds_it() {
    let mut page = cleared(130.0, 136.0);
    page.glyphs.retain(|glyph| !(150.0..260.0).contains(&glyph.transform.ty));
    page = write(
        page,
        0.0,
        &[(33, 165, "纳税人识别号：91000000TEST00001B"), (318, 165, "纳税人识别号：91000000TEST00001S")],
    );
    let ids =
        |invoice: &Invoice| format!("{:?}", ["buyerId", "sellerId"].map(|field| invoice.get(field).unwrap_or("")));
    check(
        grid(page, &[12.0, 30.0, 298.0, 315.0, 589.0], &[85.0, 175.0]),
        ids,
        r#"["91000000TEST00001B", "91000000TEST00001S"]"#,
    );
}

#[test]
fn a_name_ends_at_its_box_unless_it_overflows() {
    let name = "示例省样本市虚构区测试街道综合计量与信息技术服务中心";
    let ruled = |page| grid(page, &[12.0, 30.0, 298.0, 589.0], &[85.0, 146.0]);
    let neighbour = write(digital(Values { buyer: name, ..DIGITAL }), 0.0, &[(300, 104, "*7")]);
    check(ruled(neighbour), |invoice| invoice.get("buyer").unwrap_or("").into(), name);
    let longer = "示例省样本市虚构区测试街道综合计量与信息技术服务分中心";
    let mut page = digital(Values { buyer: longer, ..VAT });
    page.glyphs.retain(|glyph| glyph.transform.tx < 310.0 || glyph.transform.ty != 104.0);
    assert_eq!(of_page(ruled(page)).unwrap().get("buyer"), Some(longer));
}
