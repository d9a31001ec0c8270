//! Documents that are handed in with invoices and have their words, but are no invoices.

use fapiao_scene::{GlyphText, Node, Scene};

use super::form::{Form, Run};
use super::lettering::Lettering;
use crate::{Kind, Money, money};

/// The endings of the titles of forms, lists and letters.
const FORM_ENDINGS: &str = "单 表 书 函 申请 审批 凭证 台账 汇总 证明 说明 通知 合同 协议";
/// Labels that only an expense form or a payment request has.
const FORM_LABELS: &str = "报销人 报销部门 报销金额 报销事由 报销单号 申请人 申请部门 审批人 审批意见 付款事由";
/// Words on each page of a ride-hailing itinerary's table.
const ITINERARY_HEADINGS: [&str; 2] = ["上车时间", "起点"];

/// Whether this is a form that quotes an invoice's fields. Such a form may name the kind too, but not as its title.
pub(super) fn is_form(form: &Form) -> bool {
    let titles = form.titles();
    let names_form = |title: &Run| {
        let name = title.text.split('(').next().unwrap_or_default();
        // The titles of air tickets and of some fiscal receipts end as a form's does.
        let is_receipt = Kind::of_title(name, false) == Some(Kind::Air) || title.text.contains("(电子");
        !is_receipt && FORM_ENDINGS.split(' ').any(|ending| name.ends_with(ending))
    };
    let names_invoice = |title: &Run| Kind::of_title(&title.text, false).is_some() && !names_form(title);
    // An invoice whose title is a picture still has a total in capitals, and a drawer.
    let has_invoice_foot = || ["价税合计(大写", "开票人"].iter().all(|label| !form.find(label).is_empty());
    !titles.iter().any(names_invoice)
        && (titles.iter().any(names_form) || !form.find(FORM_LABELS).is_empty())
        && !has_invoice_foot()
}

/// What a page is of a ride-hailing itinerary.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum ItineraryPage {
    /// It states the total, as 共3笔行程，合计85.20元.
    First(Money),
    /// It only continues the table of rides.
    Further,
}

pub(super) fn itinerary_page(lettering: &Lettering) -> Option<ItineraryPage> {
    let lines: Vec<_> = lettering.lines().collect();
    let total = lines.iter().find_map(|line| {
        let (_, rest) =
            ["笔行程", "单行程", "个行程", "段行程", "次行程"].iter().find_map(|count| line.split_once(count))?;
        let (_, sum) = ["合计", "总计", "共计"].iter().find_map(|label| rest.split_once(label))?;
        money::parse(sum.split('元').next()?.trim_start_matches("金额").trim_start_matches(':'))
    });
    let page = lines.iter().find_map(|line| line.split_once("页码:")?.1.split('/').next()?.parse().ok());
    let is_further = page.or_else(|| lettering.page_number()).is_some_and(|page: u32| page > 1);
    let has_rides = lines.iter().any(|line| ITINERARY_HEADINGS.iter().all(|heading| line.contains(heading)));
    match total {
        Some(total) if !is_further => Some(ItineraryPage::First(total)),
        _ => (has_rides || is_further && page.is_some()).then_some(ItineraryPage::Further),
    }
}

/// A quick test of the glyphs, since an itinerary has neither 票 nor ¥, which get an invoice's page read.
pub(crate) fn may_be_itinerary(scene: &Scene) -> bool {
    let mut missing = vec!['行', '程', '计', '元'];
    scene.for_each_mark(&mut |node| {
        let Node::Text(run) = node else { return };
        // Some fonts report 行 as the radical of the same shape.
        let is_drawn = |wanted: char| run.glyphs.iter().any(|glyph| glyph.text == GlyphText::Char(wanted));
        missing.retain(|&wanted| !(is_drawn(wanted) || wanted == '行' && is_drawn('⾏')));
    });
    missing.is_empty()
}
