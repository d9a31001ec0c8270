use std::rc::Rc;

use fapiao_invoice::{FIELDS, Source};
use fapiao_invoice::{Field, Invoice, Reader};
use fapiao_scene::{FillRule, Image, Node, Paint, PathBuilder, PixelFormat, Raster, Rect, Scene, Transform};
use qrcodegen::{QrCode, QrCodeEcc};

use crate::forms::{DIGITAL, NUMBER, digital};
use crate::page::Page;
use crate::{of_scenes, summary};

pub const PAYLOAD: &str = "01,10,000000000000,00000001,934.08,20210925,00000000000000000001,63DC,";
const READ: &str = "vat-ordinary | 000000000000 | 00000001 | 2021-09-25 | - | - | - | - | 934.08 | - | -";
const PLACE: Transform = Transform { sx: 56.0, ky: 0.0, kx: 0.0, sy: 56.0, tx: 20.0, ty: 12.0 };

fn encode(text: &str) -> QrCode {
    QrCode::encode_text(text, QrCodeEcc::Medium).unwrap()
}

pub fn picture(side: u32, transform: Transform, shade: &mut dyn FnMut(u32, u32) -> u8) -> Node {
    let data = (0..side * side).map(|at| shade(at % side, at / side)).collect();
    let color = Raster::new(side, side, PixelFormat::Gray, data).unwrap();
    Node::Image { image: Rc::new(Image::Picture { color, alpha: None }), transform, opacity: 1.0 }
}

/// `margin` is in modules.
fn image(code: &QrCode, side: u32, margin: i32, transform: Transform) -> Node {
    let module = |at: u32| ((at as f32 + 0.5) * (code.size() + 2 * margin) as f32 / side as f32) as i32 - margin;
    picture(side, transform, &mut |x, y| if code.get_module(module(x), module(y)) { 30 } else { 240 })
}

fn scan(page: Page, nodes: Vec<Node>) -> String {
    let mut scene = page.scene();
    scene.nodes.extend(nodes);
    summary(of_scenes([scene]))
}

pub fn scene_of(text: &str) -> Scene {
    Scene { nodes: vec![image(&encode(text), 200, 1, PLACE)], ..Page::default().scene() }
}

#[test]
fn images_of_any_resolution_scan() {
    let code = encode(PAYLOAD);
    for (side, margin) in [(code.size() as u32, 0), (60, 0), (75, 1), (100, 4), (133, 0), (300, 8), (1666, 2)] {
        assert_eq!(scan(Page::default(), vec![image(&code, side, margin, PLACE)]), READ, "{side}");
    }
}

#[test]
fn every_length_and_level_of_correction_scans() {
    for level in [QrCodeEcc::Low, QrCodeEcc::Medium, QrCodeEcc::Quartile, QrCodeEcc::High] {
        for padding in (0..130).step_by(13) {
            let code = QrCode::encode_text(&format!("{PAYLOAD}{}", "x".repeat(padding)), level).unwrap();
            assert_eq!(scan(Page::default(), vec![image(&code, 300, 1, PLACE)]), READ, "{level:?} {padding}");
        }
    }
}

#[test]
fn turned_and_mirrored_codes_scan() {
    for (degrees, mirror) in [(90.0, 1.0), (180.0, 1.0), (0.0, -1.0), (270.0, -1.0), (7.0, 1.0)] {
        let transform = PLACE.post_scale(1.0, mirror).post_rotate(degrees).post_translate(300.0, 300.0);
        assert_eq!(scan(Page::default(), vec![image(&encode(PAYLOAD), 150, 2, transform)]), READ, "{degrees}");
    }
}

#[test]
fn codes_drawn_as_paths_scan() {
    let code = encode(PAYLOAD);
    let cells = (0..code.size().pow(2)).map(|at| (at % code.size(), at / code.size()));
    let squares =
        cells.filter(|&(x, y)| code.get_module(x, y)).flat_map(|(x, y)| Rect::from_xywh(x as f32, y as f32, 1.0, 1.0));
    let squares: Vec<_> = squares.collect();
    for (per_path, module) in [(1, 1.5), (1, 4.0), (20, 1.5), (squares.len(), 1.5)] {
        let fill = |squares: &[Rect]| {
            let mut path = PathBuilder::new();
            squares.iter().for_each(|square| path.push_rect(*square));
            let transform = Transform::from_row(module, 0.0, 0.0, module, 20.0, 20.0);
            Node::Fill {
                path: path.finish().unwrap(),
                transform,
                rule: FillRule::NonZero,
                paint: Paint::Solid([0, 0, 0, 255]),
            }
        };
        assert_eq!(scan(Page::default(), squares.chunks(per_path).map(fill).collect()), READ, "{per_path} {module}");
    }
}

#[test]
fn a_crooked_and_noisy_scan_gives_what_its_code_says() {
    let (code, mut rng) = (encode(PAYLOAD), fastrand::Rng::with_seed(1));
    let sheet = picture(1200, Transform::from_scale(600.0, 600.0), &mut |x, y| {
        let (x, y) = (x as f32 + 0.03 * y as f32 - 80.0, y as f32 - 0.03 * x as f32 - 60.0);
        rng.u8(..50) + if code.get_module((x / 3.1).floor() as i32, (y / 3.1).floor() as i32) { 40 } else { 190 }
    });
    assert_eq!(scan(Page::default(), vec![sheet]), READ);
}

#[test]
fn a_small_code_in_a_large_picture_is_found_with_or_without_enlarging_it() {
    let code = encode(PAYLOAD);
    for module in [1.7, 4.0] {
        let at = |pixel: u32| ((pixel as f32 - 99.5) / module).floor() as i32;
        let shade = &mut |x, y| if code.get_module(at(x), at(y)) { 30 } else { 240 };
        let photo = picture(1700, Transform::from_scale(390.0, 390.0), shade);
        assert_eq!(scan(Page::default(), vec![photo]), READ, "{module}");
    }
}

#[test]
fn of_two_codes_on_a_stack_that_of_the_top_sheet_comes_first() {
    let [beneath, top] =
        ["00000002", "00000003"].map(|number| encode(&PAYLOAD.replacen(",00000001", &format!(",{number}"), 1)));
    // The smaller code is found first.
    let shade = &mut |x: u32, y: u32| {
        let is_dark = |code: &QrCode, top: i32, module: i32| {
            code.get_module((x as i32 - 40).div_euclid(module), (y as i32 - top).div_euclid(module))
        };
        if is_dark(&beneath, 40, 3) || is_dark(&top, 220, 4) { 30 } else { 240 }
    };
    let mut reader = Reader::default();
    reader.add_page(
        0,
        &Scene { nodes: vec![picture(1200, Transform::from_scale(390.0, 390.0), shade)], ..Page::default().scene() },
    );
    let invoices = reader.invoices();
    assert_eq!(Vec::from_iter(invoices.iter().filter_map(|it| it.text(Field::Number))), ["00000003", "00000002"]);
}

#[test]
fn payloads_of_every_kind() {
    let cases = [
        (
            "01,31,,26000000000000000042,-113.5,20260727,,",
            "digital-special | - | 26000000000000000042 | 2026-07-27",
            "-113.50",
        ),
        ("01,61,0,26000000000000000042,1100.00,20260727,0", "air | - | 26000000000000000042 | 2026-07-27", "1100.00"),
        ("01,51,,26000000000000000042,184.50,20260727,,53aa", "rail | - | 26000000000000000042 | 2026-07-27", "184.50"),
        (
            "CZ-EI-00,1.0.0,00060121,0000000042,Ab12Cd,20260727,41.00",
            "fiscal | 00060121 | 0000000042 | 2026-07-27",
            "41.00",
        ),
        (
            "https://bcfp.shenzhen.chinatax.gov.cn/verify/scan?hash=0&bill_num=00000042&total_amount=705",
            "blockchain | - | 00000042 | -",
            "7.05",
        ),
    ];
    for (text, head, total) in cases {
        assert_eq!(summary(of_scenes([scene_of(text)])), format!("{head} | - | - | - | - | - | - | {total}"));
    }
    assert_eq!(summary(of_scenes([scene_of(&PAYLOAD.replace("63DC", "63DD"))])), READ);
    assert_eq!(summary(of_scenes([scene_of("https://example.com/?bill_num=00000042")])), "no invoice");
}

#[test]
fn the_sum_in_a_code_may_be_with_or_without_tax_but_not_another() {
    let with = |sum| {
        let mut scene = digital(DIGITAL).scene();
        scene.nodes.extend(scene_of(&format!("01,32,,{NUMBER},{sum},20260727,,")).nodes);
        let invoice = of_scenes([scene]).unwrap();
        let from_code: Vec<_> = FIELDS.into_iter().filter(|&field| invoice.source(field) == Some(Source::Qr)).collect();
        (from_code[3].name(), invoice.conflicts.iter().map(crate::code_of).collect::<Vec<_>>())
    };
    assert_eq!(with("1130.05"), ("total", vec![]));
    assert_eq!(with("1000.00"), ("amount", vec![]));
    assert_eq!(with("-1130.05"), ("total", vec!["disagreement", "sum"]));
    assert_eq!(with("113.05"), ("total", vec!["disagreement", "sum"]));
}

/// A screenshot at this place. With no `number`, its code is too blurred to show.
fn screenshot(number: Option<usize>, [left, top, width]: [f32; 3]) -> Node {
    let code = encode(&format!("01,32,,{:020},100.00,20260727,,", number.unwrap_or(0)));
    let transform = Transform::from_row(width, 0.0, 0.0, 0.66 * width, left, top);
    let shade = |at: u32| {
        let (x, y) = ((at % 900) as i32, (at / 900) as i32);
        let is_word = y > 150 && y % 40 < 14 && x % 12 < 4;
        if is_word || number.is_some() && code.get_module(x / 3 - 8, y / 3 - 8) { 30 } else { 245 }
    };
    let color = Raster::new(900, 594, PixelFormat::Gray, (0..900 * 594).map(shade).collect()).unwrap();
    Node::Image { image: Rc::new(Image::Picture { color, alpha: None }), transform, opacity: 1.0 }
}

/// The numbers of the invoices with their places, and the places that could not be read.
fn account(mut scene: Scene, nodes: Vec<Node>) -> (Vec<(usize, Rect)>, Vec<Rect>) {
    (scene.width, scene.height) = (600.0, 850.0);
    scene.nodes.extend(nodes);
    let mut reader = Reader::default();
    reader.add_page(0, &scene);
    let brief = |it: Invoice| (it.text(Field::Number).unwrap()[14..].parse().unwrap(), it.extent.unwrap().start.rect);
    (reader.invoices().into_iter().map(brief).collect(), reader.unread().iter().map(|it| it.place.rect).collect())
}

#[test]
fn every_screenshot_on_a_sheet_is_read_or_reported() {
    let place = |at: usize| [(at % 3) as f32 * 200.0, (at / 3) as f32 * 140.0, 200.0];
    let nodes = (0..12).map(|at| screenshot(Some(at + 1).filter(|_| at != 4), place(at))).collect();
    let (read, unread) = account(Page::default().scene(), nodes);
    assert_eq!(Vec::from_iter(read.iter().map(|it| it.0)), [1, 2, 3, 4, 6, 7, 8, 9, 10, 11, 12]);
    assert_eq!((read[1].1.left(), read[1].1.right()), (200.0, 400.0));
    assert_eq!(Vec::from_iter(unread.iter().map(|rect| [rect.left(), rect.top(), rect.width()])), [place(4)]);
}

#[test]
fn a_screenshot_beside_a_typeset_invoice_is_read_or_reported_and_is_no_part_of_it() {
    for number in [Some(7), None] {
        let (read, unread) = account(digital(DIGITAL).scene(), vec![screenshot(number, [10.0, 450.0, 580.0])]);
        assert_eq!((read.len(), unread.len()), if number.is_some() { (2, 0) } else { (1, 1) });
        assert_eq!(read[0].1.bottom(), 450.0);
    }
}

#[test]
fn a_background_or_a_plain_picture_beside_an_invoice_is_no_alarm() {
    let plain =
        picture(500, Transform::from_row(300.0, 0.0, 0.0, 300.0, 100.0, 500.0), &mut |x, y| ((x + y) / 4) as u8);
    let (read, unread) = account(digital(DIGITAL).scene(), vec![screenshot(None, [0.0, 0.0, 600.0]), plain]);
    assert_eq!((read.len(), unread.len()), (1, 0));
}
