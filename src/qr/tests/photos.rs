//! Codes made by an independent encoder, printed badly and photographed badly.

use fapiao_qr::{Expect, Gray, Symbol, scan};
use fastrand::Rng;
use qrcodegen::{QrCode, QrCodeEcc};

const OLDER: &str = "01,04,000000000000,00000001,934.08,20210925,00000000000000000001,63DC,";
const DIGITAL: &str = "01,32,,00000000000000000042,113.50,20260727,,63DC";
const SIDE: usize = 360;

#[derive(Clone, Copy, Debug, Default)]
struct Print {
    /// Pixels to a module.
    module: f32,
    /// How far ink reaches beyond a module, in modules.
    spread: f32,
    /// How far each pass of the head may be shifted, in modules.
    wobble: f32,
    /// The radius of each of a module's four dots. With 0 it is solid.
    dots: f32,
    turn: f32,
    slant: f32,
    crease: f32,
    shadow: f32,
    blur: usize,
    grain: u8,
}

fn photo(code: &QrCode, print: Print, cover: &dyn Fn(f32, f32) -> bool, rng: &mut Rng) -> Gray {
    let passes: Vec<f32> = (0..64).map(|_| (2.0 * rng.f32() - 1.0) * print.wobble).collect();
    let (sin, cos) = print.turn.sin_cos();
    let is_ink = |x: f32, y: f32| {
        let [x, y] = [x, y].map(|at| (at - SIDE as f32 / 2.0) / print.module);
        let depth = 1.0 + print.slant * (x + 0.6 * y) / 40.0;
        let [x, y] = [cos * x + sin * y, cos * y - sin * x].map(|at| at / depth + code.size() as f32 / 2.0);
        let y = y + print.crease * ((x - 15.0).abs() / 15.0 - 1.0);
        let x = x + passes[((y + 100.0) / 4.5) as usize % 64];
        let module = |dx: f32, dy: f32| code.get_module((x + dx).floor() as i32, (y + dy).floor() as i32);
        let reach = print.spread;
        let is_dot = print.dots == 0.0 || (x.rem_euclid(0.5) - 0.25).hypot(y.rem_euclid(0.5) - 0.25) < print.dots;
        !cover(x, y)
            && is_dot
            && [(-reach, -reach), (reach, -reach), (-reach, reach), (reach, reach)]
                .iter()
                .any(|&(dx, dy)| module(dx, dy))
    };
    let mut ink: Vec<f32> = (0..SIDE * SIDE)
        .map(|at| {
            [0.25, 0.75]
                .map(|part| u8::from(is_ink((at % SIDE) as f32 + part, (at / SIDE) as f32 + part)))
                .iter()
                .sum::<u8>() as f32
                / 2.0
        })
        .collect();
    for step in [1, SIDE].repeat(print.blur) {
        ink = (0..ink.len())
            .map(|at| (ink[at.saturating_sub(step)] + 2.0 * ink[at] + ink[(at + step).min(ink.len() - 1)]) / 4.0)
            .collect();
    }
    let shade = |(at, ink): (usize, f32)| {
        let light = 1.0 - print.shadow * (((at % SIDE + at / SIDE) as f32 - SIDE as f32) / 80.0).clamp(0.0, 1.0);
        ((205.0 - 120.0 * ink) * light) as u8 + rng.u8(..=print.grain)
    };
    Gray { width: SIDE, height: SIDE, shades: ink.into_iter().enumerate().map(shade).collect() }
}

fn texts(gray: &Gray) -> Vec<Option<String>> {
    scan(gray, Expect::Page).into_iter().map(|Symbol { text, .. }| text).collect()
}

fn sharp(code: &QrCode, cover: &dyn Fn(f32, f32) -> bool) -> Gray {
    photo(code, Print { module: 4.0, ..Print::default() }, cover, &mut Rng::with_seed(1))
}

#[test]
fn nine_in_ten_photos_of_dot_matrix_print_are_read_and_none_wrongly() {
    let code = QrCode::encode_text(OLDER, QrCodeEcc::Medium).unwrap();
    let mut misses = Vec::new();
    for seed in 0..50 {
        let rng = &mut Rng::with_seed(seed);
        let module = 3.0 + 4.0 * rng.f32();
        let print = Print {
            module,
            spread: 0.3 * rng.f32(),
            wobble: 0.45 * rng.f32(),
            dots: if rng.u8(..4) == 0 { 0.22 } else { 0.0 },
            turn: rng.u8(..4) as f32 * std::f32::consts::FRAC_PI_2 + 0.4 * (rng.f32() - 0.5),
            slant: 0.16 * (rng.f32() - 0.5),
            crease: 0.6 * rng.f32(),
            shadow: 0.45 * rng.f32(),
            blur: rng.usize(1..module as usize - 1),
            grain: rng.u8(..20),
        };
        let found = texts(&photo(&code, print, &|_, _| false, rng));
        assert!(found.iter().flatten().all(|text| text == OLDER), "{seed}: {found:?}");
        if found != [Some(OLDER.to_owned())] {
            misses.push(format!("{seed} {found:?} {print:.2?}"));
        }
    }
    assert!(misses.len() <= 5, "{}", misses.join("\n"));
}

#[test]
fn a_logo_may_hide_more_than_plain_correction_can_repair() {
    for last in 0..5 {
        let text = DIGITAL.replace("42", &format!("4{last}"));
        let code = QrCode::encode_text(&text, QrCodeEcc::Low).unwrap();
        assert_eq!(code.size(), 29);
        assert_eq!(texts(&sharp(&code, &|x, y| (x - 14.5).abs().max((y - 14.5).abs()) < 3.5)), [Some(text)]);
    }
}

#[test]
fn every_version_and_level_is_repaired_when_a_finder_is_gone() {
    for level in [QrCodeEcc::Low, QrCodeEcc::Medium, QrCodeEcc::Quartile, QrCodeEcc::High] {
        for padding in (0..130).step_by(60) {
            let text = format!("{DIGITAL}{}", "x".repeat(padding));
            let code = QrCode::encode_text(&text, level).unwrap();
            assert_eq!(texts(&sharp(&code, &|x, y| x < 8.0 && y < 8.0)), [Some(text)], "{level:?} {padding}");
        }
    }
}

#[test]
fn light_on_dark_is_read() {
    let mut gray = sharp(&QrCode::encode_text(DIGITAL, QrCodeEcc::Medium).unwrap(), &|_, _| false);
    gray.shades.iter_mut().for_each(|shade| *shade = !*shade);
    assert_eq!(texts(&gray), [Some(DIGITAL.to_owned())]);
}

#[test]
fn a_code_that_cannot_be_read_is_reported_and_never_guessed() {
    let code = QrCode::encode_text(OLDER, QrCodeEcc::Low).unwrap();
    assert_eq!(texts(&sharp(&code, &|x, y| x.hypot(y) < 19.0)), [None]);
    for seed in (0..30).step_by(3) {
        let mut rng = Rng::with_seed(seed);
        let worn: Vec<bool> = (0..64 * 64).map(|_| rng.u8(..100) < 2 + seed as u8).collect();
        let found =
            texts(&sharp(&code, &|x, y| x > 9.0 && y > 9.0 && worn[(y as usize * 64 + x as usize) % worn.len()]));
        assert!(found == [None] || found == [Some(OLDER.to_owned())], "{seed}: {found:?}");
    }
}

#[test]
fn noise_and_blank_paper_hold_no_code() {
    let mut rng = Rng::with_seed(1);
    for grain in [1, 2, 5] {
        let cells: Vec<u8> = (0..SIDE * SIDE).map(|_| if rng.bool() { 30 } else { 220 }).collect();
        let shades = (0..SIDE * SIDE).map(|at| cells[at / SIDE / grain * SIDE + at % SIDE / grain]).collect();
        assert_eq!(texts(&Gray { width: SIDE, height: SIDE, shades }), []);
    }
    for side in [0, 1, 3, 50] {
        assert_eq!(texts(&Gray { width: side, height: side, shades: vec![0; side * side] }), []);
    }
}
