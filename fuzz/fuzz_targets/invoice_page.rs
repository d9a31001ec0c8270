//! An invoice's labels and figures, strewn over pages in any place and size.
#![no_main]

#[path = "../../src/invoice/tests/invoice/strewn.rs"]
mod strewn;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    strewn::read(bytes);
});
