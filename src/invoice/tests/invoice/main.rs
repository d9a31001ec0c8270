//! The layouts and schemas are those of real invoices. Every value is invented.

mod forms;
mod items;
mod layouts;
#[path = "../../../text/tests/text/page.rs"]
mod page;
mod printed_text;
mod properties;
mod qr;
mod recognized;
mod records;
mod ruled;
mod several;
mod strewn;
mod travel;

use std::rc::Rc;

use fapiao_invoice::{Conflict, ConflictCode, Evidence, Field, Invoice};
use fapiao_scene::Scene;

/// Lets a test compare any field with the text that the public API gives.
trait ByName {
    fn get(&self, name: &str) -> Option<&'static str>;
}

impl ByName for Invoice {
    fn get(&self, name: &str) -> Option<&'static str> {
        self.written(Field::named(name).unwrap()).map(|text| &*text.leak())
    }
}

fn code_of(conflict: &Conflict) -> &'static str {
    match conflict.code {
        ConflictCode::Disagreement => "disagreement",
        ConflictCode::Sum => "sum",
        ConflictCode::Items => "items",
    }
}

fn of_scenes(scenes: impl IntoIterator<Item = Scene>) -> Option<Invoice> {
    let pages: Vec<_> = scenes.into_iter().map(Rc::new).collect();
    fapiao_invoice::read(Evidence { pages: &pages, ..Evidence::default() })
}

fn of_page(page: page::Page) -> Option<Invoice> {
    of_scenes([page.scene()])
}

fn of_xml(xml: impl Into<Vec<u8>>) -> Option<Invoice> {
    fapiao_invoice::read(Evidence { xml: &[xml.into()], ..Evidence::default() })
}

/// Every field in order, with `-` for one that is null, and then the code of each conflict.
fn summary(invoice: Option<Invoice>) -> String {
    let Some(invoice) = invoice else { return "no invoice".into() };
    let names = "kind code number date buyer buyerId seller sellerId amount tax total".split(' ');
    let values = names.map(|name| invoice.get(name).unwrap_or("-"));
    values.chain(invoice.conflicts.iter().map(code_of)).collect::<Vec<_>>().join(" | ")
}
