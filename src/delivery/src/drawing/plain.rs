//! A plain sheet of facts, for the schemas whose forms we do not draw.

use fapiao_invoice::{Field, Item};

use super::content::{Content, NOTICE};
use super::pen::{CENTRE, LABEL, Pages, Pen, VALUE, page_size};

const MARGINS: [f32; 2] = [20.0, 190.0];
/// Where the values start.
const INDENT: f32 = 60.0;
const SIZE: f32 = 11.0;
const PITCH: f32 = 7.0;
const LINES: usize = 33;
const GREY: [u8; 4] = [90, 90, 90, 255];

const FACTS: [(&str, Field); 13] = [
    ("发票代码", Field::Code),
    ("发票号码", Field::Number),
    ("开票日期", Field::Date),
    ("校验码", Field::CheckCode),
    ("购买方名称", Field::Buyer),
    ("购买方税号", Field::BuyerId),
    ("销售方名称", Field::Seller),
    ("销售方税号", Field::SellerId),
    ("金额", Field::Amount),
    ("税额", Field::Tax),
    ("价税合计", Field::Total),
    ("开票人", Field::Drawer),
    ("备注", Field::Remark),
];

/// What a ticket is for, by the names in the Ministry of Finance's XBRL.
const JOURNEY: [(&str, &str); 9] = [
    ("旅客", "PassengerName Name"),
    ("出发", "DepartureStation"),
    ("到达", "DestinationStation"),
    ("车次或航班", "TrainNumber Flight"),
    ("出行日期", "TravelDate CarrierDate"),
    ("出发时间", "DepartureTime"),
    ("席别或舱位", "SeatLevel Class"),
    ("燃油附加费", "FuelSurcharge"),
    ("民航发展基金", "CivilAviationDevelopmentFund"),
];

pub(super) fn lay_out(content: &Content) -> Pages {
    let mut rows: Vec<(String, String)> = FACTS.map(|(label, field)| (label.into(), content.fact(field))).into();
    if content.is_ticket() {
        rows.extend(JOURNEY.map(|(label, names)| (label.into(), content.element(names).into())));
    }
    rows.extend(content.invoice.items.iter().zip(1..).map(|(item, number)| (format!("项目{number}"), describe(item))));
    let mut lines = Vec::new();
    for (label, text) in rows.iter_mut().filter(|row| !row.1.is_empty()) {
        let wrapped = VALUE.sized(SIZE).wrap(text, MARGINS[1] - INDENT);
        lines.extend(wrapped.into_iter().map(|line| (std::mem::take(label), String::from(line))));
    }
    let (title, count) = (content.title(), lines.len().div_ceil(LINES).max(1));
    let draw = move |page: usize| {
        let mut pen = Pen::new(GREY);
        pen.fit(MARGINS, 26.0, CENTRE, VALUE.sized(18.0), title);
        pen.fit(MARGINS, 34.0, CENTRE, VALUE, &NOTICE.join("，"));
        pen.across(MARGINS, &[38.0]);
        for (row, (label, text)) in lines.iter().skip(page * LINES).take(LINES).enumerate() {
            pen.write(MARGINS[0], 48.0 + PITCH * row as f32, LABEL.sized(SIZE), label);
            pen.write(INDENT, 48.0 + PITCH * row as f32, VALUE.sized(SIZE), text);
        }
        if count > 1 {
            pen.fit(MARGINS, 285.0, CENTRE, LABEL, &format!("共{count}页 第{}页", page + 1));
        }
        pen.nodes
    };
    (vec![page_size(210.0, 297.0); count], Box::new(draw))
}

fn describe(item: &Item) -> String {
    let cells = ["", "", "单位", "数量", "单价", "金额", "税率", "税额"].into_iter().zip(item.cells());
    let cells = cells.filter(|(_, text)| !text.is_empty()).map(|(label, text)| [label, &text].concat());
    cells.chain(item.extra.iter().map(|(heading, text)| [&**heading, text].concat())).collect::<Vec<_>>().join("  ")
}
