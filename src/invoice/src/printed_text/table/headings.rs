//! The line of headings over the items.

use fapiao_text::{Placed, half_width, is_cjk, sort_by};

use crate::item::Column::{self, *};
use crate::printed_text::form::{Form, Run};

/// A heading comes before any that it starts with.
const HEADINGS: &[(Option<Column>, &str)] = &[
    (
        Some(Name),
        "货物或应税劳务、服务名称 货物或应税劳务,服务名称 货物或应税劳务服务名称 货物或应税劳务名称 货物(劳务)名称 \
         货物或劳务名称 货物名称 商品名称 服务名称 项目名称 收费项目 开票项目 品名",
    ),
    (Some(Spec), "规格型号 规格"),
    (Some(Quantity), "数量/单位 数量"),
    (Some(Unit), "面积单位 计量单位 单位"),
    (Some(Price), "单价(不含税) 单价(含税) 单价(元) 含税单价 单价 收费标准 标准"),
    (Some(Amount), "金额(不含税) 金额(含税) 金额(元) 不含税金额 金额"),
    (Some(Rate), "税率/征收率 税率(%) 税率 征收率"),
    (Some(Tax), "税额"),
    (
        None,
        "序号 项目编码 车牌号 车辆类型 类型 通行日期起 通行日期止 建筑服务发生地 建筑项目名称 产权证书/不动产权证号 备注",
    ),
    (Some(Name), "项目 名称"),
];

pub(super) struct Heading {
    /// `None` for one that only some kinds have.
    pub column: Option<Column>,
    pub run: Run,
}

/// The headings from left to right. One is the amount's.
pub(super) fn find(form: &Form) -> Option<Vec<Heading>> {
    let amounts = form.rows().flat_map(|row| row.windows(2));
    let amounts = amounts.filter(|pair| (pair[0].character, pair[1].character) == ('金', '额'));
    amounts.take(12).map(|pair| level_with(form, &pair[0])).find(|headings| {
        let has = |column| headings.iter().any(|heading| heading.column == Some(column));
        has(Amount) && (has(Name) || has(Rate) && has(Tax))
    })
}

fn level_with(form: &Form, letter: &Placed) -> Vec<Heading> {
    let mut line = form.between(letter.middle - 0.45 * letter.size, letter.middle + 0.45 * letter.size).to_vec();
    line.retain(|other| (0.7..1.4).contains(&(other.size / letter.size)));
    sort_by(&mut line, |letter| letter.left);
    let mut headings = Vec::new();
    let (mut at, mut unknown_from) = (0, 0);
    while at < line.len() {
        let Some((column, length)) = known(&line[at..]) else {
            at += 1;
            continue;
        };
        headings.extend(unknown(&line[unknown_from..at]));
        headings.push(Heading { column, run: Run::of(&line[at..at + length]) });
        at += length;
        unknown_from = at;
    }
    // What stands before the first known heading is the margin's, or the start of that heading.
    let first_known = headings.iter().position(|heading| heading.column.is_some() || heading.run.text == "序号");
    headings.split_off(first_known.unwrap_or(0))
}

fn known(letters: &[Placed]) -> Option<(Option<Column>, usize)> {
    HEADINGS.iter().find_map(|&(column, spellings)| {
        let is_spelled = |spelling: &&str| {
            letters
                .iter()
                .map(|letter| half_width(letter.character))
                .take(spelling.chars().count())
                .eq(spelling.chars())
        };
        Some((column, spellings.split(' ').find(is_spelled)?.chars().count()))
    })
}

fn unknown(letters: &[Placed]) -> impl Iterator<Item = Heading> {
    let phrases = letters.chunk_by(|a, b| b.left - a.right < 0.6 * a.size);
    let phrases = phrases.filter(|phrase| phrase.len() > 1 && is_cjk(phrase[0].character));
    phrases.map(|phrase| Heading { column: None, run: Run::of(phrase) })
}
