//! Turns linked wasm modules into the files of the package.
//!
//! - `bindings MODULE NAME OUT_FOLDER` runs wasm-bindgen, at the version in our own lock file.
//! - `split MODULE RULES OUT_FOLDER SIZES strict|lenient` cuts the engine into a core and parts that load on demand.
//!   A strict run fails if a rule matches nothing.

mod emit;
mod linked;
mod plan;
mod rules;

use std::fs;
use std::path::Path;

use anyhow::{Result, bail, ensure};

fn main() -> Result<()> {
    let args: Vec<String> = std::env::args().skip(1).collect();
    match args.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["bindings", module, name, out] => bindings(module, name, out),
        ["split", module, rules, out, sizes, mode @ ("strict" | "lenient")] => {
            split(module, rules, Path::new(out), sizes, mode == "strict")
        }
        _ => bail!("usage: bindings MODULE NAME OUT_FOLDER | split MODULE RULES OUT_FOLDER SIZES strict|lenient"),
    }
}

fn bindings(module: &str, name: &str, out: &str) -> Result<()> {
    let mut bindgen = wasm_bindgen_cli_support::Bindgen::new();
    bindgen.input_path(module).out_name(name).web(true)?.typescript(true).omit_default_module_path(true).generate(out)
}

fn split(module: &str, rules: &str, out: &Path, sizes: &str, is_strict: bool) -> Result<()> {
    let bytes = fs::read(module)?;
    let linked = linked::Linked::read(&bytes)?;
    let rules = rules::Rules::parse(&fs::read_to_string(rules)?)?;
    let functions = (0..linked.items.len()).filter(|item| linked.is_function(*item));
    let unmatched = rules.unmatched(functions.flat_map(|item| &linked.items[item].names));
    if !unmatched.is_empty() {
        eprintln!(
            "These lines of parts.txt match no function, which was renamed or inlined:\n{}",
            unmatched.join("\n")
        );
        ensure!(!is_strict, "mend or remove them");
    }
    let plan = plan::Plan::new(&linked, &rules);
    fs::write(out.join("core.wasm"), emit::core(&linked, &plan)?)?;
    for (number, name) in rules.parts.iter().enumerate() {
        fs::write(out.join(format!("{name}.wasm")), emit::part(&linked, &plan, number)?)?;
    }
    Ok(fs::write(sizes, plan.sizes(&linked, &rules))?)
}
