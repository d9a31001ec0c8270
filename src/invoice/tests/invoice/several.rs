//! Files with several documents.

use std::rc::Rc;

use fapiao_invoice::{Evidence, FIELDS, Field, Invoice, Source, read_all};
use fapiao_scene::{Node, Scene, Transform};

use crate::ByName;
use crate::forms::{DIGITAL, NUMBER, digital, plain};
use crate::items::rows;
use crate::layouts::Layout;
use crate::page::Page;
use crate::qr::scene_of;
use crate::records::DIGITAL_XML;
use crate::{of_page, summary};

fn all(scenes: impl IntoIterator<Item = Scene>, xml: &[Vec<u8>]) -> Vec<Invoice> {
    read_all(Evidence { xml, tags: &[], pages: &scenes.into_iter().map(Rc::new).collect::<Vec<_>>() })
}

/// Pages of 600 by 400 points, `across` to a row, shrunk onto one sheet.
fn sheet(pages: impl IntoIterator<Item = Page>, across: usize) -> Page {
    let mut sheet = Page::default();
    for (index, mut page) in pages.into_iter().enumerate() {
        let (x, y) = (600.0 * (index % across) as f32, 400.0 * (index / across) as f32);
        page.glyphs
            .iter_mut()
            .for_each(|glyph| glyph.transform = glyph.transform.post_translate(x, y).post_scale(0.65, 0.65));
        sheet.glyphs.append(&mut page.glyphs);
    }
    sheet
}

#[track_caller]
fn assert_are(invoices: &[Invoice], layouts: &[Layout], seed: u64) {
    let brief = |invoice: &Invoice| {
        (summary(Some(invoice.clone())), rows(&invoice.items), invoice.get("remark").map(String::from))
    };
    let alone = layouts.iter().flat_map(|layout| all(layout.pages().into_iter().map(Page::scene), &[]));
    let expected: Vec<_> = alone.map(|invoice| brief(&invoice)).collect();
    assert_eq!(expected.len(), layouts.len(), "seed {seed}");
    assert_eq!(invoices.len(), layouts.len(), "seed {seed}");
    invoices.iter().zip(expected).for_each(|(invoice, alone)| assert_eq!(brief(invoice), alone, "seed {seed}"));
}

#[test]
fn invoices_on_one_sheet_read_as_they_do_alone() {
    for seed in 0..90 {
        let (count, across) = [(2, 1), (3, 1), (2, 2), (4, 2), (3, 2)][seed as usize % 5];
        let layouts: Vec<_> = (0..count).map(|at| Layout::new(10 * seed + at, 1)).collect();
        let page = sheet(layouts.iter().flat_map(Layout::pages), across).turned(if seed % 4 == 0 { 90.0 } else { 0.0 });
        let invoices = all([page.scene()], &[]);
        assert_are(&invoices, &layouts, seed);
        for (index, invoice) in invoices.iter().enumerate() {
            let own = invoice.extent.unwrap().start.rect;
            assert!(
                FIELDS
                    .iter()
                    .filter_map(|&field| invoice.fact(field)?.place)
                    .all(|place| own.join(&place.rect) == Some(own)),
                "seed {seed}"
            );
            let overlaps = |other: &Invoice| {
                own.intersect(&other.extent.unwrap().start.rect)
                    .is_some_and(|both| both.width().min(both.height()) > 0.1)
            };
            assert!(!invoices[..index].iter().any(overlaps), "seed {seed}");
        }
    }
}

#[test]
fn long_invoices_and_second_copies_are_told_apart_in_a_merged_file() {
    for seed in 0..20 {
        let layout = |at: &u64| {
            let mut layout = Layout::new(100 * seed + at, if at.is_multiple_of(2) { 20 } else { 2 });
            layout.is_listed = !layout.is_digital && *at == 2;
            layout
        };
        let layouts: Vec<_> = [0, 1, 1, 2, 2, 3, 4, 4].iter().map(layout).collect();
        let pages: Vec<_> = layouts.iter().flat_map(Layout::pages).collect();
        assert_are(&all(pages.iter().cloned().map(Page::scene), &[]), &layouts, seed);
        assert_are(&all(pages.chunks(2).map(|two| sheet(two.to_vec(), 1).scene()), &[]), &layouts, seed);
    }
}

#[test]
fn an_invoice_may_lie_on_its_side_beside_another() {
    for seed in 0..12 {
        let layouts = [Layout::new(2 * seed, 1), Layout::new(2 * seed + 1, 1)];
        let [mut page, mut other] = layouts.each_ref().map(|layout| sheet(layout.pages(), 1));
        let turn =
            Transform::from_rotate_at([90.0, 180.0, 270.0][seed as usize % 3], 195.0, 130.0).post_translate(0.0, 400.0);
        other.glyphs.iter_mut().for_each(|glyph| glyph.transform = glyph.transform.post_concat(turn));
        page.glyphs.extend(other.glyphs);
        let invoices = all([page.scene()], &[]);
        assert_are(&invoices, &layouts, seed);
        assert!(invoices[0].extent.unwrap().start.rect.bottom() < invoices[1].extent.unwrap().start.rect.top());
    }
}

#[test]
fn another_document_on_the_sheet_lends_nothing() {
    let lines = [
        (30, 80, "共1笔行程，合计99.00元"),
        (30, 100, "发票代码：000001900999"),
        (30, 120, "销售方名称：样本出行有限公司"),
    ];
    for title in ["示例出行—行程单", "示例酒店宾客消费记录"] {
        let (other, invoice) = (plain(title, &lines), digital(DIGITAL));
        for (pages, across) in
            [([&other, &invoice], 1), ([&invoice, &other], 1), ([&other, &invoice], 2), ([&invoice, &other], 2)]
        {
            let found = all([sheet(pages.map(Page::clone), across).scene()], &[]);
            let found: Vec<_> = found.into_iter().map(|found| summary(Some(found))).collect();
            assert_eq!(found, [summary(of_page(digital(DIGITAL)))], "{title} {across}");
        }
    }
}

#[test]
fn attached_xml_goes_with_the_invoice_that_bears_its_number() {
    let xml = [DIGITAL_XML.replace("增值税专用发票", "普通发票").into_bytes()];
    let invoices = all([Layout::new(1, 1).pages().remove(0).scene(), digital(DIGITAL).scene()], &xml);
    let sources = |invoice: &Invoice| {
        (FIELDS.iter().any(|&field| invoice.source(field) == Some(Source::Xml)), invoice.conflicts.len())
    };
    assert_eq!(invoices.iter().map(sources).collect::<Vec<_>>(), [(false, 0), (true, 0)]);
    let altered = all([digital(DIGITAL).scene()], &[DIGITAL_XML.replace(NUMBER, &"7".repeat(20)).into_bytes()]);
    assert!(matches!(&altered[..], [only] if only.conflicts.iter().any(|conflict| conflict.field == Field::Number)));
}

#[test]
fn codes_part_a_sheet_that_has_no_text() {
    let mut scene = scene_of("01,10,000001900111,00000001,1.00,20210925,,");
    for mut node in scene_of("01,10,000001900111,00000002,2.00,20210925,,").nodes {
        if let Node::Image { transform, .. } = &mut node {
            *transform = transform.post_concat(Transform::from_translate(0.0, 400.0));
        }
        scene.nodes.insert(0, node);
    }
    let invoices = all([scene], &[]);
    let found: Vec<_> =
        invoices.iter().map(|found| (found.get("amount"), found.extent.unwrap().start.rect.top() > 380.0)).collect();
    assert_eq!(found, [(Some("1.00"), false), (Some("2.00"), true)]);
}
