//! Seeded damage inside the parts of a package, where a checksum does not stop it.

use std::io::Read;

use fastrand::Rng;
use flate2::read::DeflateDecoder;

use crate::support::*;

const WORDS: [&str; 12] = ["0", "-1", "1e38", "-1e38", "1e-38", "99999999999", "g", "\"", "<", "&", "\\", "A"];

fn unpack(bytes: &[u8]) -> Sample {
    let archive = rawzip::ZipArchive::from_slice(bytes).unwrap();
    let files = archive.entries().flatten().map(|record| {
        let packed = archive.get_entry(record.wayfinder()).unwrap().data();
        let mut content = Vec::new();
        let content = DeflateDecoder::new(packed).read_to_end(&mut content).map_or(packed.to_vec(), |_| content);
        (fapiao_charset::decode(record.file_path().as_bytes()).into(), content)
    });
    Sample(files.collect())
}

fn damage(content: &mut Vec<u8>, random: &mut Rng) {
    let at = random.usize(..=content.len());
    let digit = content[at..].iter().position(u8::is_ascii_digit).map_or(at, |distance| at + distance);
    match random.u8(..8) {
        0 => content.truncate(at),
        1..4 if at < content.len() => content[at] = random.u8(..),
        _ => drop(content.splice(digit..digit, WORDS[random.usize(..WORDS.len())].bytes())),
    }
}

/// `OFD_MUTATIONS` asks for a longer run.
#[test]
fn damaged_parts_never_panic() {
    let rounds = std::env::var("OFD_MUTATIONS").map_or(400, |rounds| rounds.parse().unwrap());
    let packages = ["specimens/ofd-vat.ofd", "specimens/ofd-digital.ofd", "ofd/fixtures/untidy.ofd"];
    let mut samples = Vec::from(packages.map(|path| unpack(&test_file(path))));
    samples.push(Sample::of("").file(PAGE, fixture("features.xml")));
    let mut drawn = 0;
    for seed in 0..rounds {
        let random = &mut Rng::with_seed(seed);
        let mut sample = samples[seed as usize % samples.len()].clone();
        for _ in 0..random.u8(1..6) {
            let file = random.usize(..sample.0.len());
            damage(sample.0.values_mut().nth(file).unwrap(), random);
        }
        let read = || {
            let mut document = open(sample.zip()).ok()?;
            document.tags();
            document.outline();
            document.scene(0).ok().map(|scene| paint(&scene))
        };
        drawn += u64::from(std::panic::catch_unwind(read).unwrap_or_else(|_| panic!("seed {seed}")).is_some());
    }
    assert!(drawn > rounds / 4, "{drawn}");
}
