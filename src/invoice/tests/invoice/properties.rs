use fapiao_invoice::{FIELDS, Invoice};
use fapiao_scene::{Scene, Transform};
use fastrand::Rng;
use qrcodegen::{QrCode, QrCodeEcc};

use crate::forms::{DIGITAL, VAT, Values, digital, vat};
use crate::page::Page;
use crate::qr::{PAYLOAD, picture, scene_of};
use crate::records::DIGITAL_XML;
use crate::{ByName, of_page, of_scenes, of_xml, summary};

/// Whatever `part` states, `whole` states too.
#[track_caller]
fn assert_part_of(part: Option<Invoice>, whole: &Invoice, case: impl std::fmt::Display) {
    for field in FIELDS {
        let stated = |invoice: &Invoice| invoice.written(field).zip(invoice.source(field));
        assert!(part.as_ref().and_then(stated).is_none_or(|it| Some(it) == stated(whole)), "{case}: {field:?}");
    }
}

#[test]
fn scale_drift_jitter_and_order_change_nothing() {
    for seed in 0..150 {
        let mut rng = Rng::with_seed(seed);
        let (form, values): (fn(Values) -> Page, _) = if rng.bool() { (vat, VAT) } else { (digital, DIGITAL) };
        let mut page = form(Values { drift: 8.0 * rng.f32() - 4.0, ..values });
        let scale = 0.4 + 0.9 * rng.f32();
        for glyph in &mut page.glyphs {
            glyph.transform = glyph.transform.post_translate(0.4 * rng.f32(), 0.4 * rng.f32()).post_scale(scale, scale);
        }
        assert_eq!(summary(of_page(page.shuffled(seed))), summary(of_page(form(values))), "seed {seed}");
    }
}

#[test]
fn a_record_that_is_cut_short_says_less_and_nothing_else() {
    let whole = of_xml(DIGITAL_XML).unwrap();
    for length in 0..DIGITAL_XML.len() {
        assert_part_of(of_xml(&DIGITAL_XML.as_bytes()[..length]), &whole, length);
    }
}

#[test]
fn mangled_values_are_refused_or_well_formed() {
    let alphabet: Vec<_> = "0123456789.,-¥年: 壹亿圆é".chars().collect();
    let is_sum = |text: &str| text.parse::<f64>().is_ok() && text.rfind('.') == Some(text.len() - 3);
    for seed in 0..1500 {
        let mut rng = Rng::with_seed(seed);
        let junk: String = (0..rng.usize(..24)).map(|_| alphabet[rng.usize(..alphabet.len())]).collect();
        let invoice = of_xml(DIGITAL_XML.replace("1130.05", &junk).replace("2026-07-27", &junk)).unwrap();
        assert!(invoice.get("total").is_none_or(is_sum), "{junk}");
        assert!(invoice.get("date").is_none_or(|date| date.len() == 10), "{junk}");
        if seed < 150 {
            let invoice = of_page(vat(Values { words: "", total: "", ..VAT }).at(180.0, 287.0, &junk)).unwrap();
            assert!(invoice.get("total").is_none_or(is_sum), "{junk}");
        }
    }
}

#[test]
fn a_damaged_code_is_read_right_or_not_at_all() {
    let whole = of_scenes([scene_of(PAYLOAD)]).unwrap();
    let code = QrCode::encode_text(PAYLOAD, QrCodeEcc::Medium).unwrap();
    let mut read = 0;
    for seed in 0..80 {
        let mut rng = Rng::with_seed(seed);
        let node = picture(code.size() as u32, Transform::from_scale(56.0, 56.0), &mut |x, y| {
            let is_flipped = x > 8 && y > 8 && rng.u64(..800) < seed;
            255 * u8::from(code.get_module(x as i32, y as i32) == is_flipped)
        });
        let invoice = of_scenes([Scene { nodes: vec![node], ..Page::default().scene() }]);
        read += usize::from(invoice.is_some());
        assert_part_of(invoice, &whole, seed);
    }
    assert!((10..70).contains(&read), "{read}");
}

#[test]
fn strewn_words_give_well_formed_rows() {
    let mut rows = 0;
    for seed in 0..400 {
        let mut bytes = vec![0; 1280];
        Rng::with_seed(seed).fill(&mut bytes);
        for item in crate::strewn::read(&bytes).into_iter().flat_map(|invoice| invoice.items) {
            assert!(item.amount.is_some(), "seed {seed}");
            rows += 1;
        }
    }
    assert!(rows > 50, "{rows}");
}
