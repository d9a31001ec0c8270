//! Adobe's CMaps, as tables.

use std::collections::BTreeMap;

use encoding_rs::GB18030;
use fapiao_fonts::cmap::{CMapTable, CodeSpace, Collection, GbTables, Predefined, Ranges, SHARED_FILE};
use hayro_font::hayro_cmap::{BfString, CMap};

use crate::upstream::Upstream;
use crate::{Files, Result};

/// The first of Adobe-GB1's families, which are the ones that invoices use.
const BUILT_IN_FAMILIES: usize = 6;
const SURROGATE_PAIRS: CodeSpace = CodeSpace { length: 4, first: 0xd800_dc00, last: 0xdbff_dfff };

#[derive(Default)]
struct Mapping {
    spaces: Vec<CodeSpace>,
    cids: BTreeMap<u32, u32>,
}

/// Every file of `cmaps/`.
pub fn tables(upstream: &Upstream) -> Result<Files> {
    let mut files = Files::new();
    for collection in Collection::ALL {
        for family in collection.families() {
            let is_shared = Predefined { family, collection, vertical: false }.shares_file();
            let name = if is_shared { [collection.ordering(), SHARED_FILE].concat() } else { family.to_owned() };
            let bytes = table(upstream, collection, family, |_| true)?.to_bytes();
            files.entry(name + ".bin").or_default().extend(bytes);
        }
        files.insert(
            format!("{}.bin", collection.ordering()),
            Ranges::new(characters(upstream, collection)?).to_bytes(),
        );
    }
    Ok(files)
}

/// The tables that are compiled into the engine.
pub fn built_in(upstream: &Upstream) -> Result<Vec<u8>> {
    let decode = |code: &[u8]| GB18030.decode_without_bom_handling_and_without_replacement(code)?.chars().next();
    let is_private = |character: &char| ('\u{e000}'..='\u{f8ff}').contains(character);
    let han = gb2312_han();
    let none = Ranges::default();
    let from_order = GbTables::parse(&GbTables::to_bytes(&han, [&none; 3], &[])).ok_or("GB2312 does not read back")?;

    let two_bytes = (0x8140..=0xfefe_u16).filter_map(|code| Some((u32::from(code), decode(&code.to_be_bytes())?)));
    let signs =
        two_bytes.filter(|(code, character)| !is_private(character) && from_order.decode(*code) != Some(*character));
    let four_bytes = (0..39_420_u32).filter_map(|place| {
        let digits = [place / 12_600 + 0x81, place / 1260 % 10 + 0x30, place / 10 % 126 + 0x81, place % 10 + 0x30];
        Some((place, decode(&digits.map(|digit| digit as u8))? as u32))
    });
    let narrow = |cid: u32| Collection::Gb1.narrow_cids().iter().any(|&(low, high)| (low..=high).contains(&cid));
    let mut cids = characters(upstream, Collection::Gb1)?;
    cids.retain(|&(cid, code)| (cid < 7717 || narrow(cid)) && from_order.character_of_cid(cid) != char::from_u32(code));

    let families = Collection::Gb1.families().take(BUILT_IN_FAMILIES);
    let narrow_cmaps =
        families.map(|family| table(upstream, Collection::Gb1, family, narrow)).collect::<Result<Vec<_>>>()?;
    let signs = Ranges::new(signs.map(|(code, character)| (code, character as u32)));
    Ok(GbTables::to_bytes(&han, [&signs, &Ranges::new(four_bytes), &Ranges::new(cids)], &narrow_cmaps))
}

/// The Han characters of GB2312, in its order.
pub fn gb2312_han() -> Vec<char> {
    let codes: Vec<u8> = (0xb0..=0xf7).flat_map(|row| (0xa1..=0xfe).flat_map(move |cell| [row, cell])).collect();
    GB18030.decode(&codes).0.chars().filter(|&character| character < '\u{e000}').collect()
}

/// Adobe's terms, which head each of its files.
pub fn licence(upstream: &Upstream) -> Result<String> {
    let text = read(upstream, Collection::Gb1, "Adobe-GB1-UCS2")?;
    let lines = text.lines().filter_map(|line| line.strip_prefix("%%Copyright:")).filter(|line| !line.contains("---"));
    Ok(lines.map(|line| format!("{}\n", line.trim())).collect())
}

fn read(upstream: &Upstream, collection: Collection, name: &str) -> Result<String> {
    upstream.read_text("poppler-data", &format!("share/poppler/cMap/Adobe-{}/{name}", collection.ordering()))
}

fn table(upstream: &Upstream, collection: Collection, family: &str, keep: impl Fn(u32) -> bool) -> Result<CMapTable> {
    let name = |mode| if family == "JIS" { String::from(mode) } else { format!("{family}-{mode}") };
    let Mapping { mut spaces, cids } = mapping(upstream, collection, &name("H"))?;
    // A few CMaps, such as 83pv-RKSJ, are horizontal only.
    let vertical = mapping(upstream, collection, &name("V")).unwrap_or_default().cids;
    if family.contains("UCS2") {
        // Producers write UTF-16 under this name too. Split in two, a pair would throw the rest of its string out of step.
        spaces.push(SURROGATE_PAIRS);
    }
    Ok(CMapTable {
        spaces,
        vertical: Ranges::new(vertical.into_iter().filter(|(code, cid)| keep(*cid) && cids.get(code) != Some(cid))),
        horizontal: Ranges::new(cids.into_iter().filter(|&(_, cid)| keep(cid))),
    })
}

/// Adobe's files have one entry to a line, which is all the syntax that this needs to know.
fn mapping(upstream: &Upstream, collection: Collection, name: &str) -> Result<Mapping> {
    let code = |word: &str| u32::from_str_radix(word.trim_matches(['<', '>']), 16);
    let mut found = Mapping::default();
    let text = read(upstream, collection, name)?;
    let mut section = "";
    for line in text.lines() {
        match (section, &line.split_whitespace().collect::<Vec<_>>()[..]) {
            (_, [base, "usecmap"]) => found = mapping(upstream, collection, &base[1..])?,
            (_, [_, word]) if word.starts_with("begin") => section = word,
            (_, [word]) if word.starts_with("end") => section = "",
            ("begincodespacerange", [first, last]) => {
                found.spaces.push(CodeSpace {
                    length: first.len() as u32 / 2 - 1,
                    first: code(first)?,
                    last: code(last)?,
                });
            }
            ("begincidchar", [only, cid]) => found.cids.extend([(code(only)?, cid.parse()?)]),
            ("begincidrange", [first, last, cid]) => {
                found.cids.extend((code(first)?..=code(last)?).zip(cid.parse()?..))
            }
            _ => {}
        }
    }
    Ok(found)
}

/// Each CID with its character. Of a character with a variation selector, the first is kept.
fn characters(upstream: &Upstream, collection: Collection) -> Result<Vec<(u32, u32)>> {
    let name = format!("Adobe-{}-UCS2", collection.ordering());
    let cmap = CMap::parse(read(upstream, collection, &name)?.as_bytes(), |_| None).ok_or(name + " does not parse")?;
    let is_selector = |character| matches!(character, '\u{fe00}'..='\u{fe0f}' | '\u{e0100}'..);
    let character = |cid| match cmap.lookup_bf_string(cid)? {
        BfString::Char(character) => Some(character).filter(|&character| character != char::REPLACEMENT_CHARACTER),
        BfString::String(text) => text.chars().next().filter(|_| text.chars().skip(1).all(is_selector)),
    };
    Ok((1..=0xffff).filter_map(|cid| Some((cid, character(cid)? as u32))).collect())
}
