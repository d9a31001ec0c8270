//! The line of headings over the items.

use std::ops::Range;

use fapiao_text::{Placed, half_width, is_cjk, sort_by};

use crate::item::Column::{self, *};
use crate::printed_text::form::{Form, MAX_HITS, Run};
use crate::printed_text::rules::OVERPRINT;

/// How far the middles of the headings may differ.
pub(super) const LINE_SPREAD: f32 = 0.45;
/// The sizes of the headings, against that of 金额. Text of other sizes on their line is a seal or a watermark.
const SIZES: Range<f32> = 0.7..1.4;
/// The widest gap within a heading that is not listed here.
const UNKNOWN_GAP: f32 = 0.6;
/// The headings of a fiscal receipt's column of item codes.
const CODES: &str = "收费项目编码 收入项目编码 项目编码 项目代码 商品编码";

/// A heading comes before any that it starts with.
const HEADINGS: &[(Option<Column>, &str)] = &[
    (None, CODES),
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
    (None, "序号 车牌号 车辆类型 类型 通行日期起 通行日期止 建筑服务发生地 建筑项目名称 产权证书/不动产权证号 备注"),
    (Some(Name), "项目 名称"),
];

pub(super) struct Heading {
    /// `None` for one that only some kinds have.
    pub column: Option<Column>,
    pub run: Run,
    /// The left and right edge of its column, if the form rules both.
    pub cell: Option<Range<f32>>,
}

impl Heading {
    pub fn new(column: Option<Column>, letters: &[Placed]) -> Self {
        Self { column, run: Run::of(letters), cell: None }
    }

    /// Whether it is over the rows' serial numbers.
    pub fn is_serial(&self) -> bool {
        self.run.text == "序号"
    }

    /// Whether it is over the items' codes.
    pub fn is_code(&self) -> bool {
        CODES.split(' ').any(|code| code == self.run.text)
    }

    /// Whether its column may come before the name.
    pub fn may_lead(&self) -> bool {
        self.is_serial() || self.is_code()
    }

    /// Whether its cells hold free text, which may have spaces.
    pub fn has_text(&self) -> bool {
        matches!(self.column, Some(Name | Spec) | None) && !self.is_code()
    }
}

/// The headings from left to right. One is the amount's.
pub(super) fn find(form: &Form) -> Option<Vec<Heading>> {
    let amounts = form.rows().flat_map(|row| row.windows(2));
    let amounts = amounts.filter(|pair| (pair[0].character, pair[1].character) == ('金', '额'));
    let mut headings = amounts.take(MAX_HITS).map(|pair| level_with(form, &Run::of(pair))).find(|headings| {
        let has = |column| headings.iter().any(|heading| heading.column == Some(column));
        has(Amount) && (has(Name) || has(Rate) && has(Tax))
    })?;
    add_cells(form, &mut headings);
    Some(headings)
}

/// Two headings are divided by a rule if exactly one lies between them. More would mean a column that has no heading.
pub(super) fn add_cells(form: &Form, headings: &mut [Heading]) {
    let divider = |pair: &[Heading]| {
        // A heading that is flush with its cell may touch the rule.
        let (before, after, slack) = (&pair[0].run, &pair[1].run, OVERPRINT * pair[0].run.size);
        if let [x] = form.rules.beside(after, before.right - slack, after.left + slack)[..] { Some(x) } else { None }
    };
    let inner = headings.windows(2).map(divider);
    let edges: Vec<_> = [Some(f32::MIN)].into_iter().chain(inner).chain([Some(f32::MAX)]).collect();
    for (heading, edges) in headings.iter_mut().zip(edges.windows(2)) {
        heading.cell = edges[0].zip(edges[1]).map(|(left, right)| left..right);
    }
}

fn level_with(form: &Form, amount: &Run) -> Vec<Heading> {
    let mut line: Vec<_> = form.level_with(amount, LINE_SPREAD).copied().collect();
    line.retain(|other| SIZES.contains(&(other.size / amount.size)));
    sort_by(&mut line, |letter| letter.left);
    let mut headings = Vec::new();
    let (mut at, mut unknown_from) = (0, 0);
    while at < line.len() {
        let Some((column, length)) = known(&line[at..]) else {
            at += 1;
            continue;
        };
        headings.extend(unknown(&line[unknown_from..at]));
        headings.push(Heading::new(column, &line[at..at + length]));
        at += length;
        unknown_from = at;
    }
    // What stands before the first known heading is the margin's, or the start of that heading.
    let first_known = headings.iter().position(|heading| heading.column.is_some() || heading.may_lead());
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
    let phrases = letters.chunk_by(|a, b| b.left - a.right < UNKNOWN_GAP * a.size);
    let phrases = phrases.filter(|phrase| phrase.len() > 1 && is_cjk(phrase[0].character));
    phrases.map(|phrase| Heading::new(None, phrase))
}
