//! The buyer and the seller, whose labels are often the same words in different boxes.

use std::ops::Range;

use fapiao_scene::Rect;
use fapiao_text::words::WORD_GAP;
use fapiao_text::{Placed, sort_by};

use super::form::{DRIFT, Form, Run, VALUE_GAP, nearest};
use crate::facts::Facts;
use crate::facts::Field::{self, *};
use crate::value::{squeeze, tax_id};

struct Party {
    name: Field,
    id: Field,
    /// The first character of the heading over its box.
    initial: char,
    /// Labels that say whose they are.
    name_labels: &'static str,
    id_labels: &'static str,
}

const PARTIES: [Party; 2] = [
    Party {
        name: Buyer,
        id: BuyerId,
        initial: '购',
        name_labels: "购买方名称 购方名称 购货单位名称 购货方名称 付款方名称 付款单位名称 买方单位/个人 买方名称 \
                      交款人: 缴款人: 交款单位: 付款单位:",
        id_labels: "购买方纳税人识别号 购买方统一社会信用代码 购买方税号 购方税号 购方识别号 付款方识别号 \
                    交款人统一社会信用代码 缴款人统一社会信用代码",
    },
    Party {
        name: Seller,
        id: SellerId,
        initial: '销',
        name_labels: "销售方名称 销方名称 销货单位名称 销货方名称 收款方名称 收款单位名称 卖方单位/个人 卖方名称 \
                      收款单位(章) 执收单位名称 收款单位:",
        id_labels: "销售方纳税人识别号 销售方统一社会信用代码 销售方税号 销方税号 销方识别号 收款方识别号",
    },
];

const ID_LABELS: &str = "纳税人识别号 统一社会信用代码 单位代码/身份证号码";
/// Characters that continue an id's label, on the same line or the next.
const ID_LABEL_TAILS: &str = "/纳税人识别号身份证件码";
/// What may follow a name closely on its line.
const AFTER_NAME: &str =
    "(章) （章） (盖章) （盖章） 统一社会信用代码 纳税人识别号 单位代码 校验码 开票日期 复核人 收款人";

/// How far from its label a name may start.
const NAME_REACH: f32 = 6.0;
/// The same for an id, whose label may go on with /纳税人识别号.
const ID_REACH: f32 = 13.0;
/// The furthest that an id which wraps stands under its label.
const WRAPPED_ID: f32 = 2.0;
/// How far right of its box's heading the label 名称 starts.
const HEADING_TO_LABEL: Range<f32> = -1.0..8.0;
/// Without rules: how far below the middle of that heading it stands.
const HEADING_TO_LABEL_DOWN: Range<f32> = -4.5..2.5;
/// Without rules: how far below a name's label the label of its id stands.
const NAME_TO_ID_DOWN: Range<f32> = -1.5..5.0;
/// The labels of one box start at most this far from each other.
const LABEL_INDENT: f32 = 4.0;
/// In choosing the name nearest to an id, a step sideways counts this much of a step down.
const SIDEWAYS_WEIGHT: f32 = 0.05;
/// How far above and below its label the lines of a wrapped name may stand.
const WRAPPED_NAME: (f32, f32) = (1.3, 2.6);
/// Two lines are at least this far apart.
const LEAST_LEADING: f32 = 0.6;
/// The lines of a name start within a half-width letter of each other.
const LINE_START: f32 = 0.5;
/// The lines of a name differ in size by less than this share.
const LINE_SIZE: f32 = 0.1;
/// A shorter name does not fill its line, so the line under it is something else.
const FULL_LINE: f32 = 12.0;

pub(super) fn read(form: &Form, facts: &mut Facts) {
    let boxes = PARTIES.each_ref().map(|party| ruled_box(form, party));
    let labels = name_labels(form, &boxes);
    let id_labels = form.find(ID_LABELS);
    for (index, (party, label)) in PARTIES.iter().zip(&labels).enumerate() {
        let name = label.as_ref().and_then(|label| name(form, label, boxes[index], &id_labels));
        facts.offer(party.name, &name.unwrap_or_default());
        let shared = id_labels.iter().filter(|id| owner(id, &boxes, &labels) == Some(index));
        for id_label in form.find(party.id_labels).iter().chain(shared) {
            for run in ids(form, id_label, labels[1 - index].as_ref()) {
                facts.offer(party.id, super::leading_code(&squeeze(&run.text)));
            }
        }
    }
}

/// The box to the right of a party's vertical heading, if the form rules it.
fn ruled_box(form: &Form, party: &Party) -> Option<Rect> {
    let heading = form.headings.iter().find(|heading| heading.text.starts_with(party.initial))?;
    let (top, bottom) = form.rules.around(heading)?;
    // Nearer rules bound the heading's own strip, or a column of labels.
    let right = form.rules.beside(heading, heading.right + FULL_LINE * heading.size, f32::MAX);
    Rect::from_ltrb(heading.left, top, *right.first()?, bottom)
}

fn is_inside(label: &Run, area: Rect) -> bool {
    (area.left()..area.right()).contains(&label.left) && (area.top()..area.bottom()).contains(&label.middle)
}

/// The candidates for the id of `label`: beside it but short of the other party's box, or else wrapped to the next line.
fn ids(form: &Form, label: &Run, other_party: Option<&Run>) -> Vec<Run> {
    let em = label.size;
    let mut runs = nearest(form.beside(label, DRIFT, VALUE_GAP, ID_LABEL_TAILS), label, ID_REACH);
    runs.retain(|run| other_party.is_none_or(|other| !(label.right..run.left + em).contains(&other.left)));
    let under = form.within(label.below(DRIFT), label.below(WRAPPED_ID), VALUE_GAP, &|at| at.left >= label.left - em);
    runs.extend(under.into_iter().filter(|run| run.left < label.left + em && is_id(run)));
    runs
}

/// The label of the buyer's name and that of the seller's.
fn name_labels(form: &Form, boxes: &[Option<Rect>; 2]) -> [Option<Run>; 2] {
    let headings = [&form.headings[..], &form.find("购买方信息 销售方信息")].concat();
    let bare = form.find("名称");
    let labels = [0, 1].map(|index| {
        let starts_near = |label: &Run, left: f32| HEADING_TO_LABEL.contains(&((label.left - left) / label.size));
        let is_headed = |label: &Run, heading: &Run| {
            starts_near(label, heading.left)
                && HEADING_TO_LABEL_DOWN.contains(&((label.middle - heading.middle) / label.size))
        };
        let boxed = |area| bare.iter().find(|label| is_inside(label, area) && starts_near(label, area.left()));
        let mut own = headings.iter().filter(|heading| heading.text.starts_with(PARTIES[index].initial));
        let headed = || own.find_map(|heading| bare.iter().find(|label| is_headed(label, heading)));
        let explicit = || form.find(PARTIES[index].name_labels).into_iter().next();
        boxes[index].and_then(boxed).or_else(headed).cloned().or_else(explicit)
    });
    match (labels, &form.find("名称:")[..]) {
        // The headings are part of a picture. Every national layout has the buyer above or to the left.
        ([None, _] | [_, None], [first, second]) => {
            let is_swapped = (first.middle - second.middle).abs() < first.size && second.left < first.left;
            if is_swapped { [second, first] } else { [first, second] }.map(|label| Some(label.clone()))
        }
        (labels, _) => labels,
    }
}

/// Whose id a label is for: the party whose box holds it, or else the nearest name above it or to its left.
fn owner(id: &Run, boxes: &[Option<Rect>; 2], names: &[Option<Run>; 2]) -> Option<usize> {
    if let [Some(buyer), Some(seller)] = *boxes
        && is_inside(id, buyer) != is_inside(id, seller)
    {
        return Some(usize::from(is_inside(id, seller)));
    }
    let distance = |index: usize| {
        let name = names[index].as_ref()?;
        let (across, down) = ((id.left - name.left) / name.size, (id.middle - name.middle) / name.size);
        let is_near = across > -LABEL_INDENT && NAME_TO_ID_DOWN.contains(&down);
        is_near.then(|| (SIDEWAYS_WEIGHT * across.abs() + down.abs(), index))
    };
    (0..2).filter_map(distance).min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, index)| index)
}

/// The name beside `label`.
fn name(form: &Form, label: &Run, area: Option<Rect>, id_labels: &[Run]) -> Option<String> {
    let first = form.values(label, NAME_REACH).into_iter().find(|run| !is_id(run))?;
    let first = area.and_then(|area| cut_at_rule(form, &first, area.right())).unwrap_or(first);
    let text = wrapped(form, label, &first, id_labels).unwrap_or(first.text);
    let name = AFTER_NAME.split(' ').fold(text.as_str(), |name, next| name.split(next).next().unwrap_or(name));
    (!name.contains([':', '：'])).then(|| name.into())
}

/// A name that fills its box comes close to the next box's text. One that overflows has no gap at the rule.
fn cut_at_rule(form: &Form, name: &Run, rule: f32) -> Option<Run> {
    let (top, bottom) = (name.below(-LEAST_LEADING), name.below(LEAST_LEADING));
    let in_name = |letter: &Placed| (name.left..name.right).contains(&letter.left);
    if form.within(top, bottom, WORD_GAP, &in_name).iter().any(|word| (word.left..word.right).contains(&rule)) {
        return None;
    }
    let inside = form.within(top, bottom, VALUE_GAP, &|letter| in_name(letter) && letter.left < rule);
    inside.into_iter().find(|run| run.left == name.left && name.right > rule)
}

/// A name that fills a line and goes on, of which `part` is one line.
fn wrapped(form: &Form, label: &Run, part: &Run, id_labels: &[Run]) -> Option<String> {
    let em = label.size;
    // Without a label under it, nothing tells a second line from the next field.
    let is_under = |id: &&Run| id.middle > label.middle + em && (id.left - label.left).abs() < LABEL_INDENT * em;
    let room = id_labels.iter().find(is_under).map_or(0.0, |id| (id.middle - label.middle) / em - LEAST_LEADING);
    let (top, bottom) = (label.below(-WRAPPED_NAME.0), label.below(room.clamp(DRIFT, WRAPPED_NAME.1)));
    // The second line starts under the first, or under the label.
    let mut lines = form.within(top, bottom, VALUE_GAP, &|letter| letter.left >= label.left - LINE_START * em);
    lines.retain(|line| {
        let is_aligned = |start: f32| (line.left - start).abs() < LINE_START * em;
        let is_below_label = line.middle > label.below(DRIFT) && !line.text.contains([':', '：']);
        (is_aligned(part.left) || is_aligned(label.left) && is_below_label)
            && (line.middle - part.middle).abs() > LEAST_LEADING * part.size
            && (line.size - part.size).abs() < LINE_SIZE * part.size
            && !is_id(line)
    });
    lines.push(part.clone());
    sort_by(&mut lines, |line| line.middle);
    (lines.len() > 1 && lines[0].right - lines[0].left > FULL_LINE * part.size)
        .then(|| lines.iter().fold(String::new(), |text, line| text + " " + &line.text))
}

/// Tells an id that has strayed into another line from a name or a telephone number.
fn is_id(run: &Run) -> bool {
    tax_id(&run.text).is_some_and(|id| id.len() >= 15 && id.bytes().filter(u8::is_ascii_digit).count() >= 9)
}
