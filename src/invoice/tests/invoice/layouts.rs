//! Seeded invoices, laid out in the many ways that issuers do, each with the rows that it must give.

use fapiao_invoice::{Item, Money, in_capitals};
use fastrand::Rng;

use crate::forms::grid;
use crate::page::{Page, advance};

const NAMES: [&str; 10] = [
    "*餐饮服务*餐费",
    "*运输服务*客运服务费",
    "*纸制品*复印纸A4",
    "*酒*示例白酒53%vol500ml*6瓶整箱礼盒装",
    "*计量仪器*综合计量仪",
    "*医药*75%酒精消毒液100",
    "*计算机外部设备*示例牌无线静音键盘鼠标套装办公家用黑色K380-2026",
    "*信息技术服务*软件维护（2026年1月至12月）",
    "*汽油*95号车用汽油(VIB)",
    "*软饮料*纯果汁100%",
];
/// Online shops name an item by a string of such words, with spaces between them.
const SHOP_WORDS: [&str; 12] =
    ["示例牌", "M330", "无线鼠标", "黑", "2", "0.5", "100%", "合计两件", "小计量", "金额", "XL", "2.4G接收器"];
const SPECS: [&str; 6] = ["", "", "500ml", "95", "ZX-2000/示例型号加长版", "1.5"];
const UNITS: [&str; 5] = ["", "个", "次", "千克", "kg"];

/// A heading, and the edges of its cell.
type Cell = (&'static str, f32, f32);

const OLDER: [Cell; 8] = [
    ("货物或应税劳务、服务名称", 21.0, 171.0),
    ("规格型号", 171.0, 240.0),
    ("单位", 240.0, 276.0),
    ("数  量", 276.0, 330.0),
    ("单  价", 330.0, 396.0),
    ("金  额", 396.0, 475.0),
    ("税率", 475.0, 512.0),
    ("税  额", 512.0, 589.0),
];
const DIGITAL: [Cell; 8] = [
    ("项目名称", 12.0, 117.0),
    ("规格型号", 117.0, 180.0),
    ("单  位", 180.0, 222.0),
    ("数  量", 222.0, 290.0),
    ("单  价", 290.0, 362.0),
    ("金  额", 362.0, 435.0),
    ("税率/征收率", 435.0, 505.0),
    ("税  额", 505.0, 584.0),
];

#[derive(Clone, Copy, PartialEq)]
enum Align {
    Left,
    Centre,
    Right,
}

pub struct Layout {
    pub is_digital: bool,
    pub number: String,
    pub items: Vec<Item>,
    pub remark: Option<&'static str>,
    /// The rows are in a 销货清单.
    pub is_listed: bool,
    /// The form is a picture, so that only the values are text.
    pub is_bare: bool,
    /// The form has its lines. The older form rules its columns too.
    pub is_ruled: bool,
    size: f32,
    leading: f32,
    drift: f32,
    /// Figures stand halfway down a wrapped name.
    is_centred: bool,
    figures: Align,
    is_flush: bool,
    /// The columns from the spec to the price that the form lacks.
    absent: std::ops::Range<usize>,
}

pub fn sum(cents: i64) -> String {
    format!("{}{}.{:02}", if cents < 0 { "-" } else { "" }, cents.abs() / 100, cents.abs() % 100)
}

fn width(text: &str, size: f32) -> f32 {
    text.chars().map(advance).sum::<f32>() * size
}

fn wrap(text: &str, room: f32, size: f32) -> Vec<String> {
    let mut lines = vec![String::new()];
    for character in text.chars() {
        if width(lines.last().unwrap(), size) + advance(character) * size > room {
            lines.push(String::new());
        }
        lines.last_mut().unwrap().push(character);
    }
    lines
}

fn total(items: &[Item], column: usize) -> i64 {
    items.iter().map(|item| item.cells()[column].replace('.', "").parse::<i64>().unwrap_or(0)).sum()
}

impl Layout {
    pub fn new(seed: u64, most_rows: usize) -> Self {
        let mut rng = Rng::with_seed(seed);
        let is_digital = rng.bool();
        let mut layout = Self {
            is_digital,
            number: format!("{:0length$}", seed + 1, length = if is_digital { 20 } else { 8 }),
            items: Vec::new(),
            remark: [None, Some("订单号:0000001"), Some("示例项目 第一期\n开户银行:示例银行")][rng.usize(..3)],
            is_listed: false,
            is_bare: false,
            is_ruled: seed % 4 < 2,
            size: [7.0, 8.0, 9.0][rng.usize(..3)],
            leading: 1.05 + 0.4 * rng.f32(),
            drift: 4.0 * rng.f32() - 2.0,
            is_centred: rng.u8(..4) == 0,
            figures: [Align::Right, Align::Right, Align::Centre, Align::Left][rng.usize(..4)],
            is_flush: is_digital && rng.bool(),
            absent: [0..0, 0..0, 0..0, 1..3, 1..5][rng.usize(..5)].clone(),
        };
        let (sign, has_categories) = (if rng.u8(..8) == 0 { -1 } else { 1 }, rng.u8(..5) > 0);
        for _ in 0..rng.usize(1..=most_rows) {
            let name = NAMES[rng.usize(..NAMES.len())];
            let name = if has_categories { name } else { name.splitn(3, '*').last().unwrap() };
            let (count, cents) =
                (sign * rng.i64(1..40), sign * rng.i64(1..3_000_000) / [1, 100][rng.usize(..2)] + sign);
            let price = format!("{:.10}", cents as f64 / 100.0 / count as f64);
            let price = price[..[price.len() - 8, 13.min(price.len())][rng.usize(..2)]].to_owned();
            let (rate, percent) =
                [("13%", 13), ("6%", 6), ("1%", 1), ("免税", 0), ("不征税", 0), ("***", 0)][rng.usize(..6)];
            let row = |middle: [&str; 4], cents: i64| {
                let cell = |at: usize| {
                    Some(middle[at].to_owned()).filter(|text| !text.is_empty() && !layout.absent.contains(&(at + 1)))
                };
                let tax = (percent > 0).then(|| Money::from_cents(cents * percent / 100));
                let (name, amount, rate) = (Some(name.into()), Some(Money::from_cents(cents)), Some(rate.into()));
                Item {
                    name,
                    spec: cell(0),
                    unit: cell(1),
                    quantity: cell(2),
                    price: cell(3),
                    amount,
                    rate,
                    tax,
                    ..Item::default()
                }
            };
            let (spec, unit, count) =
                (SPECS[rng.usize(..SPECS.len())], UNITS[rng.usize(..UNITS.len())], count.to_string());
            let item = row(if rng.u8(..5) == 0 { [""; 4] } else { [spec, unit, &count, &price] }, cents);
            let discount = (rng.u8(..5) == 0).then(|| row([""; 4], -cents / 3));
            layout.items.extend([item].into_iter().chain(discount));
        }
        layout
    }

    /// Adds words to each name, so that some stand alone at the edge of their cell.
    pub fn with_shop_names(mut self, seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        for name in self.items.iter_mut().filter_map(|item| item.name.as_mut()) {
            for _ in 0..rng.usize(1..6) {
                *name = format!("{name} {}", SHOP_WORDS[rng.usize(..SHOP_WORDS.len())]);
            }
        }
        self
    }

    pub fn amount(&self) -> String {
        sum(total(&self.items, 5))
    }

    fn columns(&self) -> impl Iterator<Item = (usize, Cell)> {
        let cells = if self.is_digital { DIGITAL } else { OLDER };
        cells.into_iter().enumerate().filter(|(index, _)| !self.absent.contains(index))
    }

    fn put(page: Page, (_, left, right): Cell, align: Align, y: f32, size: f32, text: &str) -> Page {
        let spare = right - left - 3.0 - width(text, size);
        page.styled(left + 1.5 + [0.0, spare / 2.0, spare][align as usize], y, size, 0.0, text)
    }

    fn labels(&self, page: Page, labels: &[(f32, f32, &str)]) -> Page {
        labels.iter().filter(|_| !self.is_bare).fold(page, |page, &(x, y, text)| page.styled(x, y, 9.0, 0.0, text))
    }

    fn values(&self, page: Page, values: &[(f32, f32, &str)]) -> Page {
        values.iter().fold(page, |page, &(x, y, text)| page.styled(x, y + self.drift, 9.0, 0.0, text))
    }

    /// Prints as many rows as fit above `bottom`, and takes them from `rows`.
    fn table(&self, mut page: Page, rows: &mut &[Item], top: f32, bottom: f32) -> Page {
        for (index, cell) in self.columns().filter(|_| !self.is_bare) {
            let flush = [
                Align::Centre,
                Align::Left,
                Align::Centre,
                Align::Right,
                Align::Right,
                Align::Right,
                Align::Centre,
                Align::Right,
            ];
            let is_flush = self.is_flush && self.figures == Align::Right;
            page = Self::put(page, cell, if is_flush { flush[index] } else { Align::Centre }, top, 9.0, cell.0);
        }
        if self.is_ruled {
            let columns = self.columns().map(|(_, cell)| cell.1).take(if self.is_digital { 1 } else { 8 });
            page = grid(page, &columns.chain([589.0]).collect::<Vec<_>>(), &[top - 11.0, bottom + 16.0]);
        }
        let (mut y, pitch) = (top + 12.5 + self.drift, self.size * self.leading);
        while let Some((item, rest)) = rows.split_first() {
            let cells = item.cells();
            let texts = cells.each_ref().map(String::as_str);
            let wrapped = |(index, (_, left, right)): (usize, Cell)| match index {
                0 | 1 => wrap(texts[index], right - left - 3.0, self.size),
                7 if texts[7].is_empty() => vec!["***".into()],
                _ => vec![texts[index].into()],
            };
            let height = self.columns().map(|column| wrapped(column).len()).max().unwrap();
            if y + pitch * (height - 1) as f32 > bottom {
                break;
            }
            for (index, cell) in self.columns() {
                let lines = wrapped((index, cell));
                let top = y + if self.is_centred { pitch * (height - lines.len()) as f32 / 2.0 } else { 0.0 };
                let align = [Align::Left, Align::Left, Align::Centre].get(index).copied().unwrap_or(self.figures);
                for (row, line) in lines.iter().enumerate() {
                    page = Self::put(page, cell, align, top + pitch * row as f32, self.size, line);
                }
            }
            (y, *rows) = (y + pitch * height as f32 + if self.is_centred { 2.5 } else { 0.0 }, rest);
        }
        page
    }

    fn head(&self) -> Page {
        let title =
            if self.is_digital { "电子发票（普通发票）" } else { "示例增值税电子普通发票" };
        let mut page = Page::default().styled(200.0, 42.0, 19.0, 0.0, if self.is_bare { "" } else { title });
        page = self.labels(page, &[(429.0, 44.0, "发票号码："), (429.0, 60.0, "开票日期：")]);
        page = self.values(page, &[(474.0, 44.0, &self.number), (474.0, 60.0, "2026年07月27日")]);
        let (buyer, seller) =
            (format!("示例采购{}有限公司", &self.number[self.number.len() - 4..]), "示例商贸有限公司");
        if self.is_digital {
            page = self.labels(page, &[(33.0, 104.0, "名称："), (318.0, 104.0, "名称：")]);
            return self.values(page, &[(60.0, 104.0, &buyer), (345.0, 104.0, seller)]);
        }
        page = self.labels(
            page,
            &[(429.0, 28.0, "发票代码："), (45.0, 97.0, "名        称："), (45.0, 307.0, "名        称：")],
        );
        let cipher = "865-127/-+5<*-7/<18*-0077";
        self.values(
            page,
            &[(474.0, 28.0, "000001900111"), (109.0, 97.0, &buyer), (109.0, 307.0, seller), (373.0, 111.0, cipher)],
        )
    }

    fn sums(&self, page: Page, label: &str, y: f32, rows: &[Item]) -> Page {
        let tax = if rows.iter().any(|item| item.tax.is_some()) {
            format!("¥{}", sum(total(rows, 7)))
        } else {
            "***".into()
        };
        let [amount_cell, tax_cell] = [5, 7].map(|index| if self.is_digital { DIGITAL } else { OLDER }[index]);
        let page =
            Self::put(page, amount_cell, self.figures, y + self.drift, 9.0, &format!("¥{}", sum(total(rows, 5))));
        self.labels(Self::put(page, tax_cell, self.figures, y + self.drift, 9.0, &tax), &[(58.0, y, label)])
    }

    fn foot(&self, page: Page) -> Page {
        let whole = sum(total(&self.items, 5) + total(&self.items, 7));
        let mut page = self.sums(page, "合        计", 268.0, &self.items);
        page = self
            .labels(page, &[(59.0, 287.0, "价税合计（大写）"), (425.0, 287.0, "（小写）"), (300.0, 368.0, "开票人：")]);
        page = self.values(
            page,
            &[
                (180.0, 287.0, &in_capitals(whole.parse().unwrap()).unwrap()),
                (465.0, 287.0, &format!("¥{whole}")),
                (338.0, 368.0, "王五"),
            ],
        );
        let x = if self.is_digital { 17.0 } else { 351.0 };
        if self.is_ruled {
            page = grid(page, &[12.0, x - 4.0, x + 13.0, 589.0], &[295.0, 353.0]);
        }
        for (row, line) in self.remark.unwrap_or_default().lines().enumerate() {
            page = self.values(page, &[(x + 17.0, 306.0 + 11.0 * row as f32, line)]);
        }
        self.labels(page, &[(x, 315.0, "备"), (x, 340.0, "注")])
    }

    pub fn pages(&self) -> Vec<Page> {
        let (mut pages, mut rows) = (Vec::new(), &self.items[..]);
        if self.is_listed {
            let stub =
                [Item {
                    name: Some("(详见销货清单)".into()), amount: self.amount().parse().ok(), ..Item::default()
                }];
            pages.push(self.foot(self.table(self.head(), &mut &stub[..], 160.0, 256.0)));
        }
        while !rows.is_empty() {
            let before = rows;
            pages.push(if self.is_listed {
                let page = Page::default().styled(160.0, 48.0, 16.0, 0.0, "销售货物或者提供应税劳务、服务清单");
                let owner = format!("所属增值税电子普通发票代码：000001900111    号码：{}", self.number);
                let page = self.table(self.labels(page, &[(23.0, 86.0, &owner)]), &mut rows, 108.0, 360.0);
                self.sums(
                    self.sums(page, "小计", 375.0, &before[..before.len() - rows.len()]),
                    "总计",
                    389.0,
                    &self.items,
                )
            } else {
                let page = self.table(self.head(), &mut rows, 160.0, 256.0);
                if rows.is_empty() {
                    self.foot(page)
                } else {
                    self.sums(page, "小        计", 268.0, &before[..before.len() - rows.len()])
                }
            });
        }
        pages
    }
}
