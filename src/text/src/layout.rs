//! From letters in drawing order to lines in reading order.

use std::collections::BTreeSet;

use fapiao_scene::Point;

use crate::letter::{Gap, Letter, project, unproject};
use crate::phrase::{self, Phrase};
use crate::sort::sort_by;
use crate::{columns, line, rows, stacks};

/// The cosine of the angle, about 4 degrees, within which phrases are laid out together, as on a crooked scan.
pub(crate) const PARALLEL: f32 = 0.9975;

type Line = Vec<Letter>;

/// Phrases that run the same way.
struct Flow<'a> {
    direction: Point,
    phrases: Vec<&'a [Letter]>,
}

/// The lines. Those that run the way of most text come first, and curved ones last.
pub(crate) fn lines(letters: &[Letter]) -> Vec<Line> {
    let (curved, straight): (Vec<_>, Vec<_>) =
        phrase::split(letters).into_iter().partition(|letters| phrase::is_curved(letters));
    let mut lines: Vec<_> = flows(straight).iter().flat_map(lay_out).collect();
    lines.extend(curved.into_iter().map(|letters| line::finish(letters.to_vec())));
    lines
}

/// The direction in which most text runs.
pub(crate) fn upright(letters: &[Letter]) -> Point {
    flows(phrase::split(letters)).first().map_or(Point::from_xy(1.0, 0.0), |flow| flow.direction)
}

/// Sorts phrases by direction, the direction with the most letters first.
fn flows(mut phrases: Vec<&[Letter]>) -> Vec<Flow<'_>> {
    let direction = |letters: &[Letter]| letters[0].direction;
    // Angles are counted from a direction that text seldom takes, so that no flow is cut in two.
    let seam = Point::from_xy(-0.92, -0.39);
    sort_by(&mut phrases, |letters| {
        let turned = project(direction(letters), seam);
        if turned.y >= 0.0 { -turned.x } else { 2.0 + turned.x }
    });
    let mut flows = Vec::new();
    let mut rest = phrases.as_slice();
    while let Some(first) = rest.first() {
        let parallel = rest[1..].iter().take_while(|letters| direction(letters).dot(direction(first)) > PARALLEL);
        let (phrases, after) = rest.split_at(1 + parallel.count());
        flows.push(Flow { direction: direction(phrases[phrases.len() / 2]), phrases: phrases.to_vec() });
        rest = after;
    }
    sort_by(&mut flows, |flow| -(flow.phrases.iter().map(|letters| letters.len()).sum::<usize>() as f32));
    flows
}

fn lay_out(flow: &Flow<'_>) -> Vec<Line> {
    let direction = flow.direction;
    let rows = rows::gather(flow.phrases.iter().map(|letters| Phrase::measure(letters, direction)).collect());
    let stacks = stacks::find(&rows);
    if stacks.is_empty() {
        return read(rows, direction);
    }
    let stacked: BTreeSet<_> = stacks.iter().flatten().map(|letter| letter.index).collect();
    let is_stacked = |phrase: &Phrase<'_>| stacked.contains(&phrase.letters[0].index);
    let lines =
        read(rows::gather(rows.into_iter().flatten().filter(|phrase| !is_stacked(phrase)).collect()), direction);
    if stacked.len() <= lines.iter().map(Vec::len).sum() {
        return insert_labels(lines, stacks, direction);
    }
    let downward = unproject(0.0, 1.0, direction);
    let mut vertical =
        read(rows::gather(stacks.iter().map(|stack| Phrase::measure(stack, downward)).collect()), downward);
    vertical.extend(lines);
    vertical
}

fn read(rows: Vec<rows::Row<'_>>, direction: Point) -> Vec<Line> {
    columns::order(rows).iter().map(|row| line::join(row, direction)).collect()
}

/// Puts each vertical label before the first line that it stands beside.
fn insert_labels(lines: Vec<Line>, mut labels: Vec<Line>, direction: Point) -> Vec<Line> {
    let top = |letters: &Line| project(letters[0].start, direction).y;
    sort_by(&mut labels, top);
    let mut labels = labels.into_iter().peekable();
    let mut merged = Vec::new();
    for letters in lines {
        while let Some(label) = labels.next_if(|label| top(label) < top(&letters) + letters[0].size) {
            merged.push(finish_label(label));
        }
        merged.push(letters);
    }
    merged.extend(labels.map(finish_label));
    merged
}

/// A label is one word, however far it is spread.
fn finish_label(mut label: Line) -> Line {
    for (index, letter) in label.iter_mut().enumerate() {
        letter.gap = if index == 0 { Gap::Line } else { Gap::None };
    }
    label
}
