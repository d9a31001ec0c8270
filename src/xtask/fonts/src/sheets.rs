//! Which upstream font each character of each bundled face comes from.
//!
//! No file mixes two fonts whose licences each claim the whole of it. Only Foxit's BSD glyphs go anywhere.

use std::fs;

use encoding_rs::{BIG5, EUC_KR, SHIFT_JIS};
use fapiao_fonts::bundle::{FIRST_BEYOND, Sheet};
use fapiao_scene::{Face, Region};

use crate::Result;
use crate::source::Source;
use crate::upstream::Upstream;

const ARPHIC_NOTICE: &str = "(c) Arphic; subset and recoded 2026-12; see ../ARPHICPL.txt";
const FANDOL_NOTICE: &str = "(c) Fandol team; subset and recoded 2026-12; see ../README.md";

/// The fonts that a slice's glyphs come from, in order of preference.
#[derive(Default)]
pub struct Supply {
    pub sources: Vec<Source>,
    pub notice: &'static str,
}

pub struct Recipe {
    pub sheet: Sheet,
    /// Steps to the em.
    pub grid: u32,
    /// The number of weights. More make glyphs smaller, but come with the first slice.
    pub model_size: usize,
    main: Supply,
    rare: Option<Supply>,
}

impl Recipe {
    pub fn supply(&self, slice: u16) -> &Supply {
        self.rare.as_ref().filter(|_| slice >= FIRST_BEYOND).unwrap_or(&self.main)
    }

    /// A regional face has the Han characters of its national encoding. The Chinese faces have the rest.
    pub fn includes(&self, character: char) -> bool {
        let encoding = match self.sheet {
            _ if !('\u{4e00}'..='\u{9fff}').contains(&character) => return true,
            Sheet::Han(_, Region::Traditional) => BIG5,
            Sheet::Han(_, Region::Japanese) => SHIFT_JIS,
            Sheet::Han(_, Region::Korean) => EUC_KR,
            _ => return true,
        };
        !encoding.encode(character.encode_utf8(&mut [0; 4])).2
    }
}

pub fn all() -> Vec<Sheet> {
    let regions = [Region::Simplified, Region::Traditional, Region::Japanese, Region::Korean];
    let mut sheets =
        vec![Sheet::Han(Face::Kai, Region::Simplified), Sheet::Han(Face::FangSong, Region::Simplified), Sheet::Symbol];
    sheets.extend([Face::Song, Face::Hei].into_iter().flat_map(|face| regions.map(|region| Sheet::Han(face, region))));
    for face in [Face::Mono, Face::Sans, Face::Serif] {
        sheets.extend((0..4).map(|style| Sheet::Latin { face, bold: style & 1 != 0, italic: style & 2 != 0 }));
    }
    sheets
}

pub fn recipe(upstream: &Upstream, sheet: Sheet) -> Result<Recipe> {
    let foxit_folder = upstream.foxit_folder()?;
    let foxit = |name: &str| fs::read(foxit_folder.join(format!("Foxit{name}.pfb")));
    let symbol = || Source::open_standard(foxit("Symbol")?, "Symbol");
    let font =
        |package: &str, path: &str, index| Source::open(upstream.read(package, &format!("share/{path}"))?, index);
    let arphic = |name: &str, extended: &str| -> Result<Supply> {
        let sources = vec![
            font(&format!("fonts-arphic-{name}"), &format!("fonts/truetype/arphic-{name}/{name}.ttf"), 0)?,
            font(&format!("fonts-arphic-{extended}"), &format!("fonts/truetype/arphic/{extended}.ttc"), 0)?,
            symbol()?,
        ];
        Ok(Supply { sources, notice: ARPHIC_NOTICE })
    };
    let plain = |sources| Supply { sources, notice: "" };
    let noto = |face, region: Region| -> Result<Supply> {
        let (package, name) = match face {
            Face::Hei => ("fonts-noto-cjk", "NotoSansCJK-Regular"),
            _ => ("fonts-noto-cjk-extra", "NotoSerifCJK-Light"),
        };
        let source = font(package, &format!("fonts/opentype/noto/{name}.ttc"), [2, 3, 0, 1][region as usize])?;
        Ok(plain(vec![source.with_half_width_latin()?]))
    };
    let main = match sheet {
        Sheet::Han(Face::Song, Region::Simplified) => arphic("gbsn00lp", "uming")?,
        Sheet::Han(Face::Kai, _) => arphic("gkai00mp", "ukai")?,
        Sheet::Han(Face::FangSong, _) => {
            let fandol = font(
                "texlive-lang-chinese",
                "texlive/texmf-dist/fonts/opentype/public/fandol/FandolFang-Regular.otf",
                0,
            )?;
            // Fandol's own Latin is proportional, where FangSong's is half-width.
            let latin = Source::open_standard(foxit("Fixed")?, "Courier")?
                .only(|character| character.is_ascii() || character == '¥');
            Supply { sources: vec![latin, fandol, symbol()?], notice: FANDOL_NOTICE }
        }
        Sheet::Han(face, region) => noto(face, region)?,
        Sheet::Symbol => plain(vec![symbol()?, Source::open_standard(foxit("Dingbats")?, "ZapfDingbats")?]),
        Sheet::Latin { face, bold, italic } => {
            let style = [if bold { "Bold" } else { "" }, if italic { "Italic" } else { "" }].concat();
            let name = format!("Liberation{face:?}-{}", if style.is_empty() { "Regular" } else { &style });
            let mut sources = vec![font("fonts-liberation2", &format!("fonts/truetype/liberation2/{name}.ttf"), 0)?];
            if face == Face::Mono {
                // Liberation Mono has Courier's widths but not its looks.
                sources.insert(0, Source::open_standard(foxit(&format!("Fixed{style}"))?, "Courier")?);
            }
            plain(sources)
        }
    };
    let rare = (sheet == Sheet::Han(Face::Song, Region::Simplified))
        .then(|| noto(Face::Song, Region::Simplified))
        .transpose()?;
    let (grid, model_size) = match sheet {
        // Its straight strokes show any unevenness, and cost little.
        Sheet::Han(Face::Hei, _) => (384, 4096),
        // As fine as SimSun's and KaiTi's own grid.
        Sheet::Han(..) => (256, 4096),
        _ => (1024, 512),
    };
    Ok(Recipe { sheet, grid, model_size, main, rare })
}
