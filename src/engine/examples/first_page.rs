//! Draws the first page of a PDF or OFD file, and prints the invoice's facts. From the project's root:
//!
//! ```sh
//! cargo run -p fapiao-engine --example first_page -- tests/specimens/ofd-vat.ofd page.png
//! ```

use std::error::Error;
use std::{env, fs};

use fapiao_engine::Reader;

fn main() -> Result<(), Box<dyn Error>> {
    let [input, output] = &env::args().skip(1).collect::<Vec<_>>()[..] else {
        return Err("usage: first_page FILE PICTURE.png".into());
    };
    let mut reader = Reader::new(".");
    let mut document = reader.open(fs::read(input)?)?;
    fs::write(output, document.render(0, 1600)?.into_png()?)?;
    println!("{:#?}", document.invoice()?);
    for (_, warning) in document.warnings() {
        eprintln!("warning: {}", warning.message);
    }
    Ok(())
}
