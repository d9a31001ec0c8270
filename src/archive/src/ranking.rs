//! Which file of an archive to show first, judged by names alone.

use crate::entry::Entry;

/// Endings of archives that are opened when they lie inside another.
const ARCHIVES: &[&str] = &["zip", "tar", "eml"];
/// Endings from the best to show. The empty one is a name with no ending.
const RANKS: [&[&str]; 5] = [
    &["pdf", "ofd"],
    &["xml"],
    &["jpg", "jpeg", "png", "webp", "tif", "tiff", "bmp", "gif", "heic", "heif", "avif"],
    &[""],
    // One that is still listed could not be opened, and reading it says why.
    ARCHIVES,
];
/// Words in the names of what travels with an invoice.
const COMPANIONS: [&str; 7] = ["行程", "清单", "汇总", "明细", "水单", "结账单", "itinerary"];

/// The indices of the entries that may be documents, the best first.
pub(crate) fn candidates(entries: &[Entry]) -> Vec<usize> {
    let rank = |(index, entry): (usize, &Entry)| {
        let (stem, ending) = split_name(entry);
        let rank = RANKS.iter().position(|endings| endings.contains(&ending.as_str()))?;
        // An invoice's OFD comes before its itinerary's PDF.
        Some((rank, COMPANIONS.iter().any(|word| stem.contains(word)), ending == "ofd", index))
    };
    let mut ranked: Vec<_> = entries.iter().enumerate().filter_map(rank).collect();
    ranked.sort_unstable();
    ranked.into_iter().map(|(.., index)| index).collect()
}

pub(crate) fn is_named_as_archive(entry: &Entry) -> bool {
    ARCHIVES.contains(&split_name(entry).1.as_str())
}

/// The file's name and its ending, in lower case.
fn split_name(entry: &Entry) -> (String, String) {
    let name = entry.name.rsplit('/').next().unwrap_or_default();
    let (stem, ending) = name.rsplit_once('.').unwrap_or((name, ""));
    (stem.to_ascii_lowercase(), ending.to_ascii_lowercase())
}
