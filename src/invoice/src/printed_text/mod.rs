//! What is printed on a page, found by labels and positions. It may have been drawn in any order.

mod form;
mod headings;
mod lettering;
mod notes;
mod parties;
pub(crate) mod regions;
mod sums;
mod table;
mod words;

use fapiao_scene::{Rect, Transform};
use fapiao_text::Placed;

use crate::facts::Facts;
use crate::facts::Field::{self, *};
use crate::{Conflict, Item, Kind, Place, value};
use form::{DRIFT, Form, Run, VALUE_GAP, nearest};
use lettering::Lettering;

/// What one document says on one page.
#[derive(Default)]
pub(crate) struct PrintedText {
    pub facts: Facts,
    /// Set if the total in capitals is not the total in figures.
    pub conflict: Option<Conflict>,
    pub items: Vec<Item>,
    /// It has the headings of a table of items, whether or not a row could be read.
    pub has_table: bool,
    /// The end of an item's name that began on the page before.
    pub carried: String,
    /// It is a 销货清单, which lists the items of the invoice before it.
    pub is_list: bool,
    pub lettering: Lettering,
    title: Option<Rect>,
    remark: Option<Rect>,
    page: usize,
    to_page: Transform,
}

impl PrintedText {
    /// A form or a letter may quote an invoice's number, but has neither its title nor its parties.
    pub fn is_invoice(&self) -> bool {
        let has = |field| self.facts.has(field);
        let is_titled = has(Kind) && (has(Total) || has(Date) && !self.is_list);
        has(Number) && (is_titled || has(Date) && has(Total) && has(Seller))
    }

    /// Whether it has the foot of an invoice, and not just any sum.
    pub fn has_own_total(&self) -> bool {
        self.facts.has(Total) && self.facts.has(Amount) && !self.facts.has(Kind)
    }

    /// Where `value` stands as `field`. With `is_repeat`, another field has the same value before it.
    pub fn place(&self, field: Field, value: &str, is_repeat: bool) -> Option<Place> {
        self.on_page(match field {
            Field::Kind => self.title,
            Remark if self.remark.is_some() => self.remark,
            _ => self.lettering.locate(field, value, is_repeat),
        })
    }

    fn on_page(&self, upright: Option<Rect>) -> Option<Place> {
        Some(Place { page: self.page, rect: upright?.transform(self.to_page)? })
    }
}

/// Where the documents on a sheet begin.
pub(crate) fn heads(letters: &[Placed]) -> Vec<regions::Head> {
    regions::heads(&Form::new(letters.iter().filter(|letter| letter.level).copied().collect()))
}

/// `letters` are in drawing order, and `to_page` leads from their space to that of `page`.
#[inline(never)]
pub(crate) fn read(mut letters: Vec<Placed>, page: usize, to_page: Transform) -> PrintedText {
    let mut unstacked = letters.clone();
    let headings = headings::extract(&mut unstacked);
    [&mut letters, &mut unstacked].into_iter().for_each(|letters| letters.retain(|letter| letter.level));
    let form = Form::new(unstacked);
    let mut text = PrintedText {
        lettering: Lettering::of(&letters),
        is_list: is_list(&form),
        page,
        to_page,
        ..Default::default()
    };
    text.title = read_head(&form, &mut text.facts, text.is_list);
    parties::read(&form, &headings, &mut text.facts);
    text.conflict = read_sums(&form, &mut text.facts);
    text.remark = notes::read(&form, &letters, &headings, &mut text.facts);
    let table = table::read(&form, &letters);
    text.items = table.rows.into_iter().map(|(item, bounds)| Item { place: text.on_page(bounds), ..item }).collect();
    (text.carried, text.has_table) = (table.carried, table.has_headings);
    text
}

fn is_list(form: &Form) -> bool {
    let titles = form.titles();
    let names_list =
        |run: &Run| (run.text.contains("清单") || run.text.ends_with("明细")) && !run.text.contains("详见");
    let names_invoice = |run: &Run| !names_list(run) && Kind::of_title(&run.text, false).is_some();
    !titles.iter().any(names_invoice) && titles.iter().any(names_list) || !form.find("所属增值税").is_empty()
}

/// Gives a conflict if the total in capitals is not the total in figures.
fn read_sums(form: &Form, facts: &mut Facts) -> Option<Conflict> {
    let in_words = sums::read(form, facts);
    if !facts.has(Amount) && !facts.has(Total) {
        sums::read_unlabelled(form, facts);
    }
    in_words.and_then(|in_words| {
        facts.offer_money(Total, Some(in_words));
        // Not every issuer marks the capitals of a red-letter invoice as negative.
        let in_figures = facts.money(Total).filter(|&total| total != in_words && total != -in_words.abs())?;
        Some(Conflict::in_capitals(in_figures, in_words))
    })
}

/// Gives the box around the title.
fn read_head(form: &Form, facts: &mut Facts, is_list: bool) -> Option<Rect> {
    let numbers =
        if is_list { "发票号码 票据号码 号码" } else { "发票号码 票据号码 数电票号码" };
    for (field, labels) in [(Code, "发票代码 票据代码"), (Number, numbers)] {
        // A remark further down may name another invoice.
        let Some(label) = form.find(labels).into_iter().next() else { continue };
        for run in nearest(form.beside(&label, DRIFT, VALUE_GAP, ""), &label, 8.0) {
            facts.offer(field, leading_code(&value::squeeze(&run.text)));
        }
    }
    if let Some(label) = form.find("开票日期 填开日期 填制日期 开具日期 开票时间").first() {
        // The form's 年 月 日 and the digits between them are often printed apart.
        for run in nearest(form.beside(label, DRIFT, 3.5, "年月"), label, 8.0) {
            facts.offer(Date, run.text.split('日').next().unwrap_or_default());
        }
    }
    let (kind, Run { left, right, middle, size, .. }) = read_kind(form, facts.is_digital())?;
    facts.offer_kind(Some(kind));
    Rect::from_ltrb(left, middle - size / 2.0, right, middle + size / 2.0)
}

/// By the largest title, since remarks and notices name kinds too.
fn read_kind(form: &Form, is_digital: bool) -> Option<(Kind, Run)> {
    let titles = form.runs(2.0).filter_map(|run| Some((Kind::of_title(&run.text, is_digital)?, run)));
    let (kind, title) = titles.reduce(|best, next| if next.1.size > best.1.size { next } else { best })?;
    let is_marked = || form.find("通行费").iter().any(|mark| (mark.middle - title.middle).abs() < 3.0 * title.size);
    let is_toll = kind == Kind::VatOrdinary && (is_marked() || !form.find("通行日期起").is_empty());
    Some((if is_toll { Kind::Toll } else { kind }, title))
}

/// The letters and digits that `text` starts with, unless an unreadable glyph may be one more.
fn leading_code(text: &str) -> &str {
    let is_outside = |c: char| !c.is_ascii_alphanumeric() && !matches!(c, '*' | char::REPLACEMENT_CHARACTER);
    text.split(is_outside).next().unwrap_or_default()
}
