//! Cuts a face into its slices.

use std::collections::BTreeMap;

use fapiao_fonts::bundle::{FIRST_OCCASIONAL, Frequent, HEAD, Layout, Record, Shape, Slice};

use crate::Result;
use crate::sheets::Recipe;
use crate::train::train;

/// About how many glyphs of each kind the weights are learnt from.
const SAMPLE: usize = 800;

struct Glyph {
    character: char,
    advance: u32,
    shape: Shape,
}

pub fn slices(recipe: &Recipe, layout: &Layout, frequent: &Frequent) -> Result<BTreeMap<u16, Slice>> {
    let mut glyphs: BTreeMap<u16, Vec<Glyph>> = BTreeMap::new();
    for character in '\0'..=char::MAX {
        let Some(number) = frequent.slice_in(layout, recipe.sheet, character) else { continue };
        let sources = recipe.supply(number).sources.iter().filter(|_| recipe.includes(character));
        let found = { sources }.find_map(|source| source.glyph(character, recipe.grid));
        glyphs.entry(number).or_default().extend(found.map(|(shape, advance)| Glyph { character, advance, shape }));
    }
    let model = train(&sample(&glyphs), recipe.grid, recipe.model_size);

    let mut slices = BTreeMap::new();
    for (&number, glyphs) in &glyphs {
        let mut records = Vec::new();
        for &Glyph { character, advance, ref shape } in glyphs {
            let coded = model.encode(shape);
            if model.decode(&coded) != *shape {
                return Err(format!("{character} of {} does not read back", recipe.sheet.name()).into());
            }
            records.push(Record { character, advance, coded });
        }
        if !records.is_empty() {
            slices
                .insert(number, Slice { notice: Vec::new(), model: (number == HEAD).then(|| model.clone()), records });
        }
    }
    Ok(slices)
}

/// A spread of all the glyphs, and as many again of those that are fetched most, in a scattered order.
fn sample(glyphs: &BTreeMap<u16, Vec<Glyph>>) -> Vec<&Shape> {
    let all: Vec<_> = glyphs.values().flatten().collect();
    let spread = all.iter().copied().step_by((all.len() / SAMPLE).max(1));
    let mut sample: Vec<_> = spread.chain(glyphs.range(..FIRST_OCCASIONAL).flat_map(|(_, glyphs)| glyphs)).collect();
    sample.sort_by_key(|glyph| (glyph.character as u32).wrapping_mul(0x9e37_79b1));
    sample.into_iter().map(|glyph| &glyph.shape).collect()
}
