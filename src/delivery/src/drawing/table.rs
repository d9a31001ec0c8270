//! The items on the official forms, wrapped into lines and dealt onto pages.

use fapiao_invoice::Item;

use super::pen::{CENTRE, LABEL, LEFT, Pen, RIGHT, VALUE};

/// From one line to the next, in millimetres.
pub(super) const PITCH: f32 = 4.2;
const PADDING: f32 = 0.8;
const HEADINGS: [&str; 8] = ["项目名称", "规格型号", "单  位", "数  量", "单  价", "金  额", "税率/征收率", "税  额"];
const TOLL_HEADINGS: [&str; 4] = ["车牌号", "车辆类型", "通行日期起", "通行日期止"];
const ALIGNMENTS: [f32; 8] = [LEFT, LEFT, CENTRE, RIGHT, RIGHT, RIGHT, CENTRE, RIGHT];
/// The name, the spec and the unit wrap. Figures shrink instead.
const WRAPPED: usize = 3;

/// The text in each column.
pub(super) type Line = [String; 8];

pub(super) struct Table {
    /// The edges of the columns.
    pub edges: [f32; 9],
    pub is_toll: bool,
    pub is_digital: bool,
}

impl Table {
    /// The room for the text of a column.
    pub fn cell(&self, column: usize) -> [f32; 2] {
        [self.edges[column] + PADDING, self.edges[column + 1] - PADDING]
    }

    /// At least one page. An item stays together, unless it is longer than a page.
    pub fn pages(&self, items: &[Item], lines_per_page: usize) -> Vec<Vec<Line>> {
        let mut pages = vec![Vec::new()];
        for lines in items.iter().map(|item| self.lines(item)) {
            let mut needed = if lines.len() > lines_per_page { 1 } else { lines.len() };
            for line in lines {
                match pages.last_mut().filter(|page| page.len() + needed <= lines_per_page) {
                    Some(page) => page.push(line),
                    None => pages.push(vec![line]),
                }
                needed = 1;
            }
        }
        pages
    }

    fn lines(&self, item: &Item) -> Vec<Line> {
        let (cells, extra) = (item.cells(), &item.extra);
        let mut texts = cells.each_ref().map(String::as_str);
        for (text, wanted) in texts[1..].iter_mut().zip(TOLL_HEADINGS).filter(|_| self.is_toll) {
            *text = extra.iter().find(|(heading, _)| heading == wanted).map_or("", |(_, text)| text);
        }
        let wrap = |column: usize| {
            let [left, right] = self.cell(column);
            if column < WRAPPED { VALUE.wrap(texts[column], right - left) } else { vec![texts[column]] }
        };
        let cells: [_; 8] = std::array::from_fn(wrap);
        let line = |row: usize| cells.each_ref().map(|cell| String::from(*cell.get(row).unwrap_or(&"")));
        (0..cells.iter().map(Vec::len).max().unwrap_or(1)).map(line).collect()
    }

    /// `top` is the rule over the headings.
    pub fn draw(&self, pen: &mut Pen, top: f32, lines: &[Line]) {
        for (column, heading) in HEADINGS.into_iter().enumerate() {
            let heading = match column {
                1..=4 if self.is_toll => TOLL_HEADINGS[column - 1],
                6 if !self.is_digital => "税率",
                _ => heading,
            };
            let align = if self.is_digital && column > 0 { ALIGNMENTS[column] } else { CENTRE };
            pen.fit(self.cell(column), top + 3.8, align, LABEL, heading);
        }
        for (row, line) in lines.iter().enumerate() {
            for (column, text) in line.iter().enumerate() {
                pen.fit(self.cell(column), top + 8.2 + PITCH * row as f32, ALIGNMENTS[column], VALUE, text);
            }
        }
    }
}
