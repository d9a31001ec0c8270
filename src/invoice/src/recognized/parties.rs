//! The buyer and the seller.

use fapiao_text::is_cjk;

use super::lines::{Line, right_of};
use super::reading::Recognized;
use crate::facts::Field::{self, Buyer, BuyerId, Seller, SellerId};

const ORGANISATIONS: &str =
    "公司 大学 学院 学校 医院 中心 研究院 研究所 事务所 商行 经营部 酒店 宾馆 饭店 超市 加油站 合作社 协会 委员会 个人";
/// Lines of a party's box, and of the seal, that are not its name.
const NOT_NAMES: &str = "识别号 代码 地址 电话 开户 账号 专用章 项目名称 规格 劳务、 服务名称 密码 *";
/// Without a label, such a name is that of a party's bank, of the tax office or of the form's printer.
const BYSTANDERS: &str = "支行 分行 税务局 印制 印刷 印务 印钞";
/// The characters of a unified social credit code (GB 32100), in the order of their values.
const CREDIT_DIGITS: &str = "0123456789ABCDEFGHJKLMNPQRTUWXY";

pub(super) fn read(lines: &[&Line], found: &mut Recognized) {
    let Some(layout) = Layout::of(lines) else { return };
    let labels = lines.iter().filter_map(|line| Some((*line, after_name_label(line)?)));
    for (label, own) in labels {
        let beside = right_of(label, lines, 9.0).into_iter().map(|line| (line, line.text.trim_start_matches(':')));
        let name = [(label, own)].into_iter().chain(beside).find(|(_, name)| is_name(name));
        if let Some(((line, name), (field, _))) = name.zip(layout.party_at(label)) {
            found.offer(field, &line.printed(name), line.place(name), false);
        }
    }
    // A label may be too faint to read.
    for line in lines.iter().filter(|line| line.has_any(ORGANISATIONS)) {
        let name = line.text.rsplit(':').next().unwrap_or_default();
        if let Some((field, _)) =
            layout.party_at(line).filter(|_| is_name(name) && !line.has_any(NOT_NAMES) && !line.has_any(BYSTANDERS))
        {
            found.offer(field, &line.printed(name), line.place(name), false);
        }
    }
    let labelled = |line: &Line| line.has_any("识别号 信用代码 别号");
    for is_checked in [true, false] {
        for line in lines.iter().filter(|line| is_checked || labelled(line)) {
            let beside = if labelled(line) { right_of(line, lines, 6.0) } else { Vec::new() };
            let ids = [*line].into_iter().chain(beside).flat_map(|line| ids_in(&line.text).map(move |id| (line, id)));
            for ((at, id), (_, field)) in ids.filter_map(|it| Some(it).zip(layout.party_at(line))) {
                match credit_code(id) {
                    Some(code) => found.offer(field, &code, at.place(id), true),
                    None if !is_checked => found.offer(field, id, at.place(id), false),
                    None => {}
                }
            }
        }
    }
}

/// The buyer is at the top left. The seller is beside it on a fully digital invoice, and under the total on an older one.
struct Layout {
    centre: f32,
    table_top: f32,
    table_foot: f32,
    is_side_by_side: bool,
}

impl Layout {
    fn of(lines: &[&Line]) -> Option<Self> {
        let long = || lines.iter().filter(|line| line.text.chars().count() > 3);
        let centre =
            long().map(|line| line.left).reduce(f32::min)?.midpoint(long().map(|line| line.right).reduce(f32::max)?);
        let halfway = long().next()?.middle.midpoint(long().next_back()?.middle);
        let level = |words| lines.iter().find(|line| line.has_any(words)).map(|line| line.middle);
        let table_top = level("规格型号 项目名称 服务名称 劳务名称 税率").unwrap_or(halfway);
        let table_foot = level("价税合计 大写 小写").unwrap_or(halfway).max(table_top);
        let has_right_label = lines.iter().any(|line| {
            line.middle < table_top
                && line.left > centre - 6.0 * line.em
                && (after_name_label(line).is_some() || line.has_any("识别号"))
        });
        Some(Self { centre, table_top, table_foot, is_side_by_side: has_right_label })
    }

    /// The fields for the name and the tax id of the party in whose box the line starts.
    fn party_at(&self, line: &Line) -> Option<(Field, Field)> {
        let is_left = line.left < self.centre - 6.0 * line.em;
        match () {
            () if line.has_any("购买方名称 交款人") => Some((Buyer, BuyerId)),
            () if line.has_any("销售方名称 收款单位") => Some((Seller, SellerId)),
            () if line.middle < self.table_top && is_left => Some((Buyer, BuyerId)),
            () if line.middle < self.table_top => self.is_side_by_side.then_some((Seller, SellerId)),
            () => (line.middle > self.table_foot && is_left && !self.is_side_by_side).then_some((Seller, SellerId)),
        }
    }
}

/// 名 and 称 stand far apart, so they may be read as two lines, and a character of the box's side label with them.
fn after_name_label(line: &Line) -> Option<&str> {
    let (before, after) = line.text.split_once('称')?;
    let is_label =
        before.chars().all(|character| "名购买销售方货单位信息".contains(character)) && before.chars().count() <= 5;
    is_label.then(|| after.trim_start_matches([':', ';', '.']))
}

fn is_name(text: &str) -> bool {
    let (han, digits) =
        (text.chars().filter(|&it| is_cjk(it)).count(), text.chars().filter(char::is_ascii_digit).count());
    han >= 2 && digits <= 4 && !text.contains(':') && !NOT_NAMES.split(' ').any(|word| text.contains(word))
}

/// The runs of letters and digits that are as long as a tax id.
pub(super) fn ids_in(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character: char| !character.is_ascii_alphanumeric())
        .filter(|word| matches!(word.len(), 15 | 17 | 18 | 20))
}

/// The code, if its check character is right. It never has I, O, S or Z, so those are misread digits.
fn credit_code(read: &str) -> Option<String> {
    let mended = |letter: char| "IOSZ".find(letter).map_or(letter, |at| char::from(b"1052"[at]));
    let code: String = read.to_ascii_uppercase().chars().map(mended).collect();
    let values: Vec<_> = code.chars().map(|digit| CREDIT_DIGITS.find(digit)).collect::<Option<_>>()?;
    let (check, body) = values.split_last().filter(|_| values.len() == 18)?;
    let sum: usize = body
        .iter()
        .zip(std::iter::successors(Some(1), |weight| Some(weight * 3 % 31)))
        .map(|(value, weight)| value * weight)
        .sum();
    ((sum + check).is_multiple_of(31) && code.starts_with(['1', '5', '9', 'Y', 'N'])).then_some(code)
}
