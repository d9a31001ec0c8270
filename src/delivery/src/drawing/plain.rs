//! A plain sheet of facts, for the schemas whose forms we do not draw.

use fapiao_invoice::Item;

use super::content::{Content, NOTICE};
use super::pen::{CENTRE, LABEL, Pages, Pen, VALUE, page_size};

const MARGINS: [f32; 2] = [20.0, 190.0];
/// Where the values start.
const INDENT: f32 = 60.0;
const SIZE: f32 = 11.0;
const PITCH: f32 = 7.0;
const LINES: usize = 33;
const GREY: [u8; 4] = [90, 90, 90, 255];

const FACTS: [(&str, &str); 13] = [
    ("发票代码", "code"),
    ("发票号码", "number"),
    ("开票日期", "date"),
    ("校验码", "checkCode"),
    ("购买方名称", "buyer"),
    ("购买方税号", "buyerId"),
    ("销售方名称", "seller"),
    ("销售方税号", "sellerId"),
    ("金额", "amount"),
    ("税额", "tax"),
    ("价税合计", "total"),
    ("开票人", "drawer"),
    ("备注", "remark"),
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
    let mut rows: Vec<(String, String)> = FACTS.map(|(label, name)| (label.into(), content.fact(name).into())).into();
    if matches!(content.fact("kind"), "rail" | "air") {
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
    let Item { name, spec, unit, quantity, price, amount, rate, tax, .. } = item;
    let cells = [
        ("", name),
        ("", spec),
        ("单位", unit),
        ("数量", quantity),
        ("单价", price),
        ("金额", amount),
        ("税率", rate),
        ("税额", tax),
    ];
    let cells = cells.iter().filter_map(|&(label, text)| Some([label, text.as_ref()?].concat()));
    cells.chain(item.extra.iter().map(|(heading, text)| [&**heading, text].concat())).collect::<Vec<_>>().join("  ")
}
