//! Names for the files of a batch, from a template of their facts.

use std::collections::BTreeMap;

use fapiao_invoice_model::{Field, Invoice};
use serde::Deserialize;

const FIELDS: &str = "date seller total number code kind buyer buyerId sellerId amount tax name index";
/// Left over where a fact is missing.
const SEPARATORS: [char; 3] = ['_', ' ', '-'];
/// In which a file of any format is delivered as text.
const WRAPPERS: &str = "txt b64 base64 json";
const PICTURES: &str = "jpg jpeg png gif bmp webp tif tiff heic heif avif";

/// A file, with the first invoice in it.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct File {
    name: String,
    /// The usual one for what it holds; `None` if that is not known.
    extension: Option<String>,
    invoice: Option<Invoice>,
    /// How many further invoices it holds.
    others: usize,
}

/// A safe name for each file, distinct even on a disk that ignores case. A file with no invoice keeps its own.
///
/// The error says what is wrong with the template.
#[inline(never)]
pub fn rename(files: &[File], template: &str) -> Result<Vec<String>, String> {
    let pieces = parse(template)?;
    // For each name that is taken, the last number that was tried after it.
    let mut taken = BTreeMap::<String, usize>::new();
    let name = |(index, file): (usize, &File)| {
        let own = fapiao_file_name::clean(&file.name).unwrap_or_default();
        let (own_stem, own_extension) = fapiao_file_name::split_extension(&own);
        let number = format!("{:01$}", index + 1, files.len().to_string().len());
        let filled = file.invoice.as_ref().and_then(|invoice| fill(&pieces, invoice, own_stem, &number));
        let others = if file.others > 0 && filled.is_some() { format!("(+{})", file.others) } else { String::new() };
        let (stem, extension) = (filled.unwrap_or_else(|| own_stem.into()), file.extension(own_extension));

        let join = |suffix: &str| fapiao_file_name::join_with(&stem, &[&others, suffix].concat(), extension);
        let mut name = join("");
        let wanted = name.to_lowercase();
        while taken.contains_key(&name.to_lowercase()) {
            name = join(&format!("_{}", taken.entry(wanted.clone()).and_modify(|tries| *tries += 1).or_default()));
        }
        taken.insert(name.to_lowercase(), 1);
        name
    };
    Ok(files.iter().enumerate().map(name).collect())
}

impl File {
    fn extension<'a>(&'a self, own: &'a str) -> &'a str {
        let is_in = |list: &str, word: &str| list.split(' ').any(|listed| listed.eq_ignore_ascii_case(word));
        match self.extension.as_deref() {
            Some(usual) if !(is_in(WRAPPERS, own) || is_in(PICTURES, usual) && is_in(PICTURES, own)) => usual,
            _ => own,
        }
    }
}

/// Each stretch of text, and the field after it if there is one.
fn parse(template: &str) -> Result<Vec<(&str, &str)>, String> {
    let (mut pieces, mut rest) = (Vec::new(), template);
    while let Some((text, after)) = rest.split_once('{') {
        let (field, after) = after.split_once('}').ok_or("The template has a { without its }.")?;
        if !FIELDS.split(' ').any(|known| known == field) {
            return Err(format!("The template has no field {{{field}}}. It takes {}.", FIELDS.replace(' ', ", ")));
        }
        pieces.push((text, field));
        rest = after;
    }
    // Each file gets its own extension.
    let end = [".pdf", ".ofd"].iter().find_map(|extension| rest.strip_suffix(extension)).unwrap_or(rest);
    pieces.push((end, ""));
    Ok(pieces)
}

/// `None` if nothing is left of it.
fn fill(pieces: &[(&str, &str)], invoice: &Invoice, own_stem: &str, index: &str) -> Option<String> {
    let mut stem = String::new();
    for (place, &(text, field)) in pieces.iter().enumerate() {
        let value = match field {
            "name" => Some(own_stem.into()),
            "index" => Some(index.into()),
            "total" => invoice.payable().map(|total| total.to_string()),
            "kind" => invoice.kind().map(|kind| kind.row().chinese.into()),
            _ => Field::named(field).map_or(Some(String::new()), |field| invoice.written(field)),
        };
        let is_spare = value.is_none() || stem.is_empty() && place > 0;
        stem += if is_spare && text.chars().all(|it| SEPARATORS.contains(&it)) { "" } else { text };
        stem += &value.unwrap_or_default();
    }
    fapiao_file_name::clean(&stem.replace(['/', '\\'], "_"))
}
