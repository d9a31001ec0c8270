//! The calls about a batch. Each takes its entries or files as JSON, in its first input.

use fapiao_engine::Failure;
use fapiao_engine::scene::Error;
use fapiao_ledger::{Entry, File, Language, Sheet};

use crate::json::Json;
use crate::session::{Session, serve};

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn tally() {
    serve(|session, json| answer(json, serde_json::to_string(&fapiao_ledger::tally(&entries(session)?))));
}

/// Second input: the language.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn ledger_sheets() {
    serve(|session, json| answer(json, serde_json::to_string(&sheets(session)?)));
}

/// Second input: the language. Answers with the file.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn ledger_csv() {
    serve(|session, _| {
        let csv = fapiao_ledger::to_csv(&sheets(session)?[0]);
        session.set_payload(csv.into_bytes());
        Ok(())
    });
}

/// Second input: the template.
#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
pub extern "C" fn rename_files() {
    serve(|session, json| {
        let files: Vec<File> = serde_json::from_str(&session.text()).map_err(malformed)?;
        answer(json, serde_json::to_string(&fapiao_ledger::rename(&files, &session.text())))
    });
}

fn entries(session: &mut Session) -> Result<Vec<Entry>, Failure> {
    serde_json::from_str(&session.text()).map_err(malformed)
}

fn sheets(session: &mut Session) -> Result<Vec<Sheet>, Failure> {
    Ok(fapiao_ledger::sheets(&entries(session)?, Language::of(&session.text())))
}

fn answer(json: &mut Json, text: serde_json::Result<String>) -> Result<(), Failure> {
    *json = Json::written(text.map_err(malformed)?);
    Ok(())
}

fn malformed(error: serde_json::Error) -> Failure {
    Error::Damaged(format!("The batch's entries are not as they were read: {error}")).into()
}
