//! The layouts and schemas are those of real invoices. Every value is invented.

mod forms;
mod items;
mod layouts;
#[path = "../../../text/tests/text/page.rs"]
mod page;
mod printed_text;
mod properties;
mod qr;
mod records;
mod several;
mod strewn;

use std::rc::Rc;

use fapiao_invoice::{Evidence, Invoice};
use fapiao_scene::Scene;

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
    values.chain(invoice.conflicts.iter().map(|conflict| conflict.code)).collect::<Vec<_>>().join(" | ")
}
