//! Generates `fonts/`, `cmaps/` and `src/fonts/data/`. The same upstream packages always give the same bytes.

mod cmaps;
mod contour;
mod frequent;
mod licences;
mod packs;
mod sheets;
mod simplify;
mod slices;
mod source;
mod tiers;
mod train;
mod upstream;

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::process::ExitCode;

use fapiao_fonts::bundle::{Layout, Pack, REGIONAL_INDEX};
use fapiao_fonts::cmap::GbTables;

use upstream::Upstream;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;
/// Contents by path.
type Files = BTreeMap<String, Vec<u8>>;

fn main() -> ExitCode {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../..");
    // Another folder to write to lets a result be compared with the committed one.
    let out = std::env::args_os().nth(1).map_or_else(|| root.clone(), Into::into);
    generate(&root, &out).inspect_err(|error| eprintln!("{error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn generate(root: &Path, out: &Path) -> Result<()> {
    let upstream = Upstream::new(root);
    let gb = cmaps::built_in(&upstream)?;
    let tiers = tiers::tiers(&upstream, &cmaps::gb2312_han())?;
    let layout = Layout::new(&GbTables::parse(&gb).ok_or("the built-in tables do not read back")?, &tiers);
    let frequent = frequent::frequent(&upstream)?;

    let mut fonts = Files::new();
    let (mut index, mut regional_index) = (Vec::new(), Vec::new());
    for sheet in sheets::all() {
        let recipe = sheets::recipe(&upstream, sheet)?;
        let mut files = Files::new();
        for (pack, bytes) in packs::packs(&recipe, &layout, &slices::slices(&recipe, &layout, &frequent)?) {
            files.insert(format!("{}.bin", pack.name), bytes);
            (if sheet.is_regional() { &mut regional_index } else { &mut index }).push(pack);
        }
        report(&sheet.name(), &files);
        fonts.append(&mut files);
    }
    fonts.insert(format!("{REGIONAL_INDEX}.bin"), frequent.write_index(&regional_index));
    let tables = cmaps::tables(&upstream)?;
    report("cmaps", &tables);

    let (font_licences, cmap_licences) = (licences::of_fonts(&upstream)?, licences::of_cmaps(&upstream)?);
    let built_in = Files::from([
        ("gb.bin".into(), gb),
        ("packs.bin".into(), Pack::write_index(&index)),
        ("tiers.bin".into(), tiers),
        ("fonts-version.txt".into(), replace_folder(&out.join("fonts"), &fonts, &font_licences)?.into()),
        ("cmaps-version.txt".into(), replace_folder(&out.join("cmaps"), &tables, &cmap_licences)?.into()),
    ]);
    write(&out.join("src/fonts/data"), &built_in)
}

/// Puts `files` in a subfolder named for their content, and gives that name.
fn replace_folder(folder: &Path, files: &Files, licences: &Files) -> Result<String> {
    let bytes = files.iter().flat_map(|(path, content)| path.as_bytes().iter().chain(content));
    let hash =
        bytes.fold(0xcbf2_9ce4_8422_2325_u64, |hash, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3));
    let version = format!("{:08x}", hash >> 32);
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    write(&folder.join(&version), files)?;
    write(folder, licences)?;
    Ok(version)
}

fn write(folder: &Path, files: &Files) -> Result<()> {
    for (path, content) in files {
        let path = folder.join(path);
        fs::create_dir_all(path.parent().unwrap_or(folder))?;
        fs::write(path, content)?;
    }
    Ok(())
}

fn report(name: &str, files: &Files) {
    println!("{name:18} {:4} files {:6} kB", files.len(), files.values().map(Vec::len).sum::<usize>() / 1000);
}
