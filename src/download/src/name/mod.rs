//! File names: the caller's, then the server's, then the URL's, then a fallback.

mod charset;
mod disposition;
mod url;

pub use charset::Decode;

use fapiao_file_name::{self as safe, split_extension};

use crate::lists;

const DEFAULT_STEM: &str = "document";
const DEFAULT_EXTENSION: &str = "pdf";
/// Extensions that are replaced, not added to, when the content is something else.
const REPLACEABLE: &str = "pdf ofd xml zip html htm json txt bin dat tmp png jpg jpeg gif webp exe";
/// These name the program that sends a file, not the file.
const SERVER_SCRIPTS: &str = "do action php jsp jspx asp aspx ashx asmx axd cgi cfm";

/// Everything that may name a file. What is absent is empty.
#[derive(Clone, Copy, Debug, Default)]
pub struct Hints<'a> {
    /// The caller's choice.
    pub given: &'a str,
    /// The header as a script sees it: one character for each byte.
    pub content_disposition: &'a str,
    /// An absolute or relative URL.
    pub url: &'a str,
    /// Where a redirect from `url` led.
    pub final_url: &'a str,
    /// Used when the server names no file and the URL names no document.
    pub fallback: &'a str,
}

impl Hints<'_> {
    /// The extension that the file is said to have, or nothing. A login page also lives at `login.html`, so a URL is
    /// not believed when it says that of the file.
    pub fn extension(&self, decode: Decode) -> String {
        let stated = Hints { url: "", final_url: "", fallback: "", ..*self }.first_name(decode);
        let name = stated.clone().or_else(|| self.first_name(decode)).unwrap_or_default();
        let extension = split_extension(&name).1;
        let is_page = stated.is_none() && lists("html htm json", extension.as_bytes());
        if is_page || lists(SERVER_SCRIPTS, extension.as_bytes()) { String::new() } else { extension.into() }
    }

    fn first_name(&self, decode: Decode) -> Option<String> {
        safe::clean(self.given)
            .or_else(|| safe::clean(&disposition::filename(self.content_disposition, decode)?))
            .or_else(|| {
                // The address that was asked for goes first: a file store's own names are often mere keys.
                let [asked, reached] = [self.url, self.final_url].map(|it| safe::clean(&url::filename(it, decode)?));
                if let Some(name) = [&asked, &reached].into_iter().flatten().find(|name| url::is_document(name)) {
                    return Some(name.clone());
                }
                // It is made of an invoice's text, where a slash is no path.
                let fallback: String =
                    self.fallback.chars().map(|it| if matches!(it, '/' | '\\') { '_' } else { it }).collect();
                safe::clean(&fallback).or(reached).or(asked)
            })
    }
}

/// A name that is safe on every system. It ends in one of `extensions`, a list as in [`crate::Content`]; if that is
/// empty it keeps its own, or is taken for a PDF.
pub fn choose_name(hints: Hints, extensions: &str, decode: Decode) -> String {
    let name = hints.first_name(decode).unwrap_or_default();
    let (stem, own) = split_extension(&name);
    let is_script = lists(SERVER_SCRIPTS, own.as_bytes());
    let suits = if extensions.is_empty() { !is_script } else { lists(extensions, own.as_bytes()) };
    let usual = extensions.split(' ').next().filter(|it| !it.is_empty()).unwrap_or(DEFAULT_EXTENSION);
    let (stem, extension) = match own {
        "" => (stem, usual),
        _ if suits => (stem, own),
        _ if is_script || lists(REPLACEABLE, own.as_bytes()) => (stem, usual),
        // The dot is part of the name, as in "Acme Co.Ltd".
        _ => (name.as_str(), usual),
    };
    safe::join(if stem.is_empty() { DEFAULT_STEM } else { stem }, extension)
}

/// Whether a browser that follows a link and is sent this header will call the file `name`. The header wins over an
/// anchor's `download`, and browsers differ on all but its standard forms.
pub fn keeps_name(content_disposition: &str, name: &str, decode: Decode) -> bool {
    let is_standard = || {
        let header = content_disposition.as_bytes().to_ascii_lowercase();
        crate::contains(&header, b"filename*=utf-8''")
            || crate::contains(content_disposition.as_bytes(), name.as_bytes())
    };
    disposition::filename(content_disposition, decode).is_none_or(|sent| sent == name && is_standard())
}
