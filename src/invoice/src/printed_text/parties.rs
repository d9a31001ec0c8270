//! The buyer and the seller, whose labels are often the same words in different boxes.

use fapiao_text::sort_by;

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
/// What the labels of ids go on with, on the same line or the next.
const ID_LABEL_TAILS: &str = "/纳税人识别号身份证件码";
/// What may follow a name closely on its line.
const AFTER_NAME: &str =
    "(章) （章） (盖章) （盖章） 统一社会信用代码 纳税人识别号 单位代码 校验码 开票日期 复核人 收款人";

pub(super) fn read(form: &Form, upright_headings: &[Run], facts: &mut Facts) {
    let labels = name_labels(form, upright_headings);
    let id_labels = form.find(ID_LABELS);
    for (index, (party, label)) in PARTIES.iter().zip(&labels).enumerate() {
        let name = label.as_ref().and_then(|label| name(form, label, &id_labels));
        facts.offer(party.name, &name.unwrap_or_default());
        let shared = id_labels.iter().filter(|id| owner(id, &labels) == Some(index));
        for id_label in form.find(party.id_labels).iter().chain(shared) {
            for run in ids(form, id_label, labels[1 - index].as_ref()) {
                facts.offer(party.id, super::leading_code(&squeeze(&run.text)));
            }
        }
    }
}

/// What may be the id of `label`: beside it but short of the other party's box, or else wrapped to the next line.
fn ids(form: &Form, label: &Run, other_party: Option<&Run>) -> Vec<Run> {
    let em = label.size;
    let mut runs = nearest(form.beside(label, DRIFT, VALUE_GAP, ID_LABEL_TAILS), label, 13.0);
    runs.retain(|run| other_party.is_none_or(|other| !(label.right..run.left + em).contains(&other.left)));
    let under = form.within(label.middle + DRIFT * em, label.middle + 2.0 * em, label.left - em, VALUE_GAP, "");
    runs.extend(under.into_iter().filter(|run| run.left < label.left + em && is_id(run)));
    runs
}

/// The label of the buyer's name and that of the seller's.
fn name_labels(form: &Form, upright_headings: &[Run]) -> [Option<Run>; 2] {
    let headings = [upright_headings, &form.find("购买方信息 销售方信息")].concat();
    let bare = form.find("名称");
    let labels = PARTIES.each_ref().map(|party| {
        let mut own = headings.iter().filter(|heading| heading.text.starts_with(party.initial));
        let headed = own.find_map(|heading| bare.iter().find(|label| is_headed(label, heading)));
        headed.cloned().or_else(|| form.find(party.name_labels).into_iter().next())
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

fn is_headed(label: &Run, heading: &Run) -> bool {
    let (across, down) = ((label.left - heading.left) / label.size, (label.middle - heading.middle) / label.size);
    (-1.0..8.0).contains(&across) && (-4.5..2.5).contains(&down)
}

/// Which of the names an id's label goes with: the nearest above it or to its left.
fn owner(id: &Run, names: &[Option<Run>; 2]) -> Option<usize> {
    let distance = |index: usize| {
        let name = names[index].as_ref()?;
        let (across, down) = ((id.left - name.left) / name.size, (id.middle - name.middle) / name.size);
        (across > -4.0 && (-1.5..5.0).contains(&down)).then(|| (0.05 * across.abs() + down.abs(), index))
    };
    (0..2).filter_map(distance).min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, index)| index)
}

/// The name beside `label`.
fn name(form: &Form, label: &Run, id_labels: &[Run]) -> Option<String> {
    let first = nearest(form.beside(label, DRIFT, VALUE_GAP, ""), label, 6.0).into_iter().find(|run| !is_id(run))?;
    let text = wrapped(form, label, &first, id_labels).unwrap_or(first.text);
    let name = AFTER_NAME.split(' ').fold(text.as_str(), |name, next| name.split(next).next().unwrap_or(name));
    (!name.contains([':', '：'])).then(|| name.into())
}

/// A name that fills a line and goes on, of which `part` is one line.
fn wrapped(form: &Form, label: &Run, part: &Run, id_labels: &[Run]) -> Option<String> {
    let em = label.size;
    // Without a label under it, nothing tells a second line from the next field.
    let is_under = |id: &&Run| id.middle > label.middle + em && (id.left - label.left).abs() < 4.0 * em;
    let room = id_labels.iter().find(is_under).map_or(0.0, |id| id.middle - label.middle - 0.6 * em);
    let (top, bottom) = (label.middle - 1.3 * em, label.middle + room.min(2.6 * em).max(DRIFT * em));
    // The second line starts under the first, or under the label.
    let mut lines = form.within(top, bottom, label.left - 0.5 * em, VALUE_GAP, "");
    lines.retain(|line| {
        let is_aligned = |start: f32| (line.left - start).abs() < 0.5 * em;
        let is_below_label = line.middle > label.middle + DRIFT * em && !line.text.contains([':', '：']);
        (is_aligned(part.left) || is_aligned(label.left) && is_below_label)
            && (line.middle - part.middle).abs() > 0.6 * part.size
            && (line.size - part.size).abs() < 0.1 * part.size
            && !is_id(line)
    });
    lines.push(part.clone());
    sort_by(&mut lines, |line| line.middle);
    (lines.len() > 1 && lines[0].right - lines[0].left > 12.0 * part.size)
        .then(|| lines.iter().fold(String::new(), |text, line| text + " " + &line.text))
}

/// Tells an id that has strayed into another line from a name or a telephone number.
fn is_id(run: &Run) -> bool {
    tax_id(&run.text).is_some_and(|id| id.len() >= 15 && id.bytes().filter(u8::is_ascii_digit).count() >= 9)
}
