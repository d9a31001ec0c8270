//! Reads an invoice from the text on its page, by labels and positions. The text may have been drawn in any order.
//!
//! Boxes and columns come from the form's ruled lines. Where a form has none, or is a picture, they are estimated from
//! the labels. Every such tolerance is a named constant, in ems of the nearest label unless it says otherwise.

mod form;
mod headings;
mod lettering;
mod notes;
mod other_documents;
mod parties;
pub(crate) mod regions;
mod rules;
mod sums;
mod table;
mod trip;

use fapiao_scene::{Rect, Transform};
use fapiao_text::Placed;

use crate::facts::Facts;
use crate::facts::Field::{self, *};
use crate::{Conflict, Item, Kind, Place, value};
use form::{DRIFT, Form, Run, nearest};
use lettering::Lettering;
pub(crate) use other_documents::{ItineraryPage, may_be_itinerary};
pub(crate) use rules::Rules;

/// How far from its label the number, the code or the date may start.
const HEAD_REACH: f32 = 8.0;
/// The widest gap within a date whose digits fill the blanks of 年 月 日.
const DATE_GAP: f32 = 3.5;
/// How far above or below the title 通行费 marks a toll invoice, in ems of the title.
const MARK_REACH: f32 = 3.0;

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
    /// Set if it is a page of a ride-hailing itinerary.
    pub itinerary: Option<ItineraryPage>,
    pub lettering: Lettering,
    /// It is an expense form or the like, whose fields are quoted from an invoice.
    is_form: bool,
    title: Option<Rect>,
    remark: Option<Rect>,
    page: usize,
    to_page: Transform,
}

impl PrintedText {
    /// An invoice has a number, and either a title or enough of the other fields.
    pub fn is_invoice(&self) -> bool {
        let has = |field| self.facts.has(field);
        let is_titled = has(Kind) && (has(Total) || has(Date) && !self.is_list);
        has(Number) && !self.is_form && (is_titled || has(Date) && has(Total) && has(Seller))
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
    regions::heads(&Form::new(letters.to_vec(), Rules::default()))
}

/// `letters` are in drawing order, and `to_page` leads from their space to that of `page`.
#[inline(never)]
pub(crate) fn read(letters: Vec<Placed>, rules: Rules, page: usize, to_page: Transform) -> PrintedText {
    let form = Form::new(letters, rules);
    let mut text = PrintedText {
        lettering: Lettering::of(form.words.clone()),
        is_list: is_list(&form),
        page,
        to_page,
        ..Default::default()
    };
    text.title = read_head(&form, &mut text.facts, text.is_list);
    parties::read(&form, &mut text.facts);
    text.conflict = read_sums(&form, &mut text.facts);
    text.facts.trip = std::mem::take(&mut text.facts.trip).or(trip::read(&form, text.facts.kind()));
    text.remark = notes::read(&form, &mut text.facts);
    let table = table::read(&form);
    text.items = table.rows.into_iter().map(|(item, bounds)| Item { place: text.on_page(bounds), ..item }).collect();
    (text.carried, text.has_table) = (table.carried, table.has_headings);
    text.is_form = text.facts.has(Number) && other_documents::is_form(&form);
    text.itinerary = other_documents::itinerary_page(&text.lettering).filter(|_| !text.is_invoice());
    text
}

fn is_list(form: &Form) -> bool {
    let titles = form.titles();
    let names_list =
        |run: &Run| (run.text.contains("清单") || run.text.ends_with("明细")) && !run.text.contains("详见");
    let names_invoice = |run: &Run| !names_list(run) && Kind::of_title(&run.text, false).is_some();
    !titles.iter().any(names_invoice) && titles.iter().any(names_list) || !form.find("所属增值税").is_empty()
}

/// Returns a conflict if the total in capitals is not the total in figures.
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

/// Returns the box around the title.
fn read_head(form: &Form, facts: &mut Facts, is_list: bool) -> Option<Rect> {
    let numbers =
        if is_list { "发票号码 票据号码 号码" } else { "发票号码 票据号码 数电票号码" };
    for (field, labels) in [(Code, "发票代码 票据代码"), (Number, numbers)] {
        // A remark further down may name another invoice.
        let Some(label) = form.find(labels).into_iter().next() else { continue };
        for run in form.values(&label, HEAD_REACH) {
            facts.offer(field, leading_code(&value::squeeze(&run.text)));
        }
    }
    if let Some(label) = form.find("开票日期 填开日期 填制日期 开具日期 开票时间").first() {
        // The form's 年 月 日 and the digits between them are often printed apart.
        for run in nearest(form.beside(label, DRIFT, DATE_GAP, "年月"), label, HEAD_REACH) {
            facts.offer(Date, run.text.split('日').next().unwrap_or_default());
        }
    }
    let (kind, title) = read_kind(form, facts.is_digital())?;
    facts.offer_kind(Some(kind));
    title.bounds()
}

/// By the largest title, since remarks and notices name kinds too.
fn read_kind(form: &Form, is_digital: bool) -> Option<(Kind, Run)> {
    let titles = form.phrases().filter_map(|run| Some((Kind::of_title(&run.text, is_digital)?, run)));
    let (kind, title) = titles.reduce(|best, next| if next.1.size > best.1.size { next } else { best })?;
    let is_marked =
        || form.find("通行费").iter().any(|mark| (mark.middle - title.middle).abs() < MARK_REACH * title.size);
    let is_toll = kind == Kind::VatOrdinary && (is_marked() || !form.find("通行日期起").is_empty());
    Some((if is_toll { Kind::Toll } else { kind }, title))
}

/// The letters and digits that `text` starts with, unless an unreadable glyph may be one more.
fn leading_code(text: &str) -> &str {
    let is_outside = |c: char| !c.is_ascii_alphanumeric() && !matches!(c, '*' | char::REPLACEMENT_CHARACTER);
    text.split(is_outside).next().unwrap_or_default()
}
