//! Any bytes as a document, through everything that the engine does with one.
#![no_main]

use fapiao_engine::{Engine, Failure, Purpose, Tile};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut engine = Engine::default();
    if engine.open(0, bytes.to_vec(), "").is_err() {
        return;
    }
    let tile = Tile { scale: 0.2, turns: 0, x: 0, y: 0, width: 128, height: 128, purpose: Purpose::Screen };
    while let Err(Failure::Needs(needs)) = engine.paint(0, 0, &tile, &mut vec![0; 128 * 128 * 4]) {
        needs.iter().for_each(|need| engine.provide(need, fapiao_engine::read_need(".", need)));
    }
    _ = (engine.text(0, 0), engine.links(0, 0), engine.invoice(0));
    _ = engine.document(0).map(|document| document.outline());
});
