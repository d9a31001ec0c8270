//! Where the spaces of a line are. Distances are in ems.

use crate::letter::{Gap, Letter};
use crate::sort::median;
use crate::unicode::is_cjk;

/// The narrowest space between words.
const WORD_SPACE: f32 = 0.14;
/// The same beside Han, which is often spread out, and set a quarter em away from Latin.
const CJK_SPACE: f32 = 0.55;
/// A wider gap separates cells, and is never letter-spacing.
const CELL_GAP: f32 = 1.3;
/// The length of the shortest tax number.
const IDENTIFIER: usize = 15;

/// What lies between a letter and the one before it.
#[derive(Clone, Copy)]
struct Joint {
    gap: f32,
    /// From start to start.
    pitch: f32,
    /// The file drew a space here.
    drawn: bool,
    /// It is beside Han or kana.
    cjk: bool,
    /// It is between capitals or digits.
    in_code: bool,
    spaced: bool,
}

/// Sets the gap of each letter of a line.
pub(crate) fn mark(letters: &mut [Letter]) {
    let mut joints: Vec<_> = letters.windows(2).map(|pair| joint(&pair[0], &pair[1])).collect();
    let is_open = |joint: &Joint| (WORD_SPACE / 2.0..CELL_GAP).contains(&joint.gap);
    joints.chunk_by_mut(|a, b| is_open(a) && is_open(b) && a.cjk == b.cjk).for_each(close_letter_spacing);
    joints.chunk_by_mut(|a, b| a.in_code && b.in_code && (a.pitch - b.pitch).abs() < 0.03).for_each(close_fixed_pitch);
    for (letter, joint) in letters.iter_mut().skip(1).zip(joints) {
        letter.gap = match joint.spaced {
            true if joint.gap.abs() > CELL_GAP => Gap::Wide,
            true => Gap::Space,
            false => Gap::None,
        };
    }
    if let Some(first) = letters.first_mut() {
        first.gap = Gap::Line;
    }
}

fn joint(before: &Letter, after: &Letter) -> Joint {
    let size = before.size.max(after.size);
    let gap = before.step_to(after).x / size;
    let drawn = after.gap == Gap::Space;
    let cjk = is_cjk(before.character) || is_cjk(after.character);
    let least = match (drawn, cjk) {
        (true, _) => 0.03,
        (false, true) => CJK_SPACE,
        (false, false) => WORD_SPACE,
    };
    let in_code = [before, after].iter().all(|letter| matches!(letter.character, '0'..='9' | 'A'..='Z'));
    let overprinted = gap < -before.length / size - 0.5;
    Joint { gap, pitch: gap + before.length / size, drawn, cjk, in_code, spaced: gap > least || overprinted }
}

/// In a stretch where every letter stands apart, only the gaps that are wider than the rest are spaces.
fn close_letter_spacing(joints: &mut [Joint]) {
    if joints.len() < 3 {
        return;
    }
    let usual = median(joints.iter().map(|joint| joint.gap).collect());
    // A few figures far apart are more likely the cells of a table.
    if usual < 0.7 || joints.len() >= 7 || joints[0].cjk {
        joints.iter_mut().for_each(|joint| joint.spaced &= joint.drawn || joint.gap > usual + WORD_SPACE);
    }
}

/// A code set at a fixed pitch has no spaces, however the widths of its letters differ.
fn close_fixed_pitch(joints: &mut [Joint]) {
    if joints.len() >= 7 && joints[0].gap < CELL_GAP {
        // Some producers spread a tax number by typing a space after each character.
        let is_identifier = (IDENTIFIER - 1..20).contains(&joints.len());
        joints.iter_mut().for_each(|joint| joint.spaced &= joint.drawn && !is_identifier);
    }
}
