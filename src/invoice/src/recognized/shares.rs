//! Parts the lines of a picture among its documents, and reads each.

use fapiao_scene::{Point, Rect, TextRun};
use fapiao_text::Placed;

use super::lines::{Line, Straightening};
use super::reading::Recognized;
use super::{heading, parties, receipts, sums};
use crate::facts::Field::{self, Amount, Number, Total};
use crate::facts::{FIELDS, Facts};
use crate::printed_text::{self, Rules};
use crate::qr::Code;
use crate::{Kind, item};

/// One document in a picture.
pub(crate) struct Share {
    /// Which of the picture's codes is its own.
    pub code: Option<usize>,
    /// Around its text.
    pub bounds: Option<Rect>,
    pub reading: Recognized,
    /// Its lines seem to belong to several documents, which could not be told apart.
    pub is_mixed: bool,
    text: String,
}

impl Share {
    pub fn has_any(&self, words: &str) -> bool {
        words.split(' ').any(|word| self.text.contains(word))
    }
}

/// The documents among the lines of one picture, which has these `codes`.
#[inline(never)]
pub(crate) fn read(runs: &[&TextRun], codes: &[Code], page: usize) -> Vec<Share> {
    let Some(sheet) = Straightening::of(runs) else { return Vec::new() };
    let lines = sheet.lines(runs);
    let heads = heads(&lines, codes, &sheet);
    let owners: Vec<_> = lines.iter().map(|line| owner(line, &heads)).collect();
    let share = |(index, head): (usize, &Head)| {
        let own: Vec<_> = lines.iter().zip(&owners).filter(|it| *it.1 == index).map(|it| it.0).collect();
        let code = head.code.and_then(|at| codes[at].facts.clone()).unwrap_or_default();
        let count = |test: fn(&Line) -> bool| own.iter().filter(|line| test(line)).count();
        Share {
            code: head.code,
            text: own.iter().map(|line| line.text.as_str()).collect(),
            bounds: own.iter().filter_map(|line| line.place("")).reduce(|a, b| a.join(&b).unwrap_or(a)),
            reading: read_one(&heading::of_top_sheet(&own), &code, &sheet, page),
            is_mixed: count(|line| line.has_any("价税合计")).max(count(receipts::is_once_on_each)) > 1,
        }
    };
    heads.iter().enumerate().map(share).collect()
}

fn read_one(lines: &[&Line], code: &Facts, sheet: &Straightening, page: usize) -> Recognized {
    let mut found = Recognized::default();
    if let Some(kind) = receipts::kind(lines).filter(|_| !code.has(Number)) {
        receipts::read(kind, lines, &mut found);
        if kind != Kind::PaperRail {
            heading::read(lines, code, &mut found);
        }
        return found;
    }
    heading::read(lines, code, &mut found);
    sums::read(lines, code, &mut found);
    let letters =
        lines.iter().flat_map(|line| line.placed()).zip(0..).map(|(letter, index)| Placed { index, ..letter });
    let typeset = printed_text::read(letters.collect(), Rules::default(), page, sheet.to_page);
    if !code.kind().or(found.facts.kind()).is_some_and(|kind| kind.row().is_ticket) {
        parties::read(lines, &mut found);
    }
    let has_sums = found.facts.has(Total) || code.has(Total) || code.has(Amount);
    for field in FIELDS.into_iter().filter(|field| !matches!(field, Amount | Field::Tax | Total) || !has_sums) {
        if let Some(value) = typeset.facts.get(field) {
            found.offer(field, value, typeset.place(field, value, false).map(|place| place.rect), false);
        }
    }
    found.facts.trip = typeset.facts.trip;
    if found.facts.money(Amount) == Some(item::sum(&typeset.items)) {
        found.items = typeset.items;
    }
    // The QR code wins where both speak. Only sums that the page itself proves may contradict it.
    for field in
        [Field::Kind, Field::Code, Number, Field::Date, Field::CheckCode].into_iter().filter(|&it| code.has(it))
    {
        found.facts.take(field);
    }
    found
}

/// Where a document begins on the straightened sheet.
struct Head {
    code: Option<usize>,
    top: f32,
    centre: f32,
    /// A head whose centre is nearer than this across the sheet stands above or below it, and not beside it.
    reach: f32,
}

/// An invoice's code is in its top left corner, and a tenth of its width. A title that goes with no code begins one too.
fn heads(lines: &[Line], codes: &[Code], sheet: &Straightening) -> Vec<Head> {
    let of_code = |(index, code): (usize, &Code)| {
        let Point { x, y } = sheet.on_sheet(code.centre);
        let is_in_corner = !code.facts.as_ref().and_then(Facts::kind).is_some_and(|kind| kind.row().is_ticket);
        let top = y - if is_in_corner { 0.8 } else { 5.0 } * code.side;
        Head {
            code: Some(index),
            top,
            centre: x + if is_in_corner { 4.4 } else { -3.0 } * code.side,
            reach: 3.0 * code.side,
        }
    };
    let mut heads: Vec<_> = codes.iter().enumerate().map(of_code).collect();
    let is_title = |line: &&Line| {
        line.text.ends_with(['票', ')']) && (heading::kind_of(line, false).is_some() || line.has_any("定额发票 出租"))
    };
    for title in lines.iter().filter(is_title) {
        let (top, centre) = (title.middle - 2.0 * title.em, title.left.midpoint(title.right));
        let head = Head { code: None, top, centre, reach: title.right - title.left };
        let is_same =
            |known: &Head| (known.top - top).abs() < 7.0 * title.em && (known.centre - centre).abs() < head.reach;
        if !heads.iter().any(is_same) {
            heads.push(head);
        }
    }
    // A sheet beneath shows its title and little else.
    let is_bare = |index: usize, heads: &[Head]| {
        heads[index].code.is_none() && lines.iter().filter(|line| owner(line, heads) == index).count() < 4
    };
    while let Some(bare) = (0..heads.len()).find(|&index| is_bare(index, &heads)) {
        heads.remove(bare);
    }
    if heads.is_empty() { vec![Head { code: None, top: 0.0, centre: 0.0, reach: 0.0 }] } else { heads }
}

/// The nearest head above the line that has no other between them.
fn owner(line: &Line, heads: &[Head]) -> usize {
    let distance = |head: &Head| {
        let below = line.middle - head.top;
        (line.left.midpoint(line.right) - head.centre).abs() + if below < 0.0 { 1e4 - below } else { 0.3 * below }
    };
    let is_covered = |head: &Head| {
        let is_between = |other: &&Head| head.top < other.top && other.top < line.middle;
        heads
            .iter()
            .filter(is_between)
            .any(|other| (other.centre - head.centre).abs() < other.reach.min(head.reach) / 2.0)
    };
    (0..heads.len())
        .filter(|&at| !is_covered(&heads[at]))
        .min_by(|&a, &b| distance(&heads[a]).total_cmp(&distance(&heads[b])))
        .unwrap_or(0)
}
