//! Draws documents natively, for profiling and quick looks. Run it from the project's root.

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Instant;
use std::{env, fs, panic};

use fapiao_engine::{Document, Failure, Picture, Reader};

const USAGE: &str =
    "usage: xtask-render [--width PX] [--page N] [--password P] [--repeat N] [--text] [--info] [-o FOLDER] FILE...";

#[derive(Default)]
struct Options {
    width: u32,
    page: usize,
    password: String,
    /// Rounds of opening and painting, to give a profiler something to sample.
    repeat: usize,
    text: bool,
    info: bool,
    folder: Option<PathBuf>,
    files: Vec<PathBuf>,
}

fn parse_options() -> Option<Options> {
    let mut options = Options { width: 1600, repeat: 1, ..Options::default() };
    let mut words = env::args().skip(1);
    while let Some(word) = words.next() {
        match word.as_str() {
            "--width" => options.width = words.next()?.parse().ok()?,
            "--page" => options.page = words.next()?.parse::<usize>().ok()?.checked_sub(1)?,
            "--password" => options.password = words.next()?,
            "--repeat" => options.repeat = words.next()?.parse().ok()?,
            "--text" => options.text = true,
            "--info" => options.info = true,
            "-o" => options.folder = Some(words.next()?.into()),
            _ => options.files.push(word.into()),
        }
    }
    (!options.files.is_empty()).then_some(options)
}

fn paint<'a>(reader: &'a mut Reader, bytes: &[u8], options: &Options) -> Result<(Document<'a>, Picture), Failure> {
    let started = Instant::now();
    let mut document = reader.open_with_password(bytes.to_vec(), &options.password)?;
    document.fonts(options.page)?;
    let interpreted = started.elapsed();
    let picture = document.render(options.page, options.width)?;
    if options.info {
        println!("  interpreted in {interpreted:.1?}, painted in {:.1?}", started.elapsed() - interpreted);
    }
    Ok((document, picture))
}

fn render(file: &Path, bytes: &[u8], options: &Options) -> Result<(), Failure> {
    let reader = &mut Reader::new(".");
    for _ in 1..options.repeat {
        paint(reader, bytes, options)?;
    }
    let (mut document, picture) = paint(reader, bytes, options)?;
    if let Some(folder) = &options.folder {
        let name = format!("{}.png", file.file_name().unwrap_or_default().display());
        fs::create_dir_all(folder).expect("the folder cannot be made");
        fs::write(folder.join(name), picture.into_png()?).expect("the folder is not writable");
    }
    if options.text {
        println!("{}", document.text(options.page)?);
    }
    if options.info {
        document.fonts(options.page)?.iter().for_each(|font| println!("  {font:?}"));
        println!("  {:?}", document.invoice()?);
    }
    for (_, warning) in document.warnings() {
        eprintln!("{}: warning {}: {}", file.display(), warning.code.as_str(), warning.message);
    }
    Ok(())
}

fn main() -> ExitCode {
    let Some(options) = parse_options() else {
        eprintln!("{USAGE}");
        return ExitCode::from(2);
    };
    let mut status = ExitCode::SUCCESS;
    for file in &options.files {
        if options.info || options.text {
            println!("{}", file.display());
        }
        let problem = match fs::read(file).map(|bytes| panic::catch_unwind(|| render(file, &bytes, &options))) {
            Ok(Ok(Ok(()))) => continue,
            Ok(Ok(Err(failure))) => format!("{}: {failure}", failure.code()),
            Ok(Err(_)) => "panicked".into(),
            Err(error) => error.to_string(),
        };
        eprintln!("{}: {problem}", file.display());
        status = ExitCode::FAILURE;
    }
    status
}
