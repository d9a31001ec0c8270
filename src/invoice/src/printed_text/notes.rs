//! The remark, the drawer and the check code.

use fapiao_scene::Rect;
use fapiao_text::Placed;

use super::form::{DRIFT, Form, Run, VALUE_GAP, nearest};
use super::words::{Word, bounds, lines, spell, words};
use crate::facts::Facts;
use crate::facts::Field::*;

/// The labels of the line under the frame.
const SIGNERS: &str = "开票人 开票员 收款人 复核人 复核:";

/// Gives the box around the remark.
pub(super) fn read(form: &Form, letters: &[Placed], headings: &[Run], facts: &mut Facts) -> Option<Rect> {
    for label in form.find("校验码") {
        for run in nearest(form.beside(&label, DRIFT, VALUE_GAP, ""), &label, 6.0) {
            facts.offer(CheckCode, super::leading_code(&crate::value::squeeze(&run.text)));
        }
    }
    // A remark further up may have the word too.
    if let Some(label) = form.find("开票人 开票员").last() {
        for run in nearest(form.beside(label, DRIFT, VALUE_GAP, ""), label, 4.0) {
            let name = ["销售方", "销货单位", "收款", "复核"]
                .iter()
                .fold(&*run.text, |name, next| name.split(next).next().unwrap_or(name));
            facts.offer(Drawer, if name.contains([':', '：']) { "" } else { name });
        }
    }
    let lines = remark(form, letters, headings)?;
    let edge = letters.iter().map(|letter| letter.right).fold(f32::MIN, f32::max);
    let mut text = String::new();
    for line in &lines {
        text += &spell(line);
        // A line that fills the box was wrapped, perhaps inside a number.
        if line.last().is_some_and(|last| last.right() < edge - 2.0 * last.size()) {
            text.push('\n');
        }
    }
    facts.offer(Remark, &text);
    bounds(lines.iter().flatten().flat_map(|word| &word.0))
}

/// The box of the remark lies between the row of the total and the line of the drawer.
fn remark(form: &Form, letters: &[Placed], headings: &[Run]) -> Option<Vec<Vec<Word>>> {
    let total = form.find("价税合计 金额合计").into_iter().next()?;
    let is_below = |label: &Run| label.middle > total.middle + total.size;
    let upright = headings.iter().find(|heading| heading.text == "备注" && is_below(heading)).cloned();
    let label =
        upright.or_else(|| far_apart(letters, &total)).or_else(|| form.find("备注").into_iter().find(is_below))?;
    let em = label.size;
    let top = (total.middle + 1.15 * em).max(label.middle - 12.0 * em);
    let signers = form.find(SIGNERS).into_iter().filter(|signer| signer.middle > label.middle + em);
    let mirrored = 2.0 * label.middle - top + 0.5 * em;
    let lowest =
        signers.map(|signer| signer.middle - 0.9 * em).filter(|&level| level < mirrored + 6.0 * em).reduce(f32::max);
    let bottom = lowest.unwrap_or(mirrored);
    let inside: Vec<_> = letters.iter().filter(|letter| (top..bottom).contains(&letter.middle)).copied().collect();
    let mut words = words(&inside);
    for word in words.iter_mut().filter(|word| word.text().starts_with('备') || word.text().starts_with('注')) {
        let is_label = |letter: &&Placed| (label.left - 0.3 * em..label.right - 0.3 * em).contains(&letter.left);
        let length =
            word.0.iter().take_while(|letter| is_label(letter) || matches!(letter.character, ':' | '：')).count();
        if (1..word.0.len()).contains(&length) {
            *word = word.split_off(length);
        }
    }
    // A long address of the seller's may run on into the box, and a seal's lettering is larger or further right.
    words.retain(|word| word.left() > label.right - 0.2 * em && word.size() < 1.3 * em);
    let mut lines = lines(words);
    lines.retain(|line| line[0].left() < label.right + 6.0 * em);
    for line in &mut lines {
        let size = line[0].size();
        line.retain(|word| word.size() < 1.2 * size);
    }
    Some(lines)
}

/// The heading 备注 with one character at the top of its strip and one at the bottom.
fn far_apart(letters: &[Placed], total: &Run) -> Option<Run> {
    let below = |character| {
        letters.iter().filter(move |letter| letter.character == character && letter.middle > total.middle).take(8)
    };
    below('备').find_map(|upper| {
        let is_under = |lower: &&Placed| {
            (lower.left - upper.left).abs() < 0.3 * upper.size
                && (2.0..8.0).contains(&((lower.middle - upper.middle) / upper.size))
        };
        Some(Run { middle: (upper.middle + below('注').find(is_under)?.middle) / 2.0, ..Run::of(&[*upper]) })
    })
}
