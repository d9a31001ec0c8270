//! Facts from recognised lines, in which any character may be wrong.

use std::rc::Rc;

use fapiao_invoice::{Field, Invoice, Reader};
use fapiao_scene::{Font, Glyph, GlyphShape, GlyphText, Scene, TextRun, TextStyle, Transform};

use crate::qr::picture;

/// An older form whose values stand `off` points below their labels.
fn form(sums: [&str; 4], buyer_id: &str, off: f32) -> Vec<(f32, f32, String)> {
    let labels = [
        (210.0, 40.0, "虚构增值税普通发票"),
        (410.0, 40.0, "No00000042"),
        (410.0, 66.0, "开票日期："),
        (60.0, 90.0, "名"),
        (100.0, 90.0, "称："),
        (60.0, 103.0, "纳税人识别号："),
        (60.0, 150.0, "货物或应税劳务、服务名称"),
        (60.0, 250.0, "价税合计（大写）"),
        (410.0, 250.0, "（小写）"),
        (100.0, 272.0, "称："),
    ];
    let values = [
        (500.0, 50.0, "00000042"),
        (460.0, 66.0, "2024年07月26日"),
        (130.0, 90.0, "虚构甲采购有限公司"),
        (130.0, 103.0, buyer_id),
        (370.0, 232.0, sums[0]),
        (490.0, 232.0, sums[1]),
        (170.0, 250.0, sums[2]),
        (455.0, 250.0, sums[3]),
        (130.0, 272.0, "虚构乙销售有限公司"),
    ];
    labels
        .into_iter()
        .chain(values.map(|(x, y, text)| (x, y + off, text)))
        .map(|(x, y, text)| (x, y, text.into()))
        .collect()
}

/// The invoices in a picture with these lines, and how many places are unread.
fn read(lines: &[(f32, f32, String)], degrees: f32) -> (Vec<Invoice>, usize) {
    let font = Rc::new(Font { name: String::new(), substitute: None });
    let run = |(x, y, text): &(f32, f32, String)| {
        let mut pen =
            Transform::from_rotate_at(degrees, 400.0, 400.0).pre_translate(x + 100.0, y + 100.0).pre_scale(9.0, -9.0);
        let glyph = |character: char| {
            let (transform, advance) = (pen, if character.is_ascii() { 0.5 } else { 1.0 });
            pen = pen.pre_translate(advance, 0.0);
            Glyph { transform, advance, shape: GlyphShape::Blank, text: GlyphText::Char(character) }
        };
        TextRun {
            font: font.clone(),
            glyphs: text.chars().map(glyph).collect(),
            style: TextStyle::Invisible,
            vertical: false,
        }
    };
    let nodes = vec![picture(8, Transform::from_scale(800.0, 800.0), &mut |_, _| 250)];
    let mut reader = Reader::default();
    reader.add_recognized_page(
        0,
        &Scene { width: 800.0, height: 800.0, nodes, ..Scene::default() },
        &Vec::from_iter(lines.iter().map(run)),
    );
    (reader.invoices(), reader.unread().len())
}

const SUMS: [&str; 4] = ["¥1234.56", "¥74.07", "壹仟叁佰零捌圆陆角叁分", "¥1308.63"];

fn confirmed(invoice: &Invoice, field: Field) -> Option<String> {
    invoice.written(field).filter(|_| !invoice.unconfirmed.contains(&field))
}

#[test]
fn values_are_found_half_a_line_off_their_labels_on_a_turned_sheet() {
    for (off, degrees) in [(0.0, 0.0), (6.0, 7.0), (-6.0, 90.0), (5.0, 184.0)] {
        let (invoices, unread) = read(&form(SUMS, "00000000TEST00042B", off), degrees);
        let written = [Field::Kind, Field::Date, Field::Buyer, Field::Seller]
            .map(|field| invoices[0].written(field).unwrap_or_default());
        assert_eq!(
            written,
            ["vat-ordinary", "2024-07-26", "虚构甲采购有限公司", "虚构乙销售有限公司"],
            "{off} {degrees}"
        );
        let sure = [Field::Number, Field::Amount, Field::Tax, Field::Total]
            .map(|field| confirmed(&invoices[0], field).unwrap_or_default());
        assert_eq!((sure, unread), (["00000042", "1234.56", "74.07", "1308.63"].map(String::from), 0));
    }
}

#[test]
fn a_total_with_misread_characters_is_right_or_unconfirmed() {
    let mut rng = fastrand::Rng::with_seed(1);
    for round in 0..300 {
        let mut sums = SUMS.map(|sum| Vec::from_iter(sum.chars()));
        let faults = 1 + round % 3;
        for _ in 0..faults {
            let sum = rng.choice(sums.iter_mut()).unwrap();
            let at = rng.usize(..sum.len());
            match rng.u8(..4) {
                0 => drop(sum.remove(at)),
                _ => {
                    sum[at] = rng
                        .choice(Vec::from_iter(
                            if sum[at] < '一' { "0123456789" } else { "壹贰叁肆伍陆柒捌玖" }.chars(),
                        ))
                        .unwrap()
                }
            }
        }
        let sums = sums.map(String::from_iter);
        let (invoices, _) = read(&form(sums.each_ref().map(String::as_str), "", 0.0), 0.0);
        let total = confirmed(&invoices[0], Field::Total);
        assert!(total.as_deref().map_or(faults > 1, |total| total == "1308.63"), "{sums:?} gave {total:?}");
    }
}

fn replaced(mut lines: Vec<(f32, f32, String)>, old: &str, new: &[(f32, f32, &str)]) -> Vec<(f32, f32, String)> {
    lines.retain(|line| line.2 != old);
    lines.extend(new.iter().map(|&(x, y, text)| (x, y, text.to_owned())));
    lines
}

#[test]
fn the_heading_of_a_sheet_beneath_is_left_out() {
    let beneath = [
        (200.0, 0.0, "虚构省地方增值税专用发票"),
        (100.0, 0.0, "0000011111"),
        (500.0, 0.0, "0000011111"),
        (410.0, 0.0, "No00000077"),
        (500.0, 8.0, "00000077"),
        (100.0, 40.0, "0000022222"),
    ];
    let (invoices, unread) = read(&replaced(form(SUMS, "", 0.0), "", &beneath), 3.0);
    let written = [Field::Kind, Field::Code, Field::Number].map(|field| invoices[0].written(field).unwrap_or_default());
    assert_eq!((written, invoices.len(), unread), (["vat-ordinary", "0000022222", "00000042"].map(String::from), 1, 0));
}

#[test]
fn a_code_beside_the_number_is_not_taken_for_it() {
    let codes = [(100.0, 40.0, "0000022222"), (480.0, 40.0, "0000022222")];
    let (invoices, _) = read(&replaced(form(SUMS, "", 0.0), "00000042", &codes), 0.0);
    assert_eq!(invoices[0].text(Field::Number), Some("00000042"));
    assert_eq!(
        (confirmed(&invoices[0], Field::Number), confirmed(&invoices[0], Field::Code).as_deref()),
        (None, Some("0000022222"))
    );
}

#[test]
fn the_start_of_two_tax_ids_is_not_taken_for_the_number() {
    let ids = [(130.0, 103.0, "91000000MA0000001X"), (130.0, 285.0, "91000000MA0000002Y")];
    let lines = replaced(replaced(form(SUMS, "", 0.0), "00000042", &[]), "纳税人识别号：", &ids);
    assert_eq!(read(&lines, 0.0).0[0].text(Field::Number), Some("00000042"));
}

#[test]
fn a_title_that_a_seal_parts_still_gives_the_kind() {
    for last in ["值税普通发票", "值税普通"] {
        let title = [(210.0, 40.0, "虚构增"), (240.0, 40.0, last)];
        let (invoices, _) = read(&replaced(form(SUMS, "", 0.0), "虚构增值税普通发票", &title), 0.0);
        assert_eq!(invoices[0].written(Field::Kind).as_deref(), Some("vat-ordinary"));
    }
}

#[test]
fn a_total_under_a_seal_is_added_up_from_its_parts_and_marked() {
    for (tax, capitals, figures, total) in [
        ("¥74.07", "壹仟基佰零捌圆陆角叁分", "¥1308", Some("1308.63")),
        ("¥74.07", "壹仟叁佰零捌圆基角叁分", "¥1308", Some("1308.63")),
        ("¥74.07", "壹仟叁佰零捌圆基角叁分", "¥1308.00", Some("1308.63")),
        ("¥74.07", "", "", Some("1308.63")),
        // Several rates, so only the capitals speak for the sum.
        ("¥80.00", "壹仟叁佰壹拾肆圆基角陆分", "", Some("1314.56")),
        ("¥80.00", "壹仟基佰零捌圆陆角叁分", "", None),
    ] {
        let (invoices, _) = read(&form(["¥1234.56", tax, capitals, figures], "", 0.0), 0.0);
        assert_eq!(invoices[0].written(Field::Total).as_deref(), total, "{tax} {capitals}");
        assert_eq!(confirmed(&invoices[0], Field::Total), None);
    }
}

#[test]
fn a_railway_ticket_is_known_however_its_departure_is_parted_into_lines() {
    let ticket = [(20.0, 20.0, "A000042"), (20.0, 40.0, "虚构站"), (20.0, 80.0, "¥54.5元"), (150.0, 80.0, "二等座")];
    let departures: [&[_]; 2] = [
        &[(20.0, 60.0, "2024年07月26日08:15开05车12A号")],
        &[(20.0, 60.0, "2024年07月26日"), (100.0, 60.0, "08:15开")],
    ];
    for departure in departures {
        let (invoices, _) = read(&replaced(Vec::new(), "", &[&ticket, departure].concat()), 0.0);
        let written = [Field::Kind, Field::Date, Field::Total].map(|field| invoices[0].written(field).unwrap());
        assert_eq!(written, ["paper-rail", "2024-07-26", "54.50"]);
    }
}

#[test]
fn a_bank_is_a_party_only_beside_the_label_for_a_name() {
    let bank = "虚构银行股份有限公司示例分行";
    for (y, seller) in [(272.0, Some(bank)), (310.0, None)] {
        let (invoices, _) = read(&replaced(form(SUMS, "", 0.0), "虚构乙销售有限公司", &[(130.0, y, bank)]), 0.0);
        assert_eq!(invoices[0].text(Field::Seller), seller);
    }
}

#[test]
fn a_credit_code_is_confirmed_by_its_check_character() {
    // The example of GB 32100, annex A.
    for (seen, sure) in [("91350100M000100Y43", true), ("9135O100M000100Y43", true), ("91350100M000700Y43", false)] {
        let (invoices, _) = read(&form(SUMS, seen, 0.0), 0.0);
        assert_eq!(confirmed(&invoices[0], Field::BuyerId).as_deref(), sure.then_some("91350100M000100Y43"));
        assert!(invoices[0].text(Field::BuyerId).is_some());
    }
}

#[test]
fn two_invoices_in_one_picture_are_both_read_or_the_picture_is_reported() {
    let upper = form(SUMS, "", 0.0);
    let lower = upper.iter().map(|(x, y, text)| (*x, y + 330.0, text.replace("42", "43")));
    let mut both: Vec<_> = upper.iter().cloned().chain(lower).collect();
    let (invoices, unread) = read(&both, 0.0);
    assert_eq!(
        (Vec::from_iter(invoices.iter().filter_map(|it| it.text(Field::Number))), unread),
        (vec!["00000042", "00000043"], 0)
    );
    both.remove(upper.len());
    assert_eq!(read(&both, 0.0).1, 1);
}

#[test]
fn a_picture_of_other_text_is_no_invoice_but_one_of_a_few_words_stays_unread() {
    let lines = Vec::from_iter((0..10).map(|row| (50.0, 20.0 * row as f32, "会议将于下午三点开始".to_owned())));
    assert_eq!((read(&lines, 0.0), read(&lines[..2], 0.0)), ((vec![], 0), (vec![], 1)));
}
