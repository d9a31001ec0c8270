#![no_main]

use fapiao_fonts::cmap::{CMapTable, GbTables};

libfuzzer_sys::fuzz_target!(|input: (u32, bool, &[u8])| {
    let (code, vertical, bytes) = input;
    GbTables::built_in().decode(code);
    let Some(table) = CMapTable::parse(bytes) else { return };
    table.cid(code, vertical);
    assert_eq!(CMapTable::parse(&table.to_bytes()), Some(table));
});
