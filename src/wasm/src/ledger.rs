//! The calls about a batch. Each takes its data as JSON, in its first inputs.

use fapiao_engine::Failure;
use fapiao_engine::scene::Error;
use fapiao_ledger::{Entry, File, Invoice, Language, Rules, Sheet};
use serde::de::DeserializeOwned;

use crate::session::{Session, serve};

/// Inputs: the entries, the rules and the language.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn tally() {
    serve(|session, json| {
        let (entries, rules): (Vec<Entry>, Rules) = (parsed(session)?, parsed(session)?);
        json.serialize(&fapiao_ledger::tally(&entries, &rules, Language::of(&session.text())));
        Ok(())
    });
}

/// Inputs: as for `tally`.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn ledger_sheets() {
    serve(|session, json| sheets(session).map(|sheets| json.serialize(&sheets)));
}

/// Inputs: as for `tally`. Answers with the file.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn ledger_csv() {
    serve(|session, _| {
        let csv = fapiao_ledger::to_csv(&sheets(session)?[0]);
        session.set_payload(csv.into_bytes());
        Ok(())
    });
}

/// Inputs: the files and the template.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn rename_files() {
    serve(|session, json| {
        let files: Vec<File> = parsed(session)?;
        json.serialize(&fapiao_ledger::rename(&files, &session.text()));
        Ok(())
    });
}

/// Inputs: the correction and the language.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn correct_invoice() {
    serve(|session, json| {
        json.serialize(&fapiao_ledger::correct(parsed(session)?, Language::of(&session.text())));
        Ok(())
    });
}

/// Inputs: the invoice, the rules and the language. The host wrote the first two, so it is told what is wrong with them.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn check_invoice() {
    serve(|session, json| {
        let invoice = serde_json::from_str::<Invoice>(&session.text()).map_err(|error| blame("invoice", &error));
        let rules = serde_json::from_str::<Rules>(&session.text()).map_err(|error| blame("rules", &error));
        json.serialize(&invoice.and_then(|invoice| Ok(rules?.check(&invoice, Language::of(&session.text())))));
        Ok(())
    });
}

/// Without the line and column, which are of JSON that the host never saw.
fn blame(what: &str, error: &serde_json::Error) -> String {
    format!("Invalid {what}: {}.", error.to_string().split(" at line ").next().unwrap_or_default())
}

fn sheets(session: &mut Session) -> Result<Vec<Sheet>, Failure> {
    let (entries, rules): (Vec<Entry>, Rules) = (parsed(session)?, parsed(session)?);
    Ok(fapiao_ledger::sheets(&entries, &rules, Language::of(&session.text())))
}

pub(crate) fn parsed<T: DeserializeOwned>(session: &mut Session) -> Result<T, Failure> {
    let malformed = |error| Error::Damaged(format!("The batch's entries are not as they were read: {error}")).into();
    serde_json::from_str(&session.text()).map_err(malformed)
}
