//! The upright headings of an invoice's boxes, such as 购买方, whose characters stand one under another.

use fapiao_text::{Placed, sort_by};

use super::form::Run;

const HEADINGS: &str =
    "购买方信息 销售方信息 购买方 销售方 购货单位 销货单位 购货方 销货方 购方 销方 密码区 经办人 备注";
/// The longest step from one character to the next, in ems.
const MAX_PITCH: f32 = 4.5;
/// How many characters further down may belong to a heading.
const NEIGHBOURS: usize = 12;

/// Takes the headings out of `letters`, where they would pass for the end of a long name. Each is placed by its middle.
pub(super) fn extract(letters: &mut Vec<Placed>) -> Vec<Run> {
    let centre = |&index: &usize| (letters[index].left + letters[index].right) / 2.0;
    let mut indices: Vec<_> = (0..letters.len()).filter(|&index| HEADINGS.contains(letters[index].character)).collect();
    sort_by(&mut indices, centre);
    let mut headings = Vec::new();
    let mut is_taken = vec![false; letters.len()];
    for column in indices.chunk_by(|a, b| centre(b) - centre(a) < 0.25 * letters[*a].size) {
        let mut column = column.to_vec();
        sort_by(&mut column, |&index| letters[index].middle);
        for (start, top) in column.iter().enumerate() {
            let is_in_line = |index: &usize| (centre(index) - centre(top)).abs() < 0.3 * letters[*top].size;
            let indices: Vec<_> = column[start..].iter().copied().take(NEIGHBOURS).filter(is_in_line).collect();
            let stack: Vec<_> = indices.iter().map(|&index| letters[index]).collect();
            if let Some(stack) = HEADINGS.split(' ').find_map(|heading| spelling(&stack, heading)) {
                indices[..stack.len()].iter().for_each(|&index| is_taken[index] = true);
                headings
                    .push(Run { middle: (stack[0].middle + stack[stack.len() - 1].middle) / 2.0, ..Run::of(stack) });
            }
        }
    }
    let mut is_taken = is_taken.into_iter();
    letters.retain(|_| is_taken.next() == Some(false));
    headings
}

/// The top of `stack`, if it spells `heading`.
fn spelling<'a>(stack: &'a [Placed], heading: &str) -> Option<&'a [Placed]> {
    let stack = stack.get(..heading.chars().count())?;
    let is_stacked = |pair: &[Placed]| (0.6..MAX_PITCH).contains(&((pair[1].middle - pair[0].middle) / pair[0].size));
    (stack.iter().map(|letter| letter.character).eq(heading.chars()) && stack.windows(2).all(is_stacked))
        .then_some(stack)
}
