//! Splits a sheet that holds several documents, so that none is read with another's words.

use std::ops::Range;

use fapiao_scene::Rect;
use fapiao_text::{Placed, sort_by};

use super::form::{Form, Run};
use crate::Kind;

/// How far an invoice reaches to either side of its title, at most, in ems of its labels.
const HALF_WIDTH: f32 = 42.0;
/// The same for the labels that belong to it, which keep clear of the form's edge.
const LABEL_OFFSET: f32 = 0.8 * HALF_WIDTH;
/// Labels near the foot of a form, the lower first, each with how far the form goes on below it.
const FEET: [(&str, f32); 2] = [("开票人", 3.0), ("价税合计", 13.0)];

// These are in ems of a title.
/// The head of an invoice, with its number and its date, is at most this tall.
const HEAD_HEIGHT: f32 = 7.0;
/// Where those labels stand, downward from the title.
const LABEL_LEVELS: Range<f32> = -4.0..HEAD_HEIGHT;
/// How far above the middle of its title another kind of document begins.
const TITLE_MARGIN: f32 = 1.5;
/// Text further above the first title is the rest of a document from the page before.
const STRAY_TEXT: f32 = 5.0;
/// Documents stand side by side if their tops differ by less than the first, and their centres by more than the second.
const SIDE_BY_SIDE: (f32, f32) = (6.0, 20.0);
/// The most blank paper above its head that a document gets.
const TOP_MARGIN: f32 = 0.8;

/// The gutter between two documents is this near halfway, as a share of the distance between their titles.
const GUTTER_REACH: f32 = 0.1;
/// In choosing the gutter, a point off centre costs this many points of width.
const OFF_CENTRE_COST: f32 = 0.5;

/// Where a document begins.
pub(crate) struct Head {
    pub centre: f32,
    pub top: f32,
    /// The size of its title.
    pub size: f32,
}

/// An invoice's title, and how far down its form goes if a label shows that.
struct Title {
    head: Head,
    em: f32,
    foot: Option<f32>,
}

/// The heads of the documents on a sheet.
pub(super) fn heads(form: &Form) -> Vec<Head> {
    let large = form.titles();
    let titles = invoice_titles(form, &large);
    let is_named = |run: &Run| run.text.ends_with('单') || run.text.contains("行程单");
    let is_inside = |run: &Run, Title { head, em, foot }: &Title| {
        let is_above_foot =
            foot.map_or(!is_named(run) || run.middle < head.top + HEAD_HEIGHT * head.size, |foot| run.middle < foot);
        (run.centre() - head.centre).abs() < HALF_WIDTH * em && run.middle > head.top - head.size && is_above_foot
    };
    let others =
        large.iter().filter(|run| is_named(run) || !titles.is_empty() && Kind::of_title(&run.text, false).is_none());
    let others = others.filter(|run| !titles.iter().any(|title| is_inside(run, title)));
    let mut heads: Vec<_> =
        others.map(|run| Head { centre: run.centre(), top: run.below(-TITLE_MARGIN), size: run.size }).collect();
    // A part of a document that began on the page before has no title.
    if let (Some(title), Some(first)) = (titles.first(), form.between(f32::MIN, f32::MAX).first())
        && first.middle() < title.head.top - STRAY_TEXT * title.head.size
        && heads.iter().all(|head| head.top >= title.head.top - STRAY_TEXT * title.head.size)
    {
        heads.push(Head { centre: title.head.centre, top: first.middle() - first.size(), size: first.size() });
    }
    heads.extend(titles.into_iter().map(|title| title.head));
    heads
}

/// Top first. A title counts only with a number near it, since notices and watermarks name kinds too.
fn invoice_titles(form: &Form, large: &[Run]) -> Vec<Title> {
    let labels = form.find("发票号码 票据号码 发票代码 票据代码 开票日期");
    let feet = FEET.map(|(label, ems)| (form.find(label), ems));
    let mut titles: Vec<Title> = Vec::new();
    for run in large.iter().filter(|run| Kind::of_title(&run.text, false).is_some() && !run.text.contains("清单")) {
        let is_in_column = |label: &&Run| (label.centre() - run.centre()).abs() < LABEL_OFFSET * label.size;
        let is_near = |label: &&Run| LABEL_LEVELS.contains(&((label.middle - run.middle) / run.size));
        let Some(label) =
            labels.iter().filter(is_in_column).filter(is_near).min_by(|a, b| a.middle.total_cmp(&b.middle))
        else {
            continue;
        };
        let head =
            Head { centre: run.centre(), top: (run.middle - run.size).min(label.middle - label.size), size: run.size };
        let is_known = |known: &Title| {
            (known.head.centre - head.centre).abs() < HALF_WIDTH * label.size
                && head.top - known.head.top < HEAD_HEIGHT * head.size
        };
        if !titles.iter().any(is_known) {
            let foot = feet.iter().find_map(|(labels, ems)| {
                let label = labels.iter().filter(is_in_column).find(|label| label.middle > run.middle)?;
                Some(label.below(*ems))
            });
            titles.push(Title { head, em: label.size, foot });
        }
    }
    titles
}

/// Cuts `sheet` into rows of heads, and each row into its documents.
pub(crate) fn cut(mut heads: Vec<Head>, letters: &[Placed], sheet: Rect) -> Vec<Rect> {
    sort_by(&mut heads, |head| head.top);
    let mut rows: Vec<Vec<Head>> = Vec::new();
    for head in heads {
        let is_beside = |other: &Head| {
            let size = head.size.max(other.size);
            head.top - other.top < SIDE_BY_SIDE.0 * size && (head.centre - other.centre).abs() > SIDE_BY_SIDE.1 * size
        };
        match rows.last_mut() {
            Some(row) if row.iter().all(is_beside) => row.push(head),
            _ => rows.push(vec![head]),
        }
    }
    let mut levels = vec![sheet.top()];
    levels.extend(rows.iter().skip(1).map(|row| {
        let Head { top, size, .. } = row[0];
        let above = letters.iter().filter(|letter| letter.middle < top).map(|letter| letter.middle + letter.size / 2.0);
        ((above.fold(sheet.top(), f32::max) + top) / 2.0).clamp(top - TOP_MARGIN * size.abs(), top)
    }));
    levels.push(sheet.bottom());
    let mut regions = Vec::new();
    for (row, band) in rows.iter_mut().zip(levels.windows(2)) {
        sort_by(row, |head| head.centre);
        let mut edges = vec![sheet.left()];
        edges.extend(row.windows(2).map(|pair| gutter(&pair[0], &pair[1], letters, band)));
        edges.push(sheet.right());
        regions.extend(edges.windows(2).filter_map(|edge| Rect::from_ltrb(edge[0], band[0], edge[1], band[1])));
    }
    if regions.len() < 2 { vec![sheet] } else { regions }
}

/// The middle of the widest stripe without letters, about halfway between two heads.
fn gutter(left: &Head, right: &Head, letters: &[Placed], band: &[f32]) -> f32 {
    let (halfway, reach) = ((left.centre + right.centre) / 2.0, GUTTER_REACH * (right.centre - left.centre));
    let is_near =
        |letter: &&Placed| (band[0]..band[1]).contains(&letter.middle) && (letter.left - halfway).abs() < reach;
    let mut spans: Vec<_> = letters.iter().filter(is_near).map(|letter| (letter.left, letter.right)).collect();
    spans.push((halfway + reach, halfway + reach));
    sort_by(&mut spans, |span| span.0);
    let (mut covered, mut best) = (halfway - reach, (f32::MIN, halfway));
    for (start, end) in spans {
        let middle = (covered + start) / 2.0;
        let merit = start - covered - OFF_CENTRE_COST * (middle - halfway).abs();
        if start > covered && merit > best.0 {
            best = (merit, middle);
        }
        covered = covered.max(end);
    }
    best.1
}
