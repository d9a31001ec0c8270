//! Blank forms, and the values that tests print on them.

use fapiao_scene::Point;

use crate::page::Page;

pub const NUMBER: &str = "26000000000000000042";
pub const PARTIES: &str = "示例文化（样本）有限公司 | 91000000TEST00001B | 示例商贸有限公司 | 91000000TEST00001S";

#[derive(Clone, Copy)]
pub struct Values {
    pub title: &'static str,
    pub buyer: &'static str,
    pub buyer_id: &'static str,
    pub amount: &'static str,
    pub tax: &'static str,
    pub words: &'static str,
    pub total: &'static str,
    pub remark: &'static str,
    /// How far below their labels the values are printed.
    pub drift: f32,
}

pub const VAT: Values = Values {
    title: "示例增值税电子普通发票",
    buyer: "示例文化（样本）有限公司",
    buyer_id: "91000000TEST00001B",
    amount: "¥1000.00",
    tax: "¥130.05",
    words: "⊗壹仟壹佰叁拾圆零伍分",
    total: "¥1130.05",
    remark: "",
    drift: 0.0,
};

pub const DIGITAL: Values = Values { title: "电子发票（普通发票）", ..VAT };

pub fn write(page: Page, drift: f32, texts: &[(u16, u16, &str)]) -> Page {
    texts.iter().fold(page, |page, &(x, y, text)| page.styled(x.into(), f32::from(y) + drift, 9.0, 0.0, text))
}

/// Rules a grid: a vertical line at each of `xs` and a horizontal one at each of `ys`.
pub fn grid(mut page: Page, xs: &[f32], ys: &[f32]) -> Page {
    let (left, right, top, bottom) = (xs[0], xs[xs.len() - 1], ys[0], ys[ys.len() - 1]);
    page.rules.extend(xs.iter().map(|&x| [Point::from_xy(x, top), Point::from_xy(x, bottom)]));
    page.rules.extend(ys.iter().map(|&y| [Point::from_xy(left, y), Point::from_xy(right, y)]));
    page
}

/// The title under its seal, the items and the sums, which both schemes share.
fn body(values: Values) -> Page {
    let page =
        Page::default().styled(200.0, 42.0, 19.0, 0.0, values.title).styled(270.0, 38.0, 7.0, 0.0, "国家税务总局");
    let labels = [
        (60, 160, "货物或应税劳务、服务名称"),
        (415, 160, "金  额"),
        (480, 160, "税率"),
        (535, 160, "税  额"),
        (68, 268, "合          计"),
        (59, 287, "价税合计（大写）"),
        (432, 287, "（小写）"),
    ];
    let filled = [
        (23, 256, "*设备*综合计量仪"),
        (430, 256, values.amount.trim_start_matches('¥')),
        (485, 256, "13%"),
        (560, 256, "87.67"),
        (425, 268, values.amount),
        (545, 268, values.tax),
        (180, 287, values.words),
        (470, 287, values.total),
        (368, 307, values.remark),
    ];
    write(write(page, 0.0, &labels), values.drift, &filled)
}

pub fn vat(values: Values) -> Page {
    let head = [(429, 28, "发票代码："), (429, 44, "发票号码："), (429, 60, "开票日期："), (429, 75, "校 验 码：")];
    let mut page = write(body(values), 0.0, &head).styled(497.0, 60.0, 9.0, 14.0, "年月日");
    let numbers =
        [(472, 28, "000001900111"), (472, 44, "00000042"), (476, 60, "2021"), (508, 60, "09"), (531, 60, "05")];
    page = write(page, values.drift, &numbers);
    let buyer = (97, "购买方", "密码区", values.buyer, values.buyer_id);
    for (y, heading, aside, name, id) in [buyer, (307, "销售方", "备注", "示例商贸有限公司", "91000000TEST00001S")]
    {
        page = page.stacked(26.0, f32::from(y) + 5.0, 16.0, heading).stacked(351.0, f32::from(y) + 5.0, 16.0, aside);
        let labels = [(45, y, "名        称："), (45, y + 14, "纳税人识别号："), (45, y + 28, "地 址、电 话：")];
        let filled =
            [(109, y, name), (109, y + 14, id), (109, y + 28, "00000000001"), (373, y + 14, "865-127/-+5<*-7/<18")];
        page = write(write(page, 0.0, &labels), values.drift, &filled);
    }
    write(page, 0.0, &[(472, 75, "00000 00000 00000 00001"), (27, 364, "收款人：张三"), (421, 364, "销售方：（章）")])
}

pub fn digital(values: Values) -> Page {
    let mut page = write(body(values), 0.0, &[(437, 40, "发票号码："), (437, 57, "开票日期：")]);
    page = write(page, values.drift, &[(482, 40, NUMBER), (482, 57, "2026年07月27日")]);
    let buyer = (17, "购买方信息", values.buyer, values.buyer_id);
    for (x, heading, name, id) in [buyer, (302, "销售方信息", "示例商贸有限公司", "91000000TEST00001S")] {
        page = page.stacked(x.into(), 98.0, 10.0, heading);
        page = write(page, 0.0, &[(x + 16, 104, "名称："), (x + 16, 134, "统一社会信用代码/纳税人识别号：")]);
        page = write(page, values.drift, &[(x + 43, 104, name)]);
        page = page.styled(f32::from(x) + 154.0, 134.0 + values.drift, 12.0, 1.0, id);
    }
    page.stacked(17.0, 318.0, 16.0, "备注")
}

/// A form that has a title, and then only lines of text.
pub fn plain(title: &str, texts: &[(u16, u16, &str)]) -> Page {
    write(Page::default().styled(150.0, 42.0, 17.0, 0.0, title), 0.0, texts)
}
