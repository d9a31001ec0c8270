//! Generates the TypeScript declarations of all that crosses as JSON, and fails if the committed ones are stale.
//!
//! To update them: `UPDATE_TYPES=1 cargo test -p fapiao-ledger --lib && npx prettier --write www/*/generated-types.ts`

use fapiao_invoice_model as model;
use ts_rs::{Config, TS};

const NOTICE: &str = "// Generated from the Rust types by src/ledger/src/typescript.rs. Do not edit.\n";

const INVOICE_HEAD: &str = "
/** In points from the top left of the page as displayed. */
export type Rect = [left: number, top: number, right: number, bottom: number];

/** The facts that have a source, and that sources can disagree on. */
export type InvoiceField = Exclude<FactName, 'checkCode' | 'remark' | 'drawer'>;

/** A fact that is not printed has no entry. */
export interface InvoicePlaces extends Partial<Record<FactName, Place>> { items: (Place | null)[] }
";

fn declare<T: TS>() -> String {
    format!("\n{}export {}\n", T::docs().unwrap_or_default(), T::decl(&Config::new()))
}

/// Prettier formats the files, so layout and the punctuation that it chooses are not compared.
fn assert_current(path: &str, head: &str, declarations: &[String]) {
    let path = format!("{}/../../{path}", env!("CARGO_MANIFEST_DIR"));
    let wanted = [NOTICE, head, &declarations.concat()].concat();
    if std::env::var_os("UPDATE_TYPES").is_some() {
        std::fs::write(&path, &wanted).unwrap();
    }
    let essence = |text: &str| text.replace(|it: char| it.is_whitespace() || ",;|'\"".contains(it), "");
    assert!(essence(&std::fs::read_to_string(&path).unwrap()) == essence(&wanted), "{path} is stale: see {}", file!());
}

#[test]
fn the_invoice_types_are_current() {
    let declarations = [
        declare::<model::InvoiceJson>(),
        declare::<model::Kind>(),
        declare::<model::Field>(),
        declare::<model::Source>(),
        declare::<model::Money>(),
        declare::<model::Date>(),
        declare::<model::Item>(),
        declare::<model::Trip>(),
        declare::<model::Conflict>(),
        declare::<model::Doubt>(),
        declare::<model::PlaceJson>(),
        declare::<model::ItineraryJson>(),
        declare::<model::Unread>(),
        declare::<model::UnreadCause>(),
    ];
    assert_current("www/api/generated-types.ts", INVOICE_HEAD, &declarations);
}

#[test]
fn the_ledger_types_are_current() {
    let declarations = [
        declare::<crate::Tally>(),
        declare::<crate::Verdict>(),
        declare::<crate::Mark>(),
        declare::<crate::MarkCode>(),
        declare::<crate::Printed>(),
        declare::<crate::Refusal>(),
        declare::<crate::Sheet>(),
        declare::<crate::Cell>(),
    ];
    assert_current(
        "www/engine/generated-types.ts",
        "import type { IsoDate, Money } from '../api/types.js';",
        &declarations,
    );
}
