//! The remark, the drawer and the check code.

use std::ops::Range;

use fapiao_scene::Rect;
use fapiao_text::Placed;
use fapiao_text::words::{Word, bounds, lines, spell};

use super::form::{ALIGNED, Form, MAX_HITS, Run};
use super::rules::OVERPRINT;
use crate::facts::Facts;
use crate::facts::Field::*;

/// The labels of the line under the frame.
const SIGNERS: &str = "开票人 开票员 收款人 复核人 复核:";
/// How far from its label the check code may start.
const CHECK_CODE_REACH: f32 = 6.0;
/// The same for the drawer, whose line has further labels.
const DRAWER_REACH: f32 = 4.0;
/// How far from its heading a line of the remark may start. What starts further right is a seal's lettering.
const REMARK_REACH: f32 = 6.0;
/// A seal's lettering is at least this many times as large as the heading.
const SEAL_TO_HEADING: f32 = 1.3;
/// The same against the start of the line that it lies on.
const SEAL_TO_LINE: f32 = 1.2;
/// A line that ends this near the form's edge has filled its box.
const FULL_LINE_SLACK: f32 = 2.0;
/// A remark may overflow its box, down to this far above the signers' line.
const ABOVE_SIGNERS: f32 = 0.9;
/// A signer further below the box belongs to something else.
const SIGNERS_REACH: f32 = 6.0;
/// Without rules: how far below the middle of the total's row the box starts.
const BELOW_TOTAL: f32 = 1.15;
/// Without rules: how far the box reaches above its heading, at most.
const MAX_HALF_HEIGHT: f32 = 12.0;
/// Without rules: how far the heading may stand above the middle of the box.
const OFF_CENTRE: f32 = 0.25;
/// How far apart 备 and 注 stand when they are at the two ends of their strip.
const SPREAD_HEADING: Range<f32> = 2.0..8.0;

/// Returns the box around the remark.
pub(super) fn read(form: &Form, facts: &mut Facts) -> Option<Rect> {
    for label in form.find("校验码") {
        for run in form.values(&label, CHECK_CODE_REACH) {
            facts.offer(CheckCode, super::leading_code(&crate::value::squeeze(&run.text)));
        }
    }
    // A remark further up may have the word too.
    if let Some(label) = form.find("开票人 开票员").last() {
        for run in form.values(label, DRAWER_REACH) {
            let name = ["销售方", "销货单位", "收款", "复核"]
                .iter()
                .fold(&*run.text, |name, next| name.split(next).next().unwrap_or(name));
            facts.offer(Drawer, if name.contains([':', '：']) { "" } else { name });
        }
    }
    let (heading, area) = remark_box(form)?;
    let lines = remark_lines(form, &heading, area);
    let in_frame = letters(form).filter(|letter| letter.left < area.right());
    let edge = in_frame.map(|letter| letter.right).fold(f32::MIN, f32::max);
    let mut text = String::new();
    for line in &lines {
        text += &spell(line);
        // A line that fills the box was wrapped, perhaps inside a number.
        if line.last().is_some_and(|last| last.right() < edge - FULL_LINE_SLACK * last.size()) {
            text.push('\n');
        }
    }
    facts.offer(Remark, &text);
    bounds(lines.iter().flatten().flat_map(|word| &word.0))
}

fn letters(form: &Form) -> impl Iterator<Item = &Placed> {
    form.words.iter().flat_map(|word| &word.0)
}

/// The heading 备注, and its box, which lies between the row of the total and the line of the signers.
fn remark_box(form: &Form) -> Option<(Run, Rect)> {
    let total = form.find("价税合计 金额合计").into_iter().next()?;
    let is_below = |label: &Run| label.middle > total.below(1.0);
    let vertical = form.headings.iter().find(|heading| heading.text == "备注" && is_below(heading)).cloned();
    let heading =
        vertical.or_else(|| spread_heading(form, &total)).or_else(|| form.find("备注").into_iter().find(is_below))?;
    let em = heading.size;
    let (top, bottom) = match form.rules.around(&heading).filter(|&(top, _)| top > total.middle) {
        Some((top, bottom)) => (top - OVERPRINT * em, bottom + OVERPRINT * em),
        None => {
            let top = (total.middle + BELOW_TOTAL * em).max(heading.below(-MAX_HALF_HEIGHT));
            (top, 2.0 * heading.below(OFF_CENTRE) - top)
        }
    };
    let signers = form.find(SIGNERS).into_iter().filter(|signer| signer.middle > heading.below(1.0));
    let levels = signers.map(|signer| signer.middle - ABOVE_SIGNERS * em);
    let bottom = levels.filter(|&level| level < bottom + SIGNERS_REACH * em).reduce(f32::max).unwrap_or(bottom);
    // The last rule is the frame. Beyond it is the margin, with such notes as 第一联.
    let frame = form.rules.beside(&heading, heading.right + REMARK_REACH * em, f32::MAX).pop();
    let right = frame.unwrap_or_else(|| letters(form).map(|letter| letter.right).fold(heading.right, f32::max));
    Rect::from_ltrb(heading.left, top, right, bottom).map(|area| (heading, area))
}

fn remark_lines(form: &Form, heading: &Run, area: Rect) -> Vec<Vec<Word>> {
    let em = heading.size;
    let is_inside = |letter: &Placed| (area.top()..area.bottom()).contains(&letter.middle);
    let mut words: Vec<_> = form.words.iter().flat_map(|word| word.pieces(&is_inside)).collect();
    let heading_starts = heading.left - ALIGNED * em..heading.right - ALIGNED * em;
    for word in words.iter_mut().filter(|word| matches!(word.0[0].character, '备' | '注')) {
        let is_heading = |letter: &&Placed| heading_starts.contains(&letter.left) || ":：".contains(letter.character);
        let length = word.0.iter().take_while(is_heading).count();
        if (1..word.0.len()).contains(&length) {
            *word = word.split_off(length);
        }
    }
    // A long address of the seller's may run on into the box from the left.
    let starts = heading_starts.end..area.right();
    words.retain(|word| starts.contains(&word.left()) && word.size() < SEAL_TO_HEADING * em);
    let mut lines = lines(words);
    lines.retain(|line| line[0].left() < heading.right + REMARK_REACH * em);
    for line in &mut lines {
        let size = line[0].size();
        line.retain(|word| word.size() < SEAL_TO_LINE * size);
    }
    lines
}

/// The heading 备注 with one character at the top of its strip and one at the bottom.
fn spread_heading(form: &Form, total: &Run) -> Option<Run> {
    let below = |character| {
        letters(form).filter(move |letter| letter.character == character && letter.middle > total.middle).take(MAX_HITS)
    };
    below('备').find_map(|upper| {
        let is_under = |lower: &&Placed| {
            (lower.left - upper.left).abs() < ALIGNED * upper.size
                && SPREAD_HEADING.contains(&((lower.middle - upper.middle) / upper.size))
        };
        Some(Run { middle: (upper.middle + below('注').find(is_under)?.middle) / 2.0, ..Run::of(&[*upper]) })
    })
}
