//! The official forms of the fully digital invoice and of the older one. They share their levels and their table.

use fapiao_invoice::{Field, Kind, in_capitals};
use fapiao_scene::Node;

use super::content::{Content, NOTICE};
use super::pen::{CENTRE, LABEL, LEFT, Pages, Pen, RIGHT, VALUE, page_size};
use super::table::{Line, Table};

const WIDTH: f32 = 210.0;
const HEIGHT: f32 = 140.0;
/// More lines than the form holds stretch its table until the page is A4.
const TALL_HEIGHT: f32 = 297.0;
const LINES: usize = 8;
const TALL_LINES: usize = 39;

const FRAME: [f32; 2] = [4.5, 206.0];
/// The levels of the rules, on a page that is not stretched.
const TOP: f32 = 30.0;
const TABLE_TOP: f32 = 52.0;
const TABLE_BOTTOM: f32 = 96.0;
const TOTAL_BOTTOM: f32 = 104.3;
const BOTTOM: f32 = 124.5;
/// The width of the strip that holds a box's heading.
const STRIP: f32 = 6.0;
/// Where the right-hand boxes start.
const DIGITAL_SPLIT: f32 = 105.0;
const OLDER_SPLIT: f32 = 121.0;

const DIGITAL_COLUMNS: [f32; 9] = [4.5, 46.0, 67.0, 80.0, 102.0, 128.0, 156.0, 179.0, 206.0];
const OLDER_COLUMNS: [f32; 9] = [4.5, 57.5, 80.0, 95.0, 114.0, 139.0, 167.0, 180.0, 206.0];
const RED: [u8; 4] = [128, 0, 0, 255];
const BROWN: [u8; 4] = [156, 82, 35, 255];

struct Form {
    content: Content,
    table: Table,
    pages: Vec<Vec<Line>>,
    /// What the table gains in height.
    stretch: f32,
}

pub(super) fn lay_out(content: Content) -> Pages {
    let (items, is_digital) = (&content.invoice.items, content.invoice.is_digital());
    let is_toll = !items.is_empty() && items.iter().all(|item| !item.extra.is_empty());
    let table = Table { edges: if is_digital { DIGITAL_COLUMNS } else { OLDER_COLUMNS }, is_toll, is_digital };
    let pages = table.pages(items, TALL_LINES);
    let height = if pages.len() == 1 && pages[0].len() <= LINES { HEIGHT } else { TALL_HEIGHT };
    let sizes = vec![page_size(WIDTH, height); pages.len()];
    let form = Form { content, table, pages, stretch: height - HEIGHT };
    (sizes, Box::new(move |page| form.draw(page)))
}

impl Form {
    fn draw(&self, page: usize) -> Vec<Node> {
        let is_digital = self.table.is_digital;
        let pen = &mut Pen::new(if is_digital { RED } else { BROWN });
        let [table_bottom, total_bottom, bottom] =
            [TABLE_BOTTOM, TOTAL_BOTTOM, BOTTOM].map(|level| level + self.stretch);
        pen.across(FRAME, &[TOP, TABLE_TOP, table_bottom, total_bottom, bottom]);
        pen.down([TOP, bottom], &FRAME);
        self.head(pen, page);
        if is_digital {
            self.digital_parties(pen);
        } else {
            self.older_party(pen, [TOP, TABLE_TOP], "购买方", "Buyer");
            self.cipher(pen);
            pen.down([TABLE_TOP, table_bottom], &self.table.edges[1..8]);
        }
        self.table.draw(pen, TABLE_TOP, self.pages.get(page).map_or(&[], Vec::as_slice));
        self.sums(pen, page + 1 == self.pages.len());
        if !is_digital {
            self.older_party(pen, [total_bottom, bottom], "销售方", "Seller");
        }
        let left = if is_digital { FRAME[0] } else { OLDER_SPLIT };
        let start = boxed(pen, left, [total_bottom, bottom], "备注");
        pen.fill([start, FRAME[1] - 1.0], [total_bottom + 4.0, bottom - 1.2], &self.content.remark());
        self.signers(pen, bottom + 7.0);
        std::mem::take(&mut pen.nodes)
    }

    fn head(&self, pen: &mut Pen, page: usize) {
        let content = &self.content;
        pen.write(FRAME[0], 9.0, VALUE, NOTICE[0]);
        pen.write(FRAME[0], 13.5, VALUE.sized(7.5), NOTICE[1]);
        pen.fit([58.0, 152.0], 15.0, CENTRE, LABEL.sized(20.0), content.title());
        pen.across([68.5, 141.5], &[18.0, 19.3]);
        if self.table.is_toll || content.invoice.kind() == Some(Kind::Toll) {
            pen.write(34.0, 22.0, VALUE.sized(12.0), "通行费");
        }
        let (right, date) = ([154.0, FRAME[1]], content.date());
        if self.table.is_digital {
            pen.field(right, 14.0, "发票号码：", &content.fact(Field::Number));
            pen.field(right, 20.0, "开票日期：", &date);
        } else {
            pen.field(right, 10.0, "发票代码：", &content.fact(Field::Code));
            pen.field(right, 15.5, "发票号码：", &content.fact(Field::Number));
            pen.field(right, 21.0, "开票日期：", &date);
            pen.field(right, 26.5, "校 验 码：", &content.fact(Field::CheckCode));
            pen.field([FRAME[0], 66.0], 28.0, "机器编号：", content.element("MachineNo"));
        }
        if self.pages.len() > 1 {
            pen.fit([68.5, 141.5], 26.5, CENTRE, VALUE, &format!("共{}页 第{}页", self.pages.len(), page + 1));
        }
    }

    fn digital_parties(&self, pen: &mut Pen) {
        let content = &self.content;
        let buyer = (content.fact_or(Field::Buyer, "BuyerName"), content.fact_or(Field::BuyerId, "BuyerIdNum"));
        let seller = (content.fact_or(Field::Seller, "SellerName"), content.fact_or(Field::SellerId, "SellerIdNum"));
        let boxes = [(FRAME[0], DIGITAL_SPLIT, "购买方信息", buyer), (DIGITAL_SPLIT, FRAME[1], "销售方信息", seller)];
        for (left, right, heading, (name, id)) in boxes {
            let start = boxed(pen, left, [TOP, TABLE_TOP], heading);
            let after = pen.write(start, 36.7, LABEL, "名称：");
            pen.fill([after, right - 1.0], [36.7, 42.5], &name);
            let after = pen.write(start, 47.3, LABEL, "统一社会信用代码/纳税人识别号：");
            pen.fit([after, right - 1.0], 47.3, LEFT, VALUE.sized(12.0), &id);
        }
    }

    /// `role` starts the names of the party's elements.
    fn older_party(&self, pen: &mut Pen, levels: [f32; 2], heading: &str, role: &str) {
        let edges = [boxed(pen, FRAME[0], levels, heading), OLDER_SPLIT - 1.0];
        let rows = [
            ("名        称：", Some(""), "Name"),
            ("纳税人识别号：", Some("Id"), "TaxID"),
            ("地 址、电 话：", None, "AddrTel"),
            ("开户行及账号：", None, "FinancialAccount"),
        ];
        for (row, (label, fact, element)) in rows.into_iter().enumerate() {
            let fact =
                fact.and_then(|ending| self.content.invoice.text(Field::named(&(role.to_ascii_lowercase() + ending))?));
            let text = fact.unwrap_or_else(|| self.content.element(&[role, element].concat()));
            pen.field(edges, levels[0] + (levels[1] - levels[0] - 1.0) * (row as f32 + 0.85) / 4.0, label, text);
        }
    }

    fn cipher(&self, pen: &mut Pen) {
        let edges = [boxed(pen, OLDER_SPLIT, [TOP, TABLE_TOP], "密码区"), FRAME[1] - 1.0];
        let cipher: Vec<_> = self.content.element("TaxControlCode").chars().collect();
        for (row, line) in cipher.chunks(cipher.len().div_ceil(4).max(1)).enumerate() {
            pen.fit(edges, TOP + 5.0 + 4.8 * row as f32, CENTRE, VALUE.sized(12.0), &line.iter().collect::<String>());
        }
    }

    /// The sums are the whole invoice's, and stand on its last page.
    fn sums(&self, pen: &mut Pen, is_last: bool) {
        let (content, top, bottom) = (&self.content, TABLE_BOTTOM + self.stretch, TOTAL_BOTTOM + self.stretch);
        let (labels, level) = ([FRAME[0], OLDER_COLUMNS[1]], bottom - 3.0);
        pen.down([top, bottom], &labels[1..]);
        if !is_last {
            return pen.fit(labels, level, CENTRE, LABEL, "（接下页）");
        }
        let in_yuan =
            |sum: &str| if sum.ends_with(|last: char| last.is_ascii_digit()) { format!("¥{sum}") } else { sum.into() };
        pen.fit(labels, top - 1.4, CENTRE, LABEL, "合        计");
        pen.fit(self.table.cell(5), top - 1.4, RIGHT, VALUE, &in_yuan(&content.fact(Field::Amount)));
        pen.fit(
            self.table.cell(7),
            top - 1.4,
            RIGHT,
            VALUE,
            &in_yuan(&content.fact_or(Field::Tax, "TotalTaxAm TaxTotalAmount")),
        );
        pen.fit(labels, level, CENTRE, LABEL, "价税合计（大写）");
        let stated = Some(content.element("TotalTax-includedAmountInChinese")).filter(|words| !words.is_empty());
        let words = stated.map(String::from).or_else(|| in_capitals(content.invoice.money(Field::Total)?));
        pen.fit([labels[1] + 3.0, 142.0], level, LEFT, VALUE, &words.unwrap_or_default());
        let after = pen.write(144.0, level, LABEL, "（小写）");
        pen.fit([after, FRAME[1] - 1.0], level, LEFT, VALUE.sized(11.0), &in_yuan(&content.fact(Field::Total)));
    }

    fn signers(&self, pen: &mut Pen, level: f32) {
        let content = &self.content;
        if self.table.is_digital {
            return pen.field([19.0, 100.0], level, "开票人：", &content.fact(Field::Drawer));
        }
        pen.field([8.0, 58.0], level, "收款人：", content.element("Payee"));
        pen.field([62.0, 108.0], level, "复核：", content.element("Checker"));
        pen.field([112.0, 170.0], level, "开票人：", &content.fact(Field::Drawer));
    }
}

/// Draws the strip with a box's heading, and gives where the box's text starts.
fn boxed(pen: &mut Pen, left: f32, levels: [f32; 2], heading: &str) -> f32 {
    pen.down(levels, &[left, left + STRIP][usize::from(left == FRAME[0])..]);
    pen.stack([left, left + STRIP], levels, heading);
    left + STRIP + 1.0
}
