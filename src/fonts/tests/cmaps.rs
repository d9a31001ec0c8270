//! The CMap tables, against the WHATWG encodings and against the interpreter's own CMap parser.

mod support;

use encoding_rs::{BIG5, EUC_JP, EUC_KR, GB18030, GBK, SHIFT_JIS};
use fapiao_fonts::cmap::{CMapTable, CodeSpace, Collection, Detail, GbTables, Predefined, Ranges};
use fapiao_fonts::{Library, Unavailable};
use fastrand::Rng;

fn code_of(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0, |code, &byte| code << 8 | u32::from(byte))
}

fn named(name: &str) -> Predefined {
    Predefined::named(name.as_bytes()).expect(name)
}

fn waiting<T>(library: &Library, attempt: impl Fn() -> Result<T, Unavailable>) -> T {
    loop {
        match attempt() {
            Ok(value) => return value,
            Err(why) => assert!(support::serve(library).is_some(), "{why:?}"),
        }
    }
}

fn random_ranges(random: &mut Rng, count: usize) -> (Vec<(u32, u32)>, Ranges) {
    let mut pair = (0, 1);
    let step = |_| {
        pair = (
            pair.0 + if random.bool() { 1 } else { random.u32(1..9) },
            if random.bool() { pair.1 + 1 } else { random.u32(1..9999) },
        );
        pair
    };
    let pairs: Vec<_> = (0..count).map(step).collect();
    (pairs.clone(), Ranges::new(pairs))
}

#[test]
fn the_built_in_tables_decode_all_of_gb18030() {
    for character in ('\0'..'\u{e000}').chain('\u{f900}'..='\u{ffef}').chain(['𠀀', '𤇾', '𬭳']) {
        let code = code_of(&GB18030.encode(&character.to_string()).0);
        assert_eq!(GbTables::built_in().decode(code), Some(character), "{code:x}");
    }
    for code in [0x80, 0x817f, 0x81ff, 0xd7fa, 0xffff, 0x8130_8100, 0xfe39_fe39] {
        assert_eq!(GbTables::built_in().decode(code), None, "{code:x}");
    }
}

#[test]
fn the_encodings_of_invoices_need_no_file() {
    let library = Library::default();
    for name in ["UniGB-UCS2-H", "UniGB-UTF16-V", "GBK-EUC-H", "GBKp-EUC-H", "GBK2K-H", "GB-EUC-H"] {
        let code = if name.starts_with("Uni") { '税' as u32 } else { 0xcbb0 };
        assert_eq!(library.cmaps().character_of_code(named(name), code), Ok(Some('税')));
        assert!(library.cmaps().table_of(named(name), Detail::NarrowGlyphs).unwrap().cid(0x41, false).is_some());
    }
    assert_eq!(library.cmaps().character_of_cid(Collection::Gb1, 940), Ok(Some('啊')));
    assert_eq!(library.cmaps().character_of_cid(Collection::Gb1, 7702), Ok(Some('齄')));
    assert_eq!(library.take_needs(), [""; 0]);
}

#[test]
fn codes_lead_through_their_cids_to_their_characters() {
    let library = Library::default();
    let samples = [
        ("GBK-EUC", GBK, "A发票堃，"),
        ("GBpc-EUC", GBK, "A发票，"),
        ("ETen-B5", BIG5, "A統一發票，"),
        ("HKscs-B5", BIG5, "A統一發票"),
        ("90ms-RKSJ", SHIFT_JIS, "A請求書はｶﾅ、"),
        ("EUC", EUC_JP, "A請求書は、"),
        ("KSCms-UHC", EUC_KR, "A세금똠稅"),
    ];
    for (family, encoding, text) in samples {
        let cmap = named(&format!("{family}-H"));
        let table = waiting(&library, || library.cmaps().table_of(cmap, Detail::Full));
        for character in text.chars() {
            let bytes = encoding.encode(&character.to_string()).0.into_owned();
            let cid = table.cid(code_of(&bytes), false).unwrap();
            assert_eq!(
                waiting(&library, || library.cmaps().character_of_cid(cmap.collection, cid)),
                Some(character),
                "{family}"
            );
            let vertical = Predefined { vertical: true, ..cmap };
            assert_eq!(
                waiting(&library, || library.cmaps().character_of_code(vertical, code_of(&bytes))),
                Some(character)
            );
        }
    }
}

#[test]
fn every_predefined_cmap_loads_once_and_parses() {
    let library = Library::default();
    for family in Collection::ALL.into_iter().flat_map(Collection::families) {
        let across = waiting(&library, || library.cmaps().table_of(named(&format!("{family}-H")), Detail::Full));
        let down = library.cmaps().table_of(named(&format!("{family}-V")), Detail::Full).unwrap();
        assert!(std::rc::Rc::ptr_eq(&across, &down) && !across.spaces.is_empty(), "{family}");
    }
    assert_eq!(named("V"), named("JIS-V"));
    assert_eq!(Predefined::named(b"../GBK-EUC-H"), None);
}

#[test]
fn a_table_means_the_same_as_a_file() {
    let mut random = Rng::with_seed(5);
    for _ in 0..200 {
        let ((pairs, horizontal), (overrides, vertical)) =
            (random_ranges(&mut random, 80), random_ranges(&mut random, 30));
        let table = CMapTable { spaces: vec![CodeSpace { length: 2, first: 0, last: 0xffff }], horizontal, vertical };
        assert_eq!(CMapTable::parse(&table.to_bytes()).as_ref(), Some(&table));
        let is_vertical = random.bool();
        for code in 0..400 {
            let listed =
                overrides.iter().filter(|_| is_vertical).chain(&pairs).find(|pair| pair.0 == code).map(|pair| pair.1);
            assert_eq!(table.cid(code, is_vertical), listed);
        }
    }
}

#[test]
fn a_cut_table_is_refused_and_a_damaged_one_is_harmless() {
    let mut random = Rng::with_seed(6);
    for _ in 0..2000 {
        let (horizontal, vertical) = (random_ranges(&mut random, 9).1, random_ranges(&mut random, 3).1);
        let mut bytes =
            CMapTable { spaces: vec![CodeSpace { length: 1, first: 0, last: 99 }], horizontal, vertical }.to_bytes();
        assert_eq!(CMapTable::parse(&bytes[..random.usize(..bytes.len())]), None);
        let at = random.usize(..bytes.len());
        bytes[at] = random.u8(..);
        assert!(CMapTable::parse(&bytes).is_none_or(|table| table.to_bytes().len() <= bytes.len()));
    }
}
