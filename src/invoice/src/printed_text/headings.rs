//! The vertical headings of an invoice's boxes, such as 购买方, whose characters stand one under another.

use std::ops::Range;

use fapiao_text::{Placed, sort_by};

use super::form::{ALIGNED, Run};

const HEADINGS: &str =
    "购买方信息 销售方信息 购买方 销售方 购货单位 销货单位 购货方 销货方 购方 销方 密码区 经办人 备注";
/// The step from one character to the next: from tightly set to spread over a whole box.
const PITCH: Range<f32> = 0.6..4.5;
/// How many characters further down may belong to a heading.
const NEIGHBOURS: usize = 12;

/// The headings, each placed by its middle; and the indices of their letters, which would pass for the end of a long name.
pub(super) fn find(letters: &[Placed]) -> (Vec<Run>, Vec<usize>) {
    let centre = |&index: &usize| (letters[index].left + letters[index].right) / 2.0;
    let mut indices: Vec<_> = (0..letters.len()).filter(|&index| HEADINGS.contains(letters[index].character)).collect();
    sort_by(&mut indices, centre);
    let mut headings = Vec::new();
    let mut is_taken = vec![false; letters.len()];
    for column in indices.chunk_by(|a, b| centre(b) - centre(a) < ALIGNED * letters[*a].size) {
        let mut column = column.to_vec();
        sort_by(&mut column, |&index| letters[index].middle);
        for (start, top) in column.iter().enumerate() {
            let is_in_line = |index: &usize| (centre(index) - centre(top)).abs() < ALIGNED * letters[*top].size;
            let indices: Vec<_> = column[start..].iter().copied().take(NEIGHBOURS).filter(is_in_line).collect();
            let stack: Vec<_> = indices.iter().map(|&index| letters[index]).collect();
            if let Some(stack) = HEADINGS.split(' ').find_map(|heading| spelling(&stack, heading)) {
                indices[..stack.len()].iter().for_each(|&index| is_taken[index] = true);
                headings
                    .push(Run { middle: (stack[0].middle + stack[stack.len() - 1].middle) / 2.0, ..Run::of(stack) });
            }
        }
    }
    (headings, letters.iter().zip(is_taken).filter_map(|(letter, is_taken)| is_taken.then_some(letter.index)).collect())
}

/// The top of `stack`, if it spells `heading`.
fn spelling<'a>(stack: &'a [Placed], heading: &str) -> Option<&'a [Placed]> {
    let stack = stack.get(..heading.chars().count())?;
    let is_stacked = |pair: &[Placed]| PITCH.contains(&((pair[1].middle - pair[0].middle) / pair[0].size));
    (stack.iter().map(|letter| letter.character).eq(heading.chars()) && stack.windows(2).all(is_stacked))
        .then_some(stack)
}
